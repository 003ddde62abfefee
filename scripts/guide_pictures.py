"""Take the pictures in docs/app/ by going through the app in Japanese.

Date fields follow the browser's language, so Chromium needs its Japanese (Debian: chromium-l10n).
"""

import io
import os
import sys
import tempfile
from pathlib import Path

from clerk import Clerk, serving
from clerk_files import CUSTOMS
from PIL import Image
from playwright.sync_api import sync_playwright

import nencho
from nencho._render.browser import find_browser

PICTURES = Path(__file__).resolve().parent.parent / "docs/app"
HEIGHTS = {"home": 380} | dict.fromkeys(
    ("look", "checks", "month", "finding", "proof", "sealed", "correcting"), 768
)
# The folder is a temporary one, and a passing message would cover the page.
HIDDEN = ".path, #status { visibility: hidden }"


def main() -> None:
    nencho.set_language("ja")
    PICTURES.mkdir(exist_ok=True)
    with tempfile.TemporaryDirectory() as folder, sync_playwright() as playwright:
        customs = Path(folder, "ik-140h2024i001.csv")
        customs.write_text(CUSTOMS, encoding="cp932")
        japanese = os.environ | {"LANGUAGE": "ja"}
        browser = playwright.chromium.launch(executable_path=find_browser(), env=japanese)
        page = browser.new_page(viewport={"width": 1366, "height": 768}, locale="ja", bypass_csp=True)

        def take(name: str) -> None:
            if name in HEIGHTS:
                page.mouse.move(0, 0)
                page.wait_for_timeout(500)
                page.wait_for_selector("#pages[aria-busy]", state="detached")
                shot = Image.open(io.BytesIO(page.screenshot(style=HIDDEN))).convert("RGB")
                small = shot.crop((0, 0, 1366, HEIGHTS[name])).quantize(
                    128, Image.Quantize.MAXCOVERAGE, kmeans=3
                )
                small.save(PICTURES / f"{name}.png", optimize=True)

        with serving([sys.executable, "-m", "nencho", "app", Path(folder, "workspace")]) as address:
            page.goto(address)
            clerk = Clerk(page, take)
            clerk.set_up()
            clerk.first_month()
            clerk.start_next_month(customs)
            clerk.slip()
            clerk.proofread()
            clerk.seal()
            take("sealed")
            clerk.correct()


if __name__ == "__main__":
    main()
