"""Whether every bush within the drawing's tolerances still turns and stays put, at every temperature in service."""

from collections.abc import Iterable
from operator import attrgetter

from bushwright.job.model import Job
from bushwright.legacy.physics import fit_verdicts as verdicts
from bushwright.legacy.physics.bush import Bush
from bushwright.legacy.physics.corners import Assembly, Corner
from bushwright.legacy.physics.fit_working import show_loosest, show_tightest
from bushwright.legacy.worksheet import Worksheet
from bushwright.quantities.limits import REFERENCE_TEMP, Limits
from bushwright.sheet.document import FitBand

# Key -> label and unit.
_RANGES = {
    "fitted_bore": ("Fitted bore, dry", "mm"),
    "fitted_clearance": ("Diametral clearance as fitted, dry", "mm"),
    "service_clearance": ("Diametral clearance in service", "mm"),
    "service_interference": ("Interference in service", "mm"),
    "contact_pressure": ("Contact pressure on the housing", "MPa"),
    "hoop_stress": ("Hoop stress in the bush", "MPa"),
}
_INNER_WORDS = {
    "wall": ("thinnest wall", "thickest wall"),
    "id": ("smallest free bore", "largest free bore"),
    "bored": ("smallest finished bore", "largest finished bore"),
}
_BETWEEN_TEMPERATURES = (0.25, 0.5, 0.75)


def check_fit(job: Job, ws: Worksheet, bush: Bush, design_temp: float) -> None:
    """A bought bush has its sizes at the design temperature, and a machined one at the shop's."""
    assembly = Assembly.of(job, bush, design_temp, design_temp if ws.part.bought else job.shop_temp)
    missing = bush.properties.missing(job.wet, needs_modulus=not bush.has_gap)
    ws.note(verdicts.LEFT_OUT, verdicts.SOURCE, provenance="derived")
    if "modulus" not in missing and ("expansion" not in missing or assembly.made_at == REFERENCE_TEMP):
        fitted = assembly.as_fitted()
        if "fitted_bore" not in ws.values:
            record_range(ws, "fitted_bore", *_ends(each.bore for each in fitted))
        record_range(ws, "fitted_clearance", *_clearances(fitted))

    corners = assembly.in_service()
    # A bush that binds dry needs no figure for swell to fail.
    if not missing or (missing == ("swell",) and _clearances(corners)[0] <= 0):
        _check_seizure(ws, bush, assembly, corners)
    else:
        verdicts.cannot_judge(ws, "seizure", missing)
    if "expansion" not in missing and "swell" not in missing:
        record_range(ws, "service_interference", *_ends(each.interference for each in corners))
    if not bush.pressed:
        ws.note(
            "The bush is not held by interference, so its retention is not checked.",
            verdicts.SOURCE,
            "design",
            "derived",
        )
    elif "expansion" in missing:
        verdicts.cannot_judge(ws, "retention", ["expansion"])
    else:
        _check_retention(ws, assembly, corners)
    if not missing:
        _check_stress(ws, bush, assembly, corners)
    elif bush.pressed:
        verdicts.cannot_judge(ws, "hoop_stress", missing)


def record_range(ws: Worksheet, key: str, least: float, most: float) -> None:
    label, unit = _RANGES[key]
    if key.startswith("fitted"):
        label = f"{label}, at {ws.show(REFERENCE_TEMP, '°C')}"
    ws.value(key, label, Limits.between(least, most), unit, "fit_check", verdicts.SOURCE, "derived")


def _check_seizure(ws: Worksheet, bush: Bush, assembly: Assembly, corners: list[Corner]) -> None:
    tightest = min(corners, key=attrgetter("least_clearance"))
    words = f"largest shaft, {_in_words(ws, assembly, tightest)}"
    record_range(ws, "service_clearance", *_clearances(corners))
    show_tightest(ws, assembly, tightest, words, assembly.modulus or 0.0)
    remedy = (
        "Open the fitted bore, or use a smaller shaft."
        if ws.part.bought
        else "Open the bore, or hold the housing closer."
    )
    verdicts.judge_seizure(ws, tightest.least_clearance, words, bush.running_clearance, remedy)
    ws.bands = _bands(assembly, corners)


def _check_retention(ws: Worksheet, assembly: Assembly, corners: list[Corner]) -> None:
    loosest = min(corners, key=attrgetter("interference"))
    show_loosest(ws, assembly, loosest)
    middling = min(
        assembly.od.middle * each.o / each.od - each.h for each in corners if each.housing == assembly.housing.max
    )
    remedy = "Use more interference, hold the housing closer, or lock the bush in place."
    verdicts.judge_retention(ws, loosest.interference, middling, _in_words(ws, assembly, loosest, inner=False), remedy)


def _check_stress(ws: Worksheet, bush: Bush, assembly: Assembly, corners: list[Corner]) -> None:
    record_range(ws, "contact_pressure", *_ends(each.contact.pressure for each in corners))
    record_range(ws, "hoop_stress", *_ends(each.contact.hoop_stress for each in corners))
    worst = max(corners, key=attrgetter("contact.hoop_stress"))
    words = _in_words(ws, assembly, worst, inner=False)
    verdicts.judge_hoop_stress(ws, worst.contact.hoop_stress, words, bush.properties.yield_strength)


def _bands(assembly: Assembly, corners: list[Corner]) -> list[FitBand]:
    by_temperature = {
        temperature: [each for each in corners if each.state.temperature == temperature]
        for temperature in assembly.temperatures
    }
    coldest, hottest = assembly.temperatures[0], assembly.temperatures[-1]
    least, most = _ends(each.interference for each in corners)
    # A band runs straight, unless some bush meets or leaves the housing on the way.
    if least < 0 < most and coldest < hottest:
        for share in _BETWEEN_TEMPERATURES:
            temperature = coldest + share * (hottest - coldest)
            by_temperature[temperature] = assembly.vertices((temperature,), assembly.swells)
    return [
        FitBand(temperature, _clearances(there), _ends(each.interference for each in there))
        for temperature, there in sorted(by_temperature.items())
    ]


def _in_words(ws: Worksheet, assembly: Assembly, corner: Corner, inner: bool = True) -> str:
    sizes = [
        (assembly.housing, corner.housing, ("smallest housing", "largest housing")),
        (assembly.od, corner.od, ("smallest OD", "largest OD")),
        (assembly.inner, corner.inner, _INNER_WORDS[assembly.control]),
    ]
    words = [names[size > limits.middle] for limits, size, names in sizes[: 2 + inner] if limits.spread]
    temperature, swell, expansion = corner.state
    state = verdicts.state_in_words(ws, temperature, swell, expansion if len(assembly.expansions) > 1 else None)
    return ", ".join([*words, state])


def _clearances(corners: list[Corner]) -> tuple[float, float]:
    return min([each.least_clearance for each in corners]), max([each.most_clearance for each in corners])


def _ends(numbers: Iterable[float]) -> tuple[float, float]:
    ordered = sorted(numbers)
    return ordered[0], ordered[-1]
