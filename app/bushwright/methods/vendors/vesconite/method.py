"""The method from start to finish. The two grades differ only in their PV limits."""

from bushwright.job.model import Job
from bushwright.legacy.physics.bush import Bush, Design
from bushwright.legacy.worksheet import Worksheet
from bushwright.methods.vendors.vesconite.bands import tabulate_bands
from bushwright.methods.vendors.vesconite.checks import advise_on_housing, check_shaft, check_wall
from bushwright.methods.vendors.vesconite.duty import (
    PvLimits,
    assess_duty,
    check_surroundings,
    report_least_lubrication,
)
from bushwright.methods.vendors.vesconite.features import add_chamfers, add_grooves
from bushwright.methods.vendors.vesconite.flanges import check_flange_stands_proud, check_thrust, size_flanges
from bushwright.methods.vendors.vesconite.mounting import choose_mounting
from bushwright.methods.vendors.vesconite.pieces import size_piece
from bushwright.methods.vendors.vesconite.sizing import size_bush
from bushwright.methods.vendors.vesconite.workshop import plan_fitting, plan_machining


def design(limits: PvLimits, job: Job, ws: Worksheet) -> Design | None:
    duty = assess_duty(job, ws, limits)
    check_surroundings(job, ws)
    check_shaft(job, ws)
    part: Design | None
    if job.cylindrical:
        part = bush = size_bush(job, ws, choose_mounting(job, ws))
        if bush:
            tabulate_bands(job, ws, bush)
        if job.shape == "flanged":
            size_flanges(job, ws)
        check_thrust(job, ws, duty, limits[job.lubrication])
        advise_on_housing(job, ws)
    else:
        part = size_piece(job, ws)
    report_least_lubrication(job, ws, limits)
    return part


def finish(job: Job, ws: Worksheet, bush: Bush) -> None:
    check_wall(job, ws, bush)
    check_flange_stands_proud(ws, bush)
    if job.bush_od is None:
        add_chamfers(job, ws, bush)
        add_grooves(job, ws, bush)
        plan_machining(ws, bush)
    plan_fitting(job, ws, bush)
