"""Saved designs, and who may do what with them. Whoever has a link may read; only its workspace may change it."""

import secrets
from collections.abc import Iterable, Mapping
from datetime import UTC, datetime, timedelta
from functools import partial
from itertools import count, islice
from typing import NamedTuple

from sqlalchemy import Connection

from bushwright.service.designs.errors import (
    NoKeyError,
    NoSuchDesignError,
    NotOwnerError,
    ReusedKeyError,
    StaleRevisionError,
)
from bushwright.service.designs.keys import Retry, fingerprint_of, is_id, new_id, new_workspace_key, workspace_of
from bushwright.sheet.document import Sheet
from bushwright.store import changes, queries, scratch
from bushwright.store.batch_writer import BatchWriter
from bushwright.store.database import Database
from bushwright.store.records import Design, Draft, Listed, NewDesign, Receipt, Revision

DAYS_IN_BIN = 30
_RETRY_WINDOW = timedelta(hours=24)
_SHEETS_AT_A_TIME = 200
_DELETED = "This design has been deleted by its owner."


class Saved(NamedTuple):
    id: str
    revision: int
    workspace_key: str


class Opened(NamedTuple):
    """One revision of a design, as it was stored."""

    id: str
    workspace: bytes
    revision: Revision
    sheet: Sheet
    history: list[Revision]

    def belongs_to(self, key: str | None) -> bool:
        return key is not None and workspace_of(key) == self.workspace


class Designs:
    """Each method may raise a DesignError or a StoreError. All but `save` block while the database works."""

    def __init__(self, database: Database) -> None:
        self.database = database
        self._writer = BatchWriter(database)

    async def save(self, sheet: Sheet, key: str | None, retry: Retry | None = None, note: str = "") -> Saved:
        """With no `key`, the design starts a new workspace."""
        new, owner = _new_design(sheet, key, retry, note)
        earlier = await self._writer.add(new)
        if retry and earlier:
            _check_same_request(earlier, new.receipts[0].fingerprint)
            return Saved(earlier.design_id, earlier.revision, key or retry.first_workspace_key(earlier.salt))
        return Saved(new.id, 1, owner)

    def save_many(self, sheets: Iterable[Sheet], workspace_key: str, idempotency_key: str | None = None) -> list[str]:
        """Gives their ids. Other saves get their turn in between; after a fault, the same call saves only the rest."""
        retries = (Retry(f"{idempotency_key} {row}", reusable=True) if idempotency_key else None for row in count())
        pending = (_new_design(sheet, workspace_key, retry)[0] for sheet, retry in zip(sheets, retries, strict=False))
        ids = []
        while batch := list(islice(pending, _SHEETS_AT_A_TIME)):
            earlier = changes.transact(self.database, partial(changes.add_designs, batch=batch))
            ids += [receipt.design_id if receipt else new.id for new, receipt in zip(batch, earlier, strict=True)]
        return ids

    def save_once(self, sheets: Mapping[str, Sheet], workspace_key: str) -> dict[str, str]:
        """Saves each sheet whose name this workspace has not used lately. Gives the design of each other name."""
        pending = ((name, _new_design(sheet, workspace_key, Retry(name))[0]) for name, sheet in sheets.items())
        known: dict[str, str] = {}
        while batch := dict(islice(pending, _SHEETS_AT_A_TIME)):
            earlier = changes.transact(self.database, partial(changes.add_designs, batch=list(batch.values())))
            known |= {name: receipt.design_id for name, receipt in zip(batch, earlier, strict=True) if receipt}
        return known

    def revise(
        self, design_id: str, sheet: Sheet, key: str | None, note: str, base: int | None, retry: Retry | None = None
    ) -> int:
        """Gives the new revision's number. `base` is the revision that the edit began from, if that matters."""
        draft = Draft.of(sheet, datetime.now(UTC), note)
        fingerprint = fingerprint_of(sheet, note, design_id, base)
        names = [retry.name(key, fingerprint)] if retry else []

        def work(connection: Connection) -> int:
            latest = _owned(connection, design_id, key).revision
            for earlier in queries.find_receipts(connection, names).values():
                _check_same_request(earlier, fingerprint)
                return earlier.revision
            if base is not None and base != latest:
                raise StaleRevisionError(base, latest)
            changes.issue_receipts(
                connection, [Receipt(name, fingerprint, b"", design_id, latest + 1) for name in names]
            )
            changes.add_revision(connection, design_id, latest + 1, draft)
            return latest + 1

        return changes.transact(self.database, work)

    def open(self, design_id: str, number: int | None = None) -> Opened:
        """The latest revision, unless `number` is given."""
        with self.database.reading() as connection:
            design = _existing(connection, design_id)
            history = queries.history(connection, design_id)
            number = design.revision if number is None else number
            sheet = queries.find_sheet(connection, design_id, number) if 1 <= number <= len(history) else None
        if sheet is None:
            raise NoSuchDesignError(f"This design has no such revision. Its latest is revision {design.revision}.")
        return Opened(design_id, design.workspace, history[number - 1], sheet, history)

    def check_owner(self, design_id: str, key: str | None) -> None:
        with self.database.reading() as connection:
            _owned(connection, design_id, key, lock=False)

    def search(self, key: str, query: str, limit: int, offset: int = 0, deleted: bool = False) -> list[Listed]:
        with self.database.reading() as connection:
            return queries.listing(connection, workspace_of(key), query, limit, offset, deleted)

    def count(self, key: str) -> int:
        with self.database.reading() as connection:
            return queries.count_designs(connection, workspace_of(key))

    def knows(self, key: str) -> bool:
        """Whether anything is saved under it: a mistyped key would otherwise open an empty workspace."""
        return bool(self.search(key, "", 1) or self.search(key, "", 1, deleted=True))

    def delete(self, design_id: str, key: str | None) -> None:
        with self.database.writing() as connection:
            _owned(connection, design_id, key)
            changes.set_deleted(connection, design_id, datetime.now(UTC))

    def undelete(self, design_id: str, key: str | None) -> None:
        with self.database.writing() as connection:
            _owned(connection, design_id, key, even_deleted=True)
            changes.set_deleted(connection, design_id, None)

    def merge(self, source_key: str, target_key: str) -> None:
        with self.database.writing() as connection:
            changes.move_workspace(connection, workspace_of(source_key), workspace_of(target_key))

    def tidy(self, now: datetime) -> None:
        with self.database.writing() as connection:
            changes.erase(connection, now - timedelta(days=DAYS_IN_BIN), now - _RETRY_WINDOW)
            scratch.erase_expired(connection, now)

    def ping(self) -> None:
        with self.database.reading() as connection:
            queries.ping(connection)


