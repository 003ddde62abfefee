"""The text of Word files, web pages and PDFs, and the files that have none."""

import io
import zipfile
from pathlib import Path

import docx
import pypdfium2
import pytest
from docx.oxml import parse_xml
from PIL import Image

import nencho
from support import EXAMPLES, cli, write

SPEC = EXAMPLES / "press-release/2025-03.yaml"
SPACES = (
    'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main" '
    'xmlns:mc="http://schemas.openxmlformats.org/markup-compatibility/2006"'
)


def wrong_in(file):
    return [fault.printed and fault.printed.text for fault in nencho.check(SPEC, against=file).against.faults]


def run(text, style=""):
    return f"<w:r><w:rPr>{style}</w:rPr><w:t>{text}</w:t></w:r>"


def word(*paragraphs):
    document = docx.Document()
    for xml in paragraphs:
        document.element.body.insert(-1, parse_xml(f"<w:p {SPACES}>{xml}</w:p>"))
    return document


def test_word_is_read_as_it_would_print():
    document = word(
        "<w:r><w:noBreakHyphen/></w:r>" + run("8.") + "<w:del><w:r><w:delText>6</w:delText></w:r></w:del>"
        f"<w:ins>{run('5')}</w:ins>" + run("1") + run("2", '<w:vertAlign w:val="superscript"/>'),
        f"<w:moveFrom>{run('7,865円')}</w:moveFrom>"
        + run("7,866円", "<w:vanish/>")
        + run("7,867円", "<w:strike/>"),
    )
    document.sections[0].first_page_header.paragraphs[0].text = "使われないヘッダー 7,868円"
    document.save("notice.bin")
    assert wrong_in("notice.bin") == []


def test_tables_headers_and_text_boxes_are_read():
    box = f"<w:txbxContent><w:p>{run('7,865円')}</w:p></w:txbxContent>"
    drawing = f"<mc:Choice>{box}</mc:Choice><mc:Fallback>{box}</mc:Fallback>"
    drawing = f"<mc:AlternateContent>{drawing}</mc:AlternateContent>"
    document = word(run("▲8円") + f"<w:r>{drawing}</w:r>" + run("51銭"))
    cells = document.add_table(1, 3).rows[0].cells
    cells[0].text, cells[1].text = "1", "7,866円"
    cells[2].add_table(1, 1).cell(0, 0).text = "7,867円"
    document.sections[0].header.paragraphs[0].text = "7,868円"
    document.sections[0].footer.paragraphs[0].text = "7,869円"
    document.save("notice.docx")
    assert sorted(wrong_in("notice.docx")) == [f"7,86{digit}円" for digit in range(5, 10)]


@pytest.mark.parametrize("encoding", ["utf-8", "cp932", "euc_jp", "utf-16"])
def test_a_web_page_is_read_as_it_shows(encoding):
    page = (
        "<html><head><title>7,861円</title><script>a='7,862円'</script><body><!-- 7,863円 -->\n"
        "<p>単価は&minus;<b>8</b>.5<span>1</span><sup>2</sup>円です。<del>7,866円</del>\n"
        "<p hidden>7,867円</p><div style='display: none'>7,868円</div>\n"
        "<table><tr><td>1<td>7,865&nbsp;円</table>" + "<font>" * 3000 + "7,869円"
    )
    faults = nencho.check(SPEC, against=write(page, "page.txt", encoding)).against.faults
    assert [(fault.printed.text, fault.printed.line) for fault in faults] == [("7,865 円", 4), ("7,869円", 4)]


def test_a_pdf_names_the_page_and_warns_of_one_without_text(built):
    with pypdfium2.PdfDocument(built("press-release/2025-03") / "press-release.pdf") as document:
        document.new_page(595, 842, index=0)
        document.save("notice.pdf")
    spec = write(f"profile: {SPEC}\nsubsidy: {{low: 2.4, high: 1.3}}\n")
    result = cli("check", spec, "--against", "notice.pdf")
    assert result.status == 1 and "notice.pdf: page 2: ▲8円51銭 is printed" in result.out
    assert "were not proofread: 1" in result.err


def picture(kind):
    Image.new("L", (40, 40)).save(data := io.BytesIO(), kind)
    return data.getvalue()


def package(name, data):
    with zipfile.ZipFile(packed := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr(name, data)
    return packed.getvalue()


@pytest.mark.parametrize(
    ("make", "said"),
    [
        (lambda: picture("PDF"), "it may be a scan"),
        (lambda: picture("PNG"), "it may be a scan"),
        (lambda: b"", "no text"),
        (lambda: b"%PDF-1.7 cut short", "cannot be read"),
        (lambda: b"\xd0\xcf\x11\xe0", "save it as docx"),
        (lambda: package("xl/workbook.xml", "a"), "not a PDF, docx, HTML or text"),
        (lambda: package("word/document.xml", "a"), "cannot be read"),
        (lambda: package("word/document.xml", " " * 30_000_001), "30 MB"),
        (lambda: b"a" * 500_001, "500,000 characters"),
    ],
)
def test_a_file_that_cannot_be_proofread_is_an_error(make, said):
    Path("notice").write_bytes(make())
    result = cli("check", SPEC, "--against", "notice")
    assert result.status == 2 and result.err.startswith("notice: ") and said in result.err
