"""Limits and properties. The two grades share all of them."""

from bushwright.legacy.physics.bush import Properties
from bushwright.methods.vendors.vesconite import sources
from bushwright.sheet.base import Figure

PRESSURE_LIMIT = Figure("design limit", 30, "MPa", sources.DUTY)
SPEED_LIMIT = Figure("speed limit", 300 / 60, "m/s", sources.DUTY)

DRY_USUAL = Figure("usual dry limit", 100, "°C", sources.DUTY)
DRY_HIGHEST = Figure("utmost dry limit", 120, "°C", sources.DUTY)
WET_USUAL = Figure("usual wet limit", 60, "°C", sources.DUTY)
WET_HIGHEST = Figure("utmost wet limit", 70, "°C", sources.DUTY)

COLD_FIT_BELOW = Figure("temperature below which the press fit grows", 0, "°C", sources.SIZES)
EXTRA_CLEARANCE_ABOVE = Figure("temperature above which the clearance grows", 50, "°C", sources.SIZES)
PRESS_FIT_UP_TO = Figure("highest temperature for a press fit", 70, "°C", sources.SIZES)
MARINE_MILD_ABOVE = Figure("temperature above which the lighter marine fit serves", -5, "°C", sources.MARINE)
MARINE_COLD_BELOW = Figure("temperature below which the heavier marine fit serves", -10, "°C", sources.MARINE)
RATED_AT = Figure("temperature of the chemical ratings", 25, "°C", sources.CHEMICALS)

THINNEST_WALL = Figure("thinnest practical wall", 5, "%", sources.SIZES)
THICKEST_WALL = Figure("thickest practical wall", 20, "%", sources.SIZES)
SPLIT_WALL = Figure("usual wall of a bush with one split", 3, "%", sources.TYPES)
ABSURD_WALL = Figure("thickest wall that the closure formula can serve", 100, "%", sources.SIZES, "derived")

IDEAL_HARDNESS = Figure("ideal hardness", 50, "HRC", sources.SHAFTS)
IDEAL_ROUGHNESS = Figure("ideal roughness", 0.5, "µm", sources.SHAFTS)
ROUGHEST = Figure("roughness limit", 2.5, "µm", sources.SHAFTS)
ROUGHEST_IN_MICROINCHES = 100

USUAL_GROOVE_DEPTH = Figure("usual least groove depth", 2, "mm", sources.GROOVING)
FASTEST_CUT = Figure("highest cutting speed", 300, "m/min", sources.MACHINING)
DEEPEST_CUT = Figure("deepest cut", 2, "mm", sources.MACHINING)
STOCK_ON_LENGTH = Figure("stock allowance on length", 25, "mm", sources.MACHINING)
STOCK_ON_DIAMETER = Figure("stock allowance on diameter", 3, "mm", sources.MACHINING, "derived")
STOCK_LENGTH = Figure("length of stock tube, rod and plate", 1000, "mm", sources.STOCK)
SMALLEST_TUBE = Figure("smallest shaft for stock tube", 6, "mm", sources.STOCK)
LARGEST_TUBE = Figure("largest shaft for stock tube", 650, "mm", sources.STOCK)
SMALLEST_ROD = Figure("smallest stock rod", 8, "mm", sources.STOCK)
LARGEST_ROD = Figure("largest stock rod", 135, "mm", sources.STOCK)
WIDEST_PLATE = Figure("widest stock plate", 600, "mm", sources.STOCK)
THICKEST_PLATE = Figure("thickest stock plate", 50, "mm", sources.STOCK)

MODULUS = Figure("Modulus of elasticity", 2200, "MPa", sources.PROPERTIES)
POISSON = Figure("Poisson's ratio", 0.4, "", f"{sources.PROPERTIES}: the middle of 0.37–0.44", "derived")
EXPANSION = Figure("Thermal expansion", 6e-5, "1/K", sources.PROPERTIES)
SWELL = Figure("Swell in water", 0.0007, "", sources.PROPERTIES)
YIELD_STRENGTH = Figure("compressive yield strength", 89, "MPa", sources.PROPERTIES)

FIGURES = tuple(each for each in tuple(globals().values()) if isinstance(each, Figure))

PROPERTIES = Properties(
    modulus=MODULUS, poisson=POISSON, expansions=(EXPANSION,), swell=SWELL, yield_strength=YIELD_STRENGTH
)
