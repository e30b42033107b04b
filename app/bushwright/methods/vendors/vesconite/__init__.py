"""Vesconite and Vesconite Hilube, by the vendor's design manual."""

from functools import partial

from bushwright.job.fields import GROOVE_FIELDS, optional
from bushwright.legacy.common.workshop import SPINDLE_SPEED
from bushwright.legacy.material import Example, Material, Vendor
from bushwright.methods.vendors.vesconite import formulas
from bushwright.methods.vendors.vesconite.data import FIGURES
from bushwright.methods.vendors.vesconite.duty import PvLimits, pv_limits
from bushwright.methods.vendors.vesconite.errata import ERRATA, NOT_RECOVERED
from bushwright.methods.vendors.vesconite.method import design, finish
from bushwright.methods.vendors.vesconite.tables import TABLES
from bushwright.sheet.formula import formulas_in

_EXAMPLES = (
    Example(
        "The manual's 40 × 50 bush, with a duty of our own",
        {
            "material": "vesconite",
            "shaft": "40 h7",
            "housing": "50 H7",
            "length": "50",
            "load": "2 kN",
            "motion": "rotation",
            "rpm": "50",
            "lubrication": "initial_grease",
        },
    ),
    Example(
        "A worn rudder tube, with sizes adjusted to hold",
        {
            "material": "vesconite",
            "application": "rudder",
            "shaft": "1 in",
            "housing": "28.00; 28.12",
            "length": "80",
            "load": "3 kN",
            "motion": "oscillation",
            "swing": "70",
            "cycles_per_minute": "6",
            "lubrication": "water_bath",
            "shaft_material": "stainless",
            "sizing": "adjusted",
        },
    ),
)

_VENDOR = Vendor(
    key="vesconite",
    name="Vesconite",
    manual="Vesconite and Vesconite Hilube Design Manual",
    summary="Self-lubricating polymer bushes, machined from tube, for industry, pumps, rudders and stern tubes.",
    formulas=(*formulas.DUTY_FORMULAS.formulas.values(), *formulas_in(formulas), SPINDLE_SPEED),
    tables=TABLES,
    figures=FIGURES,
    errata=ERRATA,
    not_recovered=NOT_RECOVERED,
    examples=_EXAMPLES,
)


def _grade(key: str, name: str, summary: str, limits: PvLimits) -> Material:
    return Material(
        key=key,
        name=name,
        vendor=_VENDOR,
        summary=summary,
        shapes=("bush", "flanged", "washer", "plate"),
        design=partial(design, limits),
        finish=finish,
        extra_fields=optional("split", "flanges", *GROOVE_FIELDS, "chamfer", "bush_od", "bush_id"),
    )


MATERIALS: tuple[Material, ...] = (
    _grade(
        "vesconite",
        "Vesconite",
        "For high loads at low speeds: dry, dirty, under water or in contact with food.",
        pv_limits(lambda row: row.vesconite),
    ),
    _grade(
        "vesconite-hilube",
        "Vesconite Hilube",
        "The low-friction grade: the same sizes, with a higher PV and no stick-slip.",
        pv_limits(lambda row: row.hilube),
    ),
)
