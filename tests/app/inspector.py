"""What a journey checks on each screen that its clerk stops at."""

import os
from pathlib import Path

from axe_playwright_python.sync_playwright import Axe

from tests.app.japanese import Page, faults_in


class Inspector:
    """Runs axe once on each screen, and reads its words. JOURNEY_PICTURES names a folder for pictures."""

    def __init__(self, page, journey):
        self.page = page
        self.journey = journey
        self.names = []
        self.texts = []

    def __call__(self, name):
        self.page.wait_for_selector("#pages[aria-busy]", state="detached")
        texts = Page(self.page.content()).texts
        folder = str(Path.cwd())  # Home names it.
        assert [fault for text in texts for fault in faults_in(text, own=[folder])] == [], name
        self.texts += texts
        if name not in self.names:
            found = Axe().run(self.page).response
            serious = [
                each["id"] for each in found["violations"] if each["impact"] in ("serious", "critical")
            ]
            assert found["passes"] and serious == [], name
        self.names.append(name)
        if pictures := os.environ.get("JOURNEY_PICTURES"):
            self.page.screenshot(path=Path(pictures, f"{self.journey}-{len(self.names):02}-{name}.png"))
