"""From an edit in the app to the new PDF page on the screen, in real Chromium.

Run it as `python benchmarks/app.py [SPEC]`. The time runs from the key press until the page in sight is
decoded and shown, so it includes the pause with which the page waits for further typing.
"""

import shutil
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path

from playwright.sync_api import sync_playwright

import nencho
from nencho._render.browser import find_browser

EXAMPLE = Path(__file__).resolve().parent.parent / "examples/press-release/2025-03.yaml"
EDIT = """([name, value]) => new Promise((resolve) => {
  const input = document.getElementsByName(name)[0], start = performance.now();
  const shown = () => document.querySelector("#pages img").alt.includes(value.toLocaleString("en"));
  new MutationObserver((_changes, observer) => {
    if (!shown()) return;
    observer.disconnect();
    requestAnimationFrame(() => resolve((performance.now() - start) / 1000));
  }).observe(document.getElementById("pages"), {childList: true});
  input.value = value;
  input.dispatchEvent(new Event("input", {bubbles: true}));
})"""


def edit_to_pages(spec: Path, runs: int = 5) -> list[float]:
    """Seconds for each of `runs` edits of the crude price, in a copy of the spec's folder."""
    release = nencho.calc(spec).release
    name, crude = f"fuel_prices.{release.month}.crude", int(release.prices.crude)
    with tempfile.TemporaryDirectory() as folder, sync_playwright() as playwright:
        shutil.copytree(spec.parent, Path(folder, "series"))
        command = [sys.executable, "-m", "nencho", "app", folder, "--no-browser"]
        with subprocess.Popen(command, stdout=subprocess.PIPE, encoding="utf-8") as server:
            try:
                address = next(word for word in server.stdout.readline().split() if word.startswith("http"))
                browser = playwright.chromium.launch(executable_path=find_browser())
                page = browser.new_page(viewport={"width": 1366, "height": 768})
                page.goto(f"{address}month/series/{spec.name}")
                page.wait_for_selector("#pages img")
                times = []
                for run in range(runs):
                    page.wait_for_timeout(1000)  # As a person would, who looks at the page first.
                    times.append(page.evaluate(EDIT, [name, crude + 100 * (run + 1)]))
                return times
            finally:
                server.terminate()


if __name__ == "__main__":
    seconds = edit_to_pages(Path(sys.argv[1]) if sys.argv[1:] else EXAMPLE)
    print(f"median {statistics.median(seconds):.2f} s of", " ".join(f"{each:.2f}" for each in seconds))
