"""The whole routine in Chromium, from an installed wheel and an empty folder, with no YAML typed."""

import json
import os
import threading
import zipfile
from pathlib import Path

import pytest
from axe_playwright_python.sync_playwright import Axe
from clerk import Clerk, expect, field, serving, shows
from clerk_files import CUSTOMS
from customs_site import AUTUMN, reply, series

import made_up
import nencho
from nencho._app.words import say
from support import BOTH, pdf_text, program, visible, write


@pytest.fixture
def page(offline_page):
    return offline_page


def inspect(page, name):
    page.wait_for_selector("#pages[aria-busy]", state="detached")
    found = Axe().run(page).response
    serious = [each["id"] for each in found["violations"] if each["impact"] in ("serious", "critical")]
    assert found["passes"] and serious == [], name
    if name in ("month", "finding"):
        for part in ("#pages img >> nth=0", "#figures", ".finding", '[name="fuel_prices.2025-03.coal"]'):
            expect(page.locator(part)).to_be_in_viewport(ratio=0.5 if "img" in part else 1)


@pytest.mark.app
@pytest.mark.parametrize("language", ["ja", "en"])
def test_from_set_up_to_a_correction(page, wheel, language):
    command, environment = wheel
    nencho.set_language(language)
    customs, clerk = (
        write(CUSTOMS, "../ik-140h2024i001.csv", "cp932"),
        Clerk(page, lambda n: inspect(page, n)),
    )
    with serving([command, "app", "--lang", language], env=environment) as address:
        page.goto(address)
        clerk.set_up()
        clerk.first_month()
        clerk.clicks = 0
        clerk.start_next_month(customs)
        clerk.slip()
        clerk.proofread()
        clerk.seal()
        archive = zipfile.ZipFile(clerk.download())
        assert clerk.clicks <= 6  # Those that the slip cost are not counted.
        inspect(page, "sealed")
        clerk.correct()
        corrected = zipfile.ZipFile(clerk.download())
        page.get_by_role("link", name=say("frame.settings")).click()
        for tab in ("basics", "wording"):
            page.get_by_role("link", name=say(f"tab.{tab}")).click()
            shows(page, "見本でんき")
            inspect(page, tab)
    # 四国電力 published ▲8円51銭 and 7,864円 for this month; this plan's minimum charge is 66.89 yen lower.
    assert all(
        figure in pdf_text(archive.read("2025年3月分_プレスリリース.pdf"))
        for figure in ("▲8円51銭", "7,798円")
    )
    record = json.loads(archive.read("2025年3月分_発表内容の記録.json"))
    assert record["release"]["presentation"]["brand"]["logo"]
    assert record["approval"]["approved_by"] == "見本 太郎"
    apology = pdf_text(corrected.read("2025年3月分_お詫びと訂正_第2版.pdf"))
    assert all(figure in apology for figure in ("▲8円51銭", "▲8円61銭"))
    assert [month.state for month in nencho.verify().months] == ["sealed", "corrected"]
    assert nencho.build("denki/2025-03.yaml", strict=True).status == "unchanged"


def tab_to(page, selector):
    for _ in range(60):
        if page.evaluate("selector => document.activeElement.matches(selector)", selector):
            return
        page.keyboard.press("Tab")
    pytest.fail(f"{selector} cannot be reached by keyboard")


@pytest.mark.app
def test_a_month_needs_no_mouse(page):
    nencho.init("denki", name="見本電力", areas=["shikoku"], month="2025-03")
    with serving(program("app")) as address:
        page.goto(address)
        for target in (
            ".step .primary",
            "[data-action=confirm]",
            "[data-action=confirm]",
            "#seal",
            "#seal-now",
        ):
            expect(page.locator("#screen")).not_to_have_attribute("aria-busy", "true")
            expect(page.locator(target).first).to_be_enabled()
            if target == "#seal-now":
                for role in ("prepared_by", "approved_by"):
                    tab_to(page, f"#{role}")
                    page.keyboard.type("Mihon")
            tab_to(page, target)
            page.keyboard.press("Enter")
        expect(page.locator("#zip")).to_be_focused()
    assert nencho.verify().months


