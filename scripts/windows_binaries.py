"""The zip's programs and DLLs: which of them Pango needs, and a list of them all for an IT department."""

import csv
import hashlib
import shutil
from pathlib import Path

import pefile

PANGO_PACKAGE = "gstreamer-libs"
PANGO_FOLDER = "gstreamer_libs"
OPENED_BY_WEASYPRINT = (
    "fontconfig-1.dll",
    "gobject-2.0-0.dll",
    "harfbuzz-subset.dll",
    "harfbuzz.dll",
    "pango-1.0-0.dll",
    "pangoft2-1.0-0.dll",
)


def imported_by(binary: Path) -> list[str]:
    with pefile.PE(data=binary.read_bytes(), fast_load=True) as image:
        image.parse_data_directories([pefile.DIRECTORY_ENTRY["IMAGE_DIRECTORY_ENTRY_IMPORT"]])
        return [entry.dll.decode().lower() for entry in getattr(image, "DIRECTORY_ENTRY_IMPORT", ())]


def is_signed(binary: Path) -> bool:
    """Whether it carries an Authenticode signature. The signature is not verified."""
    with pefile.PE(data=binary.read_bytes(), fast_load=True) as image:
        directory = pefile.DIRECTORY_ENTRY["IMAGE_DIRECTORY_ENTRY_SECURITY"]
        return image.OPTIONAL_HEADER.DATA_DIRECTORY[directory].Size > 0


def keep_only_pango(site: Path) -> None:
    """Of GStreamer's libraries, leave the DLLs that WeasyPrint opens and those that they import."""
    package = site / PANGO_FOLDER
    present = {path.name.lower(): path for path in (package / "bin").iterdir()}
    needed, waiting = set(), list(OPENED_BY_WEASYPRINT)
    while waiting:
        needed.add(name := waiting.pop())
        waiting += (present.keys() & imported_by(present[name])) - needed
    for name in present.keys() - needed:
        present[name].unlink()
    for folder in package.iterdir():
        if folder.is_dir() and folder.name != "bin":
            shutil.rmtree(folder)


def binaries(top: Path) -> list[Path]:
    return sorted(path for path in top.rglob("*") if path.suffix.lower() in (".exe", ".dll", ".pyd"))


def write_list(top: Path) -> None:
    with (top / "binaries.csv").open("w", encoding="ascii", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(["file", "signed", "sha256"])
        for path in binaries(top):
            name = path.relative_to(top).as_posix()
            digest = hashlib.sha256(path.read_bytes()).hexdigest()
            writer.writerow([name, "yes" if is_signed(path) else "no", digest])
