"""Press fit, closure and clearance, and the toleranced part that they make."""

from bushwright.job.model import Job, given
from bushwright.methods.common.seat import properties_of
from bushwright.methods.finding import Finding, uncovered
from bushwright.methods.stages import Case, Sizing
from bushwright.methods.vendors.vesconite import formulas
from bushwright.methods.vendors.vesconite.bands import tabulate_bands
from bushwright.methods.vendors.vesconite.manual import figure, say
from bushwright.methods.vendors.vesconite.mounting import explain_mounting, is_hot, is_pressed
from bushwright.methods.vendors.vesconite.sources import MARINE, SECURING, SIZES, TOLERANCES, TYPES
from bushwright.physics.bush import Bush, Piece, bore_within
from bushwright.quantities.limits import Limits, above, below
from bushwright.sheet.base import Provenance
from bushwright.sheet.log import Log


def wall_share(bush: Bush) -> float:
    """In % of the shaft. The manual's equations take the wall as the space between shaft and housing."""
    return 50 * (bush.housing.min - bush.shaft.max) / bush.shaft.max


def size_bush(case: Case, log: Log) -> Sizing:
    job, (shaft, housing, _) = case.job, case.job.seat
    marine, hot, pressed = job.application in formulas.MARINE_CLEARANCE, is_hot(job), is_pressed(job)
    if log.enabled:
        explain_mounting(job, case.outline, log)
    if job.application != "general":
        which, source = ("marine", MARINE) if marine else ("industrial", SIZES)
        log.reason("Equations", f"A {job.application.replace('_', ' ')} takes the {which} equations.", source)

    # The manual has no sizes for a bush that is not pressed, and for a hot one no tolerance that lets it slide in.
    fit, provenance = _press_fit(job, log, marine) if pressed else (0.0, "derived")
    mark = "vendor" if hot else provenance
    log.value("interference", "Diametral press fit", fit, "mm", "method", MARINE if marine else SIZES, mark)
    closure = _closure(job, log, fit)
    running, clearance = _clearance(job, log, marine, hot)

    outside = log.step(formulas.OD, H=housing.min, f=fit)
    if job.bore_after_fitting:
        inside = log.step(formulas.FINISHED_ID, d=shaft.max, C=clearance)
    else:
        inside = log.step(formulas.ID, d=shaft.max, c=closure, C=clearance)
    thickness = log.step(formulas.WALL, OD=outside, ID=inside)

    od = _od_limits(log, outside, pressed)
    wall = Limits.around(thickness, -log.step(formulas.WALL_TOLERANCE, w=thickness), 0.0)
    if job.bore_after_fitting:
        log.reason("Controlling sizes", "The OD, and the bore that is cut in place.", TYPES)
    else:
        log.reason("Controlling sizes", "OD and wall: tolerances on OD and bore can add up to a seizure.", TOLERANCES)
    length = _length_limits(case, log)
    bored = _either_way(inside, log.step(formulas.ID_TOLERANCE, ID=inside)) if job.bore_after_fitting else None
    if not above(min(wall.min, length.min), 0.0):
        return _cannot_size(job, log, wall)
    bush = Bush(
        shaft=shaft.limits,
        housing=housing.limits,
        od=od,
        id=bore_within(od, wall),
        wall=wall,
        length=length,
        control="wall",
        properties=properties_of(case.grade, job.wet),
        interference=fit,
        running_clearance=running,
        source=MARINE if marine else SIZES,
        provenance=provenance,
        pressed=pressed,
        has_gap=not pressed and case.outline.split != "none",
        bored=bored,
    )
    if log.enabled:
        tabulate_bands(job, log, bush)
    return Sizing(bush)


def size_piece(case: Case, log: Log) -> Sizing:
    """The manual names washers and plates as uses, but its figures are for bushes."""
    job = case.job
    say(log, "not_a_bush", shape=job.shape)
    if job.shape == "washer":
        outside, inside = given(job.washer_od), given(job.washer_id)
        sizes = {
            "od": _either_way(outside, log.step(formulas.OD_TOLERANCE, OD=outside)),
            "id": _either_way(inside, log.step(formulas.ID_TOLERANCE, ID=inside)),
        }
        face = sizes["od"].min - sizes["id"].max
    else:
        sizes = {
            key: Limits.around(size, -log.step(formulas.LENGTH_TOLERANCE, L=size), 0.0)
            for key, size in (("length", given(job.length)), ("width", given(job.width)))
        }
        face = min(size.min for size in sizes.values())
    if not above(face, 0.0):
        message = f"The {job.shape}'s face must be wider than its tolerances."
        return Sizing(scope=uncovered(message, TOLERANCES, "Make it wider."))
    if job.thickness is not None:
        sizes["thickness"] = Limits.around(job.thickness, -log.step(formulas.WALL_TOLERANCE, w=job.thickness), 0.0)
    return Sizing(Piece(sizes=sizes, source=TOLERANCES, provenance="derived", expansion=case.grade["expansion"].value))


