"""Typst, with the fonts that are installed beside it. The system's are never used, so a PDF is alike everywhere."""

import json
from functools import cache
from typing import TYPE_CHECKING, Literal, cast

from bushwright.bundled import TEMPLATES

if TYPE_CHECKING:
    from typst import Fonts

# No font has this private-use character, so it shows what a missing letter looks like.
_NO_LETTER = "\U0010fffd"
_printable = set(map(chr, range(128)))


def typeset(data: str, template: str = "sheet.typ") -> bytes:
    """`data` is JSON, which keeps a user's text from ever being read as markup."""
    return cast(bytes, _compile(template, data, "pdf"))


def missing_letters(text: str) -> list[str]:
    """Typst prints a box for these without a word, so each new letter is set by itself and compared with that box."""
    untried = sorted(set(text) - _printable)
    if not untried:
        return []
    box, *pages = cast(list[bytes], _compile("letters.typ", json.dumps([_NO_LETTER, *untried]), "svg"))
    missing = [letter for letter, page in zip(untried, pages, strict=True) if page == box]
    _printable.update(set(untried).difference(missing))
    return missing


def _compile(template: str, data: str, format: Literal["pdf", "svg"]) -> object:
    import typst

    folder = TEMPLATES / "pdf"
    compiler = typst.Compiler(str(folder / template), str(folder), _fonts(), sys_inputs={"data": data})
    return compiler.compile(format=format, pdf_tags=False)


@cache
def _fonts() -> "Fonts":
    import font_source_sans_pro
    import typst

    return typst.Fonts(include_system_fonts=False, font_paths=[font_source_sans_pro.font_directory])
