"""Excel's XLSX."""

import posixpath
import re
import zipfile
from dataclasses import dataclass
from functools import lru_cache
from xml.etree.ElementTree import Element

from bushwright.spreadsheets.cells import UNCALCULATED, Cell, text_cell
from bushwright.spreadsheets.errors import ScheduleError
from bushwright.spreadsheets.readers.grid import MOST_LINES, TOO_MANY_ROWS, Book, Grid
from bushwright.spreadsheets.readers.markup import attributes, elements, local, unpacked
from bushwright.spreadsheets.readers.number_formats import built_in_format, formatted_cell

_ESCAPE = re.compile(r"_x(00[0-9A-Fa-f]{2})_")
_RANGE = re.compile(r"([A-Z]{1,3})([0-9]{1,7}):([A-Z]{1,3})([0-9]{1,7})")
_TRUE = ("1", "true")


def read_xlsx(archive: zipfile.ZipFile) -> Book:
    links = [attributes(link) for _, link in elements(unpacked(archive, "xl/_rels/workbook.xml.rels"), "Relationship")]
    paths = {link["Id"]: posixpath.normpath(posixpath.join("/xl", link["Target"]))[1:] for link in links}
    by_role = {link["Type"].rpartition("/")[2]: paths[link["Id"]] for link in links}
    parts = elements(unpacked(archive, "xl/workbook.xml"), "sheet", "workbookPr", "calcPr")
    found = [(name, attributes(element)) for name, element in parts]
    settings = {key: value for name, each in found if name != "sheet" for key, value in each.items()}
    reader = _Reader(
        strings=[_rich_text(item) for _, item in elements(unpacked(archive, by_role.get("sharedStrings", "")), "si")],
        formats=_formats(unpacked(archive, by_role.get("styles", ""))),
        from_1904=settings.get("date1904") in _TRUE,
        never_calculated=settings.get("fullCalcOnLoad") in _TRUE,
    )
    book = Book()
    for sheet in (each for name, each in found if name == "sheet"):
        if sheet.get("state", "visible") == "visible":
            reader.fill(book.new_grid(sheet["name"]), unpacked(archive, paths.pop(sheet["id"])))
        else:
            book.skip_hidden(sheet["name"])
    return book


def _rich_text(item: Element) -> str:
    runs = (run for run in item if local(run.tag) != "rPh")
    text = "".join(piece.text or "" for run in runs for piece in run.iter() if local(piece.tag) == "t")
    return text_cell(_ESCAPE.sub(lambda match: chr(int(match[1], 16)), text))


def _formats(styles: bytes) -> dict[str, str]:
    """The number format of each cell style."""
    codes: dict[int, str] = {}
    used: list[int] = []
    for name, group in elements(styles, "numFmts", "cellXfs"):
        if name == "numFmts":
            codes = {int(each.attrib["numFmtId"]): each.get("formatCode", "") for each in group}
        else:
            used = [int(each.get("numFmtId", 0)) for each in group]
    return {str(style): codes.get(number) or built_in_format(number) for style, number in enumerate(used)}


@lru_cache(maxsize=1024)
def _column_index(letters: str) -> int:
    if not 1 <= len(letters) <= 3:
        raise ValueError(letters)
    return sum((ord(letter) - 64) * 26**power for power, letter in enumerate(reversed(letters.upper()))) - 1


@dataclass(slots=True)
class _Reader:
    strings: list[str]
    formats: dict[str, str]
    from_1904: bool
    never_calculated: bool

    def fill(self, grid: Grid, markup: bytes) -> None:
        # Counting the rows that end in a value refuses most long sheets without parsing them.
        if markup.count(b"</v></c></row>") + markup.count(b"</is></c></row>") > MOST_LINES:
            raise ScheduleError(TOO_MANY_ROWS)
        number = 0
        for name, element in elements(markup, "row", "mergeCell"):
            if name == "row":
                number = int(element.get("r", number + 1))
                grid.add(number, self._row(element))
            elif area := _RANGE.fullmatch(element.get("ref", "")):
                grid.merge(int(area[2]), int(area[4]), _column_index(area[1]), _column_index(area[3]))

    def _row(self, row: Element) -> list[Cell]:
        cells: list[Cell] = []
        index = -1
        for element in row:
            reference = element.get("r")
            index = _column_index(reference.rstrip("0123456789")) if reference else index + 1
            if len(element) and (cell := self._cell(element)) != "":
                cells.extend([""] * (index + 1 - len(cells)))
                cells[index] = cell
        return cells

    def _cell(self, element: Element) -> Cell:
        kind = element.get("t", "n")
        children = {local(child.tag): child for child in element}
        if "is" in children:
            return _rich_text(children["is"])
        stored = (children["v"].text or "") if "v" in children else ""
        # A program that writes formulas without working them out leaves a blank or a 0 in their place.
        if "f" in children and kind != "str" and (not stored or (stored == "0" and self.never_calculated)):
            return UNCALCULATED
        if not stored or kind not in ("n", "s", "b"):
            return text_cell(stored)
        if kind == "s":
            return self.strings[int(stored)]
        if kind == "b":
            return "TRUE" if stored in _TRUE else "FALSE"
        return formatted_cell(float(stored), self.formats.get(element.get("s", "0"), ""), self.from_1904)
