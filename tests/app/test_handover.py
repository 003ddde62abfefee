"""The mark on a draft, the names that sealing asks for, and the clerk's zip."""

import io
import re
import shutil
import subprocess
import zipfile
from pathlib import Path
from urllib.parse import unquote

import pypdfium2
import pytest

import nencho
from nencho._app.download_names import zip_name
from nencho._base.pdfium import page_texts
from nencho._render.browser import why_no_browser
from support import VERIFIED_SMALLEST, spec_for, visible, write

SPEC = Path("denki/2025-03.yaml")
MONTH = "/month/denki/2025-03.yaml"
NAMES = {"prepared_by": "見本 花子", "approved_by": "見本 太郎"}


def saved(answer):
    """The name under which a browser saves it, and its content."""
    assert answer.status_code == 200
    return unquote(answer.headers["Content-Disposition"].partition("filename*=UTF-8''")[2]), answer.data


def document(clerk, view, kind="pdf"):
    html = clerk.post(clerk.url, json={"view": view}).json["html"]
    key = re.search(r'data-paper="([^"]+)"', html)[1]
    return saved(clerk.get(f"/paper/{key}/{kind}"))


def handed_over(clerk):
    name, data = saved(clerk.get(re.search(r'id="zip"[^>]* href="([^"]+)"', clerk.html)[1]))
    return name, zipfile.ZipFile(io.BytesIO(data))


def letters(pdf):
    """For each page, its printed characters with their places."""
    pages = []
    for page in pypdfium2.PdfDocument(pdf):
        text = page.get_textpage()
        found = ((text.get_text_range(n, 1), text.get_charbox(n)) for n in range(text.count_chars()))
        pages.append({(letter, *(round(edge) for edge in box)) for letter, box in found if letter.strip()})
    return pages


OWN_PAGE = """<html lang="ja"><head><style>@page { margin: 0 } html { font-family: Nencho }</style></head>
<body><p style="break-after: page">一</p><p>二</p></body></html>"""


@pytest.mark.parametrize(
    "settings",
    [
        "sample: true\n",
        "templates: own\npdf: {archive: true}\n",
        pytest.param(
            "pdf: {renderer: browser}\n",
            marks=pytest.mark.skipif(bool(why_no_browser()), reason="needs Chromium"),
        ),
    ],
)
def test_a_draft_has_the_mark_on_every_page_and_nothing_else_moves(visit, settings):
    write(OWN_PAGE, "denki/own/press-release.html")
    name, marked = document(
        visit().open(f"/month/{write(VERIFIED_SMALLEST + settings, SPEC).as_posix()}"), "press-release"
    )
    assert name == "【案】2025年3月分_プレスリリース.pdf"
    built = letters((nencho.build(SPEC).folder / "press-release.pdf").read_bytes())
    assert len(built) > 1
    for with_mark, without in zip(letters(marked), built, strict=True):
        assert [letter for letter, *_box in with_mark ^ without] == ["案"]


def test_a_correction_is_marked_until_it_is_sealed(visit):
    write(VERIFIED_SMALLEST, SPEC)
    clerk = visit().open(MONTH).do("seal", **NAMES)
    for view in ("press-release", "diff"):
        name, pdf = document(clerk, view)
        assert "案" not in name and "案" not in "".join(page_texts(pdf))
    clerk.do("correct", issued="2025-02-03", reason="社名の誤り")
    write(SPEC.read_text(encoding="utf-8").replace("サンプル", "見本"), SPEC)
    name, page = document(clerk.open(MONTH), "correction", "html")
    assert name == "【案】2025年3月分_お詫びと訂正_第2版.html" and 'content: "案"' in page.decode()
    assert 'value="見本 花子"' in clerk.html and 'value="見本 太郎"' in clerk.html

    clerk.do("seal", prepared_by="見本 花子", approved_by="見本 次郎")
    assert "Approved by 見本 次郎" in clerk.text
    name, archive = handed_over(clerk)
    assert name == "2025年3月分_燃料費調整_見本電力株式会社_第2版.zip"
    assert "2025年3月分_お詫びと訂正_第2版.pdf" in archive.namelist()


def test_sealing_refuses_an_empty_name_and_does_without_any(visit):
    write(VERIFIED_SMALLEST, SPEC)
    clerk = visit().open(MONTH + "?lang=ja")
    refusal = clerk.act("seal", prepared_by="花子", approved_by=" ")
    assert refusal.status_code == 422 and refusal.json["message"].startswith("承認者：")
    assert not Path("output").exists()
    assert "承認者 記録なし" in clerk.do("seal").text


