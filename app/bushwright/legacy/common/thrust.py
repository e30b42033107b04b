"""Thrust on a flange, for a method that has limits but no rule of its own for flanges."""

from bushwright.job.model import Job
from bushwright.legacy.physics.duty import Duty
from bushwright.legacy.worksheet import Worksheet
from bushwright.sheet.base import Figure
from bushwright.sheet.document import Status
from bushwright.sheet.formula import Formula

_SOURCE = "Thrust over the ring of the flange that the housing backs"
_REMEDY = "Use a larger flange, or a separate thrust bearing."

FLANGE_PRESSURE = Formula(
    "flange_pressure",
    "Pressure on the flange",
    "P_f = 4 * W / (n * pi * (D**2 - H**2))",
    "MPa",
    _SOURCE,
    "derived",
    "duty",
)
FLANGE_PV = Formula(
    "flange_pv", "PV at the flange's rim", "PV_f = P_f * V * D / d", "MPa·m/s", _SOURCE, "derived", "duty"
)


def check_thrust(
    job: Job,
    ws: Worksheet,
    duty: Duty,
    p_limit: Figure | None,
    pv_limit: Figure | None,
    caution_above: Figure | None = None,
    beyond_pv: Status = "fail",
) -> None:
    """A missing limit gives no check here, since the bore's own check already asks for it."""
    if not job.axial_load or not job.cylindrical:
        return
    if job.shape == "bush":
        text = "A plain bush carries no thrust: the axial load needs a flange or a washer."
        ws.note(text, "Geometry", "attention", "derived")
        return
    shaft, housing, _ = job.seat
    rim = job.flange_diameter
    if rim is None or rim <= housing.max:
        message = "Not checked: give the flange's diameter, larger than the housing bore."
        ws.check(
            "flange_pressure", "Flange pressure", "unknown", message, _SOURCE, "derived", needs=("flange_diameter",)
        )
        return
    pressure = ws.step(FLANGE_PRESSURE, W=job.axial_load, n=job.bearings, D=rim, H=housing.max)
    if p_limit:
        ws.at_most("flange_pressure", "Flange pressure", pressure, p_limit, _REMEDY, caution_above)
    if duty.velocity and job.motion != "linear":
        pv = ws.step(FLANGE_PV, P_f=pressure, V=duty.velocity, D=rim, d=shaft.max)
        if pv_limit:
            ws.at_most("flange_pv", "Flange PV", pv, pv_limit, _REMEDY, beyond=beyond_pv)
