"""Temperature, chemicals and the shaft's surface."""

from bushwright.job.model import Job
from bushwright.legacy.common.chemical import Rating, check_chemical
from bushwright.legacy.common.limits import check_temperature
from bushwright.legacy.common.mating import check_hardness, check_roughness
from bushwright.legacy.worksheet import Worksheet, measured
from bushwright.methods.vendors.ggb.data import CHEMICALS, FORMS, LEAST_HARDNESS, PROPERTIES, ROUGHEST, SMOOTHEST
from bushwright.methods.vendors.ggb.grades import Grade
from bushwright.quantities.limits import above, below
from bushwright.sheet.document import Status

_MARKS: dict[str, tuple[Status, str]] = {"+": ("pass", "satisfactory"), "-": ("fail", "unsatisfactory")}
_CHART = {
    name: [row for row in CHEMICALS.rows if name in (row.medium, row.also)]
    for each in CHEMICALS.rows
    for name in (each.medium, each.also)
}


def check_surroundings(grade: Grade, job: Job, ws: Worksheet, hottest: float) -> None:
    check_temperature(job, ws, grade.hottest, grade.coldest, hottest=hottest)
    if above(hottest, grade.row.hottest) and not above(hottest, grade.row.briefly):
        ws.note(f"{grade.name} stands {ws.show(grade.row.briefly, '°C')} only briefly, and unloaded.", PROPERTIES)
    _check_medium(grade, job, ws)
    _check_counterface(job, ws)
    if job.application in ("rudder", "stern_tube"):
        ws.note("The handbook has no rules for rudders or stern tubes. Ask GGB.", FORMS, "attention", "derived")


def _check_medium(grade: Grade, job: Job, ws: Worksheet) -> None:
    rows = _CHART.get(job.medium.name, []) if job.medium else []
    ratings = []
    for row in rows:
        if mark := _MARKS.get(getattr(row, grade.column)):
            stand_in = f", going by {row.medium}" if job.medium and job.medium.name != row.medium else ""
            ratings.append(
                Rating(mark[0], f"{mark[1]} at {ws.show(row.temperature, '°C')}{stand_in}", row.concentration)
            )
    check_chemical(job, ws, ratings, CHEMICALS.source, "If a chemical touches the bearing, name it to have it checked.")
    if ratings and ws.checks["chemical"].status == "pass" and above(job.temp_max, rows[0].temperature):
        ws.note(
            "The job runs warmer than GGB's chemical test, and heat speeds any attack.",
            CHEMICALS.source,
            provenance="derived",
        )


def _check_counterface(job: Job, ws: Worksheet) -> None:
    face = "shaft" if job.cylindrical else "mating face"
    check_hardness(job, ws, LEAST_HARDNESS, f"Harden the {face} to {ws.show(LEAST_HARDNESS.value, 'HRC')} or more.")
    finish = ws.show.span(SMOOTHEST.value, ROUGHEST.value, "µm")
    advice = f"Grind the {face} to Ra {finish}: both a finer and a coarser finish add wear."
    check_roughness(job, ws, ROUGHEST, advice)
    if job.shaft_roughness is not None and below(job.shaft_roughness, SMOOTHEST.value):
        message = f"Ra {ws.show(job.shaft_roughness, 'µm')} is finer than the advised {finish}."
        check = ws.check("shaft_roughness", "Shaft finish", "caution", message, SMOOTHEST.source, remedy=advice)
        measured(check, job.shaft_roughness, SMOOTHEST.value, "µm", job.shaft_roughness - SMOOTHEST.value)
