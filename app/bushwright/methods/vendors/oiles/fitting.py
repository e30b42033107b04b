"""Pressing a bush in, or cooling it first."""

from bushwright.job.model import Job, given
from bushwright.methods.common.seat import housing_of
from bushwright.methods.common.workshop import PRESS_SIZE, freezing_room
from bushwright.methods.stages import Case, Cold
from bushwright.methods.vendors.oiles import data, formulas
from bushwright.methods.vendors.oiles.data import FIGURES, figure, say
from bushwright.physics import lame
from bushwright.physics.bush import Bush, at_shop
from bushwright.physics.solids import HANDBOOK
from bushwright.quantities.limits import REFERENCE_TEMP, Limits, above, below
from bushwright.sheet.base import Figure, Provenance
from bushwright.sheet.log import Log

_HOUSING_ROWS = {"steel": "SS400", "stainless": "SUS 304", "cast_iron": "FC 250", "bronze": "CAC406"}


def plan_fitting(case: Case, bush: Bush, log: Log) -> dict[str, Cold]:
    job, metallic = case.job, case.grade.kind != "plastic"
    friction = FIGURES["metal_friction" if metallic else "plastic_friction"]
    _press(job, log, bush, given(bush.properties.modulus), friction)
    coolant = f"cooling to {log.show(figure('coldest_bath'), '°C')}"
    cold = _cool(job, log, bush, coolant)

    if job.fitting == "freeze":
        _cooling_procedure(job, log, bush)
    else:
        lead_in = " Chamfer the mouth of the housing first." if metallic else ""
        say(log, "pressing", lead_in=lead_in)
    say(log, "never_heat")
    if job.retention != "press":
        say(log, "always_pressed")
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
    say(log, "thin_wall_formula")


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
    cold = warm.shifted(-log.step(formulas.SHRINK, T_1=figure("coldest_bath"), **cooled))
    provenance: Provenance = "derived" if bush.properties.expansions[0].provenance == "typical" else "vendor"
    log.value("od_dry_ice", f"OD after {coolant}", cold, "mm", "fitting", data.COOLING, provenance)
    freezing_room(log, "dry_ice_room", coolant, cold, bush, data.COOLING)
    if job.fitting == "freeze":
        chilled = warm.shifted(-formulas.SHRINK.evaluate(T_1=figure("mildest_bath"), **cooled))
        coolant = f"cooling only to {log.show(figure('mildest_bath'), '°C')}"
        freezing_room(log, "mild_cooling_room", coolant, chilled, bush, data.COOLING)
    return cold


def _cooling_procedure(job: Job, log: Log, bush: Bush) -> None:
    bath = log.show.span(figure("coldest_bath"), figure("mildest_bath"), "°C")
    say(log, "cooling", bath=bath)
    say(log, "push_home")
    if below(job.shop_temp, REFERENCE_TEMP):
        say(log, "cold_shop", warm=log.show.span(20, 30, "°C"))
    if above(bush.housing.min, figure("largest_cooled")):
        say(log, "large_to_cool", largest=log.show(figure("largest_cooled")))
