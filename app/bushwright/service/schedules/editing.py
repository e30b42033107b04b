"""Changing rows on the list. The changes belong to the upload, so they outlast calculating it again."""

import asyncio
import secrets
from collections.abc import Mapping

from bushwright.service.calculation import calculate
from bushwright.service.remedies import Remedy, find_remedies
from bushwright.service.schedules.calculating import run_rows
from bushwright.service.schedules.changes import Changes, differences
from bushwright.service.schedules.outcomes import LONGEST_IN_LINK, STANDINGS, Outcome, row_key
from bushwright.service.schedules.storage import CHANGES, OUTCOME, ROW_KEYS, Run, Storage

# A stored piece never changes, so each edit is a new one: "edit ROW SERIAL TOKEN", with all of that row's changes.
_EDIT = "edit "


class Editor:
    def __init__(self, storage: Storage) -> None:
        self._storage = storage

    async def changed_rows(self, run: Run) -> dict[int, Outcome]:
        """By index. A row whose changes have all been undone is not among them."""
        latest = {name.split()[1]: name for name in await self._edits(run)}
        if not latest:
            return {}
        keys = ROW_KEYS.unpack(await self._storage.piece(run.id, "keys"))
        edits = {index: latest[key] for index, key in enumerate(keys) if key in latest}
        held = await self._storage.names(run.id)
        if new := {index: name for index, name in edits.items() if name not in held}:
            await self._calculate(run, new)
        outcomes = map(OUTCOME.unpack, await self._storage.pieces(run.id, list(edits.values())))
        return {index: outcome for index, outcome in zip(edits, outcomes, strict=True) if outcome.replaced}

    async def replace(self, run: Run, outcome: Outcome, fields: Mapping[str, str]) -> None:
        """`fields` are the whole job, as the row's calculator sends it."""
        limited = {name: text[:LONGEST_IN_LINK] for name, text in fields.items()}
        if new := differences(outcome.openable_fields, limited):
            await self._record(run, outcome, outcome.changes | new)

    async def undo(self, run: Run, outcome: Outcome) -> None:
        if outcome.replaced:
            await self._record(run, outcome, {})

    async def _edits(self, run: Run) -> list[str]:
        """Each row's are in the order in which they were made."""
        return sorted(name for name in await self._storage.names(run.upload_id) if name.startswith(_EDIT))

    async def _record(self, run: Run, outcome: Outcome, changes: Changes) -> None:
        prefix = f"{_EDIT}{row_key(outcome.block, outcome.number)} "
        serial = sum(name.startswith(prefix) for name in await self._edits(run))
        await self._storage.put(run.upload_id, {f"{prefix}{serial:06} {secrets.token_hex(3)}": CHANGES.pack(changes)})

    async def _calculate(self, run: Run, edits: dict[int, str]) -> None:
        rows = await self._storage.rows(run, list(edits))
        pieces = await self._storage.pieces(run.upload_id, list(edits.values()))

        def work() -> dict[str, bytes]:
            return {
                name: OUTCOME.pack(next(run_rows(run.plan, [row], CHANGES.unpack(piece))).outcome)
                for name, row, piece in zip(edits.values(), rows, pieces, strict=True)
            }

        await self._storage.put(run.id, await asyncio.to_thread(work))


def remedies_for(outcome: Outcome) -> list[Remedy]:
    """Best verdict first. One that leaves the row failing is no fix."""
    found = find_remedies(outcome.fields, calculate(outcome.fields)) if outcome.standing == "fail" else []
    return [each for best in reversed(STANDINGS) if best != "fail" for each in found if each.verdict == best]
