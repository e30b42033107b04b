"""What a vendor's folder gives to the registry."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from bushwright.job.field import Field, by_name
from bushwright.job.fields import COMMON
from bushwright.job.model import Job
from bushwright.legacy.physics.bush import Bush, Design
from bushwright.legacy.worksheet import Worksheet
from bushwright.methods.vendor import Erratum, Example, Vendor
from bushwright.quantities.sizes import Size
from bushwright.sheet.document import Offer

__all__ = ["Erratum", "Example", "Material", "Vendor"]


def _no_more(job: Job, ws: Worksheet, bush: Bush) -> None:
    """For a method with nothing to add once the sizes are settled."""


def _no_parts(shaft: Size, shape: str) -> Sequence[Offer]:
    return ()


@dataclass(frozen=True, kw_only=True, eq=False)
class Material:
    """A material and its method.

    `design` checks the duty and sizes the part, or returns None after saying why it cannot. `finish` adds whatever
    depends on a bush's final sizes, which may have been adjusted: grooves, press force, stock.

    `extra_fields` are read besides the common ones, and `asked_first` names those that head the form.
    `starting_values` fill an empty form. `standard_parts` lists what is sold for a shaft and shape, for someone who
    has no housing yet. `discouraged` holds the (field, value) changes that the vendor advises against, which are never
    suggested.
    """

    key: str
    name: str
    vendor: Vendor
    summary: str
    shapes: tuple[str, ...]
    design: Callable[[Job, Worksheet], Design | None]
    finish: Callable[[Job, Worksheet, Bush], None] = _no_more
    design_temp: float = 20.0
    decimals: int = 3
    extra_fields: tuple[Field, ...] = ()
    asked_first: tuple[str, ...] = ()
    standard_parts: Callable[[Size, str], Sequence[Offer]] = _no_parts
    starting_values: Mapping[str, str] = field(default_factory=dict)
    discouraged: frozenset[tuple[str, str]] = frozenset()
    compared: bool = True

    @cached_property
    def fields(self) -> dict[str, Field]:
        return COMMON | by_name(*self.extra_fields)
