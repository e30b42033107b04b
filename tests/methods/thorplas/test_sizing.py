"""Expected sizes are worked from §4 and Figures 9 and 12."""

import pytest
from pytest import approx

from tests.support.thorplas import WASHER, notes, sheet_for, status, value


def sized(od, length):
    """A dry, unloaded bush at 21 °C with just this OD and length."""
    bore = (od - 0.05) / 1.002
    sheet = sheet_for(shaft=round(od * 0.8), housing=f"{bore:.9f}; {bore:.9f}", length=length, load=0, temp_max=21)
    assert sheet.values["od"].value == approx(od)
    return sheet


@pytest.mark.parametrize(
    ("pressure", "share"),
    [
        (0, 0.002),
        (2, 0.002),
        (2.001, 0.0034),
        (10, 0.0034),
        (10.001, 0.0045),
        (30, 0.0045),
        (44, 0.0045),
        (None, 0.0045),
    ],
)
def test_interference_bands(pressure, share):
    sheet = sheet_for(load=pressure and pressure * 100 * 100)
    assert sheet.values["interference"].value == approx(share * 120 + 0.05)
    assert sheet.values["od"].value == approx(120.035 + share * 120 + 0.05)
    assert ("table ends" in notes(sheet)) == (pressure == 44)


@pytest.mark.parametrize(
    ("motion", "clearance"), [("oscillation", 0.10), ("rotation", 0.15), ("linear", 0.15), ("static", 0.15), ("", 0.15)]
)
def test_running_clearance(motion, clearance):
    assert value("running_clearance", motion=motion) == approx(clearance)


@pytest.mark.parametrize(
    ("hottest", "diametral", "axial"), [(10, 0.03, 0), (40, 0.03, 0.0874), (71, 0.046, 0.23), (101, 0.0736, 0.368)]
)
def test_thermal_allowances(hottest, diametral, axial):
    values = sheet_for(temp_max=hottest).values
    assert values["thermal_allowance"].value == approx(diametral)
    assert values["length"].value == approx(100 - axial)
    assert values["id"].value == approx(100 + 1.1 * 0.29 + 0.15 + diametral)


@pytest.mark.parametrize(
    ("changes", "swells"),
    [
        ({}, False),
        *(({"medium": each}, True) for each in ("sea water", "lubricating oil", "olive oil", "diesel", "grease")),
        *(({"medium": each}, False) for each in ("air", "acetone")),
        *(
            ({"lubrication": each}, True)
            for each in ("initial_grease", "regular_grease", "oil", "water_bath", "water_flow")
        ),
    ],
)
def test_water_oil_and_grease_are_absorbed(changes, swells):
    sheet = sheet_for(**changes)
    assert sheet.values["absorption_allowance"].value == approx(0.03 * swells)
    assert sheet.values["axial_absorption_allowance"].value == approx(0.15 * swells)
    assert ("may swell" in notes(sheet)) == swells
    assert "may swell" not in notes(sheet_for(temp_max=35, **changes))


@pytest.mark.parametrize(
    ("od", "length", "tolerance", "past_the_table"),
    [
        (150, 100, 0.03, False),
        (150, 100.01, 0.05, False),
        (150, 900, 0.05, False),
        (150.01, 100, 0.05, False),
        (150.01, 150.01, 0.07, False),
        (250, 150, 0.05, False),
        (200, 250, 0.07, False),
        (200, 250.01, 0.07, True),
        (250.01, 100, 0.07, False),
        (400, 400, 0.07, False),
        (400, 400.01, 0.07, True),
    ],
)
def test_od_and_wall_tolerances(od, length, tolerance, past_the_table):
    sheet = sized(od, length)
    outside, wall = sheet.values["od"], sheet.values["wall"]
    assert (outside.min, outside.max) == approx((od - tolerance, od + tolerance))
    assert (wall.min, wall.max) == approx((wall.value - tolerance, wall.value))
    assert ("last row" in notes(sheet)) == past_the_table


@pytest.mark.parametrize(
    ("length", "minus"), [(1, 0.25), (150, 0.25), (150.01, 0.5), (250, 0.5), (250.01, 1), (10_000, 1)]
)
def test_length_tolerances(length, minus):
    limits = sized(120, length).values["length"]
    assert (limits.min, limits.max) == approx((length - minus, length))


def test_a_warm_shop_machines_larger():
    assert value("od_machined", shop_temp=31) == approx(120.325 * (1 + 46e-6 * 10))


@pytest.mark.parametrize(
    "changes", [{"retention": "bonded"}, {"retention": "mechanical"}, {"bore_after_fitting": True}, {"temp_max": 90}]
)
def test_every_bush_keeps_its_interference(changes):
    assert value("od", **changes) == approx(120.325)


@pytest.mark.parametrize(("changes", "key"), [({"housing": 100.2}, "wall"), ({"length": 0.2}, "bush_length")])
def test_a_bush_that_tolerances_would_consume_is_not_sized(changes, key):
    sheet = sheet_for(**changes)
    assert sheet.check(key).status == "fail"
    assert "od" not in sheet.values


@pytest.mark.parametrize("application", ["rudder", "stern_tube"])
def test_marine_jobs_get_their_duty_but_no_sizes(application):
    sheet = sheet_for(application=application)
    assert (sheet.check("coverage").status, sheet.check("pressure").status) == ("unknown", "pass")
    assert "od" not in sheet.values


def test_a_washer_keeps_its_sizes_and_gains_tolerances():
    sheet = sheet_for(**WASHER, load="", axial_load=5000)
    limits = {key: (sheet.values[key].min, sheet.values[key].max) for key in ("od", "id", "thickness")}
    assert limits == {"od": (99, 100), "id": (60, 61), "thickness": (5.5, 6.5)}
    assert sheet.values["pressure"].value == approx(5000 / 5026.548)
    assert sheet.values["stock_length"].value == approx(6.5 + 25 + 5)
    assert sheet.verdict == "pass"


def test_a_washer_needs_no_thickness():
    sheet = sheet_for(**WASHER | {"thickness": ""})
    assert "thickness" not in sheet.values
    assert "±0.50 mm" in notes(sheet, "attention")


@pytest.mark.parametrize("changes", [{"thickness": 0.5}, {"washer_od": 62}])
def test_a_washer_that_tolerances_would_consume_is_not_covered(changes):
    assert status("coverage", **WASHER | changes) == "unknown"


@pytest.mark.parametrize(
    "changes", [{"lubrication": "oil"}, {"lubrication": "initial_grease"}, {"medium": "gear oil"}, {"medium": "grease"}]
)
def test_the_fit_check_swells_it_in_oil_and_grease_as_in_water(changes):
    def least(**job):
        return sheet_for(**job).values["service_clearance"].min

    assert least(**changes) == approx(least(lubrication="water_bath"))


@pytest.mark.parametrize(
    ("application", "words"), [("pump", "grooves"), ("gate", "Oscillation"), ("general", "motion")]
)
def test_the_working_says_which_rules_serve_the_application(application, words):
    (step,) = (step for step in sheet_for(application=application).steps if step.label == "Application")
    assert words in step.reason
