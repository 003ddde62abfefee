"""Why a trial differs. The published figures are worked out by hand."""

import pytest

from nencho._assemble.release import load_facts
from nencho._assemble.trials import work_trial
from nencho._base.month import Month
from nencho._base.problems import Place, Report
from nencho._compare.likely_causes import likely_causes
from nencho._read.schemas.fields import Reference
from nencho._read.schemas.published import PublishedEntry
from support import write

SPEC = """\
version: 2
month: 2025-07
tariffs:
  my/swapped: {like: shikoku/low, terms: [{id: fuel, base_unit: 0.145}]}
  my/tenfold: {like: shikoku/low, terms: [{id: fuel, beta: 0.770}]}
  my/own:
    like: tokyo/low
    drop: [fuel, island]
    terms:
      - {kind: procurement, window: M-1/01..M-1/end, mean_rounding: half-up, upper_threshold: 13,
         loss: 0.05, tax: 1.1, rounding: half-up, source: 約款}
"""
MEAN = {("term_values", "procurement", "price"): "16.87"}
HIGH_PRICES = {
    ("fuel_prices", "crude"): "150000",
    ("fuel_prices", "lng"): "200000",
    ("fuel_prices", "coal"): "90000",
}


def causes(tariff, figures, month="2025-03", inputs=None):
    values = {("figures", field): text for field, text in figures.items()} | (inputs or {})
    facts = load_facts(write(SPEC), Report())
    entry = PublishedEntry.of(values, Report())
    return likely_causes(work_trial(facts, Reference(tariff, None, Place()), Month(month), entry))


# 四国 in 2025-03: an average of 41,000 gives −39 × 0.154 = −6.006, and the subsidy is 2.50.
@pytest.mark.parametrize(
    ("tariff", "figures", "inputs", "code", "words"),
    [
        ("shikoku/low", {"unit": "-6.01"}, None, "subsidy-left-out", ""),
        ("shikoku/low", {"before_subsidy": "-8.51"}, None, "after-subsidy", ""),
        ("shikoku/low", {"unit": "-7.31"}, None, "other-subsidy", "2025-04"),  # It is 1.30 then.
        ("shikoku/low", {"unit": "-8.61"}, None, "other-month", "2025-02"),  # −39.7 × 0.154 − 2.50
        ("shikoku/low", {"unit": "8.51"}, None, "sign", ""),
        ("shikoku/low", {"unit": "-8.15"}, None, "mistyped-figure", "-8.51"),
        ("shikoku/low", {"before_subsidy": "-5.46"}, None, "before-tax", ""),  # −39 × 0.140
        ("shikoku/low", {"unit": "-8.50"}, None, "other-rounding", "sen"),
        # The average is 134,500. At the cap it is 40 × 0.154, and without one 54.5 × 0.154.
        ("shikoku/low", {"before_subsidy": "6.16"}, HIGH_PRICES, "cap-applied", "120,000"),
        ("shikoku/low-regulated", {"before_subsidy": "8.39"}, HIGH_PRICES, "cap-ignored", ""),
        # 九州: 150,000 × 0.0053 + 200,000 × 0.1861 + 90,000 × 1.0757 is 134,800. 107.4 × 0.136.
        ("kyushu/low", {"before_subsidy": "14.61"}, HIGH_PRICES, "term-left-out", "sland"),
        # 東京's former terms: (62,000 − 44,200) × 0.232.
        ("tokyo/low", {"before_subsidy": "4.13"}, None, "other-series", "former terms"),
        ("my/swapped", {"unit": "-8.51"}, None, "mistyped-constant", "0.154, mistyped as 0.145"),
        ("my/tenfold", {"unit": "-8.51"}, None, "mistyped-constant", "0.0770, mistyped as 0.770"),
        # 3.87 ÷ 0.95 × 1.1 = 4.481
        ("my/own", {"before_subsidy": "4.07"}, MEAN, "other-factor", "is 1, and not 1.1"),
        ("my/own", {"before_subsidy": "4.26"}, MEAN, "other-factor", "is 0, and not 0.05"),
        (
            "my/own",
            {"before_subsidy": "8.39"},
            MEAN,
            "other-factor",
            "is 1.2, and not 1",
        ),  # 7.244 ÷ 0.95 × 1.1
        ("my/own", {"before_subsidy": "4.49"}, MEAN, "other-rounding", ""),
        ("my/own", {"before_subsidy": "4.38"}, MEAN, "mistyped-input", "16.78"),
    ],
)
def test_the_cause_is_named(tariff, figures, inputs, code, words):
    named = causes(tariff, figures, inputs=inputs).named
    assert any(guess.code == code and words in guess.explanation for guess in named), named


def test_a_cause_has_to_give_every_published_figure():
    assert causes("shikoku/low", {"unit": "-6.01", "block": "-93.57"}).named == []


def test_with_no_known_cause_the_constants_that_would_explain_it_are_guessed():
    found = causes("shikoku/low", {"before_subsidy": "-6.32"})  # −39 × 0.162
    assert found.named == []
    assert any("0.162, and not 0.154" in guess.explanation for guess in found.solved)


def test_the_block_tells_a_base_price_from_a_base_unit():
    found = causes("shikoku/low", {"before_subsidy": "-6.31", "block_before_subsidy": "-69.45"})  # −41 each
    explanations = " ".join(guess.explanation for guess in found.solved)
    assert "82,000, and not 80,000" in explanations and "0.154" not in explanations


def test_a_real_unit_before_tax_with_the_next_months_subsidy_has_two_causes():
    found = causes("tokyo/low", {"unit": "-5.26"}, month="2026-10")  # auでんき's, for usage in 2026-10.
    assert found.together and [guess.code for guess in found.named] == ["other-subsidy", "before-tax"]
