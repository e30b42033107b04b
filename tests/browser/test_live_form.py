import re
from urllib.parse import urlencode

import pytest
from playwright.sync_api import expect

JOB = {"shaft": "40", "housing": "50", "length": "50", "temp_max": "40"}
FORM = "**/calculators/vesconite"


@pytest.fixture
def od(page):
    page.goto(f"/calculators/vesconite?{urlencode(JOB)}")
    return page.locator('.sizes [data-key="od"] b')


def test_focus_and_the_caret_stay_put_and_the_verdict_is_announced(page, od):
    page.locator("#housing").press("Home")
    page.keyboard.type("1")
    expect(od).to_have_text("150.350")
    assert page.evaluate("[document.activeElement.id, document.activeElement.selectionStart]") == ["housing", 1]
    expect(page.locator('#announce[aria-live="polite"]')).to_contain_text(page.locator(".verdict strong").inner_text())


def test_an_error_stands_beside_its_field_and_removes_the_result(page, od):
    page.locator("#housing").fill("30")
    expect(page.locator("#housing-said")).to_contain_text("must be larger than the shaft")
    expect(page.locator("#housing")).to_have_attribute("aria-invalid", "true")
    expect(od).to_have_count(0)
    page.locator("#housing").fill("50")
    expect(od).to_have_text("50.150")
    expect(page.locator("#housing")).to_have_attribute("aria-invalid", "false")


def test_one_click_settles_two_readings(page, od):
    page.locator("#load").fill("2 tons")
    page.get_by_role("link", name="Short tons (2000 lb)").click()
    expect(page.locator("#load")).to_have_value("2 short tons")
    expect(page.locator("#load-said")).to_have_text("17\u202f793 N")


def test_switching_units_there_and_back_never_changes_the_job(page, od):
    page.get_by_label("Units").select_option("imperial")
    expect(od).to_have_text("1.9744")
    expect(page.locator("#temp_max")).to_have_value("40 °C")
    page.locator("#length").fill("2")
    expect(page.locator("#length-said")).to_have_text("2.0000 in")
    page.get_by_label("Units").select_option("metric")
    expect(od).to_have_text("50.150")
    expect(page.locator("#length-said")).to_have_text("50.800 mm")
    page.reload()
    expect(page.locator("#length")).to_have_value("2 in")


def test_a_field_that_does_not_apply_is_hidden(page, od):
    expect(page.locator("#swing")).to_be_hidden()
    page.get_by_label("Motion").select_option("oscillation")
    expect(page.locator("#swing")).to_be_visible()
    expect(page.locator("#rpm")).to_be_hidden()


def test_a_slow_older_reply_never_replaces_a_newer_one(page, od):
    held = []
    page.route(FORM, lambda route: held.append(route) if "housing=60" in route.request.post_data else route.continue_())
    with page.expect_request(FORM):
        page.locator("#housing").fill("60")
    with page.expect_event("requestfailed") as dropped:
        page.locator("#housing").fill("70")
    expect(od).to_have_text("70.190")
    assert "housing=60" in dropped.value.post_data
    expect(page).to_have_url(re.compile("housing=70"))


@pytest.mark.parametrize(
    "fault", [lambda route: route.abort(), lambda route: route.fulfill(status=502, body="Bad gateway")]
)
def test_a_lost_connection_is_shown_and_recovered_from(page, od, fault):
    page.route(FORM, fault)
    page.locator("#housing").fill("60")
    expect(page.get_by_text("No answer from the server")).to_be_visible()
    page.unroute(FORM)
    page.get_by_role("button", name="Try again").click()
    expect(od).to_have_text("60.170")
    expect(page.get_by_text("No answer from the server")).to_be_hidden()


def test_the_job_can_be_typed_and_saved_by_keyboard_alone(page):
    page.goto("/calculators/vesconite")
    typed = {"shaft": '1-1/2"', "housing": "50", "length": "50", "temp_min": "-10"}
    for _ in range(60):
        page.keyboard.press("Tab")
        focused = page.evaluate("document.activeElement.id || document.activeElement.textContent")
        page.keyboard.type(typed.get(focused, ""))
        if focused == "Save":
            break
    page.keyboard.press("Enter")
    expect(page).to_have_url(re.compile("/d/"))
    expect(page.locator('[data-key="shaft"]').first).to_contain_text("38.100")


def test_the_fit_look_up_is_live(page):
    page.goto("/fits")
    page.get_by_label("Size and class").fill("40 H7/f7")
    expect(page.locator("#results")).to_contain_text("0.025 – 0.075 mm")
    expect(page).to_have_url(re.compile(r"fit=40"))
