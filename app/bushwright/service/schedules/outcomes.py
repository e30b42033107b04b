"""Calculating rows one at a time, and keeping a few figures of each instead of its whole sheet."""

import json
import logging
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from bushwright.job.errors import FieldError, JobError
from bushwright.methods.registry import find_material
from bushwright.quantities.display import Display, System
from bushwright.quantities.text import LONGEST_TEXT, quoted
from bushwright.service.calculation import calculate
from bushwright.sheet.document import Sheet, Verdict
from bushwright.sheet.verdict import NOT_FOR_MANUFACTURE
from bushwright.spreadsheets.headings import Meaning
from bushwright.spreadsheets.plan import Plan
from bushwright.spreadsheets.rows import Entered, RowReader
from bushwright.spreadsheets.schedule import InputRow
from bushwright.spreadsheets.vocabulary import MOVEMENTS, TARGETS

Standing = Verdict | Literal["error"]

# Worst first.
STANDINGS: dict[Standing, str] = {
    "fail": "Fail",
    "error": "Bad input",
    "incomplete": "Incomplete",
    "caution": "Caution",
    "pass": "Pass",
}
SIZE_LABELS = {
    "od": "OD",
    "id": "Free bore",
    "wall": "Wall",
    "length": "Length",
    "width": "Width",
    "thickness": "Thickness",
}
OTHER_KEYS = (
    "fitted_bore",
    "fitted_clearance",
    "service_clearance",
    "service_interference",
    "pressure",
    "velocity",
    "pv",
    "life",
)
# One more than a field may hold, so that text which was too long is still refused.
_LONGEST_IN_LINK = LONGEST_TEXT + 1
_NOT_ZERO = re.compile("[1-9]")
_OUR_FAULT = "This row could not be calculated, through a fault in Bushwright. Please report it."

log = logging.getLogger(__name__)


class Problem(NamedTuple):
    """`column` is the spreadsheet's letter, and is blank where no cell is at fault."""

    error: FieldError
    column: str = ""
    heading: str = ""


class ResultValue(NamedTuple):
    """Metric. A size that is only for reference has no limits."""

    value: float
    low: float | None = None
    high: float | None = None


@dataclass(slots=True)
class Outcome:
    sheet_name: str
    number: int
    fields: dict[str, str]
    supplied: dict[str, str]
    standing: Standing = "error"
    reason: str = ""
    problems: list[Problem] = field(default_factory=list)
    doubted: list[str] = field(default_factory=list)
    material: str = ""
    material_name: str = ""
    part_number: str = ""
    shop_temp: float | None = None
    decimals: int = 3
    figures: dict[str, ResultValue] = field(default_factory=dict)

    @property
    def place(self) -> str:
        return f"{self.sheet_name}, row {self.number}" if self.sheet_name else f"Row {self.number}"

    @property
    def openable_fields(self) -> dict[str, str]:
        """For the calculator, which cannot see the schedule's own doubts and would calculate through them."""
        marked = {name: f"? {text}" for name, text in self.fields.items() if name in self.doubted}
        return {name: text[:_LONGEST_IN_LINK] for name, text in (self.fields | marked).items()}

    @property
    def full_reason(self) -> str:
        return f"{NOT_FOR_MANUFACTURE}. {self.reason}" if self.standing == "fail" else self.reason

    def sizes(self, system: System) -> list[tuple[str, str]]:
        """What to machine or to buy, with labels."""
        show = Display(system, self.decimals)
        found = [("Part", self.part_number)] if self.part_number else []
        for key, label in SIZE_LABELS.items():
            if figure := self.figures.get(key):
                value, low, high = figure
                text = f"{show(value)} ref." if low is None or high is None else show.span(low, high)
                found.append((label, text))
        if self.shop_temp is not None and found and not self.part_number:
            found.append(("Shop at", show(self.shop_temp, "°C")))
        return found

    def where(self, problem: Problem) -> str:
        if problem.column:
            return f"Cell {problem.column}{self.number}" + (f", {problem.heading}" if problem.heading else "")
        return TARGETS[problem.error.field].label if problem.error.field in TARGETS else self.place


