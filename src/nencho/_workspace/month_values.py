"""A month's values: what its spec states, what the catalogue supplies, and whatever is still missing."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Literal

from nencho._assemble.customs_prices import keys_in_spec
from nencho._assemble.facts import Facts
from nencho._assemble.gaps import Gap, Keys, MissingInputs
from nencho._assemble.tariffs_in_use import TermFinder
from nencho._base.month import Month
from nencho._model.measures import CHARGE_MEASURES, FUEL_MEASURES, YEN_PER_KWH, Measure
from nencho._model.values import FUELS, SUBSIDISED
from nencho._read.scalars import is_none
from nencho._read.schemas.term_values import PENDING
from nencho._workspace.drafts import Draft
from nencho._workspace.key_names import key_name
from nencho._workspace.month_downloads import MonthDownloads, month_downloads
from nencho._workspace.month_keys import (
    catalogue_values,
    is_subsidy,
    keys_by_month,
    starts_with,
    subsidy_months,
)
from nencho._workspace.sections import offered
from nencho._workspace.term_fields import input_field

ValueRole = Literal["month", "issued", "fuel_price", "subsidy", "surcharge", "by_month", "remarks"]
"""`by_month` is any other value that a spec states under a month, such as a term's input."""
ValueOrigin = Literal["catalogue", "file"]


@dataclass(frozen=True, kw_only=True)
class MonthValue:
    """One value that a clerk can enter for a month."""

    keys: Keys
    role: ValueRole
    month: Month | None
    """The month that it is a value of."""
    measure: Measure | None
    """None for a text or a date."""
    stated: str
    """What the month's own spec says."""
    fallback: str
    """What applies while the spec says nothing."""
    origins: dict[str, ValueOrigin]
    """The values that the catalogue and the dropped files give, each with where it comes from."""
    applies: bool
    """Whether this seller has any use for it."""
    needed: bool
    alternative: Literal["no_subsidy", "pending"] | None
    """What can be said in place of a number."""
    name: str = ""
    """What a `by_month` value is called."""
    only_term: str | None = None
    """The term's name, where the value's key in the spec is for that term alone."""


@dataclass(frozen=True)
class MonthSheet:
    """All that a month's form shows. Without a readable month there are only the dates and the remarks."""

    values: list[MonthValue]
    month: Month | None = None
    issuer: str | None = None
    downloads: MonthDownloads | None = None


