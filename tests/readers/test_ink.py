"""Each reader puts its ink where Poppler does."""

import pytest
from PIL import ImageChops, ImageFilter

from pdf_support import garbling
from readers.documents import KINDS, RENDERERS, pdfs_of
from readers.programs import ghostscript, mupdf, pdfium, pdfjs, poppler

pytestmark = pytest.mark.readers
STRICT = [ghostscript, mupdf, pdfjs]
"""These follow a font's charset. Poppler and PDFium forgive a wrong one."""
TOLERANCE = 0.001


def lost_ink(reference, page):
    """The share of the reference's dark pixels that have no ink within two pixels on the other page."""
    assert abs(page.width - reference.width) <= 1 and abs(page.height - reference.height) <= 1
    dark = reference.point(lambda level: 255 * (level < 100))
    ink = page.point(lambda level: 255 * (level < 200)).crop((0, 0, *reference.size))
    bare = ink.filter(ImageFilter.BoxBlur(2)).point(lambda level: 255 * (level == 0))
    return ImageChops.darker(dark, bare).histogram()[255] / dark.histogram()[255]


def losses(pdfs, readers):
    """The lost ink, by document, reader and page."""
    return {
        (pdf.name, reader.__name__, number): lost_ink(*pages)
        for pdf in pdfs
        for reference in [poppler(pdf)]
        for reader in readers
        for number, pages in enumerate(zip(reference, reader(pdf), strict=True), 1)
    }


@pytest.mark.parametrize("renderer", RENDERERS)
@pytest.mark.parametrize("kind", KINDS)
def test_every_reader_draws_every_page_as_poppler_does(kind, renderer, tmp_path):
    with RENDERERS[renderer]():
        pdfs = pdfs_of(kind, tmp_path / "made")
    lost = losses(pdfs, [*STRICT, pdfium])
    assert {where: share for where, share in lost.items() if share > TOLERANCE} == {}


@pytest.mark.parametrize("kind", ["plain", "cff-font"])
def test_the_measure_catches_every_page_whose_fonts_are_garbled(kind, tmp_path):
    with garbling():
        pdfs = pdfs_of(kind, tmp_path / "made")
    lost = losses(pdfs, STRICT)
    assert min(lost.values()) > 10 * TOLERANCE
