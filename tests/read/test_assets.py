import io
from pathlib import Path

import pytest
from fontTools.fontBuilder import FontBuilder
from fontTools.pens.ttGlyphPen import TTGlyphPen
from PIL import Image

import nencho
from nencho._read.assets.glyphs import glyph_ids, is_everyday, shipped_face
from pdf_support import own_font
from support import SMALLEST, cli, errors_of, html_of, pdf_text, visible, write

SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9">{}</svg>'


@pytest.mark.parametrize("name", ["logo.png", "logo.jpg", "logo.svg"])
def test_a_logo_is_embedded(name):
    if name.endswith("svg"):
        write(SVG.format('<path d="M0 0H9V9Z"/>'), name)
    else:
        Image.new("RGB", (40, 20), "red").save(name)
    assert '<img class="logo" alt="サンプル電力株式会社のロゴ" src="data:image/' in html_of(
        SMALLEST + f"brand: {{logo: {name}}}"
    )


@pytest.mark.parametrize("key", ["logo", "font", "stylesheet"])
@pytest.mark.parametrize(
    ("value", "said"), [("missing.x", "no such file"), ("https://example.invalid/x", "nothing is fetched")]
)
def test_a_missing_or_remote_file_is_an_error(key, value, said):
    error = errors_of(SMALLEST + f"brand:\n  {key}: {value}\n")
    assert error.startswith(f"spec.yaml:13: brand.{key}:") and said in error


@pytest.mark.parametrize(
    ("key", "content", "said"),
    [
        ("logo", "not a picture", "not a usable"),
        ("font", "not a font", "not a TrueType"),
        ("stylesheet", "p {}\nh1 { background: url(other.png) }", "asset:2:"),
        ("stylesheet", "</style><b>", "asset:1:"),
    ],
)
def test_a_file_that_is_not_what_it_should_be(key, content, said):
    write(content, "asset")
    assert said in errors_of(SMALLEST + f"brand: {{{key}: asset}}")


def test_a_brand_font_draws_its_own_characters_and_the_shipped_font_the_rest():
    pen, font = TTGlyphPen(None), FontBuilder(1000)
    pen.moveTo((100, 0)), pen.lineTo((500, 700)), pen.lineTo((900, 0)), pen.closePath()
    font.setupGlyphOrder([".notdef", "own"])
    font.setupCharacterMap({0xE000: "own"})
    font.setupGlyf({".notdef": TTGlyphPen(None).glyph(), "own": pen.glyph()})
    font.setupHorizontalMetrics({".notdef": (1000, 0), "own": (1000, 100)})
    font.setupHorizontalHeader(ascent=900, descent=-100)
    font.setupNameTable({"familyName": "Own", "styleName": "Regular"})
    font.setupOS2(), font.setupPost(), font.save(data := io.BytesIO())
    Path("own.ttf").write_bytes(data.getvalue())
    text = SMALLEST.replace("サンプル", "\ue000")
    assert "U+E000" in errors_of(text)
    folder = nencho.build(write(text + "brand: {font: own.ttf}")).folder
    assert "\ue000電力株式会社" in pdf_text(folder / "press-release.pdf")


@pytest.mark.parametrize(
    ("flags", "said"),
    [
        (0, None),
        (4, None),
        (8, None),
        (6, None),
        (2, "not to be"),
        (0x204, "not to be"),
        (0x108, "only whole"),
    ],
)
def test_a_font_that_forbids_embedding_is_a_finding(flags, said):
    own_font("own.ttf", "0", fsType=flags)
    warnings = nencho.calc(write(SMALLEST + "brand:\n  bold_font: own.ttf")).warnings
    found = [str(warning) for warning in warnings if warning.id.startswith("font-embedding")]
    assert len(found) == bool(said)
    assert all(text.startswith("spec.yaml:13: brand.bold_font: own.ttf") and said in text for text in found)


def test_a_template_can_be_overridden_and_extend_the_shipped_one():
    own = '{% extends "default/press-release.html" %}\n'
    own += "{% block closing %}\n<p>以上、\n  ご報告まで</p>\n{% endblock %}"
    write(own, "own/press-release.html")
    page = html_of(SMALLEST + "templates: own")
    assert "<p>以上、ご報告まで</p>" in page and "▲8円51銭" in visible(page)


@pytest.mark.parametrize(
    ("template", "said"),
    [
        ("\n{% if %}", "press-release.html:2: error in the template"),
        ("\n\n{{ missing }}", "press-release.html:3: error in the template"),
        ("{{ release.__class__.__mro__ }}", "unsafe"),
        ('<html lang="ja"><img alt="x" src="file:///own/other.png">', "the PDF renderer reported"),
        ('<html lang="ja"><p style="colr: red">文', "the PDF renderer reported"),
    ],
)
def test_a_faulty_template_stops_the_build(template, said):
    write(template, "own/press-release.html")
    result = cli("build", write(SMALLEST + "templates: own"))
    assert result.status == 2 and said in result.err and not Path("output").exists()


@pytest.mark.parametrize("bold", [False, True])
def test_the_shipped_fonts_have_every_character_that_is_taken_for_granted(bold):
    everyday = set(filter(is_everyday, map(chr, range(0x10000))))
    assert len(everyday) > 7000 and everyday - glyph_ids(shipped_face(bold), everyday).keys() == set()
