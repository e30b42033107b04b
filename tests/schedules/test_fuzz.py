"""Whatever is in a file, it gives results or a ScheduleError, and its results file reads back alike."""

import random
from contextlib import suppress

import pytest

from bushwright.spreadsheets.errors import ScheduleError
from bushwright.spreadsheets.headings import understand
from bushwright.spreadsheets.vocabulary import TARGETS
from tests.support.schedules import Ran, as_csv, as_ods, as_xls, as_xlsx, pump_rows

WORDS = [
    *TARGETS, *TARGETS, "Shaft", "Housing", "max", "min", "Ø", "(mm)", "[in]", "kN", "°F", "%", "(", ")", "[", "]",
    '"', "H7", "Unit", "ID", "Total", "Verdict", "Verdict reason", "Result: ", "[not read]", "[read as load: t]",
    "tons", "/", "\n", "温度",
]  # fmt: skip
CELLS = [
    "", "", "50", "62 H7", "1,250", "1.250", "2,5", "2.5", "-10", "1/2", '1-1/2"', "50;50.1", "2-Jan", "#REF!", "=A1",
    "'=A1", "-", "n/a", "Total", "kN", "in", "rotation", "vesconite", "1e999", "nan", "\x07", "a\nb", '"', "'", "９",
    "9" * 400, "10%", 0.0, -1.0, 1.234, 50.0, 1e300, 1e-300,
]  # fmt: skip


def heading(dice):
    return dice.choice(["", " ", "_"]).join(dice.choices(WORDS, k=dice.choice([0, 1, 1, 2, 3, 6])))


def mangled_table(dice):
    rows = [row.copy() for row in pump_rows()[:5]]
    for _ in range(dice.randrange(4)):
        place = dice.randrange(len(rows[0]) + 1)
        for row in rows:
            row.insert(place, heading(dice) if row is rows[0] else dice.choice(CELLS))
    for _ in range(dice.randrange(5)):
        row = dice.choice(rows)
        row[dice.randrange(len(row))] = heading(dice) if row is rows[0] else dice.choice(CELLS)
    for _ in range(dice.randrange(3)):
        rows.insert(dice.randrange(len(rows)), dice.choices([*CELLS, *WORDS], k=dice.randrange(16)))
    return rows


def test_headings():
    dice = random.Random(1)
    targets = {understand(heading(dice)).meaning.target for _ in range(3000)}
    assert {"", "shaft", "load"} <= targets <= {"", *TARGETS}


@pytest.mark.parametrize("seed", range(4))
def test_tables(seed, caplog):
    dice, read = random.Random(seed), 0
    for _ in range(40):
        rows = mangled_table(dice)
        content = as_xlsx(rows) if dice.random() < 0.3 else as_csv(rows, dice.choice(",;\t"))
        try:
            ran = Ran(content, material="vesconite")
        except ScheduleError:
            continue
        read += 1
        assert all(result.reply() and result.outcome.reason for result in ran.results)
        again = Ran(ran.export(dice.choice(["csv", "xlsx"])))
        assert [each.figures for each in again.outcomes if each.figures] == [
            each.figures for each in ran.outcomes if each.figures
        ], rows
    assert read > 30
    assert not caplog.records


@pytest.mark.parametrize("save", [as_csv, as_xlsx, as_xls, as_ods])
def test_damaged_bytes(save, caplog):
    dice, sound = random.Random(2), save(pump_rows()[:3])
    for _ in range(100):
        content = bytearray(sound)
        for _ in range(dice.randint(1, 4)):
            content[dice.randrange(len(content))] = dice.randrange(256)
        with suppress(ScheduleError):
            assert Ran(bytes(content)).outcomes
    assert not caplog.records
