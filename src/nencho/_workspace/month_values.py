"""A month's values: what its spec states, what the catalogue supplies, and whatever is still missing."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import Literal

from nencho._assemble.customs_prices import PricesResult, keys_in_spec
from nencho._assemble.facts import Facts
from nencho._assemble.gaps import Gap, Keys
from nencho._assemble.kept_downloads import downloaded_prices
from nencho._assemble.release import section_entries
from nencho._assemble.tariffs_in_use import TermFinder, fuel_windows
from nencho._base.month import Month
from nencho._catalogue.catalogue import begins_surcharge_year
from nencho._model.measures import CHARGE_MEASURES, FUEL_MEASURES, YEN_PER_KWH, Measure
from nencho._model.values import FUELS, SUBSIDISED
from nencho._read.scalars import is_none
from nencho._read.schemas.term_address import address_in
from nencho._read.schemas.term_values import PENDING
from nencho._workspace.drafts import Draft
from nencho._workspace.key_names import key_name
from nencho._workspace.known_inputs import KnownInputs, KnownOrigin, tariffs_in_columns
from nencho._workspace.month_downloads import MonthDownloads, month_downloads
from nencho._workspace.month_keys import (
    catalogue_values,
    earlier_subsidy_months,
    gaps_to_type,
    is_subsidy,
    keys_by_month,
    starts_with,
    subsidy_months,
    surcharge_keys,
)
from nencho._workspace.sections import offered
from nencho._workspace.term_fields import input_field

ValueRole = Literal[
    "month", "issued", "fuel_price", "subsidy", "surcharge", "earlier_levy", "by_month", "remarks"
]
"""`by_month` is any other value that a spec states under a month, such as a term's input."""
ValueOrigin = Literal["catalogue", "file", "earlier_file", "same_year", "pending", KnownOrigin]
_PRICE_KEYS = ("fuel_prices", "one_month_prices")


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
    together: dict[Keys, str] = field(default_factory=dict)
    """The values that a spec states all or none of, if this is one of them, with what applies to each."""
    pending_keys: tuple[Keys, ...] = ()
    """Where the spec says that it is 未定, if that is not at its own term."""
    also_at: Keys = ()
    """The keys of a value that is missing, and has to be the same."""
    name: str = ""
    """What a `by_month` value is called."""
    from_spot: bool = False
    """Whether it is an input of a term that JEPX files can supply."""
    only_term: str | None = None
    """The term's name, where the value's key in the spec is for that term alone."""


@dataclass(frozen=True)
class MonthSheet:
    """All that a month's form shows. Without a readable month there are only the dates and the remarks."""

    values: list[MonthValue]
    month: Month | None = None
    downloads: MonthDownloads | None = None


