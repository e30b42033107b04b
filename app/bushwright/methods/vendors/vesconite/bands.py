"""The manual's table of sizes by shop temperature."""

from bushwright.job.model import Job
from bushwright.legacy.physics.bush import Bush
from bushwright.legacy.worksheet import Worksheet
from bushwright.methods.vendors.vesconite.formulas import BAND_SIZE
from bushwright.methods.vendors.vesconite.sources import TOLERANCES
from bushwright.methods.vendors.vesconite.tables import SHOP_BANDS
from bushwright.quantities.limits import below, within

_BANDS = SHOP_BANDS.rows
_COLDEST, _WARMEST = _BANDS[0].start, _BANDS[-1].end


def tabulate_bands(job: Job, ws: Worksheet, bush: Bush) -> None:
    """From the vendor's own sizes, whatever adjusted or measured ones replace them on the sheet."""
    show, marked = ws.show, _band_of(job.shop_temp)
    sizes = {"OD": bush.od.value, "Fitted bore" if bush.bored else "Free bore": bush.id.value, "Wall": bush.wall.value}
    headings = [f"Bush temperature, {show.unit('°C')}", *(f"{name}, {show.unit('mm')}" for name in sizes)]
    rows = [
        [
            show.span_number(band.start, band.end, "°C"),
            *(show.number(BAND_SIZE.evaluate(S=size, Delta_T=band.shift)) for size in sizes.values()),
        ]
        for band in _BANDS
    ]
    ws.table("Sizes by shop temperature, in Vesconite's bands", headings, rows, TOLERANCES, bush.provenance, marked)
    if marked is None:
        covered = show.span(_COLDEST, _WARMEST, "°C")
        ws.note(f"Vesconite's bands cover {covered} only. The sheet's sizes are scaled to your shop.", TOLERANCES)
        return
    for key, name in zip(("od_band", "id_band"), sizes, strict=False):
        size = ws.step(BAND_SIZE, S=sizes[name], Delta_T=_BANDS[marked].shift)
        ws.value(key, f"{name} by Vesconite's band, for reference", size, "mm", "method", TOLERANCES, bush.provenance)
    if job.bush_od is None:
        text = "Cut to the machined sizes, which are for your shop's own temperature. The bands move in coarse steps."
        ws.note(text, TOLERANCES, "machining", "derived")


def _band_of(temperature: float) -> int | None:
    if not within(temperature, _COLDEST, _WARMEST):
        return None
    return max(index for index, band in enumerate(_BANDS) if not below(temperature, band.start))
