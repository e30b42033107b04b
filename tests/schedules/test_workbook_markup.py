"""Formatting that changes what a cell says, and the ways in which a workbook may name its parts."""

import io
import zipfile

import pytest
import xlwt
from odf.opendocument import OpenDocumentSpreadsheet
from odf.style import Style, TextProperties
from odf.table import Table, TableCell, TableRow
from odf.text import P, Span

from bushwright.spreadsheets.errors import ScheduleError
from tests.support.schedules import Ran, as_xls, as_xlsx

HEADER, BUSH = ["Material", "Shaft", "Housing", "Length", "Load"], ["vesconite", 50, 62, 60]


def xlsx(runs):
    def finish(book):
        settings = {"": {}, "struck": {"font_strikeout": 1}, "up": {"font_script": 1}, "down": {"font_script": 2}}
        pieces = [each for text, kind in runs for each in (book.add_format(settings[kind]), text)]
        sheet = book.worksheets()[0]
        sheet.write_rich_string("E2", *pieces) if len(runs) > 1 else sheet.write("E2", *reversed(pieces))

    return as_xlsx([HEADER, BUSH], finish=finish)


def xls(runs):
    fonts = {"": "", "struck": "struck_out on", "up": "escapement superscript", "down": "escapement subscript"}

    def finish(book):
        if len(runs) > 1:
            book.get_sheet(0).write_rich_text(1, 4, [(text, xlwt.easyfont(fonts[kind])) for text, kind in runs])
        else:
            book.get_sheet(0).write(1, 4, runs[0][0], xlwt.easyxf(f"font: {fonts[runs[0][1]]}"))

    return as_xls([HEADER, BUSH], finish=finish)


def ods(runs):
    document, file, table = OpenDocumentSpreadsheet(), io.BytesIO(), Table(name="Sheet1")
    fonts = {
        "struck": {"textlinethroughstyle": "solid"},
        "up": {"textposition": "super 58%"},
        "down": {"textposition": "-33% 58%"},
    }
    for name, settings in fonts.items():
        style = Style(name=name, family="text" if len(runs) > 1 else "table-cell")
        style.addElement(TextProperties(**settings))
        document.automaticstyles.addElement(style)
    for texts in (HEADER, BUSH):
        table.addElement(row := TableRow())
        for text in texts:
            row.addElement(cell := TableCell())
            cell.addElement(P(text=str(text)))
    if len(runs) > 1:
        row.addElement(cell := TableCell())
        cell.addElement(paragraph := P())
        for text, kind in runs:
            paragraph.addElement(Span(text=text, **({"stylename": kind} if kind else {})))
    else:
        row.addElement(cell := TableCell(valuetype="float", value=runs[0][0], stylename=runs[0][1]))
        cell.addElement(P(text=str(runs[0][0])))
    document.spreadsheet.addElement(table)
    document.write(file)
    return file.getvalue()


EVERY_FORMAT = pytest.mark.parametrize("save", [xlsx, xls, ods])


@EVERY_FORMAT
@pytest.mark.parametrize(
    "runs",
    [[("10", ""), ("5", "up")], [("60", ""), ("a", "up")], [("1", "up"), ("60", "")], [("60", ""), ("2", "down")]],
)
def test_a_raised_or_lowered_mark_refuses_its_cell_by_name(save, runs):
    assert Ran(save(runs)).outcomes[0].reason.startswith("Cell E2, Load: This cell holds a superscript")


@EVERY_FORMAT
def test_a_power_of_ten_after_a_factor_has_one_reading(save):
    assert Ran(save([("2×10", ""), ("3", "up")])).understood("load") == [2000]


@EVERY_FORMAT
@pytest.mark.parametrize(("runs", "load"), [([("50", "struck"), ("60", "")], "60"), ([(50, "struck")], None)])
def test_struck_out_text_is_left_out_and_reported(save, runs, load):
    ran = Ran(save(runs))
    assert ran.outcomes[0].fields.get("load") == load
    assert "Struck-out text was left out: E2." in ran.notices


def repacked(rename=lambda name: name, edit=lambda markup: markup, rows=(HEADER, [*BUSH, "2 kN"])):
    file = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(as_xlsx(rows))) as old, zipfile.ZipFile(file, "w") as new:
        for name in old.namelist():
            new.writestr(rename(name), edit(old.read(name).decode()))
    return file.getvalue()


def moved(text):
    return text.replace("xl/", "book/").replace("workbook.xml", "main.xml")


@pytest.mark.parametrize(
    "content",
    [
        repacked(str.upper),
        repacked(lambda name: name.replace("/", "\\")),
        repacked(moved, moved),
        repacked(edit=lambda markup: markup.replace('Target="worksheets/', 'Target="/XL/Work%73heets/')),
        repacked(edit=lambda markup: markup.replace("2 kN", "_x0032__x202F_kN")),
    ],
    ids=["upper case", "backslashes", "workbook renamed", "absolute and escaped", "escaped text"],
)
def test_a_workbook_is_read_however_it_names_its_parts(content):
    assert Ran(content).understood("load") == [2000]


def test_every_escape_is_read():
    escapes = "_x0141__xD83D__xDE00_ _x005F_x0041_"
    content = repacked(edit=lambda markup: markup.replace("TAG", escapes), rows=[[*HEADER, "Tag"], [*BUSH, 1, "TAG"]])
    assert Ran(content).understood("tag") == ["Ł😀 _x0041_"]


def test_another_kind_of_office_file_is_named_as_such():
    with pytest.raises(ScheduleError, match="This kind of file cannot be read"):
        Ran(repacked(edit=lambda markup: markup.replace("workbook ", "document ").replace("/workbook>", "/document>")))
