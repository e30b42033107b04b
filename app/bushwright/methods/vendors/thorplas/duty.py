"""Pressure, PV, cooling and temperature."""

from bushwright.job.model import Job, Lubrication, given
from bushwright.legacy.common.limits import check_duty, check_temperature
from bushwright.legacy.physics.duty import Duty
from bushwright.legacy.worksheet import Worksheet
from bushwright.methods.vendors.thorplas import data, formulas
from bushwright.methods.vendors.thorplas.data import manual
from bushwright.quantities.limits import Limits, above

_COOLANTS = {"oil": "oil", "water_bath": "a water bath", "water_flow": "flowing water"}


def check_service(job: Job, ws: Worksheet) -> Duty:
    duty = formulas.DUTY.work_out(job, ws)
    _check_pressure(job, ws, duty)
    _check_pv(job, ws, duty)
    _check_temperature(job, ws)
    if job.motion != "static":
        _record_friction(job, ws)
        _advise_cooling(job, ws)
    return duty


def _check_pressure(job: Job, ws: Worksheet, duty: Duty) -> None:
    check = check_duty(ws, "pressure", duty, data.STATIC_PRESSURE if job.motion == "static" else data.DYNAMIC_PRESSURE)
    if job.motion is None and check.status == "fail" and not above(given(duty.pressure), data.STATIC_PRESSURE.value):
        check.remedy += f" If nothing moves, say so: the static limit is {ws.show(data.STATIC_PRESSURE.value, 'MPa')}."
    if job.cylindrical and job.axial_load:
        ws.note(
            "A plain bush carries no axial load: design a thrust washer for it.", manual("3b"), "attention", "derived"
        )


def _check_pv(job: Job, ws: Worksheet, duty: Duty) -> None:
    limit = data.PV_LIMITS[job.lubrication]
    if duty.velocity != 0:
        if limit.provenance == "derived":
            text = f"The manual rates neither grease nor oil, so the {limit.label} is taken."
            ws.reason("PV limit", text, limit.source, "derived")
        if job.motion in ("oscillation", "linear"):
            limit = limit._replace(provenance="derived")
            ws.reason("PV limit", "The limit for full rotation serves this motion too.", limit.source, "derived")
    check = check_duty(ws, "pv", duty, limit)
    if check.value is None:
        return
    ws.least_lubrication = least = _least_lubrication(job, check.value)
    if check.status != "fail":
        return
    if least:
        check.remedy = f"Lengthen the bearing, run slower, or cool it with {_COOLANTS[least]}."
    else:
        check.remedy = "Lengthen the bearing or run slower. Thordon may allow more PV with ample cool water: ask."


def _least_lubrication(job: Job, pv: float) -> Lubrication | None:
    too_hot_for_liquid = above(job.temp_max, data.HOTTEST_WET.value)
    if not above(pv, data.PV_DRY.value):
        return "dry"
    if too_hot_for_liquid or above(pv, data.PV_FLOW.value):
        return None
    if above(pv, data.PV_BATH.value):
        return "water_flow"
    return "water_bath" if job.wet else "oil"


def _check_temperature(job: Job, ws: Worksheet) -> None:
    immersed = job.wet or job.lubrication == "oil"
    highest = data.HOTTEST_WET if immersed else data.HOTTEST_DRY
    check = check_temperature(job, ws, highest, caution_below=data.COLDEST_FIT if job.cylindrical else None)
    if check.status == "fail" and job.wet:
        check.message += " Hot water breaks ThorPlas down (hydrolysis): it softens, then cracks."
    elif check.status == "caution":
        check.remedy = "Ask Thordon how much more interference the cold needs."
    if not immersed and job.lubrication != "dry" and above(job.temp_max, data.HOTTEST_WET.value):
        text = (
            f"The manual has no temperature limit for grease, but stops at {ws.show(data.HOTTEST_WET.value, '°C')} "
            "in oil. Ask Thordon about your grease, or run it dry."
        )
        ws.note(text, data.HOTTEST_WET.source, provenance="derived")


def _record_friction(job: Job, ws: Worksheet) -> None:
    dry = data.DRY_FRICTION
    if job.wet:
        wet = Limits.between(dry.value, data.MOST_WET_FRICTION.value)
        ws.value("friction", "Friction coefficient in water", wet, "", "duty", dry.source)
    else:
        ws.value("friction", dry.label, dry.value, "", "duty", dry.source)


def _advise_cooling(job: Job, ws: Worksheet) -> None:
    if job.lubrication == "water_bath":
        hottest = ws.show(data.HOTTEST_WET.value, "°C")
        ws.note(f"The bath must be large enough that friction never warms it above {hottest}.", manual("3d"))
    elif job.lubrication == "water_flow":
        if job.cylindrical:
            flow = ws.step(formulas.COOLING_FLOW, d=job.seat.shaft.max)
        else:
            flow = ws.step(formulas.WASHER_COOLING_FLOW, d=given(job.washer_id))
        ws.note(f"The PV limit holds only with a steady {ws.show(flow, 'l/min')} or more of cool water.", manual("3d"))
