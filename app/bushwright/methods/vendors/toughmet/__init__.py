"""Materion's ToughMet: copper-nickel-tin bushes for heavy loads."""

from functools import partial

from bushwright.legacy.common import own_features, thrust
from bushwright.legacy.material import Example, Material, Vendor
from bushwright.methods.vendors.toughmet import data, formulas, tables
from bushwright.methods.vendors.toughmet.errata import ERRATA, NOT_RECOVERED
from bushwright.methods.vendors.toughmet.fields import EXTRA_FIELDS
from bushwright.methods.vendors.toughmet.method import design, finish
from bushwright.sheet.formula import formulas_in

_PIVOT = {
    "material": "toughmet-3-at",
    "shaft": "80",
    "housing": "95",
    "length": "60",
    "load": "125 kN",
    "motion": "oscillation",
    "swing": "90",
    "cycles_per_minute": "3",
    "lubrication": "regular_grease",
}

VENDOR = Vendor(
    key="toughmet",
    name="Materion",
    manual="Designing and Working with Heavily Loaded Bushings made from ToughMet",
    summary="Hard bronze bushes for heavily loaded, greased pins, as on excavators. For new parts or existing ones.",
    formulas=(
        *formulas_in(formulas, thrust, own_features),
        *(each for name, each in formulas.DUTY.formulas.items() if name not in ("washer", "plate")),
    ),
    tables=(tables.CLOSURE_FACTORS, tables.ALLOWANCES, tables.CUTS),
    figures=data.FIGURES,
    errata=ERRATA,
    not_recovered=NOT_RECOVERED,
    examples=(
        Example("A loader pivot, with a new pin and housing", _PIVOT | {"mating_parts": "new"}),
        Example("A new bush for a used pin and housing", _PIVOT | {"shaft": "79.96; 79.98", "housing": "95.02; 95.05"}),
    ),
)

_SUMMARIES = {
    "2 CX": "Cast copper-nickel-tin bronze; the softer grade, and the quickest to machine.",
    "3 CX": "Cast copper-nickel-tin bronze for heavily loaded, greased pins.",
    "3 AT": "Wrought copper-nickel-tin bronze for heavily loaded, greased pins.",
}

MATERIALS: tuple[Material, ...] = tuple(
    Material(
        key=key,
        name=f"ToughMet {grade.name}",
        vendor=VENDOR,
        summary=_SUMMARIES[grade.name],
        shapes=("bush", "flanged"),
        design=partial(design, grade),
        finish=partial(finish, grade),
        extra_fields=EXTRA_FIELDS,
        starting_values={"lubrication": "regular_grease"},
    )
    for key, grade in data.GRADES.items()
)
