"""What a bush and a spherical bearing share: nominal sizes, the table's row, the shaft and the housing."""

import math
from collections.abc import Iterable
from typing import Literal

from bushwright.job.model import Job
from bushwright.legacy.common.mating import prescribe
from bushwright.legacy.worksheet import Worksheet
from bushwright.methods.tables import Table
from bushwright.methods.vendors.oiles.data import CLEARANCE, DESIGN_TEMP, HOT
from bushwright.methods.vendors.oiles.fit_tables import F, FitRow, band, rows_for_bore, rows_for_od
from bushwright.methods.vendors.oiles.formulas import HEAT_ALLOWANCE
from bushwright.methods.vendors.oiles.selection import ASK_OILES
from bushwright.physics.solids import HANDBOOK, SOLIDS
from bushwright.quantities.iso286 import deviations
from bushwright.quantities.limits import EDGE, Limits, above, below, within
from bushwright.quantities.sizes import Size
from bushwright.sheet.base import Figure, Provenance

Side = Literal["shaft", "housing"]
_CLASS = {"shaft": "h7", "housing": "H7"}
# Taken off the worst reading, in mm on the diameter, so that the cut is unbroken.
_CLEAN_UP = 0.1


def nominal(size: Size, side: Side) -> float:
    """Limits and readings name no nominal: it is the whole millimetre whose class they meet, or else the tight end."""
    if size.form not in ("limits", "readings"):
        return size.nominal
    whole = float(math.ceil(size.max - EDGE) if side == "shaft" else math.floor(size.min + EDGE))
    if within(whole, 1, 3150):
        lower, upper = deviations(whole, _CLASS[side])
        if all(within(end, whole + lower, whole + upper) for end in (size.min, size.max)):
            return whole
    return size.max if side == "shaft" else size.min


def ranges(ws: Worksheet, spans: Iterable[tuple[float, float]]) -> str:
    """In words, with those that touch joined up."""
    joined: list[list[float]] = []
    for over, up_to in sorted(spans):
        if joined and over <= joined[-1][1]:
            joined[-1][1] = max(joined[-1][1], up_to)
        else:
            joined.append([over, up_to])
    return " or ".join((f"over {ws.show(over)} " if over else "") + f"up to {ws.show(up_to)}" for over, up_to in joined)


def find_rows(ws: Worksheet, table: Table[F], bore: float, od: float | None) -> list[F]:
    """Empty outside the table, after saying what it covers."""
    rows = rows_for_bore(table, bore)
    if not rows:
        covered = ranges(ws, ((row.id_over, row.id_up_to) for row in table.rows))
        ws.uncovered(f"The fit table covers shafts {covered}; yours is {ws.show(bore)}.", table.source, ASK_OILES)
        return []
    if od is None:
        return rows
    if not (found := rows_for_od(rows, od)):
        covered = ranges(ws, ((row.od_over, row.od_up_to) for row in rows))
        message = f"For a shaft of {ws.show(bore)} the fit table covers housings {covered}; yours is {ws.show(od)}."
        ws.uncovered(message, table.source, "Use a housing in that range, or ask Oiles for the fit.")
    return found


def record_row(ws: Worksheet, row: FitRow, source: str, provenance: Provenance = "vendor") -> None:
    bore, od = ranges(ws, [(row.id_over, row.id_up_to)]), ranges(ws, [(row.od_over, row.od_up_to)])
    ws.reason("Row of the table", f"Bore {bore}, OD {od}.", source)
    interference = band(0, row.interference_min, row.interference_max)
    ws.value("interference", "Interference", interference, "mm", "method", source, provenance)
    if row.repair:
        ws.note(f"Our copy of this row of the table is faulty. {row.repair}", source, provenance="derived")


def set_mate(job: Job, ws: Worksheet, side: Side, size: float, row: FitRow, source: str) -> Limits:
    lower, upper = (row.shaft_lower / 1000, 0.0) if side == "shaft" else (0.0, row.housing_upper / 1000)
    wanted = Limits.between(size + lower, size + upper)
    # The rows "up to 10" carry the tolerances of 6 to 10 mm, which are not the class of a smaller size.
    called = _CLASS[side] if above(size, 6) or row.id_up_to <= 6 else ""
    typed = job.shaft if side == "shaft" else job.housing
    prescribe(ws, side, typed, wanted, called, source)
    if typed and f"{side}_size" in ws.checks and job.cylindrical and not job.bush_od:
        _offer_to_clean_up(ws, side, typed, wanted)
    return wanted


def _offer_to_clean_up(ws: Worksheet, side: Side, typed: Size, wanted: Limits) -> None:
    """The tables take any nominal size, so a worn part can be cut true instead of being built up."""
    if side == "housing" and above(typed.max, wanted.max):
        verb, size = "Bore", math.ceil((typed.max + _CLEAN_UP) * 10 - EDGE) / 10
    elif side == "shaft" and below(typed.min, wanted.min):
        verb, size = "Turn", math.floor((typed.min - _CLEAN_UP) * 10 + EDGE) / 10
    else:
        return
    if within(size, 1, 3150):
        action = f"the {side} to {ws.show(size)} {_CLASS[side]}"
        ws.checks[f"{side}_size"].remedy += f" Or {verb.lower()} {action}, and size the bush for that."
        ws.offer(f"{verb} {action}", **{side: f"{size:g} mm {_CLASS[side]}"})


def heat_allowance(job: Job, ws: Worksheet, bore: float) -> float:
    """Only metal bearings get this far when they run hot."""
    if not above(job.temp_max, HOT.value):
        return 0.0
    ws.reason("Heat", f"Above {ws.show(HOT.value, '°C')}, the shaft's growth is added to the bore.", CLEARANCE)
    growth = Figure("Thermal expansion of the shaft", SOLIDS[job.shaft_material].expansion, "1/K", HANDBOOK, "typical")
    return ws.step(HEAT_ALLOWANCE, alpha_s=ws.cite(growth), d=bore, T=job.temp_max, T_0=DESIGN_TEMP)


def record_clearance(
    ws: Worksheet, fitted_bore: Limits, shaft: Limits, source: str, provenance: Provenance = "vendor"
) -> Limits:
    clearance = Limits.between(fitted_bore.min - shaft.max, fitted_bore.max - shaft.min)
    ws.value("clearance", "Diametral clearance, fitted", clearance, "mm", "method", source, provenance)
    return clearance
