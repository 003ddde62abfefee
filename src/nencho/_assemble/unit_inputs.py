"""A tariff's terms for a month, each with the values that it asks for."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from datetime import date
from decimal import Decimal

from nencho._assemble.facts import STATED, Facts
from nencho._assemble.gaps import (
    Gaps,
    Keys,
    MissingExtra,
    MissingInputs,
    MissingSpotPrices,
    NoRuleBeforeTax,
    Unknown,
    UnknownInput,
)
from nencho._base.light_data import LightData
from nencho._base.month import Month
from nencho._base.problems import InputError
from nencho._calculate.terms.stated import Stated
from nencho._catalogue.catalogue import TariffHistory, in_force
from nencho._catalogue.terms import NoRule, tariff_terms
from nencho._model.declarations import Input
from nencho._model.rule import Given, Rounding, Rule, Term
from nencho._model.tariff import Tariff, UnitInputs
from nencho._model.values import Evidence, FuelPrices
from nencho._read.schemas.catalogue import SubsidyMonth, TariffVersion
from nencho._read.schemas.fields import Reference
from nencho._read.schemas.spec import Spec
from nencho._read.schemas.term_address import in_term_values, usual_address
from nencho._read.schemas.term_values import LONE, TermValues


class Unstated(Unknown):
    """A term lacks a value that only the user can give."""


class _Pending(Exception):
    """What a term needs is not known, and the spec says that the term is 未定."""


class _SpecSource(LightData):
    """The `Source` of one term in one month: a look-up's options, the spec and the catalogue."""

    facts: Facts
    history: TariffHistory
    rule: Rule
    month: Month
    exact: bool
    price_shift: int
    ignored: frozenset[str] = frozenset()
    """The inputs that are looked up as if the spec did not state them."""

    def fuel_prices(self, months_before: int | None) -> FuelPrices:
        month = self.month.shift(self.price_shift - (months_before or 0))
        if months_before is None:
            return self.facts.prices(month, exact=self.exact)
        # A single month's statistics come out late, so a notice may have to go without them.
        may_be_pending = any(entry.pending for entry in self._entries().values())
        try:
            return self.facts.prices(month, one_month=True, exact=self.exact or may_be_pending)
        except Unknown as unknown:
            if may_be_pending:
                raise _Pending from None
            keys = in_term_values(self.month, self.history.area_id, self.rule.id).keys
            raise Unknown(*(replace(gap, pending_path=keys) for gap in unknown.gaps)) from None

    def _entries(self) -> dict[str, TermValues]:
        """What the spec states for the term, by audience, the most particular first."""
        entries = {}
        for audience in self.history.audiences:
            if entry := self.facts.stated_terms.get((self.month, audience, self.rule.id)):
                entries[audience] = entry
        return entries

    def _extra_amount(self, name: str) -> Given | None:
        """What the spec states for the month, or else for a span of months."""
        spec = self.facts.spec
        monthly = spec.extras.get(self.month, {}).get(self.rule.id)
        standing = in_force(spec.extra_terms[self.rule.id].rates, self.month)
        for rates in (monthly, standing.rate if standing else None):
            for audience in self.history.audiences:
                if rates and audience in rates.by:
                    return Given({name: rates.by[audience]}, STATED, standing=rates is not monthly)
        return None

    def _from_options(self, wanted: Sequence[Input]) -> dict[str, Decimal]:
        options = self.facts.options
        return {declared.name: options[declared.option] for declared in wanted if declared.option in options}

    def _refuse_unknown_keys(self, entry: TermValues) -> None:
        for name in entry.keys_by_input(self.rule.takes):
            if not self.rule.input(name):
                raise Unknown(UnknownInput(name=name, rule=self.rule, place=entry.at(name)))

    def _from_spec(self, wanted: Sequence[Input]) -> dict[str, Decimal]:
        """The wanted inputs in the most particular entry that has any of them."""
        for audience, entry in self._entries().items():
            # What is stated for a whole area may be meant for another of its tariffs.
            if audience == self.history.id:
                self._refuse_unknown_keys(entry)
            keys = entry.keys_by_input(self.rule.takes)
            if stated := [declared for declared in wanted if declared.name in keys]:
                return {declared.name: entry.read(keys[declared.name], declared) for declared in stated}
        return {}

    def has_spot(self, first: date, last: date) -> bool:
        try:
            self.spot(first, last, self.rule.takes[0].name)
        except Unknown:
            return False
        return True

    @property
    def pending(self) -> bool:
        """Whether the most particular entry says 未定 of the term's inputs, and no option overrides it."""
        if not self.rule.takes or self.rule.extra or self.facts.options:
            return False
        entries = list(self._entries().values())
        return bool(entries) and entries[0].pending

    def stated(self, *names: str) -> Given | None:
        if self.rule.extra:
            return self._extra_amount(names[0])
        wanted = [declared for name in names if (declared := self.rule.input(name))]
        wanted = [declared for declared in wanted if declared.name not in self.ignored]
        values = self._from_options(wanted) or self._from_spec(wanted)
        return Given(values, STATED) if values else None

    def spot(self, first: date, last: date, *instead: str) -> tuple[Sequence[Sequence[Decimal]], Evidence]:
        spec = self.facts.spec
        area = self.history.area.jepx
        unstated = replace(self._missing_inputs(instead), from_spot=True)
        if not spec.spot or not area:
            raise Unstated(unstated)
        from nencho._read.sheets.jepx import SpotGap, read_spot_days  # Most months read no sheet.

        try:
            days = read_spot_days(spec.spot, area, first, last)
        except SpotGap as error:
            gap = MissingSpotPrices(message=error.args[0], instead=unstated, place=spec.at("spot"))
            raise Unknown(gap) from None
        return days, Evidence("computed", "JEPX " + ", ".join(file.path.name for file in spec.spot))

    def _missing_extra(self) -> MissingExtra:
        path: Keys = ("extras", self.month, self.rule.id)
        if self.rule.id in self.facts.spec.extras.get(self.month, {}):  # It is stated for other tariffs.
            path += (self.history.id,)
        return MissingExtra(path=path, rule=self.rule, month=self.month)

    def _missing_inputs(self, names: Sequence[str]) -> MissingInputs:
        rule = self.rule
        tariff = self.history.id
        inputs = [declared for declared in rule.takes if declared.name in names]
        address = usual_address(self.month, tariff, rule.id)
        lone_number = rule.takes[0].name if address.lone_key == LONE else address.lone_key
        in_order = tuple(declared.name for declared in inputs)
        return MissingInputs(
            path=address.keys,
            names=() if in_order == (lone_number,) else in_order,
            pending_path=address.keys,
            options=tuple(declared.option for declared in inputs if declared.option),
            tariff=tariff,
            rule=rule,
            month=self.month,
            input=inputs[in_order.index(names[0])],
        )

    def lacks(self, name: str, *others: str) -> Exception:
        return Unstated(self._missing_extra() if self.rule.extra else self._missing_inputs((name, *others)))


