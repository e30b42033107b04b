"""The solution of Reynolds' equation for a full journal bearing, read from the table that make_film_table.py writes.

The load number here is 1/S, the inverse of the Sommerfeld number, so that no load is 0 and not infinity.
"""

import csv
import math
from bisect import bisect_left
from functools import cache, lru_cache
from pathlib import Path
from typing import NamedTuple

SHORTEST, LONGEST = 0.25, 2.0
"""The range of L/d."""

# Each figure is kept in the form that is nearest to a straight line against the others.
_Row = tuple[float, float, float, float]


class Position(NamedTuple):
    """Where the shaft runs. `attitude` is in degrees from the load line, and `side_flow` is over r c N L."""

    load_number: float
    eccentricity: float
    attitude: float
    side_flow: float

    @property
    def friction(self) -> float:
        """(r/c) f. As in Raimondi and Boyd's figures, the ruptured part of the film is sheared as if it were full."""
        shear = 2 * math.pi**2 / self.load_number / math.sqrt(1 - self.eccentricity**2)
        return shear + self.eccentricity * math.sin(math.radians(self.attitude)) / 2


class Curve:
    """The positions of one L/d, from a concentric shaft to `heaviest`. Beyond that, `heaviest` is returned."""

    def __init__(self, rows: list[_Row]) -> None:
        self._rows = rows
        self._loads = [row[0] for row in rows]
        self._odds = [row[1] for row in rows]
        self._lightest, self.heaviest = _position(*rows[0]), _position(*rows[-1])

    def at_load(self, load_number: float) -> Position:
        if load_number <= self._lightest.load_number:
            return self._near_petroff(load_number / self._lightest.load_number)
        return self._between(self._loads, math.log(load_number))

    def at_eccentricity(self, eccentricity: float) -> Position:
        """From above 0 to below 1."""
        if eccentricity <= self._lightest.eccentricity:
            return self._near_petroff(eccentricity / self._lightest.eccentricity)
        return self._between(self._odds, _log_odds(eccentricity))

    def _near_petroff(self, share: float) -> Position:
        """Near the centre, Reynolds' equation is linear: load and side flow are in proportion to eccentricity."""
        load_number, eccentricity, attitude, side_flow = self._lightest
        return Position(load_number * share, eccentricity * share, attitude, side_flow * share)

    def _between(self, keys: list[float], key: float) -> Position:
        if key >= keys[-1]:
            return self.heaviest
        above = bisect_left(keys, key, 1)
        share = (key - keys[above - 1]) / (keys[above] - keys[above - 1])
        (a0, b0, c0, d0), (a1, b1, c1, d1) = self._rows[above - 1], self._rows[above]
        return _position(a0 + share * (a1 - a0), b0 + share * (b1 - b0), c0 + share * (c1 - c0), d0 + share * (d1 - d0))


def _log_odds(eccentricity: float) -> float:
    return math.log(eccentricity / (1 - eccentricity))


def _position(log_load: float, log_odds: float, attitude: float, log_flow: float) -> Position:
    return Position(math.exp(log_load), 1 / (1 + math.exp(-log_odds)), attitude, math.exp(log_flow))


@cache
def _table() -> dict[float, list[_Row]]:
    """By ln(L/d)."""
    lines = Path(__file__).with_suffix(".csv").read_text(encoding="utf-8").splitlines()
    table: dict[float, list[_Row]] = {}
    for cells in csv.reader(lines[2:]):
        ratio, eccentricity, sommerfeld, attitude, side_flow = map(float, cells)
        row = (-math.log(sommerfeld), _log_odds(eccentricity), attitude, math.log(side_flow))
        table.setdefault(math.log(ratio), []).append(row)
    return table


@lru_cache(maxsize=64)
def curve_for(ratio: float) -> Curve:
    """For an L/d from SHORTEST to LONGEST, by a parabola through three of the table's."""
    table, x = _table(), math.log(ratio)
    a, b, c = sorted(table, key=lambda each: abs(each - x))[:3]
    u, v, w = ((x - q) * (x - r) / ((p - q) * (p - r)) for p, q, r in ((a, b, c), (b, a, c), (c, a, b)))
    return Curve(
        [
            (u * p[0] + v * q[0] + w * r[0], p[1], u * p[2] + v * q[2] + w * r[2], u * p[3] + v * q[3] + w * r[3])
            for p, q, r in zip(table[a], table[b], table[c], strict=True)
        ]
    )
