"""Grooves and chamfers."""

import math
from typing import Literal

from bushwright.job.model import Job
from bushwright.legacy.common.features import cut_grooves, fit_chamfer
from bushwright.legacy.physics.bush import Bush
from bushwright.legacy.worksheet import Worksheet
from bushwright.methods.tables import find_band
from bushwright.methods.vendors.vesconite import data
from bushwright.methods.vendors.vesconite.formulas import GROOVE_DEPTH
from bushwright.methods.vendors.vesconite.sources import GROOVING, SECURING
from bushwright.methods.vendors.vesconite.tables import CHAMFERS
from bushwright.quantities.limits import EDGE, below
from bushwright.sheet.base import Figure
from bushwright.sheet.part import Chamfer, Grooves

Pattern = Literal["straight", "circular", "spiral"]

_EDGE_BREAK = Chamfer(0.5, 45, SECURING, "derived")
# The manual leaves these open: the shallowest groove worth cutting unasked, and the share of the bore to groove.
_SHALLOWEST, _GROOVED_SHARE = 0.5, 0.15


def add_chamfers(job: Job, ws: Worksheet, bush: Bush) -> None:
    diameter, smallest = bush.housing.min, CHAMFERS.rows[0]
    advised = Chamfer((find_band(CHAMFERS.rows, diameter) or smallest).chamfer, 30, SECURING)
    if below(diameter, smallest.over):
        advised.provenance = "derived"
        text = f"The table starts at {ws.show(smallest.over)}; its first row is kept for this smaller bush."
        ws.reason("Chamfer", text, SECURING, "derived")
    ws.part.od_chamfer = fit_chamfer(bush, advised, job.chamfer)
    ws.part.id_chamfer = fit_chamfer(bush, _EDGE_BREAK)


def add_grooves(job: Job, ws: Worksheet, bush: Bush) -> None:
    asked = any((job.grooves, job.groove_count, job.groove_width, job.groove_depth))
    pattern = job.grooves or _advised_pattern(job) or ("straight" if asked else "none")
    if pattern == "none":
        return
    depth = job.groove_depth
    if depth is None:
        deepest = ws.step(GROOVE_DEPTH, w=bush.wall.min, d=bush.shaft.max, L=bush.length.value)
        depth = max(math.floor(deepest * 10 + EDGE) / 10, 0.1)
        if below(depth, _SHALLOWEST) and not asked:
            ws.note(
                "Grooves would help the lubricant, but this bush is too slight for them.",
                GROOVING,
                provenance="derived",
            )
            return
    least_wall = Figure("half wall", bush.wall.min / 2, "mm", GROOVING)
    cut_grooves(job, ws, bush, _lay_out(job, bush, pattern, depth), least_wall)

    ws.note("Grooves may be square or round in section.", GROOVING, "machining")
    if below(depth, data.USUAL_GROOVE_DEPTH.value):
        usual = ws.show(data.USUAL_GROOVE_DEPTH.value)
        ws.note(f"Grooves under {usual} deep hold little grease or dirt.", GROOVING)


def _advised_pattern(job: Job) -> Pattern | None:
    """Straight for a flow or a fast wet shaft; circular or spiral to spread grease."""
    if job.lubrication in ("oil", "water_flow"):
        return "straight"
    if job.lubrication == "water_bath" and job.application in ("pump", "stern_tube"):
        return "straight"
    if job.lubrication == "regular_grease":
        return "circular" if job.motion == "linear" else "spiral"
    return None


def _lay_out(job: Job, bush: Bush, pattern: Pattern, depth: float) -> Grooves:
    width = job.groove_width or 2 * depth
    count, pitch, closed_ends = 1, None, False
    if pattern == "straight":
        count = min(max(int(_GROOVED_SHARE * math.pi * bush.shaft.max / width), 3), 12)
        closed_ends = job.lubrication not in ("oil", "water_bath", "water_flow")
        position = "Evenly spaced, " + ("stopped short of the ends" if closed_ends else "running right through")
    elif pattern == "circular":
        where = "Evenly spaced along the bore" if (job.groove_count or 1) > 1 else "At mid-length"
        position = f"{where}, in line with any grease hole"
    else:
        pitch = bush.length.value
        position = "One turn along the bore, crossing any grease hole"
    return Grooves(pattern, count, width, depth, position, GROOVING, "derived", pitch, closed_ends)
