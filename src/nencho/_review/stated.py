"""The checks that need no release, so that the look-ups can run them too."""

from collections.abc import Iterator

from nencho._assemble.facts import Facts
from nencho._review.concern import Concern
from nencho._review.fuel_prices import check_fuel_prices
from nencho._review.levies import check_levies
from nencho._review.term_inputs import check_term_inputs


def check_stated_values(facts: Facts) -> Iterator[Concern]:
    for check in (check_fuel_prices, check_levies, check_term_inputs):
        yield from check(facts)
