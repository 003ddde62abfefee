"""試算: a past month of one tariff, worked out with today's constants.

A trial takes its inputs from the catalogue, the JEPX files and its own entry under `published:`. It takes
none from a month's spec, so it gives the same result whichever month is being built.
"""

from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal
from typing import Any

from nencho._assemble.facts import Facts
from nencho._assemble.gaps import (
    Gap,
    Gaps,
    Keys,
    MissingExtra,
    MissingInputs,
    MissingPrices,
    MissingSpotPrices,
    MissingSubsidy,
    Unknown,
)
from nencho._assemble.unit_inputs import tariff_of, unit_inputs
from nencho._base.light_data import LightData
from nencho._base.month import Month
from nencho._base.problems import Report
from nencho._calculate.unit import unit_price
from nencho._model.figures import Unit
from nencho._model.measures import FUEL_MEASURES, YEN_PER_KWH, Measure
from nencho._model.rule import Rule
from nencho._model.tariff import Tariff
from nencho._read.schemas.catalogue import SubsidyRates
from nencho._read.schemas.fields import Reference
from nencho._read.schemas.published import PublishedEntry, TrialValues
from nencho._read.schemas.spec import ExtraRates
from nencho._read.schemas.term_address import TERM_KEYS
from nencho._read.schemas.term_values import LONE, PENDING, TermValues
from nencho._read.yaml.nodes import Text

_ANY_PRICES = {"crude": "70000", "lng": "90000", "coal": "20000"}
_EVERY_TARIFF = "all"
"""An entry's inputs also serve the other formulas that are tried in the tariff's place."""


class Trial(LightData):
    """A past month as it is worked out now, beside what was published."""

    facts: Facts
    """The look-ups that gave its inputs."""
    reference: Reference
    entry: PublishedEntry
    unit: Unit
    """A term that lacks an input is 未定 in it."""

    @property
    def month(self) -> Month:
        return self.unit.inputs.month

    @property
    def tariff(self) -> Tariff:
        return self.unit.inputs.tariff

    @property
    def published(self) -> dict[str, Decimal]:
        return self.entry.figures


class Need(LightData):
    """An input of a past month that only the seller can give."""

    keys: Keys
    """Where an entry under `published:` states it."""
    name: str
    """That of the fuel, or of the term's input."""
    gap: Gap
    measure: Measure
    stand_in: str
    """Any value that it could have."""

    @property
    def rule(self) -> Rule | None:
        """The term that takes it. None for a price or a subsidy, which every tariff shares."""
        return self.gap.rule if isinstance(self.gap, MissingInputs | MissingExtra) else None


def _with_spec(facts: Facts, **keys: Any) -> Facts:
    return replace(facts, spec=facts.spec.model_copy(update=keys), options={})


def _facts_of(facts: Facts, reference: Reference, month: Month, entry: PublishedEntry) -> Facts:
    """The look-ups, with the entry's inputs in place of every monthly value of the spec."""
    subsidies = {}
    if entry.subsidy is not None:
        taken = month.shift(tariff_of(facts, reference, month).subsidy_shift)
        subsidies[taken] = SubsidyRates.model_validate(dict.fromkeys(("low", "high"), str(entry.subsidy)))
    extras = {name: ExtraRates.model_validate(str(amount)) for name, amount in entry.extras.items()}
    stated: dict[str, Any] = {key: {} for key in TERM_KEYS}
    stated["term_values"] = {month: {_EVERY_TARIFF: entry.term_values}}
    return _with_spec(
        facts,
        fuel_prices={month: entry.fuel_prices} if entry.fuel_prices else {},
        one_month_prices=entry.one_month_prices,
        subsidy=None,
        subsidies=subsidies,
        extras={month: extras},
        extra_terms={name: term for name, term in facts.spec.extra_terms.items() if term.inside},
        **stated,
    )


def _with_pending(facts: Facts, month: Month, entry: PublishedEntry, unstated: Gaps) -> Facts:
    """The look-ups, with 未定 said of each term that lacks an input."""
    lacking = [gap.rule.id for gap in unstated if isinstance(gap, MissingInputs)]
    pending = {term: TermValues.model_validate(Text(PENDING)) for term in lacking}
    return _with_spec(facts, term_values={month: {_EVERY_TARIFF: entry.term_values | pending}})


def work_trial(
    facts: Facts, reference: Reference, month: Month, entry: PublishedEntry, unstated: Gaps | None = None
) -> Trial:
    """Raises Unknown if the tariff has no version, or a price or the subsidy is not known exactly.

    The gaps of the terms that lack an input go into `unstated`.
    """
    own = _facts_of(facts, reference, month, entry)
    lacking = Gaps()
    try:
        inputs = unit_inputs(own, reference, month, exact=True, unstated=lacking)
    except Unknown as unknown:
        if not any(isinstance(gap, MissingSpotPrices) for gap in unknown.gaps):
            raise
        # Files that do not reach back so far are no error here. The means are asked for instead.
        return work_trial(_with_spec(facts, spot=[]), reference, month, entry, unstated)
    if unstated is not None:
        unstated.extend(lacking)
    return Trial(_with_pending(own, month, entry, lacking), reference, entry, unit_price(inputs))


def _needs_of(gap: Gap) -> Iterator[Need]:
    match gap:
        case MissingPrices():
            keys: Keys = ("one_month_prices", gap.month) if gap.one_month else ("fuel_prices",)
            for fuel, measure in FUEL_MEASURES.items():
                yield Need((*keys, fuel), fuel, gap, measure, _ANY_PRICES[fuel])
        case MissingSubsidy():
            yield Need(("subsidy",), "subsidy", gap, YEN_PER_KWH, "0")
        case MissingExtra():
            yield Need(("extras", gap.rule.id), "unit", gap, YEN_PER_KWH, "0")
        case MissingInputs():
            for name in gap.names or (gap.input.name,):
                declared = gap.rule.input(name) or gap.input
                # Only a lone number may have any decimal places, as a mean that is not rounded does.
                keys = ("term_values", gap.rule.id, LONE if len(gap.rule.takes) == 1 else declared.name)
                yield Need(keys, declared.name, gap, declared.measure, str(declared.possible.low))


def needs(facts: Facts, reference: Reference, month: Month, stated: TrialValues | None = None) -> list[Need]:
    """What an entry would have to state besides `stated`. Raises Unknown for a gap that none can fill."""
    found: dict[Keys, Need] = {}
    while True:  # One gap can hide another.
        stand_ins = {keys: need.stand_in for keys, need in found.items()}
        entry = PublishedEntry.of({**(stated or {}), **stand_ins}, Report())
        gaps = Gaps()
        with gaps:
            work_trial(facts, reference, month, entry, gaps)
        new = {need.keys: need for gap in gaps for need in _needs_of(gap) if need.keys not in found}
        if not new:
            gaps.raise_if_any()
            return list(found.values())
        found |= new
