"""The OpenAPI document, made from the field definitions, and a page that shows it with no network."""

from typing import Any

from fastapi import APIRouter, FastAPI, Request, Response
from fastapi.openapi.utils import get_openapi
from pydantic import TypeAdapter

from bushwright.job.field import Field
from bushwright.job.parsing import unit_of
from bushwright.job.shaft_fields import SHAFT_FIELDS
from bushwright.job.wear_fields import WEAR
from bushwright.methods.registry import ALL_FIELDS, MATERIALS
from bushwright.service.proposals.answer import Proposals
from bushwright.service.proposals.brief import FILTERS
from bushwright.service.wear import WearReport
from bushwright.sheet.document import Sheet
from bushwright.sheet.pair import BearingPair
from bushwright.sheet.verdict import VERDICTS
from bushwright.web.rendering import page

Schema = dict[str, Any]

router = APIRouter(include_in_schema=False)

_TEXT: Schema = {"type": "string"}


def schema_named(name: str) -> Schema:
    return {"$ref": f"#/components/schemas/{name}"}


def list_of(key: str, name: str) -> Schema:
    return _object({key: {"type": "array", "items": schema_named(name)}})


def takes_fields(reply: Schema, status: int = 200, body: Schema | None = None) -> Schema:
    """Describes a route whose body is a job's fields. They are read by our own parser, so FastAPI cannot see them."""
    return {
        "requestBody": {"required": True, "content": _json(body or schema_named("Fields"))},
        "responses": {
            str(status): {"description": "Done", "content": _json(reply)},
            "422": {
                "description": "Bad input, with every bad field named",
                "content": _json(list_of("errors", "Error")),
            },
        },
    }


def describe_api(app: FastAPI) -> Schema:
    if app.openapi_schema is None:
        document = get_openapi(title=app.title, version=app.version, summary=app.summary, routes=app.routes)
        document.setdefault("components", {}).setdefault("schemas", {}).update(_schemas())
        app.openapi_schema = document
    return app.openapi_schema


@router.get("/docs")
def docs(request: Request) -> Response:
    return page(request, "api.html", {"api": describe_api(request.app), "example": _example()})


def _json(schema: Schema) -> Schema:
    return {"application/json": {"schema": schema}}


def _object(properties: Schema) -> Schema:
    return {"type": "object", "properties": properties, "required": list(properties)}


def _example() -> dict[str, str]:
    return dict(next(example for material in MATERIALS.values() for example in material.vendor.examples).typed)


def _schemas() -> dict[str, Schema]:
    fields = {"material": {"title": "Material", "enum": list(MATERIALS)}}
    fields |= {name: _field_schema(field) for name, field in ALL_FIELDS.items()}
    remedy = {
        "label": _TEXT,
        "changes": {"type": "object", "additionalProperties": _TEXT},
        "clears": {"type": "array", "items": _TEXT},
        "verdict": {"enum": list(VERDICTS)},
    }
    return {
        **_record_schemas(Sheet),
        **_record_schemas(WearReport),
        "WearFields": {"type": "object", "properties": {name: _field_schema(field) for name, field in WEAR.items()}},
        **_record_schemas(Proposals),
        "ProposeFields": {"type": "object", "properties": fields | {n: _field_schema(f) for n, f in FILTERS.items()}},
        **_record_schemas(BearingPair),
        "ShaftFields": {
            "type": "object",
            "properties": fields | {name: _field_schema(field) for name, field in SHAFT_FIELDS.items()},
        },
        "Fields": {"type": "object", "properties": fields, "examples": [_example()]},
        "Error": _object({"field": _TEXT, "message": _TEXT}),
        "Remedy": _object(remedy),
        "Remedies": _object(list_of("remedies", "Remedy")["properties"] | {"enough": {"type": "boolean"}}),
    }


def _record_schemas(record: type) -> dict[str, Schema]:
    """Of a record, and of the records inside it."""
    schema = TypeAdapter(record).json_schema(ref_template="#/components/schemas/{model}", mode="serialization")
    return {**schema.pop("$defs"), record.__name__: schema}


def _field_schema(field: Field) -> Schema:
    metric, imperial = unit_of(field, "metric"), unit_of(field, "imperial")
    bare = f"A bare number is in {' or '.join(dict.fromkeys((metric, imperial)))}." if metric else ""
    schema: Schema = {"title": field.label, "description": f"{bare} {field.help}".strip()}
    if field.default is not None:
        schema["default"] = field.default
    if field.kind == "choice":
        return schema | {"enum": [value for value in field.choices if value]}
    return schema | {"type": ["boolean" if field.kind == "flag" else "number", "string"]}
