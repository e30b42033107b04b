"""Appendix C: the bush's sizes, for new mating parts or for a pin and housing that exist."""

from bushwright.job.model import Job
from bushwright.legacy.common.mating import prescribe
from bushwright.legacy.physics import lame
from bushwright.legacy.physics.bush import Bush, wall_between
from bushwright.legacy.worksheet import Worksheet
from bushwright.methods.vendors.toughmet import data, formulas
from bushwright.methods.vendors.toughmet.fields import CLOSURE_FACTOR, MACHINING_TOLERANCE, MATING_PARTS
from bushwright.methods.vendors.toughmet.lines import Lines
from bushwright.methods.vendors.toughmet.tables import CLOSURE_FACTORS
from bushwright.quantities.iso286 import deviations
from bushwright.quantities.limits import Limits, above
from bushwright.sheet.base import Provenance

_TYPED = "As you typed"
_TABLE_ROWS = {row.factor: row.condition for row in CLOSURE_FACTORS.rows}


def has_new_parts(job: Job) -> bool:
    """A bought bush sets its own housing, so the worksheet cannot."""
    return job.choice(MATING_PARTS) == "new" and job.bush_od is None


def space(job: Job) -> tuple[float, float]:
    """The shaft and the housing bore that the bush's wall lies between."""
    shaft, housing, _ = job.seat
    return (shaft.nominal, housing.nominal) if has_new_parts(job) else (shaft.max, housing.min)


def size_bush(job: Job, ws: Worksheet) -> Bush | None:
    new = has_new_parts(job)
    source = data.WORKSHEET if new else data.EXISTING
    provenance: Provenance = "vendor" if new else "derived"
    inner, outer = space(job)
    if not above(outer, inner):
        _no_wall(ws)
        return None

    lines = Lines(ws)
    _outside(job, lines, new)
    _closure(job, ws, lines, new)
    _inside(job, lines, new)
    if not above(lines[4], lines[16]):
        _no_wall(ws)
        return None
    if lines[18] <= 0:
        message = (
            "The worksheet covers a tolerance for machining that is small beside the shaft; this one takes it all."
        )
        ws.uncovered(message, data.WORKSHEET, "Type a smaller tolerance for machining, or leave it blank.")
        return None
    lines.tabulate(source, provenance)
    _record_fit(ws, lines, source, provenance)

    housing, od, bore, shaft = (Limits.between(lines[one], lines[one + 1]) for one in (4, 6, 15, 17))
    if new:
        prescribe(ws, "housing", job.housing, housing, "", source)
        prescribe(ws, "shaft", job.shaft, shaft, "", source)
    return Bush(
        shaft=shaft,
        housing=housing,
        od=od,
        id=bore,
        wall=wall_between(od, bore),
        length=Limits.between(job.seat.length, job.seat.length),
        control="id",
        properties=data.PROPERTIES,
        interference=od.middle - housing.middle,
        running_clearance=lines[9],
        source=source,
        provenance=provenance,
        style="limits",
        bored=bore if job.bore_after_fitting else None,
    )


def _no_wall(ws: Worksheet) -> None:
    message = "The worksheet covers a housing with room for the clearance, the tolerances and a wall; this has no wall."
    ws.uncovered(message, data.WORKSHEET, "Bore the housing larger, or use a smaller shaft.")


def _outside(job: Job, lines: Lines, new: bool) -> None:
    housing = job.seat.housing
    lines.enter(1, housing.nominal, "Your housing", "user")
    lines.work(formulas.L2)
    lines.work(formulas.L3)
    if new:
        lines.work(formulas.L4)
        lines.work(formulas.L5)
    else:
        lines.enter(4, housing.min, "Your housing, as it is", "user", data.EXISTING)
        lines.enter(5, housing.max, "Your housing, as it is", "user", data.EXISTING)
    lines.work(formulas.L6)
    lines.work(formulas.L7)


def _closure(job: Job, ws: Worksheet, lines: Lines, new: bool) -> None:
    nominal = job.seat.shaft.nominal
    lines.enter(8, nominal, "Your shaft", "user")
    lines.enter(9, -deviations(nominal, "f6")[1], "The f deviation of ISO 286", "vendor")
    typed = job.number(CLOSURE_FACTOR)
    if job.bore_after_fitting:
        lines.enter(10, 0.0, _TABLE_ROWS[0], "vendor", data.TABLE_1)
    elif typed is None:
        inner, outer = space(job)
        solid, housing_od = lame.Housing.of(job, lines[5])
        modulus, poisson = ws.cite(data.MODULUS), data.PROPERTIES.poisson.value
        of_housing = {"D": housing_od, "h": outer, "nu_h": solid.poisson, "E_h": solid.modulus}
        compliance = ws.step(lame.COMPLIANCE, o=outer, i=inner, nu=poisson, E=modulus, **of_housing)
        lines.work(formulas.L10_LAME, h=outer, i=inner, E=modulus, k=compliance)
    elif typed in _TABLE_ROWS:
        lines.enter(10, typed, f"Table 1: {_TABLE_ROWS[typed]}", "vendor", data.TABLE_1)
    else:
        lines.enter(10, typed, _TYPED, "user")
    if typed == 0 and not job.bore_after_fitting:
        ws.note("A closure factor of 0 holds only for a bush that is bored after fitting.", data.TABLE_1, "attention")
        ws.offer("Bore after fitting", bore_after_fitting="true")
    lines.work(formulas.L11 if new else formulas.L11_EXISTING)


def _inside(job: Job, lines: Lines, new: bool) -> None:
    shaft = job.seat.shaft
    lines.work(formulas.L12)
    lines.work(formulas.L13)
    if (typed := job.number(MACHINING_TOLERANCE)) is None:
        lines.work(formulas.L14)
    else:
        lines.enter(14, typed, _TYPED, "user")
    if new:
        for formula in (formulas.L15, formulas.L16, formulas.L17, formulas.L18):
            lines.work(formula)
    else:
        lines.work(formulas.L15_EXISTING, d=shaft.max)
        lines.work(formulas.L16)
        lines.enter(17, shaft.max, "Your shaft, as it is", "user", data.EXISTING)
        lines.enter(18, shaft.min, "Your shaft, as it is", "user", data.EXISTING)


def _record_fit(ws: Worksheet, lines: Lines, source: str, provenance: Provenance) -> None:
    """Each value is the worksheet's own line (2, 11 and 9), within the range that the other lines imply."""
    least_closure = ws.step(formulas.LEAST_CLOSURE, L10=lines[10], L6=lines[6], L5=lines[5])
    loosest = ws.step(formulas.MOST_CLEARANCE, L16=lines[16], c=least_closure, L18=lines[18])
    for key, label, limits in (
        ("interference", "Diametral interference", Limits(lines[2], lines[7] - lines[4], lines[2])),
        ("bore_closure", "Bore closure", Limits(least_closure, lines[11], lines[11])),
        ("clearance", "Diametral clearance, fitted", Limits(lines[9], loosest, lines[9])),
    ):
        ws.value(key, label, limits, "mm", "method", source, provenance)
