"""Materion's ToughMet: copper-nickel-tin bushes for heavy loads."""

import tomllib
from collections.abc import Mapping, Sequence
from pathlib import Path
from types import MappingProxyType

from bushwright.job.field import Field
from bushwright.job.fields import BOUGHT_BUSH, GROOVE_FIELDS, optional
from bushwright.job.model import Job
from bushwright.materials.grade import Grade
from bushwright.methods.common import duty, features, flange
from bushwright.methods.method import Method
from bushwright.methods.rule import Facts
from bushwright.methods.stages import Case, Duty, Heat, Outline, Plan, Ratings, Sizing
from bushwright.methods.vendor import Erratum, Example, Vendor
from bushwright.methods.vendors.toughmet import advice, checks, formulas, sizing, tables, workshop
from bushwright.methods.vendors.toughmet.fields import CLOSURE_FACTOR, MACHINING_TOLERANCE, MATING_PARTS
from bushwright.physics.bush import Bush, Design
from bushwright.physics.fit import Fit
from bushwright.sheet.formula import formulas_in
from bushwright.sheet.log import Log

_PAGE = tomllib.loads(Path(__file__).with_name("reference.toml").read_text(encoding="utf-8"))
_DUTY = (each for name, each in Method.duty_formulas.formulas.items() if name not in ("washer", "plate"))


class ToughMet(Method):
    vendor = Vendor(
        key="toughmet",
        name="Materion",
        manual="Designing and Working with Heavily Loaded Bushings made from ToughMet",
        summary="Hard bronze bushes for heavily loaded, greased pins, as on excavators. For new or existing parts.",
        formulas=(*formulas_in(formulas, duty, features, flange), *_DUTY),
        tables=(tables.CLOSURE_FACTORS, tables.ALLOWANCES, tables.CUTS),
        errata=[Erratum(**each) for each in _PAGE["errata"]],
        not_recovered=_PAGE["not_recovered"],
        examples=[Example(title, _PAGE["pivot"] | changes) for title, changes in _PAGE["examples"].items()],
    )
    rules = (checks.shaft_material, checks.interference, checks.achievable_tolerance)
    starting_values = MappingProxyType({"lubrication": "regular_grease"})

    def shapes(self, grade: Grade) -> tuple[str, ...]:
        return ("bush", "flanged")

    def fields(self, grade: Grade) -> Sequence[Field]:
        shared = optional(*GROOVE_FIELDS, "chamfer", "pv_limit", *BOUGHT_BUSH)
        return (MATING_PARTS, CLOSURE_FACTOR, MACHINING_TOLERANCE, *shared)

    def outline(self, job: Job, grade: Grade, log: Log) -> Outline:
        outline = super().outline(job, grade, log)
        # A bush that the user has already has whatever flange it has.
        return outline if job.bush_od else flange.with_proposed_flange(job, outline, log)

    def ratings(self, job: Job, grade: Grade, duty: Duty, log: Log) -> Ratings:
        return checks.ratings(job, grade, duty, log)

    def size(self, case: Case, heat: Heat, log: Log) -> Sizing:
        return sizing.size_bush(case.job, case.grade, log)

    def plan(self, case: Case, design: Design, fit: Fit | None, log: Log) -> Plan:
        return workshop.plan_bush(case, design, log) if isinstance(design, Bush) else Plan()

    def advise(self, facts: Facts, statuses: Mapping[str, str], log: Log) -> None:
        advice.advise(facts, statuses, log)


METHOD = ToughMet()
