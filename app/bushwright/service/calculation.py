"""The one way in: typed fields to a sheet."""

import difflib
from collections.abc import Mapping

from bushwright.engine.report import build_sheet
from bushwright.job.entry import Entry, read_entry
from bushwright.job.errors import FieldError, JobError
from bushwright.job.fields import COMMON
from bushwright.methods.material import Material
from bushwright.methods.registry import ALL_FIELDS, MATERIALS, find_material
from bushwright.quantities.limits import REFERENCE_TEMP
from bushwright.sheet.document import Sheet

__all__ = ["build_sheet", "calculate", "material_of", "read_job", "unknown_fields"]


def calculate(fields: Mapping[str, object]) -> Sheet:
    """Raises JobError, which names every bad field."""
    material = material_of(fields)
    return build_sheet(material, read_job(material, fields))


def material_of(fields: Mapping[str, object]) -> Material:
    typed = fields.get("material")
    if isinstance(typed, str) and (material := find_material(typed)):
        return material
    others = [*unknown_fields(fields), *read_entry(fields, COMMON, REFERENCE_TEMP).errors]
    raise JobError([FieldError("material", f"Choose one of: {', '.join(MATERIALS)}."), *others])


def read_job(material: Material, fields: Mapping[str, object]) -> Entry:
    entry = read_entry(fields, material.fields, material.design_temp)
    entry.errors.extend(unknown_fields(fields))
    return entry


def unknown_fields(fields: Mapping[str, object]) -> list[FieldError]:
    names = [name for name in fields if name not in ALL_FIELDS and name != "material"]
    # Spelling is slow to guess, and a request can hold thousands of names.
    return [_unknown(name, guess=position < 10) for position, name in enumerate(names)]


def _unknown(name: str, guess: bool) -> FieldError:
    close = difflib.get_close_matches(name[:40].lower(), ALL_FIELDS, n=1) if guess else []
    printable = name.encode(errors="replace").decode()
    return FieldError(printable, "There is no such field." + (f" Did you mean {close[0]}?" if close else ""))
