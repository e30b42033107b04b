"""Finding where a function of one variable is zero."""

from collections.abc import Callable

_MOST_STEPS = 1000
# Interpolation crawls on a function with a step in it, so a bracket that has not halved in this many steps is bisected.
_PATIENCE = 4


def find_root(f: Callable[[float], float], low: float, high: float, tolerance: float) -> float:
    """A point within `tolerance` of where `f` changes sign between `low` and `high`.

    The Anderson–Björck method: false position, with the value at a stale end scaled down so that both ends close in.
    Raises ValueError if `f` has the same sign at both ends.
    """
    stale, f_stale, latest, f_latest = low, f(low), high, f(high)
    if f_stale == 0 or f_latest == 0:
        return stale if f_stale == 0 else latest
    if (f_stale > 0) == (f_latest > 0):
        raise ValueError(f"The function does not change sign between {low} and {high}.")
    earlier_width = abs(latest - stale)
    for step in range(1, _MOST_STEPS):
        width = abs(latest - stale)
        if width <= tolerance:
            break
        share = f_latest / (f_latest - f_stale)
        crawling = step % _PATIENCE == 0 and width > earlier_width / 2
        if step % _PATIENCE == 0:
            earlier_width = width
        if crawling or not 0 < share < 1:
            share = 0.5
        # A step of at least half the tolerance lands beyond a root that is nearly found, which closes the bracket.
        trial = latest + (stale - latest) * max(share, tolerance / width / 2)
        f_trial = f(trial)
        if f_trial == 0:
            return trial
        if (f_trial > 0) == (f_latest > 0):
            scale = 1 - f_trial / f_latest
            f_stale *= scale if scale > 0 else 0.5
        else:
            stale, f_stale = latest, f_latest
        latest, f_latest = trial, f_trial
    return latest
