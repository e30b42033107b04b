"""The OD: a press fit that keeps its grip, or else one that slides in to be held some other way."""

from typing import NamedTuple

from bushwright.job.model import Job, given
from bushwright.methods.common.seat import housing_of
from bushwright.methods.finding import Finding, offer
from bushwright.methods.machined import formulas
from bushwright.methods.machined.formulas import SOURCE, Family
from bushwright.physics import adjusting, lame
from bushwright.physics.bush import Properties
from bushwright.physics.fit import PLASTIC_STRAIN
from bushwright.physics.solids import SOLIDS
from bushwright.quantities.limits import REFERENCE_TEMP, Limits
from bushwright.sheet.log import Log

# Of the strain that the fit check allows, so that a bush sized to the limit does not fall just past it.
_IN_HAND = 0.97


class Holding(NamedTuple):
    """`grip` is the least interference, or nothing if it slides in. `no_grip` says why a press fit cannot hold."""

    od: Limits
    grip: float
    no_grip: Finding | None = None


class _Growth(NamedTuple):
    """Of the bush and of the housing from 20 °C, as factors."""

    bush: float
    housing: float


def hold(job: Job, properties: Properties, family: Family, band: float, may_choose: bool, log: Log) -> Holding:
    """`band` is the OD's tolerance. With `may_choose`, a plastic that no press fit can hold is pinned instead."""
    if job.retention != "press":
        return _sliding(job, properties, band, log)
    grip, pressed = _pressed(job, properties, family, log)
    if properties.creep_share is None:
        return Holding(Limits.between(pressed, pressed + band), grip)

    extremes, housing = _extremes(job, properties), job.seat.housing
    smallest = max(pressed, *(_after_creep(job, properties, *each, log) for each in extremes))
    strain = max((smallest + band) * tight.bush / (housing.min * tight.housing) - 1 for _, tight in extremes)
    bears = _most_strain(job, properties)
    # The user's own interference replaces ours, and the fit check judges it.
    if strain <= bears or job.wanted_interference or job.bush_od:
        return Holding(Limits.between(smallest, smallest + band), grip)
    why = (
        "No press fit will hold this bush: one tight enough to outlast creep and cooling would strain it by "
        f"{100 * strain:.1f}%, and it bears {100 * bears / _IN_HAND:.1f}%."
    )
    if may_choose:
        log.note(f"{why} It is sized to slide in and be pinned or keyed.", SOURCE, "attention", "derived")
        return _sliding(job, properties, band, log)
    pinned = offer("Hold it with keys, pins or screws", retention="mechanical")
    no_grip = Finding("fail", why, SOURCE, "derived", f"{pinned.label}.", offers=(pinned,))
    return Holding(Limits.between(pressed, pressed + band), grip, no_grip)


def _pressed(job: Job, properties: Properties, family: Family, log: Log) -> tuple[float, float]:
    """The grip wanted, and the smallest OD that has it."""
    housing, alpha_h = job.seat.housing, SOLIDS[job.housing_material].expansion
    grip = log.step(family.grip, H=housing.min)
    if job.sizing == "adjusted":
        # Otherwise adjusting would enlarge the OD afterwards, at the cost of the clearance.
        grip = max(grip, adjusting.LEAST_INTERFERENCE)
    # It must also be tight when it is fitted, however hot it runs.
    states = [
        {"H_max": housing.max, "delta": grip + adjusting.BEYOND, "alpha": alpha.value, "alpha_h": alpha_h, "T": at}
        for at in (job.temp_min, job.temp_max, REFERENCE_TEMP)
        for alpha in properties.expansions
    ]
    return grip, log.step(formulas.SMALLEST_OD, **max(states, key=lambda each: formulas.SMALLEST_OD.evaluate(**each)))


def _extremes(job: Job, properties: Properties) -> list[tuple[_Growth, _Growth]]:
    """For each figure of expansion, the loosest state in service and the tightest."""
    alpha_h, found = SOLIDS[job.housing_material].expansion, []
    for alpha in properties.expansions:
        loose, tight = sorted(
            (
                _Growth(1 + alpha.value * (at - REFERENCE_TEMP), 1 + alpha_h * (at - REFERENCE_TEMP))
                for at in (job.temp_min, job.temp_max)
            ),
            key=lambda each: each.bush / each.housing,
        )
        found.append((loose, tight._replace(bush=tight.bush * (1 + properties.swelling))))
    return found


def _after_creep(job: Job, properties: Properties, loose: _Growth, tight: _Growth, log: Log) -> float:
    bore, share = job.seat.housing.max, log.cite(given(properties.creep_share))
    return log.step(
        formulas.CREEP_OD,
        delta_c=log.step(formulas.GRIP_AFTER_CREEP, H=bore, E=given(properties.modulus).value),
        share=share,
        h_loose=bore * loose.housing,
        h_tight=bore * tight.housing,
        g_loose=loose.bush,
        g_tight=tight.bush,
    )


def _most_strain(job: Job, properties: Properties) -> float:
    """That a plastic bears: the fit check's limit, or what takes it to its yield strength."""
    most = PLASTIC_STRAIN.value / 100
    if strength := properties.yield_strength:
        shaft, housing, _ = job.seat
        elastic = (given(properties.modulus).value, properties.poisson.value)
        squeezed = lame.press_fit(
            housing.min * (1 + most), shaft.max, housing.min, *elastic, *housing_of(job, housing.max)
        )
        most *= min(1.0, strength.value / squeezed.hoop_stress)
    return most * _IN_HAND


def _sliding(job: Job, properties: Properties, band: float, log: Log) -> Holding:
    largest = bore = job.seat.housing.min
    log.reason("OD", "It slides in: the largest bush is no larger than the smallest housing.", SOURCE, "derived")
    # Adhesive cannot fill the gap that a free-growing bush would need.
    if properties.behaviour == "plastic" and job.retention != "bonded":
        tight = max((each for _, each in _extremes(job, properties)), key=lambda each: each.bush / each.housing)
        numbers = {"h_tight": bore * tight.housing, "g_tight": tight.bush, "strain": _most_strain(job, properties)}
        largest = log.step(formulas.SLIDING_OD, H=bore, **numbers)
    return Holding(Limits.between(largest - band, largest), 0.0)
