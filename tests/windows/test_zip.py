"""The zip, as a clerk with no Python meets it."""

import os
import re
import subprocess
import time
import urllib.request
import zipfile

import pytest

from support import SMALLEST, visible, write
from windows.wine import MINGW

pytestmark = pytest.mark.windows


def own_files(program):
    return {path for path in program.rglob("*") if "__pycache__" not in path.parts}


def get(address):
    with urllib.request.build_opener(urllib.request.ProxyHandler({})).open(address, timeout=120) as response:
        return response.headers.get_content_type(), response.read().decode()


def test_a_double_click_opens_the_app_on_a_workspace_apart_from_the_program(wine, program):
    (home := wine.drive / "users/見本 太郎").mkdir()
    write("@echo %1>C:\\opened.txt\r\n", wine.drive / "browser.cmd")
    write('@set "USERPROFILE=C:\\users\\見本 太郎"\r\n@%1\r\n', wine.drive / "clerk.cmd", "cp932")
    before, opened = own_files(program), wine.drive / "opened.txt"
    launcher = "C:\\" + str((program / "nencho-app.cmd").relative_to(wine.drive)).replace("/", "\\")
    with wine.start("cmd", "/c", "clerk.cmd", launcher, env={"BROWSER": "C:\\browser.cmd"}) as app:
        try:
            line = app.stdout.readline()
            assert "http://" in line
            address = re.search(r"http://127\.0\.0\.1:\d+/", line)[0]
            page = get(address)[1]
            assert '<html lang="ja"' in page
            script = re.search(r'<script[^>]* src="/([^"]+)"', page)[1]
            assert get(address + script)[0] == "text/javascript"
            write(SMALLEST, home / "nencho-workspace/四国/2025-03.yaml", "cp932")
            month = get(address + urllib.request.quote("month/四国/2025-03.yaml"))[1]
            assert "▲8円51銭" in month
            for _ in range(100):
                time.sleep(0 if opened.exists() else 0.1)
            assert opened.read_text().strip() == address
        finally:
            wine.end()
            wine.serve()
    assert own_files(program) == before


def command(wine, program, *words, **options):
    """Its status and output."""
    (work := wine.drive / "今月の 作業").mkdir(exist_ok=True)
    write(SMALLEST + "series: 四国\n", work / "3月分.yaml", "cp932")
    path = "C:\\" + str(program.relative_to(wine.drive)).replace("/", "\\")
    write(f'@"{path}\\nencho.cmd" {" ".join(words)}\r\n', work / "typed.cmd", "cp932")
    with wine.start("cmd", "/c", "typed.cmd", cwd=work, **options) as process:
        output = process.communicate("", timeout=300)[0]
    return process.returncode, output


def test_the_command_makes_a_months_html(wine, program):
    status, output = command(wine, program, "build", "3月*.yaml", "--no-pdf")
    assert status == 0 and "作成" in output, output
    page = (wine.drive / "今月の 作業/output/四国/2025-03/press-release.html").read_text(encoding="utf-8")
    assert "▲8円51銭▲8円61銭+10銭" in visible(page) and "7,864円" in page


def test_with_no_edge_it_says_what_to_do(wine, program):
    status, output = command(wine, program, "build", "3月分.yaml")
    assert status == 2 and "Edge・Chrome・Chromium が見つかりません" in output and "--no-pdf" in output


def test_every_package_comes_with_its_licence(program):
    packages = [path.name.split("-")[0] for path in program.glob("python/Lib/site-packages/*.dist-info")]
    expected = {name.lower().replace("_", "-") for name in packages} - {"nencho"} | {"python", "LIST"}
    assert {path.stem for path in (program / "licences").iterdir()} == expected > {"playwright", "colorama"}
    assert b"OPEN FONT LICENSE" in (program / "licences/noto-cjk-sans-jp-bold.txt").read_bytes().upper()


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
