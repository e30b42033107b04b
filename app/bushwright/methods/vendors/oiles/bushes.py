"""Sizing a cylindrical bush from the fit tables."""

from bushwright.job.model import Job
from bushwright.legacy.physics.bush import Bush, wall_between
from bushwright.legacy.physics.duty import Duty
from bushwright.legacy.worksheet import Worksheet
from bushwright.methods.vendors.oiles import fit_tables
from bushwright.methods.vendors.oiles.data import CLEARANCE, FITS
from bushwright.methods.vendors.oiles.fit_tables import BushRow, band, rows_for_bore
from bushwright.methods.vendors.oiles.formulas import HEAVY_CLOSURE
from bushwright.methods.vendors.oiles.grades import Grade
from bushwright.methods.vendors.oiles.seating import (
    find_rows,
    heat_allowance,
    nominal,
    ranges,
    record_clearance,
    record_row,
    set_mate,
)
from bushwright.methods.vendors.oiles.selection import ASK_OILES, choose_table, warmest_light
from bushwright.quantities.limits import Limits, above, below
from bushwright.sheet.base import Provenance


def size_bush(grade: Grade, job: Job, ws: Worksheet, duty: Duty, d: float) -> Bush | None:
    outer = nominal(job.seat.housing, "housing")
    choice = choose_table(grade, job, ws, duty, d)
    if choice and choice.heavy and duty.pressure is None and not above(job.temp_max, warmest_light(grade)):
        ws.note("Give the load: a light, cool duty has a closer fit, from Oiles' own table.", FITS, "attention")
    if choice is None or (choice.heavy and not _has_heavy_bore(ws, d, choice.heavy)):
        return None
    if not (rows := find_rows(ws, choice.table, d, _made_to(outer) if job.bush_od else outer)):
        return None
    row, source = rows[0], choice.table.source
    provenance: Provenance = "derived" if choice.heavy else "vendor"
    record_row(ws, row, source, provenance)
    bores = _heavy_bores(ws, row, d, choice.heavy) if choice.heavy else _bores(row, d)
    allowance = heat_allowance(job, ws, d)
    free, fitted = (each.shifted(allowance) for each in bores)
    od = band(outer, row.od_lower, row.od_upper)
    if not (above(outer, fitted.max) and above(od.min, free.max)):
        message = f"A bore of up to {ws.show(free.max)} leaves no wall in a housing of {ws.show(outer)}."
        ws.check("wall", "Wall", "fail", message, source, "derived", "Bore the housing larger, or use a smaller shaft.")
        return None

    shaft, housing = set_mate(job, ws, "shaft", d, row, source), set_mate(job, ws, "housing", outer, row, source)
    clearance = record_clearance(ws, fitted, shaft, source, provenance)
    # Where the free sizes may not be the table's, neither is the fitted bore, and the fit check gives it.
    key = "table_bore" if job.bush_od or job.sizing == "adjusted" else "fitted_bore"
    ws.value(key, "Fitted bore by the table", fitted, "mm", "method", source, provenance, "limits")
    closure = free.value - fitted.value
    ws.value("table_closure", "Bore closure that the table allows for", closure, "mm", "method", source, provenance)
    _limits_of_the_table(grade, job, ws, choice.table is fit_tables.LIGHT)

    bored = job.bore_after_fitting and not grade.made_by_oiles
    if bored:
        free = fitted
    elif key == "fitted_bore":
        text = (
            "The table's fitted bore is a guide, and a bush made to its limits can close to a size outside it. "
            "If it does, judge the bush by its clearance on the shaft."
        )
        ws.note(text, source, "fitting", "derived")
    length = job.seat.length
    return Bush(
        shaft=shaft,
        housing=housing,
        od=od,
        id=free,
        wall=wall_between(od, free),
        length=Limits.between(length, length),
        control="id",
        properties=grade.properties_for(job),
        interference=od.value - housing.value,
        running_clearance=clearance.min - allowance,
        source=source,
        provenance=provenance,
        style="limits",
        pressed=job.retention == "press",
        bored=fitted if bored else None,
    )


def _made_to(outer: float) -> float:
    """A measured bush, and the housing that suits it, may be a little over the whole size that ends their row."""
    return outer // 1 if outer % 1 < 0.01 * outer else outer


def _bores(row: BushRow, d: float) -> tuple[Limits, Limits]:
    """Free, then fitted."""
    return band(d, row.free_lower, row.free_upper), band(d, row.bore_lower, row.bore_upper)


def _has_heavy_bore(ws: Worksheet, d: float, why: str) -> bool:
    if rows_for_bore(fit_tables.SPLIT, d):
        return True
    covered = ranges(ws, ((row.id_over, row.id_up_to) for row in fit_tables.SPLIT.rows))
    message = f"The duty counts as heavy, as {why}. We have heavy-duty fits only for shafts {covered}."
    ws.uncovered(message, FITS, ASK_OILES)
    return False


def _heavy_bores(ws: Worksheet, row: BushRow, d: float, why: str) -> tuple[Limits, Limits]:
    """At light duty a bush and a spherical bearing have the same bore, so we take it that they do at heavy duty."""
    spherical = rows_for_bore(fit_tables.SPLIT, d)[0]
    fitted = band(d, spherical.bore_lower, spherical.bore_upper)
    message = (
        f"The duty counts as heavy, as {why}. Our copy lacks that table, so these sizes are ours: "
        "the fitted bore of the heavy-duty spherical bearings, with the light-duty OD."
    )
    ws.check("coverage", "Scope of the method", "caution", message, FITS, "derived", "Have Oiles confirm the fit.")
    closure = ws.step(HEAVY_CLOSURE, S_min=row.interference_min / 1000, S_max=row.interference_max / 1000)
    return fitted.shifted(closure), fitted


def _limits_of_the_table(grade: Grade, job: Job, ws: Worksheet, is_light_table: bool) -> None:
    if grade.has_stock_fits and is_light_table:
        text = "These fits do not hold for stock 500SP parts (SPB, SPBL, SPF, SPFG, SGF, SGB), which have their own."
        ws.note(text, FITS, "attention")
    if grade.table is fit_tables.ACETAL and below(job.temp_min, 0):
        message = f"Below {ws.show(0, '°C')} the table's interference may not be enough."
        ws.check("cold_fit", "Fit in the cold", "caution", message, FITS, remedy="Ask Oiles, or pin the bush as well.")
    if not (grade.swells and job.wet):
        return
    if job.swell is None:
        message = f"The table holds for dry running. Oiles {grade.name} swells in water, by a figure that we lack."
        remedy = "Give the swell from pages 349 and 350 of the catalogue."
        ws.check("coverage", "Scope of the method", "unknown", message, CLEARANCE, remedy=remedy, needs=("swell",))
    text = "These sizes have no allowance for swell. Given the swell, the fit check tells whether they need one."
    ws.note(text, CLEARANCE, "attention")
