import pytest

from tests.support.schedule_site import worker


@pytest.fixture(scope="session")
def database(tmp_path_factory):
    return tmp_path_factory.mktemp("schedules") / "designs.sqlite3"


@pytest.fixture(scope="session")
def running(database):
    """One application for all these tests, since its background processes are slow to start."""
    with worker(database) as client:
        yield client


@pytest.fixture
def client(running):
    running.cookies.clear()
    return running
