"""What a bush and a spherical bearing share: nominal sizes, the table's row, the shaft and the housing."""

import math
from collections.abc import Iterable
from typing import Literal

from bushwright.job.model import Job
from bushwright.methods.finding import uncovered
from bushwright.methods.stages import Prescription
from bushwright.methods.tables import Table
from bushwright.methods.vendors.oiles.data import CLEARANCE, HOT
from bushwright.methods.vendors.oiles.fit_tables import F, FitRow, band, holds, rows_for_bore
from bushwright.methods.vendors.oiles.formulas import HEAT_ALLOWANCE
from bushwright.physics.solids import HANDBOOK, SOLIDS
from bushwright.quantities.iso286 import deviations
from bushwright.quantities.limits import EDGE, REFERENCE_TEMP, Limits, above, below, within
from bushwright.quantities.sizes import Size
from bushwright.sheet.base import Figure, Provenance
from bushwright.sheet.document import Offer
from bushwright.sheet.log import Log

Side = Literal["shaft", "housing"]
_CLASS = {"shaft": "h7", "housing": "H7"}
# Taken off the worst reading, in mm on the diameter, so that the cut is unbroken.
_CLEAN_UP = 0.1


class OutOfScopeError(Exception):
    """The tables have no fit for the job. The message says what they do cover."""

    def __init__(
        self,
        message: str,
        source: str,
        remedy: str = "Ask Oiles for the fit, or choose another material.",
        *offers: Offer,
    ) -> None:
        self.finding = uncovered(message, source, remedy, *offers)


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


def ranges(log: Log, spans: Iterable[tuple[float, float]]) -> str:
    """In words, with those that touch joined up."""
    joined: list[list[float]] = []
    for over, up_to in sorted(spans):
        if joined and over <= joined[-1][1]:
            joined[-1][1] = max(joined[-1][1], up_to)
        else:
            joined.append([over, up_to])
    return " or ".join(
        (f"over {log.show(over)} " if over else "") + f"up to {log.show(up_to)}" for over, up_to in joined
    )


def find_rows(log: Log, table: Table[F], bore: float, od: float | None) -> list[F]:
    if not (rows := rows_for_bore(table, bore)):
        covered = ranges(log, ((row.id_over, row.id_up_to) for row in table.rows))
        raise OutOfScopeError(f"The fit table covers shafts {covered}; yours is {log.show(bore)}.", table.source)
    if od is None:
        return rows
    if not (found := [row for row in rows if holds(row.od_over, row.od_up_to, od)]):
        covered = ranges(log, ((row.od_over, row.od_up_to) for row in rows))
        message = f"For a shaft of {log.show(bore)} the fit table covers housings {covered}; yours is {log.show(od)}."
        raise OutOfScopeError(message, table.source, "Use a housing in that range, or ask Oiles for the fit.")
    return found


def record_row(log: Log, row: FitRow, source: str, provenance: Provenance = "vendor") -> None:
    bore, od = ranges(log, [(row.id_over, row.id_up_to)]), ranges(log, [(row.od_over, row.od_up_to)])
    log.reason("Row of the table", f"Bore {bore}, OD {od}.", source)
    interference = band(0, row.interference_min, row.interference_max)
    log.value("interference", "Interference", interference, "mm", "method", source, provenance)
    if row.repair:
        # The repairs are in the table's own micrometres.
        repair = row.repair if log.show.system == "metric" else "The method's page gives our repair."
        log.note(f"Our copy of this row of the table is faulty. {repair}", source, provenance="derived")


def prescribe(job: Job, log: Log, side: Side, size: float, row: FitRow, source: str) -> Prescription:
    """The tables take any nominal size, so a worn part can be cut true instead of being built up."""
    limits = band(size, row.shaft_lower, 0) if side == "shaft" else band(size, 0, row.housing_upper)
    # The rows "up to 10" carry the tolerances of 6 to 10 mm, which are not the class of a smaller size.
    wanted = Prescription(side, limits, _CLASS[side] if above(size, 6) or row.id_up_to <= 6 else "", source)
    if not job.cylindrical or job.bush_od:
        return wanted
    shaft, housing, _ = job.seat
    if side == "housing" and above(housing.max, limits.max):
        verb, true = "Bore", math.ceil((housing.max + _CLEAN_UP) * 10 - EDGE) / 10
    elif side == "shaft" and below(shaft.min, limits.min):
        verb, true = "Turn", math.floor((shaft.min - _CLEAN_UP) * 10 + EDGE) / 10
    else:
        return wanted
    if not within(true, 1, 3150):
        return wanted
    action = f"the {side} to {log.show(true)} {_CLASS[side]}"
    cut = Offer(f"{verb} {action}", {side: f"{true:g} mm {_CLASS[side]}"})
    return wanted._replace(alternative=f"Or {verb.lower()} {action}, and size the bush for that.", offers=(cut,))


def heat_allowance(job: Job, log: Log, bore: float) -> float:
    """Only metal bearings get this far when they run hot."""
    if not above(job.temp_max, HOT.value):
        return 0.0
    log.reason("Heat", f"Above {log.show(HOT.value, '°C')}, the shaft's growth is added to the bore.", CLEARANCE)
    growth = Figure("Thermal expansion of the shaft", SOLIDS[job.shaft_material].expansion, "1/K", HANDBOOK, "typical")
    return log.step(HEAT_ALLOWANCE, alpha_s=log.cite(growth), d=bore, T=job.temp_max, T_0=REFERENCE_TEMP)


def record_clearance(
    log: Log, fitted_bore: Limits, shaft: Limits, source: str, provenance: Provenance = "vendor"
) -> Limits:
    clearance = Limits.between(fitted_bore.min - shaft.max, fitted_bore.max - shaft.min)
    log.value("clearance", "Diametral clearance, fitted", clearance, "mm", "method", source, provenance)
    return clearance
