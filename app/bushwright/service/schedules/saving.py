"""Saving a schedule's rows as designs: one design for each row of the file, however often that is asked for."""

from bushwright.service.designs.keys import Retry, fingerprint_of
from bushwright.service.designs.saved import Designs
from bushwright.service.schedules.calculating import sheet_of
from bushwright.service.schedules.outcomes import Outcome, row_key, with_sheets
from bushwright.sheet.document import Sheet
from bushwright.spreadsheets.schedule import Outline

_NOTE = "Updated from the schedule"


def save_rows(designs: Designs, outline: Outline, outcomes: list[Outcome], workspace_key: str) -> int:
    """Gives the number of designs. A row that has changed since it was saved adds a revision to its design."""
    sheets = {f"{outline.digest} {row_key(each.block, each.number)}": sheet_of(each) for each in with_sheets(outcomes)}
    for name, design_id in designs.save_once(sheets, workspace_key).items():
        _bring_up_to_date(designs, design_id, sheets[name], workspace_key)
    return len(sheets)


def _bring_up_to_date(designs: Designs, design_id: str, sheet: Sheet, workspace_key: str) -> None:
    """Its owner's own later revisions stay the latest, unless the row itself has changed."""
    latest = designs.open(design_id)
    ours = max(each.number for each in latest.history if each.number == 1 or each.note == _NOTE)
    saved = latest if ours == latest.revision.number else designs.open(design_id, ours)
    if fingerprint_of(saved.sheet) != fingerprint_of(sheet):
        retry = Retry(f"{design_id} after {ours}", reusable=True)
        designs.revise(design_id, sheet, workspace_key, _NOTE, None, retry)
