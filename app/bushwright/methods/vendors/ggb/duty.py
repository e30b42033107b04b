"""Load, speed and PV on the surface that bears: a bore, a flange, a washer or a plate."""

from dataclasses import replace
from typing import NamedTuple

from bushwright.job.model import Job, given
from bushwright.legacy.common.limits import check_duty
from bushwright.legacy.physics.duty import Duty
from bushwright.legacy.worksheet import Worksheet
from bushwright.methods.vendors.ggb import formulas
from bushwright.methods.vendors.ggb.catalogue import PartRow
from bushwright.methods.vendors.ggb.data import LIFE, PROPERTIES
from bushwright.methods.vendors.ggb.grades import Grade

_DUTY_KEYS = ("pressure", "velocity", "pv")


class Surface(NamedTuple):
    """The handbook's D_i, B and s, and the duty on them. A plate has no diameter."""

    duty: Duty
    diameter: float | None
    width: float
    thickness: float | None
    is_bore: bool = False


def check_load_and_speed(grade: Grade, job: Job, ws: Worksheet, part: PartRow | None) -> Surface:
    """Returns the surface whose heat and wear are worked out."""
    if job.shape == "washer":
        surface = _thrust_face(job, ws)
    elif job.shape == "plate":
        surface = Surface(formulas.DUTY.work_out(job, ws), None, given(job.width), job.thickness)
    elif (flange := _flange_as_washer(job, ws, part)) and not job.load:
        ws.note("No radial load is given, so the duty on this sheet is the flange's.", LIFE)
        surface = _thrust_face(flange, ws)
    else:
        surface = _bore(job, ws, part)
        if flange:
            _check_flange_too(grade, flange, ws)
    _check(grade, job, ws, surface.duty)
    duty_checks = (check for key, check in ws.checks.items() if key.removeprefix("flange_") in _DUTY_KEYS)
    if all(check.status == "pass" for check in duty_checks):
        ws.least_lubrication = "dry"
    if surface.duty.pv:
        ws.note("GGB gives only a static pressure limit. In motion, PV and wear set the load.", PROPERTIES)
    return surface


def _bore(job: Job, ws: Worksheet, part: PartRow | None) -> Surface:
    if part:
        diameter, width, wall = part.id, part.length, (part.od - part.id) / 2
    else:
        shaft, housing, width = job.seat
        diameter, wall = shaft.max, (housing.min - shaft.max) / 2
    return Surface(formulas.DUTY.work_out(job, ws, diameter, width), diameter, width, wall, is_bore=True)


def _thrust_face(washer: Job, ws: Worksheet) -> Surface:
    sizes = {"D": given(washer.washer_od), "d": given(washer.washer_id)}
    diameter, width = ws.step(formulas.FACE_DIAMETER, **sizes), ws.step(formulas.FACE_WIDTH, **sizes)
    return Surface(formulas.DUTY.work_out(washer, ws), diameter, width, washer.thickness)


def _flange_as_washer(job: Job, ws: Worksheet, part: PartRow | None) -> Job | None:
    """The handbook treats a flange under thrust as a washer from the bore to its rim."""
    if not job.axial_load:
        return None
    if job.shape == "bush":
        ws.note("A plain bush takes no axial load. Carry it on a flange or a washer.", LIFE, provenance="derived")
        return None
    bore, rim = part.id if part else job.seat.shaft.max, ws.part.flange_diameter
    if rim is None or rim <= bore:
        message = "Not checked: give the flange's diameter."
        ws.check("flange_pressure", "Flange pressure", "unknown", message, LIFE, needs=("flange_diameter",))
        return None
    # Where the shaft slides along the bore, nothing slides on the flange.
    motion = "static" if job.motion == "linear" and job.load else job.motion
    return replace(
        job, shape="washer", washer_id=bore, washer_od=rim, thickness=ws.part.flange_thickness, motion=motion
    )


def _check_flange_too(grade: Grade, flange: Job, ws: Worksheet) -> None:
    """Worked on a pad of its own, so that its figures stand beside the bore's."""
    pad = Worksheet(ws.show, ws.part)
    _check(grade, flange, pad, _thrust_face(flange, pad).duty)
    ws.steps += [replace(step, label=f"Flange: {step.label}") for step in pad.steps]
    for key, value in pad.values.items():
        ws.values[f"flange_{key}"] = replace(value, label=f"{value.label} on the flange")
    for key, check in pad.checks.items():
        remedy = check.remedy and "Lessen the thrust or the speed, or carry the thrust on a larger washer."
        ws.checks[f"flange_{key}"] = replace(
            check, key=f"flange_{key}", label=f"{check.label} on the flange", remedy=remedy
        )


def _check(grade: Grade, job: Job, ws: Worksheet, duty: Duty) -> None:
    check_duty(ws, "pressure", duty, grade.pressure)
    check_duty(ws, "velocity", duty, grade.sliding if job.motion == "linear" else grade.rotating)
    if (pv := check_duty(ws, "pv", duty, grade.pv)).remedy:
        # The handbook has no higher limit for a lubricated bearing.
        pv.remedy = "Use a longer bearing, run slower, or choose a grade with a higher limit."
