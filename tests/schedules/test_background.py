"""Work that nobody waits for stops, and small work does not wait for large. Files stand in for clocks."""

import asyncio
import time

import pytest

from bushwright.service.schedules.background import Lanes, stop_if_abandoned
from bushwright.web.schedules.common import GoneError, unless_abandoned
from tests.support.designs import completed
from tests.support.endless_job import endless_job


class Browser:
    """Goes away once the files exist."""

    def __init__(self, *files):
        self.files = files

    async def receive(self):
        await appeared(*self.files)
        return {"type": "http.disconnect"}


async def appeared(*files):
    async with asyncio.timeout(60):
        while not all(file.exists() for file in files):
            await asyncio.sleep(0.01)


def test_a_small_job_passes_large_ones_which_stop_when_their_browser_has_gone(tmp_path):
    async def scenario(lanes):
        large, gone = await lanes.choose(is_small=False), tmp_path / "gone"
        folders = [tmp_path / str(number) for number in range(large.processes)]
        requests = [
            asyncio.create_task(unless_abandoned(Browser(gone), large.run(endless_job, folder))) for folder in folders
        ]
        await appeared(*(folder / "started" for folder in folders))
        assert await (await lanes.choose(is_small=True)).run(pow, 2, 5) == 32
        assert not any(request.done() for request in requests)
        gone.touch()
        for request in requests:
            with pytest.raises(GoneError):
                await request
        await appeared(*(folder / "stopped" for folder in folders))
        assert await large.run(stop_if_abandoned) is None

    lanes = Lanes(time.time)
    try:
        completed(scenario(lanes))
    finally:
        lanes.close()
