import pytest

from support import errors_of, release_of, spec_for


def spec_with(term_id):
    discount = f"{{kind: discount, id: {term_id}, name: 割引, amount: 1, source: 約款}}"
    own = f"version: 2\ntariffs:\n  own/low: {{like: shikoku/low, terms: [{discount}]}}\n"
    return spec_for("2025-03", "sections: [{tariffs: [own/low]}]\n", own)


@pytest.mark.parametrize("term_id", ["lng_index", "total_care", "block_fee", "year_difference", "extra_care"])
def test_an_id_that_only_resembles_another_figures_is_free(term_id):
    unit = release_of(spec_with(term_id)).units["own/low"].current
    assert unit.results[term_id].amount == -1


@pytest.mark.parametrize("term_id", ["lng", "total", "cap", "extras", "average_fuel_price", "extra.fee"])
def test_the_id_of_another_figure_or_cause_is_refused(term_id):
    assert "names another figure" in errors_of(spec_with(term_id))
