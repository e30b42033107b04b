"""The axes of a chart of clearance against time."""

from collections.abc import Mapping

from bushwright.quantities.display import Display, significant
from bushwright.render.charts.parts import BOLD, GRID, HALO, path, text, ticks

WIDTH, HEIGHT, LEFT, _TOP, _BOTTOM = 400, 270, 52, 26, 230


class ClearanceAxes:
    """`marks` label the time, which runs from 0 to the last of them. Clearance runs from 0 to at least `most` mm."""

    def __init__(self, marks: Mapping[float, str], most: float, right: int, show: Display) -> None:
        self._marks, self._end, self._right = marks, max(marks), right
        self._scale = show.convert(1, "mm")
        self._sizes = ticks(self._scale * most, 7)

    def x(self, time: float) -> float:
        return LEFT + time / self._end * (self._right - LEFT)

    def y(self, clearance: float) -> float:
        return _BOTTOM - clearance * self._scale / self._sizes[-1] * (_BOTTOM - _TOP)

    def grid(self) -> str:
        lines = [f"M{self.x(time):.1f} {_TOP}V{_BOTTOM}" for time in self._marks]
        lines += [f"M{LEFT} {self.y(size / self._scale):.1f}H{self._right}" for size in self._sizes]
        return path("".join(lines), GRID)

    def limit(self, clearance: float, words: str) -> list[str]:
        return [
            path(f"M{LEFT} {self.y(clearance):.1f}H{self._right}", more=' stroke-width="2"'),
            text(LEFT + 6, self.y(clearance) - 5, words, "start", BOLD + HALO),
        ]

    def labels(self, of_clearance: str, of_time: str) -> list[str]:
        return [
            text(LEFT, 15, of_clearance, "start", BOLD),
            text((LEFT + self._right) / 2, _BOTTOM + 33, of_time, more=BOLD),
            *[text(self.x(time), _BOTTOM + 16, label) for time, label in self._marks.items()],
            *[text(LEFT - 7, self.y(size / self._scale) + 4, significant(size), "end") for size in self._sizes],
        ]
