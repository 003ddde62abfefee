"""The summary's cards, as a monochrome printer gives them."""

import pypdfium2

import nencho
from support import spec_for, write

SCALE = 3


def shade_around(page, picture, words):
    """The commonest grey behind those words."""
    text = page.get_textpage()
    index, count = text.search(words).get_next()
    left, bottom, _right, top = text.get_charbox(index)
    right = text.get_charbox(index + count - 1)[2]
    box = (left, page.get_height() - top, right, page.get_height() - bottom)
    histogram = picture.crop([round(edge * SCALE) for edge in box]).histogram()
    return histogram.index(max(histogram))


def test_a_rise_is_shaded_and_a_fall_is_white():
    # In March 2025 the unit rose by 10 sen, and the extra term of the high voltage fell by 1 yen.
    more = """\
documents: [customer-notice]
customer_notice: {blocks: [summary]}
extra_terms: {t: {name: 調達費, inside: true, applies_to: [high]}}
extras: {2025-03: {t: 1}, 2025-02: {t: 2}}
"""
    spec = write(spec_for("2025-03", "sections: [{tariffs: [shikoku/low-regulated, shikoku/high]}]", more))
    with pypdfium2.PdfDocument(nencho.build(spec).folder / "customer-notice.pdf") as document:
        page = document[0]
        picture = page.render(scale=SCALE).to_pil().convert("L")
        assert shade_around(page, picture, "の値上がり") < 230
        assert shade_around(page, picture, "の値下がり") == 255
