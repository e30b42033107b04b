"""Saving a schedule's rows as designs: one design for each row of the file, however often that is asked for."""

from dataclasses import replace
from datetime import UTC, datetime, timedelta
from typing import NamedTuple

from bushwright.job.errors import JobError
from bushwright.service.designs.editing import label_of, merge_edits
from bushwright.service.designs.errors import StaleRevisionError
from bushwright.service.designs.keys import Retry, derived_id, fingerprint_of
from bushwright.service.designs.saved import Designs, Opened
from bushwright.service.schedules.calculating import sheet_of
from bushwright.service.schedules.outcomes import Outcome, row_key, with_sheets
from bushwright.service.schedules.storage import HOURS_KEPT, Packing
from bushwright.sheet.document import Sheet, Verdict
from bushwright.spreadsheets.schedule import Outline
from bushwright.store.scratch import Scratch

_NOTE = "Updated from the schedule"
_SHEET = Packing(Sheet)


class Overtaken(NamedTuple):
    """A design that was edited apart from its row. With no `verdict`, the row's changes were not saved."""

    name: str
    design_id: str
    note: str
    verdict: Verdict | None = None


class SavedRows(NamedTuple):
    designs: int
    overtaken: list[Overtaken]


def save_rows(designs: Designs, outline: Outline, outcomes: list[Outcome], workspace_key: str) -> SavedRows:
    """A row that has changed since it was saved adds a revision to its design."""
    rows = {f"{outline.digest} {row_key(each.block, each.number)}": each for each in with_sheets(outcomes)}
    sheets = {name: sheet_of(row) for name, row in rows.items()}
    overtaken = []
    for name, design_id in designs.save_once(sheets, workspace_key).items():
        try:
            latest = _bring_up_to_date(designs, designs.open(design_id), rows[name], sheets[name], workspace_key)
        except (JobError, StaleRevisionError):
            note = "Its design has been edited too, and the two changes do not go together"
            overtaken.append(Overtaken(rows[name].name, design_id, note))
            continue
        # From the note, so that a second press of the button says the same as the first.
        if _is_joined(latest.revision.note):
            overtaken.append(Overtaken(rows[name].name, design_id, latest.revision.note, latest.sheet.verdict))
    return SavedRows(len(rows) - sum(each.verdict is None for each in overtaken), overtaken)


def _bring_up_to_date(designs: Designs, latest: Opened, row: Outcome, sheet: Sheet, workspace_key: str) -> Opened:
    """Makes only the row's own changes, so what its owner has changed in the design stands."""
    before, number = _row_as_last_saved(designs, latest), latest.revision.number
    if fingerprint_of(before) == fingerprint_of(sheet):
        return latest
    merged = merge_edits(before, latest.sheet, sheet)
    replaced = [*merged.clashes, *(["Units"] if latest.sheet.units not in (before.units, sheet.units) else [])]
    told = (("Kept from", [label_of(name) for name in merged.changes]), ("Overruled from", replaced))
    note = ". ".join([_NOTE, *(f"{done} revision {number}: {', '.join(labels)}" for done, labels in told if labels)])
    # Whoever checked the row has not checked the two changes together.
    joined = (
        sheet_of(replace(row, fields=row.fields | merged.changes | {"checked_by": ""})) if merged.changes else sheet
    )
    if _is_joined(note):
        # The next change to the row is measured from the row, which no revision now holds.
        expiry = datetime.now(UTC) + timedelta(hours=HOURS_KEPT)
        Scratch(designs.database).put(_kept_as(latest.id, number + 1, joined), {"row": _SHEET.pack(sheet)}, expiry)
    designs.revise(latest.id, joined, workspace_key, note, number, Retry(f"{latest.id} after {number}", reusable=True))
    return designs.open(latest.id)


def _row_as_last_saved(designs: Designs, latest: Opened) -> Sheet:
    for each in reversed(latest.history):
        if each.number == 1 or each.note.startswith(_NOTE):
            sheet = latest.sheet if each == latest.revision else designs.open(latest.id, each.number).sheet
            if not _is_joined(each.note):
                break
            if kept := Scratch(designs.database).get(_kept_as(latest.id, each.number, sheet), ["row"]):
                return _SHEET.unpack(kept["row"])
    return sheet


def _is_joined(note: str) -> bool:
    return note.startswith(f"{_NOTE}. ")


def _kept_as(design_id: str, revision: int, sheet: Sheet) -> str:
    return derived_id("row", design_id, str(revision), fingerprint_of(sheet).hex())
