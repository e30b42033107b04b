"""Files that cannot be read are refused with their cause."""

import io
import zipfile

import pytest

from bushwright.spreadsheets.errors import ScheduleError
from bushwright.spreadsheets.schedule import read_schedule
from tests.support.schedules import Ran, as_ods, as_xls, as_xlsx, pump_rows

HEADER, ROW = b"shaft,housing,length\n", b"50,62,60\n"
TABLE = [["shaft", "housing", "length"], [50, 62, 60]]


def rewritten(workbook, part, change):
    file = io.BytesIO()
    with (
        zipfile.ZipFile(io.BytesIO(workbook)) as old,
        zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as new,
    ):
        for name in old.namelist():
            new.writestr(name, change(old.read(name)) if name == part else old.read(name))
    return file.getvalue()


def xlsx_with(old, new):
    return rewritten(as_xlsx(TABLE), "xl/worksheets/sheet1.xml", lambda xml: xml.replace(old, new))


def ods_with(old, new):
    return rewritten(as_ods(TABLE), "content.xml", lambda xml: xml.replace(old, new))


REFUSED = {
    "empty": (lambda: b" \n,,\n", "empty"),
    "header alone": (lambda: HEADER, "no rows"),
    "large": (lambda: b"x" * (10 * 2**20 + 1), "10 MB"),
    "long": (lambda: HEADER + ROW * 50_001, "50,000 rows"),
    "far too long": (lambda: HEADER + ROW * 1_000_000, "50,000 rows"),
    "wide": (lambda: HEADER.strip() + b",x" * 400 + b"\n" + ROW, "300 columns"),
    "words like headings": (
        lambda: HEADER + b"".join(b"load %d,load at %d,speed %d\n" % (n, n, n) for n in range(6000)),
        "look like headings",
    ),
    "long workbook": (
        lambda: xlsx_with(b"</sheetData>", b"<row><c><v>1</v></c></row>" * 60_000 + b"</sheetData>"),
        "50,000 rows",
    ),
    "padded workbook": (lambda: xlsx_with(b"<sheetData>", b"<sheetData>" + b" " * 160_000_000), "unpacks"),
    "entities": (lambda: xlsx_with(b"<worksheet", b'<!DOCTYPE a [<!ENTITY b "c">]><worksheet'), "unpacks"),
    "repeated rows": (
        lambda: ods_with(b"<table:table-row", b'<table:table-row table:number-rows-repeated="999999999"'),
        "50,000",
    ),
    "repeated cells": (
        lambda: ods_with(b"<table:table-cell", b'<table:table-cell table:number-columns-repeated="999999999"'),
        "unpacks",
    ),
    "cut xlsx": (lambda: as_xlsx(TABLE)[:-300], "damaged"),
    "cut xls": (lambda: as_xls(pump_rows())[:2000], "damaged"),
    "password": (lambda: b"\xd0\xcf\x11\xe0" + "EncryptedPackage".encode("utf-16-le"), "password"),
    "pdf": (lambda: b"%PDF-1.7\n", "not a spreadsheet"),
    "picture": (lambda: b"\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR", "not a spreadsheet"),
    "web page": (lambda: b"<html><table><tr><td>50", "not a spreadsheet"),
}


@pytest.mark.parametrize("case", REFUSED)
def test_the_refusal_names_the_cause(case):
    make, cause = REFUSED[case]
    with pytest.raises(ScheduleError, match=cause):
        read_schedule(make(), "schedule")


def test_the_stated_number_of_rows_is_accepted():
    assert len(read_schedule(b"Title\n" + HEADER + ROW * 50_000, "schedule").rows) == 50_000


def test_repeated_headers_and_rows_of_other_words_are_not_taken_for_too_many_headings():
    content = (HEADER + ROW + b"to,be,measured\n") * 6000
    assert len(read_schedule(content, "schedule").rows) == 12_000


def test_a_stray_cell_in_the_far_corner_costs_nothing():
    corner = b'<row r="1048576"><c r="XFD1048576" t="str"><v>stray</v></c></row></sheetData>'
    ran = Ran(xlsx_with(b"</sheetData>", corner), material="vesconite")
    assert ran.understood("shaft") == [50]
    assert "1048576 “stray”" in ran.notices


@pytest.mark.parametrize(
    ("content", "choices", "cause"),
    [
        (HEADER + ROW, {}, "No column gives the material"),
        (HEADER + ROW, {"material": "cheese"}, "not a material"),
        (b"a,b,c\n" + ROW, {"material": "vesconite"}, "No column is read as a size"),
        (as_xlsx(TABLE), {"material": "vesconite", "sheets": ["Other"]}, "Sheet1"),
    ],
    ids=range(4),
)
def test_a_fault_that_every_row_would_have_is_told_once(content, choices, cause):
    with pytest.raises(ScheduleError, match=cause):
        Ran(content, **choices)
