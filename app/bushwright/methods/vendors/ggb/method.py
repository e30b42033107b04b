"""The order of the work: choose the part, check its duty, then its heat, life and fit."""

from bushwright.job.model import Job
from bushwright.legacy.physics.bush import Design, Piece
from bushwright.legacy.worksheet import Worksheet
from bushwright.methods.vendors.ggb.checks import check_surroundings
from bushwright.methods.vendors.ggb.data import FORMS
from bushwright.methods.vendors.ggb.duty import check_load_and_speed
from bushwright.methods.vendors.ggb.fit import fit_part
from bushwright.methods.vendors.ggb.grades import Grade
from bushwright.methods.vendors.ggb.heat import record_friction, surface_temperature
from bushwright.methods.vendors.ggb.life import work_out_life
from bushwright.methods.vendors.ggb.selection import choose_part
from bushwright.methods.vendors.ggb.workshop import plan_fitting
from bushwright.quantities.limits import Limits


def design(grade: Grade, job: Job, ws: Worksheet) -> Design | None:
    ws.part.bought = True
    part = choose_part(grade, job, ws) if job.cylindrical else None
    surface = check_load_and_speed(grade, job, ws, part)
    record_friction(grade, job, ws, surface)
    heated = surface_temperature(grade, job, ws, surface)
    hottest = job.temp_max if heated is None else max(heated, job.temp_max)
    work_out_life(grade, job, ws, surface)
    check_surroundings(grade, job, ws, hottest)
    if not job.cylindrical:
        return _special(job, ws)
    if part is None:
        return None
    bush = fit_part(grade, job, ws, part, hottest)
    plan_fitting(grade, job, ws, part)
    return bush


def _special(job: Job, ws: Worksheet) -> Piece:
    ws.note(f"GGB stocks no {job.shape}s. It moulds them to order, and sets their tolerances.", FORMS, "attention")
    outline = (
        {"od": job.washer_od, "id": job.washer_id}
        if job.shape == "washer"
        else {"length": job.length, "width": job.width}
    )
    sizes = {key: Limits(size, size, size) for key, size in (outline | {"thickness": job.thickness}).items() if size}
    return Piece(sizes=sizes, source="As you typed", provenance="user", style="reference")
