"""From a job and a material to the facts, and from the facts to the checks."""

import math
from dataclasses import dataclass, replace
from functools import partial
from itertools import islice
from typing import Any

from bushwright.engine import measured, recording
from bushwright.engine.fit_check import check_fit
from bushwright.engine.fitting import with_every_coolant
from bushwright.engine.life import work_out_life
from bushwright.engine.oil_film import better_supplies
from bushwright.engine.part_lengths import shorter_parts
from bushwright.engine.resizing import adjusted, record_vendors
from bushwright.engine.rules import add_notes, check_all, checks_for_no_such_shape
from bushwright.engine.rules.alignment import ways_to_align
from bushwright.engine.running import work_out_running
from bushwright.engine.stock import stock_for
from bushwright.engine.stock_fit import check_stock_fit
from bushwright.engine.trial import case_of, heat_of
from bushwright.engine.wanted import SOURCE as WANTED
from bushwright.engine.wanted import as_wanted, bored_as_wanted
from bushwright.job.model import Job, given
from bushwright.job.parsing import read_field
from bushwright.methods.common.features import half_wall, own_grooves
from bushwright.methods.common.seat import conditions_of
from bushwright.methods.finding import uncovered
from bushwright.methods.material import Material
from bushwright.methods.rule import Facts, Rebore
from bushwright.methods.stages import Case, Heat, Plan, Sizing
from bushwright.physics.adjusting import is_makeable
from bushwright.physics.bush import Bush, Design, Piece, StockBush
from bushwright.physics.fit import SOURCE, Fit
from bushwright.quantities.errors import UnreadableError
from bushwright.quantities.iso286 import LARGEST_SIZE
from bushwright.quantities.limits import above
from bushwright.quantities.reading import Notation
from bushwright.quantities.sizes import Size, iso_size
from bushwright.sheet.document import Check, Offer, Stock
from bushwright.sheet.log import NO_LOG, Log

_CURED_BY_BORING = ("seizure", "retention", "hoop_stress")
_CURED_BY_A_FILM = ("velocity", "pv")
# A cut lighter than this, on diameter, may not clean up.
_CLEAN_UP = 0.05


@dataclass(frozen=True, slots=True)
class Result:
    """There are no facts for a shape that the method lacks. `offers` are those of the checks that do not pass."""

    facts: Facts | None
    checks: dict[str, Check]
    offers: tuple[Offer, ...] = ()
    stock: Stock | None = None


def evaluate(job: Job, material: Material, log: Log = NO_LOG) -> Result:
    if job.shape not in material.shapes:
        recording.record_mating(job, log, ())
        return Result(None, checks_for_no_such_shape(job, material))
    facts = _find_facts(job, material, log)
    checks, offers = check_all(facts, material.method)
    if log.enabled:
        rebore, supplies = _rebore(job, material, checks, log), _oil_supplies(facts, material, checks)
        if rebore or supplies:
            facts = replace(facts, rebore=rebore, oil_supplies=supplies)
            checks, offers = check_all(facts, material.method)
        if "alignment" in checks and checks["alignment"].status != "pass":
            offers += _offers_that_align(facts, job, material, checks)
        add_notes(facts, log)
        material.method.advise(facts, {key: check.status for key, check in checks.items()}, log)
    return Result(facts, checks, offers, stock_for(facts, log) if log.enabled else None)


def _find_facts(typed: Job, material: Material, log: Log) -> Facts:
    method, job, to_machine = material.method, typed, None
    for_wanted = None
    if typed.bush_od:
        to_machine = measured.housing_for_measured(typed, material)
        for_wanted = to_machine and measured.housing_for_wanted(typed, material, to_machine)
        to_machine = for_wanted or to_machine
        # With no housing to be had, the method still checks the duty, and says what it lacks.
        job = replace(typed, housing=typed.housing or to_machine or iso_size(typed.bush_od.max, "H7"))
    case = case_of(job, material, log)
    heat = heat_of(case, material, log)
    sizing = method.size(case, heat, log)
    if typed.bush_od and sizing.design:
        case, sizing = _around_measured(case, sizing, typed.housing, to_machine, material)
    for prescription in sizing.prescribed:
        recording.record_prescription(job, log, prescription)
    recording.record_mating(typed, log, [each.side for each in sizing.prescribed])

    design = sizing.design
    if isinstance(design, Bush):
        design = _final_bush(case, design, heat, material, None if typed.housing else to_machine, log)
        if to_machine:
            key, label = "housing_to_machine" if typed.housing else "housing", "Housing bore to machine, H7"
            log.value(
                key,
                label,
                to_machine.limits,
                "mm",
                "mating",
                WANTED if for_wanted else "The method's interference",
                "derived",
            )
    fit, plan = None, Plan()
    if design and (not isinstance(design, Bush) or is_makeable(design)):
        fit = _record_and_check(case, design, heat, material.design_temp, log)
        plan = method.plan(case, design, fit, log)
        if isinstance(design, Bush):
            plan = with_every_coolant(case, design, _with_grooves(job, design, plan, log), log)
    running = work_out_running(case, heat, design, fit, plan, material, log)
    return Facts(
        job=job,
        grade=case.grade,
        show=log.show,
        outline=case.outline,
        duty=case.duty,
        ratings=case.ratings,
        heat=heat,
        sizing=sizing,
        design=design,
        fit=fit,
        plan=plan,
        running=running,
        life=work_out_life(case, method.life(case, heat, log), running.on_film, log),
        design_temp=material.design_temp,
        housing_for_wanted=for_wanted,
    )


