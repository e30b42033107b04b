"""Opening a file by what it holds, whatever its name says.

The readers are our own for speed, to enforce the size limits as they go, and to read ODS as XLSX is read. They keep
what changes a cell's meaning: a format that shows 0.1 as 10%, an error, a superscript, a line through the text.
"""

import io
import zipfile
import zlib
from xml.etree.ElementTree import ParseError

from bushwright.spreadsheets.errors import ScheduleError
from bushwright.spreadsheets.readers.delimited import read_delimited
from bushwright.spreadsheets.readers.grid import LARGEST_FILE, LARGEST_UNPACKED, TOO_LARGE, UNPACKS_TOO_FAR, Book
from bushwright.spreadsheets.readers.markup import find_part
from bushwright.spreadsheets.readers.ods import read_ods
from bushwright.spreadsheets.readers.xls import read_xls
from bushwright.spreadsheets.readers.xlsx import find_workbook, read_xlsx

_DAMAGE = (
    zipfile.BadZipFile,
    zlib.error,
    ParseError,
    ArithmeticError,
    EOFError,
    LookupError,
    OSError,
    RuntimeError,
    ValueError,
)


def read_book(content: bytes) -> Book:
    if len(content) > LARGEST_FILE:
        raise ScheduleError(TOO_LARGE)
    if content.startswith(b"\xd0\xcf\x11\xe0"):
        return read_xls(content)
    if not content.startswith((b"PK\x03\x04", b"PK\x05\x06")):
        return read_delimited(content)
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            return _read_archive(archive)
    except ScheduleError:
        raise
    except _DAMAGE:
        raise ScheduleError("The workbook is damaged or incomplete. Open it and save it again.") from None


def _read_archive(archive: zipfile.ZipFile) -> Book:
    # zipfile never unpacks more than the size that an entry declares.
    if sum(entry.file_size for entry in archive.infolist()) > LARGEST_UNPACKED:
        raise ScheduleError(UNPACKS_TOO_FAR)
    if workbook := find_workbook(archive):
        return read_xlsx(archive, workbook)
    if find_part(archive, "content.xml"):
        return read_ods(archive)
    raise ScheduleError("This kind of file cannot be read. Save the schedule as XLSX, XLS, ODS or CSV.")
