"""The running browser, driven by Playwright from a thread of its own.

Playwright's objects belong to one event loop, and callers come from any thread or from loops of their own.
If this process is killed, the driver sees its input end and closes the browser.
"""

import asyncio
import base64
import os
import re
import sys
import threading
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Self

from playwright.async_api import (
    Browser,
    BrowserContext,
    CDPSession,
    ConsoleMessage,
    Page,
    Playwright,
    Route,
    async_playwright,
)

PATIENCE = 30.0
"""Seconds for a page, after which a browser that has printed before counts as hung."""
_SECONDS_TO_START = 60.0
"""A new browser gets this long to start, and as long again for its first page."""
_SECONDS_TO_CLOSE = 3.0
_PAGES_PER_TAB = 200
"""A tab keeps something of every page that it has shown."""
_FLAGS = (
    "--disable-gpu",
    "--disable-quic",
    "--font-render-hinting=none",
    "--host-resolver-rules=MAP * ~NOTFOUND",
)
_POLICY = (
    '<meta http-equiv="Content-Security-Policy" '
    "content=\"default-src 'none'; img-src data:; font-src data:; style-src 'unsafe-inline'\">"
)
_ANY_POLICY = re.compile(r'<meta http-equiv="Content-Security-Policy"[^>]*>')
_FOR_CHROMIUM = """<style>
/* Laying the page out for the screen first would cost a quarter of the time. */
@media screen { html { display: none !important } }
/* It cuts off half of a rule at the right margin. */
:where(html) { padding-right: 1px }
/* A block that is kept whole hides the break before it, unless every break inside it is to be avoided too. */
:where(.keep > *, .table:not(.long) > *) { break-inside: avoid }
:where(.keep > * + *, .table:not(.long) > * + *) { break-before: avoid }
</style>"""
_NOT_LOADED = """Promise.all([
  ...[...document.fonts].map(font => font.load().then(() => '', () => 'font ' + font.family)),
  ...[...document.images].map(image => image.decode().then(() => '', () => image.src.slice(0, 100))),
]).then(names => names.filter(Boolean))"""

BrowserPdf = tuple[bytes, list[str]]
"""The PDF, and what the page asked for and did not get."""


class NoBrowserCould(Exception):
    """Every browser failed to print the page. `causes` says why, by the browser's path."""

    def __init__(self, causes: dict[str, str]) -> None:
        self.causes = causes


@dataclass
class _Tab:
    page: Page
    devtools: CDPSession
    frame: str
    complaints: list[str] = field(default_factory=list)
    printed: int = 0

    @classmethod
    async def open(cls, context: BrowserContext) -> Self:
        page = await context.new_page()
        devtools = await context.new_cdp_session(page)
        frames = await devtools.send("Page.getFrameTree")
        tab = cls(page, devtools, frames["frameTree"]["frame"]["id"])
        page.on("console", tab._note)
        page.on("crash", tab._close)  # Or else what was sent to it would never be answered.
        await page.route("**", tab._refuse)
        await tab._show(_POLICY)  # It stays in force for every later page.
        return tab

    def _note(self, message: ConsoleMessage) -> None:
        if message.type == "error":
            self.complaints.append(message.text[:300])

    async def _close(self, page: Page) -> None:
        with suppress(Exception):
            await page.close()

    async def _refuse(self, route: Route) -> None:
        self.complaints.append(f"Failed to load {route.request.url[:100]}")
        with suppress(Exception):
            await route.abort("aborted")

    async def _show(self, page: str) -> None:
        await self.devtools.send("Page.setDocumentContent", {"frameId": self.frame, "html": page})

    async def print(self, page: str, tags: bool) -> BrowserPdf:
        self.printed += 1
        await self._show(_ANY_POLICY.sub("", page) + _FOR_CHROMIUM)
        wait = {"expression": _NOT_LOADED, "awaitPromise": True, "returnByValue": True}
        missing = (await self.devtools.send("Runtime.evaluate", wait))["result"]["value"]
        paper = {"preferCSSPageSize": True, "paperWidth": 8.27, "paperHeight": 11.69, "printBackground": True}
        structure = {"generateTaggedPDF": tags, "generateDocumentOutline": tags}
        answer = await self.devtools.send("Page.printToPDF", paper | structure)
        complaints = [f"Failed to load {name}" for name in missing] + self.complaints
        return base64.b64decode(answer["data"]), list(dict.fromkeys(complaints))


