"""Chromium on finished HTML: what nencho's times are set against. Each gives seconds."""

import asyncio
import os
import subprocess
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from playwright.async_api import async_playwright

from nencho._render.browser import find_browser

OFFLINE = ("--disable-gpu", "--disable-quic", "--host-resolver-rules=MAP * ~NOTFOUND")
ONCE = (
    "--headless", "--no-first-run", "--disable-background-networking", "--disable-sync",
    "--disable-component-update", "--no-pdf-header-footer", "--generate-pdf-document-outline",
)  # fmt: skip


def cold_chromium(pages: list[Path], scratch: Path, lanes: int = 1) -> float:
    """A new process for each page. A lane keeps its profile in `scratch`."""
    command = [find_browser(), *OFFLINE, *ONCE, *(["--no-sandbox"] if os.geteuid() == 0 else [])]

    def lane(index: int) -> None:
        own = [f"--user-data-dir={scratch}/profile-{index}", f"--print-to-pdf={scratch}/{index}.pdf"]
        for page in pages[index::lanes]:
            subprocess.run([*command, *own, page.as_uri()], check=True, capture_output=True, timeout=120)

    start = time.perf_counter()
    with ThreadPoolExecutor(lanes) as pool:
        list(pool.map(lane, range(lanes)))
    return time.perf_counter() - start


def running_chromium(pages: list[Path], scratch: Path, lanes: int = 1) -> float:
    """One browser, with a tab for each lane. Its start and a first page are not timed."""

    async def lane(tab, own: list[Path]) -> None:
        for page in own:
            await tab.goto(page.as_uri())
            options = {
                "prefer_css_page_size": True,
                "print_background": True,
                "tagged": True,
                "outline": True,
            }
            await tab.pdf(path=scratch / f"{id(tab)}.pdf", **options)

    async def measure() -> float:
        async with async_playwright() as driver:
            browser = await driver.chromium.launch(executable_path=find_browser(), args=OFFLINE)
            tabs = [await browser.new_page() for _ in range(lanes)]
            await asyncio.gather(*(lane(tab, pages[:1]) for tab in tabs))
            start = time.perf_counter()
            await asyncio.gather(*(lane(tab, pages[index::lanes]) for index, tab in enumerate(tabs)))
            return time.perf_counter() - start

    return asyncio.run(measure())
