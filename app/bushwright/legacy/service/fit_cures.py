"""What would cure a poor fit: adjusted sizes, or a worn housing bored true."""

import math
from dataclasses import replace

from bushwright.job.model import Job
from bushwright.legacy.material import Material
from bushwright.legacy.physics.fit_verdicts import SOURCE
from bushwright.legacy.service.designing import work_through
from bushwright.legacy.service.trial import iso_size
from bushwright.legacy.worksheet import Worksheet
from bushwright.quantities.iso286 import LARGEST_SIZE
from bushwright.quantities.limits import above
from bushwright.quantities.sizes import Size

_FIT_CHECKS = ("seizure", "retention", "hoop_stress")
# A cut lighter than this, on diameter, may not clean up.
_CLEAN_UP = 0.05


def offer_adjusted(job: Job, ws: Worksheet) -> None:
    statuses = {ws.checks[key].status for key in ("seizure", "retention") if key in ws.checks}
    can_adjust = job.sizing == "vendor" and not ws.part.bought and "service_clearance" in ws.values
    if can_adjust and statuses & {"fail", "caution"}:
        ws.offer("Use adjusted sizes", sizing="adjusted")


def explain_spread(material: Material, job: Job, ws: Worksheet) -> None:
    """The spread is the cause if the same job passes in a housing bored true."""
    failing = [ws.checks[key] for key in _FIT_CHECKS if key in ws.checks and ws.checks[key].status == "fail"]
    if not failing or job.housing is None or (true := _bored_true(job, job.housing)) is None:
        return
    after = work_through(material, replace(job, housing=true)).checks
    cured = [check for check in failing if check.key in after and after[check.key].status in ("pass", "caution")]
    if not cured:
        return
    target = f"{ws.show.span(true.min, true.max)} (H7)"
    for check in cured:
        check.message += f" The cause is the housing's spread of {ws.show(job.housing.max - job.housing.min)}."
        check.remedy = f"Bore the housing to {target} and recalculate, or use adjusted sizes."
    ws.value(
        "housing_rebore", "Housing bore that would cure the fit, H7", true.limits, "mm", "fit_check", SOURCE, "derived"
    )
    ws.offer(f"Bore the housing to {target}", housing=f"{true.nominal:g} mm H7")


def _bored_true(job: Job, housing: Size) -> Size | None:
    """The next tenth of a millimetre that cleans up. None if the housing is true already, or has no metal left."""
    nominal = math.ceil(round((housing.max + _CLEAN_UP) * 10, 6)) / 10
    true = iso_size(nominal, "H7")
    room = min(job.housing_od or math.inf, job.flange_diameter or math.inf)
    if housing.iso_class or nominal > LARGEST_SIZE or true.max >= room:
        return None
    return true if above(housing.max - housing.min, true.max - true.min) else None
