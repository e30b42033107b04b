"""Reading designs."""

from collections.abc import Collection
from datetime import date

from sqlalchemy import Connection, bindparam, case, func, select

from bushwright.sheet.document import Sheet
from bushwright.store.records import Design, Listed, Receipt, Revision, unpack
from bushwright.store.schema import designs, readings, receipts, replaced_keys, revisions
from bushwright.store.search import matching

_RECEIPTS = select(*receipts.c[Receipt._fields]).where(receipts.c.name.in_(bindparam("names", expanding=True)))
_REPLACED = select(replaced_keys.c.workspace).where(replaced_keys.c.workspace.in_(bindparam("of", expanding=True)))
_MOST_BYTES_A_LETTER = 4


def find_design(connection: Connection, design_id: str, lock: bool = False) -> Design | None:
    """With `lock`, nobody else can change the design until this transaction ends."""
    query = select(*designs.c[Design._fields]).where(designs.c.id == design_id)
    row = connection.execute(query.with_for_update() if lock else query).first()
    return Design(*row) if row else None


def history(connection: Connection, design_id: str) -> list[Revision]:
    query = select(*revisions.c[Revision._fields]).where(revisions.c.design_id == design_id)
    return [Revision(*row) for row in connection.execute(query.order_by(revisions.c.number))]


def find_sheet(connection: Connection, design_id: str, number: int) -> Sheet | None:
    query = select(revisions.c.document).where(revisions.c.design_id == design_id, revisions.c.number == number)
    document = connection.scalar(query)
    return unpack(document) if document else None


def find_receipts(connection: Connection, names: Collection[bytes]) -> dict[bytes, Receipt]:
    rows = connection.execute(_RECEIPTS, {"names": list(names)}) if names else ()
    return {row.name: Receipt(*row) for row in rows}


def replaced_among(connection: Connection, workspaces: Collection[bytes]) -> set[bytes]:
    return set(connection.scalars(_REPLACED, {"of": list(workspaces)}))


def listing(
    connection: Connection, workspace: bytes | None, query: str, limit: int, offset: int = 0, deleted: bool = False
) -> list[Listed]:
    """Newest first. With no `workspace`, everyone's: that is for whoever holds the database itself."""
    wanted = matching(query, connection.dialect.name)
    wanted += (
        [designs.c.deleted_at.is_not(None), designs.c.revision > 0] if deleted else [designs.c.deleted_at.is_(None)]
    )
    if workspace is not None:
        wanted.append(designs.c.workspace == workspace)
        if connection.dialect.name == "postgresql":
            # It cannot guess how many rows a search will match, and reads the whole table where the index is quicker.
            connection.exec_driver_sql("SET LOCAL enable_seqscan = off")
    order = designs.c.deleted_at.desc(), designs.c.updated_at.desc(), designs.c.id.desc()
    # The page is picked from the index alone; only its own rows are then read from the table.
    page = select(designs.c.id).where(*wanted).order_by(*order).limit(limit).offset(offset)
    rows = connection.execute(select(*designs.c[Listed._fields]).where(designs.c.id.in_(page)).order_by(*order))
    return [Listed(*row) for row in rows]


def due_listing(
    connection: Connection, workspace: bytes, query: str, by: date | None, limit: int, offset: int = 0
) -> list[Listed]:
    """Designs with readings, the most urgent first. With `by`, only the well worn and those to renew by that day."""
    wanted = [designs.c.workspace == workspace, designs.c.deleted_at.is_(None), designs.c.wear_verdict.is_not(None)]
    wanted += matching(query, connection.dialect.name)
    if by:
        wanted.append((designs.c.wear_verdict != "serviceable") | (designs.c.renew_by <= by))
    urgency = case(
        (designs.c.wear_verdict == "renew", 0),
        ((designs.c.wear_verdict == "plan") & designs.c.renew_by.is_(None), 1),
        (designs.c.renew_by.is_not(None), 2),
        else_=3,
    )
    found = select(*designs.c[Listed._fields]).where(*wanted).order_by(urgency, designs.c.renew_by, designs.c.id)
    return [Listed(*row) for row in connection.execute(found.limit(limit).offset(offset))]


def count_designs(connection: Connection, workspace: bytes | None = None) -> int:
    query = select(func.count()).select_from(designs).where(designs.c.deleted_at.is_(None))
    return connection.scalar(query if workspace is None else query.where(designs.c.workspace == workspace)) or 0


def weights(connection: Connection, workspace: bytes, wrapping_bytes: int) -> dict[str, list[int]]:
    """Each design of a workspace, oldest first, with the most bytes that each of its revisions comes to as JSON.

    Its readings count with its last revision. `wrapping_bytes` is added for each revision and each reading.
    """
    ours = designs.c.workspace == workspace, designs.c.deleted_at.is_(None)
    weight = revisions.c.document_bytes + _MOST_BYTES_A_LETTER * func.length(revisions.c.note) + wrapping_bytes
    sheets = select(designs.c.id, weight).join(revisions).where(*ours)
    found: dict[str, list[int]] = {}
    for design_id, size in connection.execute(sheets.order_by(revisions.c.number, revisions.c.saved_at, designs.c.id)):
        found.setdefault(design_id, []).append(size)
    log = func.sum(_MOST_BYTES_A_LETTER * func.length(readings.c.note) + wrapping_bytes)
    logs = select(designs.c.id, log).join(readings).where(*ours).group_by(designs.c.id)
    for design_id, size in connection.execute(logs):
        if design_id in found:
            found[design_id][-1] += int(size)
    return found


def ping(connection: Connection) -> None:
    connection.execute(select(designs.c.id).limit(1)).all()
