"""Putting a backup in the place of a database's contents."""

import tempfile
from pathlib import Path

from sqlalchemy import Connection, select

from bushwright.store.backup import back_up, copy_rows, copy_sqlite, safety_copy_path
from bushwright.store.database import Database, explained
from bushwright.store.errors import DamagedError, StoreError
from bushwright.store.schema import designs, metadata
from bushwright.store.upgrade import prepare
from bushwright.store.verify import check_pages, verify


def restore(database: Database, backup: Path) -> Path | None:
    """Returns the file that keeps what was replaced, if there was anything. The backup itself is only read."""
    if not backup.is_file():
        raise StoreError(f"There is no file at {backup}.")
    with explained(), tempfile.TemporaryDirectory() as scratch, Database(Path(scratch) / "copy") as copy:
        try:
            with explained():
                copy_sqlite(backup, Path(copy.name))
            with copy.writing() as connection:
                verify(connection)
        except StoreError as fault:
            raise StoreError(f"{backup} cannot be restored, and nothing was changed. {fault}") from fault
        kept = _set_aside_if_damaged(database)
        prepare(database)
        with copy.reading() as source:
            return _replace_rows(database, source) or kept


def _set_aside_if_damaged(database: Database) -> Path | None:
    """A damaged SQLite file can be neither copied by pages nor written, so it is renamed as it is."""
    if database.path is None or not database.path.exists():
        return None
    try:
        with database.reading() as connection:
            check_pages(connection)
    except DamagedError:
        database.close()
        kept = safety_copy_path(database, "damaged")
        for suffix in ("", "-wal", "-shm"):
            if (part := Path(f"{database.path}{suffix}")).exists():
                part.rename(f"{kept}{suffix}")
        return kept
    return None


def _replace_rows(database: Database, source: Connection) -> Path | None:
    """Writers are held off from before the safety copy, so every acknowledged save is in that copy or comes after."""
    with database.writing() as target:
        if database.path is None:
            target.exec_driver_sql(f"LOCK TABLE {', '.join(metadata.tables)} IN EXCLUSIVE MODE")
        kept = None
        if target.scalar(select(designs.c.id).limit(1)):
            kept = safety_copy_path(database, "before-restore")
            back_up(database, kept, verified=False)
        for table in reversed(metadata.sorted_tables):
            target.execute(table.delete())
        copy_rows(source, target, metadata.tables)
    return kept
