"""A bush or a washer, cut along its axis."""

import math

from bushwright.render.drawing.grooves import crossings, groove_depth, groove_ends, groove_profile, straight_grooves
from bushwright.render.drawing.model import Drawing, Path, box
from bushwright.render.drawing.tube import Tube, chamfer_on_paper, outside_profile
from bushwright.render.drawing.views import Views
from bushwright.sheet.part import Grooves, Part


def draw_walls(drawing: Drawing, views: Views, tube: Tube, part: Part) -> None:
    left, right, inner, grooves = views.left, views.right, tube.inner, part.grooves
    along, across = chamfer_on_paper(drawing, tube, part.id_chamfer)
    outside = outside_profile(drawing, views, tube, part)[::-1]
    for side in (1, -1):
        inside = _cut_grooves(drawing, views, tube, grooves, side) if grooves else []
        if not inside or inside[0][0] > left:
            inside = [(left + along, inner, 0.0), *inside, (right - along, inner, 0.0)]
            if along:
                inside = [(left, inner + across, 0.0), *inside, (right, inner + across, 0.0)]
        drawing.cut_face("outline", views.mirrored(inside + outside, side))


def draw_bore(drawing: Drawing, views: Views, tube: Tube, part: Part) -> None:
    """What is seen beyond the cut, where no shaft hides it."""
    axis, inner = views.axis, tube.inner
    along, _ = chamfer_on_paper(drawing, tube, part.id_chamfer)
    face = tube.outer - chamfer_on_paper(drawing, tube, part.od_chamfer)[1]
    for x in (views.left, views.right):
        drawing.line("outline", x, axis - face, x, axis + face)
    for x in (views.left + along, views.right - along) if along else ():
        drawing.line("mating", x, axis - inner, x, axis + inner)
    if part.grooves and part.grooves.pattern == "straight":
        _straight_beyond(drawing, views, tube, part.grooves)
    elif part.grooves:
        _wound_beyond(drawing, views, tube, part.grooves)


def _cut_grooves(drawing: Drawing, views: Views, tube: Tube, grooves: Grooves, side: int) -> Path:
    """Left to right, as (x, radius, turn)."""
    inner, depth = tube.inner, groove_depth(drawing, tube, grooves)
    if grooves.pattern != "straight":
        places, half, _ = crossings(drawing, views, tube, grooves, side)
        profile = groove_profile(half, depth)
        return [(x + aside, inner + deep, turn) for x in places for aside, deep, turn in profile]
    if side == -1 or grooves.count % 2 == 0:
        return []
    start, end = groove_ends(views, grooves)
    drawing.line("mating", start, views.axis - inner, end, views.axis - inner)
    floor = [(start, inner + depth, 0.0), (end, inner + depth, 0.0)]
    return [(start, inner, 0.0), *floor, (end, inner, 0.0)] if grooves.closed_ends else floor


def _straight_beyond(drawing: Drawing, views: Views, tube: Tube, grooves: Grooves) -> None:
    start, end = groove_ends(views, grooves)
    for angle, half in straight_grooves(drawing, tube, grooves):
        if math.cos(angle) < -0.01:
            spread = math.asin(half / tube.inner)
            top, bottom = (views.axis + tube.inner * math.sin(angle + each) for each in (-spread, spread))
            edges = box(start, top, end, bottom)
            drawing.path("mating", [*edges, edges[0]])


def _wound_beyond(drawing: Drawing, views: Views, tube: Tube, grooves: Grooves) -> None:
    """Each edge runs from the top wall to the bottom one, as far as the grooves go."""
    places, half, step = crossings(drawing, views, tube, grooves, 1)
    start, end = groove_ends(views, grooves)
    top, height = views.axis - tube.inner, 2 * tube.inner
    if grooves.pattern == "circular":
        for x in (place + aside for place in places for aside in (-half, half)):
            drawing.line("mating", x, top, x, top + height)
        return
    advance, first = step * grooves.count / 2, views.left + step / 4
    for turn in range(-grooves.count, math.ceil((end - first) / step)):
        for x in (first + turn * step - half, first + turn * step + half):
            enters, leaves = max((start - x) / advance, 0.0), min((end - x) / advance, 1.0)
            if enters < leaves:
                drawing.line(
                    "mating", x + advance * enters, top + height * enters, x + advance * leaves, top + height * leaves
                )
