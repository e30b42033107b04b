import math

import pytest

from bushwright.render.content.comparison import working_row
from bushwright.service.calculation import calculate

# The makers' worked examples.
SKF = {"material": "skf-ptfe", "shaft": 20, "housing": 23, "length": 25, "load": 800, "rpm": 10, "temp_max": 30}
SCHAEFFLER = {"material": "schaeffler-e40", "shape": "flanged", "shaft": 30, "housing": 34, "length": 26}
SCHAEFFLER |= {"load": 14000, "axial_load": 3000, "rpm": 25, "temp_max": 35}
# C is 28 kN at K = 70.
E50 = SKF | {"material": "schaeffler-e50", "length": 20}


def value(key, job, **typed):
    return calculate(job | typed).values[key].value


def status(key, job, **typed):
    check = calculate(job | typed).check(key)
    return check and check.status


def test_skfs_worked_example():
    assert value("pressure", SKF) == pytest.approx(1.64, abs=0.005)
    assert value("life", SKF, load_direction="rotating", shaft_roughness=0.4) == pytest.approx(22_500, abs=50)
    assert value("life", SKF) == pytest.approx(1.3 * 0.6 * 480 / 0.025)


def test_schaefflers_worked_example():
    sheet = calculate(SCHAEFFLER | {"required_life": 500})
    assert (sheet.part_number, sheet.verdict) == ("EGF30260-E40", "pass")
    figures = [sheet.values[key].value for key in ("pressure", "pv", "flange_pv", "life")]
    assert figures == pytest.approx([21.21, 0.833, 0.656, 560], rel=0.003)


def test_the_flange_can_wear_out_first():
    assert value("life", SCHAEFFLER, load=1000) == pytest.approx(1000 / 0.656 * 0.98 * 0.97 * 0.5, rel=0.001)
    assert status("life", SCHAEFFLER, load=0, required_life=1000) == "fail"


@pytest.mark.parametrize(
    ("job", "harsher", "needs"),
    [
        (SKF, {"load": 810}, "load_factor"),
        (SKF, {"rpm": 10.1}, "speed_factor"),
        (SKF, {"temp_max": 31}, "temperature_factor"),
        (SKF, {"shaft_roughness": 0.41}, "roughness_factor"),
        (SCHAEFFLER, {"load": 14100, "rpm": 20}, "load_factor"),
        (SCHAEFFLER, {"axial_load": 4000}, "pv_factor"),
        (SCHAEFFLER, {"temp_max": 36}, "temperature_factor"),
        (E50, {"motion": "linear", "stroke": 10, "cycles_per_minute": 5}, "stroke_factor"),
    ],
)
def test_a_harsher_job_can_fail_a_life_but_not_pass_one_until_its_factor_is_typed(job, harsher, needs):
    assert status("life", job, required_life=1) == "pass"
    sheet = calculate(job | harsher | {"required_life": 1})
    assert (sheet.check("life").status, tuple(sheet.check("life").needs)) == ("unknown", (needs,))
    assert "at most" in sheet.values["life"].label
    most = sheet.values["life"].value
    assert [status("life", job | harsher, required_life=most * by) for by in (0.99, 1.01)] == ["unknown", "fail"]
    assert status("life", job | harsher | {needs: 0.5}, required_life=1) == "pass"


def test_the_pom_equations():
    ones = dict.fromkeys(("load_factor", "speed_factor", "temperature_factor", "roughness_factor"), 1)
    for rpm, exponent in ((60, 1), (200, 3)):
        sheet = calculate(SKF | ones | {"material": "skf-pom", "load": 5000, "rpm": rpm})
        assert sheet.values["life"].value == pytest.approx(1900 / sheet.values["pv"].value ** exponent)
    assert value("life", E50, load=8000) == pytest.approx(2500 / (20 * math.pi * 20 * 10 / 60000) * 0.96 * 0.97)
    assert value("life", E50) == pytest.approx(2500 / 0.1 * 0.96 * 0.97)


def test_e40_lasts_twice_as_long_on_stainless():
    assert value("life", SCHAEFFLER, shaft_material="stainless") == pytest.approx(2 * 559, abs=1)


@pytest.mark.parametrize("key", ["skf-ptfe", "skf-pom", "schaeffler-e40", "schaeffler-e50"])
def test_more_load_never_lengthens_the_life(key):
    lives = [value("life", SKF, material=key, load=50 * 1.5**step, rpm=25) for step in range(16)]
    assert lives == sorted(lives, reverse=True)


@pytest.mark.parametrize(
    "typed",
    [{"lubrication": "water_bath"}, {"lubrication": "initial_grease"}, {"shaft_material": "brass"}, {"rpm": 3000}],
)
def test_a_job_outside_the_equation_never_passes_a_life(typed):
    assert status("life", SKF | typed, required_life=1) == "unknown"


@pytest.mark.parametrize(
    ("key", "job", "field", "within", "beyond", "outcome"),
    [
        ("pressure", SKF, "load", 39_000, 39_100, "fail"),
        ("pressure", E50 | {"motion": "static"}, "load", 56_000, 56_100, "fail"),
        ("velocity", SKF, "rpm", 1909, 1911, "fail"),
        ("pv", SKF, "rpm", 1047, 1049, "fail"),
        ("temperature", SKF, "temp_max", 250, 251, "fail"),
        ("temperature", E50, "temp_min", -40, -41, "fail"),
        ("flange_pressure", SCHAEFFLER, "axial_load", 35_200, 35_300, "fail"),
        ("thrust", SCHAEFFLER, "axial_load", 8200, 8300, "fail"),
        ("shaft_roughness", E50, "shaft_roughness", 0.8, 0.9, "caution"),
        ("stroke", SCHAEFFLER | {"motion": "linear"}, "stroke", 65, 66, "caution"),
    ],
)
def test_limits_on_both_sides(key, job, field, within, beyond, outcome):
    assert [status(key, job | {field: each}) for each in (within, beyond)] == ["pass", outcome]


def test_lubrication_and_chemicals():
    assert calculate(E50).inputs["lubrication"].value == "initial_grease"
    assert [status("lubrication", E50, lubrication=each) for each in ("dry", "oil", "water_bath")] == [
        "fail",
        None,
        "caution",
    ]
    assert status("lubrication", E50, lubrication="dry", motion="static") is None
    media = ("water", "sea water", "oil", "grease", "diesel", "acetone")
    assert [status("chemical", SKF, medium=each) for each in media] == ["caution"] * 2 + ["pass"] * 3 + ["unknown"]


def test_skfs_pv_limit_says_that_it_is_borrowed():
    assert calculate(SKF).check("pv").source.startswith("Borrowed from Schaeffler")


def test_the_comparison_shows_a_bound_as_one():
    sure, bound = (working_row(calculate(SCHAEFFLER | {"temp_max": each})).life for each in (35, 60))
    assert (float(sure.split()[0]), bound) == (pytest.approx(560, abs=2), f"at most {sure}")
