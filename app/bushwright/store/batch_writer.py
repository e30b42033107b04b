"""New designs that arrive together share one transaction, and so one wait for the disk."""

import asyncio
import threading
from concurrent.futures import Future, ThreadPoolExecutor

from bushwright.store.changes import add_designs, transact
from bushwright.store.database import Database
from bushwright.store.records import NewDesign, Receipt

Outcome = Future[Receipt | None]


class BatchWriter:
    def __init__(self, database: Database) -> None:
        self._database = database
        self._waiting: list[tuple[NewDesign, Outcome]] = []
        self._lock = threading.Lock()
        self._writer = ThreadPoolExecutor(1, "batch-writer")

    async def add(self, new: NewDesign) -> Receipt | None:
        """Answers as `add_designs` does, and only when the transaction is on the disk."""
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
            earlier = transact(self._database, lambda connection: add_designs(connection, batch))
        except Exception as fault:
            for _, outcome in taken:
                outcome.set_exception(fault)
        else:
            for (_, outcome), receipt in zip(taken, earlier, strict=True):
                outcome.set_result(receipt)
