"""The manual's thresholds, advice and errata, read from the files beside this one."""

import tomllib
from pathlib import Path

from bushwright.methods.vendor import Erratum, Example
from bushwright.quantities.display import Display, significant
from bushwright.sheet.base import Figure
from bushwright.sheet.log import Log

_MANUAL, _NOTES = (
    tomllib.loads(Path(__file__).with_name(name).read_text(encoding="utf-8")) for name in ("manual.toml", "notes.toml")
)
_IMPERIAL = {name: each.pop("imperial") for name, each in _MANUAL["figures"].items() if "imperial" in each}
FIGURES = {name: Figure(**each) for name, each in _MANUAL["figures"].items()}
ERRATA = tuple(Erratum(**each) for each in _MANUAL["errata"])
EXAMPLES = tuple(Example(**each) for each in _MANUAL["examples"])
NOT_RECOVERED = tuple(_MANUAL["not_recovered"])

_QUOTED = {
    show.system: {
        name: f"{significant(show.convert(each.value, each.unit))} {show.unit(each.unit)}"
        for name, each in FIGURES.items()
    }
    | (_IMPERIAL if show.system == "imperial" else {})
    for show in (Display("metric"), Display("imperial"))
}


def figure(name: str) -> float:
    return FIGURES[name].value


def wording(show: Display, note: str, **words: str) -> str:
    return str(_NOTES[note]["text"]).format_map(_QUOTED[show.system] | words)


def say(log: Log, *notes: str, **words: str) -> None:
    """Puts notes of notes.toml on the sheet."""
    if log.enabled:
        for note in notes:
            log.note(**_NOTES[note] | {"text": wording(log.show, note, **words)})
