"""What every piece of a sheet shares."""

from typing import Literal, NamedTuple

from pydantic import ConfigDict

Provenance = Literal["vendor", "derived", "typical", "user"]


class Record:
    """Plain dataclasses are quick to build; pydantic checks them when a stored sheet is read."""

    __slots__ = ()
    __pydantic_config__ = ConfigDict(extra="forbid", allow_inf_nan=False)


class Figure(NamedTuple):
    """A limit or a property of a material, with where it comes from."""

    label: str
    value: float
    unit: str
    source: str
    provenance: Provenance = "vendor"
