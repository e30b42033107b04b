"""ThorPlas, by Thordon's Engineering Manual TP2006.1."""

from bushwright.job.fields import GROOVE_FIELDS, optional
from bushwright.legacy.common.workshop import LAME_PRESS_FORCE, SPINDLE_SPEED
from bushwright.legacy.material import Example, Material, Vendor
from bushwright.methods.vendors.thorplas import data, formulas
from bushwright.methods.vendors.thorplas.errata import ERRATA, NOT_RECOVERED
from bushwright.methods.vendors.thorplas.method import design, finish
from bushwright.methods.vendors.thorplas.tables import TABLES
from bushwright.sheet.formula import formulas_in

# The manual gives no swing or rate for its wicket gates; these stand for a slow one.
_WICKET_GATE = {
    "material": "thorplas",
    "application": "gate",
    "motion": "oscillation",
    "swing": "30",
    "cycles_per_minute": "0.1",
    "lubrication": "water_bath",
}
_METRIC = {
    "shaft": "150 +0/-0.040",
    "housing": "175 +0.040/-0",
    "length": "100",
    "load": "38500 kg",
    "temp_min": "-2",
    "temp_max": "35",
    "shop_temp": "21",
}
_IMPERIAL = {
    "units": "imperial",
    "shaft": "6.500 +0/-0.002",
    "housing": "7.500 +0.002/-0",
    "length": "6",
    "load": "84892 lb",
    "temp_min": "28.4",
    "temp_max": "95",
    "shop_temp": "69.8",
}

_THORDON = Vendor(
    key="thorplas",
    name="Thordon",
    manual="ThorPlas Bearings Engineering Manual, TP2006.1",
    summary="Self-lubricating plastic bushes and thrust washers for high pressures, wet or dry, machined to size.",
    formulas=(
        *(formula for name, formula in formulas.DUTY.formulas.items() if name != "plate"),
        *formulas_in(formulas),
        SPINDLE_SPEED,
        LAME_PRESS_FORCE,
    ),
    tables=TABLES,
    figures=data.FIGURES,
    errata=ERRATA,
    not_recovered=NOT_RECOVERED,
    examples=(
        Example("Wicket gate, 150 mm shaft", _WICKET_GATE | _METRIC),
        Example("Wicket gate, 6½ in shaft", _WICKET_GATE | _IMPERIAL),
    ),
)

MATERIALS: tuple[Material, ...] = (
    Material(
        key="thorplas",
        name="ThorPlas",
        vendor=_THORDON,
        summary="A self-lubricating thermoplastic for high pressures, wet or dry: gates, linkages and vertical pumps.",
        shapes=("bush", "washer"),
        design=design,
        finish=finish,
        design_temp=data.DESIGN_TEMP.value,
        decimals=2,
        extra_fields=optional(*GROOVE_FIELDS, "chamfer", "bush_od", "bush_id"),
        discouraged=frozenset({("retention", "bonded"), ("bore_after_fitting", "true")}),
    ),
)
