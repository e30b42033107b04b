"""The shaft and the housing: what a method asks of them."""

from typing import Literal

from bushwright.job.model import Job
from bushwright.legacy.worksheet import Worksheet, measured
from bushwright.quantities.hardness import Hardness
from bushwright.quantities.limits import Limits, above
from bushwright.quantities.sizes import Size
from bushwright.sheet.base import Figure, Provenance
from bushwright.sheet.document import Status

# Tables are printed to the micrometre.
_SLACK = 0.0005
_MICROINCH = 0.0254


def prescribe(
    ws: Worksheet,
    key: Literal["shaft", "housing"],
    typed: Size | None,
    wanted: Limits,
    called: str,
    source: str,
    provenance: Provenance = "vendor",
) -> None:
    """Records the limits that the method sets, `called` "e7" for instance, and says so if the user's differ."""
    label = "Shaft" if key == "shaft" else "Housing bore"
    ws.value(key, f"{label}, {called}" if called else label, wanted, "mm", "mating", source, provenance)
    target = ws.show.span(wanted.min, wanted.max) + (f" ({called})" if called else "")
    if typed and typed.min >= wanted.min - _SLACK and typed.max <= wanted.max + _SLACK:
        return
    if typed is None or (typed.form == "bare" and abs(typed.nominal - wanted.value) < 0.01 * wanted.value + 0.1):
        ws.note(f"The method sets the {label.lower()}: machine it to {target}.", source, "attention", provenance)
        return
    lacks_metal = typed.min < wanted.min - _SLACK if key == "shaft" else typed.max > wanted.max + _SLACK
    status: Status = "fail" if lacks_metal and typed.form == "readings" else "caution"
    message = f"Yours is {ws.show.span(typed.min, typed.max)}, but the sizes on this sheet hold only for {target}."
    remedy = f"Build it up, sleeve it or make it anew, to {target}." if lacks_metal else f"Machine it to {target}."
    ws.check(f"{key}_size", f"{label} size", status, message, source, provenance, remedy)


def check_hardness(job: Job, ws: Worksheet, least: Figure, advice: str, below_least: Status = "caution") -> None:
    """The unit of `least` is its scale. With no hardness given, `advice` becomes a note; otherwise it is the remedy."""
    if (hardness := job.shaft_hardness) is None:
        ws.note(advice, least.source, provenance=least.provenance)
        return
    bound, figure = Hardness(least.value, least.unit), hardness.on(least.unit)
    soft = hardness.is_softer_than(bound)
    converted = figure is not None and hardness.scale != bound.scale
    shown = f"{hardness}, or about {figure:.1f} {bound.scale}," if converted else str(hardness)
    message = f"{shown} {'is below' if soft else 'meets'} the {least.label} of {bound}."
    status = below_least if soft else "pass"
    check = ws.check("shaft_hardness", "Shaft hardness", status, message, least.source, least.provenance, advice)
    if figure is not None:
        measured(check, figure, bound.figure, bound.scale, figure - bound.figure)


def check_roughness(
    job: Job, ws: Worksheet, most: Figure, advice: str, above_most: Status = "caution", microinches: float = 0.0
) -> None:
    """`most` is Ra in µm. With no roughness given, `advice` becomes a note; otherwise it is the remedy.

    `microinches` is the manual's own inch figure for that limit. It is rounded up, and a shaft that meets it passes.
    """
    if job.shaft_roughness is None:
        ws.note(advice, most.source, provenance=most.provenance)
        return
    in_inches = microinches * _MICROINCH
    if above(job.shaft_roughness, most.value) and not above(job.shaft_roughness, in_inches):
        most = most._replace(value=in_inches)
    rough = above(job.shaft_roughness, most.value)
    shown, bound = ws.show(job.shaft_roughness, "µm"), ws.show(most.value, "µm")
    message = f"Ra {shown} is {'above' if rough else 'within'} the {most.label} of {bound}."
    status = above_most if rough else "pass"
    check = ws.check("shaft_roughness", "Shaft finish", status, message, most.source, most.provenance, advice)
    measured(check, job.shaft_roughness, most.value, "µm", most.value - job.shaft_roughness)
