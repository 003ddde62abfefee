"""The constants that a tariff or plan has in force in a month, as a clerk reads them."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from nencho._api.catalogue import TermsVersion, catalogue_entry
from nencho._assemble.facts import Facts
from nencho._assemble.gaps import Unknown
from nencho._assemble.names import constant_name, spoken
from nencho._assemble.unit_inputs import tariff_of
from nencho._base.i18n import _, language
from nencho._base.month import WINDOW, Month
from nencho._base.problems import InputError, Place
from nencho._base.trees import dotted, leaves
from nencho._model.measures import Measure
from nencho._model.rule import Rule
from nencho._read.schemas.fields import Reference
from nencho._read.wording import shipped_wording

_NOT_IN_THE_TERMS = {"reference", "checked_until", "effective", "model_kwh", "coefficients", "name"}
"""What a catalogue entry holds besides the constants that a 約款 prints."""
_SAME_AS = {"block.base_unit": "block_unit", "block.kwh": "block_kwh"}
"""A fuel term's block is listed twice, once as a mapping."""


@dataclass(frozen=True)
class ConstantRow:
    key: str
    """The last of its keys in a tariff file."""
    name: str
    value: str
    is_number: bool
    measure: Measure | None
    """None where the term's kind does not declare the constant."""
    inferred: bool
    """Whether no source showed it."""


@dataclass(frozen=True)
class ConstantTable:
    """One term's constants, or a plan's rates, with where they came from."""

    rows: list[ConstantRow]
    source: str
    first_month: str


def _is_one_value(value: Any) -> bool:
    """A list of hours or days is one constant, but each tier in a list of tiers has its own."""
    return isinstance(value, list) and not (value and isinstance(value[0], dict))


def _flat(constants: dict[str, Any]) -> Iterator[tuple[str, Any]]:
    """Each constant by its dotted name. The first of the `tiers` is `tier.1`."""
    for route, value in leaves(constants, keep_whole=_is_one_value):
        if route[0] == "tiers":
            route = ("tier", route[1] + 1, *route[2:])
        path = dotted(route)
        yield _SAME_AS.get(path, path), value


def _is_number(value: Any) -> bool:
    """The catalogue lists a whole number as such, and a decimal as text."""
    if isinstance(value, str):
        with suppress(ArithmeticError):
            return Decimal(value).is_finite()
    return isinstance(value, int) and not isinstance(value, bool)


def _day(months_back: str | None, day: str) -> str:
    """One end of a window of days."""
    if months_back is None and day == "end":
        return _("the end of month M")
    if months_back is None:
        return _("day {day} of month M", day=int(day))
    if day == "end":
        return _("the end of month M-{before}", before=months_back)
    return _("day {day} of month M-{before}", before=months_back, day=int(day))


def _shown(path: str, value: Any) -> str:
    if isinstance(value, list):
        separator = "–" if _is_number(value[0]) else ", "  # Numbers are a range of hours or slots.
        return separator.join(map(str, value))
    if value is True:
        return "✓"
    if value is None or value is False:
        return spoken("common.none")
    if window := WINDOW.fullmatch(str(value)):
        first_months_back, first_day, last_months_back, last_day = window.groups()
        return f"{_day(first_months_back, first_day)} – {_day(last_months_back, last_day)}"
    if path == "window":  # A fuel term's window is a number of months.
        return _("month M-{before} alone", before=value)
    return f"{int(value):,}" if str(value).isdigit() else str(value)


def _is_inferred(path: str, version: TermsVersion) -> bool:
    """`inferred:` may name the constant itself, the group that it is in, or all."""
    top = path.partition(".")[0]
    spellings = {"all", path, top, f"{top}s"}
    if path in ("alpha", "beta", "gamma"):
        spellings.add("weights")
    return not spellings.isdisjoint(version.inferred)


def _rules(facts: Facts, catalogue_id: str, month: Month) -> dict[str, Rule]:
    """A tariff's terms by id. A plan has none, and neither has a tariff that cannot be looked up."""
    if catalogue_id in facts.catalogue.tariffs:
        with suppress(Unknown, InputError):
            tariff = tariff_of(facts, Reference(catalogue_id, None, Place()), month)
            return {rule.id: rule for rule in tariff.terms if not rule.extra}
    return {}


def _name(path: str, rule: Rule | None) -> str:
    """A term that has a name of its own goes by it, even where the wording has one for its id."""
    own_name = {f"term.{rule.id}": rule.name} if rule and rule.name else {}
    return constant_name(path, {**shipped_wording(language()), **own_name}, rule)


def _table(version: TermsVersion, rule: Rule | None, skipped: set[str], *, names_term: bool) -> ConstantTable:
    printed = {key: value for key, value in version.constants.items() if key not in skipped}
    rows = []
    for path, value in _flat(printed):
        declared = rule.constant(path) if rule else None
        row = ConstantRow(
            key=path.rpartition(".")[2],
            name=_name(f"{version.term}.{path}" if names_term else path, rule),
            value=_shown(path, value),
            is_number=_is_number(value),
            measure=declared.measure if declared else None,
            inferred=_is_inferred(path, version),
        )
        if row not in rows:
            rows.append(row)
    return ConstantTable(rows, version.source, version.first_month)


def constant_tables(facts: Facts, catalogue_id: str, month: Month) -> list[ConstantTable]:
    """A table for each of a tariff's terms, or one for a plan's rates."""
    history = catalogue_entry(catalogue_id, facts.catalogue).versions
    versions = [
        version for version in history if version.first_month <= month <= (version.last_month or month)
    ]
    keys = {key for version in versions for key in version.constants}
    has_block = any(key.startswith("block") for key in keys - {"block_unit"})
    skipped = _NOT_IN_THE_TERMS if has_block else _NOT_IN_THE_TERMS | {"block_unit"}
    rules = _rules(facts, catalogue_id, month)
    names_term = len(versions) > 1
    return [_table(version, rules.get(version.term), skipped, names_term=names_term) for version in versions]
