"""ThorPlas, by Thordon's Engineering Manual TP2006.1."""

import tomllib
from collections.abc import Mapping, Sequence
from pathlib import Path

from bushwright.job.field import Field
from bushwright.job.fields import GROOVE_FIELDS, optional
from bushwright.job.model import Job
from bushwright.materials.grade import Grade
from bushwright.methods.common.workshop import LAME_PRESS_FORCE, SPINDLE_SPEED
from bushwright.methods.method import Method
from bushwright.methods.rule import Facts
from bushwright.methods.stages import Case, Duty, Heat, Plan, Ratings, Sizing
from bushwright.methods.vendor import Erratum, Example, Vendor
from bushwright.methods.vendors.thorplas import advice, data, formulas, ratings, rules, sizing, tables, workshop
from bushwright.physics.bush import Design
from bushwright.physics.fit import Fit
from bushwright.sheet.formula import formulas_in
from bushwright.sheet.log import Log

_ABOUT = tomllib.loads(Path(__file__).with_name("about.toml").read_text(encoding="utf-8"))
_DUTY = [formula for name, formula in formulas.DUTY.formulas.items() if name != "plate"]


class ThorPlas(Method):
    vendor = Vendor(
        key="thorplas",
        name="Thordon",
        manual="ThorPlas Bearings Engineering Manual, TP2006.1",
        summary="Self-lubricating plastic bushes and thrust washers for high pressures, wet or dry, machined to size.",
        formulas=(*_DUTY, *formulas_in(formulas), SPINDLE_SPEED, LAME_PRESS_FORCE),
        tables=tables.TABLES,
        figures=data.FIGURES,
        errata=[Erratum(**each) for each in _ABOUT["errata"]],
        not_recovered=_ABOUT["not_recovered"],
        examples=[Example(*each) for each in _ABOUT["examples"].items()],
    )
    design_temp = data.DESIGN_TEMP.value
    decimals = 2
    duty_formulas = formulas.DUTY
    rules = rules.RULES

    def shapes(self, grade: Grade) -> tuple[str, ...]:
        return ("bush", "washer")

    def fields(self, grade: Grade) -> Sequence[Field]:
        return optional(*GROOVE_FIELDS, "chamfer", "bush_od", "bush_id")

    def discouraged(self, grade: Grade) -> frozenset[tuple[str, str]]:
        return frozenset({("retention", "bonded"), ("bore_after_fitting", "true")})

    def ratings(self, job: Job, grade: Grade, duty: Duty, log: Log) -> Ratings:
        return ratings.rate(job, grade, duty, log)

    def size(self, case: Case, heat: Heat, log: Log) -> Sizing:
        return sizing.size(case, log)

    def plan(self, case: Case, design: Design, fit: Fit | None, log: Log) -> Plan:
        return workshop.plan(case, design, log)

    def advise(self, facts: Facts, statuses: Mapping[str, str], log: Log) -> None:
        advice.advise(facts, log)


METHOD = ThorPlas()
