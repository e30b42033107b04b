"""The figures of the manual's design rules. The material's own are in materials/data/thorplas.toml."""

from bushwright.sheet.base import Figure


def manual(section: str) -> str:
    return f"ThorPlas manual, §{section}"


DESIGN_TEMP = Figure("Design temperature", 21.0, "°C", manual("4e"))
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
