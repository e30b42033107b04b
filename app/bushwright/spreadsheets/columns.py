"""Understanding a whole header, where one column bears on another."""

import re
from collections.abc import Sequence

from bushwright.spreadsheets.cells import Cell, is_figure, shown
from bushwright.spreadsheets.headings import LOOSE, SPELLED_OUT, Heading, Meaning, understand
from bushwright.spreadsheets.vocabulary import UNIT_COLUMN, words_of

VERDICT, REASON, RESULT_PREFIX = "Verdict", "Verdict reason", "Result: "

_UNIT_WORDS = {"unit", "units", "uom"}
_LENGTH_UNIT = re.compile(r"mm|in|inch|inches|metric|imperial", re.IGNORECASE)


def result_columns(titles: Sequence[str]) -> set[int]:
    """Those that an earlier run added."""
    if REASON not in titles:
        return set()
    first = titles.index(REASON) - 1
    return {
        index
        for index, title in enumerate(titles)
        if index >= first and (title in (VERDICT, REASON) or title.startswith(RESULT_PREFIX))
    }


def understand_columns(titles: Sequence[str], samples: Sequence[Cell]) -> list[Meaning]:
    """`samples` has the first filled cell of each column."""
    headings: list[Heading] = []
    for title, sample in zip(titles, samples, strict=True):
        heading = understand(title)
        if heading.strength != SPELLED_OUT and sample != "":
            heading = _by_content(words_of(title), sample, headings[-1].meaning if headings else Meaning()) or heading
        headings.append(heading)
    return [Meaning() if _is_outranked(index, headings) else each.meaning for index, each in enumerate(headings)]


def _by_content(words: tuple[str, ...], sample: Cell, previous: Meaning) -> Heading | None:
    """For the headings that have two meanings."""
    if words in (("id",), ("bush", "id")) and not is_figure(sample):
        return Heading(Meaning("tag"), LOOSE)
    if _UNIT_WORDS.isdisjoint(words):
        return None
    if len(words) == 1 and _LENGTH_UNIT.fullmatch(shown(sample)):
        return Heading(Meaning("units"), LOOSE)
    if Meaning(previous.target, shown(sample)).has_known_unit:
        return Heading(Meaning(UNIT_COLUMN), LOOSE)
    return None


def _is_outranked(index: int, headings: list[Heading]) -> bool:
    """Rival columns of figures are all read, so that a row in which they disagree is refused."""
    meaning, strength = headings[index]
    if not meaning.target or meaning.target == UNIT_COLUMN or strength == SPELLED_OUT:
        return False
    rivals = [(each.strength, -place) for place, each in enumerate(headings) if each.meaning.target == meaning.target]
    if meaning.field.kind == "text":
        return max(rivals) != (strength, -index)
    return strength == LOOSE and max(rivals)[0] > LOOSE
