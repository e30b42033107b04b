"""Chamfers, oil grooves and stock."""

import math

from bushwright.job.model import Job
from bushwright.legacy.common.features import cut_grooves, fit_chamfer
from bushwright.legacy.common.workshop import order_blank, order_stock
from bushwright.legacy.physics.bush import Bush
from bushwright.legacy.worksheet import Worksheet
from bushwright.methods.tables import find_band
from bushwright.methods.vendors.oiles import data
from bushwright.methods.vendors.oiles.formulas import GROOVE_WIDTH
from bushwright.methods.vendors.oiles.grades import Grade
from bushwright.quantities.limits import Limits
from bushwright.sheet.base import Figure
from bushwright.sheet.part import Chamfer, Grooves

_POSITIONS = {
    "straight": "Evenly spaced, away from the point of greatest load, stopping short of both ends",
    "circular": "Evenly spaced along the bore",
    "spiral": "Stopping short of both ends",
}


def plan_making(grade: Grade, job: Job, ws: Worksheet, bush: Bush) -> None:
    if row := find_band(data.CHAMFERS.rows, bush.shaft.max):
        advised = Chamfer(row.size, 45, data.FORM)
        ws.part.od_chamfer, ws.part.id_chamfer = fit_chamfer(bush, advised, job.chamfer), fit_chamfer(bush, advised)
    _plan_grooves(job, ws, bush)
    if grade.series == "500":
        text = "Run the bore's chamfers in as far as the first plugs, or the bare metal at the ends may seize."
        ws.note(text, data.FORM, "machining")
    if grade.made_by_oiles:
        _order_from_oiles(ws)
        if job.bore_after_fitting:
            text = "This bush comes with its sliding surface finished, so it is not sized for boring after fitting."
            ws.note(text, data.FITS, "attention", "derived")
        return
    order_stock(ws, bush, data.STOCK_ON_DIAMETER.value, data.STOCK_ON_LENGTH.value, data.SHOP_PRACTICE, "derived")
    ws.note("The catalogue gives no cutting speeds, and no tolerance on length.", data.FITS, "machining", "derived")


def plan_flat_stock(grade: Grade, job: Job, ws: Worksheet) -> None:
    spare = data.STOCK_ON_DIAMETER.value
    if grade.made_by_oiles:
        _order_from_oiles(ws)
    elif job.washer_od and job.washer_id:
        length = job.thickness and job.thickness + data.STOCK_ON_LENGTH.value
        order_blank(ws, job.washer_od + spare, job.washer_id - spare, length, data.SHOP_PRACTICE, "derived")
    else:
        ws.note(f"Order the blank {ws.show(spare)} over each size.", data.SHOP_PRACTICE, "machining", "derived")


def _order_from_oiles(ws: Worksheet) -> None:
    text = "Have Oiles make it to this drawing: its lubricant is built in, so it is not cut from plain stock."
    ws.note(text, data.FORM, "machining", "derived")


def _plan_grooves(job: Job, ws: Worksheet, bush: Bush) -> None:
    fed = job.lubrication in ("oil", "regular_grease")
    asked = any((job.groove_count, job.groove_width, job.groove_depth))
    pattern = job.grooves or ("straight" if fed or asked else "none")
    if pattern == "none":
        return
    length = bush.length.value
    if row := find_band(data.GROOVES.rows, bush.shaft.max):
        depth = _groove_depth(ws, bush, row.depth)
        width, count = ws.step(GROOVE_WIDTH, R=row.radius, H=depth), row.count
        radii = f"a radius of {ws.show(row.radius)}, and round its edges to {ws.show(row.edge_radius)}"
        ws.note(f"Cut each groove with {radii}.", data.GROOVING, "machining")
    elif job.groove_width and job.groove_depth and job.groove_count:
        width, depth, count = job.groove_width, job.groove_depth, job.groove_count
    else:
        largest = ws.show(data.GROOVES.rows[-1].up_to)
        text = f"Oiles' table of grooves ends at a bore of {largest}. Give their number, width and depth to draw them."
        ws.note(text, data.GROOVING, "attention")
        return

    if pattern == "straight":
        ws.value(
            "groove_length",
            "Groove length",
            Limits.between(0.7 * length, 0.8 * length),
            "mm",
            "machining",
            data.GROOVING,
        )
    else:
        count = 1
        ws.note(
            f"Oiles draws only straight grooves; the {pattern} one borrows their section.",
            data.GROOVING,
            "machining",
            "derived",
        )
    pitch = length / 2 if pattern == "spiral" else None
    advised = Grooves(
        pattern, count, width, depth, _POSITIONS[pattern], data.GROOVING, "derived", pitch, closed_ends=True
    )
    cut_grooves(job, ws, bush, advised, Figure("advised least", bush.wall.min / 2, "mm", data.SHOP_PRACTICE, "derived"))
    text = "Drill the oil hole into a groove. If the housing feeds it, turn a groove round the OD to join the holes."
    ws.note(text, data.GROOVING, "machining")


def _groove_depth(ws: Worksheet, bush: Bush, tabled: float) -> float:
    half = bush.wall.min / 2
    if tabled <= half:
        return tabled
    ws.reason("Groove depth", f"The table's {ws.show(tabled)} is cut back to half the wall.", data.GROOVING, "derived")
    return math.floor(half * 10) / 10 or half