def test_preview_follows_the_files_and_keeps_what_was_typed_through_a_conflict(page):
    crude = field(page, "fuel_prices.2025-03.crude")
    with serving(program("preview", write(BOTH))) as address:
        page.goto(address)
        shows(page, "▲8円51銭")
        assert page.evaluate("document.fonts.load('14px Shipped', '保存').then(faces => faces.length)") == 1
        crude.fill("８３，９５３")
        shows(page, "▲8円38銭")
        write(theirs := BOTH.replace("サンプル", "よその"))
        shows(page, "よその電力")
        expect(crude).to_be_focused()
        page.click("#save")
        expect(page.locator("#cause")).to_contain_text("changed elsewhere")
        assert Path("spec.yaml").read_text(encoding="utf-8") == theirs
        page.click("#overwrite")
        expect(page.locator("#status")).to_have_text("Saved.")
    assert Path("spec.yaml").read_text(encoding="utf-8") == theirs.replace("73953", '"８３，９５３"')


def test_nothing_can_be_typed_before_the_script_is_there_to_keep_it(page):
    held = []
    page.route("**/merge.js", lambda route: held.append(route))
    with serving(program("preview", write(BOTH))) as address:
        page.goto(address, wait_until="commit")
        expect(field(page, "issued")).to_be_attached()
        while not held:
            page.wait_for_timeout(50)
        assert not field(page, "issued").is_visible()
        held[0].continue_()
        field(page, "issued").fill("2025-01-29")
        shows(page, "1月29日")


def test_with_no_renderer_the_screen_offers_the_html(page):
    write('raise OSError("cannot load library libgobject-2.0-0")', "../broken/weasyprint.py")
    broken = {"PYTHONPATH": str(Path("../broken").resolve()), "NENCHO_BROWSER": "no-such-browser"}
    with serving(program("preview", write(BOTH)), env=os.environ | broken) as address:
        page.goto(address)
        expect(page.locator("#no-pdf")).to_contain_text("libgobject")
        expect(page.locator("#failure")).to_be_hidden()
        inspect(page, "no-pdf")
        with page.expect_download() as download:
            page.get_by_role("link", name="Save HTML").click()
        assert "▲8円51銭" in visible(download.value.path().read_text(encoding="utf-8"))


def test_an_upload_over_the_limit_is_told_in_whole_megabytes(page):
    with (large := Path("large.csv")).open("wb") as file:
        file.truncate(50_000_001)
    with serving(program("preview", write(BOTH))) as address:
        page.goto(address)
        with page.expect_file_chooser() as chooser:
            page.click("#drop-download")
        chooser.value.set_files(large)
        expect(page.locator("#cause")).to_have_text("large.csv is too large; the limit is 50 MB.")


@pytest.mark.app
def test_the_button_that_fetches_says_that_it_is_working_and_why_it_failed(page, customs):
    nencho.set_language("ja")
    may_answer = threading.Event()

    def slow(connection):
        may_answer.wait(60)
        connection.sendall(reply(series(AUTUMN)))

    customs.replies = [reply(status=403), slow]
    january = made_up.spec(month=made_up.JANUARY, fuel_prices={made_up.JANUARY: made_up.prices(80_000)})
    with serving(program("preview", nencho.next_spec(january).spec, "--lang", "ja")) as address:
        page.goto(address)
        button = page.get_by_role("button", name=say("files.fetch"))
        field(page, "remarks").fill("今月のお知らせ")
        button.click()
        expect(page.locator("#failure")).to_contain_text("エラー403")
        expect(field(page, "remarks")).to_have_value("今月のお知らせ")
        button.click()
        expect(page.locator("#working")).to_contain_text(say("files.fetching"))
        may_answer.set()
        expect(page.locator("#arithmetic")).to_contain_text("81,000")
        expect(page.locator("#arithmetic")).to_contain_text("取得日時")
        inspect(page, "fetched")
