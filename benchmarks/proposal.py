"""A proposal over all the materials, with few sizes fixed and with many, and one that finds nothing."""

import statistics
import time

from benchmarks.report import report
from bushwright.service.proposals.answer import propose

_SWINGING = {"motion": "oscillation", "swing": 60, "cycles_per_minute": 5}
_DUTIES: dict[str, tuple[float, dict[str, object]]] = {
    "No size fixed": (2000, {"rpm": 100}),
    "No size fixed, slow, so that every material is a candidate": (3000, dict(_SWINGING)),
    "No size fixed, in inches, with a life": (300, {"units": "imperial", "rpm": 20, "required_life": 2000}),
    "The shaft fixed": (500, {"shaft": 30, "rpm": 30}),
    "The housing fixed": (500, {"housing": 40, "rpm": 30}),
    "Nothing works, so it finds what to relax": (50_000, {"shaft": 20, "housing": 26, "length": 20, "rpm": 500}),
}


def main() -> None:
    for work, (load, duty) in _DUTIES.items():
        times = []
        for number in range(8):
            began = time.perf_counter()
            propose(duty | {"load": load + number, "temp_max": 30 + number / 7}).to_json()
            times.append((time.perf_counter() - began) * 1000)
        report(work, statistics.median(times[1:]), "ms", at_most=300)
