"""A material of the user's own, sized from its data sheet."""

from collections.abc import Sequence
from dataclasses import replace

from bushwright.job.field import Field, Section, choice
from bushwright.job.fields import DATA_SHEET
from bushwright.job.model import Job
from bushwright.materials.grade import Grade, Rating
from bushwright.materials.loading import BUILT_IN, RESISTANCE, load_grades
from bushwright.methods.finding import offer
from bushwright.methods.machined import Machined
from bushwright.methods.method import typed_figures
from bushwright.methods.stages import Chart, Duty, Limit, Ratings
from bushwright.methods.vendor import Erratum, Example
from bushwright.sheet.log import Log

PRESET = choice(
    "preset",
    "Start from",
    {"": "My data sheet alone", "bronze": "Bearing bronze", "acetal": "Acetal", "cast_nylon": "Cast nylon"},
    "Typical values fill whatever you leave blank.",
    section=Section.FIRST,
    wide=True,
)
CHEMICAL_RATING = choice(
    "chemical_rating",
    "Resistance to the medium",
    {"": "Not known", "resistant": "Resistant", "limited": "Of limited resistance", "attacked": "Not resistant"},
    "From the data sheet, at your strength and temperature.",
    section=Section.DATA_SHEET,
)

_PRESETS = load_grades([BUILT_IN / "custom.toml"], ("machined", "custom"), {})
_DATA_SHEET = "Your data sheet"
# Stiffer than any reinforced plastic, and softer than bearing bronze or aluminium.
_SOFTEST_METAL = 40_000.0
_SEAT = {"material": "custom", "shaft": "80 h7", "housing": "100 H7", "length": "80"}
_TURNING = _SEAT | {"motion": "rotation", "rpm": "10"}
_STANDING = _SEAT | {"motion": "static"}


class Custom(Machined):
    vendor = replace(
        Machined.vendor,
        key="custom",
        name="Your own material",
        manual="Bushwright's own sizing, from a data sheet",
        summary="Anything with a data sheet, sized to keep both its grip and its clearance.",
        errata=(
            Erratum(
                "A data sheet gives no tolerances.",
                "From a modulus of 40 GPa, the OD is held to IT6 and the bore to IT7. Below it, both are IT9.",
            ),
        ),
        examples=(
            Example(
                "Bearing bronze, greased",
                _TURNING
                | {"preset": "bronze", "load": "40 kN", "lubrication": "regular_grease", "target_clearance": "0.06"},
            ),
            Example(
                "Acetal, under a standing load",
                _STANDING | {"preset": "acetal", "load": "4 kN", "target_clearance": "0.2"},
            ),
        ),
    )
    compared = False

    def fields(self, grade: Grade) -> Sequence[Field]:
        return (PRESET, *super().fields(grade), *DATA_SHEET.values(), CHEMICAL_RATING)

    def grade_for(self, job: Job, grade: Grade) -> Grade:
        preset = job.choice(PRESET)
        figures = dict(_PRESETS[f"preset-{preset.replace('_', '-')}"].figures) if preset else {}
        if preset == "bronze" and job.lubrication in ("dry", "water_bath", "water_flow"):
            del figures["pv_limit"]
        figures |= typed_figures(job)
        is_metal = "modulus" in figures and figures["modulus"].value >= _SOFTEST_METAL
        return replace(grade, figures=figures, kind="metal" if is_metal else "plastic")

    def ratings(self, job: Job, grade: Grade, duty: Duty, log: Log) -> Ratings:
        _show_figures(job, grade, log)
        rated = job.choice(CHEMICAL_RATING)
        ratings = (Rating(*RESISTANCE[rated], provenance="user"),) if rated else ()
        found = replace(
            super().ratings(job, grade, duty, log), chemical=Chart(ratings, _DATA_SHEET, needs=(CHEMICAL_RATING.name,))
        )
        if job.choice(PRESET) == "bronze" and found.pv.most is None:
            return replace(found, pv=Limit(offers=(offer("Grease it regularly", lubrication="regular_grease"),)))
        return found


def _show_figures(job: Job, grade: Grade, log: Log) -> None:
    """Only with a starting point; otherwise the sheet's inputs already say it all."""
    if not (preset := job.choice(PRESET)):
        return
    figures, name = grade.figures.values(), PRESET.choices[preset]
    rows = [[each.label[0].upper() + each.label[1:], log.show(each.value, each.unit), each.source] for each in figures]
    log.table(f"{name}: the figures used", ["Property", "Value", "Source"], rows, "As each row names", "typical")


METHOD = Custom()
