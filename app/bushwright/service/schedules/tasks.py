"""The slow tasks of a schedule on the site. Each takes and gives packed pieces, and so can run in another process."""

import io
import math
import zlib
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Generic, TypeVar

from pydantic import TypeAdapter

from bushwright.render.pdf_volume import volume_pdf
from bushwright.service.calculation import calculate
from bushwright.service.schedules.exports import write_results
from bushwright.service.schedules.outcomes import STANDINGS, Outcome, Standing, run_rows, worst_first
from bushwright.sheet.document import Sheet
from bushwright.spreadsheets.errors import ScheduleError
from bushwright.spreadsheets.plan import Choices, Plan, make_plan
from bushwright.spreadsheets.schedule import InputRow, Outline, Schedule, read_schedule

T = TypeVar("T")
Pieces = dict[str, bytes]

# A part is calculated in one request, and is as many sheets as go into one PDF or one save.
PART_ROWS = 500
PAGE_ROWS = 100


@dataclass(slots=True)
class Run:
    upload_id: str
    choices: Choices
    plan: Plan
    row_count: int

    @property
    def parts(self) -> range:
        return range(1, math.ceil(self.row_count / PART_ROWS) + 1)

    @property
    def pages(self) -> range:
        return range(1, math.ceil(self.row_count / PAGE_ROWS) + 1)


class Packing(Generic[T]):
    def __init__(self, shape: type[T]) -> None:
        self._shape = shape

    @cached_property
    def _adapter(self) -> TypeAdapter[T]:
        return TypeAdapter(self._shape)

    def pack(self, value: T) -> bytes:
        return zlib.compress(self._adapter.dump_json(value), 1)

    def unpack(self, piece: bytes) -> T:
        return self._adapter.validate_json(zlib.decompress(piece))


OUTLINE, SCHEDULE, RUN = Packing(Outline), Packing(Schedule), Packing(Run)
ROWS, OUTCOMES, TALLY = Packing(list[InputRow]), Packing(list[Outcome]), Packing(dict[Standing, int])


def read(content: bytes, name: str) -> Pieces:
    schedule = read_schedule(content, name)
    return {"outline": OUTLINE.pack(schedule.outline), "schedule": SCHEDULE.pack(schedule)}


def divide(upload_id: str, schedule: bytes, choices: Choices) -> Pieces:
    plan, rows = make_plan(SCHEDULE.unpack(schedule), choices)
    run = Run(upload_id, choices, plan, len(rows))
    parts = {f"rows {part}": ROWS.pack(rows[(part - 1) * PART_ROWS : part * PART_ROWS]) for part in run.parts}
    return {"run": RUN.pack(run)} | parts


def calculate_part(plan: Plan, rows: bytes) -> bytes:
    return OUTCOMES.pack([result.outcome for result in run_rows(plan, ROWS.unpack(rows))])


def rank(parts: list[bytes]) -> Pieces:
    """Cuts the pages once, so that showing one costs the same however long the schedule is."""
    outcomes = worst_first(outcome for part in parts for outcome in OUTCOMES.unpack(part))
    counts = Counter(outcome.standing for outcome in outcomes)
    starts = enumerate(range(0, len(outcomes), PAGE_ROWS), start=1)
    pages = {f"page {page}": OUTCOMES.pack(outcomes[start : start + PAGE_ROWS]) for page, start in starts}
    return {"tally": TALLY.pack({standing: counts[standing] for standing in STANDINGS if counts[standing]})} | pages


def results_file(plan: Plan, rows: list[bytes], outcomes: list[bytes], extension: str) -> bytes:
    results = (
        pair
        for some_rows, their_outcomes in zip(rows, outcomes, strict=True)
        for pair in zip(ROWS.unpack(some_rows), OUTCOMES.unpack(their_outcomes), strict=True)
    )
    file = io.BytesIO()
    write_results(plan, results, extension, file)
    return file.getvalue()


def sheets_of(part: bytes) -> Iterator[Sheet]:
    good = [outcome for outcome in OUTCOMES.unpack(part) if outcome.standing != "error"]
    if not good:
        raise ScheduleError("All of these rows have bad input, so they have no sheets.")
    return (calculate(outcome.fields) for outcome in good)


def part_pdf(plan: Plan, part: bytes) -> bytes:
    return volume_pdf(sheets_of(part), "letter" if plan.system == "imperial" else "a4")
