"""Vendors' tables: CSV files, validated row by row as they load."""

import csv
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise
from pathlib import Path
from typing import Annotated, Generic, Self, TypeVar

from pydantic import AfterValidator, BaseModel, ConfigDict, model_validator

from bushwright.job.media import MEDIA
from bushwright.quantities.limits import above
from bushwright.sheet.base import Provenance


class TableRow(BaseModel):
    """A blank cell takes the field's default. A field's `title` is its heading on the methods page."""

    model_config = ConfigDict(frozen=True, extra="forbid", allow_inf_nan=False)


class Band(TableRow):
    """Holds above `over`, up to and including `up_to`."""

    over: float
    up_to: float

    @model_validator(mode="after")
    def _edges_in_order(self) -> Self:
        if self.over >= self.up_to:
            raise ValueError("a band must end above its start")
        return self


def _listed(name: str) -> str:
    if name not in MEDIA:
        raise ValueError(f"{name} is not in the list of media")
    return name


MediumName = Annotated[str, AfterValidator(_listed)]
R = TypeVar("R", bound=TableRow)
B = TypeVar("B", bound=Band)


@dataclass(frozen=True)
class Table(Generic[R]):
    title: str
    source: str
    rows: tuple[R, ...]
    provenance: Provenance = "vendor"

    def headings(self) -> list[str]:
        fields = type(self.rows[0]).model_fields
        return [field.title or name.replace("_", " ").capitalize() for name, field in fields.items()]

    def cells(self) -> list[list[str]]:
        return [[_cell(value) for _, value in row] for row in self.rows]


def _cell(value: object) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, tuple | list | frozenset):
        return ", ".join(map(_cell, value))
    return "" if value is None else f"{value:g}" if isinstance(value, float) else str(value)


def load_table(path: Path, row: type[R], title: str, source: str, provenance: Provenance = "vendor") -> Table[R]:
    """Lines that start with # are comments. Say in `title` what the units are."""
    lines = (line for line in path.read_text(encoding="utf-8").splitlines() if not line.startswith("#"))
    rows = tuple(row.model_validate({k: v for k, v in cells.items() if v != ""}) for cells in csv.DictReader(lines))
    if not rows:
        raise ValueError(f"{path.name} has no rows")
    return Table(title, source, rows, provenance)


def require_unbroken(bands: Sequence[Band], name: str) -> None:
    for first, second in pairwise(bands):
        if first.up_to != second.over:
            raise ValueError(f"{name}: the band that ends at {first.up_to} is followed by one from {second.over}")


def find_band(bands: Iterable[B], value: float) -> B | None:
    """None outside the table: the caller says so, and never extrapolates."""
    return next((band for band in bands if not above(value, band.up_to) and above(value, band.over)), None)
