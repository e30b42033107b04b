"""A background job for tests. It is in a module of its own so that another process can import it."""

import time

from bushwright.service.schedules.background import AbandonedError, stop_if_abandoned


def endless_job(folder):
    folder.mkdir()
    (folder / "started").touch()
    try:
        for _ in range(9000):
            stop_if_abandoned()
            time.sleep(0.01)
    except AbandonedError:
        (folder / "stopped").touch()