def _around_measured(
    case: Case, sizing: Sizing, housing: Size | None, to_machine: Size | None, material: Material
) -> tuple[Case, Sizing]:
    if housing or to_machine:
        job, bush = case.job, sizing.design
        if isinstance(bush, Bush) and bush.bored and job.wanted_clearance:
            sizing = replace(sizing, design=bored_as_wanted(bush, job.wanted_clearance))
        return replace(case, outline=replace(case.outline, bought=True)), sizing
    message = "The method gives no interference for a bush of this size and duty."
    return case, replace(sizing, design=None, scope=uncovered(message, material.vendor.manual))


def _final_bush(case: Case, bush: Bush, heat: Heat, material: Material, housing: Size | None, log: Log) -> Bush:
    """The method's bush, or the measured or adjusted one that replaces it."""
    job, bought = case.job, case.outline.bought
    if job.bush_od:
        bush = measured.as_measured(job, bush, housing.limits if housing else bush.housing, material.design_temp, log)
    conditions = conditions_of(job, material.design_temp, bought, heat.surface)
    if bought or not (job.wanted_interference or job.wanted_clearance):
        return adjusted(bush, conditions, bought, log) if job.sizing == "adjusted" else bush
    start = bush
    if job.sizing == "adjusted":
        # What adjusting promises of the corners no longer holds once the user's fit replaces it.
        start = adjusted(bush, conditions, bought, NO_LOG)
        log.note("The fit that you asked for comes before adjusted sizes.", WANTED, "attention", "derived")
    ours = as_wanted(job, start, conditions, log)
    if ours is not bush:
        record_vendors(log, bush, ours)
    return ours


def _record_and_check(case: Case, design: Design, heat: Heat, design_temp: float, log: Log) -> Fit | None:
    job, bought = case.job, case.outline.bought
    warmer_by, conditions = job.shop_temp - design_temp, conditions_of(job, design_temp, bought, heat.surface)
    if isinstance(design, Piece):
        recording.record_piece(log, design, job.shape, None if bought else warmer_by)
        return None
    if isinstance(design, StockBush):
        recording.record_stock_bush(log, design)
        return check_stock_fit(design, conditions, log)
    if warmer_by and design.properties.expansion is None:
        holds_at = log.show(design_temp, "°C")
        text = f"With no figure for expansion, the sizes are not corrected for the shop: measure at {holds_at}."
        log.note(text, design.source, "attention", "derived")
    recording.record_bush(log, design, warmer_by)
    return check_fit(design, conditions, log)


def _with_grooves(job: Job, design: Bush, plan: Plan, log: Log) -> Plan:
    """Grooves that were asked for are cut, whether or not the method has any."""
    if plan.grooves is None and job.wants_grooves:
        plan = replace(plan, grooves=own_grooves(job, design, log))
    return replace(plan, wall_under_grooves=half_wall(design)) if plan.grooves and not plan.wall_under_grooves else plan


def _offers_that_align(facts: Facts, job: Job, material: Material, before: dict[str, Check]) -> tuple[Offer, ...]:
    """A standard part comes only in its catalogue's lengths."""
    aligns = partial(_aligns, job=job, material=material, before=before)
    offers = tuple(filter(aligns, ways_to_align(facts)))
    if any("length" in each.changes for each in offers):
        return offers
    return (*islice(filter(aligns, shorter_parts(job, material)), 1), *offers)


def _aligns(offer: Offer, job: Job, material: Material, before: dict[str, Check]) -> bool:
    """Whether the changed job passes `alignment`, with no check newly failing or unknown."""
    try:
        changes: dict[str, Any] = {
            name: read_field(material.fields[name], text, Notation()) for name, text in offer.changes.items()
        }
    except UnreadableError:
        return False
    after = evaluate(replace(job, typed=job.typed.union(changes), **changes), material).checks
    return after["alignment"].status == "pass" and all(
        check.status in ("pass", "caution") or (key in before and before[key].status == check.status)
        for key, check in after.items()
    )


def _rebore(job: Job, material: Material, checks: dict[str, Check], log: Log) -> Rebore | None:
    """The housing's spread is the cause of a failing fit, if the same job passes in a housing bored true."""
    failing = [key for key in _CURED_BY_BORING if key in checks and checks[key].status == "fail"]
    if not failing or job.housing is None or (true := _bored_true(job, job.housing)) is None:
        return None
    after = evaluate(replace(job, housing=true), material).checks
    cures = tuple(key for key in failing if key in after and after[key].status in ("pass", "caution"))
    if not cures:
        return None
    label = "Housing bore that would cure the fit, H7"
    log.value("housing_rebore", label, true.limits, "mm", "fit_check", SOURCE, "derived")
    return Rebore(true, cures)


def _oil_supplies(facts: Facts, material: Material, checks: dict[str, Check]) -> tuple[Offer, ...]:
    """Those that give a full film, and leave neither the speed nor PV failing."""
    if _failing(checks).isdisjoint(_CURED_BY_A_FILM):
        return ()
    may_fail = _failing(checks).difference(_CURED_BY_A_FILM)
    tried = ((offer, evaluate(oiled, material)) for offer, oiled in better_supplies(facts.job, facts.grade))
    return tuple(
        offer for offer, after in tried if given(after.facts).running.on_film and _failing(after.checks) <= may_fail
    )


def _failing(checks: dict[str, Check]) -> set[str]:
    return {key for key, check in checks.items() if check.status == "fail"}


def _bored_true(job: Job, housing: Size) -> Size | None:
    """The next tenth of a millimetre that cleans up. None if the housing is true already, or has no metal left."""
    nominal = math.ceil(round((housing.max + _CLEAN_UP) * 10, 6)) / 10
    true = iso_size(nominal, "H7")
    room = min(job.housing_od or math.inf, job.flange_diameter or math.inf)
    if housing.iso_class or nominal > LARGEST_SIZE or true.max >= room:
        return None
    return true if above(housing.max - housing.min, true.max - true.min) else None
