"""Pressing a standard part in, and what may be machined."""

from bushwright.job.model import Job
from bushwright.materials.grade import Grade
from bushwright.methods.common.seat import housing_of
from bushwright.methods.common.workshop import LAME_PRESS_FORCE, PRESS_SIZE
from bushwright.methods.finding import Finding, offer
from bushwright.methods.rule import Facts, rule
from bushwright.methods.stages import Case, Plan
from bushwright.methods.vendors.ggb import data
from bushwright.methods.vendors.ggb.catalogue import PartRow, part_for
from bushwright.methods.vendors.ggb.data import DESIGN, PROPERTIES, SIZES
from bushwright.physics import lame
from bushwright.physics.bush import Design, StockBush
from bushwright.physics.fit import Fit
from bushwright.physics.solids import POISSON_OF_PLASTICS
from bushwright.quantities.limits import Limits, above, below
from bushwright.sheet.document import Status
from bushwright.sheet.formula import Formula
from bushwright.sheet.log import Log
from bushwright.sheet.part import Chamfer

_CHAMFERS_SHOWN_FOR = ("MF15", "MF41")
_PRESS_FORCE = Formula(
    "press_force",
    "Press force, at the most interference",
    LAME_PRESS_FORCE.equation,
    "N",
    lame.SOURCE,
    "derived",
    "fitting",
)
_NO_BORING = "Do not ream or bore {}: that bares its glass fibres, which wear the shaft."


def plan_fitting(case: Case, design: Design, fit: Fit | None, log: Log) -> Plan:
    job, grade, name = case.job, case.grade, data.name_of(case.grade)
    if (part := part_for(job, grade)) is None:
        return Plan()
    _press_force(grade, job, log, part)
    log.note("Chamfer the mouth of the housing to lead the bush in. Figure 12 gives the size.", DESIGN, "fitting")
    log.note("Press it in square, on a stepped mandrel of case-hardened mild steel (Figure 12).", DESIGN, "fitting")
    if job.retention != "press" or job.fitting != "press":
        log.note("GGB's parts are made to be pressed in, and the sizes here are for that.", DESIGN, "attention")
    if above(job.temp_max, data.GRIP_EASES_ABOVE.value):
        log.note(
            f"The press fit holds above {log.show(data.GRIP_EASES_ABOVE.value, '°C')}, but with less force.", DESIGN
        )
    if grade.traits["glass_filled"]:
        log.note(_NO_BORING.format(name), DESIGN, "machining", warning=True)
    else:
        log.note("It needs no machining, but can be cut with ordinary tools at ordinary speeds.", DESIGN, "machining")
        if job.bore_after_fitting:
            log.note("The bore and clearance on this sheet are as moulded, before any boring.", DESIGN, "attention")
    chamfer = Chamfer(part.wall / 2, 45, SIZES) if name in _CHAMFERS_SHOWN_FOR else None
    return Plan(od_chamfer=chamfer, id_chamfer=chamfer)


def _press_force(grade: Grade, job: Job, log: Log, part: PartRow) -> None:
    """GGB gives no force, and no free OD. This is the most that its range of interference could need."""
    interference = Limits.between(data.LEAST_INTERFERENCE.value, data.MOST_INTERFERENCE.value).scaled(part.od / 100)
    log.value("interference", "Interference, general range", interference, "mm", "method", DESIGN)
    free_od, free_bore = part.od + interference.max, part.id + interference.max
    housing = housing_of(job, part.od + part.housing_upper)
    contact = lame.press_fit(free_od, free_bore, part.od, grade["modulus"].value, POISSON_OF_PLASTICS.value, *housing)
    friction = grade["friction_max"].value
    log.reason("Friction in pressing", f"{friction:g}, the grade's highest when dry", PROPERTIES, "derived")
    force = log.step(_PRESS_FORCE, mu=friction, p=contact.pressure, H=part.od, L=part.length - part.flange_thickness)
    log.step(PRESS_SIZE, F=force)


@rule("cold_grip", "Press fit in the cold", "fit")
def _cold_grip(facts: Facts) -> Finding | None:
    if not (isinstance(facts.design, StockBush) and below(facts.job.temp_min, data.GRIP_HOLDS_FROM.value)):
        return None
    message = f"GGB vouches for the press fit only down to {facts.show(data.GRIP_HOLDS_FROM.value, '°C')}."
    status: Status = "pass" if facts.job.retention == "mechanical" else "caution"
    return Finding(status, message, DESIGN, remedy="Secure the bush mechanically too.")


@rule("bore_machining", "Boring after fitting", "fit")
def _bore_machining(facts: Facts) -> Finding | None:
    if not (facts.design and facts.job.bore_after_fitting and facts.grade.traits["glass_filled"]):
        return None
    leave = offer("Leave the bore as moulded", bore_after_fitting="false")
    return Finding(
        "fail", _NO_BORING.format(data.name_of(facts.grade)), DESIGN, remedy=f"{leave.label}.", offers=(leave,)
    )


RULES = (_cold_grip, _bore_machining)
