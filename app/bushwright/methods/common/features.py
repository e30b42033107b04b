"""Grooves and chamfers: the vendor's or our own, with the user's changes."""

import math
from dataclasses import replace
from typing import Literal

from bushwright.job.model import Job
from bushwright.physics.bush import Bush
from bushwright.sheet.base import Figure
from bushwright.sheet.formula import Formula
from bushwright.sheet.log import Log
from bushwright.sheet.part import Chamfer, Grooves

_TYPED = "As you typed"
_OURS = "Bushwright's own proportions"
_POSITIONS = {
    "straight": "Along the bore, clear of the loaded zone",
    "circular": "Round the bore, evenly along it",
    "spiral": "One turn in the length of the bore",
}

GROOVE_WIDTH = Formula("groove_width", "Groove width", "b = min(0.08 * d, L / 6, 12)", "mm", _OURS, "derived")
GROOVE_DEPTH = Formula("groove_depth", "Groove depth", "e = min(b / 3, t / 4)", "mm", _OURS, "derived")


def with_typed_sizes(job: Job, advised: Grooves) -> Grooves:
    changes = {"count": job.groove_count, "width": job.groove_width, "depth": job.groove_depth}
    typed = {name: value for name, value in changes.items() if value is not None}
    return replace(advised, **typed, source=_TYPED, provenance="user") if typed else advised  # type: ignore[arg-type]


def across_the_motion(job: Job) -> Literal["straight", "circular"]:
    return "circular" if job.motion == "linear" else "straight"


def own_grooves(job: Job, bush: Bush, log: Log) -> Grooves:
    """In our own proportions, for a method that gives no sizes for them."""
    pattern = across_the_motion(job) if job.grooves in (None, "none") else job.grooves
    length = bush.length.value
    width = log.step(GROOVE_WIDTH, d=bush.shaft.max, L=length)
    depth = log.step(GROOVE_DEPTH, b=width, t=bush.wall.min)
    count, pitch = 2 if pattern == "straight" else 1, length if pattern == "spiral" else None
    advised = Grooves(pattern, count, _tidy(width), _tidy(depth), _POSITIONS[pattern], _OURS, "derived", pitch)
    return with_typed_sizes(job, advised)


def half_wall(bush: Bush) -> Figure:
    """The least to leave under a groove, where the method does not say."""
    return Figure("half wall", bush.wall.min / 2, "mm", _OURS, "derived")


def _tidy(size: float) -> float:
    return float(f"{size:.2g}")


def fit_chamfer(bush: Bush, advised: Chamfer, typed: float | None = None) -> Chamfer | None:
    """Shortens a chamfer that would take over a third of the wall or a quarter of the length."""
    chamfer = advised if typed is None else replace(advised, length=typed, source=_TYPED, provenance="user")
    longest = min(bush.wall.min / 3 / math.tan(math.radians(chamfer.angle)), bush.length.min / 4)
    if chamfer.length > longest:
        source = f"{chamfer.source}, shortened to suit the wall"
        chamfer = replace(chamfer, length=math.floor(longest * 10) / 10, source=source, provenance="derived")
    return chamfer if chamfer.length > 0 else None


def own_chamfers(job: Job, bush: Bush) -> tuple[Chamfer | None, Chamfer | None]:
    """On the OD, and in the bore."""
    lead_in = Chamfer(max(0.5, min(round(bush.od.value / 60, 1), 4.0)), 15, _OURS, "derived")
    return fit_chamfer(bush, lead_in, job.chamfer), fit_chamfer(bush, Chamfer(0.5, 45, _OURS, "derived"))
