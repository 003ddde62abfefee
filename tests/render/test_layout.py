"""Every example and some hard cases, measured on the page and in a browser."""

import html
import re
import subprocess
from collections import Counter, defaultdict
from functools import cache
from itertools import combinations
from shutil import which

import pypdfium2
import pytest
import weasyprint
from PIL import Image
from weasyprint.formatting_structure import boxes
from weasyprint.text.fonts import FontConfiguration

import nencho
from support import BOTH, BUILDABLE, EXAMPLES, SECTIONS, squeezed, visible

MM = 72 / 25.4
SIDE, TOP, BOTTOM = 19 * MM, 17 * MM, 19 * MM
AREAS = [
    "hokkaido",
    "tohoku",
    "tokyo",
    "chubu",
    "hokuriku",
    "kansai",
    "chugoku",
    "shikoku",
    "kyushu",
    "okinawa",
]
LONG = "これは長い注記で、2025年3月分の▲1,234円56銭という金額（税込）を含みます。" * 14
OWN = "".join(
    f"  {area}/{voltage}: {{like: shikoku/{voltage}, area: {area}}}\n"
    for area in AREAS
    for voltage in ("high", "extra-high")
    if area != "shikoku"
)
THIRTY = ", ".join(
    f"{area}/{voltage}" for area in AREAS for voltage in ("low-regulated", "high", "extra-high")
)
TERMS = range(7)
HARD = {
    "long-issuer": BOTH.replace("サンプル電力株式会社", "一般社団法人𠮷田髙﨑地域再生可能エネルギー" * 2)
    + "brand: {logo: wide.png}\ncontact: {phone: 03‑0000‑0000, hours: 9:00-17:00 ～ 〜}\n",
    "thirty-tariffs": BOTH.replace(SECTIONS, f"sections: [{{tariffs: [{THIRTY}]}}]\ntariffs:\n{OWN}"),
    "long-notes": BOTH
    + f"    notes: ['{LONG}', '{LONG}。']\n    heading: {'長い見出し' * 12}\n"
    + f"    history_url: https://example.com/{'a' * 200}\n"
    + f"remarks: ['{LONG * 5}', '<b>A&B</b> {{{{ 7*7 }}}} =1+1']\n",
    "huge-logo": BOTH + "brand: {logo: huge.png, colour: '#ffee00'}\ncustomer_notice: {trend_months: 30}\n",
    "many-terms": BOTH
    + "press_release: {minimum_charge_rows: true}\n"
    + "extra_terms:\n"
    + "".join(f"  t{n}: {{name: 地域独自の追加調整費{n}, inside: {n < 5}}}\n" for n in TERMS)
    + "extras: {2025-03: &rates {"
    + ", ".join(f"t{n}: {12.34 if n % 2 else -12.34}" for n in TERMS)
    + "}, 2025-02: *rates}\n",
}
CASES = [*BUILDABLE, *HARD, "diff", "correction"]


@pytest.fixture(scope="module")
def folder_of(built, tmp_path_factory):
    @cache
    def make(name):
        folder = tmp_path_factory.mktemp(name.replace("/", "-"))
        spec = folder / "spec.yaml"
        if name == "diff":
            nencho.diff(
                EXAMPLES / "press-release/2025-03.yaml",
                old=EXAMPLES / "press-release/2023-06.yaml",
                report=folder,
            )
            return folder
        if name == "correction":
            spec.write_text(BOTH.replace("93855", "98355"), encoding="utf-8")
            nencho.build(spec, out=folder, seal=True, pdf=False)
        elif name not in HARD:
            return built(name)
        Image.new("RGB", (3000, 60), "navy").save(folder / "wide.png")
        if name == "huge-logo":
            Image.radial_gradient("L").resize((5000, 7000)).save(folder / "huge.png", compress_level=1)
        dated = "correction: {issued: 2025-02-03}\n" if name == "correction" else ""
        spec.write_text(HARD.get(name, BOTH) + dated, encoding="utf-8")
        return nencho.build(spec, out=folder, revise=name == "correction").folder

    return make


def body_text(page):
    """PDFium reports a hyphen at the end of a line as U+0002."""
    return page.get_textpage().get_text_bounded(bottom=BOTTOM - 4).replace("\x02", "-")


def glyphs(page):
    text = page.get_textpage()
    found = (
        (chr(pypdfium2.raw.FPDFText_GetUnicode(text, i)), text.get_charbox(i))
        for i in range(text.count_chars())
    )
    # A character beyond the BMP is listed as two surrogates with the same box.
    return [(c, box) for c, box in found if not c.isspace() and not "\udc00" <= c <= "\udfff"]


