"""The changes to a job that may mend a check, each solved for the least that will do."""

import math
from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

from bushwright.job.field import Field
from bushwright.job.model import WATER
from bushwright.job.parsing import quantity_kind
from bushwright.methods.material import Material
from bushwright.quantities.limits import within
from bushwright.quantities.units import INTERNAL_UNIT
from bushwright.sheet.document import Check, Offer, Sheet, Status

Changes = dict[str, str]
Trial = Callable[[Changes], Sheet | None]


class _Dial(NamedTuple):
    """A figure that can be turned up or down, as far as `reach` times what it is."""

    field: str
    label: str
    reach: float


_DIALS = (
    _Dial("length", "Lengthen it to {}", 10),
    _Dial("washer_od", "Widen the washer to {}", 3),
    _Dial("bearings", "Share the load among {} bearings", 8),
    _Dial("load", "Keep the load to {}", 1e-3),
    _Dial("axial_load", "Keep the axial load to {}", 1e-3),
    _Dial("rpm", "Keep the speed to {}", 1e-3),
    _Dial("cycles_per_minute", "Keep the rate to {}", 1e-3),
)
_SWITCHES = (
    Offer("Hold it with keys, pins or screws", {"retention": "mechanical"}),
    Offer("Press it in", {"fitting": "press"}),
    Offer("Cut no grooves", {"grooves": "none"}),
)
_GOALS: tuple[tuple[Status, ...], ...] = (("pass",), ("pass", "caution"))
_CLOSE_ENOUGH = 1.002
# Sea water freezes a little below zero.
_LIQUID_WATER = (-2.0, 100.0)


def levers(material: Material, sheet: Sheet, check: Check, trial: Trial) -> Iterator[Iterable[Offer]]:
    """For each lever, the settings to try, least change first."""
    for dial in _DIALS:
        if dial.field in sheet.inputs and dial.field not in sheet.unused and float(sheet.inputs[dial.field].value) > 0:
            yield _turn(dial, material.fields[dial.field], sheet, check, trial)
    yield _better_lubrication(material, sheet)
    for offer in (*sheet.offers, *_SWITCHES):
        if all(name in material.fields for name in offer.changes):
            yield [offer]
    if check.key == "temperature":
        yield _into_range(sheet, check)


def _better_lubrication(material: Material, sheet: Sheet) -> list[Offer]:
    # The choices run from dry to flowing water.
    ladder = list(material.fields["lubrication"].choices.items())
    present = str(sheet.inputs["lubrication"].value)
    rung = [key for key, _ in ladder].index(present)
    coldest, hottest = (float(sheet.inputs[name].value) for name in ("temp_min", "temp_max"))
    water_will_do = present in WATER or (within(coldest, *_LIQUID_WATER) and within(hottest, *_LIQUID_WATER))
    return [
        Offer(f"Change the lubrication to: {name.lower()}", {"lubrication": key})
        for key, name in ladder[rung + 1 :]
        if water_will_do or key not in WATER
    ]


def _turn(dial: _Dial, field: Field, sheet: Sheet, check: Check, trial: Trial) -> Iterator[Offer]:
    kind, show = quantity_kind(field), sheet.display
    unit = INTERNAL_UNIT[kind] if kind else ""
    start = show.convert(float(sheet.inputs[dial.field].value), unit)
    end = min(start * dial.reach, show.convert(field.high, unit))

    def typed(figure: float) -> str:
        # Three places would read as thousands, and so be refused.
        number = f"{figure:.8f}".rstrip("0").rstrip(".")
        number += "0" if len(number.partition(".")[2]) == 3 else ""
        return f"{number} {show.unit(unit)}" if kind else str(math.ceil(figure))

    def reaches(figure: float, goal: tuple[Status, ...]) -> bool:
        after = trial({dial.field: typed(figure)})
        there = after.check(check.key) if after else None
        return there is not None and there.status in goal

    for goal in _GOALS:
        if not reaches(end, goal):
            continue
        short, enough = start, end
        while max(short / enough, enough / short) > _CLOSE_ENOUGH:
            middle = math.sqrt(short * enough)
            short, enough = (short, middle) if reaches(middle, goal) else (middle, enough)
        for figure in _round_figures(short, upwards=dial.reach > 1):
            if reaches(figure, goal):
                yield Offer(dial.label.format(typed(figure)), {dial.field: typed(figure)})


def _round_figures(edge: float, upwards: bool) -> Iterator[float]:
    """Round figures just past the edge, then rounder ones, as a stock part may need."""
    power = 10.0 ** math.floor(math.log10(edge))
    for step in (power / 100, power / 10, power / 2, power):
        for further in (0, 1):
            figure = (math.ceil(edge / step) + further if upwards else math.floor(edge / step) - further) * step
            if figure > 0:
                yield figure


def _into_range(sheet: Sheet, check: Check) -> list[Offer]:
    if check.value is None or check.limit is None:
        return []
    show, too_hot = sheet.display, check.value > check.limit
    limit = show.convert(check.limit, "°C")
    text = f"{math.floor(limit + 1e-6) if too_hot else math.ceil(limit - 1e-6)} {show.unit('°C')}"
    if too_hot:
        return [Offer(f"Keep it no hotter than {text}", {"temp_max": text})]
    return [Offer(f"Keep it no colder than {text}", {"temp_min": text})]
