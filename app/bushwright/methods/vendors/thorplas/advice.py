"""Notes on running, holding and fitting the bearing. No check depends on them."""

from bushwright.job.model import Job, given
from bushwright.materials.grade import Grade
from bushwright.methods.common.workshop import lame_press_force
from bushwright.methods.rule import Facts
from bushwright.methods.vendors.thorplas import data, formulas, tables
from bushwright.methods.vendors.thorplas.data import manual
from bushwright.methods.vendors.thorplas.rules import is_thin
from bushwright.physics.bush import Bush
from bushwright.quantities.iso286 import LARGEST_SIZE, standard_tolerance
from bushwright.quantities.limits import Limits, above, below
from bushwright.sheet.log import Log

_RUSTS = ("steel", "alloy_steel", "cast_iron")
# The manual's inch table of H7 and h7 is rounded to a thousandth, and its inch example uses it.
_INCH_ROUNDING = 0.0127


def advise(facts: Facts, log: Log) -> None:
    job, grade = facts.job, facts.grade
    if job.motion != "static":
        _on_running(job, grade, log)
    if job.wet:
        tables.say(log, "dirty_flow" if job.lubrication == "water_flow" else "dirty_water")
    if job.wet and job.shaft_material in _RUSTS:
        tables.say(log, "rust")
    tables.say(log, "shock")
    if job.cylindrical and not facts.sizing.scope:
        _on_wide_tolerances(job, log)
    if bush := facts.bush:
        log.step(formulas.STIFFNESS, L=bush.length.value, d=bush.shaft.max, E=grade["modulus"].value, t=bush.wall.value)
        _on_holding(job, grade, bush, log)
        _on_pressing(job, grade, bush, log)
        # Adjusted sizes, or a bought bush, are judged by the fit check instead.
        if bush.provenance == "vendor":
            _on_the_final_check(bush, given(given(facts.fit).fitted_clearance).min, log)
    elif facts.design and not job.cylindrical:
        tables.say(log, "washer")


def _on_running(job: Job, grade: Grade, log: Log) -> None:
    dry = grade["friction_min"]
    friction = Limits.between(dry.value, grade["friction_max"].value) if job.wet else dry.value
    label = "Friction coefficient in water" if job.wet else "Dry friction coefficient"
    log.value("friction", label, friction, "", "duty", dry.source)
    if job.lubrication == "water_bath":
        hottest = log.show(grade["temp_limit_wet"].value, "°C")
        log.note(f"The bath must be large enough that friction never warms it above {hottest}.", manual("3d"))
    elif job.lubrication == "water_flow":
        if job.cylindrical:
            flow = log.step(formulas.COOLING_FLOW, d=job.seat.shaft.max)
        else:
            flow = log.step(formulas.WASHER_COOLING_FLOW, d=given(job.washer_id))
        log.note(
            f"The PV limit holds only with a steady {log.show(flow, 'l/min')} or more of cool water.", manual("3d")
        )


def _on_wide_tolerances(job: Job, log: Log) -> None:
    for name, size, advised in (("shaft", job.seat.shaft, "h7"), ("housing bore", job.seat.housing, "H7")):
        spread, allowed = size.max - size.min, standard_tolerance(min(size.nominal, LARGEST_SIZE), 7)
        if above(spread, allowed + _INCH_ROUNDING):
            text = (
                f"The {name} may vary by {log.show(spread)}; Thordon advises {advised}, which is {log.show(allowed)}."
            )
            log.note(text, manual("4a and Appendix 1"))


def _on_holding(job: Job, grade: Grade, bush: Bush, log: Log) -> None:
    """Every bush keeps its interference, whatever else holds it."""
    share = data.THINNEST_WALL
    text = f"We could not recover the manual's graph of minimum wall; {share.value:g}% of the shaft stands in for it."
    log.note(text, share.source, provenance="derived")
    tables.say(log, "holding")
    if above(job.temp_max, grade["temp_limit_unpinned"].value) or job.retention == "mechanical":
        depth = log.show(log.step(formulas.PIN_DEPTH, t=bush.wall.value))
        text = (
            f"As well as the interference, fit two opposed radial pins that reach at least {depth} into the "
            "wall and stop short of the bore. Drill right through the wall: a pin in a blind hole can distort the bore."
        )
        log.note(text, manual("4l"), "attention")


def _on_pressing(job: Job, grade: Grade, bush: Bush, log: Log) -> None:
    by_rule = log.step(formulas.PRESS_FORCE, OD=bush.od.value, L=bush.length.value)
    log.step(formulas.PRESS_SIZE, F=by_rule, F_L=given(lame_press_force(job, bush, grade["friction_min"], log)))
    tables.say(log, "fitting")
    if job.fitting == "freeze":
        return
    ratio = job.seat.length / bush.shaft.max
    if is_thin(bush) or above(ratio, data.LONGEST.value):
        text = f"A bush this {'thin' if is_thin(bush) else 'long'} may buckle under the press: freeze it in."
        log.note(text, manual("6b"), "attention")
        log.offer("Fit it by freezing", fitting="freeze")
    elif not below(ratio, data.LONGEST_PRESSED.value):
        tables.say(log, "long_bush")


def _on_the_final_check(bush: Bush, fitted: float, log: Log) -> None:
    least = bush.id.value - bush.shaft.max - data.BORE_CLOSURE_FACTOR.value * bush.interference
    text = (
        f"Measure the diametral clearance once the fitted bush has warmed. If it is under {log.show(least)}, "
        "put that right before service: ThorPlas does not bed in to make room."
    )
    log.note(text, manual("4h"), "fitting")
    if fitted < least and log.show(fitted) != log.show(least):
        text = (
            f"Parts within their tolerances can leave as little as {log.show(fitted)} of diametral clearance, which "
            "Thordon would not accept. Aim for the thin end of the wall's tolerance."
        )
        log.note(text, manual("4h"), "machining", "derived")
