"""One definition of an input, read by the form, the API, the schedule reader and the command line."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from bushwright.quantities.units import Kind

FieldKind = Kind | Literal["shaft", "hole", "choice", "flag", "count", "text", "medium"]


@dataclass(frozen=True, slots=True, eq=False)
class Field:
    """The range and the default are in metric units. `when` names the choices under which the field applies.

    A bare size in a `measured` field is that size exactly, not an h7 or H7 band.
    """

    name: str
    label: str
    kind: FieldKind
    help: str = ""
    low: float = 0.0
    high: float = 1e9
    default: str | float | None = None
    choices: Mapping[str, str] = field(default_factory=dict)
    when: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    measured: bool = False

    def applies(self, values: Mapping[str, object]) -> bool:
        return not self.when or all((values.get(name) or "") in allowed for name, allowed in self.when.items())


def by_name(*fields: Field) -> dict[str, Field]:
    return {each.name: each for each in fields}
