"""CSV and its relatives, and cells pasted from a spreadsheet."""

import codecs
import csv
import io
import re
from collections import Counter
from collections.abc import Iterator

from bushwright.spreadsheets.cells import text_cell
from bushwright.spreadsheets.errors import ScheduleError
from bushwright.spreadsheets.headings import LINES_SEARCHED, header_score
from bushwright.spreadsheets.readers.grid import TOO_MANY_ROWS, Book

_DELIMITERS = "\t;,|"
# UTF-32's marks come first, because one of them starts with UTF-16's.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_STATED_DELIMITER = re.compile(r'"?sep=([^\w"\r\n])"?[,;\t ]*(?:\r\n?|\n)', re.IGNORECASE)
_MARKUP = re.compile(r"\s*<(?:\?xml|!doctype|html|table|meta)|\s*[\[{]\s*[\[{\"]", re.IGNORECASE)
_CONTROL_CODE = re.compile("[\x00-\x08\x0e-\x1a]")
# A spreadsheet may save every one of its empty rows.
_MOST_LINE_ENDS = 2**20 + 1
_NOT_A_SPREADSHEET = "This is not a spreadsheet. Save the schedule as XLSX, XLS, ODS or CSV."


def read_delimited(content: bytes) -> Book:
    book = Book()
    text = _decode(content, book).lstrip("\ufeff").rstrip("\x1a\x00")
    if len(_CONTROL_CODE.findall(text[:2000])) > 2 or text.startswith("%PDF") or _MARKUP.match(text):
        raise ScheduleError(_NOT_A_SPREADSHEET)
    if not text.strip(_DELIMITERS + " \r\n"):
        return book
    if max(text.count("\n"), text.count("\r")) > _MOST_LINE_ENDS:
        raise ScheduleError(TOO_MANY_ROWS)
    stated = _STATED_DELIMITER.match(text)
    lines = io.StringIO(text[stated.end() if stated else 0 :], newline="").readlines()
    grid = book.new_grid(delimiter=stated[1] if stated else _likeliest_delimiter(lines))
    for number, record in enumerate(_records(lines, grid.delimiter), start=1):
        if any(record):
            grid.add(number, [text_cell(text) for text in record])
    return book


def _decode(content: bytes, book: Book) -> str:
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return content.decode(encoding, errors="replace")
    start = content[:400]
    for zeros, others, encoding in ((start[1::2], start[::2], "utf-16-le"), (start[::2], start[1::2], "utf-16-be")):
        if zeros.count(0) > len(zeros) * 0.8 and 0 not in others:
            return content.decode(encoding, errors="replace")
    try:
        return content.decode()
    except UnicodeDecodeError:
        book.notices.append(
            "The file is not UTF-8, so it was read as Windows-1252. If letters look wrong, save it as CSV UTF-8."
        )
        return content.removeprefix(codecs.BOM_UTF8).decode("cp1252", errors="replace")


def _likeliest_delimiter(lines: list[str]) -> str:
    """The one that reveals a header; failing that, the one that gives most rows the same width."""
    sample = [line[:20_000] for line in lines[: 20 * LINES_SEARCHED] if line.strip(_DELIMITERS + " \r\n")]

    def merit(delimiter: str) -> tuple[int, int]:
        records = [record for record in _records(sample[:LINES_SEARCHED], delimiter) if len(record) > 1]
        widths = Counter(map(len, records))
        return max(map(header_score, records), default=0), max(widths.values(), default=0)

    return max(_DELIMITERS, key=merit)


def _records(lines: list[str], delimiter: str) -> Iterator[list[str]]:
    """A quote that is never closed spoils its own line, and does not swallow those after it."""
    position = width = 0
    while position < len(lines):
        start = position
        reader = csv.reader(_from(lines, start), delimiter=delimiter, skipinitialspace=True, strict=True)
        try:
            for record in reader:
                if start + reader.line_num > position + 1 and _swallowed_rows(record, delimiter, width):
                    break
                position, width = start + reader.line_num, max(width, len(record))
                yield record
        except csv.Error:
            pass
        if position < len(lines):
            yield _lone_record(lines[position], delimiter)
            position += 1


def _from(lines: list[str], start: int) -> Iterator[str]:
    return (lines[index] for index in range(start, len(lines)))


def _swallowed_rows(record: list[str], delimiter: str, width: int) -> bool:
    """Between two stray quotes lie at least a whole row's delimiters."""
    return any(("\n" in text or "\r" in text) and text.count(delimiter) >= max(2, width - 1) for text in record)


def _lone_record(line: str, delimiter: str) -> list[str]:
    if line.count('"') % 2 or len(line) > csv.field_size_limit():
        return line.split(delimiter)
    return next(csv.reader([line], delimiter=delimiter, skipinitialspace=True))
