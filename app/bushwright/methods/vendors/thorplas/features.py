"""Water grooves and chamfers."""

import math

from bushwright.job.model import Job, given
from bushwright.methods.common.features import fit_chamfer, with_typed_sizes
from bushwright.methods.tables import find_band
from bushwright.methods.vendors.thorplas import data, formulas, tables
from bushwright.methods.vendors.thorplas.data import manual
from bushwright.physics.bush import Bush
from bushwright.quantities.limits import above
from bushwright.sheet.log import Log
from bushwright.sheet.part import Chamfer, Grooves

_POSITIONS = {
    "straight": "Evenly spaced round the bore, along its whole length",
    "circular": "Evenly spaced along the bore",
    "spiral": "One turn, from end to end",
}


def od_chamfer(job: Job, bush: Bush, log: Log) -> Chamfer | None:
    row = tables.chamfer_row(bush.length.value)
    chamfer = fit_chamfer(bush, Chamfer(row.length, row.angle, tables.CHAMFERS.source), job.chamfer)
    if chamfer and above(chamfer.length, row.length):
        text = f"A chamfer longer than {log.show(row.length)} leaves the end unsupported, where a load can crack it."
        log.note(text, manual("3k"), "attention")
    return chamfer


def grooves(job: Job, bush: Bush, log: Log) -> Grooves | None:
    flowing = job.lubrication == "water_flow"
    pattern = job.grooves or ("straight" if flowing or job.wants_grooves else "none")
    if pattern == "none":
        if not flowing:
            log.reason("Grooves", "None: only water that flows through the bush needs them.", manual("3e"))
        return None
    if not flowing or pattern != "straight":
        tables.say(log, "borrowed_grooves")

    shaft, source = bush.shaft.max, tables.GROOVES.source
    row = given(find_band(tables.GROOVES.rows, shaft))
    radius, count = log.show(row.radius), row.count if pattern == "straight" else 1
    log.reason("Grooves", f"A {log.show(shaft)} shaft takes {row.count} water grooves of radius {radius}.", source)
    depth = job.groove_depth or _depth(log, bush, row.radius, job.groove_count or count)
    width = log.step(formulas.GROOVE_WIDTH, R=row.radius, g=depth)
    pitch = bush.length.value if pattern == "spiral" else None

    tool = (
        f"radius {radius}, with edges rounded to {log.show(data.GROOVE_EDGE_RADIUS.value)} (Thordon's bit {row.tool})"
    )
    section = "never square" if job.groove_width else tool
    text = f"Finish the OD, then broach the grooves in the lathe to a U section: {section}."
    log.note(text, manual("5b"), "machining")
    return with_typed_sizes(job, Grooves(pattern, count, width, depth, _POSITIONS[pattern], source, "derived", pitch))


def _depth(log: Log, bush: Bush, radius: float, count: int) -> float:
    deepest = log.step(formulas.GROOVE_DEPTH, R=radius, t=bush.wall.min, d=bush.shaft.max, n=count)
    depth = math.floor(deepest * 10) / 10 or deepest
    if depth < radius:
        tables.say(log, "shallow_grooves")
    return depth
