"""Printing with an installed Edge, Chrome or Chromium, which is kept running until the program ends."""

import atexit
import os
import shutil
import threading
from importlib.util import find_spec
from pathlib import Path
from typing import TYPE_CHECKING

from nencho._base.i18n import _
from nencho._base.problems import InputError, Place

if TYPE_CHECKING:
    from nencho._render.printer import Printer

_COMMANDS = ("msedge", "microsoft-edge", "chrome", "google-chrome", "chromium", "chromium-browser")
_WINDOWS = ("Microsoft/Edge/Application/msedge.exe", "Google/Chrome/Application/chrome.exe")
_MACOS = ("Microsoft Edge", "Google Chrome", "Chromium")
_printers: dict[int, "Printer"] = {}
"""By the process that owns it, since a fork does not inherit its thread."""
_ONLY_ONE = threading.Lock()


def find_browsers() -> list[str]:
    """The installed browsers, in the order in which they are tried.

    NENCHO_BROWSER takes the place of the search. It may name several, separated as in PATH.
    """
    roots = list(filter(None, map(os.environ.get, ("PROGRAMFILES(X86)", "PROGRAMFILES", "LOCALAPPDATA"))))
    names = [f"{root}/{path}" for path in _WINDOWS for root in roots]
    names += _COMMANDS
    names += [f"/Applications/{name}.app/Contents/MacOS/{name}" for name in _MACOS]
    if chosen := os.environ.get("NENCHO_BROWSER"):
        names = [name.strip('"') for name in chosen.split(os.pathsep)]
    by_real_path: dict[Path, str] = {}
    for path in filter(None, map(shutil.which, names)):
        by_real_path.setdefault(Path(path).resolve(), path)
    return list(by_real_path.values())


def find_browser() -> str | None:
    return next(iter(find_browsers()), None)


def why_no_browser() -> str | None:
    """What stands in the way of printing with a browser, or None if nothing does."""
    if not find_spec("playwright"):
        return _("printing with a browser needs Playwright:  {command}", command="pip install playwright")
    if not find_browsers():
        return _("no Edge, Chrome or Chromium was found. Install one, or name it in NENCHO_BROWSER")
    return None


@atexit.register
def close_browser() -> None:
    """Close this process's browser, if it has one. The next page starts it again."""
    with _ONLY_ONE:
        printer = _printers.pop(os.getpid(), None)
    if printer:
        printer.close()


def print_with_browser(page: str, tags: bool) -> tuple[bytes, list[str]]:
    """The PDF, and what the page asked for and did not get. Any thread may call this."""
    from nencho._render.printer import NoBrowserCould, Printer
    from nencho._render.truetype import with_truetype_fonts

    with _ONLY_ONE:
        if os.getpid() not in _printers:
            _printers[os.getpid()] = Printer()
        printer = _printers[os.getpid()]
    try:
        return printer.print(with_truetype_fonts(page), tags, find_browsers())
    except NoBrowserCould as failure:
        problems = [
            Place(path).problem(_("the browser could not make the PDF ({cause})", cause=cause))
            for path, cause in failure.causes.items()
        ]
        raise InputError(*problems) from None
