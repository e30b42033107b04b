"""A sliding plate: its section across the width, and its face."""

from bushwright.render.drawing.callouts import callout
from bushwright.render.drawing.model import Drawing, box
from bushwright.render.drawing.views import FOOTROOM, HEADROOM, STAND_OFF, caption, cutting_plane, view_radius
from bushwright.sheet.document import Sheet
from bushwright.sheet.part import Part

_MARGIN, _BETWEEN_VIEWS = 70.0, 100.0


def draw_plate(drawing: Drawing, sheet: Sheet, part: Part) -> bool:
    length, width, thickness = callout(sheet, "length"), callout(sheet, "width"), callout(sheet, "thickness")
    if not (length and width):
        return False
    deep = thickness.value if thickness else min(length.value, width.value) / 10
    radius, room = view_radius(drawing, (width,)), drawing.width - 2 * _MARGIN - _BETWEEN_VIEWS
    drawing.scale = min(2 * radius / width.value, room / (length.value + deep))
    thick, long = drawing.visible(deep, 7), drawing.visible(length.value, 24)
    half = drawing.visible(width.value, 24) / 2
    spare = (room - thick - long) / 3
    left, axis = _MARGIN + spare, drawing.height + HEADROOM + max(half, 70)
    face = left + thick + _BETWEEN_VIEWS + spare
    top, bottom = axis - half, axis + half
    drawing.origin, drawing.height = (face, bottom), axis + max(half, 70) + FOOTROOM - 16

    drawing.cut_face("outline", box(left, top, left + thick, bottom))
    outline = box(face, top, face + long, bottom)
    drawing.path("outline", [*outline, outline[0]])
    drawing.line("centre", face - 9, axis, face + long + 9, axis)
    cutting_plane(drawing, face + long / 2, top, bottom)
    caption(drawing, left + thick / 2, "SECTION A–A")
    if thickness:
        drawing.along(thickness, (left, top), (left + thick, top), top - STAND_OFF - 4)
    drawing.along(length, (face, top), (face + long, top), top - STAND_OFF - 4)
    drawing.across(width, face + long, top, bottom, face + long + STAND_OFF + 6)
    return True
