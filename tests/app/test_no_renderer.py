"""On a PC that can make no PDF, the app says why and still gives the HTML."""

import io
import re
import zipfile
from urllib.parse import unquote

import pytest

import nencho
from nencho._render import pdf
from support import VERIFIED_SMALLEST, pdf_text, visible, write

MONTH = "/month/spec.yaml"


def no_pango(monkeypatch):
    monkeypatch.setattr(pdf, "print_with_weasyprint", lambda *_arguments: "no Pango")
    monkeypatch.setenv("NENCHO_BROWSER", "no-such-browser")
    return "no Pango"


def browser_forbidden(monkeypatch):
    def refuse(*_arguments):
        raise nencho.InputError(nencho.Problem("remote debugging is disallowed"))

    no_pango(monkeypatch)
    monkeypatch.setattr(pdf, "why_no_browser", lambda: None)
    monkeypatch.setattr(pdf, "print_with_browser", refuse)
    return "remote debugging is disallowed"


def paper(clerk):
    return clerk.get("/paper/" + re.search(r'data-paper="(\w+)"', clerk.html)[1])


@pytest.mark.parametrize("broken", [no_pango, browser_forbidden])
def test_a_month_is_read_and_sealed_as_html_and_gains_its_pdfs_later(visit, broken):
    write(VERIFIED_SMALLEST)
    with pytest.MonkeyPatch.context() as monkeypatch:
        cause, clerk = broken(monkeypatch), visit().open(MONTH)
        instead = paper(clerk).json["instead"]
        assert cause.lower() in instead.lower() and "--no-pdf" not in instead
        page = clerk.get(re.search(r'href="([^"]+)"', instead)[1])
        assert "▲8円51銭" in visible(page.text)
        assert unquote(page.headers["Content-Disposition"]).endswith("【案】2025年3月分_プレスリリース.html")

        assert "sealed without PDFs" in clerk.do("seal").text
        archive = zipfile.ZipFile(io.BytesIO(clerk.get("/zip/spec.yaml").data))
        assert archive.namelist() == ["press-release.html", "release.json"]
        archive = zipfile.ZipFile(io.BytesIO(clerk.get("/handover/spec.yaml").data))
        assert [name for name in archive.namelist() if "新旧対照表" in name] == [
            "2025年3月分_新旧対照表.html"
        ]
        refusal = clerk.act("redraw").json["message"]
        assert cause in refusal and "--no-pdf" not in refusal
    assert "without PDFs" not in clerk.do("redraw").text
    assert "▲8円51銭" in pdf_text("output/series/2025-03/press-release.pdf") and nencho.verify().whole


def test_a_profile_that_asks_for_an_absent_browser_gets_its_pdf_and_a_word(visit, monkeypatch):
    monkeypatch.setenv("NENCHO_BROWSER", "no-such-browser")
    write(VERIFIED_SMALLEST + "pdf: {renderer: browser}")
    clerk = visit().open(MONTH)
    assert "so WeasyPrint makes them" in clerk.text and "▲8円51銭" in paper(clerk).json["pages"][0]
