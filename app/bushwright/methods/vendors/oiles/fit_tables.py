"""The Fitting Standard Tables. Each row must agree with itself before it is used."""

from typing import Self, TypeVar

from pydantic import Field, model_validator

from bushwright.methods.tables import Row, Table, load_table
from bushwright.methods.vendors.oiles.data import FITS, FOLDER
from bushwright.quantities.limits import Limits, above


def _require(identity: str, printed: float, computed: float, slack: float = 0.0) -> None:
    if abs(printed - computed) > slack:
        raise ValueError(f"{identity} is {printed:g} µm, but the rest of the row gives {computed:g}")


def holds(over: float, up_to: float, size: float) -> bool:
    return above(size, over) and not above(size, up_to)


def band(nominal: float, lower: float, upper: float) -> Limits:
    """From deviations in µm."""
    return Limits.between(nominal + lower / 1000, nominal + upper / 1000)


class FitRow(Row):
    id_over: float = Field(title="Bore over")
    id_up_to: float = Field(title="Up to")
    od_over: float = Field(title="OD over")
    od_up_to: float = Field(title="Up to")
    shaft_lower: float = Field(title="Shaft, lower", lt=0)
    housing_upper: float = Field(title="Housing, upper", gt=0)
    od_lower: float = Field(title="OD, lower")
    od_upper: float = Field(title="OD, upper")
    bore_lower: float = Field(title="Fitted bore, lower", gt=0)
    bore_upper: float = Field(title="Fitted bore, upper")
    clearance_min: float = Field(title="Diametral clearance, least")
    clearance_max: float = Field(title="Most")
    interference_min: float = Field(title="Interference, least")
    interference_max: float = Field(title="Most")
    repair: str = Field("", title="Repair")

    @property
    def is_derived(self) -> bool:
        return self.repair.startswith("Derived")

    @model_validator(mode="after")
    def _fit_adds_up(self) -> Self:
        if self.id_over >= self.id_up_to or self.od_over >= self.od_up_to:
            raise ValueError("a range must end above its start")
        _require("The least clearance", self.clearance_min, self.bore_lower)
        _require("The largest clearance", self.clearance_max, self.bore_upper - self.shaft_lower)
        # A js7 OD ends on half a micrometre, and its interference is rounded.
        _require("The least interference", self.interference_min, self.od_lower - self.housing_upper, 0.5)
        _require("The largest interference", self.interference_max, self.od_upper, 0.5)
        return self


class BushRow(FitRow):
    free_lower: float = Field(title="Free bore, lower")
    free_upper: float = Field(title="Free bore, upper")

    @model_validator(mode="after")
    def _bores_share_a_tolerance(self) -> Self:
        _require("The free bore's band", self.free_upper - self.free_lower, self.bore_upper - self.bore_lower, 1)
        return self


class SphericalRow(FitRow):
    sphere_over: float = Field(title="Sphere over")
    sphere_up_to: float = Field(title="Up to")
    sphere_lower: float = Field(title="Sphere, lower")
    sphere_upper: float = Field(title="Sphere, upper")
    socket_lower: float = Field(title="Outer ring's free bore, lower")
    socket_upper: float = Field(title="Outer ring's free bore, upper")
    play_min: float = Field(title="Diametral clearance at the sphere, least")
    play_max: float = Field(title="Most")

    @model_validator(mode="after")
    def _play_adds_up(self) -> Self:
        _require("The least play", self.play_min, -self.sphere_upper)
        _require("The largest play", self.play_max, self.socket_upper - self.socket_lower - self.sphere_lower)
        return self


F = TypeVar("F", bound=FitRow)


def _load(name: str, row: type[F], called: str) -> Table[F]:
    title = f"Fits for {called}; ranges in mm, the rest in µm"
    return load_table(FOLDER / f"{name}.csv", row, title, f"{FITS}: {called}")


def rows_for_bore(table: Table[F], bore: float) -> list[F]:
    return [row for row in table.rows if holds(row.id_over, row.id_up_to, bore)]


ACETAL = _load("fits_80", BushRow, "80, Lutech E and 480")
GLITRON_F = _load("fits_glitron_f", BushRow, "Glitron F")
OILES_250 = _load("fits_250", BushRow, "250")
OILES_470 = _load("fits_470", BushRow, "470-02")
LIGHT = _load("fits_500_light", BushRow, "500 and Cermet G, light duty")
GATE = _load("fits_500_gate", BushRow, "500 in gates")
LARGE = _load("fits_500_large", BushRow, "500, large diameters")
CERMET_M = _load("fits_cermet_m", BushRow, "Cermet M")
OILES_2000 = _load("fits_2000", BushRow, "2000, light duty")
WINDOW = _load("spherical_window", SphericalRow, "500 spherical, window type")
SPLIT = _load("spherical_split", SphericalRow, "500 spherical, split outer ring")

FIT_TABLES = (ACETAL, GLITRON_F, OILES_250, OILES_470, LIGHT, GATE, LARGE, CERMET_M, OILES_2000, WINDOW, SPLIT)
# By a grade's `table` trait.
USUAL = {"80": ACETAL, "glitron_f": GLITRON_F, "250": OILES_250, "470": OILES_470, "500_light": LIGHT}
USUAL |= {"cermet_m": CERMET_M, "2000": OILES_2000}