class RowResult(NamedTuple):
    row: InputRow
    outcome: Outcome
    sheet: Sheet | None

    def reply(self) -> bytes:
        """What the API answers to the same fields. An error also says where it is."""
        if self.sheet:
            return self.sheet.to_json()
        outcome = self.outcome
        place = {"row": outcome.number} | ({"sheet": outcome.sheet_name} if outcome.sheet_name else {})
        errors = [
            each.error.as_json() | place | ({"column": each.column} if each.column else {}) for each in outcome.problems
        ]
        return json.dumps({"errors": errors}, ensure_ascii=False).encode()


def run_rows(plan: Plan, rows: Iterable[InputRow]) -> Iterator[RowResult]:
    reader = RowReader(plan)
    for row in rows:
        entered = reader.read(row)
        sheet_name = plan.outline.blocks[row.block].sheet if plan.has_several_sheets else ""
        outcome = Outcome(sheet_name, row.number, entered.fields, entered.supplied)
        if material := find_material(entered.fields.get("material", "")):
            outcome.material, outcome.material_name = material.key, material.name
        sheet, errors = _calculated(entered)
        if sheet:
            _summarise(sheet, outcome)
        else:
            outcome.doubted = _doubted(entered)
            outcome.problems = [_located(error, plan, row, entered) for error in errors]
            outcome.reason = " ".join(f"{outcome.where(each)}: {each.error.advice}" for each in outcome.problems)
        yield RowResult(row, outcome, sheet)


def _calculated(entered: Entered) -> tuple[Sheet | None, list[FieldError]]:
    errors = entered.errors
    refused = {error.field for error in errors}
    if "row" in refused:
        return None, errors
    try:
        sheet = calculate(entered.fields)
    except JobError as fault:
        return None, [*errors, *(error for error in fault.errors if error.field not in refused)]
    except Exception:  # One row must not cost the user the other 49,999.
        log.exception("A schedule's row could not be calculated")
        return None, [FieldError("row", _OUR_FAULT)]
    # A spoiled cell does no harm in a field that this material does not read.
    errors = [error for error in errors if error.field in sheet.typed or error.field == "material"]
    return (None, errors) if errors else (sheet, [])


def _doubted(entered: Entered) -> list[str]:
    refused = [error.field for error in entered.errors]
    return [name for name in entered.sources if Meaning(name).is_quantity] if "row" in refused else refused


def _located(error: FieldError, plan: Plan, row: InputRow, entered: Entered) -> Problem:
    columns, letters = plan.outline.columns, plan.outline.blocks[row.block].letters
    index = entered.sources.get(error.field)
    if index is None and error.field not in entered.supplied:
        index = next((place for place in letters if columns[place].meaning.target == error.field), None)
    if index is None:
        return Problem(error)
    return Problem(error, letters[index], columns[index].title[:60])


def _summarise(sheet: Sheet, outcome: Outcome) -> None:
    outcome.standing = sheet.verdict
    outcome.reason = " ".join([sheet.reason, *_unused_movements(sheet, outcome.fields)])
    outcome.shop_temp, outcome.decimals = sheet.shop_temp, sheet.decimals
    outcome.part_number = (sheet.part.part_number or "") if sheet.part else ""
    for key in (*SIZE_LABELS, *OTHER_KEYS):
        if value := sheet.values.get(f"{key}_machined") or sheet.values.get(key):
            limits = () if value.style == "reference" else (value.min, value.max)
            outcome.figures[key] = ResultValue(value.value, *limits)


def _unused_movements(sheet: Sheet, fields: dict[str, str]) -> Iterator[str]:
    """A form hides a speed until its motion is chosen. A row shows it, so it would seem to have counted."""
    motion = sheet.inputs["motion"].value if "motion" in sheet.inputs else ""
    for name in MOVEMENTS:
        if _NOT_ZERO.search(fields.get(name, "")) and motion not in (needed := TARGETS[name].when["motion"]):
            label = TARGETS[name].label
            yield f"{label} {quoted(fields[name])} was not used: it counts only if the motion is {' or '.join(needed)}."


def worst_first(outcomes: Iterable[Outcome]) -> list[Outcome]:
    order = list(STANDINGS)
    return sorted(outcomes, key=lambda outcome: order.index(outcome.standing))
