"""Bad input, told field by field."""

import difflib
from collections.abc import Collection, Iterable
from typing import NamedTuple

from bushwright.quantities.errors import Reading


class FieldError(NamedTuple):
    field: str
    message: str
    readings: tuple[Reading, ...] = ()

    @property
    def advice(self) -> str:
        """The message, for where the readings cannot be offered as buttons."""
        if not self.readings:
            return self.message
        return f"{self.message.removesuffix(' Choose one.')} Type {' or '.join(each.text for each in self.readings)}."

    def as_json(self) -> dict[str, object]:
        told: dict[str, object] = {"field": self.field, "message": self.message}
        return told | {"readings": [reading.text for reading in self.readings]} if self.readings else told


class JobError(ValueError):
    """Names every bad field at once."""

    def __init__(self, errors: Iterable[FieldError]) -> None:
        self.errors = tuple(errors)
        super().__init__(self.errors)

    def __str__(self) -> str:
        return "; ".join(f"{error.field}: {error.message}" for error in self.errors)


def unknown_names(names: Iterable[str], known: Collection[str]) -> list[FieldError]:
    """An error for each name that is not known, with the likeliest spelling."""
    strangers = [name for name in names if name not in known]
    # Spelling is slow to guess, and a request can hold thousands of names.
    return [_unknown(name, known if position < 10 else ()) for position, name in enumerate(strangers)]


def _unknown(name: str, known: Collection[str]) -> FieldError:
    close = difflib.get_close_matches(name[:40].lower(), known, n=1)
    printable = name.encode(errors="replace").decode()
    return FieldError(printable, "There is no such field." + (f" Did you mean {close[0]}?" if close else ""))