class _ValueReader:
    """Looks the values up. It reads the spec's facts and gaps once for them all."""

    def __init__(self, draft: Draft) -> None:
        self.draft = draft
        self.facts = facts = draft.facts()
        self.gaps = draft.gaps()
        self.downloads = month_downloads(draft.path, facts, self.gaps) if facts else None
        self.in_catalogue = catalogue_values(facts) if facts else {}
        self.voltages = {tariff.voltage for tariff in offered(facts)} if facts else set()

    def _stated(self, keys: Keys) -> str | dict[str, object] | list[object] | None:
        """What the spec has there. A list of lines is one text, and `subsidy: none` is 0 for each voltage."""
        parent = self.draft.own(*keys[:-1])
        if isinstance(parent, str) and is_none(parent) and keys[-1] in SUBSIDISED:
            return "0"
        stated: str | list[object] | None = self.draft.own(*keys)
        if isinstance(stated, list) and all(isinstance(line, str) for line in stated):
            return "\n".join(map(str, stated))
        return stated

    def _fallback(self, keys: Keys, stated: str | None) -> str:
        if self.draft.own(*keys[:-1]) == PENDING:
            return PENDING
        inherited = self.draft.get(*keys) if stated is None else None
        return inherited if isinstance(inherited, str) else self.in_catalogue.get(keys, "")

    def _origins(self, keys: Keys) -> dict[str, ValueOrigin]:
        origins: dict[str, ValueOrigin] = {}
        if known := self.in_catalogue.get(keys):
            origins[known] = "catalogue"
        for prices in self.downloads.prices if self.downloads else ():
            if keys[:2] == keys_in_spec(prices):
                origins[str(getattr(prices, keys[2]))] = "file"
        return origins

    def _gap_at(self, keys: Keys) -> Gap | None:
        return next((gap for gap in self.gaps if gap.path and starts_with(keys, gap.path)), None)

    def _applies(self, keys: Keys, stated: str | None, gap: Gap | None) -> bool:
        if keys == ("month",):  # It is asked for only while it cannot be read.
            return self.facts is None
        if stated:
            return True
        if is_subsidy(keys) and keys[-1] in SUBSIDISED:
            return keys[-1] in self.voltages
        if keys[0] == "fuel_prices" and self.downloads:
            return self.downloads.takes_averages or gap is not None
        return True

    def value(
        self, keys: Keys, role: ValueRole, month: Month | None = None, measure: Measure | None = None
    ) -> Iterator[MonthValue]:
        """The value at those keys. Nothing for a text in two languages, which is left to the file."""
        stated = self._stated(keys)
        if isinstance(stated, dict | list):
            return
        gap = self._gap_at(keys)
        applies = self._applies(keys, stated, gap)
        is_blank = gap is not None or stated == ""
        is_programme = keys[-1] == "programme"
        yield MonthValue(
            keys=keys,
            role=role,
            month=month,
            measure=None if is_programme else measure,
            stated=stated or "",
            fallback=self._fallback(keys, stated),
            origins=self._origins(keys),
            applies=applies,
            needed=applies and is_blank and not is_programme,
            alternative=_alternative(keys, gap),
        )

    def fuel_prices(self, month: Month) -> Iterator[MonthValue]:
        for fuel in FUELS:
            yield from self.value(("fuel_prices", month, fuel), "fuel_price", month, FUEL_MEASURES[fuel])

    def levies(self, facts: Facts) -> Iterator[MonthValue]:
        """A tariff may take another billing month's subsidy. Its own month's is then that of column B."""
        for month in subsidy_months(facts):
            for leaf in (*SUBSIDISED, "programme"):
                yield from self.value((*facts.subsidy_keys(month), leaf), "subsidy", month, YEN_PER_KWH)
        yield from self.value(("surcharge",), "surcharge", facts.month, YEN_PER_KWH)

    def by_month(self, facts: Facts) -> Iterator[MonthValue]:
        finder = TermFinder(facts)
        for keys in keys_by_month(self.draft, facts.month, self.gaps):
            if declared := input_field(facts, finder, keys):
                for value in self.value(keys, "by_month", Month(keys[1]), declared.measure):
                    yield replace(value, name=declared.label, only_term=declared.only_term)
            else:
                for value in self.value(keys, "by_month", Month(keys[1]), _undeclared_measure(facts, keys)):
                    yield replace(value, name=" ".join(key_name(facts, key) for key in keys[2:]))


def _alternative(keys: Keys, gap: Gap | None) -> Literal["no_subsidy", "pending"] | None:
    if is_subsidy(keys):
        return "no_subsidy"
    return "pending" if isinstance(gap, MissingInputs) else None


def _undeclared_measure(facts: Facts, keys: Keys) -> Measure:
    """The measure of a value that is no input of a tariff's term."""
    if keys[0] == "extras" and keys[2] in facts.spec.extra_terms:
        return CHARGE_MEASURES[facts.spec.extra_terms[keys[2]].per]
    return FUEL_MEASURES.get(keys[-1], YEN_PER_KWH)


def month_sheet(draft: Draft) -> MonthSheet:
    """The draft's values, in the order in which a clerk enters them."""
    reader = _ValueReader(draft)
    dates = [*reader.value(("month",), "month"), *reader.value(("issued",), "issued")]
    remarks = list(reader.value(("remarks",), "remarks"))
    facts = reader.facts
    if facts is None:
        return MonthSheet([*dates, *remarks])
    levies = {value.keys: value for value in reader.levies(facts)}
    values = [
        *dates,
        *reader.fuel_prices(facts.month),
        *levies.values(),
        *(value for value in reader.by_month(facts) if value.keys not in levies),
        *reader.fuel_prices(facts.month.shift(-1)),
        *remarks,
    ]
    issuer = facts.spec.issuer.pick(facts.spec.language) if facts.spec.issuer else None
    return MonthSheet(values, facts.month, issuer, reader.downloads)
