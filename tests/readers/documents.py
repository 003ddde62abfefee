"""Every kind of PDF that nencho makes."""

import shutil
from contextlib import chdir, nullcontext

from PIL import Image, ImageDraw

import nencho
from pdf_support import CFF_FONT, own_font, without_pango
from support import BOTH, BUILDABLE, EXAMPLES, write

RENDERERS = {"weasyprint": nullcontext, "browser": without_pango}
"""For each renderer, a context in which nencho uses it."""
BRANDS = {
    "plain": "",
    "in-english": "language: en\n",
    "cff-font": "brand: {font: cid.otf, logo: logo.jpg}\n",
    "latin-cff-font": "brand: {font: own.otf}\n",
    "truetype-font": "brand: {font: own.ttf, bold_font: own.ttf, logo: logo.png}\n",
}
KINDS = [*BUILDABLE, *BRANDS]


def brand_files():
    shutil.copy(CFF_FONT, "cid.otf")
    own_font("own.ttf"), own_font("own.otf")
    ImageDraw.Draw(logo := Image.new("RGBA", (300, 100))).ellipse((5, 5, 295, 95), "teal")
    logo.save("logo.png"), logo.convert("RGB").save("logo.jpg")


def corrected_month(settings):
    """A press release, a customer notice, their correction and a diff report."""
    brand_files()
    text = f"{BOTH}series: s\n{settings}"
    nencho.build(write(text.replace("93855", "94855"), "wrong.yaml"), pdf=False, seal=True)
    folder = nencho.build(write(text + "correction: {issued: 2025-02-03}"), revise=True).folder
    nencho.diff("spec.yaml", report="diff")
    names = ("press-release", "customer-notice", "correction")
    return [*(folder / f"{name}.pdf" for name in names), "diff/diff.pdf"]


def pdfs_of(kind, folder, archive=False, tags=True):
    """Build an example, or a corrected month in one of the brands, in a new folder."""
    folder.mkdir(parents=True)
    with chdir(folder):
        if kind in BRANDS:
            made = corrected_month(BRANDS[kind] + f"pdf: {{archive: {archive}, tags: {tags}}}\n".lower())
        else:
            made = sorted(nencho.build(EXAMPLES / f"{kind}.yaml", archive=archive).folder.glob("*.pdf"))
    assert made
    return [folder / path for path in made]
