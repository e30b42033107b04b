"""Stock, spindle speed, press force and freezing."""

from bushwright.job.model import Job
from bushwright.methods.common.seat import housing_of
from bushwright.methods.stages import Blank, Outline
from bushwright.physics import lame
from bushwright.physics.bush import Bush
from bushwright.quantities.limits import Limits
from bushwright.sheet.base import Figure, Provenance
from bushwright.sheet.formula import Formula
from bushwright.sheet.log import Log

SPINDLE_SPEED = Formula(
    "spindle", "Spindle speed", "N = 1000 * v / (pi * D)", "rpm", "Cutting speed over girth", "derived"
)
LAME_PRESS_FORCE = Formula(
    "press_force_lame", "Press force by Lamé", "F = mu * p * pi * H * L", "N", lame.SOURCE, "derived", "fitting"
)
PRESS_SIZE = Formula(
    "press_size", "Press size, at least", "F_press = 2 * F", "N", "Our margin for friction", "derived", "fitting"
)
# For a method with no figure of its own to set beside Lamé's.
PRESS_FORCE = Formula("press_force", "Press force", LAME_PRESS_FORCE.equation, "N", lame.SOURCE, "derived", "fitting")


def blank_for(outline: Outline, bush: Bush, on_diameter: float, on_length: float) -> Blank:
    """The least tube that cleans up, flanges included."""
    flanges = 0.0 if outline.length_includes_flange else outline.flanges * (outline.flange_thickness or 0.0)
    outside = max(bush.od.max, outline.flange_diameter or 0.0) + on_diameter
    return Blank(outside, bush.id.min - on_diameter, bush.length.max + flanges + on_length)


def record_blank(log: Log, blank: Blank, source: str, provenance: Provenance) -> Blank:
    log.value("stock_od", "Stock OD, at least", blank.outside, "mm", "machining", source, provenance)
    if blank.inside > 0:
        log.value("stock_id", "Stock bore, at most", blank.inside, "mm", "machining", source, provenance)
    if blank.length is not None:
        log.value("stock_length", "Stock length, at least", blank.length, "mm", "machining", source, provenance)
    return blank


def spindle_speeds(log: Log, key: str, label: str, cutting_speed: Limits, diameter: float, source: str) -> Limits:
    """`cutting_speed` is in m/min."""
    slowest = SPINDLE_SPEED.evaluate(v=cutting_speed.min, D=diameter)
    speeds = Limits.between(slowest, log.step(SPINDLE_SPEED, v=cutting_speed.max, D=diameter))
    log.value(key, label, speeds, "rpm", "machining", source, "derived")
    return speeds


def lame_press_force(
    job: Job, bush: Bush, friction: Figure, log: Log, formula: Formula = LAME_PRESS_FORCE
) -> float | None:
    """For the largest bush in the smallest housing. None if the modulus is unknown."""
    if (modulus := bush.properties.modulus) is None:
        return None
    housing, bore = housing_of(job, bush.housing.max), bush.housing.min
    elastic = (modulus.value, bush.properties.poisson.value)
    contact = lame.press_fit(bush.od.max, bush.id.value, bore, *elastic, *housing, bush.properties.flow_stress)
    return log.step(formula, mu=log.cite(friction), p=contact.pressure, H=bore, L=bush.length.value)


def freezing_room(log: Log, key: str, coolant: str, cold_od: Limits, bush: Bush, source: str) -> float:
    """Records how much smaller the largest cold bush is than the smallest housing."""
    room = bush.housing.min - cold_od.max
    log.value(key, f"Least diametral room after {coolant}", room, "mm", "fitting", source, "derived")
    return room
