"""fixtures/templates-1 holds whole copies of the first release's templates, as a user's overrides may."""

import pytest

import nencho
from support import EXAMPLES, ROOT, visible, write

COPIES = ROOT / "tests/fixtures/templates-1"
EVERYTHING = (
    "documents: [press-release, customer-notice]\nexports: [text]\nseries: own\n"
    "customer_notice:\n  blocks: [greeting, summary, units, bills, usage, remarks, fuel_prices, mechanism,\n"
    "    trend, contact, derivation]\n"
)


@pytest.mark.parametrize(
    ("example", "figure"),
    [
        ("nationwide/2026-03", "−3.54円"),
        ("high-voltage/2026-03", "△2円95銭"),
        ("press-release/2023-06", "7,639円"),
    ],
)
def test_copies_of_the_first_templates_still_render(example, figure):
    spec = write(f"profile: '{EXAMPLES / example}.yaml'\ntemplates: '{COPIES}'\n{EVERYTHING}")
    folder = nencho.build(spec, pdf=False).folder
    for name in ("press-release", "customer-notice"):
        page = (folder / f"{name}.html").read_text(encoding="utf-8")
        assert 'class="arrow"' in page and figure in visible(page) and "αは、" in visible(page)
    assert figure in (folder / "customer-notice.txt").read_text(encoding="utf-8")


def test_a_copied_template_can_ask_for_a_block_that_is_not_shown():
    write("{{ doc.mechanism.cap }}", "own/notice/greeting.html")
    more = "templates: own\nseries: own\ncustomer_notice: {blocks: [greeting]}\n"
    folder = nencho.build(write(f"profile: '{EXAMPLES}/retailer/2025-03.yaml'\n{more}"), pdf=False).folder
    assert "上限は設けていません" in visible((folder / "customer-notice.html").read_text(encoding="utf-8"))
