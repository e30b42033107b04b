"""Schedules on the site. All that is known of one is in the database, so any worker can take its next step."""

import asyncio
from collections.abc import Sequence
from datetime import UTC, datetime, timedelta

from bushwright.service.designs.keys import is_id, new_id
from bushwright.service.designs.saved import Designs
from bushwright.service.schedules import tasks
from bushwright.service.schedules.background import PROCESSES, Background
from bushwright.service.schedules.outcomes import Outcome, Standing
from bushwright.service.schedules.tasks import Pieces, Run
from bushwright.spreadsheets.plan import Choices
from bushwright.spreadsheets.schedule import Outline
from bushwright.store.scratch import Scratch

HOURS_KEPT = 24


class ExpiredError(LookupError):
    def __init__(self) -> None:
        super().__init__(f"There is no such schedule. One is kept for {HOURS_KEPT} hours: upload the file again.")


class ScheduleRunner:
    """Each method may raise ScheduleError, ExpiredError or StoreError."""

    def __init__(self, designs: Designs) -> None:
        self._designs, self._background = designs, Background()
        self._scratch = Scratch(designs.database)

    def close(self) -> None:
        self._background.close()

    async def receive(self, content: bytes, name: str) -> str:
        """Gives the upload's id."""
        return await self._put(new_id(), await self._background.run(tasks.read, content, name))

    async def outline(self, upload_id: str) -> Outline:
        return tasks.OUTLINE.unpack(await self._piece(upload_id, "outline"))

    async def start(self, upload_id: str, choices: Choices) -> str:
        """Gives the run's id. An upload can be run any number of times, with different choices."""
        schedule = await self._piece(upload_id, "schedule")
        return await self._put(new_id(), await self._background.run(tasks.divide, upload_id, schedule, choices))

    async def run(self, run_id: str) -> Run:
        return tasks.RUN.unpack(await self._piece(run_id, "run"))

    async def advance(self, run_id: str, run: Run) -> int:
        """Calculates the next parts, if any are left, and gives the number of rows done."""
        held = await asyncio.to_thread(self._scratch.names, run_id)
        waiting = [part for part in run.parts if f"outcomes {part}" not in held]
        now, later = waiting[:PROCESSES], waiting[PROCESSES:]
        await asyncio.gather(*(self._calculate(run_id, run, part) for part in now))
        if later:
            return (later[0] - 1) * tasks.PART_ROWS
        if "tally" not in held:
            await self._put(run_id, await self._background.run(tasks.rank, await self._parts(run_id, run, "outcomes")))
        return run.row_count

    async def tally(self, run_id: str) -> dict[Standing, int]:
        return tasks.TALLY.unpack(await self._piece(run_id, "tally"))

    async def page(self, run_id: str, number: int) -> list[Outcome]:
        return tasks.OUTCOMES.unpack(await self._piece(run_id, f"page {number}"))

    async def results_file(self, run_id: str, run: Run, extension: str) -> bytes:
        rows, outcomes = await self._parts(run_id, run, "rows"), await self._parts(run_id, run, "outcomes")
        return await self._background.run(tasks.results_file, run.plan, rows, outcomes, extension)

    async def pdf(self, run_id: str, run: Run, part: int) -> bytes:
        return await self._background.run(tasks.part_pdf, run.plan, await self._piece(run_id, f"outcomes {part}"))

    async def save(self, run_id: str, part: int, workspace_key: str) -> int:
        """Gives the number of designs. Saving a part twice makes them once."""
        sheets = tasks.sheets_of(await self._piece(run_id, f"outcomes {part}"))
        return len(await asyncio.to_thread(self._designs.save_many, sheets, workspace_key, f"{run_id} {part}"))

    async def _calculate(self, run_id: str, run: Run, part: int) -> None:
        outcomes = await self._background.run(tasks.calculate_part, run.plan, await self._piece(run_id, f"rows {part}"))
        await self._put(run_id, {f"outcomes {part}": outcomes})

    async def _put(self, owner: str, pieces: Pieces) -> str:
        await asyncio.to_thread(self._scratch.put, owner, pieces, datetime.now(UTC) + timedelta(hours=HOURS_KEPT))
        return owner

    async def _piece(self, owner: str, name: str) -> bytes:
        return (await self._pieces(owner, [name]))[0]

    async def _parts(self, run_id: str, run: Run, kind: str) -> list[bytes]:
        return await self._pieces(run_id, [f"{kind} {part}" for part in run.parts])

    async def _pieces(self, owner: str, names: Sequence[str]) -> list[bytes]:
        found = await asyncio.to_thread(self._scratch.get, owner, names) if is_id(owner) else {}
        if len(found) < len(names):
            raise ExpiredError
        return [found[name] for name in names]
