"""The limits of Tables 2 and 3 and of section 7, and the advice that goes with them."""

from collections.abc import Mapping

from bushwright.job.model import Job
from bushwright.materials.grade import Grade, Rating
from bushwright.methods.common.judging import judge_roughness
from bushwright.methods.finding import Finding, Measure
from bushwright.methods.rule import Facts, rule
from bushwright.methods.stages import Chart, Duty, Limit, Ratings, Surface, TemperatureLimits
from bushwright.methods.vendors.ggb.data import (
    CHEMICALS,
    FORMS,
    LEAST_HARDNESS,
    PROPERTIES,
    ROUGHEST,
    SMOOTHEST,
    ChemicalRow,
    name_of,
)
from bushwright.methods.vendors.ggb.heat import hottest
from bushwright.quantities.limits import above, below
from bushwright.sheet.document import Status
from bushwright.sheet.log import Log

_MARKS: dict[str, tuple[Status, str]] = {"+": ("pass", "satisfactory"), "-": ("fail", "unsatisfactory")}


def ratings_for(job: Job, grade: Grade, duty: Duty, log: Log) -> Ratings:
    face = "shaft" if job.cylindrical else "mating face"
    finish = log.show.span(SMOOTHEST.value, ROUGHEST.value, "µm")
    return Ratings(
        pressure=Limit(grade["p_limit"]),
        velocity=Limit(grade["v_limit_linear" if job.motion == "linear" else "v_limit"]),
        # The handbook has no higher limit for a lubricated bearing.
        pv=Limit(grade["pv_limit"], remedy="Use a longer bearing, run slower, or choose a grade with a higher limit."),
        temperature=TemperatureLimits(grade["temp_limit_max"], grade["temp_limit_min"]),
        chemical=_chart(job, grade, log),
        hardness=Surface(LEAST_HARDNESS, f"Harden the {face} to {log.show(LEAST_HARDNESS.value, 'HRC')} or more."),
        roughness=Surface(ROUGHEST, f"Grind the {face} to Ra {finish}: both a finer and a coarser finish add wear."),
    )


def _tested(job: Job) -> list[ChemicalRow]:
    return [row for row in CHEMICALS.rows if job.medium.name in (row.medium, row.also)] if job.medium else []


def _chart(job: Job, grade: Grade, log: Log) -> Chart:
    ratings, medium = [], job.medium.name if job.medium else ""
    for row in _tested(job):
        if mark := _MARKS.get(getattr(row, name_of(grade).lower().replace(" ", "_"))):
            words = f"{mark[1]} at {log.show(row.temperature, '°C')}"
            ratings.append(
                Rating(mark[0], words if medium == row.medium else f"{words}, going by {row.medium}", row.concentration)
            )
    advice = "If a chemical touches the bearing, name it to have it checked."
    return Chart(ratings or grade.chemicals.get(medium, ()), CHEMICALS.source, advice)


@rule("shaft_roughness", "Shaft finish", "duty")
def _shaft_roughness(facts: Facts) -> Finding | None:
    """Too fine a finish wears the bush as well."""
    roughness, surface, show = facts.job.shaft_roughness, facts.ratings.roughness, facts.show
    if roughness is None or surface is None:
        return None
    if not below(roughness, SMOOTHEST.value):
        return judge_roughness(show, roughness, surface)
    message = (
        f"Ra {show(roughness, 'µm')} is finer than the advised {show.span(SMOOTHEST.value, ROUGHEST.value, 'µm')}."
    )
    measure = Measure(roughness, SMOOTHEST.value, "µm", roughness - SMOOTHEST.value)
    return Finding("caution", message, SMOOTHEST.source, remedy=surface.advice, measure=measure)


def advise(facts: Facts, statuses: Mapping[str, str], log: Log) -> None:
    job, grade = facts.job, facts.grade
    duty = (status for key, status in statuses.items() if key.removeprefix("flange_") in ("pressure", "velocity", "pv"))
    if all(status == "pass" for status in duty):
        log.least_lubrication("dry")
    if facts.duty.pv:
        log.note("GGB gives only a static pressure limit. In motion, PV and wear set the load.", PROPERTIES)
    reached, brief = hottest(job, facts.heat), grade["temp_limit_brief"].value
    if above(reached, grade["temp_limit_max"].value) and not above(reached, brief):
        log.note(f"{name_of(grade)} stands {log.show(brief, '°C')} only briefly, and unloaded.", PROPERTIES)
    if statuses.get("chemical") == "pass" and any(above(job.temp_max, row.temperature) for row in _tested(job)):
        text = "The job runs warmer than GGB's chemical test, and heat speeds any attack."
        log.note(text, CHEMICALS.source, provenance="derived")
    if job.application in ("rudder", "stern_tube"):
        log.note("The handbook has no rules for rudders or stern tubes. Ask GGB.", FORMS, "attention", "derived")


RULES = (_shaft_roughness,)
