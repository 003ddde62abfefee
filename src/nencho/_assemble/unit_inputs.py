"""A tariff's terms for a month, each with the values that it asks for."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import date
from decimal import Decimal

from nencho._assemble.facts import STATED, Facts
from nencho._assemble.gaps import Gap, Gaps, Unknown
from nencho._assemble.names import value_name
from nencho._base.i18n import _
from nencho._base.month import Month
from nencho._base.problems import suggestion
from nencho._calculate.terms.stated import Stated
from nencho._catalogue.catalogue import TariffHistory, in_force
from nencho._catalogue.terms import NoRule, tariff_terms
from nencho._model.declarations import Input
from nencho._model.rule import Given, Rule
from nencho._model.tariff import Tariff, UnitInputs
from nencho._model.values import Evidence, FuelPrices
from nencho._read.schemas.catalogue import TariffVersion
from nencho._read.schemas.fields import Reference
from nencho._read.schemas.term_values import TermValues
from nencho._read.sheets.jepx import SpotGap, read_spot_days


def audience(history: TariffHistory) -> tuple[str, ...]:
    """The names by which a spec can address a tariff, the most particular first."""
    return history.id, history.area_id, history.voltage, "all"


class Unstated(Unknown):
    """A term lacks a value that only the user can give."""


class _Pending(Exception):
    """What a term needs is not known, and the spec says that the term is 未定."""


@dataclass(frozen=True)
class _Source:
    facts: Facts
    history: TariffHistory
    rule: Rule
    month: Month
    exact: bool
    price_shift: int

    def fuel_prices(self, months_before: int | None) -> FuelPrices:
        month = self.month.shift(self.price_shift - (months_before or 0))
        if months_before is None:
            return self.facts.prices(month, exact=self.exact)
        # A single month's statistics come out late, so a notice may have to go without them.
        may_wait = any(entry.pending for _name, entry in self._entries())
        try:
            return self.facts.prices(month, one_month=True, exact=self.exact or may_wait)
        except Unknown as unknown:
            if may_wait:
                raise _Pending from None
            keys = ("term_values", self.month, self.history.area_id, self.rule.id)
            raise Unknown(*(replace(gap, pending_path=keys) for gap in unknown.gaps)) from None

    def _entries(self) -> Iterator[tuple[str, TermValues]]:
        stated = self.facts.stated_terms
        found = ((name, stated.get((self.month, name, self.rule.id))) for name in audience(self.history))
        return ((name, entry) for name, entry in found if entry)

    def _extra_amount(self) -> Decimal | None:
        """What the spec states for the month, or else for a span of months."""
        spec = self.facts.spec
        monthly = spec.extras.get(self.month, {}).get(self.rule.id)
        standing = in_force(spec.extra_terms[self.rule.id].rates, self.month)
        for rates in (monthly, standing.rate if standing else None):
            for name in audience(self.history):
                if rates and name in rates.by:
                    return rates.by[name]
        return None

    def _from_options(self, wanted: Sequence[Input]) -> dict[str, Decimal]:
        options = self.facts.options
        return {declared.name: options[declared.option] for declared in wanted if declared.option in options}

    def _refuse_unknown_keys(self, entry: TermValues) -> None:
        names = [declared.name for declared in self.rule.takes]
        for key in entry.keys_by_input(self.rule.takes):
            if key not in names:
                invalid = _('"{text}" is not valid here.', text=key)
                raise Unknown(Gap(f"{invalid} {suggestion(key, names)}", place=entry.at(key)))

    def _from_spec(self, wanted: Sequence[Input]) -> dict[str, Decimal]:
        """The wanted inputs in the most particular entry that has any of them."""
        for name, entry in self._entries():
            # What is stated for a whole area may be meant for another of its tariffs.
            if name == self.history.id:
                self._refuse_unknown_keys(entry)
            keys = entry.keys_by_input(self.rule.takes)
            if stated := [declared for declared in wanted if declared.name in keys]:
                return {declared.name: entry.read(keys[declared.name], declared) for declared in stated}
        return {}

    @property
    def has_spot_files(self) -> bool:
        return bool(self.facts.spec.spot)

    @property
    def pending(self) -> bool:
        first = next(self._entries(), None) if self.rule.takes and not self.rule.extra else None
        return bool(first and first[1].pending and not self.facts.options)

    def stated(self, *names: str) -> Given | None:
        if self.rule.extra:
            amount = self._extra_amount()
            return None if amount is None else Given({names[0]: amount}, STATED)
        wanted = [declared for name in names if (declared := self.rule.input(name))]
        values = self._from_options(wanted) or self._from_spec(wanted)
        return Given(values, STATED) if values else None

    def spot(self, first: date, last: date, *instead: str) -> tuple[Sequence[Sequence[Decimal]], Evidence]:
        spec, area = self.facts.spec, self.history.area.jepx
        if not spec.spot or not area:
            gap = self._gap(instead)
            option = " / ".join(filter(None, (gap.option, "--spot")))
            raise Unstated(replace(gap, option=option, hint=_("yen per kWh; or name JEPX files under spot:")))
        try:
            days = read_spot_days(spec.spot, area, first, last)
        except SpotGap as gap:
            raise Unknown(Gap(str(gap), place=spec.at("spot"))) from None
        return days, Evidence("computed", "JEPX " + ", ".join(file.path.name for file in spec.spot))

    def _gap(self, names: Sequence[str]) -> Gap:
        rule, spec, month, tariff = self.rule, self.facts.spec, self.month, self.history.id
        if rule.extra:
            cause = _("The extra term {name} for {month} is not known.", name=rule.id, month=month)
            several = rule.id in spec.extras.get(month, {})
            hint = {"kwh": _("yen per kWh"), "kw": _("yen per kW"), "contract": _("yen per contract")}
            return Gap(cause, ("extras", month, rule.id, *[tariff] * several), "…", hint=hint[rule.per])
        what = value_name(names[0], rule.id, rule.name)
        cause = _("The {what} of {id} for {month} is not known.", what=what, id=tariff, month=month)
        slot = spec.slot_path(month, rule.id, tariff)
        inputs = [declared for declared in rule.takes if declared.name in names]
        names = [declared.name for declared in inputs]
        lone = names == ["price" if slot else rule.takes[0].name]
        value = "…" if lone else "{" + ", ".join(f"{name}: …" for name in names) + "}"
        option = ", ".join(declared.option for declared in inputs if declared.option)
        path = slot or ("term_values", month, tariff, rule.id)
        return Gap(cause, path, value, option or None, _("or 未定 if it is not fixed yet"), pending_path=path)

    def lacks(self, name: str, *others: str) -> Exception:
        return Unstated(self._gap((name, *others)))


def tariff_of(
    facts: Facts, reference: Reference, month: Month, version: TariffVersion | None = None
) -> Tariff:
    """The month's version, with the seller's settings and extra terms."""
    history = facts.catalogue.tariff(reference)
    version = version or facts.version(reference, history.versions, month)
    spec, names = facts.spec, audience(history)
    by_name = spec.subsidy_month.by if spec.subsidy_month else {}
    # A tariff's own setting gives way only to one that names it.
    shifted = (
        by_name[name] for name in (names if history.subsidy_month == "same" else names[:1]) if name in by_name
    )
    history = replace(history, subsidy_month=next(shifted, history.subsidy_month))
    try:
        tariff = tariff_terms(history, version, month, spec.language)
    except NoRule as error:
        cause = _(
            "no rule is known for the term {term} before tax, which {id} has in {month}; "
            "drop it, or replace it with a stated one",
            term=error, id=history.id, month=month,
        )  # fmt: skip
        raise Unknown(Gap(cause, place=facts.catalogue.tariffs[history.id].at("before_tax"))) from None
    extras = tuple(
        Stated(
            id=name,
            name=entry.name.pick(spec.language),
            position="inside" if entry.inside else "beside",
            per=entry.per,
            extra=True,
            evidence=STATED,
        )
        for name, entry in spec.extra_terms.items()
        if set(entry.applies_to or ["all"]) & set(names)
    )
    return replace(tariff, terms=tariff.terms + extras)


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
    """`exact` refuses approximate prices, and `unit_only` leaves out the terms beside the unit.

    With `unstated`, a term that lacks a stated value is 未定, and its gap goes there. `version` and
    `price_shift` are for working out a slip: another version, or another month's fuel prices.
    """
    history, tariff = facts.catalogue.tariff(reference), tariff_of(facts, reference, month, version)
    if unit_only:
        tariff = replace(tariff, terms=tuple(r for r in tariff.terms if r.position in ("inside", "relief")))
    gaps, given, pending = Gaps(), {}, Given({}, STATED, pending=True)
    for rule in tariff.terms:
        source = _Source(facts, history, rule, month, exact, price_shift)
        with gaps:
            try:
                given[rule.key] = pending if source.pending else rule.gather(source)
            except _Pending:
                given[rule.key] = pending
            except Unstated as lacking:
                if unstated is None or rule.extra:
                    raise
                unstated += lacking.gaps
                given[rule.key] = pending
    with gaps:
        subsidy = facts.subsidy(month.shift(tariff.subsidy_shift), tariff.voltage)
    gaps.check()
    return UnitInputs(month, tariff, subsidy, given)
