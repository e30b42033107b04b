"""What can go wrong with the database, in words for the person who meets it."""

import errno

from sqlalchemy import exc


class StoreError(Exception):
    """Its text is fit to show: it holds no password and no key."""


class BusyError(StoreError):
    def __init__(self) -> None:
        super().__init__("The database is locked by another program. Wait a moment, then try again.")


class DiskFullError(StoreError):
    def __init__(self) -> None:
        super().__init__("The disk that holds the database is full. Free some space, then try again.")


class ReplacedKeyError(StoreError):
    def __init__(self) -> None:
        super().__init__("This key has been replaced by a new one. Get that from whoever replaced it.")


class DamagedError(StoreError):
    """The file is not a whole database."""


class FormatError(StoreError):
    """The database is whole, but not one that this version may use."""


# Everything that `explain` takes. Any other exception is a fault in this program.
FAULTS = (exc.DBAPIError, exc.TimeoutError, OSError)

_SQLITE_BUSY, _SQLITE_FULL, _SQLITE_DAMAGED = (5, 6), 13, (11, 26)
_POSTGRES_BUSY, _POSTGRES_FULL = ("55P03", "40P01"), "53100"


def explain(fault: BaseException) -> StoreError:
    cause = getattr(fault, "orig", fault)
    code, state = getattr(cause, "sqlite_errorcode", 0) & 0xFF, getattr(cause, "sqlstate", None)
    if isinstance(fault, exc.TimeoutError) or code in _SQLITE_BUSY or state in _POSTGRES_BUSY:
        return BusyError()
    if code == _SQLITE_FULL or state == _POSTGRES_FULL or getattr(cause, "errno", 0) in (errno.ENOSPC, errno.EDQUOT):
        return DiskFullError()
    if code in _SQLITE_DAMAGED:
        return DamagedError("The file is damaged, or is not a database.")
    return StoreError(
        "The database cannot be reached or written. Its disk may be full or read-only, or its server down."
    )
