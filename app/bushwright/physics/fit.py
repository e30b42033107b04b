"""What the fit check finds. Each `where` is its worst corner, in words."""

from dataclasses import dataclass
from typing import NamedTuple

from bushwright.quantities.limits import Limits

SOURCE = "Bushwright fit check"


class Clearance(NamedTuple):
    """In service. `caution_below` is the least that passes."""

    limits: Limits
    where: str
    caution_below: float


class Grip(NamedTuple):
    """The least interference of any bush, and of one at mid-tolerance."""

    least: float
    of_middling_bush: float
    where: str


class Stress(NamedTuple):
    """The greatest, in the bush."""

    hoop: float
    where: str


@dataclass(frozen=True, slots=True, kw_only=True)
class Fit:
    """A result is None where a `missing` property spoils it."""

    missing: tuple[str, ...] = ()
    fitted_clearance: Limits | None = None
    clearance: Clearance | None = None
    grip: Grip | None = None
    stress: Stress | None = None
