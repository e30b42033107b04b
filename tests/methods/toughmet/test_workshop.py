"""Machining and fitting, against the brief's formulas and its Appendices A and B."""

import math

import pytest
from pytest import approx

from tests.support.toughmet import pivot

SHORT_TON = 2000 * 4.4482216


def test_press_force():
    # A 4 in housing has at most 0.0037119 in, or 0.092797%; the wall is 0.5 in.
    values = pivot(units="imperial", shaft=3, housing=4, length=2, mating_parts="new").values
    assert values["press_force"].value == approx(65 * 0.092797 * 0.5 * 2 * SHORT_TON, rel=1e-4)
    assert values["press_size"].value == approx(2 * values["press_force"].value)


def test_the_derived_modulus_brings_lame_to_the_briefs_force_on_a_thin_wall():
    values = pivot(shaft=198, housing=200, housing_od=2000, mating_parts="new").values
    assert values["press_force_lame"].value == approx(values["press_force"].value, rel=0.06)


def test_shrinks():
    values = pivot().values
    assert values["od_dry_ice"].max == approx(95.094 * 0.9991, abs=1e-4)
    assert values["od_liquid_nitrogen"].max == approx(95.094 * 0.997, abs=1e-4)
    assert values["room_liquid_nitrogen"].value == approx(95 - 95.094 * 0.997, abs=1e-4)


@pytest.mark.parametrize(
    ("shaft", "housing", "status", "remedy"),
    [(260, 300, "pass", ""), (80, 95, "caution", "Use liquid nitrogen"), (4, 7, "caution", "Have a press ready")],
)
def test_freezing_means_dry_ice(shaft, housing, status, remedy):
    sheet = pivot(shaft=shaft, housing=housing, fitting="freeze")
    check = sheet.check("freeze_fit")
    assert (check.status, check.value) == (status, approx(housing - sheet.values["od"].max * 0.9991))
    assert "dry ice" in check.message and check.remedy.startswith(remedy)


def advises(words, sheet):
    return any(words in note.text for note in sheet.notes if note.topic == "machining")


@pytest.mark.parametrize(("length", "ground"), [(61, False), (63, True)])
def test_a_band_too_tight_to_turn_is_advice_and_no_caution(length, ground):
    # The OD's band is 0.02096, which a 7.5 wall holds to a length of 61.9.
    sheet = pivot(length=length)
    assert sheet.values["achievable_tolerance"].value == approx(length / 7.5 * 0.00254)
    assert (
        advises("grind it", sheet) == ("grind or hone the OD" in sheet.check("achievable_tolerance").message) == ground
    )
    assert sheet.verdict == "pass"


@pytest.mark.parametrize(("shaft", "ground"), [(80, False), (80.1, True)])
def test_the_limit_on_turning_is_for_a_wall_under_a_tenth_of_the_od(shaft, ground):
    assert advises("grind it", pivot(shaft=shaft, housing=100, length=200)) == ground


def test_a_tight_bore_points_to_line_14():
    assert advises("line 14", pivot(machining_tolerance=0.02)) and not advises("line 14", pivot())


@pytest.mark.parametrize(
    ("grade", "flange", "allowance"),
    [("2-cx", 229, 3.2), ("2-cx", 229.01, 5.7), ("3-cx", 229, 3.2), ("3-at", 178, 1.5), ("3-at", 178.01, 3.2)],
)
def test_stock_allowance_at_its_edges(grade, flange, allowance):
    sheet = pivot(material=f"toughmet-{grade}", shape="flanged", flange_diameter=flange, flange_thickness=5)
    assert sheet.values["stock_od"].value == approx(flange + allowance)


@pytest.mark.parametrize(
    ("grade", "tool", "speeds", "feeds"),
    [
        ("2-cx", "carbide", (300, 3000), (6, 20)),
        ("2-cx", "hss", (200, 500), (6, 10)),
        ("3-cx", "carbide", (400, 800), (5, 12)),
        ("3-cx", "hss", (50, 50), (1, 2)),
        ("3-at", "carbide", (400, 800), (5, 12)),
        ("3-at", "hss", (50, 50), (1, 2)),
    ],
)
def test_turning_agrees_with_the_inch_columns(grade, tool, speeds, feeds):
    values = pivot(material=f"toughmet-{grade}").values
    for key, diameter in (("od", 95.08), ("bore", 80.12)):
        rpm = values[f"rpm_{key}_{tool}"]
        assert [rpm.min, rpm.max] == approx([sfm * 304.8 / (math.pi * diameter) for sfm in speeds], rel=0.02)
    feed = values[f"roughing_feed_{tool}"]
    assert [feed.min, feed.max] == approx([mils * 0.0254 for mils in feeds], rel=0.03)


def test_grooves_are_cut_only_when_asked_and_cross_the_motion():
    assert pivot().part.grooves is None
    assert pivot(groove_count=3).part.grooves.pattern == "straight"
    assert pivot(groove_count=1, motion="linear", stroke=50).part.grooves.pattern == "circular"
    assert pivot(grooves="spiral").check("groove_wall").status == "pass"
    assert pivot(groove_depth=8).check("groove_wall").status == "fail"


def test_the_chamfer_is_ours_until_it_is_typed():
    assert pivot().part.od_chamfer.provenance == "derived"
    assert pivot(chamfer=2.5).part.od_chamfer.length == 2.5


@pytest.mark.parametrize(
    ("changes", "phrases"),
    [
        ({}, ("mill at 90 – 150 m/min", "Tap at 3 m/min, saw at 25 m/min", "1700 – 2000 m/min")),
        ({"material": "toughmet-2-cx", "units": "imperial"}, ("mill at 300 – 3000 ft/min", "Tap at 15 ft/min")),
        ({"units": "imperial"}, ("Ra 16 µin (64 µin", "Ra 32 µin eases pressing")),
    ],
)
def test_advice_has_the_briefs_round_figures(changes, phrases):
    notes = " ".join(note.text for note in pivot(shaft="3 in", housing="4 in", length="2 in", **changes).notes)
    assert [phrase for phrase in phrases if phrase not in notes] == []


def test_a_warm_shop_allows_for_the_briefs_expansion():
    values = pivot(shop_temp="88 °F").values
    assert values["od_machined"].value / values["od"].value - 1 == approx(20 * 9.6e-6)
