import html
import re

import pytest

from bushwright.service.calculation import calculate
from bushwright.service.comparison import COMPARED, compare
from tests.support.jobs import DRY_IDLER

SEAT = {"shaft": "40", "housing": "50", "length": "40"}
JOB = SEAT | {"load": "3000", "rpm": "60"}


def leading(page):
    return re.findall(r'<tbody data-material="([\w-]+)"', page)


def sheet_of(material, job):
    return calculate(job | {"material": material})


@pytest.mark.parametrize("job", [JOB, SEAT, SEAT | {"load": "1"}, {"shape": "washer", "washer_id": 9, "washer_od": 20}])
def test_every_material_is_listed_once(client, job):
    listed = re.findall(r'data-material="([\w-]+)"', client.get("/compare", params=job).text)
    assert sorted(listed) == sorted(material.key for material in COMPARED)


def test_those_that_work_lead_and_a_failing_one_shows_no_size(client):
    page, sheets = client.get("/compare", params=JOB).text, compare(JOB)
    assert leading(page) == [sheet.material for sheet in sheets if sheet.verdict in ("pass", "caution")]
    counts = re.findall(r'status fail">Fail</span> <span class="quiet">\((\d+)\)', page)
    assert sum(map(int, counts)) == sum(sheet.verdict == "fail" for sheet in sheets) > 0
    assert "OD " not in page.split('class="set-aside"')[1]


def test_with_no_load_those_whose_fit_passes_lead(client):
    page = client.get("/compare", params=SEAT).text
    fits = [sheet_of(material, SEAT).fit_verdict for material in leading(page)]
    assert {"bronze-660", "vesconite"} <= set(leading(page))
    assert fits == sorted(fits, key=["pass", "caution"].index)
    assert "Only the fit is judged" in page


def test_a_load_with_no_motion_asks_for_one(client):
    assert re.search(r'fill in: <a href="#motion"', client.get("/compare", params=SEAT | {"load": "1"}).text)


def test_a_catalogue_part_names_the_housing_that_it_needs(client):
    address, words = re.search(r'"skf-ptfe" href="([^"]+)"(.*)', client.get("/compare", params=JOB).text).groups()
    # SKF's 40 mm bushes have a 2 mm wall.
    assert "housing 44" in words
    assert "PCM 404440" in client.get(html.unescape(address)).text


def test_it_can_be_ordered_by_the_low_end_of_life(client):
    order = leading(client.get("/compare", params=JOB | {"_order": "life"}).text)
    lives = [sheet_of(material, JOB).values.get("life") for material in order]
    low_ends = [-1 if life is None else life.value if life.min is None else life.min for life in lives]
    assert low_ends == sorted(low_ends, reverse=True)
    assert low_ends[0] > 0
    assert order != leading(client.get("/compare", params=JOB).text)


def test_the_pages_brief_sheets_have_the_figures_and_the_order_of_whole_ones():
    def outcomes(sheets):
        return [(sheet.material, sheet.verdict, sheet.checks, sheet.values) for sheet in sheets]

    assert outcomes(compare(DRY_IDLER, brief=True)) == outcomes(compare(DRY_IDLER))


def test_a_bad_figure_that_only_some_materials_read_stands_beside_its_field(client):
    reply = client.get("/compare", params=JOB | {"closure_factor": "much"})
    assert reply.status_code == 422
    assert re.search(r'id="closure_factor-said"[^>]*><span class="feedback error"', reply.text)
