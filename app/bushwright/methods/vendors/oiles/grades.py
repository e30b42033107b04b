"""The thirteen materials, and what the catalogue tells of each."""

from dataclasses import dataclass, replace
from typing import Literal, NamedTuple

from bushwright.job.model import Job
from bushwright.legacy.physics.bush import Properties
from bushwright.methods.tables import Table
from bushwright.methods.vendors.oiles import fit_tables
from bushwright.methods.vendors.oiles.data import COOLING, ELASTIC_BY_NAME, HARDNESS_FOR_480, PRESSING, PRODUCT_PAGE
from bushwright.methods.vendors.oiles.fit_tables import BushRow
from bushwright.physics.solids import NO_SWELL, POISSON_OF_PLASTICS
from bushwright.sheet.base import Figure, Provenance, users_figure

Elastic = tuple[Figure, Figure]
Series = Literal["plastic", "500", "cermet_g", "cermet_m", "2000"]


class DutyLimits(NamedTuple):
    pressure: Figure | None
    velocity: Figure | None
    pv: Figure | None
    coldest: Figure | None
    hottest: Figure | None


@dataclass(frozen=True, kw_only=True, eq=False)
class Grade:
    """`base` is its column in the corrosion charts. `series` says which rules choose its fit table."""

    name: str
    summary: str
    series: Series
    table: Table[BushRow]
    base: str | None = None
    elastic: Elastic | None = None
    expansions: tuple[Figure, ...] = ()
    limits: DutyLimits | None = None
    least_hardness: Figure | None = None
    swells: bool = False
    has_stock_fits: bool = False

    @property
    def metallic(self) -> bool:
        return self.series != "plastic"

    @property
    def made_by_oiles(self) -> bool:
        """Plugs of lubricant and sintered linings cannot be turned from stock: Oiles makes them to the drawing."""
        return self.series in ("500", "2000")

    @property
    def lacking(self) -> tuple[str, ...]:
        """The data-sheet fields for what the catalogue does not give."""
        return (
            *("p_limit", "v_limit", "pv_limit"),
            *(() if self.limits else ("temp_limit_min", "temp_limit_max")),
            *(() if self.elastic else ("modulus", "poisson")),
            *(() if self.expansions else ("expansion",)),
            *(() if self.metallic else ("swell",)),
            "yield_strength",
        )

    def limits_for(self, job: Job) -> DutyLimits:
        """Those that we have are for dry running, and give way to the user's when there is a lubricant."""
        if self.limits and job.lubrication == "dry":
            return self.limits
        typed = DutyLimits(
            users_figure("pressure limit", job.p_limit, "MPa"),
            users_figure("speed limit", job.v_limit, "m/s"),
            users_figure("PV limit", job.pv_limit, "MPa·m/s"),
            users_figure("lowest service temperature", job.temp_limit_min, "°C"),
            users_figure("highest service temperature", job.temp_limit_max, "°C"),
        )
        if self.limits is None:
            return typed
        return DutyLimits(*(theirs or ours for theirs, ours in zip(typed, self.limits, strict=True)))

    def properties_for(self, job: Job) -> Properties:
        modulus, poisson = self.elastic or (
            users_figure("Modulus", job.modulus, "MPa"),
            users_figure("Poisson's ratio", job.poisson, ""),
        )
        expansion = users_figure("Thermal expansion", job.expansion, "1/K")
        return Properties(
            modulus=modulus,
            poisson=poisson or POISSON_OF_PLASTICS,
            expansions=self.expansions or ((expansion,) if expansion else ()),
            swell=NO_SWELL if self.metallic else users_figure("Swell in water", job.swell, ""),
            yield_strength=users_figure("Compressive yield strength", job.yield_strength, "MPa"),
        )


def _elastic(name: str, provenance: Provenance = "vendor") -> Elastic:
    row = ELASTIC_BY_NAME[name]
    return (
        Figure(f"Modulus of {name}", row.modulus, "MPa", PRESSING, provenance),
        Figure(f"Poisson's ratio of {name}", row.poisson, "", PRESSING, provenance),
    )


def _plastic(name: str, summary: str, table: Table[BushRow], base: str) -> Grade:
    return Grade(name=name, summary=summary, series="plastic", table=table, base=base)


def _plugged(name: str, metal: str, base: str, elastic: Elastic, expansion: float | None) -> Grade:
    known = (Figure(f"Thermal expansion of {name}", expansion, "1/K", COOLING),) if expansion else ()
    summary = f"{metal} with plugs of solid lubricant."
    table = fit_tables.LIGHT
    return Grade(name=name, summary=summary, series="500", table=table, base=base, elastic=elastic, expansions=known)


def _sintered(name: str, summary: str, series: Series, table: Table[BushRow]) -> Grade:
    return Grade(name=name, summary=summary, series=series, table=table, elastic=_elastic(name))


LIMITS_OF_80 = DutyLimits(
    Figure("Oiles 80 dry pressure limit", 17.5, "MPa", PRODUCT_PAGE),
    Figure("Oiles 80 dry speed limit", 0.85, "m/s", PRODUCT_PAGE),
    Figure("Oiles 80 dry PV limit", 2.45, "MPa·m/s", PRODUCT_PAGE),
    Figure("Oiles 80 lowest temperature", -40, "°C", PRODUCT_PAGE),
    Figure("Oiles 80 highest temperature", 80, "°C", PRODUCT_PAGE),
)
_EXPANSIONS_OF_80 = (
    Figure("Least thermal expansion of 80", 8e-5, "1/K", PRODUCT_PAGE),
    Figure("Greatest thermal expansion of 80", 13e-5, "1/K", PRODUCT_PAGE),
)

GRADES = (
    replace(
        _plastic("80", "Self-lubricating acetal.", fit_tables.ACETAL, "acetal"),
        elastic=_elastic("80"),
        expansions=_EXPANSIONS_OF_80,
        limits=LIMITS_OF_80,
    ),
    _plastic("Lutech E", "An acetal with the fits of Oiles 80.", fit_tables.ACETAL, "acetal"),
    replace(
        _plastic("480", "An acetal for hard shafts.", fit_tables.ACETAL, "acetal"), least_hardness=HARDNESS_FOR_480
    ),
    _plastic("Glitron F", "PTFE, for small bushes among chemicals.", fit_tables.GLITRON_F, "ptfe"),
    replace(
        _plastic("250", "Phenolic resin, up to large sizes.", fit_tables.OILES_250, "phenolic"),
        elastic=_elastic("250-07", "derived"),
    ),
    replace(_plastic("470-02", "Phenolic resin that swells in water.", fit_tables.OILES_470, "phenolic"), swells=True),
    replace(_plugged("500SP", "High-strength brass", "brass", _elastic("500SP"), 2.2e-5), has_stock_fits=True),
    _plugged("500B", "Cast bronze", "bronze", _elastic("500B"), 1.8e-5),
    _plugged("500AB", "Aluminium bronze", "aluminium_bronze", _elastic("500AB"), None),
    _plugged("500F", "Cast iron", "cast_iron", _elastic("FC 250", "derived"), 1.2e-5),
    _sintered("Cermet G", "Sintered metal, with the fits of Oiles 500.", "cermet_g", fit_tables.LIGHT),
    _sintered("Cermet M", "Sintered metal, for small bushes.", "cermet_m", fit_tables.CERMET_M),
    _sintered("2000", "A sintered sliding layer on steel.", "2000", fit_tables.OILES_2000),
)
