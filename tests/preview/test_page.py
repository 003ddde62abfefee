"""The preview as a clerk uses it, in Chromium."""

import subprocess
from pathlib import Path

import pytest
from playwright.sync_api import expect

from support import BOTH, pdf_text, program, spec_for, write

CRUDE = '[name="fuel_prices.2025-03.crude"]'
expect.set_options(timeout=20_000)


@pytest.fixture
def start(browser):
    page, servers, requests = browser.new_page(), [], []
    page.on("request", lambda request: requests.append(request.url))

    def started(text, language="en"):
        command = program("preview", write(text), "--no-browser", "--lang", language)
        servers.append(subprocess.Popen(command, stdout=subprocess.PIPE, encoding="utf-8"))
        page.goto(next(word for word in servers[0].stdout.readline().split() if word.startswith("http")))
        return page, page.frame_locator("#document").locator("body")

    yield started
    address = page.url
    page.close()
    for server in servers:
        server.terminate()
        server.communicate()
    assert address.startswith("http://127.0.0.1:")
    assert all(url.startswith((address, "data:", "blob:")) for url in requests)


def test_the_form_brings_its_own_japanese_font(start):
    page, _document = start(BOTH, "ja")
    for font in ("14px Shipped", "bold 14px Shipped"):
        assert (
            page.evaluate("font => document.fonts.load(font, '保存').then(faces => faces.length)", font) == 1
        )


def test_an_edit_updates_the_documents_and_save_keeps_comments(start):
    page, document = start(BOTH)
    expect(document).to_contain_text("▲8円51銭")
    page.fill(CRUDE, "８３，９５３")
    # 875 more on the sum makes the average 41,800, and the unit ▲5.88 − 2.50.
    expect(document).to_contain_text("▲8円38銭")
    page.get_by_role("button", name="Changes since last month").click()
    expect(document).to_contain_text("新旧対照表")
    page.get_by_role("button", name="Customer notice").click()
    expect(document).to_contain_text("お客さま各位")
    with page.expect_download() as download:
        page.click("#download")
    assert "▲8円38銭" in pdf_text(download.value.path())
    assert Path("spec.yaml").read_text(encoding="utf-8") == BOTH
    page.click("#save")
    expect(page.locator("#status")).to_have_text("Saved.")
    assert Path("spec.yaml").read_text(encoding="utf-8") == BOTH.replace("73953", "８３，９５３".join('""'))


def test_an_error_stands_at_its_field_and_is_not_saved(start):
    page, _document = start(BOTH, "ja")
    page.fill(CRUDE, "739530")
    expect(page.locator(CRUDE)).to_have_attribute("aria-invalid", "true")
    expect(page.locator('[id="about-fuel_prices.2025-03.crude"]')).to_contain_text("ありうる範囲")
    page.click("#save")
    expect(page.locator("#status")).to_contain_text("保存していません")
    assert Path("spec.yaml").read_text(encoding="utf-8") == BOTH


def test_it_follows_the_files_and_never_saves_over_an_edit_made_elsewhere(start):
    write("remarks: 一つ目", "profile.yaml")
    page, document = start(BOTH + "profile: profile.yaml\n")
    expect(document).to_contain_text("一つ目")
    write("remarks: 二つ目の補足", "profile.yaml")
    expect(document).to_contain_text("二つ目の補足")
    page.fill(CRUDE, "74000")
    write(theirs := BOTH.replace("サンプル", "よその"))
    expect(document).to_contain_text("よその電力")
    page.click("#save")
    expect(page.locator("#status")).to_contain_text("Not saved: the file was changed elsewhere")
    assert Path("spec.yaml").read_text(encoding="utf-8") == theirs
    page.click("#reload")
    expect(page.locator(CRUDE)).to_have_value("73953")


def test_a_month_past_the_catalogue_can_be_filled_in_the_form(start):
    page, document = start(spec_for("2027-05", "sections: [{tariffs: [tokyo/low]}]\n"))
    expect(page.locator('[name="subsidy.low"]')).to_have_attribute("aria-invalid", "true")
    for month in ("2027-05", "2027-04"):
        for fuel, price in (("crude", "73953"), ("lng", "93855"), ("coal", "23171")):
            page.fill(f'[name="fuel_prices.{month}.{fuel}"]', price)
    page.fill('[name="subsidy.low"]', "▲2円50銭")
    page.fill('[name="subsidies.2027-04.low"]', "なし")
    expect(document).to_contain_text("▲8円83銭▲6円33銭")
