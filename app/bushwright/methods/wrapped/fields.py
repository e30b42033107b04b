"""What the user reads from the makers' graphs of life."""

from bushwright.job.field import Field, When, choice

_MOVING = {"motion": ("rotation", "oscillation", "linear")}


def _factor(name: str, label: str, help: str, when: When = _MOVING) -> Field:
    return Field(name, label, "number", f"From the maker's graph: {help}", 0.001, 10, when=when)


LOAD = _factor("load_factor", "Load factor", "c1 or fp, at the higher pressure of bore and flange.")
SPEED = _factor("speed_factor", "Speed factor", "c2 or fv, at the higher speed of bore and flange.")
PV = _factor("pv_factor", "PV factor", "fpv, at the higher PV of bore and flange.")
TEMPERATURE = _factor("temperature_factor", "Temperature factor", "c3 or fϑ.")
ROUGHNESS = _factor("roughness_factor", "Roughness factor", "c4 or fR.")
STROKE = _factor("stroke_factor", "Stroke factor", "fL.", {"motion": ("linear",)})
DIRECTION = choice(
    "load_direction",
    "The load on the bush",
    {"fixed": "Stays on one spot", "rotating": "Travels round it"},
    "It travels round a bush that turns on a fixed pin.",
    when={"motion": ("rotation",)},
    wide=True,
)

OF_SKF = (DIRECTION, LOAD, SPEED, TEMPERATURE, ROUGHNESS)
OF_SCHAEFFLER = (DIRECTION, LOAD, SPEED, PV, TEMPERATURE, ROUGHNESS, STROKE)
