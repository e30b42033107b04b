"""Walking the XML inside a workbook without keeping it."""

import io
import zipfile
from collections.abc import Iterator
from functools import lru_cache
from urllib.parse import unquote
from xml.etree.ElementTree import Element, iterparse

from bushwright.spreadsheets.errors import ScheduleError
from bushwright.spreadsheets.readers.grid import MOST_CELLS, UNPACKS_TOO_FAR


def find_part(archive: zipfile.ZipFile, name: str) -> zipfile.ZipInfo | None:
    """A part's name is the same in any letter case, and with any of its characters escaped as in an address."""
    wanted = _part_key(name)
    return next((entry for entry in archive.infolist() if _part_key(entry.filename) == wanted), None) if name else None


@lru_cache(maxsize=4096)
def _part_key(name: str) -> str:
    return unquote(name).replace("\\", "/").lstrip("/").lower()


def unpacked(archive: zipfile.ZipFile, name: str) -> bytes:
    """Empty if the workbook has no such part."""
    if (part := find_part(archive, name)) is None:
        return b""
    with archive.open(part) as entry:
        markup = entry.read(part.file_size)
    # Entities are a second way to make a small file enormous, and no spreadsheet writes them.
    if b"<!ENTITY" in markup or markup.count(b"<") > 2 * MOST_CELLS:
        raise ScheduleError(UNPACKS_TOO_FAR)
    return markup


@lru_cache(maxsize=1024)
def local(tag: str) -> str:
    """Without its namespace, which differs between versions of one format."""
    return tag.rpartition("}")[2]


def elements(markup: bytes, *names: str) -> Iterator[tuple[str, Element]]:
    """Each element of those names once it is complete. It is emptied afterwards."""
    if not markup:
        return
    for _, element in iterparse(io.BytesIO(markup)):
        if (name := local(element.tag)) in names:
            yield name, element
            element.clear()


def attributes(element: Element) -> dict[str, str]:
    return {local(name): value for name, value in element.items()}
