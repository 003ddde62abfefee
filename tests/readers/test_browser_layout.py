"""The tests of layout and of printed figures, on the browser's PDFs."""

import re
from functools import cache

import pytest

import nencho
from pdf_support import without_pango
from render import test_figures_in_pdf as figures
from render import test_layout as layout
from support import BUILDABLE, EXAMPLES

pytestmark = pytest.mark.readers


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    out = tmp_path_factory.mktemp("by-browser")
    with without_pango():
        yield cache(lambda name: nencho.build(EXAMPLES / f"{name}.yaml", out=out).folder)


folder_of = layout.folder_of
test_margins = layout.test_nothing_is_outside_the_margins_overlapping_blank_or_stranded
test_copied_text = layout.test_copied_text_equals_the_source
test_rules = layout.test_poppler_draws_every_rule_at_screen_sizes
test_figures = figures.test_every_figure_of_the_real_notice
test_one_page = figures.test_the_notice_goes_down_to_one_page
test_ten_areas = figures.test_ten_areas_with_their_published_units_and_blocks
test_terms = figures.test_each_term_has_a_column_and_a_derivation


@pytest.mark.parametrize("name", BUILDABLE)
def test_pdfs_are_small_and_have_our_fonts_only(built, name):
    for path in built(name).glob("*.pdf"):
        data = path.read_bytes()
        fonts = set(re.findall(rb"/FontName /\w+\+(\w+)", data))
        assert fonts == {b"NotoSansCJKjp"} and b"/Type3" not in data and len(data) < 500_000