def test_next_month_offers_the_names(visit):
    nencho.build(write(spec_for("2025-02"), "denki/2025-02.yaml"), seal=True, pdf=False, **NAMES)
    write(VERIFIED_SMALLEST.replace("サンプル電力株式会社", "見本電力"), SPEC)
    clerk = visit().open(MONTH)
    for finding in clerk.findings:
        clerk.do("accept", id=finding, reason="確認済み")
    offered = re.findall(r'name="(\w+_by)" value="([^"]*)"', clerk.html)
    assert dict(offered) == NAMES


def test_the_zip_has_japanese_names_and_the_diff(visit):
    write(VERIFIED_SMALLEST + "exports: [csv]\n", SPEC)
    clerk = visit().open(MONTH).do("seal", **NAMES)
    name, archive = handed_over(clerk)
    assert name == "2025年3月分_燃料費調整_サンプル電力株式会社.zip"
    titles = [
        "プレスリリース.pdf",
        "新旧対照表.pdf",
        "プレスリリース.html",
        "数値一覧.csv",
        "新旧対照表.html",
        "発表内容の記録.json",
    ]
    names = [f"2025年3月分_{title}" for title in titles]
    assert archive.namelist() == names == re.findall(r"<li>(2025年[^<]*)</li>", clerk.html)
    assert all(info.flag_bits & 1 << 11 for info in archive.infolist())  # APPNOTE 4.4.4: the name is UTF-8.
    assert archive.read(names[0]) == Path("output/denki/2025-03/press-release.pdf").read_bytes()
    assert "承認者は見本太郎です" in "".join(page_texts(archive.read(names[1]))[0].split())
    if shutil.which("unzip"):
        Path("a.zip").write_bytes(archive.fp.getvalue())
        assert subprocess.run(["unzip", "-tq", "a.zip"], capture_output=True).returncode == 0

    Path("output/denki/2025-03/figures.csv").write_bytes(b"")
    assert clerk.get("/handover/denki/2025-03.yaml").status_code == 422


def test_the_zips_name_has_nothing_that_windows_forbids():
    assert (
        zip_name('A/B:"て\u3099んき"\n Co., Ltd.', "2025-03", 1)
        == "2025年3月分_燃料費調整_A／B：”でんき” Co., Ltd.zip"
    )


def diff_in_zip(clerk):
    return visible(handed_over(clerk.open(MONTH))[1].read("2025年3月分_新旧対照表.html").decode())


@pytest.mark.parametrize("names", [{}, NAMES])
@pytest.mark.parametrize("edit", ["subsidy: {low: 2.6, high: 1.3}\n", "remarks: [追記]\n"])
def test_the_diff_stays_as_it_was_when_last_month_is_corrected(visit, names, edit):
    for month in ("2025-02", "2025-03"):
        nencho.build(write(spec_for(month), f"denki/{month}.yaml"), seal=True, pdf=False, **names)
    before = diff_in_zip(visit())
    assert "▲8円61銭" in before  # February's published unit.
    corrected = write(
        spec_for("2025-02", more=edit + "correction: {issued: 2025-03-10}\n"), "denki/2025-02.yaml"
    )
    assert nencho.build(corrected, revise=True, pdf=False).status == "revised"
    assert diff_in_zip(visit()) == before


def test_a_first_month_with_no_column_b_has_a_diff_too(visit):
    terms = "[{kind: stated, id: own, name: 調整, source: 約款}]"
    tariff = (
        f"{{name: 自社, area: shikoku, voltage: low, versions: [{{first_month: 2025-03, terms: {terms}}}]}}"
    )
    more = (
        f"version: 2\ntariffs: {{own/low: {tariff}}}\nterm_values: {{2025-03: {{own/low: {{own: 1.23}}}}}}\n"
    )
    nencho.build(
        write(spec_for("2025-03", "sections: {tariffs: own/low}\n", more), SPEC), seal=True, pdf=False
    )
    assert "前月欄もないため" in diff_in_zip(visit())


def test_an_approver_reads_the_findings_without_files_or_ids(visit):
    write(VERIFIED_SMALLEST + "subsidy: {low: 2.6, high: 1.3}\n", SPEC)
    clerk = visit().open(MONTH)
    (finding,) = clerk.findings
    draft = visible(document(clerk, "diff", "html")[1].decode())
    clerk.do("accept", id=finding, reason="当社の上乗せ").do("seal", **NAMES)
    sealed = diff_in_zip(clerk)
    assert "確認が必要な点が1件" in draft and "当社の上乗せ" in sealed
    for text in (draft, sealed):
        assert "2.60" in text and not re.search(r"yaml|行目|2025-03|" + re.escape(finding), text)
