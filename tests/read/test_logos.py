import base64
import io
import struct
from pathlib import Path

import pytest
import resvg_py
from PIL import Image, ImageCms

from pdf_support import own_font
from support import SMALLEST, errors_of, release_of, shared_file

RED, CLEAR = (200, 20, 30, 255), (0, 0, 0, 0)
SQUARE = '<rect width="40" height="20" fill="#c8141e"/>'


def svg(body=SQUARE, head="", size='width="40" height="20"'):
    spaces = 'xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink"'
    return f"{head}<svg {spaces} {size}>{body}</svg>"


def saved(image, kind="PNG", **options):
    image.save(data := io.BytesIO(), kind, **options)
    return data.getvalue()


def logo_of(content, brand=""):
    Path("logo").write_bytes(content if isinstance(content, bytes) else content.encode())
    logo = release_of(SMALLEST + f"brand: {{logo: logo{brand}}}").presentation.brand.logo
    return logo.media_type, base64.b64decode(logo.data)


def picture_of(content, brand=""):
    media_type, data = logo_of(content, brand)
    if media_type == "image/svg+xml":
        data = resvg_py.svg_to_bytes(data.decode(), width=40)
    return Image.open(io.BytesIO(data)).convert("RGBA")


def middle(image):
    return image.getpixel((image.width // 2, image.height // 2))


def palette():
    (image := Image.new("P", (4, 4), 1)).putpalette([0, 0, 0, *RED[:3]])
    return image


@pytest.mark.parametrize(
    ("image", "options", "colour"),
    [
        (Image.new("I;16", (4, 4), 0x4040), {}, (64, 64, 64, 255)),
        (Image.new("I;16", (4, 4), 0x4040), {"transparency": 0x4040}, (64, 64, 64, 0)),
        (Image.new("1", (4, 4)), {}, (0, 0, 0, 255)),
        (Image.new("LA", (4, 4), (64, 128)), {}, (64, 64, 64, 128)),
        (palette(), {}, RED),
        (palette(), {"transparency": b"\xff\x80"}, (*RED[:3], 128)),
        (palette(), {"icc_profile": b"damaged"}, RED),
    ],
)
def test_a_png_of_any_depth_keeps_its_colour(image, options, colour):
    assert middle(picture_of(saved(image, **options))) == colour


def test_a_profile_is_applied_and_transparency_kept():
    srgb = ImageCms.ImageCmsProfile(ImageCms.createProfile("sRGB")).tobytes()
    swapped = srgb.replace(b"rXYZ", b"?XYZ").replace(b"bXYZ", b"rXYZ").replace(b"?XYZ", b"bXYZ")
    image = Image.new("RGBA", (4, 4), (30, 20, 200, 128))
    assert middle(picture_of(saved(image, icc_profile=swapped))) == pytest.approx((*RED[:3], 128), abs=1)


def grey_press():
    """A CMYK profile in which paper is white, black ink is black, and every other ink prints at L* 50."""
    lightness = [0 if inks & 1 else 128 if inks else 255 for inks in range(16)]
    table = b"mft1" + bytes([0, 0, 0, 0, 4, 3, 2, 0]) + struct.pack(">9i", *[65536, 0, 0, 0] * 2, 65536)
    table += bytes(range(256)) * 4 + b"".join(bytes([level, 128, 128]) for level in lightness)
    table += bytes(range(256)) * 3
    head = struct.pack(">I4xI", 144 + len(table), 0x02100000) + b"prtrCMYKLab " + bytes(12) + b"acsp"
    return head.ljust(128, b"\0") + struct.pack(">I4sII", 1, b"A2B0", 144, len(table)) + table


def test_a_cmyk_jpeg_takes_its_colours_from_its_profile():
    cyan = Image.new("CMYK", (8, 8), (255, 0, 0, 0))
    assert middle(picture_of(saved(cyan, "JPEG"))) == pytest.approx((0, 255, 255, 255), abs=2)
    with_profile = picture_of(saved(cyan, "JPEG", icc_profile=grey_press()))
    assert middle(with_profile) == pytest.approx((119, 119, 119, 255), abs=2)  # L* 50 in sRGB.


ENTITIES = '<!DOCTYPE svg [<!ENTITY red "#c8141e"><!ENTITY paint "fill:&red;">]>'
PRIVATE = '<foreignObject requiredExtensions="urn:editor"><p xmlns="urn:editor" href="own"/></foreignObject>'
PNG = base64.b64encode(saved(Image.new("RGBA", (40, 20), RED))).decode()


@pytest.mark.parametrize(
    ("content", "media_type"),
    [
        (svg('<rect width="40" height="20" style="&paint;"/>', ENTITIES), "image/svg+xml"),
        (svg(f'<switch>{PRIVATE}{SQUARE}<rect width="40" height="20"/></switch>'), "image/svg+xml"),
        (svg(f'<a xlink:href="https://example.invalid/">{SQUARE}</a>'), "image/svg+xml"),
        (svg(size='viewBox="0 0 40 20"'), "image/svg+xml"),
        (svg(f'<image width="40" height="20" xlink:href="data:img/png;base64,{PNG}"/>'), "image/png"),
        (svg(f'<filter id="f"><feOffset/></filter><g filter="url(#f)">{SQUARE}</g>'), "image/png"),
    ],
    ids=["entities", "switch", "link", "no-size", "picture", "filter"],
)
def test_an_svg_is_drawn_as_its_editor_shows_it(content, media_type):
    kind, data = logo_of(content)
    assert kind == media_type and not any(word in data for word in (b"ENTITY", b"foreign", b"invalid"))
    picture = picture_of(content)
    assert middle(picture) == RED and picture.width == 2 * picture.height


@pytest.mark.parametrize(
    ("declared", "codec", "title"),
    [
        ("Shift_JIS", "cp932", "㈱見本"),
        ("UTF-16", "utf-16", "見本"),
        ("GBK", "gbk", "电力"),
        ("ISO-8859-1", "latin-1", "Énergie"),
    ],
)
def test_an_svg_in_any_encoding_becomes_utf_8(declared, codec, title):
    head = f'<?xml version="1.0" encoding="{declared}"?>'
    text = logo_of(svg(f"<title>{title}</title>", head).encode(codec))[1].decode()
    assert title in text and declared not in text


def test_a_plain_svg_is_kept_as_it_is():
    content = svg(head='<?xml version="1.0" encoding="UTF-8"?>\n<!-- 見本 -->\n')
    assert logo_of(content) == ("image/svg+xml", content.encode())


def lettered(family, words="円9", style=""):
    return svg(f'<style>{style}</style><text y="16" style="font-family:{family}">{words}</text>')


def test_text_is_drawn_in_the_shipped_font_whatever_the_machine_has():
    shipped = picture_of(lettered("'Noto Sans CJK JP'"))
    assert shipped.getbbox() and shipped.getpixel((0, 0)) == CLEAR
    for family in ("'DejaVu Serif'", "monospace", "KozGoPr6N-Regular"):
        assert picture_of(lettered(family)) == shipped
    assert picture_of(lettered("KozGoPr6N-Bold")).histogram()[-1] > shipped.histogram()[-1]


def test_decomposed_letters_are_drawn_as_composed_ones():
    assert picture_of(lettered("serif", "e\u0308カ\u3099")) == picture_of(lettered("serif", "ëガ"))


def test_text_takes_a_font_that_the_brand_or_the_drawing_has():
    data = base64.b64encode(Path(own_font("own.ttf")).read_bytes()).decode()
    embedded = lettered(
        "Inner", style=f"@font-face{{font-family:Inner;src:url(data:font/ttf;base64,{data})}}"
    )
    assert (
        picture_of(lettered("Own"), ", font: own.ttf") == picture_of(embedded) != picture_of(lettered("Own"))
    )


NESTED = "".join(f'<!ENTITY e{n + 1} "{f"&e{n};" * 10}">' for n in range(9))


@pytest.mark.parametrize(
    ("content", "said"),
    [
        (svg("<script>1</script>"), "a script"),
        (svg('<g onload="1"/>'), "a script"),
        (svg('<a href="javascript:1"/>'), "a script"),
        (svg("&s;", '<!DOCTYPE svg [<!ENTITY s "&#60;script/>">]>'), "a script"),
        (svg('<image href="other.png"/>'), "another file (other.png)"),
        (svg('<use xlink:href="other.svg#a"/>'), "another file (other.svg#a)"),
        (svg("<style>@import 'other.css';</style>"), "another file (@import 'other.css')"),
        (svg('<g fill="url(other.svg#a)"/>'), "another file (url(other.svg#a))"),
        (svg(head='<?xml-stylesheet href="other.css"?>'), "another file (other.css)"),
        (svg("&x;", '<!DOCTYPE svg [<!ENTITY x SYSTEM "other.txt">]>'), "another file (other.txt)"),
        (svg("&e9;", f'<!DOCTYPE svg [<!ENTITY e0 "x">{NESTED}]>'), "entities expand"),
        (svg("&e;" * 2000, f'<!DOCTYPE svg [<!ENTITY e "{"x" * 2000}">]>'), "entities expand"),
        (svg("<foreignObject/>"), "holds HTML"),
        (lettered("serif", "\ue000"), "U+E000"),
        (svg('<image href="data:image/png;base64,AAAA"/>'), "not a usable"),
        (svg("<text>1</text>", size='width="0" height="0"'), "not a usable"),
        (svg()[:-3], "not a usable"),
        ("<html/>", "not a usable"),
    ],
    ids=lambda value: value[:20],
)
def test_an_svg_is_refused_with_its_true_cause(content, said):
    Path("logo.svg").write_text(content, encoding="utf-8")
    error = errors_of(SMALLEST + "brand: {logo: logo.svg}")
    assert error.startswith("spec.yaml:12: brand.logo: logo.svg") and said in error


@pytest.mark.parametrize("name", ["ai-entities.svg", "ai-sjis.svg", "ai-text.svg", "photoshop.svg"])
def test_exports_of_drawing_programs(name):
    picture = picture_of(shared_file(f"cases/logos/{name}").read_bytes())
    assert picture.getpixel((picture.width // 8, picture.height // 2)) == pytest.approx(RED, abs=2)
