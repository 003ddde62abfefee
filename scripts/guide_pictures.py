"""Take the pictures in docs/app/ by going through the app in Japanese.

Date fields follow the browser's language, so Chromium needs its Japanese (Debian: chromium-l10n).
"""

import io
import os
import sys
import tempfile
from functools import partial
from pathlib import Path

from clerk import Clerk, field, serving
from clerk_files import CUSTOMS
from PIL import Image
from playwright.sync_api import Page, expect, sync_playwright

import nencho
from nencho._app.words import say
from nencho._render.browser import find_browser

PICTURES = Path(__file__).resolve().parent.parent / "docs/app"
WIDTH, HEIGHT = 1366, 768
HEIGHTS = {"home": 400, "trash": 300} | dict.fromkeys(
    ("look", "checks", "terms", "month", "finding", "proof", "sealed", "correcting"), HEIGHT
)
"""The pictures that show a screen from its top."""
PARTS = {"seal-dialog": "#sealing", "trial": "#trial"}
"""Those that show one element."""
# The folder is a temporary one, a passing message would cover the page, and the badge counts from today.
HIDDEN = ".path, #status, .step .due .badge { visibility: hidden }"


def take(page: Page, name: str) -> None:
    """A screen that comes twice is taken again, so the later one stays."""
    if name not in HEIGHTS | PARTS:
        return
    if name == "checks":  # Ticking the last box has scrolled the constants out of sight.
        page.get_by_text(say("lead.checks")).scroll_into_view_if_needed()
        page.get_by_role("button", name=say("checks.change")).scroll_into_view_if_needed()
    page.mouse.move(0, 0)
    page.wait_for_timeout(500)
    page.wait_for_selector("#pages[aria-busy]", state="detached")
    if name in PARTS:
        png = page.locator(PARTS[name]).screenshot(style=HIDDEN)
    else:
        png = page.screenshot(style=HIDDEN, clip={"x": 0, "y": 0, "width": WIDTH, "height": HEIGHTS[name]})
    small = Image.open(io.BytesIO(png)).convert("RGB").quantize(128, Image.Quantize.MAXCOVERAGE, kmeans=3)
    small.save(PICTURES / f"{name}.png", optimize=True)


def monthly_routine(clerk: Clerk, customs: Path) -> None:
    clerk.set_up()
    clerk.first_month()
    clerk.start_next_month(customs)
    clerk.slip()
    clerk.proofread()
    clerk.seal()
    clerk.look("sealed")
    clerk.correct()


def second_brand(clerk: Clerk) -> None:
    """It makes a trial of 2025-03 with the figures that 四国電力 published, and is then removed."""
    page = clerk.page
    clerk.press("frame.home", "link")
    clerk.press("home.add", "link")
    field(page, "issuer").fill("見本エナジー株式会社")
    page.check('[name="areas"][value="shikoku"]')
    field(page, "month").select_option("2025-04")
    clerk.press("setup.next")
    page.wait_for_url("**/steps/look/**")
    page.goto(page.url.replace("/steps/look/", "/settings/terms/"))
    page.get_by_role("button", name=say("terms.add_kind", name="割引")).scroll_into_view_if_needed()
    clerk.look("terms")
    field(page, "~trial.month").select_option("2025-03")
    field(page, "trial.2025-03.shikoku/low.figures.unit").fill("▲8.51")
    field(page, "trial.2025-03.shikoku/low.figures.block").fill("▲93.57")
    expect(page.locator('[id="trial-shikoku/low"]')).to_have_attribute("data-state", "agrees")
    clerk.press("form.save")
    expect(page.locator("#saved")).to_be_visible()
    clerk.look("trial")
    clerk.press("tab.basics", "link")
    clerk.press("remove.brand")
    clerk.press("remove.now")
    clerk.press("trash.see", "link")
    expect(page.get_by_role("button", name=say("trash.restore"))).to_be_visible()
    clerk.look("trash")


def main() -> None:
    nencho.set_language("ja")
    PICTURES.mkdir(exist_ok=True)
    with tempfile.TemporaryDirectory() as folder, sync_playwright() as playwright:
        customs = Path(folder, "ik-140h2024i001.csv")
        customs.write_text(CUSTOMS, encoding="cp932")
        japanese = os.environ | {"LANGUAGE": "ja"}
        browser = playwright.chromium.launch(executable_path=find_browser(), env=japanese)
        page = browser.new_page(viewport={"width": WIDTH, "height": HEIGHT}, locale="ja", bypass_csp=True)
        with serving([sys.executable, "-m", "nencho", "app", Path(folder, "workspace")]) as address:
            page.goto(address)
            clerk = Clerk(page, partial(take, page))
            monthly_routine(clerk, customs)
            second_brand(clerk)


if __name__ == "__main__":
    main()
