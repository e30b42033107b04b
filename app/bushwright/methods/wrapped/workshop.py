"""Fitting a wrapped bush, and what may be done about its clearance."""

import math
from collections.abc import Mapping

from bushwright.job.model import given
from bushwright.methods.finding import Finding, offer
from bushwright.methods.rule import Facts, rule
from bushwright.methods.tables import find_band
from bushwright.methods.wrapped.catalogue import Part, part_for
from bushwright.methods.wrapped.data import CHAMFERS, GLYCODUR, MANUAL, SCHAEFFLER, SKF, is_ptfe, is_skf, source_of
from bushwright.physics.bush import StockBush
from bushwright.physics.fit import SOURCE
from bushwright.quantities.limits import EDGE, above
from bushwright.sheet.log import Log

# What the bore gains, the tool's size over the nominal bore, and the share of the life that is left.
_BURNISHING = ((0.02, 0.06, 0.8), (0.03, 0.08, 0.6), (0.04, 0.10, 0.3))


def advise(facts: Facts, statuses: Mapping[str, str], log: Log) -> None:
    job, grade, bush = facts.job, facts.grade, facts.design
    if "lubrication" not in job.typed and job.lubrication == "initial_grease":
        log.note("It is taken to be greased at fitting, as is usual for it.", source_of(grade), provenance="derived")
    if not isinstance(bush, StockBush):
        return
    part = given(part_for(job, grade))
    if part.inch and not is_ptfe(grade) and job.seat.shaft.form == "bare":
        nominal, real = log.show(part.id), log.show.span(bush.shaft.min, bush.shaft.max)
        text = f"A full {nominal} shaft will not go in: an inch POM bush needs one of {real}."
        log.note(text, SKF, "attention", warning=True)
    if part.inch and not is_skf(grade):
        log.note("The wall, shaft and housing are SKF's for this inch size.", SKF, "attention", "derived")
    offset = grade["misalignment_offset"]
    text = f"Align the shaft within {log.show(offset.value)} over the bush's width, or across a pair of bushes."
    log.note(text, offset.source, provenance=offset.provenance)
    _fitting(facts, part, log)
    _smaller_shaft(facts, bush, statuses, log)
    if statuses.get("wanted_fit") == "caution" and is_ptfe(grade):
        _burnishing(facts, part, log)


def _fitting(facts: Facts, part: Part, log: Log) -> None:
    chamfer = given(find_band(CHAMFERS.rows, part.od)).length
    log.note(f"Chamfer the housing's mouth {log.show.roughly(chamfer)} deep at 20°.", CHAMFERS.source, "fitting")
    MANUAL.say(log, "fitting")
    if not is_ptfe(facts.grade):
        MANUAL.say(log, "greasing")
    elif facts.job.lubrication == "initial_grease":
        MANUAL.say(log, "better_dry")
    if facts.job.retention == "bonded":
        MANUAL.say(log, "bonding")


def _smaller_shaft(facts: Facts, bush: StockBush, statuses: Mapping[str, str], log: Log) -> None:
    """Where only the temperature closes the clearance, offers the shaft that keeps it as it was when fitted."""
    fit = given(facts.fit)
    fitted, service = given(fit.fitted_clearance).min, given(fit.clearance).limits.min
    if statuses.get("seizure") == "pass" or fitted < -EDGE or not above(fitted, service):
        return
    shaft = bush.shaft.shifted(-math.floor((fitted - service) * 1000 + 1) / 1000)
    if shaft.min < 0.99 * bush.shaft.min:
        return
    span = log.show.span(shaft.min, shaft.max)
    log.note(f"A shaft of {span} makes up for the temperature.", SOURCE, "attention", "derived")
    log.offer(f"Make the shaft {span}", shaft=f"{shaft.min:.4f} to {shaft.max:.4f} mm")


def _burnishing(facts: Facts, part: Part, log: Log) -> None:
    wanted, fitted = facts.job.wanted_clearance, given(given(facts.fit).fitted_clearance)
    if wanted is None or not above(wanted.min, fitted.min):
        return
    for gain, tool, life in _BURNISHING:
        if not above(wanted.min - fitted.min, gain):
            text = (
                f"A {log.show(part.id + tool)} burnishing mandrel opens the fitted bore by about {log.show(gain)}, "
                f"but leaves only {life:.0%} of the life."
            )
            log.note(text, f"{SCHAEFFLER}, p. 302", "attention", "derived" if is_skf(facts.grade) else "vendor")
            return


@rule("bore_machining", "Boring after fitting", "fit")
def _bore_machining(facts: Facts) -> Finding | None:
    if not (facts.design and facts.job.bore_after_fitting):
        return None
    leave = offer("Leave the bore as supplied", bore_after_fitting="false")
    if is_ptfe(facts.grade):
        message = "Boring or reaming would take off the PTFE, which is only a very thin layer."
        return Finding("fail", message, source_of(facts.grade), "derived", f"{leave.label}.", offers=(leave,))
    message = "Boring thins the lining and shortens its life. The sizes here are as supplied."
    return Finding("caution", message, GLYCODUR, "typical", f"{leave.label}.", offers=(leave,))


RULES = (_bore_machining,)
