"""The method, in the order that it is worked."""

from bushwright.job.model import Job
from bushwright.legacy.physics.bush import Bush
from bushwright.legacy.worksheet import Worksheet
from bushwright.methods.vendors.toughmet import data
from bushwright.methods.vendors.toughmet.checks import check_loading, check_shaft, check_surroundings
from bushwright.methods.vendors.toughmet.fitting import plan_fitting
from bushwright.methods.vendors.toughmet.machining import plan_machining
from bushwright.methods.vendors.toughmet.sizing import size_bush, space


def design(grade: data.Grade, job: Job, ws: Worksheet) -> Bush | None:
    check_loading(job, ws, grade)
    check_shaft(job, ws)
    check_surroundings(job, ws)
    if job.retention == "bonded":
        message = "The worksheet covers a bush held by interference, and has no sizes for a bonded one."
        ws.uncovered(message, data.FIT, "Press or freeze the bush in.")
        ws.offer("Use a press fit", retention="press")
        return None
    return size_bush(job, ws)


def finish(grade: data.Grade, job: Job, ws: Worksheet, bush: Bush) -> None:
    shaft, housing = space(job)
    wall = (housing - shaft) / 2
    plan_fitting(job, ws, bush, wall)
    if not ws.part.bought:
        plan_machining(job, ws, bush, wall, grade)
