"""What an Excel number format makes of a stored number: a date, a percentage, or a figure with a unit."""

import re
from datetime import datetime, timedelta
from functools import lru_cache
from typing import NamedTuple

from bushwright.spreadsheets.cells import Cell, number_cell
from bushwright.spreadsheets.headings import is_any_unit

_LITERAL = re.compile(r'"([^"]*)"|\\(.)|([°µ])|[_*].|\[(?![hms]+\])[^\]]*\]')
_DATE_CODE = re.compile(r"[dmyhs]", re.IGNORECASE)
_LAST_DIGIT = re.compile(r"[0#?](,*)[^0#?]*$")
_BUILT_IN_DATES = frozenset((*range(14, 23), *range(27, 37), *range(45, 48), *range(50, 59)))


class _Reading(NamedTuple):
    is_date: bool = False
    factor: float = 1.0
    suffix: str = ""


def built_in_format(number: int) -> str:
    """As much of it as matters here."""
    return "d" if number in _BUILT_IN_DATES else "0%" if number in (9, 10) else ""


def formatted_cell(number: float, code: str, from_1904: bool) -> Cell:
    reading = _reading(code)
    if reading.is_date:
        return _date_text(number, from_1904)
    return number_cell(number * reading.factor, reading.suffix)


@lru_cache(maxsize=256)
def _reading(code: str) -> _Reading:
    code = re.sub("general", "0", code[:255], flags=re.IGNORECASE)
    codes = _LITERAL.sub(lambda match: " " * len(match[0]), code).split(";")[0]
    if _DATE_CODE.search(codes):
        return _Reading(is_date=True)
    if "%" in codes:
        return _Reading(factor=100, suffix="%")
    last = _LAST_DIGIT.search(codes)
    if not last:
        return _Reading()
    suffix = printed_unit(_printed(code[: last.start()]), _printed(code[last.start() : len(codes)]))
    # A comma after the last digit shows thousands, as in 0,"kN" for a number of newtons.
    return _Reading(factor=1000.0 ** -len(last[1][:4]), suffix=suffix) if suffix else _Reading()


def printed_unit(before: str, after: str) -> str:
    """Whatever follows the figure counts. Before it stand signs such as Ø and £, so there only a known unit does."""
    return after.strip() or (before.strip() if is_any_unit(before.strip()) else "")


def _printed(code: str) -> str:
    return "".join(match[1] or match[2] or match[3] or "" for match in _LITERAL.finditer(code))


def _date_text(days: float, from_1904: bool) -> str:
    start = datetime(1904, 1, 1) if from_1904 else datetime(1899, 12, 30)
    try:
        moment = start + timedelta(seconds=round(days * 86_400))
    except (OverflowError, ValueError):
        return "#####"
    return moment.time().isoformat() if 0 <= days < 1 else moment.isoformat(" ").removesuffix(" 00:00:00")
