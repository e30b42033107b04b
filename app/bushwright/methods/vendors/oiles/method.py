"""The order of the work, for any grade and shape."""

from bushwright.job.model import Job, given
from bushwright.legacy.physics.bush import Bush, Design, Piece
from bushwright.legacy.worksheet import Worksheet
from bushwright.methods.vendors.oiles.bushes import size_bush
from bushwright.methods.vendors.oiles.corrosion import check_corrosion
from bushwright.methods.vendors.oiles.data import FITS
from bushwright.methods.vendors.oiles.duty import work_out_duty, work_out_life
from bushwright.methods.vendors.oiles.fitting import plan_fitting
from bushwright.methods.vendors.oiles.grades import Grade
from bushwright.methods.vendors.oiles.guides import advise, check_length, check_wall
from bushwright.methods.vendors.oiles.mating import check_mating_part
from bushwright.methods.vendors.oiles.seating import nominal
from bushwright.methods.vendors.oiles.spherical import size_spherical
from bushwright.methods.vendors.oiles.workshop import plan_flat_stock, plan_making
from bushwright.quantities.limits import Limits


def design(grade: Grade, job: Job, ws: Worksheet) -> Design | None:
    ws.part.bought = job.shape == "spherical"
    bore = nominal(job.shaft, "shaft") if job.shaft else None
    duty = work_out_duty(grade, job, ws, bore)
    part: Design | None
    if job.cylindrical:
        part = size_bush(grade, job, ws, duty, given(bore))
        check_length(job, ws, given(bore))
    elif job.shape == "spherical":
        part = size_spherical(grade, job, ws, duty, given(bore))
    else:
        part = _flat_piece(grade, job, ws)
    work_out_life(job, ws, duty)
    check_mating_part(grade, job, ws, duty.pressure)
    check_corrosion(grade, job, ws)
    advise(grade, job, ws, duty)
    return part


def finish(grade: Grade, job: Job, ws: Worksheet, bush: Bush) -> None:
    check_wall(grade, ws, bush)
    if not ws.part.bought:
        plan_making(grade, job, ws, bush)
    plan_fitting(grade, job, ws, bush)


def _flat_piece(grade: Grade, job: Job, ws: Worksheet) -> Piece:
    plan = (
        {"od": job.washer_od, "id": job.washer_id}
        if job.shape == "washer"
        else {"length": job.length, "width": job.width}
    )
    sizes = {key: Limits.between(size, size) for key, size in (plan | {"thickness": job.thickness}).items() if size}
    ws.note(f"The catalogue gives no tolerances for a {job.shape}: the sizes are yours.", FITS, "machining", "derived")
    plan_flat_stock(grade, job, ws)
    expansion = grade.properties_for(job).expansion
    return Piece(sizes=sizes, source="As you typed", provenance="user", style="limits", expansion=expansion)
