"""A bush that the user already has: the housing that suits it, and how it compares with the method's own."""

from dataclasses import replace

from bushwright.job.model import Job, given
from bushwright.legacy.material import Material
from bushwright.legacy.physics.adjusting import is_makeable
from bushwright.legacy.physics.bush import Bush, wall_between
from bushwright.legacy.physics.corners import Assembly, Corner
from bushwright.legacy.physics.fit_verdicts import SOURCE
from bushwright.legacy.service.resizing import record_vendors
from bushwright.legacy.service.trial import iso_size, trial_design
from bushwright.legacy.worksheet import Worksheet
from bushwright.quantities.limits import Limits, above
from bushwright.quantities.sizes import Size

_MEASURED = "As you measured"
_ROUNDS = 4


def housing_for_measured(material: Material, job: Job) -> Size | None:
    """The H7 bore in which the measured bush has the method's own interference. None if the method has none."""
    shaft, measured = given(job.shaft), given(job.bush_od).limits.middle
    bore = measured
    for _ in range(_ROUNDS):
        design = trial_design(material, replace(job, housing=iso_size(bore, "H7"))) if above(bore, shaft.max) else None
        if not isinstance(design, Bush):
            return None
        at_design_temp = measured / _growth(job, design, material.design_temp)
        bore = round(at_design_temp - (design.od.value - design.housing.min), 3)
    return iso_size(bore, "H7") if above(bore, shaft.max) else None


def as_measured(
    job: Job, ws: Worksheet, bush: Bush, design_temp: float, to_machine: Size | None, typed_housing: bool
) -> Bush:
    """With a typed housing the bush is checked in that; otherwise in the one to machine."""
    growth = _growth(job, bush, design_temp)
    od, bore = (given(size).limits.scaled(1 / growth) for size in (job.bush_od, job.bush_id))
    length = given(job.length) / growth
    theirs = replace(
        bush,
        housing=to_machine.limits if to_machine and not typed_housing else bush.housing,
        od=od,
        id=bore,
        wall=wall_between(od, bore),
        length=Limits.between(length, length),
        control="id",
        style="limits",
        source=_MEASURED,
        provenance="user",
        bored=None,
    )
    ws.part.bought = True
    if bush.bored:
        theirs = _bored_if_it_can_be(job, ws, theirs, bush, design_temp)
    record_vendors(ws, bush, theirs)
    _compare_fits(job, ws, theirs, bush, design_temp)
    if to_machine:
        key, label = "housing_to_machine" if typed_housing else "housing", "Housing bore to machine, H7"
        ws.value(key, label, to_machine.limits, "mm", "mating", "The method's interference", "derived")
    return theirs


def _bored_if_it_can_be(job: Job, ws: Worksheet, theirs: Bush, vendors: Bush, design_temp: float) -> Bush:
    finished = given(vendors.bored)
    widest = max(each.bore for each in _fitted(job, theirs, design_temp))
    if above(widest, finished.max):
        message = (
            f"Once fitted, its bore can be {ws.show(widest)} already, so it cannot be bored to "
            f"{ws.show.span(finished.min, finished.max)}. It is checked as it is."
        )
        ws.check("boring", "Stock for boring", "caution", message, SOURCE, "derived", "Use a bush with a smaller bore.")
        return theirs
    for key, size in (("rough_bore", theirs.id), ("rough_bore_machined", given(job.bush_id).limits)):
        ws.value(key, "Free bore, before boring", size, "mm", "size", _MEASURED, "user", "limits")
    return replace(theirs, id=vendors.id, wall=wall_between(theirs.od, vendors.id), bored=finished)


def _compare_fits(job: Job, ws: Worksheet, theirs: Bush, vendors: Bush, design_temp: float) -> None:
    """The fit check catches a bush that binds or is loose, but not one that is far too slack or too tight."""
    if not (is_makeable(theirs) and is_makeable(vendors)):
        return
    measured, designed = _fitted(job, theirs, design_temp), _fitted(job, vendors, design_temp)
    slack, usual_slack = min(each.least_clearance for each in measured), max(each.most_clearance for each in designed)
    if above(slack, usual_slack) and (theirs.properties.modulus or theirs.has_gap):
        message = f"It is at least {ws.show(slack)}, where the method's own bush has at most {ws.show(usual_slack)}."
        remedy = "Use a bush with a smaller bore, or make sure that the machine can bear the play."
        ws.check("excess_clearance", "Diametral clearance as fitted", "caution", message, SOURCE, "derived", remedy)
    grip, usual_grip = min(each.interference for each in measured), max(each.interference for each in designed)
    if above(grip, max(usual_grip, 0.0)):
        message = f"It is at least {ws.show(grip)}, where the method's own bush has at most {ws.show(usual_grip)}."
        remedy = "Open the housing, or turn the bush down."
        ws.check("excess_interference", "Interference as fitted", "caution", message, SOURCE, "derived", remedy)


def _fitted(job: Job, bush: Bush, design_temp: float) -> list[Corner]:
    return Assembly.of(job, bush, design_temp, design_temp).as_fitted()


def _growth(job: Job, bush: Bush, design_temp: float) -> float:
    return 1 + (bush.properties.expansion or 0.0) * (job.shop_temp - design_temp)
