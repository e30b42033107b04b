"""The one way in: typed fields to a sheet."""

from collections.abc import Mapping
from functools import lru_cache

from bushwright import __version__
from bushwright.job.entry import Entry, read_entry
from bushwright.job.errors import FieldError, JobError, unknown_names
from bushwright.job.field import Field
from bushwright.job.fields import COMMON
from bushwright.job.media import Medium
from bushwright.job.model import Understood
from bushwright.job.parsing import describe
from bushwright.methods.material import Material
from bushwright.methods.registry import ALL_FIELDS, MATERIALS, find_material
from bushwright.quantities.display import System
from bushwright.quantities.hardness import Hardness
from bushwright.quantities.limits import REFERENCE_TEMP
from bushwright.quantities.sizes import Size
from bushwright.service.designing import work_through
from bushwright.service.fit_cures import explain_spread, offer_adjusted
from bushwright.sheet.document import Input, Sheet
from bushwright.sheet.verdict import judge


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
    return unknown_names((name for name in fields if name != "material"), ALL_FIELDS)


def build_sheet(material: Material, entry: Entry) -> Sheet:
    job = entry.job()
    ws = work_through(material, job)
    offer_adjusted(job, ws)
    explain_spread(material, job, ws)
    checks = list(ws.checks.values())
    verdict, reason = judge(checks)
    fields, typed = material.fields, entry.typed
    return Sheet(
        material=material.key,
        verdict=verdict,
        reason=reason,
        material_name=material.name,
        vendor=material.vendor.key,
        method=material.vendor.manual,
        program_version=__version__,
        units=job.units,
        decimals=material.decimals,
        design_temp=material.design_temp,
        shop_temp=job.shop_temp,
        typed=dict(typed),
        inputs={
            name: (_input if name in typed else _default_input)(field, entry.values[name], job.units)
            for name, field in fields.items()
            if name in entry.values
        },
        values=ws.values,
        checks=checks,
        steps=ws.steps,
        notes=ws.notes,
        part=ws.part,
        tables=ws.tables,
        bands=ws.bands,
        offers=ws.offers,
        least_lubrication=ws.least_lubrication,
    )


def _input(field: Field, value: Understood, system: System) -> Input:
    shown = describe(field, value, system)
    if isinstance(value, Size):
        return Input(field.label, shown, value.nominal, value.min, value.max)
    if isinstance(value, Medium):
        return Input(field.label, shown, value.name)
    if isinstance(value, Hardness):
        return Input(field.label, shown, str(value))
    return Input(field.label, shown, value if isinstance(value, bool | str) else float(value))


_default_input = lru_cache(maxsize=1024)(_input)
