import re
import zlib
from pathlib import Path

import pytest

import nencho
from support import BOTH, EXAMPLES, SMALLEST, pdf_pages, pdf_text, process, snapshot, write


def objects(path):
    """The PDF with its compressed streams opened."""
    data = Path(path).read_bytes()
    opened = [
        zlib.decompress(match[1]) for match in re.finditer(rb"stream\n(x\xda.*?)\nendstream", data, re.DOTALL)
    ]
    return b"".join([data, *opened])


def test_pdfs_are_tagged_with_language_headings_headers_and_alternative_text(built):
    data = objects(built("retailer/2025-03") / "customer-notice.pdf")
    for tag in (b"/Marked true", b"/Lang (ja)", b"/S /H1", b"/S /H2", b"/S /TH", b"/Headers ["):
        assert tag in data
    assert data.count(b"/Alt ") == 3  # The logo and two charts.
    assert b"pdfaid" not in data and b"pdfuaid" not in data


def test_pdf_a_is_an_option():
    data = objects(nencho.build(write(SMALLEST), archive=True).folder / "press-release.pdf")
    assert b"pdfaid" in data and b"/OutputIntents" in data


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
    elsewhere = {"PYTHONHASHSEED": "2", "TZ": "Asia/Tokyo", "PYTHONPATH": str(Path("clock").resolve())}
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
    return {"PYTHONPATH": str(Path("broken").resolve())}


def test_without_pango_a_browser_makes_the_pdf_and_says_so(no_pango, chromium_path):
    result = process("build", write(SMALLEST), env=no_pango)
    assert result.status == 0 and f"so {Path(chromium_path).stem} made the PDF" in result.err
    assert "advice" not in result.out
    path = "output/series/2025-03/press-release.pdf"
    assert "▲8円51銭▲8円61銭+10銭" in pdf_text(path) and "1/4" in pdf_pages(path)[0]


def test_without_pango_or_a_browser_everything_but_pdf_works(no_pango):
    env = no_pango | {"NENCHO_BROWSER": "no-such-browser"}
    result = process("build", write(SMALLEST), env=env)
    assert result.status == 2 and "--no-pdf" in result.err and not Path("output").exists()
    for words in (["build", "--no-pdf"], ["diff"], ["next"]):
        assert process(*words, "spec.yaml", env=env).status == 0
