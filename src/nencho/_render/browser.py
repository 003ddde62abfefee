"""Printing with a headless Edge, Chrome or Chromium."""

import os
import shutil
import subprocess
import tempfile
from pathlib import Path

from nencho._base.i18n import _
from nencho._base.problems import Place

_COMMANDS = ("msedge", "microsoft-edge", "chrome", "google-chrome", "chromium", "chromium-browser")
_WINDOWS = ("Microsoft/Edge/Application/msedge.exe", "Google/Chrome/Application/chrome.exe")
_MACOS = ("Microsoft Edge", "Google Chrome", "Chromium")
_FLAGS = (
    "--headless", "--disable-gpu", "--no-first-run", "--disable-background-networking", "--disable-sync",
    "--disable-component-update", "--disable-quic", "--host-resolver-rules=MAP * ~NOTFOUND",
    "--no-pdf-header-footer", "--generate-pdf-document-outline",
)  # fmt: skip


def find_browser() -> str | None:
    if chosen := os.environ.get("NENCHO_BROWSER"):
        return shutil.which(chosen)
    roots = filter(None, map(os.environ.get, ("PROGRAMFILES(X86)", "PROGRAMFILES", "LOCALAPPDATA")))
    installed = [f"{root}/{path}" for root in roots for path in _WINDOWS]
    installed += [f"/Applications/{name}.app/Contents/MacOS/{name}" for name in _MACOS]
    return next(filter(None, map(shutil.which, (*_COMMANDS, *installed))), None)


def print_command(browser: str, page: Path, pdf: Path, profile: Path) -> list[str]:
    # Chromium refuses to start as root with its sandbox on.
    as_root = ["--no-sandbox"] if hasattr(os, "geteuid") and os.geteuid() == 0 else []
    return [browser, *_FLAGS, *as_root, f"--user-data-dir={profile}", f"--print-to-pdf={pdf}", page.as_uri()]


def print_with_browser(page: str, why: str) -> tuple[bytes, str]:
    """The PDF, and the name of the browser that made it."""
    browser = find_browser()
    if browser is None:
        message = _(
            "cannot make a PDF: WeasyPrint cannot load ({cause}), and no Edge, Chrome or Chromium was found. "
            "Install one, or name it in NENCHO_BROWSER; or use --no-pdf",
            cause=why,
        )
        raise Place().error(message)
    with tempfile.TemporaryDirectory(prefix="nencho-", ignore_cleanup_errors=True) as name:
        folder = Path(name)
        try:
            (folder / "page.html").write_text(page, encoding="utf-8")
            command = print_command(browser, folder / "page.html", folder / "page.pdf", folder / "profile")
            subprocess.run(command, stdin=subprocess.DEVNULL, capture_output=True, timeout=120, check=True)
            return (folder / "page.pdf").read_bytes(), Path(browser).stem
        except (OSError, subprocess.SubprocessError) as error:
            message = _("the browser could not make the PDF ({cause})", cause=type(error).__name__)
            raise Place(browser).error(message) from None
