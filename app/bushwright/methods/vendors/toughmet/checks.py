"""The duty, the shaft and the surroundings."""

from bushwright.job.media import MEDIA
from bushwright.job.model import Job
from bushwright.legacy.common.chemical import Rating, check_chemical
from bushwright.legacy.common.limits import check_duty
from bushwright.legacy.common.mating import check_hardness, check_roughness
from bushwright.legacy.common.thrust import check_thrust
from bushwright.legacy.physics.duty import Duty
from bushwright.legacy.worksheet import Worksheet
from bushwright.methods.vendors.toughmet import data
from bushwright.methods.vendors.toughmet.formulas import DUTY
from bushwright.quantities.hardness import Hardness
from bushwright.quantities.limits import above, below
from bushwright.sheet.base import Figure, users_figure
from bushwright.sheet.document import Status

_GREASED = ("initial_grease", "regular_grease", "oil")
_STEELS = ("steel", "alloy_steel", "chrome_plated", "stainless")
_COMPATIBLE = (Rating("pass", "compatible, as most oils and greases are"),)
_RUN_IN = (Rating("pass", "usable: ToughMet has been run with it as the lubricant"),)
_RATINGS = {
    MEDIA[name].name: ratings
    for ratings, names in (
        (_COMPATIBLE, ("grease", "lubricating oil", "mineral oil", "turbine oil")),
        (_RUN_IN, ("water", "sea water", "graphite", "soap solution")),
    )
    for name in names
}


def check_loading(job: Job, ws: Worksheet, grade: data.Grade) -> None:
    duty = DUTY.work_out(job, ws)
    moving = duty.velocity != 0
    _check_pressure(ws, duty, moving)
    pv_limit = _check_pv(job, ws, duty)
    if moving:
        beyond_pv: Status = "caution" if pv_limit is data.TESTED_PV else "fail"
        check_thrust(job, ws, duty, data.GALLING_LIMIT, pv_limit, data.GALLING_ONSET, beyond_pv)
        ws.least_lubrication = "regular_grease"
        ws.note("The brief sets no limit on speed, and its galling thresholds are for limited motion.", data.LOADS)
        ws.note("At first the bore hardens, and may leave a film on the shaft. That is not a failure.", data.WEAR_IN)
    else:
        check_thrust(job, ws, duty, data.STATIC_LIMIT, pv_limit)
    if grade.takes_anothers_limits:
        text = f"These load limits seem to be for ToughMet 3. {grade.name} is softer: ask Materion for its own."
        ws.note(text, data.LOADS, "attention", "derived")


def _check_pressure(ws: Worksheet, duty: Duty, moving: bool) -> None:
    if not moving:
        check_duty(ws, "pressure", duty, data.STATIC_LIMIT)
        return
    check = check_duty(ws, "pressure", duty, data.GALLING_LIMIT, data.GALLING_ONSET)
    # Galling can start at the threshold itself.
    if check.status == "pass" and check.value is not None and not below(check.value, data.GALLING_ONSET.value):
        check.status, check.remedy = "caution", "Lengthen the bearing, or share the load among more."
        check.message = f"{ws.show(check.value, 'MPa')} is at the {data.GALLING_ONSET.label}."


def _check_pv(job: Job, ws: Worksheet, duty: Duty) -> Figure | None:
    """Returns the limit that applies with this lubrication."""
    if job.lubrication in _GREASED:
        check_duty(ws, "pv", duty, data.TESTED_PV, beyond="caution")
        if job.lubrication == "initial_grease" and duty.velocity != 0:
            ws.note(
                "The limits are for a greased bush: they hold only while the grease lasts.",
                data.SCOPE,
                provenance="derived",
            )
        return data.TESTED_PV
    limit = users_figure("PV limit", job.pv_limit, "MPa·m/s")
    check = check_duty(ws, "pv", duty, limit)
    if "pv_limit" in check.needs:
        check.message += " The brief's PV is for a greased bush."
        check.source, check.remedy = data.SCOPE, "Grease the bush, or ask Materion for a limit."
        ws.offer("Grease it regularly", lubrication="regular_grease")
    return limit


def check_shaft(job: Job, ws: Worksheet) -> None:
    least, best = (ws.show(each.value, "HRC") for each in (data.LEAST_HARDNESS, data.BEST_HARDNESS))
    check_hardness(job, ws, data.LEAST_HARDNESS, f"Harden the shaft to at least {least}; {best} or more is best.")
    hardness = job.shaft_hardness
    softest, ideal = (Hardness(each.value, each.unit) for each in (data.LEAST_HARDNESS, data.BEST_HARDNESS))
    if hardness and hardness.is_softer_than(ideal) and not hardness.is_softer_than(softest):
        ws.note(f"A shaft of {best} or more stays smoother, and wears the bush less.", data.MATING)

    finest, roughest = (ws.show(each.value, "µm") for each in (data.BEST_SHAFT_FINISH, data.ROUGHEST_SHAFT))
    advice = f"Finish the shaft finer than Ra {finest}; {roughest} will do only for a slow, heavily loaded joint."
    check_roughness(job, ws, data.ROUGHEST_SHAFT, advice)
    roughness = job.shaft_roughness
    if roughness and above(roughness, data.BEST_SHAFT_FINISH.value) and not above(roughness, data.ROUGHEST_SHAFT.value):
        ws.note(advice, data.MATING)

    if job.shaft_material not in _STEELS:
        message = "The limits are for a hardened steel shaft; the brief gives none for this material."
        remedy = "Use hardened carbon steel, precipitation-hardened stainless or chrome-plated steel."
        ws.check("shaft_material", "Shaft material", "caution", message, data.MATING, remedy=remedy)


def check_surroundings(job: Job, ws: Worksheet) -> None:
    ratings = _RATINGS.get(job.medium.name, ()) if job.medium else ()
    advice = "Most oils and greases suit ToughMet. Graphite, weak soap and fresh or sea water have served too."
    check_chemical(job, ws, ratings, data.LUBRICANTS, advice)
    text = "The brief gives no temperature limit. Held in a steel housing, a hot bush can lose clearance."
    ws.note(text, data.CLEARANCE)
