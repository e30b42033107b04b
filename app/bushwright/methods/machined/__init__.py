"""Materials that have no maker's method: any metal or plastic, machined to sizes that pass the fit check."""

from collections.abc import Mapping, Sequence

from bushwright.job.field import Field
from bushwright.job.fields import BOUGHT_BUSH, optional
from bushwright.materials.grade import Grade
from bushwright.methods.common.seat import piece_as_typed, properties_of
from bushwright.methods.finding import Finding, Measure
from bushwright.methods.machined import formulas
from bushwright.methods.machined.sizing import TARGET_CLEARANCE, family_of, size_bush
from bushwright.methods.machined.workshop import plan_bush
from bushwright.methods.method import Method
from bushwright.methods.rule import Facts, rule
from bushwright.methods.stages import Case, Heat, Plan, Sizing
from bushwright.methods.vendor import Vendor
from bushwright.physics.bush import Bush, Design
from bushwright.physics.fit import Fit
from bushwright.quantities.limits import REFERENCE_TEMP, below
from bushwright.sheet.base import Figure
from bushwright.sheet.formula import formulas_in
from bushwright.sheet.log import Log


@rule("assembly", "Goes together", "fit")
def _goes_together(facts: Facts) -> Finding | None:
    fitted = facts.fit.fitted_clearance if facts.fit else None
    if fitted is None or fitted.min > 0:
        return None
    room = facts.show(REFERENCE_TEMP, "°C")
    message = f"At {room} the bush can bind by {facts.show(abs(fitted.min))}, so the shaft may not go in."
    remedy = f"Ask for more clearance, or widen the service temperatures to take in {room}."
    return Finding("fail", message, formulas.SOURCE, "derived", remedy, Measure(fitted.min, 0.0, "mm", fitted.min))


class Machined(Method):
    vendor = Vendor(
        key="everyday",
        name="Everyday materials",
        manual="Bushwright's own sizing, from published figures",
        summary="Metals and plastics that you machine, sized to keep both their grip and their clearance.",
        formulas=formulas_in(formulas),
        figures=tuple(each for each in vars(formulas).values() if isinstance(each, Figure)),
    )
    rules = (_goes_together,)

    def shapes(self, grade: Grade) -> tuple[str, ...]:
        return ("bush", "flanged", "washer", "plate")

    def fields(self, grade: Grade) -> Sequence[Field]:
        return (TARGET_CLEARANCE, *optional("chamfer", *BOUGHT_BUSH))

    def size(self, case: Case, heat: Heat, log: Log) -> Sizing:
        job = case.job
        properties = properties_of(case.grade, job.wet)
        return size_bush(job, log, properties) if job.cylindrical else Sizing(piece_as_typed(job, properties.expansion))

    def plan(self, case: Case, design: Design, fit: Fit | None, log: Log) -> Plan:
        return plan_bush(case, design, log) if isinstance(design, Bush) else Plan()

    def advise(self, facts: Facts, statuses: Mapping[str, str], log: Log) -> None:
        bush = facts.bush
        if bush and below(100 * bush.wall.min / bush.shaft.max, family_of(bush.properties).least_wall.value):
            text = f"The wall can be as thin as {log.show(bush.wall.min)}. Turn it and press it in on a mandrel."
            log.note(text, formulas.SOURCE, "attention", "derived")


METHOD = Machined()
