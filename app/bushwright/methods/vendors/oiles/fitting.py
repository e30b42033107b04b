"""Pressing a bush in, or cooling it first."""

from bushwright.job.model import Job, given
from bushwright.methods.common.seat import housing_of
from bushwright.methods.common.workshop import PRESS_SIZE, freezing_room
from bushwright.methods.stages import Case, Cold
from bushwright.methods.vendors.oiles import data, formulas
from bushwright.physics import lame
from bushwright.physics.bush import Bush, at_shop
from bushwright.physics.solids import HANDBOOK
from bushwright.quantities.limits import REFERENCE_TEMP, Limits, above, below
from bushwright.sheet.base import Figure, Provenance
from bushwright.sheet.log import Log

_HOUSING_ROWS = {"steel": "SS400", "stainless": "SUS 304", "cast_iron": "FC 250", "bronze": "CAC406"}


def plan_fitting(case: Case, bush: Bush, log: Log) -> dict[str, Cold]:
    job, metallic = case.job, case.grade.kind != "plastic"
    _press(job, log, bush, given(bush.properties.modulus), data.METAL_FRICTION if metallic else data.PLASTIC_FRICTION)
    coolant = f"cooling to {log.show(data.COLDEST_BATH.value, '°C')}"
    cold = _cool(job, log, bush, coolant)

    if job.fitting == "freeze":
        _cooling_procedure(job, log, bush)
    else:
        lead_in = " Chamfer the mouth of the housing first." if metallic else ""
        log.note(f"Press it in on a mandrel.{lead_in}", data.PRESSING, "fitting")
    text = "Do not shrink a heated housing on to the bush: the heat can spoil it."
    log.note(text, data.COOLING, "fitting", warning=True)
    if job.retention != "press":
        text = "Oiles tables only press fits, so this bush keeps its interference however else it is held."
        log.note(text, data.FITS, "attention", "derived")
    return {"freeze": Cold(cold, coolant, data.COOLING, "Cool it, and press it the rest of the way.")}


def _press(job: Job, log: Log, bush: Bush, modulus: Figure, friction: Figure) -> None:
    """The formulas take nominal sizes. Both results are in proportion to the interference."""
    bore, housing = bush.housing.min, housing_of(job, bush.housing.max)
    tightest, loosest = bush.od.max - bore, max(bush.od.min - bush.housing.max, 0.0)
    if tightest <= 0:
        return
    wall, stiffness = (bore - bush.shaft.max) / 2, log.cite(modulus)
    k_bush = log.step(formulas.BUSH_COEFFICIENT, nu_b=log.cite(bush.properties.poisson), t=wall, D=bore, E_b=stiffness)
    housing_modulus, housing_poisson = _housing_constants(job, log, housing)
    k_housing = log.step(
        formulas.HOUSING_COEFFICIENT, nu_h=housing_poisson, D_h=housing.od, D=bore, E_h=housing_modulus
    )
    pressure = log.step(formulas.FIT_PRESSURE, S=tightest, D=bore, K_b=k_bush, K_h=k_housing)
    force = log.step(formulas.PRESS_FORCE, p=pressure, D=bore, L=bush.length.value, mu=log.cite(friction))
    change = log.step(formulas.BORE_CHANGE, p=pressure, D=bore, E_b=stiffness, t=wall)

    share = Limits.between(loosest / tightest, 1.0)
    log.value("press_force", "Press force", share.scaled(force), "N", "fitting", data.PRESSING)
    log.step(PRESS_SIZE, F=force)
    log.value("bore_closure", "Bore change by Oiles' formula", share.scaled(change), "mm", "method", data.PRESSING)
    text = (
        "Oiles' formula for bore change is a thin-wall one, and overstates it for a thick wall. No size here uses it."
    )
    log.note(text, data.PRESSING, provenance="derived")


def _housing_constants(job: Job, log: Log, housing: lame.Housing) -> tuple[float, float]:
    if name := _HOUSING_ROWS.get(job.housing_material):
        row = data.ELASTIC_BY_NAME[name]
        return log.cite(Figure(f"Modulus of the housing, as {name}", row.modulus, "MPa", data.PRESSING)), row.poisson
    modulus = Figure("Modulus of the housing", housing.solid.modulus, "MPa", HANDBOOK, "typical")
    return log.cite(modulus), housing.solid.poisson


def _cool(job: Job, log: Log, bush: Bush, coolant: str) -> Limits:
    """The cold OD. Of a range of expansions, the least leaves the least room."""
    least = log.cite(min(bush.properties.expansions, key=lambda each: each.value))
    warm = at_shop(bush.od, bush.properties.expansion, job.shop_temp - REFERENCE_TEMP)
    cooled = {"D": bush.housing.min, "alpha": least, "T_0": job.shop_temp}
    cold = warm.shifted(-log.step(formulas.SHRINK, T_1=data.COLDEST_BATH.value, **cooled))
    provenance: Provenance = "derived" if bush.properties.expansions[0].provenance == "typical" else "vendor"
    log.value("od_dry_ice", f"OD after {coolant}", cold, "mm", "fitting", data.COOLING, provenance)
    freezing_room(log, "dry_ice_room", coolant, cold, bush, data.COOLING)
    if job.fitting == "freeze":
        chilled = warm.shifted(-formulas.SHRINK.evaluate(T_1=data.MILDEST_BATH.value, **cooled))
        coolant = f"cooling only to {log.show(data.MILDEST_BATH.value, '°C')}"
        freezing_room(log, "mild_cooling_room", coolant, chilled, bush, data.COOLING)
    return cold


def _cooling_procedure(job: Job, log: Log, bush: Bush) -> None:
    bath = log.show.span(data.COLDEST_BATH.value, data.MILDEST_BATH.value, "°C")
    text = (
        f"Measure the OD and the housing first. Cool the bush to {bath} with dry ice or liquid nitrogen in an "
        "insulated box, for over an hour; a tight fit needs longer. Lubricate the bore once it is in."
    )
    log.note(text, data.COOLING, "fitting")
    text = "Push the cold bush home at once, in one movement. If it stops part way, it will be very hard to get out."
    log.note(text, data.COOLING, "fitting", warning=True)
    if below(job.shop_temp, REFERENCE_TEMP):
        log.note(f"In this cold shop, warm the housing to {log.show.span(20, 30, '°C')}.", data.COOLING, "fitting")
    if above(bush.housing.min, data.LARGEST_COOLED.value):
        text = f"Ask Oiles before cooling a bush over {log.show(data.LARGEST_COOLED.value)}."
        log.note(text, data.COOLING, "attention")
