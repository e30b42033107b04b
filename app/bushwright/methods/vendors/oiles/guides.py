"""The catalogue's guides to length and wall, and its advice for service."""

from itertools import pairwise

from bushwright.job.model import Job
from bushwright.legacy.physics.bush import Bush
from bushwright.legacy.physics.duty import Duty
from bushwright.legacy.worksheet import Worksheet, measured
from bushwright.methods.vendors.oiles import data
from bushwright.methods.vendors.oiles.formulas import LENGTH_RATIO, USUAL_WALL
from bushwright.methods.vendors.oiles.grades import Grade
from bushwright.quantities.limits import above, below, within


def check_length(job: Job, ws: Worksheet, bore: float) -> None:
    ratio = ws.step(LENGTH_RATIO, L=job.seat.length, d=bore)
    least, most = data.SHORTEST.value, data.LONGEST.value
    usual = within(ratio, least, most)
    message = f"{ws.show(ratio, '')} is {'within' if usual else 'outside'} the usual {least:g} to {most:g}."
    remedy = f"Use a length of {ws.show.span(least * bore, most * bore)}."
    check = ws.check(
        "length_ratio", "Length over bore", "pass" if usual else "caution", message, data.FORM, remedy=remedy
    )
    measured(check, ratio, least if ratio - least < most - ratio else most, "", min(ratio - least, most - ratio))
    if not within(ratio, 0.8, 1.0):
        length = ws.show.span(0.8 * bore, bore)
        ws.note(f"For a high load, a high speed or uneven contact, Oiles advises a length of {length}.", data.FORM)


def check_wall(grade: Grade, ws: Worksheet, bush: Bush) -> None:
    """The guide is in nominal sizes, and allows a thinner wall, so it never fails a design."""
    bore, wall, rows = bush.shaft.max, (bush.housing.min - bush.shaft.max) / 2, data.WALLS.rows
    pair = next(((one, other) for one, other in pairwise(rows) if within(bore, one.bore, other.bore)), None)
    if pair is None:
        ws.note(f"Oiles' guide to walls covers only bores of {ws.show.span(rows[0].bore, rows[-1].bore)}.", data.FORM)
        return
    plugged = grade.series == "500"
    between = {"d": bore, "d_1": pair[0].bore, "d_2": pair[1].bore}
    thin = [row.plugged_min if plugged else row.plain_min for row in pair]
    thick = [row.plugged_max if plugged else row.plain_max for row in pair]
    least = ws.step(USUAL_WALL, t_1=thin[0], t_2=thin[1], **between)
    most = USUAL_WALL.evaluate(t_1=thick[0], t_2=thick[1], **between)
    relation = "thinner than" if below(wall, least) else "thicker than" if above(wall, most) else "within"
    message = f"A nominal wall of {ws.show(wall)} is {relation} the usual {ws.show.span(least, most)}."
    remedy = f"Bore the housing to {ws.show(bore + 2 * least)} or more, or ask Oiles whether this wall will do."
    check = ws.check("wall", "Wall", "caution" if below(wall, least) else "pass", message, data.FORM, "derived", remedy)
    measured(check, wall, least, "mm", wall - least)


def advise(grade: Grade, job: Job, ws: Worksheet, duty: Duty) -> None:
    _advise_on_temperature(grade, job, ws)
    if job.lubrication == "oil":
        ws.note("Use an industrial oil of ISO VG 22 to 46.", data.GREASING)
    elif job.lubrication in ("initial_grease", "regular_grease"):
        hot = above(job.temp_max, data.SPECIAL_GREASE.value)
        grease = "a grease thickened with polyurea or bentonite" if hot else "a lithium grease of NLGI 0 to 2"
        ws.note(f"Use {grease}.", data.GREASING)
    elif duty.velocity and not job.wet:
        ws.note("Regular greasing would cut wear and friction, raise the PV limit and keep rust off.", data.GREASING)
    if duty.velocity:
        ws.note("Where there is dirt, harden the mating surface, seal the ends and grease regularly.", data.DIRT)
    if ws.checks["pv"].status == "fail":
        ws.note("Pauses let a bearing cool, and raise the PV that it bears; Oiles can say by how much.", data.MOTION)
    if job.application in ("rudder", "stern_tube"):
        text = "The catalogue has no rules for rudders or stern tubes. These are its general fits."
        ws.note(text, data.FITS, "attention", "derived")
    ws.note(
        "Keep it wrapped until it is fitted: cool, dry, out of the sun, with nothing on top.", data.STORAGE, "fitting"
    )


def _advise_on_temperature(grade: Grade, job: Job, ws: Worksheet) -> None:
    if above(job.temp_max, data.ROOM_TEMP.value):
        ws.note("Heat softens a bearing and slows its cooling: keep well under the PV limit.", data.HEAT)
    relaxes_above = data.HOT if grade.metallic else data.ROOM_TEMP
    if job.cylindrical and above(job.temp_max, relaxes_above.value):
        text = "Heat relaxes the press fit: lock the bush with a screw, so that it cannot turn or drop out."
        ws.note(text, data.HEAT, "attention")
    if below(job.temp_min, 0):
        ws.note("In the cold a bearing may turn brittle: check that it can take any shock load.", data.HEAT)
