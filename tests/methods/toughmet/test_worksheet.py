"""Appendix C. The brief works no example, so the expected sizes are its lines worked separately, in inches."""

import random

import pytest
from pytest import approx

from bushwright.methods.registry import VENDORS
from bushwright.service.calculation import calculate
from bushwright.sheet.document import Sheet
from tests.support.toughmet import pivot
from tests.support.wild_seats import wild_seat


def ends(sheet, key, unit=1.0):
    return sheet.values[key].min / unit, sheet.values[key].max / unit


def line(sheet, number):
    return next(step for step in sheet.steps if step.label.startswith(f"Line {number}:"))


def test_new_parts_in_inches():
    # L2 0.0016; L3 = 0.0013 × 4^0.35 = 0.0021119; f is 30 µm = 0.0011811; L11 = 0.6 × 0.0037119 = 0.0022271;
    # L12 = 0.002 × 3^0.36 = 0.0029702, less L13 0.0012671, is under the floor, so L14 is 0.002.
    sheet = pivot(units="imperial", shaft=3, housing=4, length=2, mating_parts="new", closure_factor=0.6)
    assert ends(sheet, "housing", 25.4) == approx((4, 4.0012671), abs=2e-7)
    assert ends(sheet, "od", 25.4) == approx((4.0028671, 4.0037119), abs=2e-7)
    assert ends(sheet, "id", 25.4) == approx((3.0022271, 3.0034271), abs=2e-7)
    assert ends(sheet, "shaft", 25.4) == approx((2.9980189, 2.9988189), abs=2e-7)
    assert ends(sheet, "interference", 25.4) == approx((0.0016, 0.0037119), abs=2e-7)
    assert ends(sheet, "clearance", 25.4) == approx((0.0011811, 0.0044482), abs=2e-7)


def test_line_14_above_its_floor():
    # 0.002 × 10^0.36 − 0.5 × 0.0013 × 12^0.35 = 0.0045817 − 0.0015511.
    sheet = pivot(units="imperial", shaft=10, housing=12, length=5, closure_factor=0.5)
    assert line(sheet, 14).value / 25.4 == approx(0.0030306, abs=2e-7)


def test_existing_parts_are_the_default_and_put_the_clearance_in_the_bore():
    # 95 H7 ends at 95.035; L2 0.038; 0.4 L3 0.021; bore 80 + 0.030 + 0.85 × 0.094.
    sheet = pivot(closure_factor=0.85)
    assert ends(sheet, "shaft") == approx((79.97, 80))
    assert ends(sheet, "od") == approx((95.073, 95.094), abs=1e-4)
    assert ends(sheet, "id") == approx((80.1099, 80.1404), abs=1e-4)
    assert sheet.values["id"].provenance == "derived"


@pytest.mark.parametrize("parts", ["new", "existing"])
def test_all_18_lines_are_steps_and_rows(parts):
    sheet = pivot(mating_parts=parts, units="imperial", shaft="80 mm", housing="95 mm", length="60 mm")
    table = sheet.tables[0]
    assert [row[0] for row in table.rows] == [f"L{number}" for number in range(1, 19)]
    assert table.rows[0][-1] == "3.7402 in"
    positions = [sheet.steps.index(line(sheet, number)) for number in range(1, 19)]
    assert positions == sorted(positions)


@pytest.mark.parametrize(
    ("material", "housing_od", "modulus", "poisson"),
    [("steel", 190, 206_000, 0.3), ("steel", 110, 206_000, 0.3), ("aluminium", 190, 70_000, 0.33)],
)
def test_line_10_is_lames_value(material, housing_od, modulus, poisson):
    # Radial displacements under unit pressure (Timoshenko): the bore's, over the two at the joint.
    a, b, c = 40, 47.5, housing_od / 2
    bore = 2 * a * b**2 / (b**2 - a**2) / 143_000
    bush = b * ((b**2 + a**2) / (b**2 - a**2) - 0.3) / 143_000
    housing = b * ((c**2 + b**2) / (c**2 - b**2) + poisson) / modulus
    sheet = pivot(housing_material=material, housing_od=housing_od)
    assert line(sheet, 10).value == approx(bore / (bush + housing))
    assert sheet.values["fitted_clearance"].min == approx(0.030, abs=3e-4)


