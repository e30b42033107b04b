"""The state of the form in which a job is typed: its text, and what stands under each field."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass
from functools import cache
from typing import NamedTuple
from urllib.parse import urlencode

from bushwright.job.entry import REQUIRED_MESSAGE, Entry
from bushwright.job.errors import FieldError
from bushwright.job.field import Field, Section
from bushwright.job.media import MEDIA, Medium, aliases, suggest
from bushwright.job.parsing import describe, quantity_kind, unit_of
from bushwright.methods.registry import ALL_FIELDS
from bushwright.quantities.display import System
from bushwright.quantities.errors import Reading, offer
from bushwright.web.links import calculator_url, query_of

_CARRIED_CONTROLS = ("_design", "_base", "_row")


class Feedback(NamedTuple):
    """`tone` is echo, needed or error. Each choice is a reading, with the address that takes it."""

    tone: str
    text: str
    choices: tuple[tuple[Reading, str], ...] = ()


@dataclass(slots=True)
class JobForm:
    """`sent` is all that the form holds, `fields` those that it shows, and `wanted` those that a check lacks."""

    path: str
    sent: Mapping[str, str]
    fields: Mapping[str, Field]
    entry: Entry
    wanted: Collection[str] = ()

    @property
    def system(self) -> System:
        return "imperial" if self.entry.values["units"] == "imperial" else "metric"

    @property
    def is_blank(self) -> bool:
        """Nothing has been typed yet, so nothing is wrong yet."""
        untouched = all(self.fields[name].kind == "choice" for name in self.entry.typed)
        return untouched and all(error.message == REQUIRED_MESSAGE for error in self.entry.errors)

    @property
    def status_code(self) -> int:
        return 422 if self.entry.errors and not self.is_blank else 200

    def url(self, changes: Mapping[str, str] | None = None) -> str:
        """Of this job with some changes, among which may be its material."""
        fields = {**self.sent, **changes} if changes else self.sent
        return (
            calculator_url(changes["material"], fields)
            if changes and "material" in changes
            else self.path + query_of(fields)
        )

    def label(self, name: str) -> str:
        return self.fields[name].label if name in self.fields else name

    def missing(self) -> list[str]:
        return [error.field for error in self.entry.errors if error.message == REQUIRED_MESSAGE]

    def faulty_labels(self) -> list[str]:
        return [self.label(error.field) for error in self.entry.errors]

    def should_unfold(self, names: list[str]) -> bool:
        """Whether a fold holds something typed or wrong, or wanted."""
        typed = [name for name in names if name in self.entry.typed]
        faulty = {error.field for error in self.entry.errors}
        return any(self.entry.values.get(name) != self.fields[name].default for name in typed) or any(
            name in faulty or name in self.wanted for name in names
        )

    def feedback(self) -> dict[str, Feedback]:
        system, values = self.system, self.entry.values
        found = {
            name: Feedback("echo", describe(self.fields[name], values[name], system))
            for name in self.entry.typed
            if name in values and quantity_kind(self.fields[name])
        }
        if isinstance(medium := values.get("medium"), Medium):
            likely = () if medium.known else offer(*suggest(medium.name))
            found["medium"] = Feedback(
                "echo", describe(self.fields["medium"], medium, system), self._choices("medium", likely)
            )
        return found if self.is_blank else found | {error.field: self._fault(error) for error in self.entry.errors}

    def _fault(self, error: FieldError) -> Feedback:
        tone = "needed" if error.message == REQUIRED_MESSAGE else "error"
        return Feedback(tone, error.message, self._choices(error.field, error.readings))

    def _choices(self, name: str, readings: tuple[Reading, ...]) -> tuple[tuple[Reading, str], ...]:
        return tuple((reading, self.url({name: reading.text})) for reading in readings)

    def text(self, name: str) -> str:
        return self.sent.get(name, "")

    def chosen(self, name: str) -> str:
        """The option to select: the one understood, or else the text that could not be."""
        if name not in self.sent or any(error.field == name for error in self.entry.errors):
            return self.text(name)
        return str(self.entry.values.get(name, self.sent[name] if self.sent[name] in self.fields[name].choices else ""))

    def units(self, name: str) -> tuple[str, str]:
        return unit_of(self.fields[name], "metric"), unit_of(self.fields[name], "imperial")

    def sections(self) -> list[tuple[Section, list[str]]]:
        names: dict[Section, list[str]] = {section: [] for section in Section}
        for name, field in self.fields.items():
            names[field.section].append(name)
        return [each for each in names.items() if each[1]]

    def carried(self) -> dict[str, str]:
        """Hidden inputs: what was typed for other materials, and the controls."""
        kept = {
            name: text
            for name, text in self.sent.items()
            if name in _CARRIED_CONTROLS or (name in ALL_FIELDS and name not in self.fields)
        }
        quantities = [
            (name, text)
            for name, text in self.sent.items()
            if (field := self.fields.get(name) or ALL_FIELDS.get(name)) and quantity_kind(field)
        ]
        return kept | {"_units": self.system, "_was": urlencode(quantities, errors="replace")}

    @staticmethod
    @cache
    def media() -> list[tuple[str, str]]:
        return [(name, ", ".join(aliases(name)[:3])) for name in MEDIA]


def rewritten(sent: Mapping[str, str], fields: Mapping[str, str]) -> dict[str, tuple[str, str]]:
    """The text before and after, for each field that a switch of units wrote a unit into."""
    return {name: (sent[name], text) for name, text in fields.items() if sent.get(name, text) != text}
