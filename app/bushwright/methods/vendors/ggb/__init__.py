"""GGB's injection-moulded bearings: EP, the MF grades and Torlon."""

from functools import partial

from bushwright.job.fields import optional
from bushwright.legacy.common.workshop import LAME_PRESS_FORCE, PRESS_SIZE
from bushwright.legacy.material import Example, Material, Vendor
from bushwright.methods.vendors.ggb import data, errata, formulas
from bushwright.methods.vendors.ggb.catalogue import PARTS
from bushwright.methods.vendors.ggb.fields import QUOTED_BORE, READINGS
from bushwright.methods.vendors.ggb.grades import GRADES, Grade
from bushwright.methods.vendors.ggb.method import design
from bushwright.methods.vendors.ggb.selection import standard_parts
from bushwright.sheet.formula import formulas_in

_WORKED_EXAMPLE = {
    "material": "ggb-ep",
    "shaft": "20 h7",
    "housing": "23 H7",
    "length": "15",
    "load": "40 N",
    "motion": "rotation",
    "rpm": "750",
    "temp_max": "20",
    "lubrication": "dry",
    "shaft_hardness": "50 HRC",
    "shaft_roughness": "0.6",
    "friction": "0.3",
    "a_s": "1",
    "a_b": "0.5",
    "a_i": "1",
    "a_w": "3.25",
    "a_u": "1.48",
}
_FLANGED_EXAMPLE = {
    "material": "ggb-mf15",
    "shape": "flanged",
    "shaft": "30 h7",
    "housing": "34 H7",
    "length": "26",
    "load": "2 kN",
    "axial_load": "500 N",
    "motion": "oscillation",
    "swing": "90",
    "cycles_per_minute": "20",
}

VENDOR = Vendor(
    key="ggb",
    name="GGB",
    manual="EP and MF thermoplastic bearings handbook",
    summary="Moulded plastic bushes, bought by part number. Type a shaft to see the standard sizes for it.",
    formulas=(*formulas.DUTY.formulas.values(), *formulas_in(formulas), LAME_PRESS_FORCE, PRESS_SIZE),
    tables=(data.GRADE_TABLE, data.CHEMICALS, data.SHAFTS, data.WALLS, data.LUBRICANTS, PARTS),
    figures=data.FIGURES,
    errata=errata.ERRATA,
    not_recovered=errata.NOT_RECOVERED,
    examples=(
        Example("The handbook's example: 2015 EP at 750 rpm", _WORKED_EXAMPLE),
        Example("A flanged MF15 pivot, with thrust", _FLANGED_EXAMPLE),
    ),
)

_FIELDS = (*READINGS, *optional("viscosity", "allowed_wear", "required_life", "hours_per_day", "swell"))


def _material(grade: Grade) -> Material:
    row, supply = grade.row, "From stock" if grade.stocked else "Made to order"
    return Material(
        key=f"ggb-{grade.column.replace('_', '-')}",
        name=f"GGB {grade.name}",
        vendor=VENDOR,
        summary=f"{row.polymer} with {row.fillers}, for {row.use}. {supply}.",
        shapes=("bush", "flanged", "washer", "plate"),
        design=partial(design, grade),
        extra_fields=_FIELDS if grade.has_known_bore else (*_FIELDS, QUOTED_BORE),
        standard_parts=partial(standard_parts, grade),
        discouraged=frozenset({("bore_after_fitting", "true")} if grade.glass_filled else ()),
    )


MATERIALS = tuple(map(_material, GRADES))
