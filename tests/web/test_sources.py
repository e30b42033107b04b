"""A source on a sheet links to its place on a methods page."""

import re

import pytest

from bushwright.methods.registry import VENDORS
from bushwright.render.sources import source_url
from tests.support.designs import posted
from tests.support.jobs import WICKET_GATE


@pytest.mark.parametrize(
    ("source", "url"),
    [
        ("ThorPlas manual, §4n, step 1", "/methods/thorplas#thorplas-manual-4n-step-1"),
        ("Bushwright fit check; strength from a handbook", "/methods/shared#bushwright-fit-check"),
        ("Lamé's equations, plane stress", "/methods/shared#lames-equations-plane-stress"),
        ("Geometry", "/methods/shared#geometry"),
        ("ISO 286", "/methods/shared#iso-286"),
        ("As typed", ""),
        ("Your data sheet", ""),
        ("3 readings", ""),
    ],
)
def test_address(source, url):
    assert source_url("thorplas", source) == url


@pytest.mark.parametrize("vendor", VENDORS.values(), ids=VENDORS)
def test_a_methods_page_has_one_anchor_for_each_source_that_it_lists(client, vendor):
    ids = re.findall(r' id="([^"]+)"', client.get(f"/methods/{vendor.key}").text)
    urls = [source_url(vendor.key, each.source) for each in (*vendor.formulas, *vendor.figures, *vendor.tables)]
    assert len(ids) == len(set(ids))
    assert {url.partition("#")[2] for url in urls if url} <= set(ids)


def test_a_saved_sheet_and_a_fetched_fold_have_the_links(client):
    job = {name: text for name, text in WICKET_GATE.items() if name != "material"}
    for page in (
        client.get(f"/d/{posted(client, **WICKET_GATE)}"),
        client.get("/calculators/thorplas/folds/working", params=job),
    ):
        assert 'href="/methods/thorplas#thorplas-manual-' in page.text


@pytest.mark.parametrize(("part", "status"), [("folds/working", 422), ("code", 422), ("folds/sheet", 404)])
def test_a_part_of_no_sheet_is_refused(client, part, status):
    assert client.get(f"/calculators/thorplas/{part}?shaft=twenty").status_code == status
