"""Writing a worked-out figure as text that a field reads back."""

from decimal import Decimal


def as_typed(number: float, unit: str, digits: int = 8) -> str:
    """`number` is already in `unit`. The text means the same whatever the job's units and decimal mark."""
    text = format(Decimal(f"{round(number, 12):.{digits}g}"), "f")
    # Three places would read as thousands.
    text += "0" * (len(text.partition(".")[2]) == 3)
    return f"{text}{unit}" if unit == "°" else f"{text} {unit}"
