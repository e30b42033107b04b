"""The manual's figures, notes and tables."""

from pathlib import Path

from pydantic import Field

from bushwright.methods.manual import Manual
from bushwright.methods.tables import Band, MediumName, TableRow

MANUAL = Manual(Path(__file__).parent)
FIGURES, figure, say = MANUAL.figures, MANUAL.figure, MANUAL.say

# Where each figure comes from. Pages are those of the manual's list of contents.
DUTY = "Vesconite manual, pp. 16–18"
SIZES = "Vesconite manual, pp. 19–20"
TOLERANCES = "Vesconite manual, p. 21"
SECURING = "Vesconite manual, pp. 22–23"
GROOVING = "Vesconite manual, p. 24"
TYPES = "Vesconite manual, pp. 25–26"
CHEMICALS = "Vesconite manual, pp. 29–30"
MACHINING = "Vesconite manual, p. 31"
MARINE = "Vesconite website, marine sizes"
PRESSING = "Vesconite website, press and freeze fitting"


class ShopBand(TableRow):
    """Unlike other bands, it includes its lower edge."""

    start: float = Field(title="From")
    end: float = Field(title="Up to")
    shift: float = Field(title="Sized as if this much warmer than 20 °C")


class ChamferBand(Band):
    chamfer: float = Field(title="Chamfer at 30°", gt=0)


class SpindleBand(Band):
    slowest: float = Field(title="Slowest", gt=0)
    fastest: float = Field(title="Fastest", gt=0)


class ResistedMedium(TableRow):
    medium: MediumName = Field(title="Medium")
    family: str = Field(title="Counted among")


SHOP_BANDS = MANUAL.table("shop_bands", ShopBand)
CHAMFERS = MANUAL.bands("chamfers", ChamferBand)
INCH_CHAMFERS = MANUAL.bands("inch_chamfers", ChamferBand)
SPINDLE_SPEEDS = MANUAL.bands("spindle_speeds", SpindleBand)
RESISTED_MEDIA = MANUAL.table("resisted_media", ResistedMedium)
