"""The inputs of a month's terms that need no typing: what the files, the tariffs and the settings give."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field, replace
from decimal import Decimal
from typing import Literal

from nencho._assemble.facts import Facts
from nencho._assemble.gaps import Keys, Unknown
from nencho._assemble.release import section_entries
from nencho._assemble.unit_inputs import given_by_spot_files, tariff_of
from nencho._base.month import Month
from nencho._base.problems import InputError
from nencho._calculate.terms.shared import STATED_AMOUNT
from nencho._catalogue.catalogue import in_force
from nencho._model.rule import Rounding, Rule, Term
from nencho._model.tariff import Tariff
from nencho._model.values import FUELS
from nencho._read.schemas.fields import Reference
from nencho._read.schemas.term_address import TermAddress, address_in, in_term_values, usual_address
from nencho._read.schemas.term_values import LONE
from nencho._store.authorship import is_from_nencho
from nencho._workspace.drafts import Draft

KnownOrigin = Literal["jepx", "schedule", "settings"]


@dataclass(frozen=True)
class KnownValue:
    text: str
    origin: KnownOrigin
    together: dict[Keys, str] = field(default_factory=dict)
    """The values that a spec has to state all or none of, if this is one of them."""


@dataclass(frozen=True)
class _TermInputs:
    """One term of one tariff in one month."""

    tariff: Tariff
    rule: Rule
    address: TermAddress
    stated: dict[str, Decimal]
    """By input, what the spec or its profile states."""
    from_files: dict[str, Decimal]
    together: tuple[str, ...]
    """Those of `from_files` that the term is given, as opposed to working them out."""

    def name_at(self, keys: Keys) -> str | None:
        """The input that these keys of a spec state for this term, if they state one."""
        address = address_in(keys)
        if address is None or (address.month, address.term) != (self.address.month, self.rule.id):
            return None
        if address.audience not in self.tariff.audiences:
            return None
        name = keys[-1] if keys != address.keys else address.lone_key
        return self.rule.takes[0].name if name == LONE else name

    def known(self, name: str, keys: Keys) -> KnownValue | None:
        if name in self.from_files:
            is_one_of_several = name in self.together and len(self.together) > 1
            others = self.together if is_one_of_several else ()
            together = {(*keys[:-1], other): str(self.from_files[other]) for other in others}
            return KnownValue(str(self.from_files[name]), "jepx", together)
        if (listed := self.rule.monthly_constants().get(name)) is not None:
            return KnownValue(str(listed), "schedule" if is_from_nencho(self.rule.evidence) else "settings")
        return None

    def names_to_show(self) -> list[str]:
        """The inputs behind the figure. Once a price is stated, the files' are not among them."""
        if STATED_AMOUNT.name in self.stated:  # The term's own amount needs nothing else.
            return [STATED_AMOUNT.name]
        wanted = {*self.stated, *self.rule.monthly_constants()}
        if not self.stated.keys() & self.from_files.keys():
            wanted |= self.from_files.keys()
        return [declared.name for declared in self.rule.takes if declared.name in wanted]


def _from_files(
    facts: Facts, reference: Reference, rule: Rule, month: Month
) -> tuple[dict[str, Decimal], list[str]]:
    """The inputs that the JEPX files come to, and the names of those that the term is given as they are."""
    if not (rule.follows_spot and facts.spec.spot):
        return {}, []
    # No mean depends on a coefficient, so any stands in for one that is still missing.
    fixable = [declared for declared in rule.takes if rule.constant(declared.name)]
    stand_ins = {declared.option: declared.possible.low for declared in fixable if declared.option}
    given = given_by_spot_files(replace(facts, options=stand_ins), reference, rule, month)
    if given is None:
        return {}, []
    rounding = Rounding()
    values = rule.input_values(Term(rule, given, rule.work(given, rounding), month, "", rounding))
    taken = [name for name in given.values if rule.input(name) and not rule.constant(name)]
    return {name: values[name] for name in (rule.takes[0].name, *taken) if name in values}, taken


