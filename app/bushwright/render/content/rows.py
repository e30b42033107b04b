"""The rows that a sheet is laid out from, as text in the reader's units."""

import math
from dataclasses import replace
from typing import NamedTuple

from bushwright.quantities.display import Display, fixed, significant
from bushwright.sheet.base import Provenance
from bushwright.sheet.document import Check, Note, Status, Step, Value

# A vendor's own figure goes unmarked.
MARKS: dict[Provenance, str] = {"vendor": "", "derived": "derived", "typical": "typical", "user": "yours"}
# Nobody measures these to the micrometre. Each is rounded to its safe side.
_ROUGH = {"stock_od": math.ceil, "stock_length": math.ceil, "stock_id": math.floor, "cut_depth": math.floor}
_LIVES = frozenset(("life", "own_life", "life_days", "life_years", "remaining_life"))


class SizeRow(NamedTuple):
    """`machined` is the size to work to. `tolerance` is blank where the size is given as two limits."""

    key: str
    label: str
    designed: str
    machined: str
    tolerance: str
    is_reference: bool
    mark: str


class FigureRow(NamedTuple):
    key: str
    label: str
    text: str
    mark: str = ""
    source: str = ""


class CheckRow(NamedTuple):
    key: str
    label: str
    status: Status
    message: str
    remedy: str
    value: str
    limit: str
    margin: str
    mark: str
    source: str


class StepRow(NamedTuple):
    """Either `reason`, or the other three."""

    label: str
    formula: str
    substitution: str
    result: str
    reason: str
    mark: str
    source: str


class NoteRow(NamedTuple):
    text: str
    warning: bool
    mark: str
    source: str


class InputRow(NamedTuple):
    """`origin` is what was typed, or says that the value was chosen or is the default."""

    label: str
    origin: str
    understood: str


def size_row(key: str, label: str, designed: Value, machined: Value | None, show: Display) -> SizeRow:
    cut = machined or designed
    tolerance = ""
    if cut.style == "reference":
        tolerance = "for reference"
    elif cut.style == "deviations" and cut.min is not None and cut.max is not None and cut.min != cut.max:
        tolerance = show.deviations(cut.value, cut.min, cut.max)
    is_reference = cut.style == "reference"
    return SizeRow(key, label, _size(designed, show), _size(cut, show), tolerance, is_reference, MARKS[cut.provenance])


def _size(size: Value, show: Display) -> str:
    if size.style == "limits" and size.min is not None and size.max is not None:
        return show.span_number(size.min, size.max)
    return show.number(size.value)


def figure_text(figure: Value, show: Display) -> str:
    if figure.min is None or figure.max is None or figure.style in ("number", "reference"):
        return show(figure.value, figure.unit)
    if figure.style == "deviations":
        return f"{show.number(figure.value)} {show.deviations(figure.value, figure.min, figure.max)} {show.unit('mm')}"
    return show.span(figure.min, figure.max, figure.unit)


def to_two_figures(estimate: Value) -> Value:
    aim, least, most = (float(f"{each:.2g}") for each in (estimate.value, estimate.min or 0, estimate.max or 0))
    return replace(estimate, value=aim) if estimate.min is None else replace(estimate, value=aim, min=least, max=most)


def figure_row(key: str, figure: Value, show: Display) -> FigureRow:
    """An estimate is shown no finer than it deserves. The working has it in full."""
    text = figure_text(to_two_figures(figure) if key in _LIVES else figure, show)
    if key == "surface_temp" and figure.min == figure.max:
        text = f"{fixed(show.convert(figure.value, '°C'), 0)} {show.unit('°C')}"
    if key in ("span", "load_at"):
        text = show.roughly(figure.value)
    if key in _ROUGH and figure.unit == "mm" and figure.min == figure.max:
        steps = 10 if show.system == "metric" else 100
        size = _ROUGH[key](round(show.convert(figure.value, "mm") * steps, 6)) / steps
        text = f"{significant(size, 6)} {show.unit('mm')}"
    return FigureRow(key, figure.label, text, MARKS[figure.provenance], figure.source)


def check_row(check: Check, show: Display) -> CheckRow:
    unit = check.unit
    value = "" if check.value is None else show(check.value, unit)
    limit = "" if check.limit is None else show(check.limit, unit)
    # A margin of temperature is a difference, which converts without the offset.
    margin = "" if check.margin is None else show(check.margin, "K" if unit == "°C" else unit)
    mark = MARKS[check.provenance]
    return CheckRow(
        check.key,
        check.label,
        check.status,
        check.message,
        check.remedy,
        value,
        limit,
        margin,
        mark,
        check.source,
    )


def step_row(step: Step, show: Display) -> StepRow:
    """A formula is worked in its own units; the reader's follow the result."""
    result = f"{step.result} {step.unit}" if step.unit else step.result
    if show.system == "imperial" and step.value is not None and show.unit(step.unit) != step.unit:
        result = f"{result} ({show(step.value, step.unit)})"
    return StepRow(
        step.label, step.formula, step.substitution, result, step.reason, MARKS[step.provenance], step.source
    )


def note_row(note: Note) -> NoteRow:
    return NoteRow(note.text, note.warning, MARKS[note.provenance], note.source)
