"""The brief's figures, and the three grades."""

from typing import NamedTuple

from bushwright.legacy.physics.bush import Properties
from bushwright.physics.solids import NO_SWELL, POISSON_OF_METALS
from bushwright.quantities.display import MM_PER_INCH, MPA_PER_PSI, MS_PER_FPM
from bushwright.sheet.base import Figure

LOADS = "ToughMet brief, Continuous maximum load"
MATING = "ToughMet brief, Mating materials and surfaces"
FIT = "ToughMet brief, Planning interference fit"
SHRINKAGE = "ToughMet brief, Bushing bore shrinkage"
CLEARANCE = "ToughMet brief, Clearance"
GROOVES = "ToughMet brief, Lubrication grooves"
MACHINING = "ToughMet brief, Machining recommendations"
LUBRICANTS = "ToughMet brief, Bushing operating lubricants"
WEAR_IN = "ToughMet brief, Wear-in"
SCOPE = "ToughMet brief, Part 1"
STOCK = "ToughMet brief, Appendix A"
CUTTING = "ToughMet brief, Appendix B"
WORKSHEET = "ToughMet brief, Appendix C"
TABLE_1 = f"{WORKSHEET}, Table 1"
EXISTING = f"{WORKSHEET}, reworked for existing parts"


class Grade(NamedTuple):
    """`temper` is the one that the cutting speeds are for, and `tapping` is in m/min."""

    name: str
    form: str
    temper: int
    tapping: float
    takes_anothers_limits: bool = False


GRADES = {
    "toughmet-2-cx": Grade("2 CX", "CX", 90, 4.5, takes_anothers_limits=True),
    "toughmet-3-cx": Grade("3 CX", "CX", 110, 3.0),
    "toughmet-3-at": Grade("3 AT", "AT", 110, 3.0),
}

_KSI = 1000 * MPA_PER_PSI
_MICROINCH = MM_PER_INCH / 1000

STATIC_LIMIT = Figure("static limit", 110 * _KSI, "MPa", LOADS)
GALLING_LIMIT = Figure("highest galling threshold", 100 * _KSI, "MPa", LOADS)
GALLING_ONSET = Figure("lowest galling threshold", 70 * _KSI, "MPa", LOADS)
TESTED_PV = Figure("tested PV", 375_000 * MPA_PER_PSI * MS_PER_FPM, "MPa·m/s", LOADS)

LEAST_HARDNESS = Figure("least shaft hardness", 40, "HRC", MATING)
BEST_HARDNESS = Figure("advised shaft hardness", 60, "HRC", MATING)
BEST_SHAFT_FINISH = Figure("best shaft roughness", 10 * _MICROINCH, "µm", MATING)
ROUGHEST_SHAFT = Figure("shaft roughness allowed for slow, heavy joints", 32 * _MICROINCH, "µm", MATING)
BEST_BORE_FINISH = Figure("best bore roughness", 16 * _MICROINCH, "µm", MATING)
ROUGHEST_BORE = Figure("bore roughness allowed for slow, heavy joints", 64 * _MICROINCH, "µm", MATING)
HOUSING_FINISH = Figure("housing roughness for pressing", 32 * _MICROINCH, "µm", FIT)

LEAST_INTERFERENCE = Figure("least interference", 0.04, "%", FIT)
MOST_INTERFERENCE = Figure("greatest interference", 0.4, "%", FIT)
MOST_IN_CAST_IRON = Figure("greatest interference in cast iron", 0.28, "%", FIT)
DRY_ICE_SHRINK = Figure("Shrink in dry ice and alcohol", 0.09, "%", FIT)
NITROGEN_SHRINK = Figure("Shrink in liquid nitrogen", 0.3, "%", FIT)
FREEZER = Figure("Freezer for a shrink fit", -40, "°C", FIT)
FRICTION = Figure("Friction in pressing", 0.1, "", FIT)

GRINDING_SPEED = (1700.0, 2000.0)
SAWING_SPEED = 25.0

MODULUS = Figure("Modulus of elasticity", 143_000, "MPa", f"{FIT}: from the press-force constant", "derived")
EXPANSION = Figure("Thermal expansion", 9.6e-6 * 1.8, "1/K", FIT)
STRENGTH = Figure("compressive strength", 110 * _KSI, "MPa", LOADS)
PROPERTIES = Properties(
    modulus=MODULUS, poisson=POISSON_OF_METALS, expansions=(EXPANSION,), swell=NO_SWELL, yield_strength=STRENGTH
)

FIGURES = tuple(each for each in dict(globals()).values() if isinstance(each, Figure))
