"""The forms in Chromium: typing is left alone, one rule saves it, and no message covers a button."""

from pathlib import Path

import pytest
from clerk import drop, expect, field, serving
from clerk_files import CUSTOMS, LOGO

import nencho
from support import BOTH, program, write

CRUDE = "fuel_prices.2025-03.crude"
COVERED_BUTTONS = """() => [...document.querySelectorAll("button, a.button")].filter((button) => {
  if (!button.checkVisibility()) return false;
  button.scrollIntoView({block: "nearest"});
  const {left, top, width, height} = button.getBoundingClientRect();
  return !button.contains(document.elementFromPoint(left + width / 2, top + height / 2));
}).map((button) => button.textContent)"""


@pytest.fixture
def page(browser):
    write(BOTH)
    with serving(program("app")) as address:
        page = browser.new_page(viewport={"width": 1366, "height": 768}, base_url=address)
        yield page
        page.close()


def saved():
    return Path("spec.yaml").read_text(encoding="utf-8")


def test_an_amount_is_left_as_typed_and_whole_until_the_clerk_leaves_it(page):
    page.goto("month/spec.yaml")
    crude = field(page, CRUDE)
    for typed in ("７３，９５４円／ｋｌ", "７３９５４"):
        with page.expect_response("**/month/spec.yaml"):
            crude.fill(typed)
        expect(page.locator("#reload")).to_be_visible()
        expect(crude).to_have_value(typed)
        assert crude.evaluate("input => input.scrollWidth <= input.clientWidth")
    crude.press("Tab")
    expect(crude).to_have_value("73,954")
    crude.fill("73,953")
    expect(page.locator("#saved")).to_be_visible()


def test_a_dropped_file_and_a_download_save_what_was_typed(page):
    page.goto("month/spec.yaml")
    field(page, CRUDE).fill("たくさん")
    field(page, "remarks").fill("一つ目の案内")
    drop(page, "#drop-download", "統計.csv", CUSTOMS.encode())
    expect(page.locator("#arithmetic")).to_be_visible()
    expect(page.locator("#saved")).to_be_visible()
    expect(page.locator("#screen")).not_to_have_attribute("aria-busy", "true")
    assert "一つ目の案内" in saved()
    field(page, "remarks").fill("二つ目の案内")
    with page.expect_download():
        page.click("#download")
    assert "二つ目の案内" in saved()
    page.goto("settings/look/spec.yaml")
    drop(page, "#drop-logo", "ロゴ.svg", LOGO.read_bytes())
    expect(page.locator("#status")).to_have_text("Saved.")
    assert "brand/logo-" in saved()


def test_no_message_covers_a_button_at_any_size(page):
    page.goto("steps/look/spec.yaml")
    for number, (width, height) in enumerate([(1366, 768), (1280, 600), (683, 384)]):
        page.set_viewport_size({"width": width, "height": height})
        field(page, "contact.url").fill("example.com")
        page.click("#onward")
        expect(page.locator("#failure")).to_be_visible()
        assert page.evaluate(COVERED_BUTTONS) == []
        field(page, "contact.url").fill(f"https://example.com/{number}")
        page.click("#save")
        expect(page.locator("#status")).to_have_text("Saved.")
        assert page.evaluate(COVERED_BUTTONS) == []
        expect(page.locator("#save-state")).to_be_in_viewport()
        field(page, "contact.phone").scroll_into_view_if_needed()
        expect(page.locator("#save-state")).to_be_in_viewport()


def test_a_dialogs_error_stands_at_its_field_and_its_text_outlives_a_reload(page):
    nencho.build("spec.yaml", seal=True, pdf=False)
    page.goto("month/spec.yaml")
    page.click("#correct-open")
    page.fill("#correct-issued", "2025-01-01")
    page.fill("#correct-reason", "単価の誤り")
    page.locator("#correct .primary").click()
    expect(page.locator("#correct-issued + .wrong")).to_contain_text("cannot be dated before")
    expect(page.locator("#correct-issued")).to_be_focused()
    page.reload()
    expect(page.locator("#correct-reason")).to_have_value("単価の誤り")


def test_typing_on_while_a_save_is_under_way_is_no_conflict(page):
    page.goto("settings/look/spec.yaml")
    field(page, "contact.phone").fill("0120-000-000")
    expect(page.locator("#reload")).to_be_visible()
    held = []
    page.route("**/look/spec.yaml", lambda route: held.append(route))

    def next_request():
        while not held:
            page.wait_for_timeout(20)
        return held.pop(0)

    page.keyboard.press("Control+s")
    next_request().continue_()
    redraw = next_request()
    field(page, "contact.hours").fill("平日のみ")
    redraw.continue_()
    expect(page.locator("#status")).to_have_text("Saved.")
    next_request().continue_()
    page.unroute("**/look/spec.yaml")
    page.click("#back")
    page.wait_for_url("**/month/**")
    assert "0120-000-000" in saved() and "平日のみ" in saved()
