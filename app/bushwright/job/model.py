"""A job: what was typed, understood, in metric units and with its defaults."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal, NamedTuple, TypeVar

from bushwright.job.field import Field
from bushwright.job.media import Medium
from bushwright.quantities.display import System
from bushwright.quantities.hardness import Hardness
from bushwright.quantities.sizes import Size

Motion = Literal["static", "rotation", "oscillation", "linear"]
Lubrication = Literal["dry", "initial_grease", "regular_grease", "oil", "water_bath", "water_flow"]
Understood = float | str | Size | Medium | Hardness
T = TypeVar("T")

WATER = ("water_bath", "water_flow")


class Seat(NamedTuple):
    """The space that a cylindrical bush has to fill."""

    shaft: Size
    housing: Size
    length: float


@dataclass(slots=True, kw_only=True)
class Job:
    """A field that the material does not read, or that does not apply to the shape or motion, keeps its default."""

    units: System = "metric"
    shape: Literal["bush", "flanged", "washer", "plate", "spherical"] = "bush"
    application: Literal["general", "pump", "gate", "rudder", "stern_tube", "pin_joint"] = "general"
    shaft: Size | None = None
    housing: Size | None = None
    length: float | None = None
    split: Literal["none", "single", "double", "clip_in"] = "none"
    flanges: int = 1
    flange_diameter: float | None = None
    flange_thickness: float | None = None
    washer_id: float | None = None
    washer_od: float | None = None
    width: float | None = None
    thickness: float | None = None
    sphere_diameter: float | None = None
    bush_od: Size | None = None
    bush_id: Size | None = None

    load: float | None = None
    axial_load: float | None = None
    bearings: int = 1
    motion: Motion | None = None
    rpm: float | None = None
    swing: float | None = None
    stroke: float | None = None
    cycles_per_minute: float | None = None

    temp_min: float
    temp_max: float
    shop_temp: float
    lubrication: Lubrication
    medium: Medium | None = None
    concentration: float | None = None
    viscosity: float | None = None

    retention: Literal["press", "bonded", "mechanical"] = "press"
    fitting: Literal["press", "freeze"] = "press"
    bore_after_fitting: bool = False
    sizing: Literal["vendor", "adjusted"] = "vendor"
    housing_material: str = "steel"
    housing_od: float | None = None
    shaft_material: str = "steel"
    shaft_hardness: Hardness | None = None
    shaft_roughness: float | None = None

    grooves: Literal["none", "straight", "circular", "spiral"] | None = None
    groove_count: int | None = None
    groove_width: float | None = None
    groove_depth: float | None = None
    chamfer: float | None = None

    allowed_wear: float = 0.2
    required_life: float | None = None
    hours_per_day: float = 24.0

    p_limit: float | None = None
    v_limit: float | None = None
    pv_limit: float | None = None
    temp_limit_min: float | None = None
    temp_limit_max: float | None = None
    modulus: float | None = None
    poisson: float | None = None
    expansion: float | None = None
    swell: float | None = None
    yield_strength: float | None = None

    # The fields that have no attribute above, such as a vendor's own.
    others: Mapping[str, Understood] = field(default_factory=dict)

    @property
    def wet(self) -> bool:
        return self.lubrication in WATER or (self.medium is not None and self.medium.watery)

    @property
    def cylindrical(self) -> bool:
        return self.shape in ("bush", "flanged")

    @property
    def seat(self) -> Seat:
        """Only a cylindrical job is sure to have one."""
        return Seat(given(self.shaft), given(self.housing), given(self.length))

    def number(self, own: Field) -> float | None:
        value = self.others.get(own.name)
        return value if isinstance(value, int | float) else None

    def choice(self, own: Field) -> str | None:
        value = self.others.get(own.name)
        return value if isinstance(value, str) else None


def given(value: T | None) -> T:
    """For an input that the job's shape makes compulsory."""
    if value is None:
        raise LookupError("A compulsory input is missing from a job that passed validation")
    return value
