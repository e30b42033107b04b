"""Oiles 500 spherical bearings, which are bought finished."""

from itertools import pairwise

from bushwright.job.fields import choice
from bushwright.job.model import Job
from bushwright.legacy.physics.bush import Piece
from bushwright.legacy.physics.duty import Duty
from bushwright.legacy.worksheet import Worksheet
from bushwright.methods.tables import Table
from bushwright.methods.vendors.oiles import fit_tables
from bushwright.methods.vendors.oiles.data import DUTY, FITS, ROOM_TEMP
from bushwright.methods.vendors.oiles.fit_tables import SphericalRow, band, holds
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
from bushwright.methods.vendors.oiles.selection import judge_duty, too_hot
from bushwright.quantities.limits import Limits, above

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


def size_spherical(grade: Grade, job: Job, ws: Worksheet, duty: Duty, d: float) -> Piece | None:
    ws.note("Pressure and speed are taken at the bore, as for a bush.", DUTY, provenance="derived")
    outer = nominal(job.housing, "housing") if job.housing else None
    if too_hot(grade, job, ws) or not (table := _choose_table(job, ws, duty, d)):
        return None
    if not (rows := _for_sphere(job, ws, find_rows(ws, table, d, outer), table.source)):
        return None
    row, source = rows[0], table.source
    bore = band(d, row.bore_lower, row.bore_upper).shifted(heat_allowance(job, ws, d))
    if not _rings_have_walls(job, ws, bore.max, outer):
        return None

    shaft = set_mate(job, ws, "shaft", d, row, source)
    record_clearance(ws, bore, shaft, source)
    sizes = {"id": bore} | {
        key: Limits.between(size, size) for key in ("length", "width") if (size := getattr(job, key))
    }
    if job.sphere_diameter:
        sizes["sphere_diameter"] = band(job.sphere_diameter, row.sphere_lower, row.sphere_upper)
    else:
        ws.note("Give the sphere's diameter to get its limits and its clearance.", source)
    if outer is None:
        covered = ranges(ws, ((each.od_over, each.od_up_to) for each in rows))
        message = f"Only the bore is sized. The rest needs the housing bore, which may be {covered}."
        ws.check("coverage", "Scope of the method", "unknown", message, source, needs=("housing",))
    else:
        record_row(ws, row, source)
        set_mate(job, ws, "housing", outer, row, source)
        sizes["od"] = band(outer, row.od_lower, row.od_upper)
        _record_sphere(job, ws, row, source)
    return Piece(sizes=sizes, source=source, style="limits", expansion=grade.properties_for(job).expansion)


def _choose_table(job: Job, ws: Worksheet, duty: Duty, d: float) -> Table[SphericalRow] | None:
    if above(d, _LARGEST_WINDOW):
        kind, why = "split", f"the bore is over {ws.show(_LARGEST_WINDOW)}"
    else:
        light, why = judge_duty(job, ws, duty, ROOM_TEMP.value, creeping_is_light=False)
        kind = "window" if light else "split"
    called = OUTER_RING.choices[kind].lower()
    if job.choice(OUTER_RING) not in (None, kind):
        ws.uncovered(f"Here we have fits only for a {called} outer ring, as {why}.", FITS, "Ask Oiles for the fit.")
        ws.offer(f"Use a {called} outer ring", outer_ring=kind)
        return None
    table = fit_tables.WINDOW if kind == "window" else fit_tables.SPLIT
    ws.reason("Fit table", f"A {called} outer ring: {why}.", table.source)
    ws.note(f"These fits are for a bearing with a {called} outer ring.", table.source, "attention")
    if kind == "window":
        ws.note("The outer ring may be loose in its housing: hold it endwise.", table.source, "fitting", "derived")
    return table


def _for_sphere(job: Job, ws: Worksheet, rows: list[SphericalRow], source: str) -> list[SphericalRow]:
    if not rows or (sphere := job.sphere_diameter) is None:
        return rows
    if not (found := [row for row in rows if holds(row.sphere_over, row.sphere_up_to, sphere)]):
        covered = ranges(ws, ((row.sphere_over, row.sphere_up_to) for row in rows))
        message = f"At this size the fit table covers spheres {covered}; yours is {ws.show(sphere)}."
        ws.uncovered(message, source, "Use a sphere in that range, or ask Oiles for the fit.")
    return found


def _rings_have_walls(job: Job, ws: Worksheet, bore: float, outer: float | None) -> bool:
    diameters = [each for each in (bore, job.sphere_diameter, outer) if each]
    if all(above(larger, smaller + _LEAST_STEP) for smaller, larger in pairwise(diameters)):
        return True
    message = f"These diameters leave a ring with no wall: {', '.join(map(ws.show, diameters))}."
    ws.check(
        "wall", "Wall", "fail", message, "Geometry", "derived", "Use a sphere well between the shaft and the housing."
    )
    return False


def _record_sphere(job: Job, ws: Worksheet, row: SphericalRow, source: str) -> None:
    if job.sphere_diameter:
        socket = band(job.sphere_diameter, row.socket_lower, row.socket_upper)
        ws.value("outer_ring_id", "Outer ring's free bore", socket, "mm", "method", source)
        play = band(0, row.play_min, row.play_max)
        ws.value("sphere_clearance", "Diametral clearance at the sphere, fitted", play, "mm", "method", source)
