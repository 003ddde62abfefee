"""A clerk's first two months in the app, in Playwright: for the test and for the guide's pictures."""

import subprocess
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from clerk_files import LEAFLET, LOGO
from playwright.sync_api import Page, expect

from nencho._app.words import say

expect.set_options(timeout=60_000)


@contextmanager
def serving(command: Sequence[object], **options: object) -> Iterator[str]:
    """The address of a server that lasts as long as the block."""
    words = [*map(str, command), "--no-browser"]
    with subprocess.Popen(words, stdout=subprocess.PIPE, encoding="utf-8", **options) as server:
        try:
            yield next(word for word in server.stdout.readline().split() if word.startswith("http"))
        finally:
            server.terminate()


def drop(page: Page, selector: str, name: str, data: bytes) -> None:
    """As from Explorer, with no click."""
    page.wait_for_selector(selector)
    transfer = page.evaluate_handle(
        """([name, bytes]) => {
          const transfer = new DataTransfer();
          transfer.items.add(new File([new Uint8Array(bytes)], name));
          return transfer;
        }""",
        [name, list(data)],
    )
    page.dispatch_event(selector, "drop", {"dataTransfer": transfer})


def field(page: Page, name: str):
    return page.locator(f'[name="{name}"]')


def shows(page: Page, text: str) -> None:
    """The PDF on view has this text: a page's picture is described by what the PDF says."""
    expect(page.locator(f'#pages:not([aria-busy]) img[alt*="{text}"]').first).to_be_attached()


class Clerk:
    """`look` is called with a name at each screen. Buttons are found by their words."""

    def __init__(self, page: Page, look: Callable[[str], None]) -> None:
        self.page, self.look, self.clicks = page, look, 0

    def press(self, key: str, role: str = "button", **values: object) -> None:
        self.clicks += 1
        self.page.get_by_role(role, name=say(key, **values), exact=True).click()

    def set_up(self) -> None:
        page = self.page
        field(page, "issuer").fill("見本でんき株式会社")
        page.check('[name="areas"][value="shikoku"]')
        field(page, "month").select_option("2025-02")
        shows(page, "見本でんき株式会社")
        self.look("setup")
        self.press("setup.next")
        drop(page, "#drop-logo", "会社のロゴ.svg", LOGO.read_bytes())
        expect(page.get_by_text(say("look.remove_logo"))).to_be_visible()
        field(page, "brand.colour").fill("#1b6b5a")
        field(page, "contact.phone").fill("0120-000-000")
        shows(page, "0120-000-000")
        self.look("look")
        self.press("setup.next", "link")
        field(page, "sample").check()
        expect(page.locator("#reload")).to_be_visible()
        self.look("style")
        self.press("setup.next", "link")
        field(page, "plans.shikoku/lighting-a.name").fill("見本プラン")
        field(page, "plans.shikoku/lighting-a.fixed_charge").fill("６００")
        shows(page, "見本プラン")
        self.look("rates")
        self.press("setup.next", "link")
        page.wait_for_url("**/checks/**")
        for box in page.locator('[data-tick="verified.shikoku/low"]').all():
            box.check()
        expect(field(page, "verified.shikoku/low")).to_be_checked()
        field(page, "verified.shikoku/lighting-a").check()
        self.look("checks")
        self.press("setup.finish", "link")

    def seal(self, opener: str = "seal.open") -> None:
        self.press(opener)
        expect(self.page.locator("#sealing")).to_be_visible()
        for role, name in (("prepared_by", "見本 花子"), ("approved_by", "見本 太郎")):
            if not field(self.page, role).input_value():  # Only the first seal has no names to offer.
                self.clicks += 1
                field(self.page, role).fill(name)
        self.look(opener.partition(".")[0] + "-dialog")
        self.press("seal.now")
        expect(self.page.locator("#zip")).to_be_visible()

    def download(self) -> Path:
        with self.page.expect_download() as download:
            self.press("sealed.zip", "link")
        return download.value.path()

    def first_month(self) -> None:
        expect(field(self.page, "issued")).to_have_value("2024-12-26")
        self.press("review.date_right")
        self.seal()
        self.press("frame.home", "link")
        expect(self.page.locator(".step")).to_be_visible()
        self.look("home")

    def start_next_month(self, customs: Path) -> None:
        self.clicks += 2
        self.page.locator(".step .primary").click()
        with self.page.expect_file_chooser() as chooser:
            self.page.click("#drop-download")
        chooser.value.set_files(customs)
        expect(self.page.locator("#arithmetic")).to_contain_text("73,953")
        self.look("month")
        self.press("review.date_right")
        expect(self.page.locator("#clear")).to_be_visible()

    def slip(self) -> None:
        """Two digits change places. The review finds it, and nothing can be sealed until it is mended."""
        page = self.page
        field(page, "fuel_prices.2025-03.lng").fill("98355")
        expect(page.locator(".finding")).to_contain_text("98,355")
        expect(page.locator("#seal")).to_be_disabled()
        self.look("finding")
        page.get_by_role("button", name=say("review.mend")).click()
        page.keyboard.press("ControlOrMeta+A")
        page.keyboard.type("93855")
        expect(page.locator("#clear")).to_be_visible()

    def proofread(self) -> None:
        drop(self.page, "#drop-proof", "ちらし.txt", LEAFLET.encode("cp932"))
        expect(self.page.locator("#report .proof")).to_contain_text("6.01")
        self.look("proof")
        self.page.keyboard.press("Escape")

    def correct(self) -> None:
        page = self.page
        self.press("correction.open")
        page.fill("#correct-issued", "2025-02-03")
        page.fill("#correct-reason", "国の値引き単価に誤りがあったため。")
        self.look("correct")
        self.press("correction.start")
        field(page, "subsidy.low").fill("2.6")
        page.get_by_text(say("review.accept")).click()
        page.get_by_label(say("review.why")).fill("当社独自の上乗せ10銭を含む")
        page.keyboard.press("Enter")
        expect(page.locator(".accepted")).to_contain_text("上乗せ10銭")
        self.press("view.correction")
        shows(page, "誤りがあったため")
        self.look("correcting")
        self.seal("correction.seal")
