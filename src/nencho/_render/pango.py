"""What WeasyPrint needs on Windows: Pango's DLLs, and a place for fonts that Fontconfig can name.

Elsewhere Pango and Fontconfig are the system's own, and nothing here has any effect.
"""

import ctypes.util
import gc
import os
import shutil
import sys
import tempfile
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from datetime import timedelta
from importlib.util import find_spec
from pathlib import Path

from nencho._base.i18n import _
from nencho._base.stale_folders import remove_stale

_PREFIX = "nencho-fonts-"
_NO_SYSTEM_FONTS = "<fontconfig><cachedir>{folder}</cachedir></fontconfig>"


def _packaged_libraries() -> Path | None:
    """The DLLs of the package gstreamer-libs, unless the user has named a Pango of their own."""
    package = find_spec("gstreamer_libs") if sys.platform == "win32" else None
    if package is None or package.origin is None or os.environ.get("WEASYPRINT_DLL_DIRECTORIES"):
        return None
    return Path(package.origin).parent / "bin"


def _short_name(path: str) -> str:
    """Windows' 8.3 name, on a drive that keeps them. Otherwise the path itself."""
    if sys.platform == "win32":
        name = ctypes.create_unicode_buffer(1024)
        if 0 < ctypes.windll.kernel32.GetShortPathNameW(path, name, len(name)) < len(name):
            return name.value
    return path


def _temporary_folders() -> Iterator[str]:
    """The user's temporary folder, and then those in which Windows lets every user make a folder."""
    yield tempfile.gettempdir()
    yield _short_name(tempfile.gettempdir())
    yield from filter(None, map(os.environ.get, ("PROGRAMDATA", "PUBLIC")))
    if windows := os.environ.get("SYSTEMROOT"):
        yield str(Path(windows, "Temp"))


def _new_ascii_folder() -> Path:
    for parent in filter(str.isascii, _temporary_folders()):
        # mkdtemp would try for ever where Windows denies access.
        folder = Path(parent, _PREFIX + os.urandom(8).hex())
        with suppress(OSError):
            folder.mkdir(mode=0o700)
            remove_stale(folder.parent, _PREFIX, timedelta(days=1))
            return folder
    raise OSError(_("set TEMP to a folder that you can write, with only ASCII characters in its path"))


@contextmanager
def font_folder() -> Iterator[Path | None]:
    """A folder for one document's font files, or None where WeasyPrint's own choice will do.

    Fontconfig on Windows opens a file by its name in the code page, and matches it by its name in UTF-8.
    The two agree only in ASCII. With any other name, the page's fonts are silently passed over.
    """
    if sys.platform != "win32":
        yield None
    else:
        folder = _new_ascii_folder()
        try:
            yield folder
        finally:
            shutil.rmtree(folder, ignore_errors=True)
            if folder.exists():  # A chart's fonts stay open until its cycles are collected.
                gc.collect()
                shutil.rmtree(folder, ignore_errors=True)


@contextmanager
def without_system_fonts(folder: Path | None) -> Iterator[None]:
    """A font configuration made within this is empty. No page needs Windows' fonts, so none is scanned."""
    if folder is None:
        yield
        return
    from xml.sax.saxutils import escape

    file = folder / "fonts.conf"
    before = os.environ.get("FONTCONFIG_FILE")
    file.write_text(_NO_SYSTEM_FONTS.format(folder=escape(folder.as_posix())), encoding="ascii")
    os.environ["FONTCONFIG_FILE"] = str(file)
    try:
        yield
    finally:
        del os.environ["FONTCONFIG_FILE"]
        if before is not None:
            os.environ["FONTCONFIG_FILE"] = before


@contextmanager
def _found_only_in(libraries: Path) -> Iterator[None]:
    """Within this, DLLs are looked for in `libraries` alone.

    cffi would search PATH, where another program's GLib may come first and not fit our Pango.
    """

    def find_library(name: str) -> str | None:
        path = libraries / f"{name}.dll"
        return str(path) if path.is_file() else None

    usual = ctypes.util.find_library
    ctypes.util.find_library = find_library
    os.environ["WEASYPRINT_DLL_DIRECTORIES"] = str(libraries)
    try:
        yield
    finally:
        ctypes.util.find_library = usual
        del os.environ["WEASYPRINT_DLL_DIRECTORIES"]


@contextmanager
def loading() -> Iterator[None]:
    """Import WeasyPrint within this."""
    with font_folder() as folder, without_system_fonts(folder), ExitStack() as stack:
        if libraries := _packaged_libraries():
            stack.enter_context(_found_only_in(libraries))
        yield
