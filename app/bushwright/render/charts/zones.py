"""Tolerance zones against the nominal size."""

from collections.abc import Sequence

from bushwright.quantities.display import Display
from bushwright.render.charts.parts import SHADE, path, svg, text

_WIDTH, _HEIGHT, _TOP, _BOTTOM = 400, 240, 46, 214
_BOX = 110


def zone_chart(zones: Sequence[tuple[str, float, float]], show: Display) -> str:
    """Each zone is its name, then its lower and upper deviations in mm."""
    lowest = min(0.0, *[lower for _, lower, _ in zones])
    highest = max(0.0, *[upper for _, _, upper in zones])

    def height_of(deviation: float) -> float:
        return _TOP + (highest - deviation) / (highest - lowest) * (_BOTTOM - _TOP)

    zero = height_of(0)
    body = [
        path(f"M64 {zero:.1f}H{_WIDTH - 4}", more=' stroke-dasharray="10 3 2 3"'),
        text(58, zero + 4, "Nominal", "end"),
    ]
    for place, (name, lower, upper) in enumerate(zones):
        middle = 64 + (place + 0.5) * (_WIDTH - 68) / len(zones)
        top, bottom = height_of(upper), height_of(lower)
        body += [
            path(
                f"M{middle - _BOX / 2:.0f} {top:.1f}h{_BOX}V{bottom:.1f}h-{_BOX}z",
                fill=SHADE,
                more=' stroke-width="1.5"',
            ),
            text(middle, 16, name, more=' font-weight="bold"'),
            text(middle, top - 6, deviation_text(upper, show)),
            text(middle, bottom + 15, deviation_text(lower, show)),
        ]
    return svg(_WIDTH, _HEIGHT, "Tolerance zones, as deviations from the nominal size", body)


def deviation_text(deviation: float, show: Display) -> str:
    """With its sign, in µm or in inches."""
    if show.system == "imperial":
        size = show.number(abs(deviation))
        return f"{'−' if deviation < 0 else '+'}{size} in" if float(size) else "0 in"
    rounded = round(deviation * 1000, 2)
    return f"{rounded:+g} µm".replace("-", "−") if rounded else "0 µm"
