"""Load, speed and PV on the surface that bears: a bore, a flange, a washer or a plate."""

from typing import NamedTuple

from bushwright.job.model import Job, given
from bushwright.materials.grade import Grade
from bushwright.methods.stages import Duty, Outline
from bushwright.methods.vendors.ggb import formulas
from bushwright.methods.vendors.ggb.catalogue import part_for
from bushwright.methods.vendors.ggb.data import say
from bushwright.sheet.log import NO_LOG, Log


class Face(NamedTuple):
    """The handbook's D_i, B and s of a surface that bears. A plate has no diameter."""

    diameter: float | None
    width: float
    thickness: float | None
    is_bore: bool = False


def main_face(job: Job, grade: Grade, outline: Outline, log: Log = NO_LOG) -> Face:
    """The surface whose duty heads the sheet, and whose heat and wear are worked out."""
    if job.shape == "washer":
        return _ring(given(job.washer_id), given(job.washer_od), job.thickness, log)
    if job.shape == "plate":
        return Face(None, given(job.width), job.thickness)
    return (None if job.load else flange_face(job, grade, outline, log)) or _bore(job, grade)


def flange_face(job: Job, grade: Grade, outline: Outline, log: Log = NO_LOG) -> Face | None:
    """The handbook treats a flange under thrust as a washer from the bore to its rim."""
    if not job.axial_load or (rim := outline.flange_diameter) is None:
        return None
    bore = given(_bore(job, grade).diameter)
    return _ring(bore, rim, outline.flange_thickness, log) if rim > bore else None


def _bore(job: Job, grade: Grade) -> Face:
    if part := part_for(job, grade):
        return Face(part.id, part.length, part.wall, is_bore=True)
    shaft, housing, length = job.seat
    return Face(shaft.max, length, (housing.min - shaft.max) / 2, is_bore=True)


def _ring(inner: float, outer: float, thickness: float | None, log: Log) -> Face:
    diameter = log.step(formulas.FACE_DIAMETER, D=outer, d=inner)
    return Face(diameter, log.step(formulas.FACE_WIDTH, D=outer, d=inner), thickness)


def work_out_duty(job: Job, grade: Grade, outline: Outline, log: Log) -> Duty:
    face = main_face(job, grade, outline, log)
    if not job.cylindrical:
        return formulas.DUTY.work_out(job, log)
    if not face.is_bore:
        say(log, "flange_duty")
        washer = job.changed(shape="washer", washer_id=_bore(job, grade).diameter, washer_od=outline.flange_diameter)
        return formulas.DUTY.work_out(washer, log)
    duty = formulas.DUTY.work_out(job, log, face.diameter, face.width)
    if not job.axial_load or job.shape != "flanged":
        return duty
    if (flange := flange_face(job, grade, outline, log)) is None:
        return duty._replace(flange=Duty(None, None, None, ("flange_diameter",)))
    mean = given(flange.diameter)
    pressure = log.step(formulas.FLANGE_PRESSURE, W=job.axial_load, n=job.bearings, D_m=mean, B=flange.width)
    # Where the shaft slides along the bore, nothing slides on the flange.
    if (turning := 0.0 if job.motion == "linear" else duty.velocity) is None:
        return duty._replace(flange=Duty(pressure, None, None))
    speed = log.step(formulas.FLANGE_SPEED, V=turning, D_m=mean, d=given(face.diameter))
    return duty._replace(flange=Duty(pressure, speed, log.step(formulas.FLANGE_PV, P_f=pressure, V_f=speed)))
