"""Build the zip for Windows, which needs no Python, rights or network. Runs on any system.

    python scripts/windows_zip.py python-3.13.N-embed-amd64.zip [--out dist]

The file is python.org's "Windows embeddable package (64-bit)". See docs/windows.md.
"""

import argparse
import shutil
import subprocess
import sys
import tempfile
import zipfile
from importlib.metadata import Distribution, distributions
from pathlib import Path

import windows_binaries
import windows_licences
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

ROOT = Path(__file__).resolve().parent.parent
CONSTRAINTS = ROOT / "constraints.txt"
SITE = "Lib/site-packages"
WINDOWS = {
    "sys_platform": "win32",
    "os_name": "nt",
    "platform_system": "Windows",
    "platform_machine": "AMD64",
}


def pip(*words: object) -> None:
    if subprocess.run([sys.executable, "-m", "pip", "-q", *map(str, words)]).returncode:
        sys.exit("pip failed, so no zip was made")


def unpack_python(embeddable: Path, folder: Path) -> str:
    """Returns its version, such as 3.13."""
    try:
        with zipfile.ZipFile(embeddable) as archive:
            archive.extractall(folder)
    except (OSError, zipfile.BadZipFile) as error:
        sys.exit(f"{embeddable}: {error}")
    paths, program = list(folder.glob("python3*._pth")), folder / "python.exe"
    if len(paths) != 1 or not program.is_file() or not (folder / "LICENSE.txt").is_file():
        sys.exit(f"{embeddable}: this is not python.org's Windows embeddable package")
    minor = int(paths[0].stem.removeprefix("python3"))
    if minor < 11 or b"PE\0\0\x64\x86" not in program.read_bytes()[:1024]:
        sys.exit(f"{embeddable}: nencho needs the amd64 package of Python 3.11 or later")
    search = [f"{paths[0].stem}.zip", ".", SITE.replace("/", "\\"), "import site"]
    paths[0].write_text("\n".join(search) + "\n", encoding="ascii", newline="\r\n")
    return f"3.{minor}"


def installed(site: Path) -> dict[str, Distribution]:
    return {canonicalize_name(each.name): each for each in distributions(path=[str(site)])}


def install(site: Path, version: str, wanted: list[str]) -> None:
    """These and all that they need on Windows. pip alone would read their markers for this system."""
    lines = CONSTRAINTS.read_text(encoding="utf-8").splitlines()
    pinned = {canonicalize_name(line.partition("==")[0]) for line in lines if "==" in line}
    system = WINDOWS | {"python_version": version, "python_full_version": f"{version}.0"}
    target = ["--platform", "win_amd64", "--python-version", version, "--only-binary", ":all:"]
    extras: dict[str, set[str]] = {}
    while True:
        present = installed(site)
        for need in (
            need
            for name, each in present.items()
            if name != windows_binaries.PANGO_PACKAGE  # What it asks for is for GStreamer, not for Pango.
            for need in map(Requirement, each.requires or ())
            if not need.marker
            or any(need.marker.evaluate(system | {"extra": extra}) for extra in {"", *extras.get(name, ())})
        ):
            extras.setdefault(canonicalize_name(need.name), set()).update(need.extras)
        if unpinned := extras.keys() - pinned:
            sys.exit(f"pin these in constraints.txt: {', '.join(sorted(unpinned))}")
        if not (wanted := wanted or sorted(extras.keys() - present.keys())):
            return
        pip("install", "--no-deps", "--no-compile", "-c", CONSTRAINTS, "--target", site, *target, *wanted)
        shutil.rmtree(site / "bin", ignore_errors=True)  # Their commands are written for this system.
        wanted = []


def gather_licences(python: Path, version: str, work: Path, folder: Path) -> None:
    packages = installed(python / SITE)
    del packages["nencho"]
    # fontconfig-py has no wheel for Windows, and the texts are the same in all.
    systems = ["--platform", "win_amd64", "--platform", "manylinux2014_x86_64"]
    wheels = [*systems, "--python-version", "3.13", "--only-binary", ":all:"]
    pip(
        "download",
        "--no-deps",
        "-c",
        CONSTRAINTS,
        "--dest",
        work / "lent",
        *wheels,
        *windows_licences.LENDERS,
    )
    windows_licences.gather(python, version, packages, work / "lent", folder)


def build(embeddable: Path, out: Path) -> Path:
    with tempfile.TemporaryDirectory() as name:
        work = Path(name)
        top = work / "program"
        version = unpack_python(embeddable, top / "python")
        pip("wheel", "--no-deps", "--no-build-isolation", "--wheel-dir", work, ROOT)
        (wheel,) = work.glob("*.whl")
        install(top / "python" / SITE, version, [str(wheel)])
        for note in (top / "python" / SITE).glob("nencho-*/direct_url.json"):
            note.unlink()  # It names a folder of this machine.
        windows_binaries.keep_only_pango(top / "python" / SITE)
        windows_binaries.write_list(top)
        gather_licences(top / "python", version, work, top / "licences")
        for file in (ROOT / "scripts/windows").iterdir():
            # Notepad needs the mark to know UTF-8, and cmd.exe would take it for a command.
            encoding = "utf-8-sig" if file.suffix == ".txt" else "ascii"
            (top / file.name).write_text(file.read_text(encoding="utf-8"), encoding, newline="\r\n")
        top = top.rename(work / f"nencho-{wheel.name.split('-')[1]}")
        made = shutil.make_archive(str(work / f"{top.name}-windows"), "zip", work, top.name)
        out.mkdir(parents=True, exist_ok=True)
        return Path(shutil.move(made, out / Path(made).name))


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("embeddable", type=Path)
    parser.add_argument("--out", type=Path, default=ROOT / "dist")
    arguments = parser.parse_args()
    made = build(arguments.embeddable, arguments.out)
    print(made)
    print(f"{made.stat().st_size / 1e6:.0f} MB", file=sys.stderr)
