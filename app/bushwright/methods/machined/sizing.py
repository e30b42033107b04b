"""Sizes that leave the wanted clearance, and a grip on the housing, at the worst corner."""

from bushwright.job.field import Field, Section
from bushwright.job.fields import CYLINDRICAL
from bushwright.job.model import Job, given
from bushwright.methods.common.seat import conditions_of
from bushwright.methods.finding import Finding
from bushwright.methods.machined import formulas
from bushwright.methods.stages import Sizing
from bushwright.physics import adjusting
from bushwright.physics.bush import Bush, Properties, wall_between
from bushwright.physics.corners import Assembly
from bushwright.physics.solids import SOLIDS
from bushwright.quantities.iso286 import LARGEST_SIZE, standard_tolerance
from bushwright.quantities.limits import REFERENCE_TEMP, Limits
from bushwright.sheet.log import Log

TARGET_CLEARANCE = Field(
    "target_clearance",
    "Least clearance in service",
    "length",
    "Diametral, at the worst corner. Left blank, it follows the shaft's size.",
    low=0.001,
    high=100,
    when=CYLINDRICAL,
    section=Section.FITTING,
)
_NEAR_ENOUGH = 0.0002
_ROUNDS = 60


def family_of(properties: Properties) -> formulas.Family:
    return formulas.PLASTIC if properties.behaviour == "plastic" else formulas.METAL


def size_bush(job: Job, log: Log, properties: Properties) -> Sizing:
    pressed = job.retention == "press"
    if missing := properties.missing():
        log.note(
            "There are no sizes yet: the bore depends on what is missing.", formulas.SOURCE, "attention", "derived"
        )
        return Sizing(lacking=missing)

    family = family_of(properties)
    text = f"As stiff as a {family.name}: IT{family.od_grade} on the OD, and IT{family.bore_grade} on the bore."
    log.reason("Tolerances", text, formulas.SOURCE, "derived")
    target = _target(job, log, family)
    grip = _grip(job, log, family) if pressed else 0.0
    bush = _solve(job, _first_guess(job, log, properties, grip, target), grip, target)
    if bush is None:
        message = f"No wall is left once the bush has its tolerances and {log.show(target)} of diametral clearance."
        remedy = "Use a larger housing or a smaller shaft, or ask for less clearance."
        return Sizing(no_wall=Finding("fail", message, "Geometry", "derived", remedy))
    _record(job, log, bush, target)
    return Sizing(bush)


def _target(job: Job, log: Log, family: formulas.Family) -> float:
    if (typed := job.number(TARGET_CLEARANCE)) is not None:
        return typed
    target = log.step(family.clearance, d=job.seat.shaft.max)
    text = f"No clearance was asked for, so the least in service is taken as {log.show(target)}, diametral."
    log.note(text, formulas.SOURCE, "attention", "derived")
    return target


def _grip(job: Job, log: Log, family: formulas.Family) -> float:
    grip = log.step(family.grip, H=job.seat.housing.min)
    # Otherwise adjusting would enlarge the OD afterwards, at the cost of the clearance.
    return max(grip, adjusting.LEAST_INTERFERENCE) if job.sizing == "adjusted" else grip


def _first_guess(job: Job, log: Log, properties: Properties, grip: float, target: float) -> Bush:
    """The OD and the length are final; the bore has yet to allow for closure, heat and swell."""
    shaft, housing, length = job.seat
    family = family_of(properties)
    growth = {"alpha": given(properties.expansion), "alpha_h": SOLIDS[job.housing_material].expansion}

    od_band = _band(housing.nominal, family.od_grade)
    if grip:
        fit = {"H_max": housing.max, "delta": grip, **growth}
        # It must also be tight when it is fitted, however hot it runs.
        temperatures = (job.temp_min, job.temp_max, REFERENCE_TEMP)
        loosest = max(temperatures, key=lambda each: formulas.SMALLEST_OD.evaluate(T=each, **fit))
        smallest = log.step(formulas.SMALLEST_OD, T=loosest, **fit)
    else:
        smallest = housing.min - od_band
        log.reason(
            "OD", "It slides in: the largest bush is the size of the smallest housing.", formulas.SOURCE, "derived"
        )
    od = Limits.between(smallest, smallest + od_band)

    bore = Limits.between(0, _band(shaft.nominal, family.bore_grade)).shifted(shaft.max + target)

    swell = properties.swelling
    longest = log.step(formulas.LENGTH, L=length, T=job.temp_max, s=swell, **growth)
    return Bush(
        shaft=shaft.limits,
        housing=housing.limits,
        od=od,
        id=bore,
        wall=wall_between(od, bore),
        length=Limits.around(longest, -min(_band(length, formulas.LENGTH_GRADE), longest / 10), 0),
        control="id",
        properties=properties,
        interference=grip,
        running_clearance=target,
        least_clearance=target,
        source=formulas.SOURCE,
        provenance="derived",
        style="limits",
        pressed=grip > 0,
        bored=bore if job.bore_after_fitting else None,
    )


def _band(size: float, grade: int) -> float:
    return standard_tolerance(min(size, LARGEST_SIZE), grade)


def _solve(job: Job, guess: Bush, grip: float, target: float) -> Bush | None:
    """Adjusting only ever opens the bore, and can overshoot. Halving steps then take back what is spare."""
    bush = adjusting.adjust(guess, conditions_of(job, REFERENCE_TEMP), grip, target)
    if bush is None:
        return None
    spare = _least_clearance(job, bush) - target
    step = spare - _NEAR_ENOUGH / 2
    for _ in range(_ROUNDS):
        if spare <= _NEAR_ENOUGH:
            break
        closer = adjusting.moved(bush, on_bore=-step)
        if adjusting.is_makeable(closer) and (left := _least_clearance(job, closer) - target) >= 0:
            bush, spare = closer, left
        else:
            step /= 2
    return bush


def _least_clearance(job: Job, bush: Bush) -> float:
    return min(each.least_clearance for each in Assembly.of(bush, conditions_of(job, REFERENCE_TEMP)).in_service())


def _record(job: Job, log: Log, bush: Bush, target: float) -> None:
    bore = bush.bored or bush.id
    text = f"{log.show(bore.min)} is the least that leaves {log.show(target)} at every corner of the fit check."
    log.reason("Smallest fitted bore" if bush.bored else "Smallest free bore", text, formulas.SOURCE, "derived")

    fitted = Assembly.of(bush, conditions_of(job, REFERENCE_TEMP)).as_fitted()
    closures = [each.contact.closure for each in fitted]
    clearance = Limits.between(
        min(each.least_clearance for each in fitted), max(each.most_clearance for each in fitted)
    )
    log.value("clearance", "Diametral clearance, fitted", clearance, "mm", "method", formulas.SOURCE, "derived")
    if bush.pressed:
        interference = Limits.between(bush.od.min - bush.housing.max, bush.od.max - bush.housing.min)
        log.value("interference", "Diametral interference", interference, "mm", "method", formulas.SOURCE, "derived")
        closure = Limits.between(min(closures), max(closures))
        log.value("bore_closure", "Bore closure", closure, "mm", "method", formulas.SOURCE, "derived")
