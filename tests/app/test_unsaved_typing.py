"""What was typed outlives a reload, a closed tab and a restart, and never overwrites a change unasked."""

from pathlib import Path

import pytest
from clerk import expect, field, serving

from support import BOTH, program, write

CRUDE = "fuel_prices.2025-03.crude"
MONTH = "month/spec.yaml"


@pytest.fixture
def window(browser):
    write(BOTH)
    window = browser.new_context(viewport={"width": 1366, "height": 768})
    window.on("page", lambda page: page.on("dialog", lambda dialog: dialog.accept()))
    yield window
    window.close()


def opened(window, address):
    page = window.new_page()
    page.goto(address + MONTH)
    return page


def saved():
    return Path("spec.yaml").read_text(encoding="utf-8")


def test_typing_is_kept_for_its_screen_until_there_is_none(visit):
    typing = {"edits": {CRUDE: "74000"}, "base": "a.b", "time": "2025-01-30T01:00:00.000Z"}
    assert visit().post("/typed?screen=/month/a.yaml", json=typing).status_code == 200
    restarted = visit()
    assert restarted.get("/typed?screen=/month/a.yaml").json == typing
    assert restarted.get("/typed?screen=/month/b.yaml").json == {}
    restarted.post("/typed?screen=/month/a.yaml", json={"edits": {}})
    assert list(Path(".nencho/typed").iterdir()) == []


def test_a_damaged_copy_is_passed_over(visit):
    clerk = visit()
    clerk.post("/typed?screen=/setup", json={"edits": {"issuer": "見本"}})
    next(Path(".nencho/typed").iterdir()).write_bytes(b'{"edits": {"iss')
    assert clerk.get("/typed?screen=/setup").json == {}


def test_an_open_page_goes_on_after_a_restart(window):
    with serving(program("app")) as address:
        page = opened(window, address)
        expect(field(page, CRUDE)).to_have_value("73,953")
    field(page, CRUDE).fill("74000")
    expect(page.locator("#cause")).to_contain_text("What you typed is kept")
    with serving(program("app")) as again:
        assert again == address
        expect(page.locator("#failure")).to_be_hidden()
        page.reload()
        expect(page.locator("#restored")).to_be_visible()
        expect(field(page, CRUDE)).to_have_value("74,000")
        page.get_by_role("link", name="Home").click()  # Like every link, it saves.
        page.wait_for_url("**/home")
        assert "crude: 74000" in saved()
        page.goto(address + MONTH)
        expect(page.locator("#saved")).to_be_visible()
        expect(page.locator("#restored")).to_be_hidden()


def test_another_port_offers_it_back_and_asks_before_it_overwrites(window):
    with serving(program("app")) as address, serving(program("app")) as other:
        assert other != address
        page = opened(window, address)
        with page.expect_response(lambda answer: "/typed" in answer.url and answer.request.method == "POST"):
            field(page, CRUDE).fill("74000")
        page.close()
        write(theirs := BOTH.replace("サンプル", "よその"))
        page = opened(window, other)
        expect(field(page, CRUDE)).to_have_value("74,000")
        expect(page.locator("#cause")).to_contain_text("the file has changed since")
        page.click("#save")
        expect(page.locator("#cause")).to_contain_text("changed elsewhere")
        assert saved() == theirs
        page.click("#overwrite")
        expect(page.locator("#saved")).to_be_visible()
    assert saved() == theirs.replace("73953", "74000")
