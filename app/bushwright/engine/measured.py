"""A bush that the user already has: the housing that suits it, and how it compares with the method's own."""

from dataclasses import replace

from bushwright.engine.resizing import record_vendors
from bushwright.engine.trial import trial_design
from bushwright.job.model import Job, given
from bushwright.methods.common.seat import conditions_of
from bushwright.methods.finding import Finding
from bushwright.methods.material import Material
from bushwright.methods.rule import Facts, rule
from bushwright.physics.adjusting import is_makeable
from bushwright.physics.bush import Bush, wall_between
from bushwright.physics.corners import Assembly, Corner
from bushwright.physics.fit import SOURCE
from bushwright.quantities.limits import Limits, above
from bushwright.quantities.sizes import Size, iso_size
from bushwright.sheet.log import Log

_MEASURED = "As you measured"
_ROUNDS = 4


def housing_for_measured(job: Job, material: Material) -> Size | None:
    """The H7 bore in which the measured bush has the method's own interference. None if the method has none."""
    shaft, measured = given(job.shaft), given(job.bush_od).limits.middle
    bore = measured
    for _ in range(_ROUNDS):
        design = trial_design(replace(job, housing=iso_size(bore, "H7")), material) if above(bore, shaft.max) else None
        if not isinstance(design, Bush):
            return None
        at_design_temp = measured / _growth(job, design, material.design_temp)
        bore = round(at_design_temp - (design.od.value - design.housing.min), 3)
    return iso_size(bore, "H7") if above(bore, shaft.max) else None


def as_measured(job: Job, bush: Bush, housing: Limits, design_temp: float, log: Log) -> Bush:
    """The user's bush, in place of the method's."""
    growth = _growth(job, bush, design_temp)
    od, bore = (given(size).limits.scaled(1 / growth) for size in (job.bush_od, job.bush_id))
    length = given(job.length) / growth
    theirs = replace(
        bush,
        housing=housing,
        od=od,
        id=bore,
        wall=wall_between(od, bore),
        length=Limits.between(length, length),
        control="id",
        style="limits",
        source=_MEASURED,
        provenance="user",
        bored=None,
        standard_fit=False,
    )
    if bush.bored and not above(_widest(job, theirs, design_temp), bush.bored.max):
        for key, size in (("rough_bore", theirs.id), ("rough_bore_machined", given(job.bush_id).limits)):
            log.value(key, "Free bore, before boring", size, "mm", "size", _MEASURED, "user", "limits")
        theirs = replace(theirs, id=bush.id, wall=wall_between(theirs.od, bush.id), bored=bush.bored)
    record_vendors(log, bush, theirs)
    return theirs


def _pair(facts: Facts) -> tuple[Bush, Bush] | None:
    """The measured bush, and the method's own."""
    theirs, designed = facts.bush, facts.sizing.design
    return (theirs, designed) if facts.job.bush_od and theirs and isinstance(designed, Bush) else None


@rule("boring", "Stock for boring", "fit", binding=True)
def boring(facts: Facts) -> Finding | None:
    if (pair := _pair(facts)) is None or pair[0].bored or (finished := pair[1].bored) is None:
        return None
    message = (
        f"Once fitted, its bore can be {facts.show(_widest(facts.job, pair[0], facts.design_temp))} already, so it "
        f"cannot be bored to {facts.show.span(finished.min, finished.max)}. It is checked as it is."
    )
    return Finding("caution", message, SOURCE, "derived", "Use a bush with a smaller bore.")


# The fit check catches a bush that binds or is loose, but not one that is far too slack or too tight.
@rule("excess_clearance", "Diametral clearance as fitted", "fit")
def excess_clearance(facts: Facts) -> Finding | None:
    if (
        (pair := _pair(facts)) is None
        or not is_makeable(pair[1])
        or not (pair[0].properties.modulus or pair[0].has_gap)
    ):
        return None
    measured, designed = (_fitted(facts.job, each, facts.design_temp) for each in pair)
    slack, usual = min(each.least_clearance for each in measured), max(each.most_clearance for each in designed)
    remedy = "Use a bush with a smaller bore, or make sure that the machine can bear the play."
    return _excess(facts, slack, usual, remedy) if above(slack, usual) else None


@rule("excess_interference", "Interference as fitted", "fit")
def excess_interference(facts: Facts) -> Finding | None:
    if (pair := _pair(facts)) is None or not is_makeable(pair[1]):
        return None
    measured, designed = (_fitted(facts.job, each, facts.design_temp) for each in pair)
    grip, usual = min(each.interference for each in measured), max(each.interference for each in designed)
    remedy = "Open the housing, or turn the bush down."
    return _excess(facts, grip, usual, remedy) if above(grip, max(usual, 0.0)) else None


def _excess(facts: Facts, least: float, usual: float, remedy: str) -> Finding:
    message = f"It is at least {facts.show(least)}, where the method's own bush has at most {facts.show(usual)}."
    return Finding("caution", message, SOURCE, "derived", remedy)


def _fitted(job: Job, bush: Bush, design_temp: float) -> list[Corner]:
    return Assembly.of(bush, conditions_of(job, design_temp, bought=True)).as_fitted()


def _widest(job: Job, bush: Bush, design_temp: float) -> float:
    return max(each.bore for each in _fitted(job, bush, design_temp))


def _growth(job: Job, bush: Bush, design_temp: float) -> float:
    return 1 + (bush.properties.expansion or 0.0) * (job.shop_temp - design_temp)


RULES = (boring, excess_clearance, excess_interference)