class _ValueReader:
    """Looks the values up. It reads the spec's facts and gaps once for them all."""

    def __init__(self, draft: Draft) -> None:
        self.draft = draft
        self.facts = facts = draft.facts()
        self.gaps = gaps_to_type(draft)
        self.downloads = month_downloads(draft.path, facts, self.gaps) if facts else None
        self.in_catalogue = catalogue_values(facts) if facts else {}
        self.voltages = {tariff.voltage for tariff in offered(facts)} if facts else set()
        self.known = KnownInputs(draft, facts) if facts else None
        self.has_bills = (
            any(entry.model_bill for entry in section_entries(facts.spec.sections)) if facts else False
        )
        last_month = replace(facts, month=facts.month.shift(-1)) if facts else None
        self.earlier_prices = downloaded_prices(draft.path, last_month) if last_month else []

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
        if isinstance(inherited, str):
            return inherited
        if self.known and (known := self.known.at(keys)):
            return known.text
        is_pending = any(self.draft.own(*at) == PENDING for at in self._pending_keys(keys))
        return self.in_catalogue.get(keys, PENDING if is_pending else "")

    def _pending_keys(self, keys: Keys) -> tuple[Keys, ...]:
        if self.known is None or keys[0] != "one_month_prices":
            return ()
        return tuple(self.known.single_months.get(Month(keys[1]), ()))

    def _together(self, keys: Keys) -> dict[Keys, str]:
        if keys[0] in _PRICE_KEYS:
            prices = {(*keys[:2], fuel): self.in_catalogue.get((*keys[:2], fuel), "") for fuel in FUELS}
            if self.draft.own(*keys[:2]) is None:
                prices = {at: self._fallback(at, None) for at in prices}
            return prices if all(text not in ("", PENDING) for text in prices.values()) else {}
        known = self.known.at(keys) if self.known else None
        return known.together if known else {}

    def _same_surcharge_at(self) -> Keys:
        """Last month's keys, if neither month's surcharge is known and both are of one year."""
        if self.facts is None or begins_surcharge_year(self.facts.month):
            return ()
        keys = surcharge_keys(self.facts, self.facts.month.shift(-1))
        return keys if self._is_blank(keys) and self._is_blank(("surcharge",)) else ()

    def _is_blank(self, keys: Keys) -> bool:
        return self._gap_at(keys) is not None or self.draft.own(*keys) == ""

    def _origins(self, keys: Keys) -> dict[str, ValueOrigin]:
        origins: dict[str, ValueOrigin] = {PENDING: "pending"}
        if keys == ("surcharge",) and self.facts and not begins_surcharge_year(self.facts.month):
            last_months = self.draft.own(*surcharge_keys(self.facts, self.facts.month.shift(-1)))
            origins |= {last_months: "same_year"} if last_months else {}
        if in_catalogue := self.in_catalogue.get(keys):
            origins[in_catalogue] = "catalogue"
        if self.known and (known := self.known.at(keys)):
            origins[known.text] = known.origin
        origins |= dict.fromkeys(_prices_at(keys, self.earlier_prices), "earlier_file")
        origins |= dict.fromkeys(_prices_at(keys, self.downloads.prices if self.downloads else []), "file")
        return origins

    def _gap_at(self, keys: Keys) -> Gap | None:
        return next((gap for gap in self.gaps if gap.path and starts_with(keys, gap.path)), None)

    def _applies(self, keys: Keys, stated: str | None, gap: Gap | None) -> bool:
        if keys == ("month",):  # A program may post it. A screen changes it through first_month.py.
            return False
        if keys[0] == "fuel_prices" and self.facts:
            is_taken = gap is not None or None in fuel_windows(self.facts, Month(keys[1]))
            # A new spec is given the catalogue's prices before the seller has said that it takes none.
            return is_taken or stated not in (None, "", self.in_catalogue.get(keys))
        if stated:
            return True
        if is_subsidy(keys) and keys[-1] in SUBSIDISED:
            return keys[-1] in self.voltages
        if is_subsidy(keys):
            return not self.voltages.isdisjoint(SUBSIDISED)
        if keys[0] in ("surcharge", "surcharges"):
            return self.has_bills and keys != self._same_surcharge_at()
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
            needed=applies and (gap is not None or stated == "") and not is_programme,
            alternative=_alternative(keys),
            together=self._together(keys),
            pending_keys=self._pending_keys(keys),
            also_at=self._same_surcharge_at() if keys == ("surcharge",) else (),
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

    def earlier_levies(self, facts: Facts) -> Iterator[MonthValue]:
        """Those of column B."""
        months = earlier_subsidy_months(facts)
        for month in months:
            for voltage in SUBSIDISED:
                yield from self.value(("subsidies", month, voltage), "earlier_levy", month, YEN_PER_KWH)
        if any(month != facts.month for month, _reference, _tariff in tariffs_in_columns(facts)):
            month = facts.month.shift(-1)
            yield from self.value(surcharge_keys(facts, month), "earlier_levy", month, YEN_PER_KWH)

    def by_month(self, facts: Facts) -> Iterator[MonthValue]:
        assert self.known
        finder = TermFinder(facts)
        for keys in keys_by_month(self.draft, facts.month, self.gaps, self.known):
            if declared := input_field(facts, finder, keys):
                for value in self.value(keys, "by_month", Month(keys[1]), declared.measure):
                    yield replace(
                        value, name=declared.label, only_term=declared.only_term, from_spot=declared.from_spot
                    )
            else:
                for value in self.value(keys, "by_month", Month(keys[1]), _undeclared_measure(facts, keys)):
                    yield replace(value, name=" ".join(key_name(facts, key) for key in keys[2:]))


def _prices_at(keys: Keys, from_files: list[PricesResult]) -> list[str]:
    return [str(getattr(prices, keys[2])) for prices in from_files if keys[:2] == keys_in_spec(prices)]


def _alternative(keys: Keys) -> Literal["no_subsidy", "pending"] | None:
    if is_subsidy(keys):
        return "no_subsidy"
    return "pending" if address_in(keys) or keys[0] == "one_month_prices" else None


def _undeclared_measure(facts: Facts, keys: Keys) -> Measure:
    """The measure of a value that is no input of a tariff's term."""
    if keys[0] == "extras" and keys[2] in facts.spec.extra_terms:
        return CHARGE_MEASURES[facts.spec.extra_terms[keys[2]].per]
    return FUEL_MEASURES.get(keys[-1], YEN_PER_KWH)


def _is_placed(value: MonthValue, placed: list[Keys]) -> bool:
    """Whether it has its own place on the form. `subsidies: {MONTH: none}` has that of its voltages."""
    return any(starts_with(keys, value.keys) for keys in placed)


def month_sheet(draft: Draft) -> MonthSheet:
    """The draft's values, in the order in which a clerk enters them."""
    reader = _ValueReader(draft)
    dates = [*reader.value(("month",), "month"), *reader.value(("issued",), "issued")]
    remarks = list(reader.value(("remarks",), "remarks"))
    facts = reader.facts
    if facts is None:
        return MonthSheet([*dates, *remarks])
    levies = {value.keys: value for value in reader.levies(facts)}
    earlier_levies = {value.keys: value for value in reader.earlier_levies(facts)}
    placed = [*levies, *earlier_levies]
    values = [
        *dates,
        *reader.fuel_prices(facts.month),
        *levies.values(),
        *(value for value in reader.by_month(facts) if not _is_placed(value, placed)),
        *reader.fuel_prices(facts.month.shift(-1)),
        *earlier_levies.values(),
        *remarks,
    ]
    return MonthSheet(values, facts.month, reader.downloads)
