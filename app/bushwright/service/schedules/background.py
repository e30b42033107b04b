"""Running slow work in other processes, at a lower priority than the forms that people are typing in."""

import asyncio
import gc
import multiprocessing
import os
import signal
import threading
from collections.abc import Callable
from concurrent.futures import Future, ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from functools import partial
from typing import ParamSpec, TypeVar

from bushwright.spreadsheets.errors import ScheduleError

P = ParamSpec("P")
T = TypeVar("T")

# Two, so that one person's long download does not hold up another's upload.
PROCESSES = 2
_NICENESS = 10
_IDLE_SECONDS = 120.0


class Background:
    """The processes start when they are first needed, and end when they have been idle, to give back their memory."""

    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._pool: ProcessPoolExecutor | None = None
        self._idle: threading.Timer | None = None

    async def run(self, work: Callable[P, T], *args: P.args, **kwargs: P.kwargs) -> T:
        job = partial(work, *args, **kwargs)
        try:
            accepted: Future[T] = await asyncio.to_thread(lambda: self._submit(job))
            return await asyncio.wrap_future(accepted)
        except (BrokenProcessPool, MemoryError):
            await asyncio.to_thread(self.close)
            raise ScheduleError(
                "The work was cut short, perhaps for lack of memory. Try again, or split the file."
            ) from None

    def close(self) -> None:
        """Work that has been accepted is finished first."""
        with self._lock:
            pool, self._pool = self._pool, None
        if pool:
            pool.shutdown()

    def _submit(self, job: Callable[[], T]) -> Future[T]:
        with self._lock:
            if self._idle:
                self._idle.cancel()
            self._idle = threading.Timer(_IDLE_SECONDS, self.close)
            self._idle.daemon = True
            self._idle.start()
            if self._pool is None:
                self._pool = process_pool(PROCESSES, _NICENESS)
            return self._pool.submit(job)


def process_pool(size: int, niceness: int = 0) -> ProcessPoolExecutor:
    return ProcessPoolExecutor(size, multiprocessing.get_context("spawn"), _settle_in, (niceness,))


def _settle_in(niceness: int) -> None:
    gc.set_threshold(50_000)  # Rows leave next to no cycles, so looking for them often is wasted time.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    if hasattr(os, "nice"):
        os.nice(niceness)
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    """A process that is killed cannot tell its children to stop."""
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)
