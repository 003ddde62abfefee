"""The grade of a constant does not improve by being carried into a later version."""

import pytest

from support import release_of, spec_for


@pytest.mark.parametrize("tariff", ["kansai/high", "kansai/high-first", "kansai/extra-high"])
def test_kansais_weights_stay_inferred(tariff):
    sections = f"sections: [{{tariffs: [{tariff}], compare: false}}]"
    release = release_of(spec_for("2025-10", sections, "market_prices: {2025-10: {kansai: {unit: 0.2}}}\n"))
    fuel = release.units[tariff].current.terms[0].rule
    assert fuel.evidence.grade == "partly-inferred" and "weights" in fuel.evidence.inferred
