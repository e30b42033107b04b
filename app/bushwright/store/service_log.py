"""Reading and writing a design's service log. Each function works inside the caller's transaction."""

from collections.abc import Sequence
from datetime import date, datetime

from sqlalchemy import Connection, select

from bushwright.physics.wear import Condition
from bushwright.store.records import Reading
from bushwright.store.schema import designs, readings


def find_readings(connection: Connection, design_id: str) -> list[Reading]:
    """In the order in which they were taken, withdrawn ones too."""
    query = select(*readings.c[Reading._fields]).where(readings.c.design_id == design_id)
    return [Reading(*row) for row in connection.execute(query.order_by(readings.c.date, readings.c.number))]


def add_readings(connection: Connection, design_id: str, added: Sequence[Reading]) -> None:
    if added:
        connection.execute(readings.insert(), [reading._asdict() | {"design_id": design_id} for reading in added])


def withdraw(connection: Connection, design_id: str, number: int, moment: datetime) -> None:
    named = readings.c.design_id == design_id, readings.c.number == number, readings.c.withdrawn_at.is_(None)
    connection.execute(readings.update().where(*named).values(withdrawn_at=moment))


def set_due(connection: Connection, design_id: str, verdict: Condition | None, renew_by: date | None) -> None:
    connection.execute(
        designs.update().where(designs.c.id == design_id).values(wear_verdict=verdict, renew_by=renew_by)
    )
