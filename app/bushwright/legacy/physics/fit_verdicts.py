"""The rules by which a fit passes, and the words for them."""

from collections.abc import Sequence

from bushwright.legacy.worksheet import Worksheet, measured
from bushwright.quantities.limits import EDGE, below
from bushwright.sheet.base import Figure
from bushwright.sheet.document import Status

SOURCE = "Bushwright fit check"
LEFT_OUT = "The fit check leaves out creep, misalignment and frictional heat."

LABELS = {"seizure": "Clearance in service", "retention": "Grip in the housing", "hoop_stress": "Hoop stress"}
_PROPERTIES = {"modulus": "modulus", "expansion": "thermal expansion", "swell": "swell in water"}


def judge_seizure(ws: Worksheet, least: float, corner: str, running_clearance: float, remedy: str) -> None:
    status: Status = "pass"
    message = f"The least diametral clearance is {ws.show(least)} ({corner})."
    if least <= EDGE:
        status, message = "fail", f"The bush can bind on the shaft by {ws.show(abs(least))} ({corner})."
    elif below(least, running_clearance / 2):
        status = "caution"
        message += f" That is under half the method's running clearance of {ws.show(running_clearance)}."
    check = ws.check("seizure", LABELS["seizure"], status, message, SOURCE, "derived", remedy)
    measured(check, least, 0.0, "mm", least)


def judge_retention(ws: Worksheet, least: float, of_middling_bush: float, corner: str, remedy: str) -> None:
    status: Status = "pass"
    message = f"The least interference is {ws.show(least)} ({corner})."
    if of_middling_bush <= EDGE:
        status = "fail"
        message = f"The bush can be {ws.show(abs(least))} loose ({corner}). Even one at mid-tolerance has no grip."
    elif least <= EDGE:
        status = "caution"
        message = f"The bush can be {ws.show(abs(least))} loose ({corner}), though one at mid-tolerance holds."
    check = ws.check("retention", LABELS["retention"], status, message, SOURCE, "derived", remedy)
    measured(check, least, 0.0, "mm", least)


def judge_hoop_stress(ws: Worksheet, most: float, corner: str, strength: Figure | None) -> None:
    if strength is None:
        ws.note(
            "Hoop stress is shown but not checked: the compressive yield strength is not known.",
            SOURCE,
            "design",
            "derived",
        )
        return
    limit = strength._replace(label="compressive yield strength")
    half = Figure("half yield strength", strength.value / 2, "MPa", SOURCE, "derived")
    remedy = "Use less interference, or hold the bush mechanically."
    check = ws.at_most("hoop_stress", LABELS["hoop_stress"], most, limit, remedy, half)
    check.message = f"{check.message[:-1]} ({corner})."
    check.source, check.provenance = f"{SOURCE}; strength from {strength.source}", "derived"


def cannot_judge(ws: Worksheet, key: str, missing: Sequence[str]) -> None:
    message = f"Not checked: give the {' and '.join(_PROPERTIES[name] for name in missing)} from the data sheet."
    ws.check(key, LABELS[key], "unknown", message, SOURCE, "derived", needs=tuple(missing))


def state_in_words(ws: Worksheet, temperature: float, swell: float, expansion: float | None) -> str:
    """`expansion` is named only where the material has more than one figure for it."""
    words = f"{ws.show(temperature, '°C')}, {'swollen' if swell else 'dry'}"
    return words if expansion is None else f"{words}, expanding by {ws.show(expansion, '1/K')}"
