"""燃料費調整単価 and its terms."""

from decimal import Decimal

from nencho._calculate.rounding import (
    AWAY_FROM_ZERO,
    ZERO,
    Halves,
    floor_to_yen,
    round_to_hundred,
    round_to_sen,
)
from nencho._model.figures import Block, FuelAdjustment, MarketAdjustment, Unit
from nencho._model.terms import Fuels, FuelTerms, MarketInputs, MarketTerms, UnitInputs


def _settle(term: Decimal, round_once: bool, halves: Halves) -> Decimal:
    """A term is rounded on its own, unless its tariff rounds once after adding the terms."""
    return term + 0 if round_once else round_to_sen(term, halves.sen)


def fuel_adjustment(
    terms: FuelTerms, prices: Fuels, round_once: bool = False, halves: Halves = AWAY_FROM_ZERO
) -> FuelAdjustment:
    """The fuel or island term, with the steps that the 別紙 shows."""
    weighted = terms.weights.apply(prices)
    average = round_to_hundred(weighted, halves.hundred)
    applied = min(average, terms.cap) if terms.cap else average
    thousands = (applied - terms.base_price) / 1000
    unit = _settle(thousands * terms.base_unit, round_once, halves)
    block = _settle(thousands * terms.block_unit, round_once, halves) if terms.block_unit else None
    return FuelAdjustment(weighted, floor_to_yen(weighted), average, applied, unit, block)


def market_adjustment(
    terms: MarketTerms, inputs: MarketInputs, round_once: bool = False, halves: Halves = AWAY_FROM_ZERO
) -> MarketAdjustment:
    """市場価格調整: zero inside the dead band, and measured from the nearer edge outside it."""
    price = inputs.price
    if price is None:
        assert inputs.all_day is not None and inputs.daytime is not None
        weighted = inputs.all_day * terms.all_day_weight + inputs.daytime * terms.daytime_weight
        price = round_to_sen(weighted, halves.sen)
    base = min(max(price, terms.lower_edge), terms.upper_edge)
    return MarketAdjustment(price, base, _settle((price - base) * inputs.coefficient, round_once, halves))


def unit_price(inputs: UnitInputs, halves: Halves = AWAY_FROM_ZERO) -> Unit:
    """fuel + island + market + the retailer's inside terms; the subsidy comes off last."""
    tariff, once = inputs.tariff, inputs.tariff.round_once
    fuel = fuel_adjustment(tariff.fuel, inputs.prices, once, halves)
    island = fuel_adjustment(tariff.island, inputs.prices, once, halves) if tariff.island else None
    market = None
    if tariff.market:
        assert inputs.market, "a tariff with a market term needs a market price"
        market = market_adjustment(tariff.market, inputs.market, once, halves)

    terms = [term for term in (fuel, island) if term]
    flat = (market.unit if market else ZERO) + sum(extra.rate for extra in inputs.extras if extra.inside)
    before_subsidy = round_to_sen(sum(term.unit for term in terms) + flat, halves.sen)

    block = None
    if kwh := tariff.block_kwh:
        # Fuel and island have base units per contract, so the block is not kwh × unit.
        before = round_to_sen(sum(term.block or ZERO for term in terms) + kwh * flat, halves.sen)
        subsidy = kwh * inputs.subsidy.rate
        block = Block(kwh, before, subsidy, before - subsidy)
    return Unit(inputs, fuel, island, market, before_subsidy, before_subsidy - inputs.subsidy.rate, block)
