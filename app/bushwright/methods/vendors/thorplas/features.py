"""Water grooves and chamfers."""

import math

from bushwright.job.model import Job, given
from bushwright.legacy.common.features import cut_grooves, fit_chamfer
from bushwright.legacy.physics.bush import Bush
from bushwright.legacy.worksheet import Worksheet
from bushwright.methods.tables import find_band
from bushwright.methods.vendors.thorplas import data, formulas, tables
from bushwright.methods.vendors.thorplas.data import manual
from bushwright.quantities.limits import above
from bushwright.sheet.part import Chamfer, Grooves

_POSITIONS = {
    "straight": "Evenly spaced round the bore, along its whole length",
    "circular": "Evenly spaced along the bore",
    "spiral": "One turn, from end to end",
}


def add_chamfers(job: Job, ws: Worksheet, bush: Bush) -> None:
    if ws.part.bought and job.chamfer is None:
        return
    row = tables.chamfer_row(bush.length.value)
    ws.part.od_chamfer = chamfer = fit_chamfer(
        bush, Chamfer(row.length, row.angle, tables.CHAMFERS.source), job.chamfer
    )
    if chamfer and above(chamfer.length, row.length):
        text = f"A chamfer longer than {ws.show(row.length)} leaves the end unsupported, where a load can crack it."
        ws.note(text, manual("3k"), "attention")


def add_grooves(job: Job, ws: Worksheet, bush: Bush) -> None:
    flowing = job.lubrication == "water_flow"
    asked_for = any((job.groove_count, job.groove_width, job.groove_depth))
    pattern = job.grooves or ("straight" if flowing or asked_for else "none")
    if flowing and pattern != "straight":
        message = "The PV limit for flowing water counts on straight grooves to carry the water through."
        ws.check("water_grooves", "Water grooves", "caution", message, manual("3e"), remedy="Cut straight grooves.")
        ws.offer("Cut Thordon's water grooves", grooves="")
    if pattern == "none":
        if not flowing:
            ws.reason("Grooves", "None: only water that flows through the bush needs them.", manual("3e"))
        return
    if not flowing or pattern != "straight":
        text = "The manual gives only straight grooves, for flowing water; these borrow their section."
        ws.note(text, manual("3e"), "machining", "derived")

    shaft, source = bush.shaft.max, tables.GROOVES.source
    row = given(find_band(tables.GROOVES.rows, shaft))
    radius, count = ws.show(row.radius), row.count if pattern == "straight" else 1
    ws.reason("Grooves", f"A {ws.show(shaft)} shaft takes {row.count} water grooves of radius {radius}.", source)
    depth = job.groove_depth or _depth(ws, bush, row.radius, job.groove_count or count)
    width = ws.step(formulas.GROOVE_WIDTH, R=row.radius, g=depth)
    pitch = bush.length.value if pattern == "spiral" else None
    advised = Grooves(pattern, count, width, depth, _POSITIONS[pattern], source, "derived", pitch)
    rule = data.THINNEST_UNDER_GROOVES
    cut_grooves(job, ws, bush, advised, rule._replace(label="least wall", value=shaft * rule.value / 100, unit="mm"))

    tool = f"radius {radius}, with edges rounded to {ws.show(data.GROOVE_EDGE_RADIUS.value)} (Thordon's bit {row.tool})"
    section = "never square" if job.groove_width else tool
    ws.note(
        f"Finish the OD, then broach the grooves in the lathe to a U section: {section}.", manual("5b"), "machining"
    )


def _depth(ws: Worksheet, bush: Bush, radius: float, count: int) -> float:
    deepest = ws.step(formulas.GROOVE_DEPTH, R=radius, t=bush.wall.min, d=bush.shaft.max, n=count)
    depth = math.floor(deepest * 10) / 10 or deepest
    if depth < radius:
        text = "The grooves are shallower than their radius, to suit this bush. Make sure that they pass enough water."
        ws.note(text, tables.GROOVES.source, "machining", "derived")
    return depth