def _either_way(size: float, tolerance: float) -> Limits:
    return Limits.around(size, -tolerance, tolerance)


def _press_fit(job: Job, log: Log, marine: bool) -> tuple[float, Provenance]:
    bore = job.seat.housing.min
    if marine:
        return _marine_fit(job, log, bore)
    fit = log.step(formulas.PRESS_FIT, H=bore)
    if not below(job.temp_min, figure("cold_fit_below")):
        return fit, "vendor"
    cold = log.step(formulas.COLD_FIT, H=bore, T_min=job.temp_min)
    return log.step(formulas.TOTAL_FIT, f=fit, f_cold=cold), "derived"


def _marine_fit(job: Job, log: Log, bore: float) -> tuple[float, Provenance]:
    mild, coldest = log.show(figure("marine_mild_above"), "°C"), log.show(job.temp_min, "°C")
    if above(job.temp_min, figure("marine_mild_above")):
        log.reason("Marine fit", f"{coldest} is above {mild}, so the lighter fit serves.", MARINE)
        return log.step(formulas.MARINE_FIT, H=bore), "vendor"
    provenance: Provenance = "vendor" if below(job.temp_min, figure("marine_cold_below")) else "derived"
    log.reason("Marine fit", f"{coldest} is not above {mild}, so the heavier fit is taken.", MARINE, provenance)
    return log.step(formulas.MARINE_COLD_FIT, H=bore), provenance


def _closure(job: Job, log: Log, fit: float) -> float:
    if fit and not job.bore_after_fitting:
        return log.step(formulas.CLOSURE, f=fit, H=job.seat.housing.min, d=job.seat.shaft.max)
    if fit:
        log.reason("Bore closure", "No allowance: boring after fitting cuts it away.", SIZES)
    log.value("bore_closure", "Bore closure", 0.0, "mm", "method", SIZES)
    return 0.0


def _clearance(job: Job, log: Log, marine: bool, hot: bool) -> tuple[float, float]:
    """The assembly clearance, and that with the extra for heat."""
    shaft, bore = job.seat.shaft.max, job.seat.housing.min
    if marine:
        assembly = log.step(formulas.MARINE_CLEARANCE[job.application], d=shaft)
    else:
        assembly = log.step(formulas.ASSEMBLY_CLEARANCE, H=bore, d=shaft)
    total = assembly
    if hot:
        log.reason("Extra clearance", "None: the gap takes up the expansion.", SIZES)
    elif above(job.temp_max, figure("extra_clearance_above")):
        if marine:
            log.reason("Extra clearance", "None: the marine clearance already allows for this heat.", MARINE)
        else:
            extra = log.step(formulas.EXTRA_CLEARANCE, H=bore, d=shaft, T_max=job.temp_max)
            total = log.step(formulas.TOTAL_CLEARANCE, a=assembly, x=extra)
    log.value("clearance", formulas.TOTAL_CLEARANCE.label, total, "mm", "method", MARINE if marine else SIZES)
    return assembly, total


def _od_limits(log: Log, od: float, pressed: bool) -> Limits:
    tolerance = log.step(formulas.OD_TOLERANCE, OD=od)
    if pressed:
        return _either_way(od, tolerance)
    log.reason("OD limits", "Never over the housing bore: the bush must slide in.", SECURING, "derived")
    return Limits.around(od, -tolerance, 0.0)


def _length_limits(case: Case, log: Log) -> Limits:
    length = case.job.seat.length
    tolerance = log.step(formulas.LENGTH_TOLERANCE, L=length)
    if case.outline.flanges < 2:
        return Limits.around(length, -tolerance, 0.0)
    log.reason("Length limits", "Plus only, so that the housing goes between the flanges.", TYPES, "derived")
    return Limits.around(length, 0.0, tolerance)


def _cannot_size(job: Job, log: Log, wall: Limits) -> Sizing:
    if above(wall.min, 0.0):
        message = "The bush must be longer than its own tolerance on length."
        return Sizing(scope=uncovered(message, TOLERANCES, "Lengthen the housing."))
    shares = figure("thinnest_wall"), figure("thickest_wall")
    least, most = (job.seat.shaft.max * (1 + share / 50) for share in shares)
    walls = log.show.span(*shares, "%")
    message = f"Closure, clearance and tolerance leave no wall. The method is meant for walls of {walls} of the shaft."
    return Sizing(
        no_wall=Finding("fail", message, SIZES, "derived", f"Use a housing bore of {log.show.span(least, most)}.")
    )
