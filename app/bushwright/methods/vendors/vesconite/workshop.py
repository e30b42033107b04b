"""Stock, machining and fitting."""

from bushwright.job.model import Job
from bushwright.legacy.common.workshop import SPINDLE_SPEED, check_freezing, freezing_room, order_stock
from bushwright.legacy.physics.bush import Bush
from bushwright.legacy.worksheet import Worksheet
from bushwright.methods.tables import find_band
from bushwright.methods.vendors.vesconite import data, formulas
from bushwright.methods.vendors.vesconite.sources import MACHINING, SECURING, SHAFTS, STOCK, TOLERANCES
from bushwright.methods.vendors.vesconite.tables import SPINDLE_SPEEDS
from bushwright.quantities.display import significant
from bushwright.quantities.limits import Limits, above, below, within
from bushwright.sheet.base import Provenance

_ROUGH_FEED, _FINISH_FEED = Limits.between(0.5, 0.7), Limits.between(0.3, 0.4)
_SUPPORT_DISC = (10, 25)


def roughly(ws: Worksheet, *sizes: float) -> str:
    """A size, or a range, that nobody measures to a micrometre."""
    return " – ".join(significant(ws.show.convert(size, "mm"), 3) for size in sizes) + f" {ws.show.unit('mm')}"


def plan_machining(ws: Worksheet, bush: Bush) -> None:
    order_stock(ws, bush, data.STOCK_ON_DIAMETER.value, data.STOCK_ON_LENGTH.value, MACHINING, "derived")
    _advise_on_stock(ws, bush)
    plan_turning(ws, max(bush.od.value, ws.part.flange_diameter or 0.0))
    text = (
        f"Chuck it lightly over a close-fitting disc {roughly(ws, *_SUPPORT_DISC)} thick. Bore it first, clearing the "
        "swarf; then turn the OD and any flange, face it and part off."
    )
    ws.note(text, MACHINING, "machining")
    if _is_slender(bush):
        ws.note("A long or thin bush distorts easily: take extra care in turning it.", TOLERANCES, "machining")


def plan_turning(ws: Worksheet, diameter: float) -> None:
    most = ws.step(SPINDLE_SPEED, v=data.FASTEST_CUT.value, D=diameter)
    if band := find_band(SPINDLE_SPEEDS.rows, diameter):
        speeds = Limits.between(band.slowest, min(band.fastest, most))
        provenance: Provenance = "derived" if most < band.fastest else "vendor"
        ws.value("spindle_speed", "Spindle speed", speeds, "rpm", "machining", MACHINING, provenance)
    else:
        largest = roughly(ws, SPINDLE_SPEEDS.rows[-1].up_to)
        ws.note(f"The table of spindle speeds ends at {largest}, so only the highest is given.", MACHINING, "machining")
    ws.value("spindle_speed_max", "Spindle speed, never above", most, "rpm", "machining", MACHINING, "derived")
    ws.value("feed_rough", "Feed, roughing", _ROUGH_FEED, "mm/rev", "machining", MACHINING)
    ws.value("feed_finish", "Feed, finishing", _FINISH_FEED, "mm/rev", "machining", MACHINING)
    plan_cutting(ws)


def plan_cutting(ws: Worksheet) -> None:
    ws.value("cutting_speed", "Cutting speed, at most", data.FASTEST_CUT.value, "m/min", "machining", MACHINING)
    ws.value("cut_depth", "Depth of cut, at most", data.DEEPEST_CUT.value, "mm", "machining", MACHINING)
    ws.note(
        "Clamp it gently, cool the cut with water, and let the part cool before the last cut.", MACHINING, "machining"
    )


def _advise_on_stock(ws: Worksheet, bush: Bush) -> None:
    tubes = data.SMALLEST_TUBE.value, data.LARGEST_TUBE.value
    rods = data.SMALLEST_ROD.value, data.LARGEST_ROD.value
    length = roughly(ws, data.STOCK_LENGTH.value)
    if above(ws.values["stock_length"].value, data.STOCK_LENGTH.value):
        text = f"Stock comes in lengths of {length}, too short for this bush. Ask the vendor, or fit it in sections."
    elif within(bush.shaft.max, *tubes):
        text = f"Tube is stocked in lengths of {length}: order the nearest size that cleans up."
    elif not above(ws.values["stock_od"].value, rods[1]):
        text = f"No tube is stocked for so small a shaft. Use rod, which comes in diameters of {roughly(ws, *rods)}."
    else:
        text = f"Tube is stocked only for shafts of {roughly(ws, *tubes)}. Ask the vendor about this size."
    ws.note(text, STOCK, "machining")


def plan_fitting(job: Job, ws: Worksheet, bush: Bush) -> None:
    ws.note("The housing needs a smooth bore and a lead-in chamfer, or it will shave the bush.", SHAFTS, "fitting")
    if not bush.pressed:
        return
    fit = max(bush.od.value - bush.housing.min, 0.0)
    force = ws.step(formulas.PRESS_FORCE, f=fit, L=bush.length.value, OD=bush.od.value, ID=bush.id.value)
    ws.step(formulas.PRESS_SIZE, F=force)
    ws.note("Never heat the housing to ease the bush in: the heat can damage it.", SECURING, "fitting", warning=True)

    cold = bush.od.shifted(ws.step(formulas.OD_DRY_ICE, OD=bush.od.value) - bush.od.value)
    ws.value("od_dry_ice", formulas.OD_DRY_ICE.label, cold, "mm", "fitting", SECURING, "derived")
    room = freezing_room(ws, "room_dry_ice", "dry ice", cold, bush, SECURING)
    check_freezing(job, ws, room, "dry ice", SECURING, "Measure the cold bush, and have a press ready to finish.")
    if job.fitting == "freeze":
        _advise_on_freezing(ws)
        return
    ws.note("Press it in square and well supported, on a mandrel if you can.", SECURING, "fitting")
    if _is_slender(bush):
        ws.note("A long or thin bush goes in more easily if it is frozen first.", SECURING, "fitting")


def _advise_on_freezing(ws: Worksheet) -> None:
    text = (
        "Pack the bush in crushed dry ice in an insulated box, or use a freezer. The cold OD here is an estimate: "
        "measure it against the housing before you start."
    )
    ws.note(text, SECURING, "fitting")
    text = "Wear protection against the cold. Liquid nitrogen must not touch the bush: ask the vendor before using it."
    ws.note(text, SECURING, "fitting", warning=True)


def _is_slender(bush: Bush) -> bool:
    shaft = bush.shaft.max
    thin = below(50 * (bush.housing.min - shaft) / shaft, data.THINNEST_WALL.value)
    return thin or above(bush.length.value, shaft)
