"""veraPDF judges each standard that a PDF claims."""

import pytest

from pdf_support import garbling, without_pango
from readers.documents import BRANDS, KINDS, pdfs_of
from readers.programs import verapdf

pytestmark = pytest.mark.readers


@pytest.mark.parametrize(
    ("kinds", "options", "flavours"),
    [
        (KINDS, {}, ["ua1"]),
        (KINDS, {"archive": True}, ["3a", "ua1"]),
        (BRANDS, {"archive": True, "tags": False}, ["3u"]),
    ],
    ids=["default", "archive", "untagged-archive"],
)
def test_every_pdf_meets_the_standards_that_it_claims(kinds, options, flavours, tmp_path):
    pdfs = [pdf for kind in kinds for pdf in pdfs_of(kind, tmp_path / "made" / kind, **options)]
    for flavour in flavours:
        assert {pdf: rules for pdf, rules in verapdf(flavour, pdfs).items() if rules} == {}, flavour


def test_verapdf_refuses_garbled_fonts(tmp_path):
    with garbling():
        pdfs = pdfs_of("plain", tmp_path / "made")
    for rules in verapdf("ua1", pdfs).values():
        assert any("Embedded fonts shall define all glyphs" in rule for rule in rules)


def test_the_browsers_pdfs_have_sound_fonts_but_may_claim_no_standard(tmp_path):
    """If Chromium comes to tag all that it draws, they could be made to meet PDF/UA-1."""
    with without_pango():
        pdfs = [pdf for kind in BRANDS for pdf in pdfs_of(kind, tmp_path / "made" / kind)]
    for pdf, rules in verapdf("ua1", pdfs).items():
        assert any("marked as Artifact or tagged as real content" in rule for rule in rules)
        assert [rule for rule in rules if " 7.21" in rule] == []  # The clauses on fonts.
        assert b"pdfuaid" not in pdf.read_bytes()
