"""The results file: the user's own columns, then ours. Read back in, it gives the same results."""

from collections.abc import Iterable, Iterator
from typing import BinaryIO, NamedTuple

from bushwright.quantities.display import Display
from bushwright.service.schedules.outcomes import Outcome
from bushwright.spreadsheets.cells import Cell
from bushwright.spreadsheets.columns import REASON, RESULT_PREFIX, VERDICT, understand_columns
from bushwright.spreadsheets.headings import Meaning, spelled_out
from bushwright.spreadsheets.plan import Plan
from bushwright.spreadsheets.schedule import Column, InputRow
from bushwright.spreadsheets.writing import write_table

_PLAIN_FIGURE = str.maketrans({"−": "-", "\u202f": None})


class _Reported(NamedTuple):
    """`ends` are the attributes of a ResultValue that get a column each."""

    key: str
    label: str
    unit: str = "mm"
    ends: tuple[str, ...] = ("value",)


_ALL, _LIMITS = ("value", "low", "high"), ("low", "high")
_END_NAMES = {"value": "", "low": " min", "high": " max"}
_REPORTED = (
    _Reported("od", "free OD", ends=_ALL),
    _Reported("id", "free bore", ends=_ALL),
    _Reported("wall", "wall", ends=_ALL),
    _Reported("length", "length", ends=_ALL),
    _Reported("width", "width"),
    _Reported("thickness", "thickness"),
    _Reported("fitted_bore", "fitted bore", ends=_LIMITS),
    _Reported("fitted_clearance", "fitted diametral clearance", ends=_LIMITS),
    _Reported("service_clearance", "service diametral clearance", ends=_LIMITS),
    _Reported("service_interference", "service interference", ends=_LIMITS),
    _Reported("pressure", "pressure", "MPa"),
    _Reported("velocity", "sliding speed", "m/s"),
    _Reported("pv", "PV", "MPa·m/s"),
    _Reported("life", "life", "h"),
)


def write_results(plan: Plan, results: Iterable[tuple[InputRow, Outcome]], extension: str, file: BinaryIO) -> None:
    write_table(_table(plan, results), extension, file, "Results")


def _table(plan: Plan, results: Iterable[tuple[InputRow, Outcome]]) -> Iterator[list[Cell]]:
    # What the user chose for the whole file is written into the rows that took it.
    supplied = list(dict.fromkeys([*plan.defaults, *(["decimal_mark"] if any(plan.marks.values()) else [])]))
    added = [Column(name, "", Meaning(name)) for name in supplied]
    added += [Column("Sheet", "", Meaning())] if plan.has_several_sheets else []
    display = Display(plan.system)
    ours = [
        "part number",
        f"sizes at ({display.unit('°C')})",
        *(f"{each.label}{_END_NAMES[end]} ({display.unit(each.unit)})" for each in _REPORTED for end in each.ends),
    ]
    yield [*_titles([*plan.outline.columns, *added]), VERDICT, REASON, *(RESULT_PREFIX + title for title in ours)]
    for row, outcome in results:
        yield [
            *row.cells,
            *(outcome.supplied.get(name, "") for name in supplied),
            *([outcome.sheet_name] if plan.has_several_sheets else []),
            outcome.standing,
            outcome.full_reason,
            outcome.part_number,
            "" if outcome.shop_temp is None else round(display.convert(outcome.shop_temp, "°C"), 1),
            *_figures(outcome, Display(plan.system, outcome.decimals)),
        ]


def _titles(columns: list[Column]) -> list[str]:
    """The user's own, except where one alone would not be understood as it was this time."""
    titles = [column.title for column in columns]
    samples = [column.samples[0] if column.samples else "" for column in columns]
    while True:
        meanings = understand_columns(titles, samples)
        better = [
            title if meaning == column.meaning and title != REASON else spelled_out(title, column.meaning)
            for title, meaning, column in zip(titles, meanings, columns, strict=True)
        ]
        if better == titles:
            return titles
        titles = better


def _figures(outcome: Outcome, display: Display) -> Iterator[Cell]:
    """Rounded as the sheet rounds them."""
    for each in _REPORTED:
        figure = outcome.figures.get(each.key)
        for end in each.ends:
            number = getattr(figure, end, None)
            yield "" if number is None else float(display.number(number, each.unit).translate(_PLAIN_FIGURE))