def _subsidy_month(spec: Spec, history: TariffHistory) -> SubsidyMonth:
    """Whose subsidy the tariff takes. A tariff's own shift gives way only to a setting that names it."""
    settings = spec.subsidy_month.by if spec.subsidy_month else {}
    audiences = history.audiences if history.subsidy_month == "same" else (history.id,)
    for audience in audiences:
        if audience in settings:
            return settings[audience]
    return history.subsidy_month


def _extra_terms(spec: Spec, history: TariffHistory) -> tuple[Rule, ...]:
    """The seller's own terms that apply to the tariff."""
    return tuple(
        Stated(
            id=name,
            name=entry.name.pick(spec.language),
            position="inside" if entry.inside else "beside",
            per=entry.per,
            extra=True,
            evidence=STATED,
        )
        for name, entry in spec.extra_terms.items()
        if set(entry.applies_to or ["all"]) & set(history.audiences)
    )


def tariff_of(
    facts: Facts, reference: Reference, month: Month, version: TariffVersion | None = None
) -> Tariff:
    """The month's version, with the seller's settings and extra terms."""
    history = facts.catalogue.tariff(reference)
    version = version or facts.version(reference, history.versions, month)
    spec = facts.spec
    pin = facts.pinned_month(reference, month)
    area_month = pin if pin and version.covers(pin) else None
    history = replace(history, subsidy_month=_subsidy_month(spec, history), area_month=area_month)
    try:
        tariff = tariff_terms(history, version, month, spec.language)
    except NoRule as error:
        place = facts.catalogue.tariffs[history.id].at("before_tax")
        raise Unknown(
            NoRuleBeforeTax(tariff=history.id, term=error.args[0], month=month, place=place)
        ) from None
    return replace(tariff, terms=tariff.terms + _extra_terms(spec, history))


