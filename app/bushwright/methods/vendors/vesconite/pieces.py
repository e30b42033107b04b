"""Thrust washers and plates. The manual names them as uses, but its figures are for bushes."""

from bushwright.job.model import Job, given
from bushwright.legacy.physics.bush import Piece
from bushwright.legacy.worksheet import Worksheet
from bushwright.methods.vendors.vesconite import data, formulas
from bushwright.methods.vendors.vesconite.sizing import either_way
from bushwright.methods.vendors.vesconite.sources import STOCK, TOLERANCES, TYPES
from bushwright.methods.vendors.vesconite.workshop import plan_cutting, plan_turning, roughly
from bushwright.quantities.limits import Limits, above


def size_piece(job: Job, ws: Worksheet) -> Piece | None:
    text = (
        f"The manual's limits and tolerances are for bushes; we apply them to this {job.shape}, whose sizes are yours."
    )
    ws.note(text, TYPES, provenance="derived")
    if job.shape == "washer":
        outside, inside = given(job.washer_od), given(job.washer_id)
        sizes = {
            "od": either_way(outside, ws.step(formulas.OD_TOLERANCE, OD=outside)),
            "id": either_way(inside, ws.step(formulas.ID_TOLERANCE, ID=inside)),
        }
        face = sizes["od"].min - sizes["id"].max
    else:
        sizes = {
            key: Limits.around(size, -ws.step(formulas.LENGTH_TOLERANCE, L=size), 0.0)
            for key, size in (("length", given(job.length)), ("width", given(job.width)))
        }
        face = min(size.min for size in sizes.values())
    if not above(face, 0.0):
        ws.uncovered(f"The {job.shape}'s face must be wider than its tolerances.", TOLERANCES, "Make it wider.")
        return None
    if job.thickness is not None:
        sizes["thickness"] = Limits.around(job.thickness, -ws.step(formulas.WALL_TOLERANCE, w=job.thickness), 0.0)
    _plan_work(job, ws)
    return Piece(sizes=sizes, source=TOLERANCES, provenance="derived", expansion=data.EXPANSION.value)


def _plan_work(job: Job, ws: Worksheet) -> None:
    if job.shape == "washer":
        plan_turning(ws, given(job.washer_od))
    else:
        plan_cutting(ws)
    largest = (data.STOCK_LENGTH, data.WIDEST_PLATE, data.THICKEST_PLATE)
    length, width, thickness = (roughly(ws, each.value) for each in largest)
    ws.note(f"Plate is stocked {length} long, up to {width} wide and {thickness} thick.", STOCK, "machining")
