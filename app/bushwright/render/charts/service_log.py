"""Measured play against the calendar, with its limit and the trend that leads there."""

import math
from collections.abc import Sequence
from datetime import date

from bushwright.quantities.display import Display, significant
from bushwright.render.charts.parts import GRID, SHADE, path, round_step, svg, text, through

_WIDTH, _HEIGHT, _LEFT, _RIGHT, _TOP, _FOOT = 400, 220, 48, 388, 26, 196
_ITALIC = ' font-style="italic"'


def service_log_chart(
    readings: Sequence[tuple[date, float]], new_clearance: float, limit: float, renew_by: date | None, show: Display
) -> str | None:
    """`readings` are oldest first. None if there is only one day to show."""
    first, (last, worn) = readings[0][0], readings[-1]
    end = max(last, renew_by or last)
    if end == first:
        return None
    per_mm = show.convert(1.0, "mm")
    most = max(limit * 1.15, new_clearance, *(play for _, play in readings)) * per_mm
    step = round_step(most, 6)
    steps = math.ceil(most / step)

    def x(day: date) -> float:
        return _LEFT + 8 + (day - first) / (end - first) * (_RIGHT - _LEFT - 16)

    def y(play: float) -> float:
        return _FOOT - play * per_mm / (steps * step) * (_FOOT - _TOP)

    ticks = [(tick * step, y(tick * step / per_mm)) for tick in range(steps + 1)]
    body = [
        text(_LEFT, 15, f"Play, {show.unit('mm')}", "start", ' font-weight="bold"'),
        path(f"M{_LEFT} {_TOP}H{_RIGHT}V{y(limit):.1f}H{_LEFT}Z", "none", SHADE),
        path("".join(f"M{_LEFT} {height:.1f}H{_RIGHT}" for _, height in ticks), GRID),
        *(text(_LEFT - 6, height + 4, significant(figure), "end") for figure, height in ticks),
        path(f"M{_LEFT} {y(limit):.1f}H{_RIGHT}", more=' stroke-width="2"'),
        text(_LEFT + 4, y(limit) - 5, "limit", "start", _ITALIC),
        path(f"M{_LEFT} {y(new_clearance):.1f}H{_RIGHT}", more=' stroke-dasharray="1 3"'),
        text(_RIGHT - 4, y(new_clearance) - 5, "when new", "end", _ITALIC),
        path(through([(x(day), y(play)) for day, play in readings])),
        *(f'<circle cx="{x(day):.1f}" cy="{y(play):.1f}" r="3.5"/>' for day, play in readings),
        text(_LEFT, _FOOT + 18, str(first), "start"),
        text(_RIGHT, _FOOT + 18, str(end), "end"),
    ]
    if end > last:
        body.append(path(through([(x(last), y(worn)), (x(end), y(limit))]), more=' stroke-dasharray="6 4"'))
        body.append(text(_RIGHT, 15, "dashed: estimate", "end", _ITALIC))
    return svg(_WIDTH, _HEIGHT, f"Measured play from {first} to {last}, against a limit of {show(limit)}", body)
