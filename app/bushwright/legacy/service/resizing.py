"""Sizes that replace the vendor's: ours, adjusted to pass the fit check."""

from dataclasses import replace

from bushwright.job.model import Job
from bushwright.legacy.physics import adjusting
from bushwright.legacy.physics.bush import Bush
from bushwright.legacy.physics.fit_verdicts import SOURCE
from bushwright.legacy.service.recording import LABELS
from bushwright.legacy.worksheet import Worksheet

_ADJUSTED = "Bushwright's adjusted sizes"


def adjusted(job: Job, ws: Worksheet, bush: Bush, design_temp: float) -> Bush:
    """The vendor's bush comes back, with a note, where it cannot be adjusted or has no need to be."""
    interference, clearance = adjusting.wanted_interference(bush), adjusting.wanted_clearance(bush)
    if ws.part.bought:
        return _unchanged(ws, bush, "This part is bought finished, so its sizes cannot be adjusted.")
    if bush.properties.missing(job.wet, needs_modulus=not bush.has_gap):
        return _unchanged(ws, bush, "The sizes are not adjusted, because the fit check lacks a property.")
    ours = adjusting.adjust(job, bush, design_temp, interference, clearance)
    if ours is None:
        return _unchanged(ws, bush, "The sizes are not adjusted: no wall would be left.")
    if ours is bush:
        return _unchanged(ws, bush, "The method's sizes already have room at every corner, so they are not adjusted.")
    grip = f"{ws.show(interference)} of interference and " if bush.pressed else ""
    room = f"{grip}{ws.show(clearance)} of diametral clearance"
    text = f"These sizes are ours, not the vendor's. They leave at least {room} at every corner."
    ws.note(text, _ADJUSTED, "attention", "derived")
    record_vendors(ws, bush, ours)
    return replace(ours, source=_ADJUSTED, provenance="derived")


def _unchanged(ws: Worksheet, bush: Bush, why: str) -> Bush:
    ws.note(why, SOURCE, "attention", "derived")
    return bush


def record_vendors(ws: Worksheet, theirs: Bush, ours: Bush) -> None:
    pairs = {key: (LABELS[key], getattr(theirs, key), getattr(ours, key)) for key in ("od", "id", "wall")}
    if theirs.bored and ours.bored:
        pairs["fitted_bore"] = ("Fitted bore", theirs.bored, ours.bored)
    for key, (label, vendors, mine) in pairs.items():
        ws.value(
            f"{key}_vendor",
            f"{label} by the method",
            vendors,
            "mm",
            "adjustment",
            theirs.source,
            theirs.provenance,
            "number",
        )
        ws.value(
            f"{key}_shift", f"{label} differs by", mine.value - vendors.value, "mm", "adjustment", SOURCE, "derived"
        )
