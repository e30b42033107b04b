"""Stock, spindle speed, press force and freezing."""

from bushwright.job.model import Job
from bushwright.legacy.physics import lame
from bushwright.legacy.physics.bush import Bush
from bushwright.legacy.worksheet import Worksheet, measured
from bushwright.quantities.limits import Limits
from bushwright.sheet.base import Figure, Provenance
from bushwright.sheet.formula import Formula

SPINDLE_SPEED = Formula(
    "spindle", "Spindle speed", "N = 1000 * v / (pi * D)", "rpm", "Cutting speed over girth", "derived"
)
LAME_PRESS_FORCE = Formula(
    "press_force_lame", "Press force by Lamé", "F = mu * p * pi * H * L", "N", lame.SOURCE, "derived", "fitting"
)
PRESS_SIZE = Formula(
    "press_size", "Press size, at least", "F_press = 2 * F", "N", "Our margin for friction", "derived", "fitting"
)


def order_stock(
    ws: Worksheet, bush: Bush, on_diameter: float, on_length: float, source: str, provenance: Provenance
) -> None:
    """The least tube that cleans up, flanges included. With no room for a bore, it is solid bar."""
    part = ws.part
    flanges = 0.0 if part.length_includes_flange else part.flanges * (part.flange_thickness or 0.0)
    outside = max(bush.od.max, part.flange_diameter or 0.0) + on_diameter
    order_blank(ws, outside, bush.id.min - on_diameter, bush.length.max + flanges + on_length, source, provenance)


def order_blank(
    ws: Worksheet, outside: float, inside: float, length: float | None, source: str, provenance: Provenance
) -> None:
    """Stock for any turned part. The sizes include their allowances."""
    ws.value("stock_od", "Stock OD, at least", outside, "mm", "machining", source, provenance)
    if inside > 0:
        ws.value("stock_id", "Stock bore, at most", inside, "mm", "machining", source, provenance)
    if length is not None:
        ws.value("stock_length", "Stock length, at least", length, "mm", "machining", source, provenance)


def spindle_speeds(ws: Worksheet, key: str, label: str, cutting_speed: Limits, diameter: float, source: str) -> None:
    """`cutting_speed` is in m/min."""
    slowest = SPINDLE_SPEED.evaluate(v=cutting_speed.min, D=diameter)
    fastest = ws.step(SPINDLE_SPEED, v=cutting_speed.max, D=diameter)
    ws.value(key, label, Limits.between(slowest, fastest), "rpm", "machining", source, "derived")


def lame_press_force(job: Job, ws: Worksheet, bush: Bush, friction: Figure) -> float | None:
    """For the largest bush in the smallest housing. None if the modulus is unknown."""
    if (modulus := bush.properties.modulus) is None:
        return None
    housing, bore = lame.Housing.of(job, bush.housing.max), bush.housing.min
    contact = lame.press_fit(bush.od.max, bush.id.value, bore, modulus.value, bush.properties.poisson.value, *housing)
    return ws.step(LAME_PRESS_FORCE, mu=ws.cite(friction), p=contact.pressure, H=bore, L=bush.length.value)


def freezing_room(ws: Worksheet, key: str, coolant: str, cold_od: Limits, bush: Bush, source: str) -> float:
    """Records how much smaller the largest cold bush is than the smallest housing."""
    room = bush.housing.min - cold_od.max
    ws.value(key, f"Least diametral room after {coolant}", room, "mm", "fitting", source, "derived")
    return room


def check_freezing(job: Job, ws: Worksheet, room: float, coolant: str, source: str, remedy: str) -> None:
    """Only a job that is to be frozen in gets the check."""
    if job.fitting != "freeze":
        return
    message = (
        f"After {coolant} the bush is {ws.show(abs(room))} {'clear of' if room > 0 else 'larger than'} the housing."
    )
    check = ws.check("freeze_fit", "Freeze fit", "pass" if room > 0 else "caution", message, source, "derived", remedy)
    measured(check, room, 0.0, "mm", room)
