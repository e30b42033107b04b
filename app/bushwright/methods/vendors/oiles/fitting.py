"""Pressing a bush in, or cooling it first."""

from bushwright.job.model import Job
from bushwright.legacy.common.workshop import PRESS_SIZE, check_freezing, freezing_room
from bushwright.legacy.physics import lame
from bushwright.legacy.physics.bush import Bush, at_shop
from bushwright.legacy.worksheet import Worksheet
from bushwright.methods.vendors.oiles import data, formulas
from bushwright.methods.vendors.oiles.grades import Grade
from bushwright.physics.solids import HANDBOOK
from bushwright.quantities.limits import Limits, above, below
from bushwright.sheet.base import Figure

_HOUSING_ROWS = {"steel": "SS400", "stainless": "SUS 304", "cast_iron": "FC 250", "bronze": "CAC406"}


def plan_fitting(grade: Grade, job: Job, ws: Worksheet, bush: Bush) -> None:
    if bush.properties.modulus:
        _press(grade, job, ws, bush, bush.properties.modulus)
    else:
        ws.note("Give the modulus to get the press force and the bore change.", data.PRESSING, "fitting")
    if bush.properties.expansions:
        _cool(job, ws, bush)
    elif job.fitting == "freeze":
        message = "Not checked: give the material's thermal expansion."
        ws.check("freeze_fit", "Freeze fit", "unknown", message, data.COOLING, needs=("expansion",))

    if job.fitting == "freeze":
        _cooling_procedure(job, ws, bush)
    else:
        lead_in = " Chamfer the mouth of the housing first." if grade.metallic else ""
        ws.note(f"Press it in on a mandrel.{lead_in}", data.PRESSING, "fitting")
    ws.note(
        "Do not shrink a heated housing on to the bush: the heat can spoil it.", data.COOLING, "fitting", warning=True
    )
    if job.retention != "press":
        text = "Oiles tables only press fits, so this bush keeps its interference however else it is held."
        ws.note(text, data.FITS, "attention", "derived")


def _press(grade: Grade, job: Job, ws: Worksheet, bush: Bush, modulus: Figure) -> None:
    """The formulas take nominal sizes. Both results are in proportion to the interference."""
    bore, housing = bush.housing.min, lame.Housing.of(job, bush.housing.max)
    tightest, loosest = bush.od.max - bore, max(bush.od.min - bush.housing.max, 0.0)
    if tightest <= 0:
        return
    wall, stiffness = (bore - bush.shaft.max) / 2, ws.cite(modulus)
    k_bush = ws.step(formulas.BUSH_COEFFICIENT, nu_b=ws.cite(bush.properties.poisson), t=wall, D=bore, E_b=stiffness)
    housing_modulus, housing_poisson = _housing_constants(job, ws, housing)
    k_housing = ws.step(formulas.HOUSING_COEFFICIENT, nu_h=housing_poisson, D_h=housing.od, D=bore, E_h=housing_modulus)
    pressure = ws.step(formulas.FIT_PRESSURE, S=tightest, D=bore, K_b=k_bush, K_h=k_housing)
    friction = ws.cite(data.METAL_FRICTION if grade.metallic else data.PLASTIC_FRICTION)
    force = ws.step(formulas.PRESS_FORCE, p=pressure, D=bore, L=bush.length.value, mu=friction)
    change = ws.step(formulas.BORE_CHANGE, p=pressure, D=bore, E_b=stiffness, t=wall)

    share = Limits.between(loosest / tightest, 1.0)
    ws.value("press_force", "Press force", share.scaled(force), "N", "fitting", data.PRESSING)
    ws.step(PRESS_SIZE, F=force)
    ws.value("bore_closure", "Bore change by Oiles' formula", share.scaled(change), "mm", "method", data.PRESSING)
    text = (
        "Oiles' formula for bore change is a thin-wall one, and overstates it for a thick wall. No size here uses it."
    )
    ws.note(text, data.PRESSING, provenance="derived")


def _housing_constants(job: Job, ws: Worksheet, housing: lame.Housing) -> tuple[float, float]:
    if name := _HOUSING_ROWS.get(job.housing_material):
        row = data.ELASTIC_BY_NAME[name]
        return ws.cite(Figure(f"Modulus of the housing, as {name}", row.modulus, "MPa", data.PRESSING)), row.poisson
    return ws.cite(
        Figure("Modulus of the housing", housing.solid.modulus, "MPa", HANDBOOK, "typical")
    ), housing.solid.poisson


def _cool(job: Job, ws: Worksheet, bush: Bush) -> None:
    """Of a range of expansions, the least leaves the least room."""
    least = ws.cite(min(bush.properties.expansions, key=lambda each: each.value))
    warm = at_shop(bush.od, bush.properties.expansion, job.shop_temp - data.DESIGN_TEMP)
    cooled = {"D": bush.housing.min, "alpha": least, "T_0": job.shop_temp}
    cold = warm.shifted(-ws.step(formulas.SHRINK, T_1=data.COLDEST_BATH.value, **cooled))
    coolant = f"cooling to {ws.show(data.COLDEST_BATH.value, '°C')}"
    ws.value("od_dry_ice", f"OD after {coolant}", cold, "mm", "fitting", data.COOLING)
    room = freezing_room(ws, "dry_ice_room", coolant, cold, bush, data.COOLING)
    check_freezing(job, ws, room, coolant, data.COOLING, "Cool it, and press it the rest of the way.")
    if job.fitting == "freeze":
        chilled = warm.shifted(-formulas.SHRINK.evaluate(T_1=data.MILDEST_BATH.value, **cooled))
        coolant = f"cooling only to {ws.show(data.MILDEST_BATH.value, '°C')}"
        freezing_room(ws, "mild_cooling_room", coolant, chilled, bush, data.COOLING)


def _cooling_procedure(job: Job, ws: Worksheet, bush: Bush) -> None:
    bath = ws.show.span(data.COLDEST_BATH.value, data.MILDEST_BATH.value, "°C")
    text = (
        f"Measure the OD and the housing first. Cool the bush to {bath} with dry ice or liquid nitrogen in an "
        "insulated box, for over an hour; a tight fit needs longer. Lubricate the bore once it is in."
    )
    ws.note(text, data.COOLING, "fitting")
    text = "Push the cold bush home at once, in one movement. If it stops part way, it will be very hard to get out."
    ws.note(text, data.COOLING, "fitting", warning=True)
    if below(job.shop_temp, data.DESIGN_TEMP):
        ws.note(f"In this cold shop, warm the housing to {ws.show.span(20, 30, '°C')}.", data.COOLING, "fitting")
    if above(bush.housing.min, data.LARGEST_COOLED.value):
        ws.note(
            f"Ask Oiles before cooling a bush over {ws.show(data.LARGEST_COOLED.value)}.", data.COOLING, "attention"
        )
