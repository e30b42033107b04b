"""What a list of proposals shows of each sheet."""

import re

from bushwright.sheet.document import Sheet

SHAFT_NOT_CHECKED = "Each shaft was chosen for its bearing. The shaft's strength is not checked."
_SIZES = {
    "shaft": "Shaft",
    "housing": "Housing",
    "length": "Length",
    "washer_id": "Inside",
    "washer_od": "Outside",
    "width": "Width",
}
_BARE_NUMBER = re.compile(r"[\d.,/-]+")


def seat_of(sheet: Sheet) -> list[tuple[str, str]]:
    """Each main size, as it was typed or chosen, with its unit."""
    texts = ((label, str(sheet.typed[name])) for name, label in _SIZES.items() if name in sheet.typed)
    unit = sheet.display.unit("mm")
    return [(label, f"{text} {unit}" if _BARE_NUMBER.fullmatch(text) else text) for label, text in texts]


def cautions(sheet: Sheet) -> list[str]:
    return [f"{check.label}: {check.message}" for check in sheet.checks if check.status == "caution"]
