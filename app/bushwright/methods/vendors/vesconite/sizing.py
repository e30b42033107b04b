"""Press fit, closure and clearance, and the toleranced bush that they make."""

from bushwright.job.model import Job
from bushwright.legacy.physics.bush import Bush, bore_within
from bushwright.legacy.worksheet import Worksheet
from bushwright.methods.vendors.vesconite import data, formulas
from bushwright.methods.vendors.vesconite.mounting import Mounting
from bushwright.methods.vendors.vesconite.sources import MARINE, SECURING, SIZES, TOLERANCES, TYPES
from bushwright.quantities.limits import Limits, above, below
from bushwright.sheet.base import Provenance

MARINE_CLEARANCE = {"rudder": formulas.RUDDER_CLEARANCE, "stern_tube": formulas.STERN_TUBE_CLEARANCE}


def size_bush(job: Job, ws: Worksheet, mounting: Mounting) -> Bush | None:
    shaft, housing, _ = job.seat
    marine = job.application in MARINE_CLEARANCE
    if job.application != "general":
        which, source = ("marine", MARINE) if marine else ("industrial", SIZES)
        ws.reason("Equations", f"A {job.application.replace('_', ' ')} takes the {which} equations.", source)

    # The manual has no sizes for a bush that is not pressed, and for a hot one no tolerance that lets it slide in.
    fit, provenance = _press_fit(job, ws, marine) if mounting.pressed else (0.0, "derived")
    mark = "vendor" if mounting.hot else provenance
    ws.value("interference", "Diametral press fit", fit, "mm", "method", MARINE if marine else SIZES, mark)
    closure = _closure(job, ws, fit)
    running, clearance = _clearance(job, ws, marine, mounting.hot)

    outside = ws.step(formulas.OD, H=housing.min, f=fit)
    if job.bore_after_fitting:
        inside = ws.step(formulas.FINISHED_ID, d=shaft.max, C=clearance)
    else:
        inside = ws.step(formulas.ID, d=shaft.max, c=closure, C=clearance)
    thickness = ws.step(formulas.WALL, OD=outside, ID=inside)

    od = _od_limits(ws, outside, mounting.pressed)
    wall = Limits.around(thickness, -ws.step(formulas.WALL_TOLERANCE, w=thickness), 0.0)
    if job.bore_after_fitting:
        ws.reason("Controlling sizes", "The OD, and the bore that is cut in place.", TYPES)
    else:
        ws.reason("Controlling sizes", "OD and wall: tolerances on OD and bore can add up to a seizure.", TOLERANCES)
    length = _length_limits(job, ws)
    bored = either_way(inside, ws.step(formulas.ID_TOLERANCE, ID=inside)) if job.bore_after_fitting else None
    if not above(min(wall.min, length.min), 0.0):
        _cannot_size(job, ws, wall)
        return None
    return Bush(
        shaft=shaft.limits,
        housing=housing.limits,
        od=od,
        id=bore_within(od, wall),
        wall=wall,
        length=length,
        control="wall",
        properties=data.PROPERTIES,
        interference=fit,
        running_clearance=running,
        source=MARINE if marine else SIZES,
        provenance=provenance,
        pressed=mounting.pressed,
        has_gap=mounting.has_gap,
        bored=bored,
    )


def either_way(size: float, tolerance: float) -> Limits:
    return Limits.around(size, -tolerance, tolerance)


def _press_fit(job: Job, ws: Worksheet, marine: bool) -> tuple[float, Provenance]:
    bore = job.seat.housing.min
    if marine:
        return _marine_fit(job, ws, bore)
    fit = ws.step(formulas.PRESS_FIT, H=bore)
    if not below(job.temp_min, data.COLD_FIT_BELOW.value):
        return fit, "vendor"
    cold = ws.step(formulas.COLD_FIT, H=bore, T_min=job.temp_min)
    return ws.step(formulas.TOTAL_FIT, f=fit, f_cold=cold), "derived"


