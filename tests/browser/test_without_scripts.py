"""Results that cannot follow the form must not look current once it has changed."""

from urllib.parse import urlencode

import pytest
from playwright.sync_api import expect

from tests.support.jobs import WICKET_GATE

SHEET = f"/calculators/thorplas?{urlencode(WICKET_GATE)}"


@pytest.fixture(params=["switched off", "**/*.js*", "**/htmx.min.js*"])
def unscripted(request, browser, site):
    """With scripts off, all refused, or loaded in part."""
    with browser.new_context(base_url=site, java_script_enabled=request.param != "switched off") as context:
        context.route(request.param, lambda route: route.abort())
        yield context.new_page()


def expect_current(page, is_current):
    expect(page.locator("#results")).to_have_css("opacity", "1" if is_current else "0.3")
    expect(page.get_by_text("The results do not follow your changes")).to_be_visible(visible=not is_current)


def test_a_changed_load_fades_the_sheet_until_it_is_calculated(unscripted):
    page = unscripted
    page.goto(SHEET)
    expect_current(page, True)
    page.locator("#load").press_sequentially("99")
    expect_current(page, False)
    page.locator("#job h1").click()
    expect_current(page, False)
    page.get_by_role("button", name="Calculate").click()
    page.wait_for_url("**load=99**")
    expect_current(page, True)
    page.locator("#lubrication").press("ArrowUp")
    expect_current(page, False)


def test_an_accepted_reading_is_not_shown_beside_a_changed_one(unscripted):
    page = unscripted
    page.goto(SHEET)
    page.locator("[data-fold=inspection] summary").click()
    page.locator("[data-inspect] input").first.fill("175.88")
    page.get_by_role("button", name="Check", exact=True).click()
    expect(page.locator("#overall-found")).to_be_visible()
    page.locator("[data-inspect] input").first.press_sequentially("9")
    page.locator("h1").click()
    expect(page.locator("#overall-found")).to_be_hidden()


def test_what_is_typed_before_the_scripts_arrive_is_calculated(page):
    held = []
    page.route("**/htmx.min.js*", lambda route: held.append(route))
    page.goto(SHEET, wait_until="commit")
    page.locator("#load").press_sequentially("99")
    page.locator("#job h1").click()
    held[0].continue_()
    page.wait_for_url("**load=99**")
