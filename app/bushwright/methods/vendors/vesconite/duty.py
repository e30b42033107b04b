"""Pressure, speed, PV, temperature and chemicals."""

from collections.abc import Callable

from bushwright.job.model import Job, Lubrication
from bushwright.legacy.common.chemical import Rating, check_chemical
from bushwright.legacy.common.limits import check_duty, check_temperature
from bushwright.legacy.physics.duty import Duty
from bushwright.legacy.worksheet import Worksheet
from bushwright.methods.vendors.vesconite import data
from bushwright.methods.vendors.vesconite.formulas import DUTY_FORMULAS, PV_A_MINUTE
from bushwright.methods.vendors.vesconite.sources import CHEMICALS, DUTY, PROPERTIES, TYPES
from bushwright.methods.vendors.vesconite.tables import PV_LIMITS, RESISTED_MEDIA, PvRow
from bushwright.quantities.limits import above, below
from bushwright.sheet.base import Figure

PvLimits = dict[Lubrication, Figure]

_RATINGS = {
    row.medium: (Rating("pass", f"resistant, going by what the manual says of {row.family}"),)
    for row in RESISTED_MEDIA.rows
}
_CHEMICAL_ADVICE = "It resists water, sea water, oils, greases and fuels. Name any other medium that will touch it."


def pv_limits(column: Callable[[PvRow], float]) -> PvLimits:
    """One grade's limits, in MPa·m/s."""
    limits = {
        row.lubrication: Figure(f"limit ({row.needs})", column(row) / 60, "MPa·m/s", DUTY) for row in PV_LIMITS.rows
    }
    limits["water_bath"] = limits["regular_grease"]._replace(label="limit (water bath)", provenance="derived")
    return limits


def assess_duty(job: Job, ws: Worksheet, limits: PvLimits) -> Duty:
    duty = DUTY_FORMULAS.work_out(job, ws)
    if duty.pv:
        ws.step(PV_A_MINUTE, PV=duty.pv)
    check_duty(ws, "pressure", duty, data.PRESSURE_LIMIT)
    if check_duty(ws, "velocity", duty, data.SPEED_LIMIT).status == "fail" and job.lubrication != "dry":
        ws.note("The only speed limit given is for dry running. Ask the vendor about faster, lubricated shafts.", DUTY)
    if check_duty(ws, "pv", duty, limits[job.lubrication]).status == "fail":
        ws.note("The PV limits are for continuous running. The vendor may allow more in short spells.", DUTY)
    _advise_on_lubricant(job, ws)
    return duty


def report_least_lubrication(job: Job, ws: Worksheet, limits: PvLimits) -> None:
    """For the harder worked of the bore and the flange."""
    faces = [ws.checks[key].value for key in ("pv", "flange_pv") if key in ws.checks]
    known = [pv for pv in faces if pv is not None]
    if len(known) < len(faces):
        return
    least = next((row for row in PV_LIMITS.rows if not above(max(known), limits[row.lubrication].value)), None)
    if least is None:
        ws.note("No lubrication is enough for this PV.", DUTY)
    elif least.lubrication == "regular_grease" and job.lubrication in ("water_bath", "water_flow"):
        ws.least_lubrication = "water_bath"
        ws.note("The least that this duty needs is a water bath, or regular lubrication.", DUTY, provenance="derived")
    else:
        ws.least_lubrication = least.lubrication
        dry = least.lubrication == "dry"
        ws.note(
            "This duty is light enough to run dry." if dry else f"The least that this duty needs is {least.needs}.",
            DUTY,
        )


def _advise_on_lubricant(job: Job, ws: Worksheet) -> None:
    if job.lubrication == "dry":
        ws.note("One greasing at fitting lengthens its life, and keeps rust off the shaft.", DUTY, "fitting")
    elif job.lubrication == "oil":
        ws.note("The PV limit for oil holds only if the oil circulates.", DUTY)
    elif job.lubrication in ("initial_grease", "regular_grease"):
        ws.note("Any grease will do, but a synthetic one lasts longer.", DUTY)
        text = "Grease holds dust: in dirt, seal or flush the bearing, or groove it deeply."
        ws.note(text, TYPES)


def check_surroundings(job: Job, ws: Worksheet) -> None:
    if job.wet:
        check_temperature(job, ws, data.WET_HIGHEST, caution_above=data.WET_USUAL)
    else:
        check_temperature(job, ws, data.DRY_HIGHEST, caution_above=data.DRY_USUAL)
    if below(job.temp_min, data.COLD_FIT_BELOW.value):
        ws.note("The manual gives no lowest service temperature, so cold is checked only for the fit.", PROPERTIES)

    check_chemical(job, ws, _RATINGS.get(job.medium.name, ()) if job.medium else (), CHEMICALS, _CHEMICAL_ADVICE)
    if job.medium and above(job.temp_max, data.RATED_AT.value):
        rated = ws.show(data.RATED_AT.value, "°C")
        ws.note(f"Chemical ratings are estimates at {rated}. Heat makes attack worse, so try a sample.", CHEMICALS)
