"""The manual's limits and properties. A limit's label reads within a sentence."""

from bushwright.job.model import Lubrication
from bushwright.legacy.physics.bush import Properties
from bushwright.physics.solids import POISSON_OF_PLASTICS
from bushwright.sheet.base import Figure


def manual(section: str) -> str:
    return f"ThorPlas manual, §{section}"


DESIGN_TEMP = Figure("Design temperature", 21.0, "°C", manual("4e"))
MODULUS = Figure("Compressive modulus", 2410.0, "MPa", manual("2g, Figure 1"))
EXPANSION = Figure("Thermal expansion", 4.6e-5, "1/K", manual("2f"))
SWELL = Figure("Swell in water, oil or grease", 0.0015, "", manual("2e"))
YIELD_STRENGTH = Figure("compressive yield strength", 92.0, "MPa", manual("2i, Figure 3"))
PROPERTIES = Properties(
    modulus=MODULUS, poisson=POISSON_OF_PLASTICS, expansions=(EXPANSION,), swell=SWELL, yield_strength=YIELD_STRENGTH
)
DRY_FRICTION = Figure("Dry friction coefficient", 0.10, "", manual("2c"))
MOST_WET_FRICTION = Figure("Highest friction coefficient in water", 0.17, "", manual("2c"))

DYNAMIC_PRESSURE = Figure("dynamic limit", 31.0, "MPa", manual("2b"))
STATIC_PRESSURE = Figure("static limit", 45.0, "MPa", manual("2b"))

# Figure 5 is printed in MPa·m/min.
PV_DRY = Figure("dry limit", 7.35 / 60, "MPa·m/s", manual("3d, Figure 5"))
PV_BATH = Figure("water-bath limit", 24 / 60, "MPa·m/s", PV_DRY.source)
PV_FLOW = Figure("flowing-water limit", 147.14 / 60, "MPa·m/s", PV_DRY.source)
PV_LIMITS: dict[Lubrication, Figure] = {
    "dry": PV_DRY,
    "initial_grease": PV_DRY._replace(provenance="derived"),
    "regular_grease": PV_DRY._replace(provenance="derived"),
    "oil": PV_BATH._replace(provenance="derived"),
    "water_bath": PV_BATH,
    "water_flow": PV_FLOW,
}

HOTTEST_DRY = Figure("limit in air", 110.0, "°C", manual("2f"))
HOTTEST_WET = Figure("limit in water or oil", 80.0, "°C", manual("2a"))
PINS_ABOVE = Figure("limit for interference alone", 70.0, "°C", manual("4l"))
COLDEST_FIT = Figure("standard interference's limit", -20.0, "°C", manual("4b"))
ABSORPTION_KNOWN_TO = Figure("Warmest water in the worked examples", 35.0, "°C", manual("4f, Figure 11"), "derived")

BORE_CLOSURE_FACTOR = Figure("Bore closure factor", 1.1, "", manual("4c"))
OSCILLATING_CLEARANCE = Figure("Running clearance in oscillation, of the shaft", 0.10, "%", manual("4d"))
ROTATING_CLEARANCE = Figure("Running clearance in rotation, of the shaft", 0.15, "%", manual("4d"))
SHORTEST = Figure("Least L/D", 1.0, "", manual("3i"))
LONGEST = Figure("Greatest L/D", 2.0, "", manual("3i"))
LONGEST_PRESSED = Figure("L/D below which pressing is easy", 1.5, "", manual("6b"))
THINNEST_WALL = Figure("Least wall, of the shaft", 5.0, "%", manual("3f, Figure 8"), "derived")
THINNEST_UNDER_GROOVES = Figure("Least wall under a groove, of the shaft", 2.5, "%", manual("3e and §3f"), "derived")

WASHER_DIAMETER_TOLERANCE = Figure(
    "Washer tolerance: minus on the OD, plus on the ID", 1.0, "mm", manual("4g, Figure 12")
)
WASHER_THICKNESS_TOLERANCE = Figure("Washer thickness tolerance, ±", 0.5, "mm", manual("4g, Figure 12"))

SOFTEST_SHAFT = Figure("least hardness", 20.0, "HRC", manual("3g"))
BEST_SHAFT = Figure("Best shaft hardness", 40.0, "HRC", manual("3g"))
ROUGHEST_SHAFT = Figure("roughness limit", 1.6, "µm", manual("3g"))
ROUGHEST_SLIDING_SHAFT = Figure("roughness limit for axial movement", 0.8, "µm", manual("3g"))
ROUGHEST_IN_MICROINCHES, ROUGHEST_SLIDING_IN_MICROINCHES = 63, 32

SLOWEST_CUT = Figure("Lowest cutting speed", 150.0, "m/min", manual("5a"))
FASTEST_CUT = Figure("Highest cutting speed", 300.0, "m/min", manual("5a"))
SMALL_PART = Figure("Largest OD that needs no chucking ring", 152.0, "mm", manual("5d"))
LARGE_PART = Figure("OD above which the chucking ring is thickest", 250.0, "mm", manual("5d"))
SHORT_GRIP = Figure("Chucking length of a small part", 25.0, "mm", manual("5d"))
LONG_GRIP = Figure("Chucking length of a large part", 40.0, "mm", manual("5a"))
PARTING_ALLOWANCE = Figure("Allowance for parting and facing", 5.0, "mm", manual("5d"), "derived")
GROOVE_EDGE_RADIUS = Figure("Radius on a groove's edges", 7.0, "mm", manual("5b"))
DRY_ICE = Figure("Dry ice", -78.0, "°C", "ThorPlas manual, Symbols and units")

FIGURES = tuple(each for each in tuple(globals().values()) if isinstance(each, Figure))
