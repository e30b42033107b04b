"""Pressing and freezing the bush in."""

from bushwright.job.model import Job, given
from bushwright.legacy.common.workshop import check_freezing, freezing_room, lame_press_force
from bushwright.legacy.physics.bush import Bush
from bushwright.legacy.worksheet import Worksheet
from bushwright.methods.vendors.thorplas import data, formulas
from bushwright.methods.vendors.thorplas.data import manual
from bushwright.quantities.limits import above, below


def plan_fitting(job: Job, ws: Worksheet, bush: Bush, thin: bool) -> None:
    _plan_freezing(job, ws, bush)
    _plan_pressing(job, ws, bush, thin)
    ws.note("Deburr the housing, and give its mouth a lead-in chamfer.", manual("6a"), "fitting")
    # Adjusted sizes, or a bought bush, are judged by the fit check instead.
    if bush.provenance == "vendor":
        _advise_on_final_check(ws)


def _advise_on_final_check(ws: Worksheet) -> None:
    least, fitted = ws.values["clearance"].value, given(ws.values["fitted_clearance"].min)
    text = (
        f"Measure the diametral clearance once the fitted bush has warmed. If it is under {ws.show(least)}, "
        "put that right before service: ThorPlas does not bed in to make room."
    )
    ws.note(text, manual("4h"), "fitting")
    if fitted < least and ws.show(fitted) != ws.show(least):
        text = (
            f"Parts within their tolerances can leave as little as {ws.show(fitted)} of diametral clearance, which "
            "Thordon would not accept. Aim for the thin end of the wall's tolerance."
        )
        ws.note(text, manual("4h"), "machining", "derived")


def _plan_freezing(job: Job, ws: Worksheet, bush: Bush) -> None:
    cold = ws.step(formulas.OD_DRY_ICE, OD=bush.od.value, T_0=data.DESIGN_TEMP.value, T_ice=data.DRY_ICE.value)
    source = formulas.OD_DRY_ICE.source
    room = freezing_room(ws, "room_dry_ice", "dry ice", bush.od.scaled(cold / bush.od.value), bush, source)
    check_freezing(job, ws, room, "dry ice", source, "Have a press ready, and press it in while it is cold.")
    if room <= 0:
        ws.note("Dry ice alone will not shrink it enough: it must still be pressed in.", manual("4m"), "attention")
    text = "Never put ThorPlas into liquid nitrogen: it can crack as it warms."
    ws.note(text, manual("6a"), "attention", warning=True)
    text = (
        "Thordon prefers freezing: pack the bush in dry ice for 1 to 2 hours, and measure its OD before fitting. "
        "A freezer also serves, or an insulated box in which a basket holds it clear of liquid nitrogen."
    )
    ws.note(text, manual("6a"), "fitting")
    text = "Dry ice and liquid nitrogen drive out the air, and can kill. Use them only with good ventilation."
    ws.note(text, manual("6a"), "fitting", warning=True)


def _plan_pressing(job: Job, ws: Worksheet, bush: Bush, thin: bool) -> None:
    by_rule = ws.step(formulas.PRESS_FORCE, OD=bush.od.value, L=bush.length.value)
    by_lame = given(lame_press_force(job, ws, bush, data.DRY_FRICTION))
    ws.step(formulas.PRESS_SIZE, F=by_rule, F_L=by_lame)
    ws.note("Press it in steadily, and never strike it: a blow can break it.", manual("6b"), "fitting", warning=True)

    if job.fitting == "freeze":
        return
    ratio = job.seat.length / bush.shaft.max
    if thin or above(ratio, data.LONGEST.value):
        text = f"A bush this {'thin' if thin else 'long'} may buckle under the press: freeze it in."
        ws.note(text, manual("6b"), "attention")
        ws.offer("Fit it by freezing", fitting="freeze")
    elif not below(ratio, data.LONGEST_PRESSED.value):
        ws.note("A bush this long goes in hard: cool it before pressing.", manual("6b"), "fitting")
