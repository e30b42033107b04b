"""The manual's tables."""

from pathlib import Path

from pydantic import Field, field_validator

from bushwright.job.media import MEDIA
from bushwright.methods.tables import Band, Row, load_bands, load_table
from bushwright.methods.vendors.vesconite import sources

_HERE = Path(__file__).parent


class ShopBand(Row):
    """Unlike other bands, it includes its lower edge."""

    start: float = Field(title="From")
    end: float = Field(title="Up to")
    shift: float = Field(title="Sized as if this much warmer than 20 °C")


class ChamferBand(Band):
    chamfer: float = Field(title="Chamfer at 30°", gt=0)


class SpindleBand(Band):
    slowest: float = Field(title="Slowest", gt=0)
    fastest: float = Field(title="Fastest", gt=0)


class ResistedMedium(Row):
    medium: str = Field(title="Medium")
    family: str = Field(title="Counted among")

    @field_validator("medium")
    @classmethod
    def _is_listed(cls, name: str) -> str:
        if name not in MEDIA:
            raise ValueError(f"{name} is not in the list of media")
        return name


SHOP_BANDS = load_table(
    _HERE / "shop_bands.csv", ShopBand, "Bands of shop temperature, °C", sources.TOLERANCES, "derived"
)
CHAMFERS = load_bands(_HERE / "chamfers.csv", ChamferBand, "Lead-in chamfer by diameter, mm", sources.SECURING)
INCH_CHAMFERS = load_bands(
    _HERE / "inch_chamfers.csv", ChamferBand, "Lead-in chamfer by diameter, in", sources.SECURING
)
SPINDLE_SPEEDS = load_bands(
    _HERE / "spindle_speeds.csv", SpindleBand, "Spindle speed in rpm, by diameter in mm", sources.MACHINING
)
RESISTED_MEDIA = load_table(
    _HERE / "resisted_media.csv", ResistedMedium, "Media that it resists", sources.CHEMICALS, "derived"
)

TABLES = (SHOP_BANDS, CHAMFERS, INCH_CHAMFERS, SPINDLE_SPEEDS, RESISTED_MEDIA)
