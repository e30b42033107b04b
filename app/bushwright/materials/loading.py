"""Reading material files. docs/materials.md describes the format."""

import difflib
import re
import tomllib
from collections.abc import Collection, Iterable, Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any, Literal

from pydantic import BaseModel, ConfigDict, Field, ValidationError

from bushwright.job.inputs import Lubrication
from bushwright.job.media import find_medium
from bushwright.materials.figures import MEANINGS
from bushwright.materials.grade import Grade, Kind, Rating
from bushwright.sheet.base import Figure, Provenance
from bushwright.sheet.document import Status

BUILT_IN = Path(__file__).with_name("data")
RESISTANCE: dict[str, tuple[Status, str]] = {
    "resistant": ("pass", "resistant"),
    "limited": ("caution", "of limited resistance"),
    "attacked": ("fail", "not resistant"),
}

_KEY = re.compile(r"[a-z0-9]+(-[a-z0-9]+)*")
_TABLES = ("figures", "traits", "chemicals")
_ORDERED = (("temp_limit_min", "temp_limit_max"), ("friction_min", "friction_max"), ("expansion", "expansion_max"))


class MaterialFileError(ValueError):
    def __init__(self, path: Path, key: str, cause: str) -> None:
        super().__init__(": ".join(filter(None, (str(path), key, cause))))


class _Strict(BaseModel):
    model_config = ConfigDict(extra="forbid", allow_inf_nan=False, strict=True)


class _Figure(_Strict):
    """A figure of a vendor's own, which has no entry in MEANINGS, gives its label and unit."""

    value: float
    source: str = Field(min_length=1)
    provenance: Provenance | None = None
    label: str | None = None
    unit: str | None = None


class _Rating(_Strict):
    rating: Literal["resistant", "limited", "attacked"]
    source: str = Field(min_length=1)
    remark: str = ""


class _Additions(_Strict):
    provenance: Provenance = "user"
    figures: dict[str, _Figure] = {}
    chemicals: dict[str, _Rating] = {}


class _Block(_Additions):
    name: str = Field(min_length=1, max_length=60)
    kind: Kind
    method: str = "machined"
    summary: str = ""
    aliases: list[str] = []
    lubrication: Lubrication = "dry"
    runs_dry: bool | None = None
    runs_wet: bool | None = None
    traits: dict[str, str | bool] = {}


def load_grades(paths: Iterable[Path], methods: Collection[str], known: Mapping[str, Grade]) -> dict[str, Grade]:
    """Adds the files' grades to `known`. A block whose key is known gives that grade figures that it lacks."""
    grades = dict(known)
    for path in paths:
        for key, block in _blocks(path):
            try:
                grades[key] = _added_to(grades[key], block) if key in grades else _grade(key, block, methods)
                _check_order(grades[key])
            except ValidationError as bad:
                first = bad.errors()[0]
                raise MaterialFileError(path, ".".join(map(str, (key, *first["loc"]))), first["msg"]) from None
            except _BadKeyError as bad:
                raise MaterialFileError(path, ".".join(filter(None, (key, bad.args[0]))), bad.args[1]) from None
    return grades


class _BadKeyError(Exception):
    """Holds the key within a block, and the cause."""


def _blocks(path: Path) -> Iterable[tuple[str, dict[str, Any]]]:
    """Each grade's table, over the file's `defaults`."""
    try:
        raw = path.read_bytes()
        tables = tomllib.loads(raw.decode("utf-16" if raw[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig"))
    except UnicodeError:
        raise MaterialFileError(path, "", "This is not UTF-8 text. Save it as UTF-8") from None
    except (OSError, tomllib.TOMLDecodeError) as bad:
        raise MaterialFileError(path, "", str(bad)) from None
    for key, block in tables.items():
        if not isinstance(block, dict) or not all(isinstance(block.get(name, {}), dict) for name in _TABLES):
            raise MaterialFileError(path, key, f"This must be a table, such as [{key}] or [{key}.figures]")
    defaults = tables.pop("defaults", {})
    for key, block in tables.items():
        merged = {name: defaults[name] | block[name] for name in _TABLES if name in defaults and name in block}
        yield key, defaults | block | merged


def _grade(key: str, table: dict[str, Any], methods: Collection[str]) -> Grade:
    if not _KEY.fullmatch(key):
        raise _BadKeyError("", "A key is made of small letters, digits and hyphens")
    block = _Block.model_validate(table)
    if block.method not in methods:
        raise _BadKeyError("method", f"Choose one of: {', '.join(methods)}")
    plain = block.model_dump(exclude={"provenance", "figures", "chemicals", "aliases"})
    figures = {name: _figure(name, each, block.kind, block.provenance) for name, each in block.figures.items()}
    return Grade(key=key, aliases=tuple(block.aliases), figures=figures, chemicals=_chemicals(block), **plain)


def _added_to(grade: Grade, table: dict[str, Any]) -> Grade:
    if other := next((name for name in table if name not in _Additions.model_fields), None):
        raise _BadKeyError(
            other, f"{grade.name} has this key already, so the block can give only figures and chemicals"
        )
    block = _Additions.model_validate(table)
    if taken := next((name for name in block.figures if name in grade.figures), None):
        raise _BadKeyError(f"figures.{taken}", f"{grade.name} has this figure already, from {grade[taken].source}")
    figures = {name: _figure(name, each, grade.kind, block.provenance) for name, each in block.figures.items()}
    return replace(grade.with_figures(figures), chemicals=_chemicals(block) | dict(grade.chemicals))


def _figure(name: str, entry: _Figure, kind: Kind, provenance: Provenance) -> Figure:
    meaning, key = MEANINGS.get(name), f"figures.{name}"
    if meaning is None:
        if entry.label is None or entry.unit is None:
            close = difflib.get_close_matches(name, MEANINGS, n=1)
            raise _BadKeyError(key, "There is no such figure" + (f". Did you mean {close[0]}?" if close else ""))
        return Figure(entry.label, entry.value, entry.unit, entry.source, entry.provenance or provenance)
    low, high = meaning.range_for(kind)
    if entry.unit not in (None, meaning.unit):
        raise _BadKeyError(key, f"Give this in {meaning.unit or 'no unit'}")
    if not low <= entry.value <= high:
        span = f"{low:g} to {high:g} {meaning.unit}".rstrip()
        raise _BadKeyError(key, f"{entry.value:g} is not plausible for the kind “{kind}”, which takes {span}")
    return Figure(entry.label or meaning.label, entry.value, meaning.unit, entry.source, entry.provenance or provenance)


def _chemicals(block: _Additions) -> dict[str, tuple[Rating, ...]]:
    ratings: dict[str, tuple[Rating, ...]] = {}
    for name, entry in block.chemicals.items():
        if not (medium := find_medium(name)).known:
            raise _BadKeyError(f"chemicals.{name}", "There is no such medium")
        status, words = RESISTANCE[entry.rating]
        words += f" ({entry.remark})" if entry.remark else ""
        ratings[medium.name] = (Rating(status, words, None, entry.source, block.provenance),)
    return ratings


def _check_order(grade: Grade) -> None:
    for low, high in _ORDERED:
        if low in grade.figures and high in grade.figures and grade[low].value > grade[high].value:
            raise _BadKeyError(f"figures.{low}", f"This is above {high}")
