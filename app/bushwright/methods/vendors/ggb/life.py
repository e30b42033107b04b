"""Steps 7 and 8: wear rate and life, when dry."""

from typing import NamedTuple

from bushwright.job.model import Job, given
from bushwright.legacy.worksheet import Worksheet, measured
from bushwright.methods.vendors.ggb import formulas
from bushwright.methods.vendors.ggb.data import LIFE, SHAFT_BY_KEY, SHAFTS, handbook
from bushwright.methods.vendors.ggb.duty import Surface
from bushwright.methods.vendors.ggb.fields import FINISH, SPEED, WEAR
from bushwright.methods.vendors.ggb.grades import Grade
from bushwright.methods.vendors.ggb.heat import ask_for, lubricant, reading, turns
from bushwright.quantities.limits import below

# In MPa·m/s. Below this nothing wears, and a life would overflow.
_NO_RUBBING = 1e-30


class _Obstacle(NamedTuple):
    message: str
    needs: tuple[str, ...] = ()


def work_out_life(grade: Grade, job: Job, ws: Worksheet, surface: Surface) -> None:
    duty = surface.duty
    if duty.velocity == 0 or (duty.pv is not None and duty.pv < _NO_RUBBING):
        if job.required_life:
            ws.check("life", "Life", "pass", "Nothing rubs under load, so nothing wears.", LIFE, "derived")
        return
    if obstacle := _obstacle(job, surface):
        if job.required_life:
            ws.check("life", "Life", "unknown", obstacle.message, LIFE, needs=obstacle.needs)
        elif duty.pv:
            ws.note(obstacle.message, LIFE)
        return
    shaft = SHAFT_BY_KEY[job.shaft_material]
    mating = given(shaft.mating_factor)
    ws.reason("Mating factor a_M", f"{mating:g}, for {shaft.name}", SHAFTS.source)
    factors = {"a_W": reading(job, ws, WEAR), "a_U": reading(job, ws, SPEED), "a_S": given(job.number(FINISH))}
    rate = ws.step(formulas.WEAR_RATE, PV=given(duty.pv), K_W=grade.row.wear_constant, a_M=mating, **factors)
    life = ws.step(formulas.WEAR_LIFE, s_a=job.allowed_wear, w=rate)
    if below(job.hours_per_day, 24):
        ws.step(formulas.LIFE_IN_DAYS, L_H=life, h=job.hours_per_day)
    ws.note("The life is an estimate. GGB advises testing a prototype.", handbook("§1 and §6"))
    if surface.thickness and not below(job.allowed_wear, surface.thickness):
        message = f"{ws.show(job.allowed_wear)} of wear would go through a wall of {ws.show(surface.thickness)}."
        ws.check("allowed_wear", "Allowed wear", "fail", message, handbook("§3"), remedy="Allow less wear.")
    if job.required_life:
        _check_life(ws, life, job.required_life)
    if surface.is_bore and job.shape == "flanged" and job.axial_load:
        _warn_of_flange(job, ws)


def _obstacle(job: Job, surface: Surface) -> _Obstacle | None:
    duty, shaft = surface.duty, SHAFT_BY_KEY.get(job.shaft_material)
    if lubricant(job):
        return _Obstacle("GGB's method gives a life only for dry running.")
    if shaft is None or shaft.mating_factor is None:
        return _Obstacle("GGB's method gives a life only against iron, carbon steel, alloy steel or stainless steel.")
    if duty.pv is None:
        return _Obstacle("A life needs the load and the motion.", duty.load_needs + duty.speed_needs)
    if not turns(job, surface):
        return _Obstacle("GGB's method gives a life only for rotation and oscillation.")
    if unread := [field for field in (SPEED, FINISH, WEAR) if job.number(field) is None]:
        message = f"For a life, give these from the handbook's graphs: {ask_for(unread)}."
        return _Obstacle(message, tuple(field.name for field in unread))
    return None


def _check_life(ws: Worksheet, life: float, required: float) -> None:
    short = below(life, required)
    message = f"{ws.show(life, 'h')} {'is short of' if short else 'meets'} the {ws.show(required, 'h')} required."
    remedy = "Use a longer or larger bearing, or a grade that wears less."
    check = ws.check("life", "Life", "fail" if short else "pass", message, LIFE, remedy=remedy)
    check.utilisation = required / life
    measured(check, life, required, "h", life - required)


def _warn_of_flange(job: Job, ws: Worksheet) -> None:
    """The graphs are read at one pressure, speed and diameter, so one set of readings serves one surface."""
    message = "The heat and life shown are the bore's; the flange needs its own readings."
    remedy = "Work it as a second job, with only the axial load."
    if job.required_life:
        ws.check("flange_life", "Life of the flange", "caution", message, LIFE, "derived", remedy)
    else:
        ws.note(f"{message} {remedy}", LIFE, provenance="derived")
