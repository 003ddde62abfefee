import base64
import io
import os
import re
import zlib
from pathlib import Path

import pytest
from fontTools.ttLib import TTFont

import nencho
from nencho._render import browser
from nencho._render.fonts import has_garbled_fonts
from pdf_support import own_font
from support import BOTH, EXAMPLES, SMALLEST, cli, pdf_pages, pdf_text, process, snapshot, spec_for, write

VERIFIED = """documents: [press-release]
verified: {shikoku/low-regulated: 2025-03}
sections: [{tariffs: [shikoku/low-regulated]}]
"""


def streams(path):
    found = re.findall(rb"stream\n(x\xda.*?)\nendstream", Path(path).read_bytes(), re.DOTALL)
    return list(map(zlib.decompress, found))


def objects(path):
    """The PDF with its compressed streams opened."""
    return b"".join([Path(path).read_bytes(), *streams(path)])


def test_pdfs_are_tagged_with_language_headings_headers_and_alternative_text(built):
    data = objects(built("retailer/2025-03") / "customer-notice.pdf")
    for tag in (b"/Marked true", b"/Lang (ja)", b"/S /H1", b"/S /H2", b"/S /TH", b"/Headers ["):
        assert tag in data
    assert data.count(b"/Alt ") == 3  # The logo and two charts.
    assert data.count(b"/S /TH/") == data.count(b"/Scope /Row") + data.count(b"/Scope /Column")
    assert b"/Scope /Row" in data and b"/Scope /Column" in data


@pytest.mark.parametrize(
    ("options", "claims"),
    [
        ("{}", {'pdfuaid:part="1"'}),
        ("{archive: true}", {'pdfuaid:part="1"', 'pdfaid:part="3"', 'pdfaid:conformance="A"'}),
        ("{archive: true, tags: false}", {'pdfaid:part="3"', 'pdfaid:conformance="U"'}),
        ("{tags: false}", set()),
    ],
)
def test_a_pdf_claims_only_the_standards_that_its_options_meet(options, claims):
    data = objects(nencho.build(write(f"{SMALLEST}pdf: {options}")).folder / "press-release.pdf")
    assert {claim.decode() for claim in re.findall(rb'pdfu?aid:\w+="\w+"', data)} == claims
    assert (b"/Marked true" in data) == ("tags" not in options)


def test_each_font_keeps_its_licence_in_the_page_and_in_the_pdf():
    folder = nencho.build(write(SMALLEST + f"brand: {{font: {own_font('own.ttf')}}}")).folder
    page, pdf = (folder / "press-release.html").read_text("utf-8"), folder / "press-release.pdf"
    in_page = map(base64.b64decode, re.findall(r"font/otf;base64,([^)]+)", page))
    in_pdf = (data for data in streams(pdf) if data.startswith((b"OTTO", b"\0\1\0\0")))
    for fonts in (in_page, in_pdf):
        licences = {TTFont(io.BytesIO(data))["name"].getDebugName(13)[:62] for data in fonts}
        assert licences == {"Own terms", "This Font Software is licensed under the SIL Open Font License"}


def first_on_path(folder):
    return os.pathsep.join(filter(None, [str(Path(folder).resolve()), os.environ.get("PYTHONPATH")]))


ANOTHER_DAY = """
import datetime, time
class Day(datetime.date):
    today = classmethod(lambda cls: cls(2031, 7, 1))
class Moment(datetime.datetime):
    now = classmethod(lambda cls, tz=None: cls(2031, 7, 1, tzinfo=tz))
clock, time.time = time.time, lambda: clock() + 5 * 365 * 86400
datetime.date, datetime.datetime = Day, Moment
"""


@pytest.mark.parametrize("options", [[], ["--pdfa"]])
def test_the_same_inputs_give_the_same_bytes_in_another_process_folder_and_day(options):
    write(ANOTHER_DAY, "clock/sitecustomize.py")
    elsewhere = {"PYTHONHASHSEED": "2", "TZ": "Asia/Tokyo", "PYTHONPATH": first_on_path("clock")}
    for folder, env in (("one", {"PYTHONHASHSEED": "1"}), ("other/deeper", elsewhere)):
        write((EXAMPLES / "retailer/logo.svg").read_text(), f"{folder}/logo.svg")
        write(
            BOTH + "series: s\nbrand: {logo: logo.svg}\nexports: [csv, xlsx, text]\n", f"{folder}/spec.yaml"
        )
        assert process("build", "spec.yaml", *options, cwd=folder, env=env).status == 0
    first = snapshot(Path("one/output/s/2025-03"))
    assert len(first) == 8 and first == snapshot(Path("other/deeper/output/s/2025-03"))


@pytest.fixture
def no_pango():
    write('print("advice")\nraise OSError("cannot load library libgobject-2.0-0")', "broken/weasyprint.py")
    return {"PYTHONPATH": first_on_path("broken")}


def test_without_pango_a_browser_makes_the_pdf_even_when_strict(no_pango, chromium_path):
    result = process("build", write(spec_for("2025-03", VERIFIED)), "--strict", env=no_pango)
    assert (result.status, result.err) == (0, "")
    assert "advice" not in result.out
    path = "output/series/2025-03/press-release.pdf"
    assert "▲8円51銭※1▲8円61銭+10銭" in pdf_text(path) and f"1/{len(pdf_pages(path))}" in pdf_pages(path)[0]
    assert not has_garbled_fonts(Path(path).read_bytes())


def test_without_pango_or_a_browser_everything_but_pdf_works(no_pango):
    env = no_pango | {"NENCHO_BROWSER": "no-such-browser"}
    result = process("build", write(SMALLEST), env=env)
    assert result.status == 2 and "--no-pdf" in result.err and not Path("output").exists()
    for words in (["build", "--no-pdf"], ["diff"], ["next"]):
        assert process(*words, "spec.yaml", env=env).status == 0


@pytest.fixture(params=["playwright", "browser"])
def no_browser(request, monkeypatch):
    if request.param == "playwright":
        monkeypatch.setattr(browser, "find_spec", lambda _name: None)
    else:
        monkeypatch.setenv("NENCHO_BROWSER", "no-such-browser")


@pytest.mark.parametrize(
    ("profile", "options"), [("pdf: {renderer: browser}", []), ("", ["--renderer=browser"])]
)
def test_where_the_browser_is_absent_weasyprint_stands_in_even_when_strict(no_browser, profile, options):
    spec = write(spec_for("2025-03", VERIFIED + profile))
    for words in (["build", "--strict", "--seal"], ["diff", "--report", "output/report"]):
        result = cli(*words, spec, *options)
        assert result.status == 0 and "warning: WeasyPrint is used in place of the browser" in result.err
    claims = [b'pdfuaid:part="1"' in objects(path) for path in Path("output").rglob("*.pdf")]
    assert claims == [True, True]
