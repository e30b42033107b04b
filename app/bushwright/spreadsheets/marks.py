"""Settling figures such as 1,250 by the way that the rest of the column, or of the file, is written."""

import re
from collections.abc import Iterable, Mapping

from bushwright.quantities.numerals import DecimalMark
from bushwright.spreadsheets.cells import Cell

_NUMERAL = re.compile(r"(?<![0-9.,])[0-9.,]*[.,][0-9]+")
_LOOKS_GROUPED = re.compile(r"[1-9][0-9]*[.,][0-9]{3}")
_SHOWS: dict[DecimalMark, re.Pattern[str]] = {
    "point": re.compile(r"(?:[0-9]*|[0-9]{1,3}(?:,[0-9]{3})+)\.[0-9]+|[0-9]{1,3}(?:,[0-9]{3}){2,}"),
    "comma": re.compile(r"(?:[0-9]+|[0-9]{1,3}(?:\.[0-9]{3})+),[0-9]+|[0-9]{1,3}(?:\.[0-9]{3}){2,}"),
}


def is_in_doubt(cell: Cell, point_is_decimal: bool) -> bool:
    numerals = _NUMERAL.findall(cell) if isinstance(cell, str) else []
    return any(_LOOKS_GROUPED.fullmatch(each) and not (point_is_decimal and "." in each) for each in numerals)


def settled_marks(columns: Mapping[int, Iterable[Cell]]) -> dict[int, DecimalMark | None]:
    """For each column of figures that has one in doubt, its decimal mark if the file shows which it is."""
    shown_by: dict[int, set[DecimalMark]] = {}
    doubtful = []
    for index, cells in columns.items():
        # A stored number says nothing of how its owner types.
        texts = {cell[:2000] for cell in cells if isinstance(cell, str)}
        numerals = {numeral for text in texts for numeral in _NUMERAL.findall(text)}
        clear = [numeral for numeral in numerals if not _LOOKS_GROUPED.fullmatch(numeral)]
        shown_by[index] = {mark for mark, pattern in _SHOWS.items() if any(map(pattern.fullmatch, clear))}
        if len(clear) < len(numerals):
            doubtful.append(index)
    in_file = {mark for marks in shown_by.values() for mark in marks}
    return {index: _only(shown_by[index] or in_file) for index in doubtful}


def _only(marks: set[DecimalMark]) -> DecimalMark | None:
    return next(iter(marks)) if len(marks) == 1 else None
