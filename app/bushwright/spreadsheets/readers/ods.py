"""OpenDocument spreadsheets."""

import re
import zipfile
from bisect import bisect_right
from dataclasses import dataclass, field
from xml.etree.ElementTree import Element

from bushwright.spreadsheets.cells import UNCALCULATED, Cell, number_cell, text_cell
from bushwright.spreadsheets.errors import ScheduleError
from bushwright.spreadsheets.readers.grid import Book, Grid
from bushwright.spreadsheets.readers.markup import attributes, elements, local, unpacked
from bushwright.spreadsheets.readers.number_formats import printed_unit

_OFFICE_TYPE = "{urn:oasis:names:tc:opendocument:xmlns:office:1.0}value-type"
_ROUND_FIGURE = re.compile(r"[-−+]?([^0-9]*?)[-−+]?[.,]?[0-9][0-9.,'’\s/]*(?:E[-+]?[0-9]+)?(.*)", re.DOTALL)
_SPACES = {"s": " ", "tab": " ", "line-break": "\n"}

Area = tuple[int, int, int, int]


@dataclass(slots=True)
class _Scales:
    """A format may show 12,000 as "12 kN". A cell has its own style, or else its column's."""

    by_style: dict[str, float] = field(default_factory=dict)
    column_ends: list[int] = field(default_factory=lambda: [0])
    column_styles: list[str] = field(default_factory=lambda: [""])

    def add_style(self, element: Element, about: dict[str, str]) -> None:
        own = (attributes(child).get("display-factor") for child in element)
        source = about.get("data-style-name") or about.get("parent-style-name", "")
        factor = next(filter(None, own), None) or self.by_style.get(source, 1.0)
        self.by_style[about.get("name", "")] = float(factor)

    def add_columns(self, about: dict[str, str]) -> None:
        self.column_ends.append(self.column_ends[-1] + int(about.get("number-columns-repeated", 1)))
        self.column_styles.append(about.get("default-cell-style-name", ""))

    def of(self, about: dict[str, str], index: int) -> float:
        place = bisect_right(self.column_ends, index)
        usual = self.column_styles[place] if place < len(self.column_styles) else ""
        return self.by_style.get(about.get("style-name", usual), 1.0)


def read_ods(archive: zipfile.ZipFile) -> Book:
    book = Book()
    hidden_styles = set()
    grid, number = Grid("", book.allowance), 1
    merged: list[Area] = []
    scales = _Scales()
    for _, element in elements(unpacked(archive, "styles.xml"), "number-style", "style"):
        scales.add_style(element, attributes(element))
    markup = unpacked(archive, "content.xml")
    for name, element in elements(markup, "number-style", "style", "table-column", "table-row", "table"):
        about = attributes(element)
        if name == "table-row":
            repeats = max(1, int(about.get("number-rows-repeated", 1)))
            if cells := _row(element, number, merged, grid, scales):
                for offset in range(repeats):
                    grid.add(number + offset, cells.copy())
            number += repeats
        elif name == "table":
            grid.name = about.get("name", "")
            for area in merged:
                grid.merge(*area)
            if about.get("style-name") in hidden_styles:
                book.skip_hidden(grid.name)
            else:
                book.grids.append(grid)
            grid, number, merged = Grid("", book.allowance), 1, []
            scales = _Scales(scales.by_style)
        elif name == "table-column":
            scales.add_columns(about)
        elif any(attributes(child).get("display") == "false" for child in element):
            hidden_styles.add(about.get("name", ""))
        else:
            scales.add_style(element, about)
    if not book.grids:
        raise ScheduleError("This OpenDocument file holds no sheet that can be read. Save the schedule as ODS.")
    return book


def _row(row: Element, number: int, merged: list[Area], grid: Grid, scales: _Scales) -> list[Cell]:
    cells: list[Cell] = []
    index = 0
    for element in row:
        about = attributes(element)
        repeats = max(1, int(about.get("number-columns-repeated", 1)))
        if (cell := _cell(element, about, scales.of(about, index))) != "":
            if index + repeats > grid.allowance.cells:
                grid.allowance.spend(index + repeats)
            cells += [""] * (index - len(cells))
            cells += [cell] * repeats
            down, across = (int(about.get(f"number-{side}-spanned", 1)) for side in ("rows", "columns"))
            if down > 1 or across > 1:
                merged.append((number, number + down - 1, index, index + across - 1))
        index += repeats
    return cells


def _cell(element: Element, about: dict[str, str], scale: float) -> Cell:
    text = "\n".join(_text(child) for child in element if local(child.tag) == "p")
    kind = element.get(_OFFICE_TYPE)
    if about.get("value-type") == "error":
        return text or "#VALUE!"
    if kind == "percentage":
        return number_cell(float(about["value"]) * 100, "%")
    if kind in ("float", "currency"):
        # Only the text shows a unit that the cell's format prints.
        printed = _ROUND_FIGURE.fullmatch(text)
        unit = printed_unit(printed[1], printed[2]) if printed else ""
        return number_cell(float(about["value"]) / (scale if unit else 1.0), unit)
    if kind == "date":
        return about["date-value"].removesuffix("T00:00:00")
    if kind == "boolean":
        return about["boolean-value"].upper()
    if "formula" in about and not len(element) and kind is None:
        return UNCALCULATED
    return text_cell(text or about.get("string-value", ""))


def _text(element: Element) -> str:
    inner = "".join(_text(child) + (child.tail or "") for child in element)
    return _SPACES.get(local(element.tag), "") + (element.text or "") + inner