class _Session:
    """One driver and its browser, with a tab for each page that is printed at the same time."""

    def __init__(self) -> None:
        self._driver: Playwright | None = None
        self._browser: Browser | None = None
        self._idle: list[_Tab] = []

    async def start(self, path: str, sandbox: bool) -> None:
        self._driver = await async_playwright().start()
        self._browser = await self._driver.chromium.launch(
            executable_path=path,
            args=_FLAGS,
            chromium_sandbox=sandbox,
            handle_sigint=False,
            timeout=_SECONDS_TO_START * 1000,
        )
        async with asyncio.timeout(_SECONDS_TO_START):
            self._context = await self._browser.new_context(java_script_enabled=False, offline=True)
            self._idle.append(await _Tab.open(self._context))

    async def print(self, page: str, tags: bool, seconds: float) -> BrowserPdf:
        async with asyncio.timeout(seconds):
            tab = self._idle.pop() if self._idle else await _Tab.open(self._context)
            printed = await tab.print(page, tags)
            if tab.complaints or tab.printed >= _PAGES_PER_TAB:
                await tab.page.close()
            else:
                self._idle.append(tab)
            return printed

    async def close(self) -> None:
        """A browser that has not closed when its driver stops is killed by it."""
        if self._browser:
            with suppress(Exception):
                await asyncio.wait_for(self._browser.close(), _SECONDS_TO_CLOSE)
        if self._driver:
            with suppress(Exception):
                await asyncio.wait_for(self._driver.stop(), 10 * _SECONDS_TO_CLOSE)


def _sandboxing() -> tuple[bool, ...]:
    """Whether to use the sandbox, for each try in turn.

    On Linux, Chromium refuses its sandbox to root, and containers often do not allow it.
    """
    if sys.platform != "linux":
        return (True,)
    return (False,) if os.geteuid() == 0 else (True, False)


class Printer:
    """Prints pages for any thread, and replaces a browser that has failed."""

    def __init__(self) -> None:
        if sys.platform == "win32":  # Jupyter and others set a default loop that cannot start a process.
            self._loop = asyncio.ProactorEventLoop()
        else:
            self._loop = asyncio.new_event_loop()
        self._session: _Session | None = None
        self._changing = asyncio.Lock()
        self._thread = threading.Thread(target=self._loop.run_forever, name="nencho-browser", daemon=True)
        self._thread.start()

    def print(self, page: str, tags: bool, browsers: list[str]) -> BrowserPdf:
        future = asyncio.run_coroutine_threadsafe(self._print(page, tags, browsers), self._loop)
        try:
            return future.result()
        finally:
            future.cancel()  # After Ctrl-C.

    def close(self) -> None:
        asyncio.run_coroutine_threadsafe(self._close(), self._loop).result()
        self._loop.call_soon_threadsafe(self._loop.stop)
        self._thread.join()
        self._loop.close()

    async def _close(self) -> None:
        async with self._changing:
            await self._end_session()

    async def _end_session(self) -> None:
        session = self._session
        self._session = None
        if session:
            await session.close()

    async def _print(self, page: str, tags: bool, browsers: list[str]) -> BrowserPdf:
        """A failure may be another page's doing, so the last try has a new browser to itself."""
        failed: list[_Session] = []
        while True:
            async with self._changing:
                session = self._session
                if session is None or session in failed or len(failed) > 1:
                    return await self._print_anew(page, tags, browsers)
            try:
                return await session.print(page, tags, PATIENCE)
            except Exception:  # A lost driver raises no narrower class.
                failed.append(session)

    async def _print_anew(self, page: str, tags: bool, browsers: list[str]) -> BrowserPdf:
        """The first browser that can print the page is kept."""
        causes = {}
        for path in browsers:
            for sandbox in _sandboxing():
                await self._end_session()
                self._session = _Session()
                started = False
                try:
                    await self._session.start(path, sandbox)
                    started = True
                    return await self._session.print(page, tags, _SECONDS_TO_START)
                except Exception as error:
                    causes[path] = str(error).strip().split("\n")[0][:120] or type(error).__name__
                if started:
                    break
        await self._end_session()
        raise NoBrowserCould(causes)
