"""Stock, speeds, feeds and work-holding."""

from bushwright.job.model import Job
from bushwright.legacy.common.workshop import order_blank, spindle_speeds
from bushwright.legacy.worksheet import Worksheet
from bushwright.methods.vendors.thorplas import data, formulas
from bushwright.methods.vendors.thorplas.data import manual
from bushwright.quantities.limits import Limits, above

_CUTTING_SPEED = Limits.between(data.SLOWEST_CUT.value, data.FASTEST_CUT.value)
_ROUGHING_FEED, _FINISHING_FEED = Limits.between(0.38, 0.50), Limits.between(0.12, 0.25)
_RING_INTERFERENCE, _THINNEST_RING, _THICKEST_RING = 0.03, 12.0, 25.0
_FAST_FOR_A_LATHE = 2000
_SOURCE = manual("5a")


def plan_machining(
    job: Job, ws: Worksheet, od: Limits, bore: Limits, length: Limits | None, thin: bool = False
) -> None:
    """`length` is a washer's thickness, which may not have been given."""
    large = above(od.value, data.SMALL_PART.value)
    allowance = ws.step(formulas.TURNING_ALLOWANCE, OD=od.value)
    extra = ws.cite(data.LONG_GRIP if large else data.SHORT_GRIP) + ws.cite(data.PARTING_ALLOWANCE)
    cut_to = length.max + extra if length else None
    order_blank(ws, od.max + allowance, bore.min - allowance, cut_to, manual("5a and §5d"), "derived")

    ws.value("cutting_speed", "Cutting speed", _CUTTING_SPEED, "m/min", "machining", _SOURCE)
    spindle_speeds(ws, "spindle_od", "Spindle speed, turning the OD", _CUTTING_SPEED, od.value, _SOURCE)
    spindle_speeds(ws, "spindle_id", "Spindle speed, boring", _CUTTING_SPEED, bore.value, _SOURCE)
    ws.value("feed_rough", "Feed, roughing", _ROUGHING_FEED, "mm/rev", "machining", _SOURCE)
    ws.value("feed_finish", "Feed, finishing", _FINISHING_FEED, "mm/rev", "machining", _SOURCE)
    if ws.values["spindle_id"].value > _FAST_FOR_A_LATHE:
        ws.note(
            "Never exceed the safe speed of the chuck to reach these speeds.", _SOURCE, "machining", "derived", True
        )

    text = "Use sharp carbide tools, and keep swarf out of the bore. Grip lightly: a tight chuck cracks ThorPlas."
    ws.note(text, _SOURCE, "machining")
    if large or thin:
        _advise_chucking_ring(ws, od.value)
    ends = "chamfer the OD at both ends, " if job.cylindrical else ""
    text = f"Bore, turn the OD, and support the part as you part it off. Then {ends}deburr and break every edge."
    ws.note(text, manual("5c and §5d"), "machining")
    if above(abs(job.shop_temp - data.DESIGN_TEMP.value), 0.0):
        text = f"Let the part settle at {ws.show(job.shop_temp, '°C')} before measuring, and work to the shop's sizes."
        ws.note(text, manual("4e"), "machining", "derived")


def _advise_chucking_ring(ws: Worksheet, od: float) -> None:
    thickness = ws.show.span(_THICKEST_RING if above(od, data.LARGE_PART.value) else _THINNEST_RING, _THICKEST_RING)
    text = (
        f"Skim the stock, and support its bore under the jaws with a metal ring {thickness} thick "
        f"and {ws.show(_RING_INTERFERENCE)} tight."
    )
    ws.note(text, manual("5d"), "machining")
