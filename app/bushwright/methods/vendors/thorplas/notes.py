"""The wording of the sheet's notes, which advice.csv holds."""

from pathlib import Path

from bushwright.methods.tables import Row, load_table
from bushwright.methods.vendors.thorplas.data import manual
from bushwright.sheet.base import Provenance
from bushwright.sheet.document import Topic
from bushwright.sheet.log import Log


class _Note(Row):
    occasion: str
    section: str
    topic: Topic = "design"
    provenance: Provenance = "vendor"
    warning: bool = False
    text: str


_NOTES: dict[str, list[_Note]] = {}
for _row in load_table(Path(__file__).with_name("advice.csv"), _Note, "Notes", "").rows:
    _NOTES.setdefault(_row.occasion, []).append(_row)


def say(log: Log, occasion: str, *words: str) -> None:
    for note in _NOTES[occasion]:
        log.note(note.text.format(*words), manual(note.section), note.topic, note.provenance, note.warning)
