"""How the bush is held, and whether it is split."""

from typing import NamedTuple

from bushwright.job.model import Job
from bushwright.legacy.worksheet import Worksheet
from bushwright.methods.vendors.vesconite import data, formulas
from bushwright.methods.vendors.vesconite.sources import SECURING, SIZES, TYPES
from bushwright.quantities.limits import above


class Mounting(NamedTuple):
    """`hot` is too hot for a press fit."""

    pressed: bool
    hot: bool
    has_gap: bool


def choose_mounting(job: Job, ws: Worksheet) -> Mounting:
    hot = above(job.temp_max, data.PRESS_FIT_UP_TO.value)
    pressed = job.retention == "press" and not hot and job.split != "clip_in"
    if hot:
        _split_for_heat(job, ws)
    elif job.split == "clip_in":
        ws.reason("Press fit", "None: a clip-in bush is held by its lips and the shaft.", TYPES, "derived")
    elif not pressed:
        ws.reason("Press fit", "None, and so no bore closure: the bush is not pressed in.", SECURING, "derived")

    has_gap = not pressed and ws.part.split != "none"
    if has_gap:
        gap = ws.step(formulas.EXPANSION_GAP if hot else formulas.COOL_GAP, H=job.seat.housing.min, T_max=job.temp_max)
        shared = ", shared between the two joints" if ws.part.split == "double" else ""
        text = f"Split the bush, leaving a gap of more than {ws.show(gap)}{shared}."
        ws.note(text, SIZES, "attention", "vendor" if hot else "derived")
    _advise_on_split(job, ws, pressed)
    _advise_on_securing(job, ws, hot)
    return Mounting(pressed, hot, has_gap)


def _split_for_heat(job: Job, ws: Worksheet) -> None:
    limit = ws.show(data.PRESS_FIT_UP_TO.value, "°C")
    ws.reason("Press fit", f"None: above {limit} it relaxes, so the bush is split and held mechanically.", SIZES)
    if job.split == "none":
        ws.part.split = "single"
    if job.retention == "mechanical":
        return
    held = "A press fit" if job.retention == "press" else "Adhesive alone"
    message = f"{held} will not serve above {limit}. These sizes are for a split bush that is held mechanically."
    remedy = "Hold it with grub screws, a key or keeper plates."
    ws.check("securing", "Securing", "caution", message, SECURING, remedy=remedy)
    ws.offer("Hold the bush mechanically", retention="mechanical")


def _advise_on_split(job: Job, ws: Worksheet, pressed: bool) -> None:
    if ws.part.split in ("single", "clip_in"):
        ws.note("Cut the split at an angle, so that the shaft is borne all the way round.", TYPES, "machining")
    if pressed and job.split != "none":
        text = (
            "A split bush keeps its press fit only if the cut faces butt. Split it first and machine it clamped "
            "shut, or shim the saw cut."
        )
        ws.note(text, TYPES, "attention", "derived")
        ws.offer("Size it to slide in, held mechanically", retention="mechanical")
    if job.split == "clip_in":
        ws.note("Squeeze the bush into the plate. Once the shaft is in, it cannot come out.", TYPES, "fitting")
        if ws.part.flanges < 2:
            ws.note("A clip-in bush needs a lip on each side of the plate.", TYPES, "attention", "derived")
            ws.offer("Give it two flanges", shape="flanged", flanges="2")


def _advise_on_securing(job: Job, ws: Worksheet, hot: bool) -> None:
    if job.retention == "bonded":
        text = (
            "Roughen both faces, and bond with an epoxy or other metal-to-plastic adhesive that is rated for "
            f"{ws.show(job.temp_max, '°C')}."
        )
        ws.note(text, SECURING, "fitting")
    if job.retention == "mechanical" or hot:
        text = (
            "Stop the bush turning and creeping with grub screws, a key, keeper plates or a bolted flange. Drill it to "
            "take each screw and lock the threads: a screw or plate that presses hard on it can crack or distort it."
        )
        ws.note(text, SECURING, "fitting")
