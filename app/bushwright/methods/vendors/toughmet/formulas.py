"""The brief's equations. Sizes are in mm; 25.4 appears where an equation holds only in inches."""

from bushwright.methods.vendors.toughmet.data import EXISTING, FIT, MACHINING, SHRINKAGE, WORKSHEET
from bushwright.sheet.base import Provenance
from bushwright.sheet.formula import Formula

LINE_TITLES = {
    1: "Nominal housing bore",
    2: "Least interference",
    3: "Tolerance of the interference fit",
    4: "Smallest housing bore",
    5: "Largest housing bore",
    6: "Smallest bush OD",
    7: "Largest bush OD",
    8: "Nominal shaft",
    9: "Least diametral running clearance",
    10: "Bore closure factor",
    11: "Greatest bore closure",
    12: "Tolerance of the clearance",
    13: "Spread of the fit that reaches the bore",
    14: "Tolerance left for machining",
    15: "Smallest free bore",
    16: "Largest free bore",
    17: "Largest shaft",
    18: "Smallest shaft",
}


def line_label(number: int) -> str:
    return f"Line {number}: {LINE_TITLES[number]}"


def _line(
    number: int, expression: str, source: str = WORKSHEET, provenance: Provenance = "vendor", unit: str = "mm"
) -> Formula:
    return Formula(f"L{number}", line_label(number), f"L{number} = {expression}", unit, source, provenance)


L2 = _line(2, "0.0004 * L1")
L3 = _line(3, "25.4 * 0.0013 * (L1 / 25.4)**0.35")
L4 = _line(4, "L1")
L5 = _line(5, "L4 + 0.6 * L3")
L6 = _line(6, "L5 + L2")
L7 = _line(7, "L6 + 0.4 * L3")
L10_LAME = _line(10, "2 * h * i / (E * k * (h**2 - i**2))", f"{SHRINKAGE}: Lamé's equations", "derived", "")
L11 = _line(11, "L10 * (L2 + L3)")
L11_EXISTING = _line(11, "L10 * (L7 - L4)", EXISTING, "derived")
L12 = _line(12, "25.4 * 0.002 * (L8 / 25.4)**0.36")
L13 = _line(13, "L10 * L3")
L14 = _line(14, "max(L12 - L13, 25.4 * 0.002)")
L15 = _line(15, "L8 + L11")
L15_EXISTING = _line(15, "d + L9 + L11", EXISTING, "derived")
L16 = _line(16, "L15 + 0.6 * L14")
L17 = _line(17, "L8 - L9")
L18 = _line(18, "L17 - 0.4 * L14")

LEAST_CLOSURE = Formula("least_closure", "Least bore closure", "c = L10 * (L6 - L5)", "mm", WORKSHEET, "derived")
MOST_CLEARANCE = Formula(
    "most_clearance", "Greatest diametral clearance, fitted", "C = L16 - c - L18", "mm", WORKSHEET, "derived"
)
INTERFERENCE = Formula("interference_percent", "Greatest interference", "I = 100 * (OD - H) / H", "%", FIT)
PRESS_FORCE = Formula(
    "press_force",
    "Press force",
    "F = 8896.443 * 65 * max(I, 0) * (t / 25.4) * (L / 25.4)",
    "N",
    f"{FIT} (its short tons turned into newtons)",
    group="fitting",
)
COLD_OD = Formula("cold_od", "Largest OD when cold", "OD_cold = OD * (1 - s / 100)", "mm", FIT)
ACHIEVABLE_TOLERANCE = Formula(
    "achievable_tolerance",
    "Finest tolerance in turning a thin wall",
    "T = 25.4 * 0.0001 * L / t",
    "mm",
    MACHINING,
    group="machining",
)