def _term_inputs(
    draft: Draft, facts: Facts, reference: Reference, tariff: Tariff, rule: Rule, month: Month
) -> _TermInputs | None:
    """None while the term is 未定."""
    entries = [facts.stated_terms.get((month, audience, rule.id)) for audience in tariff.audiences]
    found = [entry for entry in entries if entry]
    if found and found[0].pending:
        return None
    stated = {
        name: entry.numbers[key]
        for entry in reversed(found)
        for name, key in entry.keys_by_input(rule.takes).items()
    }
    address = in_term_values(month, tariff.id, rule.id)
    if draft.own(*address.keys) is None:
        address = usual_address(month, tariff.id, rule.id)
    from_files, together = _from_files(facts, reference, rule, month)
    return _TermInputs(tariff, rule, address, stated, from_files, tuple(together))


def _standing_extra(facts: Facts, tariff: Tariff, rule: Rule, month: Month) -> Iterator[tuple[Keys, str]]:
    """The amount that the settings give an extra term, at the keys that would replace it for the month."""
    standing = in_force(facts.spec.extra_terms[rule.id].rates, month)
    rates = standing.rate.by if standing else {}
    if audience := next((audience for audience in tariff.audiences if audience in rates), None):
        for_one = () if list(rates) == ["all"] else (tariff.id,)
        yield ("extras", month, rule.id, *for_one), str(rates[audience])


def tariffs_in_columns(facts: Facts) -> Iterator[tuple[Month, Reference, Tariff]]:
    """Each tariff in this month, and in last month if its section compares the two."""
    for entry in section_entries(facts.spec.sections):
        is_compared = entry.compare and not entry.applied_for
        for month in (facts.month, facts.month.shift(-1)) if is_compared else (facts.month,):
            for reference in entry.tariffs:
                with suppress(Unknown, InputError):
                    yield month, reference, tariff_of(facts, reference, month)


class KnownInputs:
    """Those of columns A and B, for every kind of term, going by what the kind declares."""

    def __init__(self, draft: Draft, facts: Facts) -> None:
        self._draft = draft
        self._terms: list[_TermInputs] = []
        self._extras: dict[Keys, str] = {}
        self.single_months: dict[Month, list[Keys]] = {}
        """The months whose own fuel prices are taken, each with the keys at which they can be 未定."""
        for month, reference, tariff in tariffs_in_columns(facts):
            for rule in tariff.terms:
                if rule.follows_fuel and (before := rule.constants()["months_before"]):
                    address = in_term_values(month, tariff.area, rule.id)
                    self.single_months.setdefault(month.shift(-before), []).append(address.keys)
                if rule.extra:
                    self._extras.update(_standing_extra(facts, tariff, rule, month))
                elif rule.takes and (term := _term_inputs(draft, facts, reference, tariff, rule, month)):
                    self._terms.append(term)

    def at(self, keys: Keys) -> KnownValue | None:
        """What applies at those keys while the month's spec says nothing."""
        if keys in self._extras:
            return KnownValue(self._extras[keys], "settings")
        for term in self._terms:
            name = term.name_at(keys)
            if name and (known := term.known(name, keys)):
                return known
            if name in term.stated and self._draft.own(*keys) is None:
                return KnownValue(str(term.stated[name]), "settings")
        return None

    def keys_beside(self, listed: list[Keys]) -> Iterator[Keys]:
        """The keys of each input, but for those that are `listed` in another form."""
        for month in self.single_months:
            yield from (("one_month_prices", month, fuel) for fuel in FUELS)
        for term in self._terms:
            has_field = {term.name_at(keys) for keys in listed}
            for name in term.names_to_show():
                if name not in has_field:
                    is_lone = len(term.rule.takes) == 1 and self._draft.own(*term.address.keys) is None
                    yield term.address.keys if is_lone else (*term.address.keys, name)
        for keys in self._extras:
            if not any(other[:3] == keys[:3] and other[3:] in ((), keys[3:]) for other in listed):
                yield keys
