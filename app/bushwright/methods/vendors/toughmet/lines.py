"""The 18 lines of the tolerancing worksheet, kept as they are filled in."""

from bushwright.legacy.worksheet import Worksheet
from bushwright.methods.vendors.toughmet.data import WORKSHEET
from bushwright.methods.vendors.toughmet.formulas import LINE_TITLES, line_label
from bushwright.sheet.base import Provenance
from bushwright.sheet.formula import Formula

_FACTOR_LINE = 10


class Lines:
    """Each line goes into the working as a step, and into one table at the end."""

    def __init__(self, ws: Worksheet) -> None:
        self._ws = ws
        self._numbers: dict[str, float] = {}
        self._rows: list[list[str]] = []

    def __getitem__(self, number: int) -> float:
        return self._numbers[f"L{number}"]

    def enter(self, number: int, value: float, why: str, provenance: Provenance, source: str = WORKSHEET) -> None:
        shown = self._keep(number, value, why)
        self._ws.reason(line_label(number), f"L{number} = {shown}. {why}.", source, provenance)

    def work(self, formula: Formula, **others: float) -> None:
        """A formula takes the earlier lines that it names, and `others`."""
        earlier = {name: self._numbers[name] for name in formula.names if name not in others}
        value = self._ws.step(formula, **earlier, **others)
        rule = formula.symbols.partition(" = ")[2]
        self._keep(int(formula.key[1:]), value, rule if formula.provenance == "vendor" else f"{rule} (derived)")

    def tabulate(self, source: str, provenance: Provenance) -> None:
        self._ws.table("Tolerancing worksheet", ["Line", "Quantity", "From", "Value"], self._rows, source, provenance)

    def _keep(self, number: int, value: float, how: str) -> str:
        shown = self._ws.show(value, "" if number == _FACTOR_LINE else "mm")
        self._numbers[f"L{number}"] = value
        self._rows.append([f"L{number}", LINE_TITLES[number], how, shown])
        return shown
