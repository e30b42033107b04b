"""Text whose formatting changes what it says: struck out, raised or lowered."""

import re
from collections.abc import Iterable
from typing import Literal, NamedTuple

from bushwright.spreadsheets.cells import text_cell

Position = Literal["", "superscript", "subscript"]

_SHIFTED = {
    "superscript": str.maketrans("0123456789+-−()", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁽⁾"),
    "subscript": str.maketrans("0123456789+-−()", "₀₁₂₃₄₅₆₇₈₉₊₋₋₍₎"),
}
_ISO_CLASS = re.compile(r" ?(?:[A-Za-z]|JS|js)[0-9]{1,2} ?")


class Font(NamedTuple):
    is_struck: bool = False
    position: Position = ""


class Run(NamedTuple):
    """With no `font`, it has the cell's."""

    text: str
    font: Font | None = None


PLAIN = Font()


def visible_text(runs: Iterable[Run], cell_font: Font = PLAIN) -> tuple[str, bool]:
    """The text, and whether any was struck out. A raised figure stays raised, so 10⁵ never becomes 105."""
    pieces = [(run.text, run.font or cell_font) for run in runs if run.text]
    kept = [(text, font.position) for text, font in pieces if not font.is_struck]
    is_mixed = len({position for text, position in kept if text.strip()}) > 1
    text = "".join(_placed(text, position) if is_mixed and position else text for text, position in kept)
    return text_cell(text), any(font.is_struck and text.strip() for text, font in pieces)


def _placed(text: str, position: Position) -> str:
    if not text.strip() or _ISO_CLASS.fullmatch(text):  # Drawings write 50 H7 with the class raised.
        return text
    if any(map(str.isdigit, text)):
        return text.translate(_SHIFTED[position])
    if position == "subscript":
        return f" {text}"
    return "°" if text in ("o", "°") else f"^{text}"
