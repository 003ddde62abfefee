"""What the zip holds."""

import csv
import hashlib
import os
import re
import subprocess
import zipfile

import pytest

from support import SMALLEST, pdf_text, write
from windows.wine import MINGW, nencho_cmd

pytestmark = pytest.mark.windows


def test_the_command_makes_a_month_from_a_shift_jis_spec(wine, program):
    work = write(SMALLEST + "series: 四国\n", wine.drive / "今月の 作業/3月分.yaml", "cp932").parent
    status, output = nencho_cmd(wine, program, work, "build", "3月*.yaml")
    assert status == 0 and "作成" in output and "Fontconfig" not in output, output
    text = pdf_text(work / "output/四国/2025-03/press-release.pdf")
    assert "▲8円51銭※1▲8円61銭+10銭" in text and "7,864円" in text


def test_it_has_the_dlls_of_pango_and_no_more_of_gstreamer_nor_playwright(program, our_zip, capsys):
    site = program / "python/Lib/site-packages"
    files = [path for path in (site / "gstreamer_libs").rglob("*.*") if path.suffix not in (".py", ".pyc")]
    assert len(files) == 18 and {path.suffix for path in files} == {".dll"}
    assert [path.name for path in site.glob("*") if re.match("playwright|gstreamer_ext", path.name)] == []
    with capsys.disabled():
        print(f"\nThe zip is {our_zip.stat().st_size / 1e6:.0f} MB")


def test_its_python_has_what_fetching_over_https_needs(wine, program):
    check = (
        "import ssl, winreg, nencho._routine.fetching; print(ssl.create_default_context().verify_mode.name)"
    )
    assert wine.run(program / "python/python.exe", "-c", check).strip() == "CERT_REQUIRED"


def test_every_package_comes_with_its_licence(program):
    packages = [path.name.split("-")[0] for path in program.glob("python/Lib/site-packages/*.dist-info")]
    expected = {name.lower().replace("_", "-") for name in packages} - {"nencho", "gstreamer-libs"}
    assert {path.stem for path in (program / "licences").iterdir()} > expected > {"weasyprint", "colorama"}
    assert b"OPEN FONT LICENSE" in (program / "licences/noto-cjk-sans-jp-bold.txt").read_bytes().upper()


def test_the_libraries_inside_packages_have_their_licence_and_source_and_the_gap_is_stated(program):
    inside = (program / "licences/INSIDE.txt").read_text(encoding="utf-8")
    for dll in program.glob("python/Lib/site-packages/gstreamer_libs/bin/*"):
        assert dll.name in inside
    parts = dict(re.findall(r"==== (\S+) ====\n(.*?)\n\n", inside + "\n", re.DOTALL))
    assert "harfbuzz: MIT-Modern-Variant\n  source: https://" in parts["uharfbuzz"]
    assert re.search(r"^tiny-skia \S+: BSD-3-Clause\n  source: https://", parts["resvg-py"], re.MULTILINE)
    assert "NOT COMPLETE" in inside
    for name, words in {
        "LGPL-2.1-or-later": "LESSER GENERAL PUBLIC",
        "BSD-3-Clause": "Redistribution",
    }.items():
        assert words in (program / f"licences/standard/{name}.txt").read_text(encoding="utf-8")


def test_a_pango_that_the_table_of_licences_does_not_describe_is_refused(program):
    from windows_licences import Library, check_pango

    folder = program / "python/Lib/site-packages/gstreamer_libs/bin"
    names = [path.stem for path in folder.iterdir()]
    with pytest.raises(SystemExit, match=re.escape(f"differ in {names[0]}.dll")):
        check_pango([Library("pango", "", "", "0.1", names[1:])], folder)
    with pytest.raises(SystemExit, match=re.escape("is not pango 0.1")):
        check_pango([Library("pango", "", "", "0.1", names)], folder)


def test_it_lists_its_binaries_for_an_it_department(program):
    with (program / "binaries.csv").open(encoding="ascii") as file:
        rows = {row["file"]: row for row in csv.DictReader(file)}
    binaries = [path for path in program.rglob("*") if path.suffix in (".pyd", ".dll", ".exe")]
    assert {name: row["sha256"] for name, row in rows.items()} == {
        path.relative_to(program).as_posix(): hashlib.sha256(path.read_bytes()).hexdigest()
        for path in binaries
    }
    assert rows["python/python.exe"]["signed"] == "yes"
    assert rows["python/Lib/site-packages/resvg_py/resvg_py.pyd"]["signed"] == "no"


def test_it_needs_no_visual_cpp_runtime_but_its_own(program):
    """Wine has every one of them, and a clerk's PC may not."""
    binaries = [path for path in program.rglob("*") if path.suffix in (".pyd", ".dll", ".exe")]
    listing = subprocess.run([MINGW + "objdump", "-p", *binaries], capture_output=True).stdout.lower()
    runtimes = re.findall(rb"dll name: ((?:msvcp|msvcr1|vcruntime|vcomp|concrt)\S+)", listing)
    assert runtimes and set(map(os.fsdecode, runtimes)) <= {path.name.lower() for path in binaries}


def test_explorer_can_unzip_it_into_a_deep_folder(our_zip):
    assert max(map(len, zipfile.ZipFile(our_zip).namelist())) + 100 < 260


def test_the_script_refuses_what_is_not_the_embeddable_python(our_zip, tmp_path):
    from windows_zip import build

    for wrong in (our_zip, write("text", "python.zip"), tmp_path / "missing.zip"):
        with pytest.raises(SystemExit, match=re.escape(str(wrong))):
            build(wrong, tmp_path / "dist")
    assert not (tmp_path / "dist").exists()