def _new_design(sheet: Sheet, key: str | None, retry: Retry | None, note: str = "") -> tuple[NewDesign, str]:
    design_id, draft = new_id(), Draft.of(sheet, datetime.now(UTC), note)
    if retry is None:
        owner = key or new_workspace_key()
        return NewDesign(design_id, workspace_of(owner), draft), owner
    fingerprint, salt = fingerprint_of(sheet, note), secrets.token_bytes(16)
    owner = key or retry.first_workspace_key(salt)
    # A first save is retried without its new key if the reply was lost, and with it if not.
    names = [retry.name(each, fingerprint) for each in dict.fromkeys((key, owner))]
    receipts = tuple(Receipt(name, fingerprint, salt, design_id, 1) for name in names)
    return NewDesign(design_id, workspace_of(owner), draft, receipts), owner


def _check_same_request(earlier: Receipt, fingerprint: bytes) -> None:
    if earlier.fingerprint != fingerprint:
        raise ReusedKeyError


def _existing(connection: Connection, design_id: str, lock: bool = False, even_deleted: bool = False) -> Design:
    design = queries.find_design(connection, design_id, lock) if is_id(design_id) else None
    if design is None:
        raise NoSuchDesignError
    if design.revision == 0 or (design.deleted_at and not even_deleted):
        raise NoSuchDesignError(_DELETED)
    return design


def _owned(
    connection: Connection, design_id: str, key: str | None, lock: bool = True, even_deleted: bool = False
) -> Design:
    if key is None:
        raise NoKeyError
    design = _existing(connection, design_id, lock, even_deleted)
    if design.workspace != workspace_of(key):
        raise NotOwnerError
    return design
