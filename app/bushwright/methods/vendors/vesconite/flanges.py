"""Flanges, and the thrust that they carry. The manual shows them, but leaves their sizes open."""

from bushwright.job.model import Job, given
from bushwright.legacy.physics.bush import Bush
from bushwright.legacy.physics.duty import Duty
from bushwright.legacy.worksheet import Worksheet
from bushwright.methods.vendors.vesconite import data, formulas
from bushwright.methods.vendors.vesconite.sources import DUTY, TYPES
from bushwright.quantities.limits import above
from bushwright.sheet.base import Figure


def size_flanges(job: Job, ws: Worksheet) -> None:
    part, (shaft, housing, _) = ws.part, job.seat
    if part.flange_diameter is None:
        part.flange_diameter = round(ws.step(formulas.FLANGE_DIAMETER, H=housing.max, d=shaft.max), 1)
    if part.flange_thickness is None:
        part.flange_thickness = round(ws.step(formulas.FLANGE_THICKNESS, H=housing.min, d=shaft.max), 1)
    if job.flange_diameter is None or job.flange_thickness is None:
        sizes = f"{ws.show(part.flange_diameter)} across and {ws.show(part.flange_thickness)} thick"
        ws.note(
            f"The flange is drawn {sizes}. The manual leaves this open: type your own.", TYPES, "attention", "derived"
        )
    ws.note("A plain bush with a separate thrust washer often costs less than a flanged one.", TYPES)
    if part.flanges == 2 and part.split == "none":
        message = "A whole bush with two flanges goes in only if the housing is in halves."
        ws.check("assembly", "Assembly", "caution", message, TYPES, "derived", "Split the bush, or use one flange.")


def check_flange_stands_proud(ws: Worksheet, bush: Bush) -> None:
    rim = ws.part.flange_diameter
    if rim is not None and not above(rim, bush.od.max):
        message = f"A flange of {ws.show(rim)} is no larger than the bush, which may be {ws.show(bush.od.max)}."
        ws.check("flange", "Flange diameter", "fail", message, "Geometry", "derived", "Use a larger flange.")


def check_thrust(job: Job, ws: Worksheet, duty: Duty, pv_limit: Figure) -> None:
    """The thrust bears on the ring of flange that the housing backs."""
    if not job.axial_load:
        return
    if job.shape != "flanged":
        message = f"A plain bush carries no thrust, so {ws.show(job.axial_load, 'N')} must be taken elsewhere."
        ws.check("thrust", "Thrust", "caution", message, TYPES, "derived", "Add a flange or a thrust washer.")
        return
    rim, remedy = given(ws.part.flange_diameter), "Use a larger flange, or a separate thrust washer."
    pressure = ws.step(formulas.FLANGE_PRESSURE, W=job.axial_load, n=job.bearings, D_f=rim, H=job.seat.housing.min)
    ws.at_most("flange_pressure", "Flange pressure", pressure, data.PRESSURE_LIMIT, remedy)
    if duty.velocity is None:
        message = "Not checked: give the motion and its speed."
        ws.check("flange_pv", "Flange PV", "unknown", message, DUTY, needs=duty.speed_needs)
    elif job.motion in ("rotation", "oscillation"):
        speed = ws.step(formulas.FLANGE_SPEED, V=duty.velocity, D_f=rim, d=job.seat.shaft.max)
        ws.at_most("flange_velocity", "Flange speed", speed, data.SPEED_LIMIT, "Run slower, or use a smaller flange.")
        pv = ws.step(formulas.FLANGE_PV, P_f=pressure, V_f=speed)
        ws.at_most("flange_pv", "Flange PV", pv, pv_limit, "Use a larger flange, run slower, or lubricate it better.")
