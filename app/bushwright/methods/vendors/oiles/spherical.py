"""Oiles 500 spherical bearings, which are bought finished."""

from dataclasses import replace
from itertools import pairwise

from bushwright.job.fields import choice
from bushwright.job.model import Job, given
from bushwright.methods.common.seat import properties_of
from bushwright.methods.finding import Finding, offer
from bushwright.methods.stages import Case, Sizing
from bushwright.methods.tables import Table
from bushwright.methods.vendors.oiles import fit_tables, seating
from bushwright.methods.vendors.oiles.data import DUTY, FITS
from bushwright.methods.vendors.oiles.fit_tables import SphericalRow, band, holds
from bushwright.methods.vendors.oiles.seating import OutOfScopeError
from bushwright.methods.vendors.oiles.selection import judge_duty, refuse_if_too_hot
from bushwright.physics.bush import Piece
from bushwright.quantities.limits import Limits, above
from bushwright.sheet.log import Log

OUTER_RING = choice(
    "outer_ring",
    "Outer ring",
    {"": "As the duty suggests", "window": "Window type", "split": "Split"},
    "A window type is a transition fit in its housing; a split ring is pressed in.",
    when={"shape": ("spherical",)},
)
_LARGEST_WINDOW = fit_tables.WINDOW.rows[-1].id_up_to
# Two diameters closer than this, in mm, could cross within their tolerances.
_LEAST_STEP = 0.25


def size_spherical(case: Case, log: Log) -> Sizing:
    job = case.job
    log.note("Pressure and speed are taken at the bore, as for a bush.", DUTY, provenance="derived")
    d, sphere = seating.nominal(given(job.shaft), "shaft"), job.sphere_diameter
    outer = seating.nominal(job.housing, "housing") if job.housing else None
    refuse_if_too_hot(case, log)
    table = _choose_table(case, log, d)
    rows = _for_sphere(job, log, seating.find_rows(log, table, d, outer), table.source)
    row, source = rows[0], table.source
    bore = band(d, row.bore_lower, row.bore_upper).shifted(seating.heat_allowance(job, log, d))
    diameters = [each for each in (bore.max, sphere, outer) if each]
    if not all(above(larger, smaller + _LEAST_STEP) for smaller, larger in pairwise(diameters)):
        message = f"These diameters leave a ring with no wall: {', '.join(map(log.show, diameters))}."
        remedy = "Use a sphere well between the shaft and the housing."
        return Sizing(no_wall=Finding("fail", message, "Geometry", "derived", remedy))

    shaft = seating.prescribe(job, log, "shaft", d, row, source)
    seating.record_clearance(log, bore, shaft.limits, source)
    widths = {key: Limits.between(size, size) for key in ("length", "width") if (size := getattr(job, key))}
    sizes = {"id": bore} | widths
    if sphere:
        sizes["sphere_diameter"] = band(sphere, row.sphere_lower, row.sphere_upper)
    else:
        log.note("Give the sphere's diameter to get its limits and its clearance.", source)
    piece = Piece(sizes=sizes, source=source, style="limits", expansion=properties_of(case.grade, job.wet).expansion)
    if outer is None:
        covered = seating.ranges(log, ((each.od_over, each.od_up_to) for each in rows))
        message = f"Only the bore is sized. The rest needs the housing bore, which may be {covered}."
        return Sizing(piece, Finding("unknown", message, source, needs=("housing",)), prescribed=(shaft,))

    seating.record_row(log, row, source)
    if sphere:
        socket, play = band(sphere, row.socket_lower, row.socket_upper), band(0, row.play_min, row.play_max)
        log.value("outer_ring_id", "Outer ring's free bore", socket, "mm", "method", source)
        log.value("sphere_clearance", "Diametral clearance at the sphere, fitted", play, "mm", "method", source)
    piece = replace(piece, sizes=sizes | {"od": band(outer, row.od_lower, row.od_upper)})
    return Sizing(piece, prescribed=(shaft, seating.prescribe(job, log, "housing", outer, row, source)))


def _choose_table(case: Case, log: Log, d: float) -> Table[SphericalRow]:
    if above(d, _LARGEST_WINDOW):
        kind, why = "split", f"the bore is over {log.show(_LARGEST_WINDOW)}"
    else:
        light, why = judge_duty(case, log, creeping_is_light=False)
        kind = "window" if light else "split"
    called = OUTER_RING.choices[kind].lower()
    if case.job.choice(OUTER_RING) not in (None, kind):
        message = f"Here we have fits only for a {called} outer ring, as {why}."
        instead = offer(f"Use a {called} outer ring", outer_ring=kind)
        raise OutOfScopeError(message, FITS, "Ask Oiles for the fit.", instead)
    table = fit_tables.WINDOW if kind == "window" else fit_tables.SPLIT
    log.reason("Fit table", f"A {called} outer ring: {why}.", table.source)
    log.note(f"These fits are for a bearing with a {called} outer ring.", table.source, "attention")
    if kind == "window":
        log.note("The outer ring may be loose in its housing: hold it endwise.", table.source, "fitting", "derived")
    return table


def _for_sphere(job: Job, log: Log, rows: list[SphericalRow], source: str) -> list[SphericalRow]:
    if (sphere := job.sphere_diameter) is None:
        return rows
    if not (found := [row for row in rows if holds(row.sphere_over, row.sphere_up_to, sphere)]):
        covered = seating.ranges(log, ((row.sphere_over, row.sphere_up_to) for row in rows))
        message = f"At this size the fit table covers spheres {covered}; yours is {log.show(sphere)}."
        raise OutOfScopeError(message, source, "Use a sphere in that range, or ask Oiles for the fit.")
    return found
