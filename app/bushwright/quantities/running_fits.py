"""The inch running and sliding fits of ANSI B4.1, RC1 to RC9, on a basic hole."""

import csv
from functools import cache
from pathlib import Path
from typing import NamedTuple

from bushwright.quantities.display import MM_PER_INCH
from bushwright.quantities.errors import UnreadableError
from bushwright.quantities.limits import Limits, above

NAMES = {
    "RC1": "Close sliding fit",
    "RC2": "Sliding fit",
    "RC3": "Precision running fit",
    "RC4": "Close running fit",
    "RC5": "Medium running fit",
    "RC6": "Medium running fit",
    "RC7": "Free running fit",
    "RC8": "Loose running fit",
    "RC9": "Loose running fit",
}


class Row(NamedTuple):
    """Sizes are in inches, and deviations in thousandths. RC9's shaft has no class."""

    hole_class: str
    shaft_class: str
    over: float
    up_to: float
    hole_upper: float
    shaft_upper: float
    shaft_lower: float


@cache
def rows_of(name: str) -> list[Row]:
    lines = Path(__file__).with_suffix(".csv").read_text(encoding="utf-8").splitlines()
    return [
        Row(hole, shaft, *map(float, figures)) for fit, hole, shaft, *figures in csv.reader(lines[2:]) if fit == name
    ]


def running_fit(nominal: float, name: str) -> tuple[Limits, Limits]:
    """The hole and the shaft, in mm."""
    if name not in NAMES:
        raise UnreadableError("Running fits go from RC1 to RC9.")
    rows = rows_of(name)
    row = next((each for each in rows if not above(nominal / MM_PER_INCH, each.up_to)), None)
    if row is None:
        raise UnreadableError(f"Our table of running fits ends at {rows[-1].up_to:g} in. Use an ISO 286 pair.")
    thou = MM_PER_INCH / 1000
    return (
        Limits.around(nominal, 0.0, row.hole_upper * thou),
        Limits.around(nominal, row.shaft_lower * thou, row.shaft_upper * thou),
    )
