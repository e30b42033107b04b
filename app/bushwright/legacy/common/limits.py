"""Checks of duty and temperature against whichever limits a vendor gives."""

from typing import Literal

from bushwright.job.model import Job
from bushwright.legacy.physics.duty import Duty
from bushwright.legacy.worksheet import Worksheet, measured
from bushwright.quantities.limits import above, below
from bushwright.sheet.base import Figure
from bushwright.sheet.document import Check, Status

# Key -> label, unit, the field for a missing limit, and the remedy.
_DUTY = {
    "pressure": ("Pressure", "MPa", "p_limit", "Lengthen the bearing, or share the load among more."),
    "velocity": ("Sliding speed", "m/s", "v_limit", "Run slower, or use a smaller shaft."),
    "pv": ("PV", "MPa·m/s", "pv_limit", "Lengthen the bearing, run slower, or lubricate it better."),
}
_ASK = {
    "load": "the load",
    "length": "the length",
    "motion": "the motion",
    "rpm": "the shaft speed",
    "swing": "the swing",
    "stroke": "the stroke",
    "cycles_per_minute": "the cycles a minute",
}


def check_duty(
    ws: Worksheet,
    key: Literal["pressure", "velocity", "pv"],
    duty: Duty,
    limit: Figure | None,
    caution_above: Figure | None = None,
    beyond: Status = "fail",
) -> Check:
    """A limit's label reads within a sentence: "dynamic limit". With no limit, the check asks for the user's."""
    label, unit, limit_field, remedy = _DUTY[key]
    value: float | None = getattr(duty, key)
    if key != "pressure" and duty.velocity == 0:
        value = 0.0
        if limit is None:
            return ws.check(key, label, "pass", "Nothing slides.", "A static load", "derived")
    if value is None:
        needs = (duty.load_needs if key != "velocity" else ()) + (duty.speed_needs if key != "pressure" else ())
        message = f"Not checked: give {' and '.join(_ASK[name] for name in needs)}."
        if limit is None:
            return ws.check(key, label, "unknown", message, "", needs=(*needs, limit_field))
        check = ws.check(key, label, "unknown", message, limit.source, limit.provenance, needs=needs)
        check.limit, check.unit = limit.value, unit
        return check
    if limit is None:
        message = f"{ws.show(value, unit)} is not checked: give the limit from the material's data sheet."
        check = ws.check(key, label, "unknown", message, "", needs=(limit_field,))
        check.value, check.unit = value, unit
        return check
    return ws.at_most(key, label, value, limit, remedy, caution_above, beyond)


def check_temperature(
    job: Job,
    ws: Worksheet,
    highest: Figure | None,
    lowest: Figure | None = None,
    caution_above: Figure | None = None,
    caution_below: Figure | None = None,
    hottest: float | None = None,
) -> Check:
    """`hottest` stands in for the job's highest temperature, where the method works out a surface temperature."""
    hot, cold = job.temp_max if hottest is None else hottest, job.temp_min
    tests: tuple[tuple[Figure | None, Status, bool], ...] = (
        (highest, "fail", True),
        (lowest, "fail", False),
        (caution_above if highest else None, "caution", True),
        (caution_below if highest else None, "caution", False),
    )
    for limit, status, is_upper in tests:
        if limit and (above(hot, limit.value) if is_upper else below(cold, limit.value)):
            return _temperature(ws, status, hot if is_upper else cold, "above" if is_upper else "below", limit)
    if highest is None:
        message = "Not checked: give the highest service temperature from the material's data sheet."
        return ws.check("temperature", "Temperature", "unknown", message, "", needs=("temp_limit_max",))
    return _temperature(ws, "pass", hot, "within", caution_above or highest)


def _temperature(ws: Worksheet, status: Status, value: float, relation: str, limit: Figure) -> Check:
    message = f"{ws.show(value, '°C')} is {relation} the {limit.label} of {ws.show(limit.value, '°C')}."
    remedy = "Choose a material rated for this temperature."
    check = ws.check("temperature", "Temperature", status, message, limit.source, limit.provenance, remedy)
    return measured(
        check, value, limit.value, "°C", value - limit.value if relation == "below" else limit.value - value
    )
