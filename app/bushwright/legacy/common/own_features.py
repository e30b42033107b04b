"""Grooves and chamfers in our own proportions, for a method that gives no sizes for them."""

from typing import Literal

from bushwright.job.model import Job
from bushwright.legacy.common.features import cut_grooves, fit_chamfer
from bushwright.legacy.physics.bush import Bush
from bushwright.legacy.worksheet import Worksheet
from bushwright.sheet.base import Figure
from bushwright.sheet.formula import Formula
from bushwright.sheet.part import Chamfer, Grooves

_SOURCE = "Bushwright's own proportions"
_POSITIONS = {
    "straight": "Along the bore, clear of the loaded zone",
    "circular": "Round the bore, evenly along it",
    "spiral": "One turn in the length of the bore",
}

GROOVE_WIDTH = Formula("groove_width", "Groove width", "b = min(0.08 * d, L / 6, 12)", "mm", _SOURCE, "derived")
GROOVE_DEPTH = Formula("groove_depth", "Groove depth", "e = min(b / 3, t / 4)", "mm", _SOURCE, "derived")


def across_the_motion(job: Job) -> Literal["straight", "circular"]:
    return "circular" if job.motion == "linear" else "straight"


def groove_if_asked(job: Job, ws: Worksheet, bush: Bush) -> None:
    """A typed count, width or depth asks for grooves, unless the pattern says none."""
    sized = job.groove_count or job.groove_width or job.groove_depth
    pattern = job.grooves or (across_the_motion(job) if sized else "none")
    if pattern == "none":
        return
    length, wall = bush.length.value, bush.wall.min
    width = ws.step(GROOVE_WIDTH, d=bush.shaft.max, L=length)
    depth = ws.step(GROOVE_DEPTH, b=width, t=wall)
    count, pitch = 2 if pattern == "straight" else 1, length if pattern == "spiral" else None
    advised = Grooves(pattern, count, _tidy(width), _tidy(depth), _POSITIONS[pattern], _SOURCE, "derived", pitch)
    cut_grooves(job, ws, bush, advised, Figure("half wall", wall / 2, "mm", _SOURCE, "derived"))


def chamfer_ends(job: Job, ws: Worksheet, bush: Bush) -> None:
    lead_in = max(0.5, min(round(bush.od.value / 60, 1), 4.0))
    ws.part.od_chamfer = fit_chamfer(bush, Chamfer(lead_in, 15, _SOURCE, "derived"), job.chamfer)
    ws.part.id_chamfer = fit_chamfer(bush, Chamfer(0.5, 45, _SOURCE, "derived"))


def _tidy(size: float) -> float:
    return float(f"{size:.2g}")