def overlaps(found):
    cells = defaultdict(list)
    for item in found:
        left, bottom, right, top = item[1]
        for key in {(x // 20, y // 20) for x in (left, right) for y in (bottom, top)}:
            cells[key].append(item)
    return [
        (a, b)
        for near in cells.values()
        for (a, one), (b, other) in combinations(near, 2)
        if min(one[2], other[2]) - max(one[0], other[0]) > 1
        and min(one[3], other[3]) - max(one[1], other[1]) > 1
    ]


@pytest.mark.parametrize("name", CASES)
def test_nothing_is_outside_the_margins_overlapping_blank_or_stranded(folder_of, name):
    for path in folder_of(name).glob("*.pdf"):
        document = pypdfium2.PdfDocument(path)
        headings = [squeezed(mark.get_title()) for mark in document.get_toc()]
        for page in document:
            width, height = page.get_size()
            found, text = glyphs(page), body_text(page)
            extents = [box for _c, box in found] + [
                o.get_bounds() for o in page.get_objects([pypdfium2.raw.FPDF_PAGEOBJ_IMAGE], 0)
            ]
            assert (
                min(box[0] for box in extents) > SIDE - 1
                and max(box[2] for box in extents) < width - SIDE + 1
            )
            assert max(box[3] for box in extents) < height - TOP + 1
            assert re.fullmatch(
                r"\d+/\d+(見本|SAMPLE)?", "".join(c for c, box in found if box[1] < BOTTOM - 1)
            )
            assert overlaps(found) == []
            assert len(squeezed(text)) > 20
            assert squeezed(text.splitlines()[-1]) not in headings
            assert not re.search(
                r"^[、。]|^[円銭](?!/kWh\s)|[0-9▲]\r?\n[0-9,]*[円銭年月]分", text, re.MULTILINE
            )


@pytest.mark.parametrize("name", CASES)
def test_text_stays_inside_its_cell(folder_of, name):
    for path in folder_of(name).glob("*.html"):
        for page in weasyprint.HTML(path).render(font_config=FontConfiguration()).pages:
            cells = [box for box in page._page_box.descendants() if isinstance(box, boxes.TableCellBox)]
            for cell in cells:
                for text in (box for box in cell.descendants() if isinstance(box, boxes.TextBox)):
                    assert text.position_x + text.width <= cell.border_box_x() + cell.border_width() + 0.5, (
                        text.text
                    )


@pytest.mark.parametrize("name", CASES)
def test_copied_text_equals_the_source(folder_of, name):
    for path in folder_of(name).glob("*.pdf"):
        source = path.with_suffix(".html").read_text(encoding="utf-8")
        copied = squeezed("".join(map(body_text, pypdfium2.PdfDocument(path))))
        assert not Counter(visible(source)) - Counter(copied)
        for paragraph in re.findall(r'<p class="(?:lead|remark|note|issuer)">(.*?)</p>', source):
            text = squeezed(html.unescape(re.sub("<[^>]*>", "", paragraph)))
            assert text in copied


@pytest.mark.parametrize("name", BUILDABLE)
def test_pages_are_small_and_draw_in_pdfium_and_poppler(folder_of, name, tmp_path):
    if not which("pdftoppm"):
        pytest.skip("needs Poppler")
    for path in folder_of(name).glob("*.pdf"):
        assert path.stat().st_size < 300_000
        drawn = subprocess.run(
            ["pdftoppm", "-r", "40", "-gray", path, tmp_path / path.stem], capture_output=True
        )
        assert (drawn.returncode, drawn.stderr) == (0, b"")
        theirs = map(Image.open, sorted(tmp_path.glob(f"{path.stem}-*.pgm")))
        for page, other in zip(pypdfium2.PdfDocument(path), theirs, strict=True):
            ink = [
                sum((255 - shade) * count for shade, count in enumerate(picture.convert("L").histogram()))
                for picture in (page.render(scale=40 / 72).to_pil(), other)
            ]
            assert 0.5 < ink[0] / ink[1] < 2
        fonts = subprocess.run(["pdffonts", path], capture_output=True, text=True).stdout.splitlines()[2:]
        assert fonts and all("Nencho" in font and " yes yes yes " in font for font in fonts)


@pytest.mark.parametrize("name", CASES)
def test_html_fits_a_phone_and_a_desktop_and_requests_nothing(browser, folder_of, name):
    for path in folder_of(name).glob("*.html"):
        page, requests = browser.new_page(), []
        page.on("request", lambda request, seen=requests: seen.append(request.url))
        page.on("console", lambda message, seen=requests: seen.append(message.text))
        page.goto(path.as_uri())
        for width in (375, 800, 1280):
            page.set_viewport_size({"width": width, "height": 800})
            assert (
                page.evaluate("document.fonts.ready.then(() => document.documentElement.scrollWidth)")
                <= width
            )
        assert [url for url in requests if not url.startswith("data:")] == [path.as_uri()]
        page.close()


def test_on_a_phone_a_minimum_charge_names_its_area(browser, built):
    page = browser.new_page(viewport={"width": 375, "height": 800})
    page.goto((built("nationwide/2026-03") / "customer-notice.html").as_uri())
    label = page.locator("tr.part th").first.evaluate("th => getComputedStyle(th, '::before').content")
    page.close()
    assert "関西エリア" in label


@pytest.mark.parametrize("resolution", [50, 60, 72, 96])
def test_poppler_draws_every_rule_at_screen_sizes(built, resolution, tmp_path):
    if not which("pdftoppm"):
        pytest.skip("needs Poppler")

    def rules(dpi):
        """Those that cross the first page just inside the tables' right edge."""
        pdf = built("nationwide/2026-03") / "customer-notice.pdf"
        subprocess.run(["pdftoppm", "-r", str(dpi), "-gray", "-singlefile", pdf, tmp_path / "p"], check=True)
        with Image.open(tmp_path / "p.pgm") as page:
            x = int(190.4 / 25.4 * dpi) - 1
            dark = "".join(
                "#" if page.getpixel((x, y)) < 215 else " "
                for y in range(page.height // 2, page.height * 4 // 5)
            )
        return len(dark.split())

    assert rules(resolution) == rules(300) > 10
