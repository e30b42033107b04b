"""What a comparison says about each material."""

from collections.abc import Sequence
from typing import NamedTuple

from bushwright.job.fields import SURROUNDINGS
from bushwright.render.charts.pv import Envelope, envelope_of, pv_chart
from bushwright.render.content.rows import figure_text
from bushwright.render.content.sheet import size_rows
from bushwright.sheet.document import Sheet, Verdict
from bushwright.sheet.verdict import governing

_SHARES = {"pressure": "P", "velocity": "V", "pv": "PV"}
_CHART_HEIGHT = 380


class Share(NamedTuple):
    """How much of one limit is used. `fraction` is None where that cannot be told, and `text` says why."""

    label: str
    fraction: float | None
    text: str


class ComparisonRow(NamedTuple):
    material: str
    name: str
    verdict: Verdict
    check: str
    message: str
    shares: list[Share]
    sizes: list[str]
    lubrication: str
    life: str


class KeyedChart(NamedTuple):
    """`key` lists, for each numbered outline, the materials that have it."""

    svg: str
    key: list[list[str]]
    without_limits: list[str]


def comparison_row(sheet: Sheet) -> ComparisonRow:
    check, life = governing(sheet.checks), sheet.values.get("life")
    message = check.message
    if sheet.verdict == "incomplete":
        others = [each.label for each in sheet.checks if each.status == "unknown" and each is not check]
        message += f" Also unknown: {', '.join(others)}." if others else ""
    return ComparisonRow(
        sheet.material,
        sheet.material_name,
        sheet.verdict,
        check.label,
        message,
        [_share(sheet, key, label) for key, label in _SHARES.items()],
        _sizes(sheet),
        SURROUNDINGS["lubrication"].choices[sheet.least_lubrication] if sheet.least_lubrication else "",
        ("at most " if life.min == 0 else "") + figure_text(life, sheet.display) if life else "",
    )


def _share(sheet: Sheet, key: str, label: str) -> Share:
    check = sheet.check(key)
    if check is None or check.utilisation is None:
        return Share(label, None, "unknown" if check and check.status == "unknown" else "no limit")
    return Share(label, check.utilisation, f"{check.utilisation:.0%}" if check.utilisation < 10 else "over 999%")


def _sizes(sheet: Sheet) -> list[str]:
    if sheet.part and sheet.part.part_number:
        return [f"Part {sheet.part.part_number}"]
    unit = sheet.display.unit("mm")
    return [f"{row.label} {row.machined or row.designed} {unit}" for row in size_rows(sheet) if not row.is_reference][
        :3
    ]


def comparison_chart(sheets: Sequence[Sheet]) -> KeyedChart | None:
    names: dict[Envelope | None, list[str]] = {}
    for sheet in sheets:
        names.setdefault(envelope_of(sheet), []).append(sheet.material_name)
    envelopes = [envelope for envelope in names if envelope]
    if not envelopes:
        return None
    duty = next((sheet for sheet in sheets if "pv" in sheet.values), sheets[0])
    return KeyedChart(
        pv_chart(envelopes, duty, _CHART_HEIGHT), [names[each] for each in envelopes], names.get(None, [])
    )