@pytest.mark.parametrize(
    ("factor", "provenance"), [(0.85, "vendor"), (0.6, "vendor"), (0.7, "vendor"), (0.5, "vendor"), (0.77, "user")]
)
def test_a_typed_factor(factor, provenance):
    sheet = pivot(closure_factor=factor)
    assert line(sheet, 10).provenance == provenance
    assert sheet.values["bore_closure"].max == approx(factor * 0.094, abs=1e-4)


def test_boring_after_fitting_has_no_closure_whatever_is_typed():
    sheet = pivot(bore_after_fitting=True, closure_factor=0.85)
    # L14 is all of L12, 0.0768.
    assert ends(sheet, "fitted_bore") == approx((80.030, 80.0761), abs=1e-4)
    assert sheet.check("seizure").status == "pass"


def test_no_closure_without_boring_binds_and_offers_to_bore():
    sheet = pivot(closure_factor=0)
    assert sheet.check("seizure").status == "fail"
    assert {"bore_after_fitting": "true"} in [offer.changes for offer in sheet.offers]


def test_a_typed_line_14_is_shared_by_bore_and_shaft():
    sheet = pivot(mating_parts="new", machining_tolerance=0.1)
    assert sheet.values["id"].max - sheet.values["id"].min == approx(0.06)
    assert ends(sheet, "shaft") == approx((79.93, 79.97))


def test_new_parts_say_when_the_typed_ones_differ():
    assert pivot(mating_parts="new", shaft="80 h7").check("shaft_size").status == "caution"


@pytest.mark.parametrize(
    "changes",
    [
        {"housing": 80.05},
        {"shaft": "80 c11", "housing": 80, "mating_parts": "new"},
        {"shaft": 1, "housing": 20, "mating_parts": "new", "machining_tolerance": 5},
        {"retention": "bonded"},
    ],
)
def test_outside_the_worksheet_there_are_no_sizes_but_the_duty_is_checked(changes):
    sheet = pivot(**changes)
    assert sheet.check("coverage").status == "unknown"
    assert "od" not in sheet.values
    assert sheet.check("pressure").value > 0


def test_a_bought_bush_gets_its_housing_and_no_machining_plan():
    sheet = pivot(housing="", bush_od=95.084, bush_id=80.13, mating_parts="new")
    assert ends(sheet, "housing") == approx((95, 95.035), abs=0.002)
    assert "stock_od" not in sheet.values


@pytest.mark.parametrize("example", VENDORS["toughmet"].examples, ids=lambda example: example.title)
def test_the_examples_pass(example):
    assert calculate(example.typed).verdict == "pass"


def test_wild_jobs_give_a_sheet_that_can_be_stored():
    rng, sized = random.Random(18), 0
    for _ in range(400):
        job = wild_seat(rng) | {
            "material": rng.choice(("toughmet-2-cx", "toughmet-3-cx", "toughmet-3-at")),
            "mating_parts": rng.choice(("new", "existing")),
            "closure_factor": rng.choice(("", "", 0, 1)),
            "machining_tolerance": rng.choice(("", "", 0.001, 5)),
        }
        sheet = calculate(job)
        assert Sheet.from_json(sheet.to_json()).verdict == sheet.verdict
        if "od" in sheet.values:
            sized += 1
            assert sheet.values["od"].min > sheet.values["id"].max > sheet.values["id"].min > 0, job
        else:
            assert sheet.verdict in ("incomplete", "fail"), job
    assert sized > 200


def test_the_methods_own_figures_are_lines_2_11_and_9():
    # 0.0004 × 95; 0.85 × (95.094 − 95); the f deviation at 80 mm.
    values = pivot(closure_factor=0.85).values
    figures = [values[key].value for key in ("interference", "bore_closure", "clearance")]
    assert figures == approx([0.038, 0.0799, 0.030], abs=1e-4)


def test_a_freezer_is_named_only_for_a_frozen_fit():
    named = [any("freezer at −40 °C" in note.text for note in pivot(fitting=way).notes) for way in ("freeze", "press")]
    assert named == [True, False]