def _gather(source: _SpecSource, unstated: Gaps | None) -> Given:
    """The term's values for the month, or none while it is 未定."""
    try:
        if not source.pending:
            return source.rule.gather(source)
    except _Pending:
        pass
    except Unstated as lacking:
        if unstated is None or source.rule.extra:
            raise
        unstated.extend(lacking.gaps)
    return Given({}, STATED, pending=True)


def given_by_spot_files(facts: Facts, reference: Reference, rule: Rule, month: Month) -> Given | None:
    """The term's values if the JEPX files supplied all that they can. None if they do not cover the month."""
    history = facts.catalogue.tariff(reference)
    ignored = frozenset(declared.name for declared in rule.takes)
    while True:
        try:
            return rule.gather(_SpecSource(facts, history, rule, month, True, 0, ignored))
        except Unknown as unknown:
            # The term names what no file gives, such as a coefficient. That is then taken as it is stated.
            needed = {gap.input.name for gap in unknown.gaps if isinstance(gap, MissingInputs)}
            if not needed & ignored:
                return None
            ignored -= needed
        except InputError:
            return None


def term_if_known(facts: Facts, reference: Reference, key: str, month: Month) -> Term | None:
    """One term of the tariff in a month, whatever its other terms lack."""
    with suppress(Unknown, InputError):
        tariff = tariff_of(facts, reference, month)
        for rule in tariff.terms:
            if rule.key == key:
                source = _SpecSource(facts, facts.catalogue.tariff(reference), rule, month, False, 0)
                given, rounding = _gather(source, None), Rounding(tariff.round_once)
                if not given.pending:
                    return Term(rule, given, rule.work(given, rounding), month, tariff.area_name, rounding)
    return None


def unit_inputs(
    facts: Facts,
    reference: Reference,
    month: Month,
    *,
    exact: bool = False,
    unit_only: bool = False,
    unstated: Gaps | None = None,
    version: TariffVersion | None = None,
    price_shift: int = 0,
) -> UnitInputs:
    """All that the calculator needs for the tariff's unit in the month. Raises Unknown with every gap.

    `exact` refuses approximate prices, and `unit_only` leaves out the terms beside the unit.
    With `unstated`, a term that lacks a stated value is 未定, and its gap goes there. `version` and
    `price_shift` are for working out a slip: another version, or another month's fuel prices.
    """
    tariff = tariff_of(facts, reference, month, version)
    if unit_only:
        in_unit = tuple(rule for rule in tariff.terms if rule.position in ("inside", "relief"))
        tariff = replace(tariff, terms=in_unit)
    return inputs_of(facts, reference, tariff, month, exact=exact, unstated=unstated, price_shift=price_shift)


def inputs_of(
    facts: Facts,
    reference: Reference,
    tariff: Tariff,
    month: Month,
    *,
    exact: bool = False,
    unstated: Gaps | None = None,
    price_shift: int = 0,
) -> UnitInputs:
    """The same for these very terms, which may differ from those that the catalogue has for the tariff."""
    history = facts.catalogue.tariff(reference)
    gaps = Gaps()
    given = {}
    for rule in tariff.terms:
        source = _SpecSource(facts, history, rule, month, exact, price_shift)
        with gaps:
            given[rule.key] = _gather(source, unstated)
    with gaps:
        subsidy = facts.subsidy(month.shift(tariff.subsidy_shift), tariff.voltage)
    gaps.raise_if_any()
    return UnitInputs(month, tariff, subsidy, given)
