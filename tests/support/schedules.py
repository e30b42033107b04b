"""Sample schedules, the ways of saving them, and running one from start to end."""

import csv
import io
from pathlib import Path

import xlsxwriter
import xlwt
from odf.opendocument import OpenDocumentSpreadsheet
from odf.table import Table, TableCell, TableRow
from odf.text import P

from bushwright.service.schedules.calculating import run_rows
from bushwright.service.schedules.exports import write_results
from bushwright.spreadsheets.plan import Choices, make_plan
from bushwright.spreadsheets.schedule import read_schedule

SAMPLES = Path(__file__).parent.parent / "schedules" / "samples"
PUMPS = SAMPLES / "pumps.csv"
# In water at 135 °C; 180.5 kN on 45 × 45 mm, which is 89 MPa; and dry at 12 m/s.
FAILING_PUMPS = ["P-102C", "P-105C", "P-108C"]


def pump_rows():
    """With numbers as numbers."""
    rows = csv.reader(PUMPS.read_text(encoding="utf-8").splitlines())
    return [[float(cell) if cell[0].isdigit() and " " not in cell else cell for cell in row] for row in rows]


def as_csv(rows, delimiter=",", encoding="utf-8", decimal="."):
    text = io.StringIO()
    spelled = ([f"{cell:g}".replace(".", decimal) if isinstance(cell, float) else cell for cell in row] for row in rows)
    csv.writer(text, delimiter=delimiter).writerows(spelled)
    return text.getvalue().encode(encoding)


def as_xlsx(rows=None, *, finish=None, **sheets):
    """A cell may be (value, number format). `finish` is given the workbook."""
    file = io.BytesIO()
    with xlsxwriter.Workbook(file, {"strings_to_formulas": False}) as workbook:
        for name, table in (sheets or {"Sheet1": rows}).items():
            sheet = workbook.add_worksheet(name)
            for row, column, value, code in _cells(table):
                sheet.write(row, column, value, workbook.add_format({"num_format": code}) if code else None)
        if finish:
            finish(workbook)
    return file.getvalue()


def as_xls(rows=None, *, finish=None, **sheets):
    workbook, file = xlwt.Workbook(), io.BytesIO()
    for name, table in (sheets or {"Sheet1": rows}).items():
        sheet = workbook.add_sheet(name, cell_overwrite_ok=True)
        for row, column, value, code in _cells(table):
            sheet.write(row, column, value, *([xlwt.easyxf(num_format_str=code)] if code else []))
    if finish:
        finish(workbook)
    workbook.save(file)
    return file.getvalue()


def as_ods(rows=None, **sheets):
    """A cell may be a dict of its attributes, with the `text` that it shows."""
    document, file = OpenDocumentSpreadsheet(), io.BytesIO()
    for name, table in (sheets or {"Sheet1": rows}).items():
        sheet = Table(name=name)
        for cells in table:
            row = TableRow()
            for cell in cells:
                row.addElement(_ods_cell(cell))
            sheet.addElement(row)
        document.spreadsheet.addElement(sheet)
    document.write(file)
    return file.getvalue()


def _ods_cell(cell):
    if not isinstance(cell, dict):
        cell = {"text": cell} if isinstance(cell, str) else {"valuetype": "float", "value": cell, "text": f"{cell:.0f}"}
    element = TableCell(**{name: value for name, value in cell.items() if name != "text"})
    element.addElement(P(text=cell["text"]))
    return element


def _cells(table):
    for row, cells in enumerate(table):
        for column, cell in enumerate(cells):
            if cell != "":
                yield row, column, *(cell if isinstance(cell, tuple) else (cell, None))


class Ran:
    def __init__(self, content, corrections=None, sheets=None, **defaults):
        schedule = read_schedule(content.encode() if isinstance(content, str) else content, "schedule")
        self.plan, rows = make_plan(schedule, Choices(defaults, corrections or {}, sheets))
        self.results = list(run_rows(self.plan, rows, with_working=True))
        self.outcomes = [result.outcome for result in self.results]
        self.notices = " ".join(self.plan.notices)

    def understood(self, name):
        """The field's metric value in each row, or None for a bad row."""
        return [result.sheet.inputs[name].value if result.sheet else None for result in self.results]

    def answers(self):
        """All that the way of saving must not change."""
        return [
            (sheet.verdict, sheet.material, sheet.inputs, sheet.values)
            if sheet
            else [each.error for each in outcome.problems]
            for _, outcome, sheet in self.results
        ]

    def export(self, extension):
        file = io.BytesIO()
        write_results(self.plan, ((row, outcome) for row, outcome, _ in self.results), extension, file)
        return file.getvalue()
