"""A comparison of every material, in processor time: for the API, for the page, and against its calculations."""

import statistics
import time
from collections.abc import Callable, Mapping
from functools import partial

from benchmarks.report import report
from bushwright.service.calculation import calculate
from bushwright.service.comparison import COMPARED, compare

# A size that nearly every method covers, so that nearly every row does all its work.
_JOB = {"shaft": "20", "housing": "23", "length": "15", "motion": "rotation", "rpm": "100"}
# Each of these makes a whole sheet calculate again, to see whether it had any effect.
_MORE = {"lubrication": "initial_grease", "shaft_hardness": "45 HRC", "shaft_roughness": "0.4", "hours_per_day": "8"}


def _milliseconds(work: Callable[[Mapping[str, object]], object], job: Mapping[str, str]) -> float:
    times = []
    for number in range(21):
        began = time.process_time()
        work({**job, "load": 100 + number, "temp_max": 30 + number / 7})
        times.append((time.process_time() - began) * 1000)
    return statistics.median(times[1:])


def _one_by_one(job: Mapping[str, object]) -> None:
    for material in COMPARED:
        calculate({**job, "material": material.key})


def main() -> None:
    whole = _milliseconds(compare, _JOB)
    report("A whole comparison", whole, "ms", at_most=100)
    report(f"Against its {len(COMPARED)} calculations", whole / _milliseconds(_one_by_one, _JOB), "×", at_most=1.2)
    brief = _milliseconds(partial(compare, brief=True), _JOB | _MORE)
    report("The page's comparison, with four more fields", brief, "ms", at_most=100)
