"""How many of a batch of parts fall outside a limit."""

import math
from collections.abc import Iterable
from itertools import combinations


def share_below_zero(least: float, widths: Iterable[float]) -> float:
    """The share of `least` plus sizes spread evenly over `widths` that is negative: a corner cut from a box."""
    spread = [width for width in widths if width > 1e-6]
    if least >= 0 or -least >= sum(spread):
        return float(least < 0)
    volume = sum(
        (-1) ** count * max(-least - sum(chosen), 0.0) ** len(spread)
        for count in range(len(spread) + 1)
        for chosen in combinations(spread, count)
    )
    return float(volume / math.factorial(len(spread)) / math.prod(spread))
