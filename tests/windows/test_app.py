"""The app from the zip, as a clerk meets it. Only the clerk's own window is this machine's Chromium."""

import re
import time
import zipfile
from contextlib import contextmanager

import pytest
from clerk import Clerk
from clerk_files import CUSTOMS

import nencho
from readers.programs import verapdf
from support import pdf_text, write

pytestmark = pytest.mark.windows


def own_files(program):
    return {path for path in program.rglob("*") if "__pycache__" not in path.parts}


@contextmanager
def double_click(wine, program):
    """The address that it prints."""
    write("@echo %1>C:\\opened.txt\r\n", wine.drive / "browser.cmd")
    write('@set "USERPROFILE=C:\\users\\見本 太郎"\r\n@%1\r\n', wine.drive / "clerk.cmd", "cp932")
    launcher = wine.on_drive(program / "nencho-app.cmd")
    with wine.start("cmd", "/c", "clerk.cmd", launcher, env={"BROWSER": "C:\\browser.cmd"}) as app:
        try:
            line = app.stdout.readline()
            assert "http://" in line
            yield re.search(r"http://127\.0\.0\.1:\d+/", line)[0]
        finally:
            wine.end()
            wine.serve()


def test_a_double_click_leads_to_a_month_that_is_made_sealed_and_zipped(wine, program, browser, tmp_path):
    (home := wine.drive / "users/見本 太郎").mkdir()
    before, opened = own_files(program), wine.drive / "opened.txt"
    nencho.set_language("ja")
    page = browser.new_page(viewport={"width": 1366, "height": 768})
    page.set_default_timeout(120_000)
    clerk = Clerk(page, lambda _name: None)
    with double_click(wine, program) as address:
        page.goto(address)
        clerk.set_up()
        clerk.first_month()
        clerk.start_next_month(write(CUSTOMS, "貿易統計.csv", "cp932"))
        clerk.proofread()
        clerk.seal()
        pdf = zipfile.ZipFile(clerk.download()).read("2025年3月分_プレスリリース.pdf")
        for _ in range(100):
            time.sleep(0 if opened.exists() else 0.1)
        assert opened.read_text().strip() == address
    assert "▲8円51銭" in pdf_text(pdf)
    (saved := tmp_path / "release.pdf").write_bytes(pdf)
    assert verapdf("ua1", [saved]) == {saved: []}
    sealed = nencho.verify(home / "nencho-workspace/output")
    assert sealed.whole and [month.month for month in sealed.months] == ["2025-02", "2025-03"]
    assert own_files(program) == before
