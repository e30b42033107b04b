"""Our own rules for a material that has no vendor's method. All are derived."""

from typing import NamedTuple

from bushwright.sheet.base import Figure
from bushwright.sheet.formula import Formula

SOURCE = "Bushwright's own sizing"


def _rule(key: str, label: str, equation: str) -> Formula:
    return Formula(key, label, equation, "mm", SOURCE, "derived")


METAL_GRIP = _rule("grip", "Least interference in service, metal", "delta = max(0.0004 * H, min(0.001 * H, 0.02))")
PLASTIC_GRIP = _rule("grip", "Least interference in service, plastic", "delta = max(0.002 * H, 0.02)")
METAL_CLEARANCE = _rule("target", "Least diametral clearance in service, metal", "C = 0.01 + 0.0005 * d")
PLASTIC_CLEARANCE = _rule("target", "Least diametral clearance in service, plastic", "C = 0.05 + 0.002 * d")
SMALLEST_OD = _rule(
    "smallest_od",
    "Smallest OD that keeps its grip",
    "OD = (H_max * (1 + alpha_h * (T - 20)) + delta) / (1 + alpha * (T - 20))",
)
LENGTH = _rule(
    "longest",
    "Longest bush that stays within the housing",
    "L_b = L / max(1, (1 + (alpha - alpha_h) * (T - 20)) * (1 + s))",
)
COLD_OD = _rule("cold_od", "Largest OD after dry ice", "OD_cold = OD * (1 - alpha * Delta_T)")

COOLING = Figure("Cooling left when the bush reaches the housing", 50, "K", SOURCE, "derived")
STOCK_ALLOWANCE = Figure("Stock allowance on each diameter", 3, "mm", SOURCE, "derived")
METAL_FRICTION = Figure("Friction in pressing a metal", 0.15, "", SOURCE, "derived")
PLASTIC_FRICTION = Figure("Friction in pressing a plastic", 0.25, "", SOURCE, "derived")
METAL_WALL = Figure("Thin wall in a metal, of the shaft", 2, "%", SOURCE, "derived")
PLASTIC_WALL = Figure("Thin wall in a plastic, of the shaft", 4, "%", SOURCE, "derived")


class Family(NamedTuple):
    """The grades are those of ISO 286. A wall under `least_wall` gets a note."""

    name: str
    od_grade: int
    bore_grade: int
    grip: Formula
    clearance: Formula
    friction: Figure
    least_wall: Figure


METAL = Family("metal", 6, 7, METAL_GRIP, METAL_CLEARANCE, METAL_FRICTION, METAL_WALL)
PLASTIC = Family("plastic", 9, 9, PLASTIC_GRIP, PLASTIC_CLEARANCE, PLASTIC_FRICTION, PLASTIC_WALL)
LENGTH_GRADE = 12
