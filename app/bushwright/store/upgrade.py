"""Making a database ready to serve."""

import logging
from collections.abc import Iterator
from contextlib import contextmanager

from sqlalchemy import Connection

from bushwright.store.backup import back_up, safety_copy_path
from bushwright.store.database import Database, explained
from bushwright.store.formats import create_current, is_current, run_migrations, stored_format

_log = logging.getLogger(__name__)
_ADVISORY_LOCK = int.from_bytes(b"bushwrig")


def prepare(database: Database) -> None:
    """Creates or migrates it. Of any number of processes that start together, one does the work and the rest wait."""
    if _is_ready(database):
        return
    with _alone(database) as connection:
        found = stored_format(connection)
        if found is None:
            create_current(connection)
        elif not is_current(found):
            copy = safety_copy_path(database, f"format-{found}")
            back_up(database, copy, verified=False)
            _log.warning("Upgrading the database. It was first copied to %s", copy)
            run_migrations(connection)


def _is_ready(database: Database) -> bool:
    if database.path and not database.path.exists():
        return False
    with database.reading() as connection:
        if not is_current(stored_format(connection)):
            return False
        # A backup that was copied into place is not yet in WAL mode.
        return not database.path or connection.exec_driver_sql("PRAGMA journal_mode").scalar() == "wal"


@contextmanager
def _alone(database: Database) -> Iterator[Connection]:
    """A transaction that waits, however long, for another process's migration."""
    if database.path is None:
        with database.writing() as connection:
            connection.exec_driver_sql("SET LOCAL lock_timeout = 0")
            connection.exec_driver_sql(f"SELECT pg_advisory_xact_lock({_ADVISORY_LOCK})")
            yield connection
        return

    from filelock import FileLock

    with explained():
        database.path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
        with FileLock(f"{database.path}.lock"):
            with database.reading() as connection:
                connection.exec_driver_sql("PRAGMA journal_mode=WAL")
            with database.writing() as connection:
                yield connection
