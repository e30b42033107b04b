"""Ordinary jobs on which a sheet must raise no false alarm, and must not contradict itself."""

import pytest
from pytest import approx

from bushwright.render.content import report
from bushwright.service.calculation import calculate

BRONZE = {"material": "bronze-660", "shaft": "19.98; 20", "housing": "26 H7", "length": 20}
# A stock inch bush is 0.002 to 0.003 over on the OD.
STOCK = {
    "material": "bronze-660",
    "units": "imperial",
    "shaft": "0.4990; 0.4995",
    "housing": "0.6250; 0.6252",
    "length": 0.75,
    "bush_od": "0.627; 0.628",
    "bush_id": "0.502; 0.503",
}


def notes(sheet):
    return " ".join(note.text for note in sheet.notes)


@pytest.mark.parametrize(("wanted", "most"), [("0.04", 20.04 + 0.021), ("0.04 to 0.07", 19.98 + 0.07)])
def test_a_bought_bush_is_reamed_to_the_wanted_clearance(wanted, most):
    job = {"bush_od": 26.05, "bush_id": 19.8, "bore_after_fitting": True, "wanted_clearance": wanted}
    sheet = calculate(BRONZE | job)
    assert (sheet.values["fitted_bore"].min, sheet.values["fitted_bore"].max) == approx((20.04, most))
    assert sheet.fit_verdict == "pass"


def test_reaming_frees_a_stock_bush_that_only_may_bind():
    pressed, reamed = calculate(STOCK), calculate(STOCK | {"bore_after_fitting": True, "wanted_clearance": 0.0005})
    assert pressed.check("seizure").status == "fail"
    assert "Ream" in pressed.check("seizure").remedy
    assert pressed.check("assembly") is None
    assert reamed.fit_verdict == "pass"
    assert reamed.values["fitted_bore"].min == approx(0.5 * 25.4)
    assert reamed.values["fitted_bore"].max == approx(pressed.values["fitted_bore"].max)


@pytest.mark.parametrize(("od", "verdict"), [("0.627; 0.628", "pass"), ("0.6295", "caution")])
def test_stock_bronze_is_too_tight_only_past_its_strain(od, verdict):
    assert calculate(STOCK | {"shaft": "0.497; 0.498", "bush_od": od, "bush_id": 0.5035}).fit_verdict == verdict


@pytest.mark.parametrize(("bore", "is_slack"), [(100.55, False), (100.65, True)])
def test_bronze_may_have_half_a_percent_of_clearance(bore, is_slack):
    # It closes by about 0.08 mm.
    job = {"shaft": "100 h6", "housing": "120 H7", "length": 100, "bush_od": 120.1, "bush_id": bore}
    assert (calculate(BRONZE | job).check("excess_clearance") is not None) == is_slack


def test_a_pinned_bush_may_be_pressed_as_well():
    sheet = calculate(BRONZE | {"material": "acetal", "retention": "mechanical", "bush_od": 26.2, "bush_id": 20.4})
    assert sheet.fit_verdict == "pass"
    assert "slides in" not in notes(sheet)


@pytest.mark.parametrize("material", ["bronze-660", "acetal", "vesconite"])
@pytest.mark.parametrize("retention", ["bonded", "mechanical"])
def test_a_held_bush_needs_a_press_only_if_it_is_tight(material, retention):
    job = BRONZE | {"material": material, "retention": retention}
    tight = calculate(job | {"wanted_interference": 0.03})
    assert tight.values["press_force"].value > 0
    assert "slides in" not in notes(tight)
    assert "press_force" not in calculate(job).values


def test_a_wanted_clearance_that_swell_takes_up_has_a_remedy_that_works():
    job = BRONZE | {"material": "nylon-6", "lubrication": "water_bath", "wanted_clearance": 0.05, "retention": "bonded"}
    sheet = calculate(job)
    lost = 0.05 - sheet.values["service_clearance"].min
    assert f"take {lost:.3f} mm" in sheet.check("seizure").remedy
    assert {"sizing": "adjusted"} not in [offer.changes for offer in sheet.offers]
    assert calculate(job | {"wanted_clearance": round(2.05 * lost, 3)}).check("seizure").status == "pass"


def test_adjusting_promises_nothing_that_a_wanted_fit_replaces():
    job = BRONZE | {"material": "vesconite", "housing": "26.0; 26.2"}
    sheet = calculate(job | {"sizing": "adjusted", "wanted_clearance": 0.02})
    assert "at every corner" not in notes(sheet)
    assert "comes before adjusted sizes" in notes(sheet)
    assert sheet.values["od_vendor"].value == approx(calculate(job).values["od"].value)


def test_only_what_is_of_the_methods_sizes_is_labelled_so():
    vesconite = calculate(BRONZE | {"material": "vesconite", "wanted_interference": 0.2})
    labelled = {table.title[:10]: "own sizes" in table.title for table in report.working_of(vesconite).tables}
    assert labelled == {"Sizes by s": True, "Least room": False}
    bronze = calculate(BRONZE | {"wanted_interference": 0.04})
    assert not any("own sizes" in section.title for section in report.other_figures(bronze))


def test_solid_bronze_may_be_shrunk_into_a_housing_hotter_than_it_runs():
    assert calculate(BRONZE | {"housing_temp": 240}).check("freeze_fit").status == "pass"


def test_a_bush_that_is_made_to_order_lists_no_bar():
    assert "stock_od" not in calculate(BRONZE | {"material": "graphite-bronze"}).values


@pytest.mark.parametrize(("largest", "status"), [(32.41, "pass"), (32.43, "caution")])
def test_a_pinned_bush_must_not_rattle_in_an_oval_hole(largest, status):
    job = {"material": "acetal", "shaft": 25, "housing": f"32; {largest}", "length": 30}
    assert calculate(job | {"retention": "mechanical"}).check("housing_spread").status == status
    assert calculate(job | {"retention": "bonded"}).check("housing_spread") is None


@pytest.mark.parametrize(
    ("material", "hole", "true"), [("acetal", "32; 33", "33.1 mm H7"), ("bronze-660", "32.08; 32.3", "32.4 mm H7")]
)
def test_a_caution_that_an_oval_hole_causes_offers_to_bore_it_true(material, hole, true):
    job = {"material": material, "shaft": 25, "housing": hole, "length": 30}
    sheet = calculate(job)
    assert (sheet.fit_verdict, [offer.changes for offer in sheet.offers]) == ("caution", [{"housing": true}])
    assert calculate(job | {"housing": true}).fit_verdict == "pass"


def test_an_inch_jobs_new_bore_is_typed_in_inches():
    sheet = calculate({"material": "acetal", "units": "imperial", "shaft": 1, "housing": "1.25; 1.29", "length": 1})
    assert [offer.changes for offer in sheet.offers] == [{"housing": f"{32.9 / 25.4:.5f} in H7"}]
