"""The zip's `licences` folder, gathered from packages when the zip is built."""

import json
import re
import sys
import zipfile
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from importlib.metadata import Distribution
from pathlib import Path

import yaml
from packaging.utils import canonicalize_name, parse_wheel_filename
from windows_binaries import PANGO_FOLDER, PANGO_PACKAGE

NOTICE = re.compile(r"licen[cs]e|copying|notice|^ofl\b", re.IGNORECASE)
STANDARD_TEXTS = "licensedcode-data"
"""ScanCode's collection of licence texts."""
LENDERS = (STANDARD_TEXTS, "fontconfig-py", "pcre2")
"""These are downloaded for their texts alone."""
LIBRARIES = Path(__file__).with_name("windows_libraries.yaml")
INSIDE = """\
Libraries that are compiled into the packages of LIST.txt, or come with them.
The text of each licence is in the folder "standard". Those texts are from ScanCode LicenseDB
(nexB Inc. and others, CC BY 4.0).

The DLLs of gstreamer-libs are the GStreamer project's own builds, unchanged. Its recipes and patches for them
are at https://gitlab.freedesktop.org/gstreamer/cerbero, under the tag of that package's version. You may
replace them with your own builds, in python\\Lib\\site-packages\\gstreamer_libs\\bin.
Portions of this software are copyright The FreeType Project (www.freetype.org). All rights reserved.

NOT COMPLETE: a library with no "notice" line below has only its licence's standard text here. Its own
copyright notice is in its source. A notice that is named comes from another package's copy of the library,
which may be another version. A library is listed if its package declares it, or if it was found there.
"""


@dataclass(frozen=True)
class Library:
    name: str
    licence: str
    source: str
    version: str = ""
    dlls: Sequence[str] = ()
    notice: Sequence[str] = ()


def _is_notice(name: str) -> bool:
    return any(map(NOTICE.search, name.split("/"))) and not name.endswith((".py", ".js", "/"))


def _joined(files: dict[str, bytes]) -> bytes:
    return b"\n".join(b"==== %s ====\n%s\n" % (name.encode(), text) for name, text in files.items())


def _own_notices(package: Distribution) -> bytes:
    files = (file for file in package.files or () if _is_notice(file.as_posix()))
    return _joined({file.as_posix(): file.read_binary() for file in files})


def _lent_notices(wheel: Path) -> bytes:
    with zipfile.ZipFile(wheel) as archive:
        return _joined({name: archive.read(name) for name in filter(_is_notice, archive.namelist())})


def _standard_texts(wheel: Path) -> dict[str, str]:
    """By SPDX id."""
    texts = {}
    with zipfile.ZipFile(wheel) as archive:
        for name in archive.namelist():
            if name.startswith("licensedcode/data/licenses/"):
                about, _rule, text = archive.read(name).decode().partition("\n---\n")
                if key := re.search(r"^spdx_license_key: (.+)", about, re.MULTILINE):
                    texts[key[1]] = text.lstrip("\n")
    return texts


def _crates(package: Distribution) -> Iterator[Library]:
    """The Rust crates that the wheel's own bill of materials names, but for its build tools."""
    for file in package.files or ():
        if file.parent.name != "sboms":
            continue
        for part in json.loads(file.read_binary()).get("components", ()):
            if part.get("purl", "").startswith("pkg:cargo/") and part.get("scope") != "excluded":
                licence = " AND ".join(each["expression"] for each in part["licenses"])
                links = {link["type"]: link["url"] for link in part.get("externalReferences", ())}
                yield Library(part["name"], licence, links.get("vcs", part["purl"]), part["version"])


def check_pango(libraries: list[Library], folder: Path) -> None:
    """A newer package must not go out under the old table."""
    listed = {f"{dll}.dll": library for library in libraries for dll in library.dlls}
    if odd := listed.keys() ^ {path.name for path in folder.iterdir()}:
        sys.exit(f"{LIBRARIES.name} and the DLLs that Pango needs differ in {', '.join(sorted(odd))}")
    for name, library in listed.items():
        if f"{library.name}-{library.version}".encode() not in (folder / name).read_bytes():
            sys.exit(f"{name} is not {library.name} {library.version}; update {LIBRARIES.name}")


def _described(library: Library, notices: dict[str, bytes]) -> str:
    lines = [f"{library.name} {library.version}".strip() + f": {library.licence}"]
    lines.append(f"  source: {library.source}")
    if library.dlls:
        lines.append("  files: " + ", ".join(f"{dll}.dll" for dll in library.dlls))
    if library.notice:
        holder, words = library.notice
        if words.encode() not in notices[holder]:
            sys.exit(f"{holder} no longer carries the notice of {library.name}; update {LIBRARIES.name}")
        lines.append(f"  notice: {holder}.txt")
    return "\n".join(lines)


def _licence_ids(libraries: list[Library]) -> set[str]:
    words = {word for library in libraries for word in re.findall(r"[\w.+-]+", library.licence)}
    return words - {"AND", "OR", "WITH"}


def _terms(package: Distribution) -> str:
    terms = package.metadata.get("License-Expression") or package.metadata.get("License") or ""
    return terms if 0 < len(terms) < 80 else "see its file"


def _write(path: Path, text: str) -> None:
    path.write_text(text, encoding="utf-8", newline="\r\n")


def gather(python: Path, version: str, packages: dict[str, Distribution], lent: Path, folder: Path) -> None:
    """`lent` holds the wheels of LENDERS."""
    wheels = {canonicalize_name(parse_wheel_filename(path.name)[0]): path for path in lent.iterdir()}
    standard = _standard_texts(wheels.pop(STANDARD_TEXTS))
    table = yaml.safe_load(LIBRARIES.read_text(encoding="utf-8"))
    notices = {name: _lent_notices(wheel) for name, wheel in wheels.items()}
    notices["python"] = (python / "LICENSE.txt").read_bytes()
    rows, inside = [f"python {version}: PSF-2.0"], {}
    for name, package in sorted(packages.items()):
        inside[name] = [*(Library(**entry) for entry in table.get(name, ())), *_crates(package)]
        if name == PANGO_PACKAGE:
            check_pango(inside[name], Path(package.locate_file(f"{PANGO_FOLDER}/bin")))
            rows.append(f"{name} {package.version}: see INSIDE.txt")
        elif text := _own_notices(package):
            notices[name] = text
            rows.append(f"{name} {package.version}: {_terms(package)}")
        else:
            sys.exit(f"{name} {package.version} carries no licence, so it cannot be passed on")

    (folder / "standard").mkdir(parents=True)
    for name, text in notices.items():
        (folder / f"{name}.txt").write_bytes(text)
    parts = [INSIDE]
    for name, libraries in inside.items():
        if libraries:
            parts += [f"==== {name} ====", *(_described(library, notices) for library in libraries), ""]
        for key in _licence_ids(libraries):
            if key not in standard:
                sys.exit(f"{STANDARD_TEXTS} has no text of the licence {key}, which {name} needs")
            _write(folder / "standard" / f"{key}.txt", standard[key])
    _write(folder / "INSIDE.txt", "\n".join(parts))
    _write(folder / "LIST.txt", "\n".join(rows) + "\n")
