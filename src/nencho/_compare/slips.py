"""Known slips. Each works a unit out the wrong way, to see whether that gives the user's figure."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from decimal import ROUND_HALF_DOWN, ROUND_HALF_EVEN, ROUND_HALF_UP, Decimal
from itertools import product

from nencho._assemble.facts import Facts
from nencho._assemble.gaps import Unknown
from nencho._base.i18n import _
from nencho._calculate.rounding import Halves
from nencho._calculate.unit import unit_price
from nencho._catalogue.catalogue import version_before
from nencho._catalogue.terms import tariff_terms
from nencho._model.figures import Block, Unit
from nencho._read.fields import Reference


@dataclass(frozen=True)
class Slip:
    code: str
    explanation: str
    unit: Unit


def _with_subsidy(unit: Unit, times: int) -> Unit:
    subsidy = replace(unit.inputs.subsidy, rate=unit.subsidy * Decimal(times))
    return unit_price(replace(unit.inputs, subsidy=subsidy))


def _previous_version(unit: Unit, facts: Facts, reference: Reference) -> Unit | None:
    history, inputs = facts.catalogue.tariff(reference), unit.inputs
    version = version_before(history.versions, inputs.tariff.version)
    if version is None:
        return None
    tariff = tariff_terms(history, version, inputs.month, facts.spec.language)
    return None if tariff.market and not inputs.market else unit_price(replace(inputs, tariff=tariff))


def slips(unit: Unit, facts: Facts, reference: Reference) -> Iterator[Slip]:
    """The unit as each slip would have it."""
    inputs, tariff = unit.inputs, unit.inputs.tariff
    left_out = _("this is the figure before the subsidy: the subsidy was left out")
    yield Slip("subsidy-left-out", left_out, _with_subsidy(unit, 0))
    yield Slip("subsidy-twice", _("the subsidy was taken off twice"), _with_subsidy(unit, 2))

    fuel, island = replace(tariff.fuel, cap=None), tariff.island and replace(tariff.island, cap=None)
    for uncapped in (
        replace(tariff, fuel=fuel),
        replace(tariff, island=island),
        replace(tariff, fuel=fuel, island=island),
    ):
        yield Slip("cap-ignored", _("the cap was ignored"), unit_price(replace(inputs, tariff=uncapped)))

    for halves in product((ROUND_HALF_UP, ROUND_HALF_EVEN, ROUND_HALF_DOWN), repeat=2):
        explanation = _("a half was rounded the wrong way; halves go away from zero")
        yield Slip("rounding", explanation, unit_price(inputs, Halves(*halves)))

    if block := unit.block:
        flat = Block(block.kwh, block.kwh * unit.before_subsidy, block.subsidy, block.kwh * unit.unit)
        explanation = _("the block was taken as {kwh} × the unit; it has its own base unit", kwh=block.kwh)
        yield Slip("block-times-unit", explanation, replace(unit, block=flat))

    for month in (inputs.month.shift(-1), inputs.month.shift(1)):
        with suppress(Unknown):
            other = unit_price(replace(inputs, prices=facts.prices(month)))
            yield Slip("neighbouring-prices", _("the fuel prices of {month} were used", month=month), other)

    if older := _previous_version(unit, facts, reference):
        explanation = _("the previous version ({version}) was used", version=older.inputs.tariff.version)
        yield Slip("previous-version", explanation, older)
