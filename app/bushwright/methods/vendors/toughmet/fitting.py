"""Getting the bush into its housing: the interference, the press and the freezer."""

from bushwright.job.model import Job
from bushwright.legacy.common.workshop import PRESS_SIZE, check_freezing, freezing_room, lame_press_force
from bushwright.legacy.physics.bush import Bush
from bushwright.legacy.worksheet import Worksheet, measured
from bushwright.methods.vendors.toughmet import data, formulas
from bushwright.quantities.limits import above, below
from bushwright.sheet.base import Figure

_LABEL = "Interference"


def plan_fitting(job: Job, ws: Worksheet, bush: Bush, wall: float) -> None:
    most = ws.step(formulas.INTERFERENCE, OD=bush.od.max, H=bush.housing.min)
    _check_interference(job, ws, bush, most)

    by_rule = ws.step(formulas.PRESS_FORCE, I=most, t=wall, L=bush.length.value)
    by_lame = lame_press_force(job, ws, bush, data.FRICTION) or 0.0
    ws.step(PRESS_SIZE, F=max(by_rule, by_lame))

    after_dry_ice = _chill(ws, bush, "dry_ice", "dry ice", data.DRY_ICE_SHRINK)
    after_nitrogen = _chill(ws, bush, "liquid_nitrogen", "liquid nitrogen", data.NITROGEN_SHRINK)
    room, coolant = (after_dry_ice, "dry ice") if after_dry_ice > 0 else (after_nitrogen, "liquid nitrogen")
    check_freezing(job, ws, room, coolant, data.FIT, "Have a press ready to finish the job, or warm the housing.")
    _advise(job, ws, after_dry_ice)


def _check_interference(job: Job, ws: Worksheet, bush: Bush, most: float) -> None:
    cast_iron = job.housing_material == "cast_iron"
    limit = data.MOST_IN_CAST_IRON if cast_iron else data.MOST_INTERFERENCE
    remedy = "Bore the housing true to a finer tolerance" + (", or make it of steel." if cast_iron else ".")
    check = ws.at_most("interference", _LABEL, most, limit, remedy)

    bore = bush.housing.min
    # Line 2 is a share of the nominal bore, which the real one may lie a little above.
    least = 100 * (bush.od.min - bush.housing.max) / min(bore, job.seat.housing.nominal)
    if check.status == "fail" and not cast_iron and above(_worksheets_own_percent(bore), limit.value):
        check.status, check.remedy = "caution", "Check that the housing can take the stress, or select parts to fit."
        check.message += " At this small size, the machining tolerances set it."
    elif check.status == "pass" and below(least, data.LEAST_INTERFERENCE.value):
        floor = data.LEAST_INTERFERENCE
        message = f"{ws.show(least, '%')} is below the {floor.label} of {ws.show(floor.value, '%')}."
        check = ws.check("interference", _LABEL, "caution", message, data.FIT, remedy="Make the bush's OD larger.")
        measured(check, least, floor.value, "%", least - floor.value)


def _worksheets_own_percent(bore: float) -> float:
    """The greatest interference in a housing that is made to the worksheet."""
    return 100 * (formulas.L2.evaluate(L1=bore) + formulas.L3.evaluate(L1=bore)) / bore


def _chill(ws: Worksheet, bush: Bush, key: str, coolant: str, shrink: Figure) -> float:
    largest = ws.step(formulas.COLD_OD, OD=bush.od.max, s=ws.cite(shrink))
    cold = bush.od.scaled(largest / bush.od.max)
    ws.value(f"od_{key}", f"OD after {coolant}", cold, "mm", "fitting", data.FIT)
    return freezing_room(ws, f"room_{key}", coolant, cold, bush, data.FIT)


def _advise(job: Job, ws: Worksheet, after_dry_ice: float) -> None:
    if job.fitting == "freeze":
        if after_dry_ice <= 0:
            ws.note(
                "Dry ice leaves no room at the tightest fit: use liquid nitrogen.", data.FIT, "attention", "derived"
            )
        text = f"A freezer at {ws.show(data.FREEZER.value, '°C')} is allowed, but may leave no room: measure it cold."
        ws.note(text, data.FIT, "fitting")
        text = "Dry ice and liquid nitrogen burn skin and displace air: wear gloves and goggles, and ventilate."
        ws.note(text, "Workshop practice", "fitting", "typical", warning=True)
    else:
        finish = ws.show(data.HOUSING_FINISH.value, "µm")
        text = f"A housing of about Ra {finish} eases pressing. One lighter than heavy steel needs less force."
        ws.note(text, data.FIT, "fitting")
    text = "Check that the housing can take the stress. In place of a steel bush, use 1.5 times its interference."
    ws.note(text, data.FIT)
    if job.housing_material == "steel":
        ws.note("In a steel housing, an H7/s6 or ANSI FN2 fit will also do.", data.FIT)
    ws.note("The worksheet's clearance is a starting point, near H7/f6: each machine may need its own.", data.CLEARANCE)
    if job.retention == "mechanical":
        text = "The method has only an interference fit, so these sizes keep it. Add the keys or pins after fitting."
        ws.note(text, data.FIT, "attention", "derived")
    if job.bore_after_fitting:
        text = "Finish the bore after fitting. For line boring, rough it smaller than the sheet says."
        ws.note(text, data.TABLE_1, "attention", "derived")
    else:
        text = "The bore closes most at mid-length, and unevenly in an off-centre housing: it is best bored in place."
        if job.bearings > 1:
            text += " That matters most with several bushes on one pin."
        ws.note(text, data.SHRINKAGE, "fitting")
