"""New designs that arrive together share one transaction, and so one wait for the disk."""

import asyncio
import threading
from concurrent.futures import Future, ThreadPoolExecutor

from sqlalchemy import Connection

from bushwright.store.changes import add_designs, transact
from bushwright.store.database import Database
from bushwright.store.errors import ReplacedKeyError
from bushwright.store.queries import replaced_among
from bushwright.store.records import NewDesign, Receipt

Outcome = Future[Receipt | None]


class BatchWriter:
    def __init__(self, database: Database) -> None:
        self._database = database
        self._waiting: list[tuple[NewDesign, Outcome]] = []
        self._lock = threading.Lock()
        self._writer = ThreadPoolExecutor(1, "batch-writer")

    async def add(self, new: NewDesign) -> Receipt | None:
        """Answers as `add_designs` does, and only when the transaction is on the disk. Refuses a replaced key."""
        outcome: Outcome = Future()
        outcome.set_running_or_notify_cancel()
        with self._lock:
            self._waiting.append((new, outcome))
            if len(self._waiting) == 1:
                # Not at once: requests that have already arrived get to join in first.
                asyncio.get_running_loop().call_soon(self._writer.submit, self._write)
        return await asyncio.wrap_future(outcome)

    def _write(self) -> None:
        with self._lock:
            taken, self._waiting = self._waiting, []
        batch = [new for new, _ in taken]
        try:
            earlier = transact(self._database, lambda connection: _add_allowed(connection, batch))
        except Exception as fault:
            for _, outcome in taken:
                outcome.set_exception(fault)
        else:
            for new, outcome in taken:
                if new.id in earlier:
                    outcome.set_result(earlier[new.id])
                else:
                    outcome.set_exception(ReplacedKeyError())


def _add_allowed(connection: Connection, batch: list[NewDesign]) -> dict[str, Receipt | None]:
    replaced = replaced_among(connection, {new.workspace for new in batch})
    allowed = [new for new in batch if new.workspace not in replaced]
    return dict(zip((new.id for new in allowed), add_designs(connection, allowed), strict=True))
