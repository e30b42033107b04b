"""How the bush is held, and the gap of a split one."""

from bushwright.job.model import Job
from bushwright.methods.stages import Outline
from bushwright.methods.vendors.vesconite.formulas import COOL_GAP, EXPANSION_GAP
from bushwright.methods.vendors.vesconite.manual import figure, say
from bushwright.methods.vendors.vesconite.sources import SECURING, SIZES, TYPES
from bushwright.quantities.limits import above
from bushwright.sheet.log import Log


def is_hot(job: Job) -> bool:
    """Too hot for a press fit."""
    return above(job.temp_max, figure("press_fit_up_to"))


def is_pressed(job: Job) -> bool:
    return job.retention == "press" and job.split != "clip_in" and not is_hot(job)


def explain_mounting(job: Job, outline: Outline, log: Log) -> None:
    hot, pressed = is_hot(job), is_pressed(job)
    if hot:
        limit = log.show(figure("press_fit_up_to"), "°C")
        log.reason("Press fit", f"None: above {limit} it relaxes, so the bush is split and held mechanically.", SIZES)
    elif job.split == "clip_in":
        log.reason("Press fit", "None: a clip-in bush is held by its lips and the shaft.", TYPES, "derived")
    elif not pressed:
        log.reason("Press fit", "None, and so no bore closure: the bush is not pressed in.", SECURING, "derived")

    if outline.split != "none" and pressed:
        say(log, "pressed_split")
        log.offer("Size it to slide in, held mechanically", retention="mechanical")
    elif outline.split != "none":
        gap = log.step(EXPANSION_GAP if hot else COOL_GAP, H=job.seat.housing.min, T_max=job.temp_max)
        shared = ", shared between the two joints" if outline.split == "double" else ""
        text = f"Split the bush, leaving a gap of more than {log.show(gap)}{shared}."
        log.note(text, SIZES, "attention", "vendor" if hot else "derived")
    if outline.split in ("single", "clip_in"):
        say(log, "angled_split")
    if job.split == "clip_in":
        say(log, "clip_in")
        if outline.flanges < 2:
            say(log, "needs_two_lips")
            log.offer("Give it two flanges", shape="flanged", flanges="2")
    if job.retention == "bonded":
        say(log, "bonding", hottest=log.show(job.temp_max, "°C"))
    if job.retention == "mechanical" or hot:
        say(log, "securing")
