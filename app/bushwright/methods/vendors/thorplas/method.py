"""The order of work, from duty to fitting."""

from bushwright.job.model import Job
from bushwright.legacy.physics.bush import Bush, Design
from bushwright.legacy.worksheet import Worksheet
from bushwright.methods.vendors.thorplas import data, formulas, mounting
from bushwright.methods.vendors.thorplas.duty import check_service
from bushwright.methods.vendors.thorplas.features import add_chamfers, add_grooves
from bushwright.methods.vendors.thorplas.fitting import plan_fitting
from bushwright.methods.vendors.thorplas.machining import plan_machining
from bushwright.methods.vendors.thorplas.sizing import size_bush, size_washer
from bushwright.methods.vendors.thorplas.surroundings import check_surroundings
from bushwright.quantities.limits import above


def design(job: Job, ws: Worksheet) -> Design | None:
    duty = check_service(job, ws)
    check_surroundings(job, ws)
    if job.application in ("rudder", "stern_tube"):
        message = "The manual sizes general, pump and gate bearings. It has no clearances for rudders or stern tubes."
        ws.uncovered(message, data.manual("4d"), "Ask Thordon, or choose a material with a marine method.")
        return None
    if not job.cylindrical:
        return _design_washer(job, ws)
    mounting.check_length_ratio(job, ws)
    mounting.note_wide_tolerances(job, ws)
    return size_bush(job, ws, duty.pressure)


def _design_washer(job: Job, ws: Worksheet) -> Design | None:
    if washer := size_washer(job, ws):
        plan_machining(job, ws, washer.sizes["od"], washer.sizes["id"], washer.sizes.get("thickness"))
        heat = ", above all in this heat" if above(job.temp_max, data.PINS_ABOVE.value) else ""
        text = f"Hold the washer with pins or the like{heat}: Thordon advises against bonding."
        ws.note(text, data.manual("3h"), "fitting", "derived")
    return washer


def finish(job: Job, ws: Worksheet, bush: Bush) -> None:
    thin = mounting.is_thin(bush)
    mounting.check_wall(ws, bush)
    mounting.check_holding(job, ws, bush)
    ws.step(formulas.STIFFNESS, L=bush.length.value, d=bush.shaft.max, E=data.MODULUS.value, t=bush.wall.value)
    add_grooves(job, ws, bush)
    add_chamfers(job, ws, bush)
    if not ws.part.bought:
        plan_machining(job, ws, bush.od, bush.id, bush.length, thin)
    plan_fitting(job, ws, bush, thin)
