"""The other tests, run by Windows Python against the nencho in the zip."""

import re

import pytest

from support import ROOT
from windows.wine import windows_path

pytestmark = pytest.mark.windows
LEFT_OUT = {
    "tests/readers": "PDFs",
    "tests/render/test_layout.py": "PDFs",
    "tests/render/test_browser.py": "a browser",
    "tests/app/test_routine.py": "a browser",
    "tests/render/test_fonts.py": "Pango",
    "tests/project/test_installed.py": "pip and git",
    "tests/review/test_false_alarms.py": "slow, and only arithmetic",
    "tests/review/test_tenfold.py": "slow, and only arithmetic",
}


def test_the_tests_that_need_no_pdf_pass_on_code_page_932(wine, program, capsys):
    from windows_zip import install

    python, tools = program / "python/python.exe", wine.drive / "tools"
    system = "import locale, sys; print(sys.platform, locale.getencoding(), sys.stdout.encoding)"
    assert wine.run(python, "-c", system).split() == ["win32", "cp932", "cp932"]
    install(tools, "3.13", ["hypothesis", "jsonschema", "pytest", "pytest-xdist"])
    env = {"PYTHONPATH": f"C:\\tools;{windows_path(ROOT / 'tests')}"}
    options = ["-q", "-n2", "--dist=loadfile", "-p", "windows.without_pdf", "-p", "no:cacheprovider"]
    options += [f"--ignore={path}" for path in LEFT_OUT]
    last = wine.run(python, "-m", "pytest", *options, env=env, cwd=ROOT, timeout=1500).splitlines()[-1]
    with capsys.disabled():
        print(f"\nUnder Wine: {last}")
    passed, skipped = (int(re.search(rf"(\d+) {word}", last)[1]) for word in ("passed", "skipped"))
    assert passed > 3 * skipped
