"""Oiles: the page of its method, and a material for each grade."""

from functools import partial

from bushwright.job.fields import GROOVE_FIELDS, optional
from bushwright.legacy.common import thrust
from bushwright.legacy.common.workshop import PRESS_SIZE
from bushwright.legacy.material import Example, Material, Vendor
from bushwright.methods.vendors.oiles import data, formulas
from bushwright.methods.vendors.oiles.corrosion import METALS, RESINS
from bushwright.methods.vendors.oiles.errata import ERRATA, NOT_RECOVERED
from bushwright.methods.vendors.oiles.fit_tables import FIT_TABLES
from bushwright.methods.vendors.oiles.grades import GRADES, LIMITS_OF_80, Grade
from bushwright.methods.vendors.oiles.method import design, finish
from bushwright.methods.vendors.oiles.spherical import OUTER_RING
from bushwright.sheet.formula import formulas_in

_EXAMPLES = (
    Example(
        "The catalogue's cases 1 to 3: a 20 mm shaft at 120 rpm",
        {"material": "oiles-80", "shaft": "20 h7", "housing": "24 H7", "length": "10"}
        | {"load": "1000 N", "motion": "rotation", "rpm": "120"},
    ),
    Example(
        "The catalogue's cooling fit: a 100 × 130 bronze bush",
        {"material": "oiles-500b", "shaft": "100 h7", "housing": "130 H7", "length": "100"}
        | {"load": "10 kN", "motion": "static", "fitting": "freeze"},
    ),
)

VENDOR = Vendor(
    key="oiles",
    name="Oiles",
    manual="Oiles Bearings catalogue, Technical Information",
    summary="Self-lubricating plastics and metals, sized from fit tables for an h7 shaft and an H7 housing.",
    formulas=(*formulas.DUTY_FORMULAS.formulas.values(), *formulas_in(formulas, thrust), PRESS_SIZE),
    tables=(*FIT_TABLES, data.SHAFTS, data.WALLS, data.CHAMFERS, data.GROOVES, data.ELASTIC, data.WEAR, RESINS, METALS),
    figures=(*filter(None, LIMITS_OF_80), *(each for grade in GRADES for each in grade.expansions), *data.FIGURES),
    errata=ERRATA,
    not_recovered=NOT_RECOVERED,
    examples=_EXAMPLES,
)

_ALWAYS_READ = (*GROOVE_FIELDS, "chamfer", "allowed_wear", "required_life", "hours_per_day", "bush_od", "bush_id")


def _material(grade: Grade) -> Material:
    spherical = grade.series == "500"
    return Material(
        key=f"oiles-{grade.name.lower().replace(' ', '-')}",
        name=f"Oiles {grade.name}",
        vendor=VENDOR,
        summary=grade.summary,
        shapes=("bush", "flanged", "washer", "plate", *(("spherical",) if spherical else ())),
        design=partial(design, grade),
        finish=partial(finish, grade),
        design_temp=data.DESIGN_TEMP,
        extra_fields=(*optional(*_ALWAYS_READ, *grade.lacking), *((OUTER_RING,) if spherical else ())),
        discouraged=frozenset({("bore_after_fitting", "true")} if grade.made_by_oiles else ()),
    )


MATERIALS = tuple(map(_material, GRADES))
