"""A catalogue entry becomes the terms that the calculator takes."""

from datetime import date
from decimal import Decimal

from nencho._base.i18n import _
from nencho._base.month import Month
from nencho._catalogue.catalogue import TariffHistory, in_force
from nencho._model.terms import FuelTerms, MarketTerms, Rates, ReferencePrices, Tariff, Tier, Weights
from nencho._read.catalogue_schema import WINDOW, IslandVersion, MarketEntry, PlanVersion, TariffVersion

_CRUDE_ALONE = Weights(Decimal("1.0000"), Decimal(0), Decimal(0))


def _island_terms(island: IslandVersion, has_block: bool) -> FuelTerms:
    if has_block and island.block_unit is None:
        raise island.at().error(_('"{key}" is missing', key="block_unit"))
    block_unit = island.block_unit if has_block else None
    return FuelTerms(
        _CRUDE_ALONE, island.base_price, island.base_unit, island.cap, block_unit, island.evidence
    )


def _market_terms(entry: MarketEntry) -> MarketTerms:
    lower, upper = (entry.dead_band.low, entry.dead_band.high) if entry.dead_band else (entry.base_price,) * 2
    assert lower is not None and upper is not None
    weights = (entry.all_day_weight, entry.daytime_weight)
    return MarketTerms(
        entry.window, entry.daytime_hours, *weights, lower, upper, entry.coefficient, entry.evidence
    )


def tariff_terms(history: TariffHistory, version: TariffVersion, month: Month, language: str) -> Tariff:
    """The version, with the island term of `month`, or of the nearest month that the version covers."""
    block, prices = version.block, version.reference
    island = in_force(
        history.islands, min(max(month, version.first_month), version.last_month or Month("9999-12"))
    )
    weights = Weights(version.alpha, version.beta, version.gamma)
    block_unit = block.base_unit if block else None
    return Tariff(
        id=history.id,
        version=version.first_month,
        name=history.name.pick(language) if history.name else history.id,
        area=history.area_id,
        area_name=history.area.name.pick(language),
        voltage=history.voltage,
        fuel=FuelTerms(
            weights, version.base_price, version.base_unit, version.cap, block_unit, version.evidence
        ),
        island=_island_terms(island, block is not None) if island else None,
        market=_market_terms(version.market) if version.market else None,
        block_kwh=block.kwh if block else None,
        round_once=version.round_once,
        reference=ReferencePrices(prices.crude, prices.lng, prices.coal, prices.year) if prices else None,
    )


def plan_rates(plan: str, version: PlanVersion) -> Rates:
    tiers = tuple(Tier(tier.up_to, tier.rate) for tier in version.tiers)
    return Rates(plan, version.first_month, version.fixed_charge, version.amperes, tiers, version.evidence)


def window_days(window: str, month: Month) -> tuple[date, date]:
    """`M-5/01..M-3/end` runs from the 1st five months before `month` to the end of three months before."""
    match = WINDOW.fullmatch(window)
    assert match
    last_day = 31 if match[4] == "end" else int(match[4])
    return month.shift(-int(match[1])).day(int(match[2])), month.shift(-int(match[3])).day(last_day)
