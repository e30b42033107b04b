"""Chamfers, oil grooves and stock."""

import math

from bushwright.job.model import Job, given
from bushwright.methods.common.features import fit_chamfer, with_typed_sizes
from bushwright.methods.common.workshop import blank_for, record_blank
from bushwright.methods.stages import Blank, Case, Plan
from bushwright.methods.tables import find_band
from bushwright.methods.vendors.oiles import data
from bushwright.methods.vendors.oiles.formulas import GROOVE_WIDTH
from bushwright.physics.bush import Bush, Design
from bushwright.quantities.limits import Limits
from bushwright.sheet.log import Log
from bushwright.sheet.part import Chamfer, Grooves

_POSITIONS = {
    "straight": "Evenly spaced, away from the point of greatest load, stopping short of both ends",
    "circular": "Evenly spaced along the bore",
    "spiral": "Stopping short of both ends",
}


def plan_making(case: Case, design: Design, log: Log) -> Plan:
    job, blank = case.job, _order_stock(case, design, log)
    if not isinstance(design, Bush):
        return Plan(blank=blank)
    if data.is_plugged(case.grade):
        text = "Run the bore's chamfers in as far as the first plugs, or the bare metal at the ends may seize."
        log.note(text, data.FORM, "machining")
    if not data.is_made_by_oiles(case.grade):
        text = "The catalogue gives no cutting speeds, and no tolerance on length."
        log.note(text, data.FITS, "machining", "derived")
    elif job.bore_after_fitting:
        text = "This bush comes with its sliding surface finished, so it is not sized for boring after fitting."
        log.note(text, data.FITS, "attention", "derived")
    advised = Chamfer(given(find_band(data.CHAMFERS.rows, design.shaft.max)).size, 45, data.FORM)
    outer, inner = fit_chamfer(design, advised, job.chamfer), fit_chamfer(design, advised)
    return Plan(grooves=_grooves(job, log, design), od_chamfer=outer, id_chamfer=inner, blank=blank)


def _order_stock(case: Case, design: Design, log: Log) -> Blank | None:
    job, across, along = case.job, data.STOCK_ON_DIAMETER.value, data.STOCK_ON_LENGTH.value
    if data.is_made_by_oiles(case.grade):
        text = "Have Oiles make it to this drawing: its lubricant is built in, so it is not cut from plain stock."
        log.note(text, data.FORM, "machining", "derived")
        return None
    if isinstance(design, Bush):
        blank = blank_for(case.outline, design, across, along)
    elif job.washer_od and job.washer_id:
        blank = Blank(job.washer_od + across, job.washer_id - across, job.thickness and job.thickness + along)
    else:
        log.note(f"Order the blank {log.show(across)} over each size.", data.SHOP_PRACTICE, "machining", "derived")
        return None
    return record_blank(log, blank, data.SHOP_PRACTICE, "derived")


def _grooves(job: Job, log: Log, bush: Bush) -> Grooves | None:
    """Past the end of the table, the engine proportions any that were asked for."""
    pattern = job.grooves or (
        "straight" if job.lubrication in ("oil", "regular_grease") or job.wants_grooves else "none"
    )
    if pattern == "none":
        return None
    if (row := find_band(data.GROOVES.rows, bush.shaft.max)) is None:
        text = f"Oiles' table of grooves ends at a bore of {log.show(data.GROOVES.rows[-1].up_to)}."
        advice = "" if job.wants_grooves else " Choose a pattern, or give their number, width and depth, to draw them."
        log.note(text + advice, data.GROOVING, "attention")
        return None
    length, depth = bush.length.value, _groove_depth(log, bush, row.depth)
    width = log.step(GROOVE_WIDTH, R=row.radius, H=depth)
    radii = f"a radius of {log.show(row.radius)}, and round its edges to {log.show(row.edge_radius)}"
    log.note(f"Cut each groove with {radii}.", data.GROOVING, "machining")
    if pattern == "straight":
        reach = Limits.between(0.7 * length, 0.8 * length)
        log.value("groove_length", "Groove length", reach, "mm", "machining", data.GROOVING)
    else:
        text = f"Oiles draws only straight grooves; the {pattern} one borrows their section."
        log.note(text, data.GROOVING, "machining", "derived")
    text = "Drill the oil hole into a groove. If the housing feeds it, turn a groove round the OD to join the holes."
    log.note(text, data.GROOVING, "machining")
    count, pitch = row.count if pattern == "straight" else 1, length / 2 if pattern == "spiral" else None
    advised = Grooves(
        pattern, count, width, depth, _POSITIONS[pattern], data.GROOVING, "derived", pitch, closed_ends=True
    )
    return with_typed_sizes(job, advised)


def _groove_depth(log: Log, bush: Bush, tabled: float) -> float:
    half = bush.wall.min / 2
    if tabled <= half:
        return tabled
    log.reason(
        "Groove depth", f"The table's {log.show(tabled)} is cut back to half the wall.", data.GROOVING, "derived"
    )
    return math.floor(half * 10) / 10 or half
