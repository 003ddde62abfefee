"""The catalogue's approximate fuel prices, typed back in as if they were exact."""

from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal

from nencho._assemble.customs_prices import keys_in_spec
from nencho._assemble.facts import STATED
from nencho._assemble.kept_downloads import downloaded_prices
from nencho._assemble.names import spoken
from nencho._assemble.release import Assembled
from nencho._base.i18n import _
from nencho._base.messages import joined
from nencho._base.month import Month
from nencho._model.release import Release
from nencho._model.rule import Given
from nencho._read.schemas.entries import prices_key
from nencho._review.concern import Concern
from nencho._review.stored import StoredMonths


class ApproximatePrices(Concern):
    kind = "approximate-prices"

    month: Month
    one_month: bool
    prices: dict[str, Decimal]
    """Those that are the catalogue's, by fuel."""

    def about(self) -> tuple[object, ...]:
        return (self.month, self.one_month, *self.prices.values())

    def message(self) -> str:
        prices = (f"{spoken(f'field.{fuel}')} {price:,f}" for fuel, price in self.prices.items())
        return _(
            "these prices for {month} are the catalogue's approximate ones, from statistics that were "
            "revised later: {prices}. The unit may be a sen or two off; take the prices from the notice of "
            "the area's utility",
            month=_("the single month {month}", month=self.month) if self.one_month else self.month,
            prices=joined(", ", prices),
        )


def _prices_used(release: Release) -> dict[tuple[Month, bool], Given]:
    """Those of columns A and B, by their month and whether that is one month of the statistics."""
    used = {}
    for line in release.units.values():
        for unit in filter(None, (line.current, line.previous)):
            for term in unit.terms:
                if term.rule.follows_fuel and not term.pending:
                    used[term.prices_month] = term.given
    return used


def _went_out_as_exact(stored: StoredMonths, key: tuple[Month, bool], given: Given) -> bool:
    """Earlier releases took such prices as stated. A month that they sealed so still builds as it is."""
    sealed = _prices_used(stored.own_seal.release).get(key) if stored.own_seal else None
    return sealed is not None and sealed.evidence == STATED and sealed.values == given.values


def _downloaded(assembled: Assembled, key: str, month: Month) -> set[tuple[str, Decimal]]:
    """What the customs files that are kept for this month or the last give for those prices."""
    facts = assembled.facts
    found = set()
    for kept_for in (facts.month, facts.month.shift(-1)):
        for prices in downloaded_prices(assembled.loaded.files[0], replace(facts, month=kept_for)):
            if keys_in_spec(prices) == (key, month):
                found |= {("crude", prices.crude), ("lng", prices.lng), ("coal", prices.coal)}
    return found


def check_approximate(assembled: Assembled, stored: StoredMonths) -> Iterator[Concern]:
    facts = assembled.facts
    for (month, one_month), used in _prices_used(assembled.release).items():
        fuels = facts.typed_back(month, one_month=one_month)
        if not fuels or _went_out_as_exact(stored, (month, one_month), used):
            continue
        key = prices_key(one_month)
        given = getattr(facts.spec, key).get(month) or getattr(facts.catalogue, key)[month]
        prices = {fuel: getattr(given, fuel) for fuel in fuels}
        if not prices.items() <= _downloaded(assembled, key, month):
            yield ApproximatePrices(given.at(fuels[0]), month, one_month, prices)
