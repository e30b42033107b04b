"""Writing a design's sizes on the sheet, at the design temperature and at the shop's."""

from bushwright.job.model import Job
from bushwright.legacy.physics.bush import Bush, Piece, StockBush, at_shop
from bushwright.legacy.worksheet import Worksheet
from bushwright.quantities.limits import Limits
from bushwright.quantities.sizes import Size
from bushwright.sheet.base import Provenance
from bushwright.sheet.document import Style

LABELS = {
    "od": "Free OD",
    "id": "Free bore",
    "wall": "Wall",
    "length": "Length",
    "width": "Width",
    "thickness": "Thickness",
    "sphere_diameter": "Sphere diameter",
}
_PIECE_LABELS = LABELS | {"od": "OD", "id": "ID"}
_SPHERICAL_LABELS = _PIECE_LABELS | {"length": "Width of the inner ring", "width": "Width of the outer ring"}
_ONCE_BORED = {"id": "Bore, once finished", "wall": "Wall, once finished"}
_STOCK_FOR_BORING = 1.0
_METHODS_BORE = "The method's finished bore"
_MATING = {"shaft": "Shaft", "housing": "Housing bore"}


def record_mating(job: Job, ws: Worksheet) -> None:
    """The shaft and housing as typed, unless the method has prescribed its own."""
    for key, label in _MATING.items():
        size: Size | None = getattr(job, key)
        if size is None:
            continue
        if key not in ws.values:
            _record_typed(ws, key, label, size)
        if size.form == "readings":
            source = f"{len(size.readings)} readings"
            ws.value(
                f"{key}_spread", f"Spread of the {key} readings", size.max - size.min, "mm", "mating", source, "user"
            )


def _record_typed(ws: Worksheet, key: str, label: str, size: Size) -> None:
    named = f"{label}, {size.iso_class}" if size.iso_class else label
    ws.value(
        key, named, size.limits, "mm", "mating", "Tolerance assumed" if size.form == "bare" else "As typed", "user"
    )
    if size.form == "bare":
        span = ws.show.span(size.min, size.max)
        text = f"The {label.lower()} has no tolerance, so it is taken as {size.iso_class}: {span}."
        ws.note(text, "ISO 286", "attention", "derived")


def record_bush(ws: Worksheet, bush: Bush, warmer_by: float) -> None:
    labels = LABELS | _ONCE_BORED if bush.bored else LABELS
    references = tuple(_ONCE_BORED) if bush.bored else ("id" if bush.control == "wall" else "wall",)
    is_measured = bush.provenance == "user"
    finishing: tuple[str, Provenance] = (_METHODS_BORE, "derived") if is_measured else (bush.source, bush.provenance)
    for key in ("od", "id", "wall", "length"):
        style: Style = "reference" if key in references else bush.style
        size = getattr(bush, key)
        source, provenance = finishing if bush.bored and key in references else (bush.source, bush.provenance)
        ws.value(key, labels[key], size, "mm", "size", source, provenance, style)
        _record_machined(ws, key, size, warmer_by)
    if bush.bored:
        ws.part.bored_after_fitting = True
        if not is_measured:
            rough = min(bush.id.min, bush.bored.min - min(_STOCK_FOR_BORING, bush.bored.min / 10))
            label = "Free bore, roughed to no more than"
            ws.value("rough_bore", label, rough, "mm", "size", "Stock for boring", "derived")
        ws.value("fitted_bore", "Fitted bore, to finish after fitting", bush.bored, "mm", "size", *finishing)


def record_stock_bush(ws: Worksheet, bush: StockBush) -> None:
    for key, label in (("od", "Nominal OD"), ("id", "Nominal bore"), ("length", "Length")):
        if key not in ws.values:
            ws.value(key, label, getattr(bush, key), "mm", "size", bush.source)
    if bush.fitted_bore and "fitted_bore" not in ws.values:
        ws.value("fitted_bore", "Fitted bore", bush.fitted_bore, "mm", "size", bush.source)


def record_piece(ws: Worksheet, piece: Piece, warmer_by: float) -> None:
    labels = _SPHERICAL_LABELS if ws.part.shape == "spherical" else _PIECE_LABELS
    for key, size in piece.sizes.items():
        ws.value(
            key,
            labels[key],
            size,
            "mm",
            "size",
            piece.source,
            piece.provenance,
            piece.style if size.spread else "number",
        )
        if not ws.part.bought:
            _record_machined(ws, key, size, warmer_by)


def _record_machined(ws: Worksheet, key: str, size: Limits, warmer_by: float) -> None:
    designed = ws.values[key]
    # With no coefficient there is no correction to make, and the sheet must not claim one.
    scaled = warmer_by != 0 and ws.part.expansion is not None
    provenance = "derived" if scaled and designed.provenance == "vendor" else designed.provenance
    machined = at_shop(size, ws.part.expansion, warmer_by)
    ws.value(f"{key}_machined", designed.label, machined, "mm", "size", designed.source, provenance, designed.style)
