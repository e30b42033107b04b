"""Grooves and chamfers: the vendor's, with the user's changes."""

import math
from dataclasses import replace

from bushwright.job.model import Job
from bushwright.legacy.physics.bush import Bush
from bushwright.legacy.worksheet import Worksheet, measured
from bushwright.quantities.limits import below
from bushwright.sheet.base import Figure
from bushwright.sheet.document import Status
from bushwright.sheet.part import Chamfer, Grooves

_TYPED = "As you typed"


def cut_grooves(job: Job, ws: Worksheet, bush: Bush, advised: Grooves, least_wall: Figure) -> None:
    """Cuts `advised` with the user's changes, and checks the wall beneath and the lands between."""
    changes = {"count": job.groove_count, "width": job.groove_width, "depth": job.groove_depth}
    typed = {name: value for name, value in changes.items() if value is not None}
    grooves = replace(advised, **typed, source=_TYPED, provenance="user") if typed else advised  # type: ignore[arg-type]
    ws.part.grooves = grooves

    left = bush.wall.min - grooves.depth
    thin = below(left, least_wall.value)
    status: Status = "fail" if left <= 0 else "caution" if thin else "pass"
    message = (
        f"{ws.show(left)} is left under grooves {ws.show(grooves.depth)} deep, "
        f"{'less than' if thin else 'against'} the {least_wall.label} of {ws.show(least_wall.value)}."
    )
    remedy = "Cut shallower grooves, or use a thicker wall."
    check = ws.check(
        "groove_wall", "Wall under grooves", status, message, least_wall.source, least_wall.provenance, remedy
    )
    measured(check, left, least_wall.value, "mm", left - least_wall.value)

    room = math.pi * bush.id.value if grooves.pattern == "straight" else grooves.pitch or bush.length.value
    if (share := grooves.count * grooves.width / room) > 0.5:
        message = (
            f"The grooves take {min(share, 1):.0%} of the bore, which the pressure on this sheet does not allow for."
        )
        status = "fail" if share >= 1 else "caution"
        ws.check("groove_lands", "Lands", status, message, "Geometry", "derived", "Cut fewer or narrower grooves.")


def fit_chamfer(bush: Bush, advised: Chamfer, typed: float | None = None) -> Chamfer | None:
    """Shortens a chamfer that would take over a third of the wall or a quarter of the length."""
    chamfer = advised if typed is None else replace(advised, length=typed, source=_TYPED, provenance="user")
    longest = min(bush.wall.min / 3 / math.tan(math.radians(chamfer.angle)), bush.length.min / 4)
    if chamfer.length > longest:
        source = f"{chamfer.source}, shortened to suit the wall"
        chamfer = replace(chamfer, length=math.floor(longest * 10) / 10, source=source, provenance="derived")
    return chamfer if chamfer.length > 0 else None
