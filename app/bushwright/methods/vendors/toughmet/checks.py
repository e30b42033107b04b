"""The brief's limits, and the checks that only it has."""

from bushwright.job.model import Job
from bushwright.materials.grade import Grade
from bushwright.methods.common.judging import at_most
from bushwright.methods.finding import Finding, Measure, offer
from bushwright.methods.rule import Facts, rule
from bushwright.methods.stages import Chart, Duty, Limit, Ratings, Surface, Waiver
from bushwright.methods.vendors.toughmet import formulas, sources
from bushwright.methods.vendors.toughmet.sizing import nominal_wall
from bushwright.quantities.limits import above, below
from bushwright.sheet.log import Log

_GREASED = ("initial_grease", "regular_grease", "oil")
_STEELS = ("steel", "alloy_steel", "chrome_plated", "stainless")
_MEDIA = "Most oils and greases suit ToughMet. Graphite, weak soap and fresh or sea water have served too."
_SPEED = "The brief sets no limit on speed, and its galling thresholds are for limited motion."
_HEAT = "The brief gives no temperature limit. Held in a steel housing, a hot bush can lose clearance."
_UNGREASED = Limit(
    remark="The brief's PV is for a greased bush.",
    remedy="Grease the bush, or ask Materion for a limit.",
    offers=(offer("Grease it regularly", lubrication="regular_grease"),),
)


def ratings(job: Job, grade: Grade, duty: Duty, log: Log) -> Ratings:
    pressure = Limit(grade["p_static"])
    if duty.velocity != 0:
        pressure = Limit(grade["p_limit"], grade["galling_onset"], caution_at_edge=True)
        log.least_lubrication("regular_grease")
    pv = Limit(grade["pv_limit"]) if job.pv_limit else _UNGREASED
    least, best = (log.show(grade[name].value, "HRC") for name in ("least_hardness", "best_hardness"))
    finest, roughest = (log.show(grade[name].value, "µm") for name in ("best_shaft_finish", "roughest_shaft"))
    finish = f"Finish the shaft finer than Ra {finest}; {roughest} will do only for a slow, heavily loaded joint."
    return Ratings(
        pressure=pressure,
        velocity=Waiver(_SPEED, sources.LOADS),
        pv=Limit(grade["pv_limit_oiled"], beyond="caution") if job.lubrication in _GREASED else pv,
        temperature=Waiver(_HEAT, sources.CLEARANCE),
        chemical=Chart(grade.chemicals.get(job.medium.name, ()) if job.medium else (), sources.LUBRICANTS, _MEDIA),
        hardness=Surface(grade["least_hardness"], f"Harden the shaft to at least {least}; {best} or more is best."),
        roughness=Surface(grade["roughest_shaft"], finish),
    )


@rule("shaft_material", "Shaft material", "duty")
def shaft_material(facts: Facts) -> Finding | None:
    if facts.job.shaft_material in _STEELS:
        return None
    message = "The limits are for a hardened steel shaft; the brief gives none for this material."
    remedy = "Use hardened carbon steel, precipitation-hardened stainless or chrome-plated steel."
    return Finding("caution", message, sources.MATING, remedy=remedy)


@rule("interference", "Interference", "fit")
def interference(facts: Facts) -> Finding | None:
    if (bush := facts.bush) is None:
        return None
    bore, show, cast_iron = bush.housing.min, facts.show, facts.job.housing_material == "cast_iron"
    limit = facts.grade["most_in_cast_iron" if cast_iron else "most_interference"]
    floor = facts.grade["least_interference"]
    remedy = "Bore the housing true to a finer tolerance" + (", or make it of steel." if cast_iron else ".")
    found = at_most(show, formulas.INTERFERENCE.evaluate(OD=bush.od.max, H=bore), limit, remedy)
    own = 100 * (formulas.L2.evaluate(L1=bore) + formulas.L3.evaluate(L1=bore)) / bore
    if found.status == "fail" and not cast_iron and above(own, limit.value):
        message = f"{found.message} At this small size, the machining tolerances set it."
        remedy = "Check that the housing can take the stress, or select parts to fit."
        return found._replace(status="caution", message=message, remedy=remedy)
    # Line 2 is a share of the nominal bore, which the real one may lie a little above.
    least = 100 * (bush.od.min - bush.housing.max) / min(bore, facts.job.seat.housing.nominal)
    if found.status == "pass" and below(least, floor.value):
        message = f"{show(least, '%')} is below the {floor.label} of {show(floor.value, '%')}."
        measure = Measure(least, floor.value, "%", least - floor.value)
        return Finding("caution", message, floor.source, remedy="Make the bush's OD larger.", measure=measure)
    return found


@rule("achievable_tolerance", "Achievable tolerance", "fit")
def achievable_tolerance(facts: Facts) -> Finding | None:
    if (bush := facts.bush) is None or facts.outline.bought:
        return None
    finest, show = formulas.ACHIEVABLE_TOLERANCE.evaluate(L=bush.length.value, t=nominal_wall(facts.job)), facts.show
    bands = {"OD": bush.od.spread, "bore": (bush.bored or bush.id).spread}
    tight = {name: band for name, band in bands.items() if below(band, finest)}
    named = " and ".join(f"{show(band)} on the {name}" for name, band in (tight or bands).items())
    message = f"Turning holds about {show(finest)} on this wall and length, and the drawing allows {named}."
    remedy = "Grind or hone to size, or use a shorter or thicker bush."
    if "bore" in tight:
        remedy += " A larger tolerance for machining (line 14) widens the bore's."
    measure = Measure(min(bands.values()), finest, "mm", min(bands.values()) - finest)
    return Finding("caution" if tight else "pass", message, sources.MACHINING, remedy=remedy, measure=measure)
