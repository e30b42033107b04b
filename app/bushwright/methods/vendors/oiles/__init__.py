"""Oiles: self-lubricating plastics and metals, sized from the catalogue's fit tables."""

import tomllib
from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path

from bushwright.job.field import Field
from bushwright.job.fields import GROOVE_FIELDS, optional
from bushwright.job.model import Job
from bushwright.materials.grade import Grade
from bushwright.methods.common.duty import FLANGE_PRESSURE, FLANGE_PV, FLANGE_SPEED, with_flange
from bushwright.methods.common.seat import piece_as_typed, properties_of
from bushwright.methods.common.workshop import PRESS_SIZE
from bushwright.methods.finding import uncovered
from bushwright.methods.method import Method
from bushwright.methods.rule import Facts
from bushwright.methods.stages import Case, Duty, Heat, Life, Outline, Plan, Ratings, Sizing
from bushwright.methods.vendor import Erratum, Example, Vendor
from bushwright.methods.vendors.oiles import corrosion, data, formulas, guides, service, workshop
from bushwright.methods.vendors.oiles.bushes import size_bush
from bushwright.methods.vendors.oiles.fit_tables import FIT_TABLES
from bushwright.methods.vendors.oiles.fitting import plan_fitting
from bushwright.methods.vendors.oiles.seating import OutOfScopeError, nominal
from bushwright.methods.vendors.oiles.spherical import OUTER_RING, size_spherical
from bushwright.physics.bush import Bush, Design
from bushwright.physics.fit import Fit
from bushwright.sheet.formula import formulas_in
from bushwright.sheet.log import Log

_PAGE = tomllib.loads(Path(__file__).with_name("page.toml").read_text(encoding="utf-8"))
_ALWAYS_READ = (*GROOVE_FIELDS, "chamfer", "allowed_wear", "required_life", "hours_per_day", "bush_od", "bush_id")


class Oiles(Method):
    vendor = Vendor(
        key="oiles",
        name="Oiles",
        manual="Oiles Bearings catalogue, Technical Information",
        summary="Self-lubricating plastics and metals, sized from fit tables for an h7 shaft and an H7 housing.",
        formulas=(
            *formulas.DUTY_FORMULAS.formulas.values(),
            *formulas_in(formulas),
            *(FLANGE_PRESSURE, FLANGE_SPEED, FLANGE_PV, PRESS_SIZE),
        ),
        tables=(*FIT_TABLES, *data.TABLES, corrosion.RESINS, corrosion.METALS),
        figures=data.FIGURES,
        errata=[Erratum(**each) for each in _PAGE["errata"]],
        not_recovered=_PAGE["not_recovered"],
        examples=[Example(**each) for each in _PAGE["examples"]],
    )
    rules = guides.RULES

    def shapes(self, grade: Grade) -> tuple[str, ...]:
        return ("bush", "flanged", "washer", "plate", *(("spherical",) if data.is_plugged(grade) else ()))

    def fields(self, grade: Grade) -> Sequence[Field]:
        own = (OUTER_RING,) if data.is_plugged(grade) else ()
        return (*optional(*_ALWAYS_READ, *service.data_sheet_fields(grade)), *own)

    def discouraged(self, grade: Grade) -> frozenset[tuple[str, str]]:
        return frozenset({("bore_after_fitting", "true")} if data.is_made_by_oiles(grade) else ())

    def grade_for(self, job: Job, grade: Grade) -> Grade:
        return service.with_data_sheet(job, grade)

    def outline(self, job: Job, grade: Grade, log: Log) -> Outline:
        return replace(super().outline(job, grade, log), bought=job.shape == "spherical")

    def duty(self, job: Job, grade: Grade, outline: Outline, log: Log) -> Duty:
        bore = nominal(job.shaft, "shaft") if job.shaft else None
        if job.shape != "spherical":
            return with_flange(formulas.DUTY_FORMULAS.work_out(job, log, bore), job, outline, log)
        if job.length is not None:
            return formulas.SPHERICAL_DUTY.work_out(job, log, bore)
        speed_only = formulas.SPHERICAL_DUTY.work_out(replace(job, load=None), log, bore, length=1.0)
        return speed_only._replace(load_needs=("length",) if job.load is not None else ("load", "length"))

    def ratings(self, job: Job, grade: Grade, duty: Duty, log: Log) -> Ratings:
        hardness, roughness = guides.mating_surface(grade, duty.pressure, log.show)
        chart = corrosion.chart_for(job, grade, log)
        limits = service.if_lubricated(job, super().ratings(job, grade, duty, log))
        return replace(limits, chemical=chart, hardness=hardness, roughness=roughness)

    def size(self, case: Case, heat: Heat, log: Log) -> Sizing:
        job = case.job
        if job.shape not in ("washer", "plate"):
            try:
                return (size_bush if job.cylindrical else size_spherical)(case, log)
            except OutOfScopeError as outside:
                return Sizing(scope=outside.finding)
        text = f"The catalogue gives no tolerances for a {job.shape}: the sizes are yours."
        log.note(text, data.FITS, "machining", "derived")
        piece = piece_as_typed(job, properties_of(case.grade, job.wet).expansion)
        if job.shape == "washer" and job.motion == "linear":
            message = "The catalogue treats washers in rotation and oscillation only."
            return Sizing(piece, uncovered(message, data.DUTY, "Treat it as a plate."))
        return Sizing(piece)

    def plan(self, case: Case, design: Design, fit: Fit | None, log: Log) -> Plan:
        making = Plan() if case.outline.bought else workshop.plan_making(case, design, log)
        return replace(making, cold=plan_fitting(case, design, log)) if isinstance(design, Bush) else making

    def life(self, case: Case, heat: Heat, log: Log) -> Life | None:
        return service.wear_life(case.job, case.duty, log)

    def advise(self, facts: Facts, statuses: Mapping[str, str], log: Log) -> None:
        service.qualify_limits(facts, statuses, log)
        guides.advise(facts, statuses, log)


METHOD = Oiles()
