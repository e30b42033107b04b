"""The machinist's own interference and clearance."""

import pytest
from pytest import approx

from bushwright.job.errors import JobError
from bushwright.service.calculation import calculate

SEAT = {"material": "bronze-660", "shaft": "40 +0/-0.01", "housing": "50 +0.01/-0", "length": 40}
BOUGHT = {"material": "bronze-660", "shaft": "20 +0/-0.005", "length": 25, "bush_od": 26.05, "bush_id": 20.08}


@pytest.mark.parametrize(
    ("text", "least", "most"),
    [
        ("0.05", 0.05, 0.05),
        (0.05, 0.05, 0.05),
        ("2 thou", 0.0508, 0.0508),
        ("5e-2", 0.05, 0.05),
        ('1/64"', 0.396875, 0.396875),
        ("0.02 to 0.05", 0.02, 0.05),
        ("0,02–0,05 mm", 0.02, 0.05),
        ("0.05/0.02", 0.02, 0.05),
        ("1-2 thou", 0.0254, 0.0508),
        ('.001" to .002"', 0.0254, 0.0508),
        ("20 to 50 µm", 0.02, 0.05),
    ],
)
def test_it_is_a_figure_or_a_range(text, least, most):
    read = calculate(SEAT | {"wanted_clearance": text}).inputs["wanted_clearance"]
    assert (read.min, read.max) == approx((least, most))


@pytest.mark.parametrize("text", ["-0.02", "1 to", "1 to 2 to 3", "snug", "1e9"])
def test_bad_text_is_an_error_beside_its_field(text):
    with pytest.raises(JobError, match="wanted_clearance"):
        calculate(SEAT | {"wanted_clearance": text})


@pytest.mark.parametrize("bored", [False, True])
@pytest.mark.parametrize("material", ["bronze-660", "acetal", "vesconite", "thorplas", "toughmet-3-at", "oiles-80"])
def test_any_machined_bush_takes_both_limits(material, bored):
    wanted = {"wanted_interference": "0.1 to 0.15", "wanted_clearance": "0.2 to 0.35", "bore_after_fitting": bored}
    sheet = calculate(SEAT | wanted | {"material": material, "temp_min": 20, "temp_max": 20})
    assert sheet.check("wanted_fit").status == "pass"
    for key, ends in (("service_interference", (0.1, 0.15)), ("fitted_clearance", (0.2, 0.35))):
        assert (sheet.values[key].min, sheet.values[key].max) == approx(ends, abs=1e-4)


def test_one_figure_is_the_least_and_the_other_size_keeps_its_rule():
    plain, tight = calculate(SEAT).values, calculate(SEAT | {"wanted_interference": 0.06}).values
    assert (tight["od"].min, tight["od"].max) == approx((50.07, 50.086))
    assert tight["service_clearance"].min == approx(plain["service_clearance"].min, abs=1e-4)


@pytest.mark.parametrize(("housing", "status"), [("50.00; 50.027", "pass"), ("50.00; 50.031", "caution")])
def test_a_housing_may_vary_too_much_for_a_range(housing, status):
    sheet = calculate(SEAT | {"housing": housing, "wanted_interference": "0.02 to 0.05"})
    assert sheet.check("wanted_fit").status == status
    assert sheet.values["interference"].min == approx(0.02)


def test_a_range_too_close_for_a_press_fit_is_met_by_boring_afterwards():
    job = SEAT | {"wanted_clearance": "0.04 to 0.06"}
    sheet = calculate(job)
    assert sheet.check("wanted_fit").status == "caution"
    assert calculate(job | sheet.offers[0].changes).check("wanted_fit").status == "pass"


def test_a_bought_bush_is_told_the_housing_that_gives_the_clearance():
    sheet = calculate(BOUGHT | {"wanted_clearance": 0.03})
    assert sheet.fit_verdict == "pass"
    assert sheet.values["fitted_clearance"].min == approx(0.03, abs=0.001)
    # A bronze bush in steel closes by 70 to 100% of its interference.
    assert 0.7 <= 0.05 / (26.05 - sheet.values["housing"].min) <= 1


@pytest.mark.parametrize(("material", "tool"), [("bronze-660", "reamer"), ("sintered-bronze", "ball or mandrel")])
def test_where_no_housing_can_it_is_told_the_tool(material, tool):
    sheet = calculate(BOUGHT | {"material": material, "wanted_clearance": 0.1})
    assert sheet.check("wanted_fit").status == "caution"
    assert "No housing can safely" in sheet.check("wanted_fit").remedy
    assert tool in sheet.values["sizing_tool"].label
    assert sheet.values["sizing_tool"].value == approx(20.1)


def test_a_catalogue_bush_is_judged_as_it_is():
    job = {"material": "ggb-ep", "shaft": 20, "housing": 23, "length": 15}
    assert calculate(job | {"wanted_clearance": 0.05}).check("wanted_fit").status == "pass"
    assert calculate(job | {"wanted_clearance": 0.1}).check("wanted_fit").status == "caution"
    assert calculate(job | {"wanted_interference": 0.1}).check("wanted_fit").status == "unknown"


@pytest.mark.parametrize(("wanted", "status"), [("0.099 to 0.102", "pass"), ("0.099 to 0.101", "caution")])
def test_a_range_must_leave_the_bore_two_micrometres(wanted, status):
    job = SEAT | {"shaft": "40 +0/-0.001", "wanted_clearance": wanted, "bore_after_fitting": True}
    check = calculate(job).check("wanted_fit")
    assert (check.status, "shaft alone" in check.remedy) == (status, status == "caution")


@pytest.mark.parametrize(("wanted", "status"), [(0.0145, "caution"), (0.0155, "pass")])
def test_under_a_quarter_of_the_running_clearance_is_doubted(wanted, status):
    # In rotation, the rule is 0.15% of 40 mm.
    job = SEAT | {"wanted_clearance": wanted, "bore_after_fitting": True}
    assert calculate(job | {"rpm": 100}).check("seizure").status == status
    assert calculate(job | {"motion": "static"}).check("seizure").status == "pass"


@pytest.mark.parametrize(("wanted", "status"), [(2.29, "pass"), (2.31, "caution")])
def test_the_play_of_a_worn_out_bearing_is_doubted(wanted, status):
    assert calculate(SEAT | {"wanted_clearance": wanted}).check("wanted_fit").status == status
