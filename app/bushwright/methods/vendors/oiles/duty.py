"""Pressure, speed, PV and temperature against the limits that we have, and wear life."""

from dataclasses import replace

from bushwright.job.model import Job
from bushwright.legacy.common.limits import check_duty, check_temperature
from bushwright.legacy.common.thrust import check_thrust
from bushwright.legacy.physics.duty import Duty
from bushwright.legacy.worksheet import Worksheet, measured
from bushwright.methods.vendors.oiles import formulas
from bushwright.methods.vendors.oiles.data import DUTY, LIFE, MOTION, PRODUCT_PAGE, WEAR_BY_LUBRICATION
from bushwright.methods.vendors.oiles.grades import DutyLimits, Grade
from bushwright.quantities.limits import Limits, below
from bushwright.sheet.base import Figure
from bushwright.sheet.document import Status

_WEAR_ROW = {"dry": "dry", "initial_grease": "dry", "regular_grease": "periodic", "oil": "oil"}
# Under this PV, in MPa·m/s, a life would be a meaningless number of years.
_NO_WEAR = 1e-12


def work_out_duty(grade: Grade, job: Job, ws: Worksheet, bore: float | None) -> Duty:
    if job.shape != "spherical":
        duty = formulas.DUTY_FORMULAS.work_out(job, ws, bore)
    elif job.length is None:
        speed_only = formulas.SPHERICAL_DUTY.work_out(replace(job, load=None), ws, bore, length=1.0)
        duty = speed_only._replace(load_needs=("length",) if job.load is not None else ("load", "length"))
    else:
        duty = formulas.SPHERICAL_DUTY.work_out(job, ws, bore)

    limits = grade.limits_for(job)
    check_duty(ws, "pressure", duty, limits.pressure)
    check_duty(ws, "velocity", duty, limits.velocity)
    check_duty(ws, "pv", duty, limits.pv)
    check_temperature(job, ws, limits.hottest, limits.coldest)
    check_thrust(job, ws, duty, limits.pressure, limits.pv)
    _check_flange_speed(job, ws, duty, limits.velocity, bore)
    _qualify_limits(grade, job, ws, duty, limits)
    return duty


def _qualify_limits(grade: Grade, job: Job, ws: Worksheet, duty: Duty, limits: DutyLimits) -> None:
    if job.shape == "washer" and job.motion == "linear":
        ws.uncovered("The catalogue treats washers in rotation and oscillation only.", DUTY, "Treat it as a plate.")
    if job.axial_load and job.shape in ("plate", "spherical"):
        ws.note("The axial load is not checked: the catalogue has no rule for it on this shape.", DUTY, "attention")
    if duty.velocity and not (job.cylindrical and job.motion == "rotation"):
        text = (
            "Oiles' PV limits are for a bush on a turning shaft. We lack its factors for other cases: leave a margin."
        )
        ws.note(text, MOTION)
    if limits == grade.limits and job.lubrication != "dry":
        text = "We have only the dry limits, and use them here. Give the catalogue's lubricated ones to replace them."
        ws.note(text, PRODUCT_PAGE, provenance="derived")
    if grade.limits and job.lubrication == "dry" and (job.p_limit or job.v_limit or job.pv_limit):
        ws.note(f"Dry, Oiles {grade.name} is checked against its published limits, not those you gave.", PRODUCT_PAGE)
    if limits == grade.limits and all(ws.checks[key].status == "pass" for key in ("pressure", "velocity", "pv")):
        ws.least_lubrication = "dry"


def _check_flange_speed(job: Job, ws: Worksheet, duty: Duty, limit: Figure | None, bore: float | None) -> None:
    """As on a washer, speed counts at the rim."""
    if job.axial_load and job.flange_diameter and bore and duty.velocity and job.motion != "linear":
        speed = ws.step(formulas.FLANGE_SPEED, V=duty.velocity, D=job.flange_diameter, d=bore)
        if limit:
            ws.at_most("flange_velocity", "Flange speed", speed, limit, "Run slower, or use a smaller flange.")


def work_out_life(job: Job, ws: Worksheet, duty: Duty) -> None:
    if duty.velocity == 0 or (duty.pv is not None and duty.pv < _NO_WEAR):
        _without_life(job, ws, "pass", "Nothing slides under load, so nothing wears.")
    elif job.wet:
        _without_life(job, ws, "unknown", "The catalogue has no wear rate for water, so it gives no life.")
    elif duty.pv is None:
        _without_life(job, ws, "unknown", "Life needs the load and the motion.", duty.load_needs + duty.speed_needs)
    else:
        _life(job, ws, duty.pv)


def _without_life(job: Job, ws: Worksheet, status: Status, message: str, needs: tuple[str, ...] = ()) -> None:
    if job.required_life is not None:
        ws.check("life", "Life", status, message, LIFE, needs=needs)
    elif not needs:
        ws.note(message, LIFE)


def _life(job: Job, ws: Worksheet, pv: float) -> None:
    row = WEAR_BY_LUBRICATION[_WEAR_ROW[job.lubrication]]
    text = f"The row for {row.lubrication} running, at both ends of its range."
    ws.reason("Wear factor", text, LIFE, "vendor" if row.lubrication == job.lubrication else "derived")
    rate = Limits.between(*(ws.step(formulas.WEAR_RATE, K=factor, PV=pv) for factor in (row.least, row.most)))
    life = Limits.between(*(ws.step(formulas.LIFE_HOURS, W=job.allowed_wear, w=each) for each in (rate.min, rate.max)))
    ws.value("wear_rate", "Wear rate", rate, "µm/h", "life", LIFE)
    ws.value("life", f"Running life to {ws.show(job.allowed_wear)} of wear", life, "h", "life", LIFE)
    if below(job.hours_per_day, 24):
        days = life.scaled(1 / job.hours_per_day)
        ws.value("life_days", f"Life at {job.hours_per_day:g} h a day", days, "days", "life", LIFE, "derived")
    ws.note(
        "Life is a rough guide, alike for every grade. It ignores dirt, finish, clearance and the kind of motion.", LIFE
    )
    if (wanted := job.required_life) is None:
        return
    status: Status = "fail" if below(life.max, wanted) else "caution" if below(life.min, wanted) else "pass"
    relation = {"fail": "falls short of", "caution": "may fall short of", "pass": "meets"}[status]
    message = f"{ws.show.span(life.min, life.max, 'h')} {relation} the {ws.show(wanted, 'h')} that you need."
    check = ws.check(
        "life", "Life", status, message, LIFE, remedy="Lubricate it better, lengthen it, or allow more wear."
    )
    measured(check, life.min, wanted, "h", life.min - wanted).utilisation = wanted / life.min
