"""A workspace's designs as JSON, whole or in parts that an import can take."""

from collections.abc import Iterable, Iterator

from bushwright.service.designs.archive import ArchivedDesign, ArchivedReading, Piece, stored_revisions
from bushwright.service.designs.keys import workspace_of
from bushwright.store import queries
from bushwright.store.database import Database
from bushwright.store.service_log import find_readings

_WRAPPING_BYTES = 300
# A sheet of an earlier release gains the defaults of later attributes when it is written out.
_GROWTH = 1.05


def export_parts(database: Database, key: str, most_bytes: int) -> list[list[Piece]]:
    """The workspace, in runs that each make a file of at most `most_bytes`. A design is cut only if it must be."""
    with database.reading() as connection:
        weights = queries.weights(connection, workspace_of(key), _WRAPPING_BYTES)
    parts: list[list[Piece]] = []
    capacity, room = most_bytes / _GROWTH, 0.0
    for design_id, sizes in weights.items():
        for piece, weight in _pieces(design_id, sizes, capacity):
            if weight > room:
                parts.append([])
                room = capacity
            parts[-1].append(piece)
            room -= weight
    return parts


def _pieces(design_id: str, sizes: list[int], capacity: float) -> Iterator[tuple[Piece, int]]:
    """Neighbours share a revision, by which an import knows that the second continues the first."""
    first, weight = 1, 0
    for number, size in enumerate(sizes, 1):
        if weight + size > capacity and number > first + 1:
            yield Piece(design_id, first, number - 1), weight
            first, weight = number - 1, sizes[number - 2]
        weight += size
    yield Piece(design_id, first), weight


def export(database: Database, pieces: Iterable[Piece | str]) -> Iterator[bytes]:
    """Of whole designs by their ids, or of pieces. One at a time, so that any workspace fits in memory.

    The key is not in the file.
    """
    yield b'{"bushwright_export":1,"designs":['
    for position, each in enumerate(pieces):
        piece = Piece(each) if isinstance(each, str) else each
        with database.reading() as connection:
            stored = stored_revisions(connection, piece)
            log = [] if piece.last else find_readings(connection, piece.id)
        readings = [ArchivedReading.model_construct(**reading._asdict()) for reading in log] or None
        design = ArchivedDesign.model_construct(id=piece.id, revisions=stored, readings=readings)
        yield (b",\n" if position else b"\n") + design.model_dump_json(exclude_none=True).encode()
    yield b"\n]}\n"
