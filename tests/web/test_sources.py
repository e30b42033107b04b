"""A source on a sheet links to its place on a methods page."""

import gzip
import json
import re

import pytest

from bushwright.methods.registry import VENDORS
from bushwright.render.sources import WHOLE_MANUAL, source_url
from bushwright.render.stamp import Stamp
from bushwright.service.calculation import calculate
from bushwright.sheet.document import Sheet
from bushwright.store.formats import FORMATS
from bushwright.web.sheet_view import sheet_html
from tests.designs.make_format_fixture import FOLDER
from tests.support.designs import posted
from tests.support.jobs import WICKET_GATE
from tests.support.varied import imperial_sheets


@pytest.mark.parametrize(
    ("source", "url"),
    [
        ("ThorPlas manual, §4n", "/methods/thorplas#thorplas-manual-4n"),
        (
            "ThorPlas manual, §5c, Figure 15, shortened to suit the wall",
            "/methods/thorplas#thorplas-manual-5c-figure-15",
        ),
        ("Density: ThorPlas manual, §2i, Figure 3", "/methods/thorplas#thorplas-manual-2i-figure-3"),
        ("A page that we cite no longer", "/methods/thorplas#source"),
        ("Bushwright fit check; strength from a handbook", "/methods/shared#bushwright-fit-check"),
        ("Lamé's equations, plane stress", "/methods/shared#lames-equations-plane-stress"),
        ("Geometry", "/methods/shared#geometry"),
        ("ISO 286", "/methods/shared#iso-286"),
        ("As typed", ""),
        ("As you measured", ""),
        ("Your data sheet", ""),
        ("3 readings", ""),
    ],
)
def test_address(source, url):
    assert source_url("thorplas", source) == url


def links_on(sheets):
    pages = (sheet_html(sheet, Stamp(), None) for sheet in sheets)
    return {link for page in pages for link in re.findall(r'href="(/methods/[^"#]+)#([^"]+)"', page)}


def broken(client, links):
    ids = {}
    for path in {path for path, _ in links}:
        reply = client.get(path)
        ids[path] = re.findall(r' id="([^"]+)"', reply.text)
        assert (reply.status_code, len(ids[path])) == (200, len(set(ids[path])))
    return {(path, anchor) for path, anchor in links if anchor not in ids[path]}


@pytest.mark.parametrize("vendor", VENDORS.values(), ids=VENDORS)
def test_every_source_has_a_place_of_its_own(client, vendor):
    sheets = [*imperial_sheets(vendor.key), *(calculate(example.typed) for example in vendor.examples)]
    links = links_on(sheets)
    assert len(links) > 5
    assert broken(client, links) == set()
    cited = {
        each.source for sheet in sheets for each in (*sheet.steps, *sheet.checks, *sheet.notes, *sheet.values.values())
    }
    assert {each for each in cited if source_url(vendor.key, each).endswith(f"#{WHOLE_MANUAL}")} == set()


@pytest.mark.parametrize("released", FORMATS)
def test_the_links_of_a_sheet_saved_by_an_earlier_release_hold(client, released):
    designs = json.loads(gzip.decompress((FOLDER / f"{released}.json.gz").read_bytes()))["designs"]
    links = links_on(Sheet.from_json(json.dumps(each["sheet"])) for design in designs for each in design["revisions"])
    assert len(links) > 20
    assert broken(client, links) == set()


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
