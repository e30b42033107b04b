"""The catalogue's arithmetic, in mm, N and MPa."""

from bushwright.methods.common.duty import DutyFormulas
from bushwright.methods.vendors.oiles.data import CLEARANCE, COOLING, DUTY, FITS, FORM, GROOVING, LIFE, PRESSING
from bushwright.sheet.formula import Formula

DUTY_FORMULAS = DutyFormulas(
    dict.fromkeys(("bush", "washer", "plate", "rotation", "oscillation", "linear", "pv"), DUTY)
)
# The catalogue has no formula for a spherical bearing, so its bore is taken as a bush.
SPHERICAL_DUTY = DutyFormulas({})

LENGTH_RATIO = Formula("length_ratio", "Length over bore", "r = L / d", "", FORM, group="method")
USUAL_WALL = Formula(
    "usual_wall", "Least usual wall", "t = t_1 + (t_2 - t_1) * (d - d_1) / (d_2 - d_1)", "mm", FORM, "derived"
)

HEAT_ALLOWANCE = Formula(
    "thermal_allowance", "Added to the bore for heat", "c_T = alpha_s * d * (T - T_0)", "mm", CLEARANCE, group="method"
)
HEAVY_CLOSURE = Formula(
    "heavy_closure", "Bore closure, as in the light-duty table", "c = 0.9 * (S_min + S_max) / 2", "mm", FITS, "derived"
)

BUSH_COEFFICIENT = Formula(
    "bush_coefficient",
    "Coefficient of the bush",
    "K_b = ((1 - nu_b) + (1 + nu_b) * (1 - 2 * t / D)**2) / (E_b * 4 * t / D * (1 - t / D))",
    "1/MPa",
    PRESSING,
)
HOUSING_COEFFICIENT = Formula(
    "housing_coefficient",
    "Coefficient of the housing",
    "K_h = ((1 - nu_h) + (1 + nu_h) * (D_h / D)**2) / (E_h * ((D_h / D)**2 - 1))",
    "1/MPa",
    PRESSING,
)
FIT_PRESSURE = Formula("fit_pressure", "Pressure of the tightest fit", "p = S / (D * (K_b + K_h))", "MPa", PRESSING)
PRESS_FORCE = Formula("press_force", "Press force, tightest fit", "F = pi * p * D * L * mu", "N", PRESSING)
BORE_CHANGE = Formula("bore_closure", "Bore change, tightest fit", "Delta_d = p * D**2 / (2 * E_b * t)", "mm", PRESSING)
SHRINK = Formula(
    "cooling_shrink",
    "Shrink of the OD when cooled",
    "Delta_D = D * alpha * (T_0 - T_1)",
    "mm",
    COOLING,
    group="fitting",
)
GROOVE_WIDTH = Formula(
    "groove_width", "Groove width", "b = 2 * sqrt(R**2 - max(R - H, 0)**2)", "mm", GROOVING, "derived"
)

WEAR_RATE = Formula("wear_rate", "Wear rate", "w = 1000 * K * PV", "µm/h", LIFE)
LIFE_HOURS = Formula("life", "Life", "T = 1000 * W / w", "h", LIFE)
