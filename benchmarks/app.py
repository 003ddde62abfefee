"""From an edit in the app to the new figures, and to the new PDF page, on the screen in real Chromium.

Run it as `python benchmarks/app.py [SPEC]`. Each time runs from the key press until the browser is about to
paint the result, so it includes the pause with which the page waits for further typing.
"""

import shutil
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import NamedTuple

from playwright.sync_api import sync_playwright

import nencho
from nencho._render.browser import find_browser

EXAMPLE = Path(__file__).resolve().parent.parent / "examples/press-release/2025-03.yaml"
EDIT = """async ([name, value]) => {
  const input = document.getElementsByName(name)[0];
  const figures = () => document.getElementById("figures").textContent;
  const before = figures();
  const start = performance.now();
  const secondsUntil = (isShown) => new Promise((resolve) => {
    new MutationObserver((_changes, observer) => {
      if (!isShown()) return;
      observer.disconnect();
      requestAnimationFrame(() => resolve((performance.now() - start) / 1000));
    }).observe(document.body, {childList: true, subtree: true, attributes: true});
  });
  const hasPage = () => document.querySelector("#pages img").alt.includes(value.toLocaleString("en"));
  const times = Promise.all([
    secondsUntil(() => figures() !== before),
    secondsUntil(hasPage),
    secondsUntil(() => hasPage() && !document.querySelector("#pages[aria-busy]")),
  ]);
  input.value = value;
  input.dispatchEvent(new Event("input", {bubbles: true}));
  return times;
}"""
STEP = 2000
"""Yen on the crude price. It is enough to move a unit, and the review then has a finding about it."""


class Waits(NamedTuple):
    """Seconds from an edit."""

    figures: float
    """The findings come in the same answer."""
    visible_page: float
    all_pages: float


def waits_after_edit(spec: Path, runs: int = 9) -> Waits:
    """The medians of `runs` edits of the crude price, in a copy of the spec's folder."""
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
                    times.append(page.evaluate(EDIT, [name, crude + STEP * (run + 1)]))
                return Waits(*map(statistics.median, zip(*times, strict=True)))
            finally:
                server.terminate()


if __name__ == "__main__":
    for name, seconds in waits_after_edit(Path(sys.argv[1]) if sys.argv[1:] else EXAMPLE)._asdict().items():
        print(f"{name}: {seconds:.3f} s")
