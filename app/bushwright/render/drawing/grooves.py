"""Where grooves lie on the paper. They are round-bottomed, as every vendor's are."""

import math
from typing import NamedTuple

from bushwright.render.drawing.model import Drawing, Path
from bushwright.render.drawing.tube import Tube
from bushwright.render.drawing.views import Views
from bushwright.sheet.part import Grooves

_MOST_TURNS = 40
# No vendor says how far short of the ends a closed groove stops, so this share of the length is not dimensioned.
_CLOSED_END = 0.1


class Slot(NamedTuple):
    """A straight groove or a split, seen from the end. Its angle is clockwise from three o'clock."""

    angle: float
    half_width: float


class Crossings(NamedTuple):
    """Where circular or spiral grooves cross one wall of the section, and how far apart they are."""

    places: list[float]
    half_width: float
    step: float


def groove_depth(drawing: Drawing, tube: Tube, grooves: Grooves) -> float:
    wall = tube.outer - tube.inner
    return min(max(grooves.depth * tube.depth_scale, 0.0 if drawing.true_scale else 2.5), wall * 0.95)


def groove_ends(views: Views, grooves: Grooves) -> tuple[float, float]:
    short = (views.right - views.left) * _CLOSED_END * (grooves.closed_ends and grooves.pattern != "circular")
    return views.left + short, views.right - short


def groove_profile(half: float, depth: float) -> Path:
    """As (across, depth, turn): an arc, on straight sides if it is deeper than a half-round."""
    rise = min(depth, half)
    turn = 2 * math.atan(rise / half)
    arc = [(-half, depth - rise, 0.0), (0.0, depth, turn), (half, depth - rise, turn)]
    return arc if rise == depth else [(-half, 0.0, 0.0), *arc, (half, 0.0, 0.0)]


def straight_grooves(drawing: Drawing, tube: Tube, grooves: Grooves | None) -> list[Slot]:
    """A land lies at the bottom, so an odd number of grooves puts one at the top."""
    if grooves is None or grooves.pattern != "straight":
        return []
    step = math.tau / grooves.count
    half = min(drawing.visible(grooves.width, 5) / 2, tube.inner * math.sin(min(step * 0.45, 1.0)))
    return [Slot(math.pi / 2 + step * (index + 0.5), half) for index in range(grooves.count)]


def crossings(drawing: Drawing, views: Views, tube: Tube, grooves: Grooves, side: int) -> Crossings:
    long = views.right - views.left
    if grooves.pattern == "circular":
        step = long / (grooves.count + 1)
        places = [views.left + step * (index + 1) for index in range(grooves.count)]
    else:
        lead = grooves.pitch * tube.length_scale if grooves.pitch else long
        step = max(lead / grooves.count, long / _MOST_TURNS)
        # Half a turn on, each start has advanced by half its lead.
        first = step * (0.25 if side == 1 or grooves.count % 2 == 0 else 0.75)
        places = [views.left + first + step * index for index in range(math.ceil((long - first) / step))]
    half = min(max(grooves.width * tube.length_scale, 0.0 if drawing.true_scale else 5), step * 0.9) / 2
    start, end = groove_ends(views, grooves)
    return Crossings([x for x in places if start + half < x < end - half], half, step)
