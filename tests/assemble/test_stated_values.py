"""Which of a spec's values a tariff takes."""

from decimal import Decimal as D

import pytest

from support import release_of, spec_for


@pytest.mark.parametrize(
    ("amounts", "taken"),
    [
        ("{all: 4, low: 3, tokyo: 2, tokyo/low: 1}", 1),
        ("{all: 4, low: 3, tokyo: 2}", 2),
        ("{all: 4, low: 3}", 3),
        ("{all: 4}", 4),
    ],
)
def test_a_tariffs_own_amount_comes_before_its_areas_and_that_before_its_voltages(amounts, taken):
    more = "extra_terms: {own: {name: 独自調整, inside: true}}\n"
    more += f"extras: {{2025-03: {{own: {amounts}}}}}\n"
    release = release_of(spec_for("2025-03", "sections: [{tariffs: tokyo/low, compare: false}]", more))
    # 東京電力EP published ▲8.83.
    assert release.units["tokyo/low"].current.unit == D("-8.83") + taken
