"""What the charts share. They use no colour and no styles, so they print and pass a strict CSP as they are."""

import math
from functools import lru_cache
from html import escape

INK, GRID, SHADE = "#1b1f24", "#d5d9de", "#e4e7eb"
BOLD = ' font-weight="bold"'
HALO = ' stroke="#fff" stroke-width="3" paint-order="stroke"'


def svg(width: int, height: int, title: str, body: list[str]) -> str:
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" class="chart" viewBox="0 0 {width} {height}" role="img" '
        f'aria-label="{escape(title)}" font-family="sans-serif" font-size="12" fill="{INK}">{"".join(body)}</svg>'
    )


@lru_cache(maxsize=512)
def text(x: float, y: float, words: str, anchor: str = "middle", more: str = "") -> str:
    return f'<text x="{x:.0f}" y="{y:.0f}" text-anchor="{anchor}"{more}>{escape(words, quote=False)}</text>'


def path(outline: str, stroke: str = INK, fill: str = "none", more: str = "") -> str:
    return f'<path d="{outline}" stroke="{stroke}" fill="{fill}"{more}/>'


def through(points: list[tuple[float, float]]) -> str:
    return "M" + "L".join([f"{x:.1f} {y:.1f}" for x, y in points])


def round_step(span: float, most_steps: int) -> float:
    """The finest of 1, 2 or 5 times a power of ten that covers the span in so many steps."""
    power = 10.0 ** math.floor(math.log10(span / most_steps))
    return next(each * power for each in (1, 2, 5, 10) if each * power * most_steps >= span * 0.999)


def ticks(most: float, most_steps: int) -> list[float]:
    """Round figures from zero to at least `most`."""
    step = round_step(most, most_steps)
    return [step * count for count in range(math.ceil(most / step - 1e-6) + 1)]
