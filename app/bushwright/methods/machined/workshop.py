"""Making and fitting the bush."""

from bushwright.job.model import Job, given
from bushwright.methods.common.features import own_chamfers
from bushwright.methods.common.workshop import (
    PRESS_FORCE,
    PRESS_SIZE,
    blank_for,
    freezing_room,
    lame_press_force,
    record_blank,
)
from bushwright.methods.machined import formulas
from bushwright.methods.machined.formulas import SOURCE
from bushwright.methods.machined.sizing import family_of
from bushwright.methods.stages import Case, Cold, Plan
from bushwright.physics.bush import Bush
from bushwright.sheet.log import Log


def plan_bush(case: Case, bush: Bush, log: Log) -> Plan:
    job = case.job
    cold = _plan_pressing(job, bush, log) if bush.pressed else _advise_on_holding(job, bush, log)
    if case.outline.bought:
        return Plan(cold=cold)
    od_chamfer, id_chamfer = own_chamfers(job, bush)
    allowance = log.cite(formulas.STOCK_ALLOWANCE)
    blank = record_blank(log, blank_for(case.outline, bush, allowance, 2 * allowance), SOURCE, "derived")
    log.note("Take cutting speeds and feeds from the material's supplier.", SOURCE, "machining", "derived")
    return Plan(od_chamfer=od_chamfer, id_chamfer=id_chamfer, blank=blank, cold=cold)


def _plan_pressing(job: Job, bush: Bush, log: Log) -> dict[str, Cold]:
    family = family_of(bush.properties)
    log.step(PRESS_SIZE, F=given(lame_press_force(job, bush, family.friction, log, PRESS_FORCE)))

    expansion = given(bush.properties.expansion)
    largest = log.step(formulas.COLD_OD, OD=bush.od.max, alpha=expansion, Delta_T=log.cite(formulas.COOLING))
    cold = bush.od.scaled(largest / bush.od.max)
    log.value("od_dry_ice", "OD after dry ice", cold, "mm", "fitting", SOURCE, "derived")
    freezing_room(log, "room_dry_ice", "dry ice", cold, bush, SOURCE)
    if job.fitting == "freeze":
        text = "Ask the supplier whether it may be frozen, and measure it cold. Dry ice burns skin and displaces air."
        log.note(text, SOURCE, "fitting", "derived", warning=True)
    if family is formulas.PLASTIC:
        text = "A plastic's grip relaxes with time and heat. If it runs warm, pin or key the bush as well."
        log.note(text, SOURCE, "fitting", "derived")
    return {"freeze": Cold(cold, "dry ice", SOURCE, "Have a press ready to finish the job, or warm the housing.")}


def _advise_on_holding(job: Job, bush: Bush, log: Log) -> dict[str, Cold]:
    text = "The bush slides in, so keys, pins or screws must hold it."
    if job.retention == "bonded":
        gap = log.show(max(bush.housing.max - bush.od.min, 0.0))
        text = f"The bush slides in. Adhesive fills up to {gap}, so a warm or swollen bore can be that much smaller."
    log.note(text, SOURCE, "attention", "derived")
    return {}
