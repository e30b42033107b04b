"""A flag for every field of a job."""

import inspect
import json
from collections.abc import Callable, Mapping
from typing import Annotated, Any, NoReturn

import typer
from typer.core import TyperCommand

from bushwright.cli.output import refuse
from bushwright.job.errors import JobError
from bushwright.job.field import Field
from bushwright.job.field_groups import group_of
from bushwright.job.parsing import unit_of
from bushwright.methods.registry import ALL_FIELDS, MATERIALS

_MATERIAL = Field("material", "Material", "choice", choices=dict.fromkeys(MATERIALS, ""))
_FIELDS = {"material": _MATERIAL} | ALL_FIELDS
_YES_OR_NO = ("true", "false", "yes", "no", "y", "n", "on", "off", "1", "0")


def flag_of(name: str) -> str:
    return "--" + name.replace("_", "-")


class JobCommand(TyperCommand):
    """Takes --temp_max for --temp-max, and a yes-or-no field with or without its answer."""

    fields: Mapping[str, Field] = _FIELDS

    def parse_args(self, ctx: Any, args: list[str]) -> list[str]:
        spelled = []
        for word, following in zip(args, [*args[1:], ""], strict=False):
            name, equals, value = word.partition("=")
            if name.startswith("--") and (field := self.fields.get(name[2:].replace("-", "_"))):
                stands_alone = field.kind == "flag" and not equals and following.lower() not in _YES_OR_NO
                word = flag_of(field.name) + ("=yes" if stands_alone else equals + value)
            spelled.append(word)
        return super().parse_args(ctx, spelled)


def with_field_flags(command: Callable[..., None], fields: Mapping[str, Field] = _FIELDS) -> Callable[..., None]:
    """Replaces the command's `**fields` with one option a field."""
    signature = inspect.signature(command)
    own = [each for each in signature.parameters.values() if each.kind is not each.VAR_KEYWORD]
    added = [
        inspect.Parameter(
            name, inspect.Parameter.KEYWORD_ONLY, default=None, annotation=_option(field, "material" in fields)
        )
        for name, field in fields.items()
    ]
    command.__signature__ = signature.replace(parameters=[*own, *added])  # type: ignore[attr-defined]
    return command


def _option(field: Field, grouped: bool) -> object:
    choices = ", ".join(value for value in field.choices if value)
    unit = unit_of(field, "metric")
    words = [f"{field.label}{f', {unit}' if unit else ''}{f': {choices}' if choices else ''}.", field.help]
    panel = group_of(field.name) if grouped and field.name in ALL_FIELDS else None
    option = typer.Option(flag_of(field.name), metavar="…", help=" ".join(words), rich_help_panel=panel)
    return Annotated[str | None, option]


def refuse_fields(bad: JobError, as_json: bool) -> NoReturn:
    """Names each bad flag, and for a program prints the API's reply too."""
    if as_json:
        typer.echo(json.dumps({"errors": [error.as_json() for error in bad.errors]}))
    refuse(*(f"{flag_of(error.field)}: {error.advice}" for error in bad.errors))


def given(fields: Mapping[str, str | None]) -> dict[str, str]:
    return {name: text for name, text in fields.items() if text}