def _marine_fit(job: Job, ws: Worksheet, bore: float) -> tuple[float, Provenance]:
    mild, coldest = ws.show(data.MARINE_MILD_ABOVE.value, "°C"), ws.show(job.temp_min, "°C")
    if above(job.temp_min, data.MARINE_MILD_ABOVE.value):
        ws.reason("Marine fit", f"{coldest} is above {mild}, so the lighter fit serves.", MARINE)
        return ws.step(formulas.MARINE_FIT, H=bore), "vendor"
    provenance: Provenance = "vendor" if below(job.temp_min, data.MARINE_COLD_BELOW.value) else "derived"
    ws.reason("Marine fit", f"{coldest} is not above {mild}, so the heavier fit is taken.", MARINE, provenance)
    return ws.step(formulas.MARINE_COLD_FIT, H=bore), provenance


def _closure(job: Job, ws: Worksheet, fit: float) -> float:
    if fit and not job.bore_after_fitting:
        return ws.step(formulas.CLOSURE, f=fit, H=job.seat.housing.min, d=job.seat.shaft.max)
    if fit:
        ws.reason("Bore closure", "No allowance: boring after fitting cuts it away.", SIZES)
    ws.value("bore_closure", "Bore closure", 0.0, "mm", "method", SIZES)
    return 0.0


def _clearance(job: Job, ws: Worksheet, marine: bool, hot: bool) -> tuple[float, float]:
    """The assembly clearance, and that with the extra for heat."""
    shaft, bore = job.seat.shaft.max, job.seat.housing.min
    if marine:
        assembly = ws.step(MARINE_CLEARANCE[job.application], d=shaft)
    else:
        assembly = ws.step(formulas.ASSEMBLY_CLEARANCE, H=bore, d=shaft)
    total = assembly
    if hot:
        ws.reason("Extra clearance", "None: the gap takes up the expansion.", SIZES)
    elif above(job.temp_max, data.EXTRA_CLEARANCE_ABOVE.value):
        if marine:
            ws.reason("Extra clearance", "None: the marine clearance already allows for this heat.", MARINE)
        else:
            extra = ws.step(formulas.EXTRA_CLEARANCE, H=bore, d=shaft, T_max=job.temp_max)
            total = ws.step(formulas.TOTAL_CLEARANCE, a=assembly, x=extra)
    ws.value("clearance", formulas.TOTAL_CLEARANCE.label, total, "mm", "method", MARINE if marine else SIZES)
    return assembly, total


def _od_limits(ws: Worksheet, od: float, pressed: bool) -> Limits:
    tolerance = ws.step(formulas.OD_TOLERANCE, OD=od)
    if pressed:
        return either_way(od, tolerance)
    ws.reason("OD limits", "Never over the housing bore: the bush must slide in.", SECURING, "derived")
    return Limits.around(od, -tolerance, 0.0)


def _length_limits(job: Job, ws: Worksheet) -> Limits:
    length = job.seat.length
    tolerance = ws.step(formulas.LENGTH_TOLERANCE, L=length)
    if ws.part.flanges < 2:
        return Limits.around(length, -tolerance, 0.0)
    ws.reason("Length limits", "Plus only, so that the housing goes between the flanges.", TYPES, "derived")
    return Limits.around(length, 0.0, tolerance)


def _cannot_size(job: Job, ws: Worksheet, wall: Limits) -> None:
    if above(wall.min, 0.0):
        ws.uncovered("The bush must be longer than its own tolerance on length.", TOLERANCES, "Lengthen the housing.")
        return
    walls = ws.show.span(data.THINNEST_WALL.value, data.THICKEST_WALL.value, "%")
    least, most = (job.seat.shaft.max * (1 + each.value / 50) for each in (data.THINNEST_WALL, data.THICKEST_WALL))
    message = f"Closure, clearance and tolerance leave no wall. The method is meant for walls of {walls} of the shaft."
    ws.uncovered(message, SIZES, f"Use a housing bore of {ws.show.span(least, most)}.")
