"""Pressing a standard part in, and what may be machined."""

from dataclasses import replace

from bushwright.job.model import Job
from bushwright.legacy.common.workshop import LAME_PRESS_FORCE, PRESS_SIZE
from bushwright.legacy.physics import lame
from bushwright.legacy.worksheet import Worksheet
from bushwright.methods.vendors.ggb import data
from bushwright.methods.vendors.ggb.catalogue import PartRow
from bushwright.methods.vendors.ggb.data import DESIGN, PROPERTIES, SIZES
from bushwright.methods.vendors.ggb.grades import Grade
from bushwright.physics.solids import POISSON_OF_PLASTICS
from bushwright.quantities.limits import Limits, above, below
from bushwright.sheet.document import Status
from bushwright.sheet.part import Chamfer

_CHAMFERS_SHOWN_FOR = ("MF15", "MF41")


def plan_fitting(grade: Grade, job: Job, ws: Worksheet, part: PartRow) -> None:
    if grade.name in _CHAMFERS_SHOWN_FOR:
        ws.part.od_chamfer = ws.part.id_chamfer = Chamfer((part.od - part.id) / 4, 45, SIZES)
    _press_force(grade, job, ws, part)
    ws.note("Chamfer the mouth of the housing to lead the bush in. Figure 12 gives the size.", DESIGN, "fitting")
    ws.note("Press it in square, on a stepped mandrel of case-hardened mild steel (Figure 12).", DESIGN, "fitting")
    if job.retention != "press" or job.fitting != "press":
        ws.note("GGB's parts are made to be pressed in, and the sizes here are for that.", DESIGN, "attention")
    _check_grip(job, ws)
    _check_machining(grade, job, ws)


def _press_force(grade: Grade, job: Job, ws: Worksheet, part: PartRow) -> None:
    """GGB gives no force, and no free OD. This is the most that its range of interference could need."""
    interference = Limits.between(data.LEAST_INTERFERENCE.value, data.MOST_INTERFERENCE.value).scaled(part.od / 100)
    ws.value("interference", "Interference, general range", interference, "mm", "method", DESIGN)
    free_od, free_bore = part.od + interference.max, part.id + interference.max
    housing = lame.Housing.of(job, part.od + part.housing_upper)
    contact = lame.press_fit(free_od, free_bore, part.od, grade.modulus.value, POISSON_OF_PLASTICS.value, *housing)
    friction = grade.row.friction_max
    ws.reason("Friction in pressing", f"{friction:g}, the grade's highest when dry", PROPERTIES, "derived")
    force = ws.step(LAME_PRESS_FORCE, mu=friction, p=contact.pressure, H=part.od, L=part.length - part.flange_thickness)
    ws.values["press_force"] = replace(
        ws.values.pop(LAME_PRESS_FORCE.key), label="Press force, at the most interference"
    )
    ws.step(PRESS_SIZE, F=force)


def _check_grip(job: Job, ws: Worksheet) -> None:
    if below(job.temp_min, data.GRIP_HOLDS_FROM.value):
        message = f"GGB vouches for the press fit only down to {ws.show(data.GRIP_HOLDS_FROM.value, '°C')}."
        status: Status = "pass" if job.retention == "mechanical" else "caution"
        ws.check(
            "cold_grip", "Press fit in the cold", status, message, DESIGN, remedy="Secure the bush mechanically too."
        )
    if above(job.temp_max, data.GRIP_EASES_ABOVE.value):
        ws.note(f"The press fit holds above {ws.show(data.GRIP_EASES_ABOVE.value, '°C')}, but with less force.", DESIGN)


def _check_machining(grade: Grade, job: Job, ws: Worksheet) -> None:
    if not grade.glass_filled:
        ws.note("It needs no machining, but can be cut with ordinary tools at ordinary speeds.", DESIGN, "machining")
        if job.bore_after_fitting:
            ws.note("The bore and clearance on this sheet are as moulded, before any boring.", DESIGN, "attention")
        return
    warning = f"Do not ream or bore {grade.name}: that bares its glass fibres, which wear the shaft."
    ws.note(warning, DESIGN, "machining", warning=True)
    if job.bore_after_fitting:
        ws.check("bore_machining", "Boring after fitting", "fail", warning, DESIGN, remedy="Leave the bore as moulded.")
        ws.offer("Leave the bore as moulded", bore_after_fitting="false")
