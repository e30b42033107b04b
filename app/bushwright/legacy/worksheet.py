"""The pad that a method writes on as it calculates."""

from bushwright.quantities.display import Display
from bushwright.quantities.limits import Limits, above
from bushwright.sheet.base import Figure, Provenance
from bushwright.sheet.document import Check, FitBand, Group, Listing, Note, Offer, Status, Step, Style, Topic, Value
from bushwright.sheet.formula import Formula
from bushwright.sheet.part import Part


class Worksheet:
    """`show(number, unit)` writes a figure in the reader's units, for use in messages."""

    def __init__(self, show: Display, part: Part) -> None:
        self.show = show
        self.part = part
        self.values: dict[str, Value] = {}
        self.checks: dict[str, Check] = {}
        self.steps: list[Step] = []
        self.notes: list[Note] = []
        self.offers: list[Offer] = []
        self.tables: list[Listing] = []
        self.bands: list[FitBand] = []
        self.least_lubrication: str | None = None

    def step(self, formula: Formula, /, **numbers: float) -> float:
        value = float(formula.evaluate(**numbers))
        self.steps.append(formula.step(value, numbers))
        if formula.group:
            self.values[formula.key] = Value(
                value, formula.unit, formula.label, formula.group, formula.provenance, formula.source
            )
        return value

    def reason(self, label: str, text: str, source: str, provenance: Provenance = "vendor") -> None:
        """Records why a branch or a table row was taken."""
        self.steps.append(Step(label, source, provenance, reason=text))

    def cite(self, figure: Figure) -> float:
        """Puts a looked-up figure in the working."""
        self.reason(figure.label, self.show(figure.value, figure.unit), figure.source, figure.provenance)
        return figure.value

    def value(
        self,
        key: str,
        label: str,
        number: float | Limits,
        unit: str,
        group: Group,
        source: str,
        provenance: Provenance = "vendor",
        style: Style = "limits",
    ) -> None:
        if isinstance(number, Limits):
            value = Value(number.value, unit, label, group, provenance, source, number.min, number.max, style)
        else:
            value = Value(float(number), unit, label, group, provenance, source)
        self.values[key] = value

    def note(
        self, text: str, source: str, topic: Topic = "design", provenance: Provenance = "vendor", warning: bool = False
    ) -> None:
        self.notes.append(Note(text, topic, source, provenance, warning))

    def table(
        self,
        title: str,
        headings: list[str],
        rows: list[list[str]],
        source: str,
        provenance: Provenance = "vendor",
        marked: int | None = None,
    ) -> None:
        self.tables.append(Listing(title, headings, rows, source, provenance, marked))

    def offer(self, label: str, **changes: str) -> None:
        self.offers.append(Offer(label, changes))

    def check(
        self,
        key: str,
        label: str,
        status: Status,
        message: str,
        source: str,
        provenance: Provenance = "vendor",
        remedy: str = "",
        needs: tuple[str, ...] = (),
    ) -> Check:
        """A second check with the same key replaces the first."""
        check = Check(key, label, status, message, source, provenance, "" if status == "pass" else remedy, needs=needs)
        self.checks[key] = check
        return check

    def at_most(
        self,
        key: str,
        label: str,
        value: float,
        limit: Figure,
        remedy: str = "",
        caution_above: Figure | None = None,
        beyond: Status = "fail",
    ) -> Check:
        """Checks a figure whose ratio to its limit means something; `beyond` is the status past the limit."""
        status: Status = "pass"
        relation, against = "within", limit
        if above(value, limit.value):
            status, relation = beyond, "above"
        elif caution_above and above(value, caution_above.value):
            status, relation, against = "caution", "above", caution_above
        shown, bound = self.show(value, limit.unit), self.show(against.value, limit.unit)
        message = f"{shown} is {relation} the {against.label} of {bound}."
        check = self.check(key, label, status, message, against.source, against.provenance, remedy)
        check.utilisation = value / limit.value if limit.value > 0 else None
        return measured(check, value, limit.value, limit.unit, limit.value - value)

    def uncovered(self, message: str, source: str, remedy: str = "") -> None:
        """The job is a good one, but outside the method. Say what the method does cover."""
        self.check("coverage", "Scope of the method", "unknown", message, source, remedy=remedy)


def measured(check: Check, value: float, limit: float, unit: str, margin: float) -> Check:
    check.value, check.limit, check.unit, check.margin = float(value), float(limit), unit, float(margin)
    return check
