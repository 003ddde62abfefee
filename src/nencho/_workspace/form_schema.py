"""What a form needs to know: which keys there are, what they are called, and what the catalogue says."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Any, Literal, get_args, get_origin

from pydantic import BaseModel

from nencho._api.catalogue import catalogue_entry
from nencho._assemble.customs_prices import keys_in_spec
from nencho._assemble.facts import Facts
from nencho._assemble.gap_errors import MissingValues
from nencho._assemble.gaps import (
    Gap,
    MissingInputs,
    Unknown,
)
from nencho._assemble.kept_downloads import downloaded_prices, new_fuel_windows
from nencho._assemble.names import measure_name
from nencho._assemble.presentation import DEFAULT_BLOCKS
from nencho._assemble.tariffs_in_use import TermFinder, tariffs_in
from nencho._base.i18n import language
from nencho._base.month import Month
from nencho._model.values import FUELS
from nencho._read.assets.glyphs import shipped_path
from nencho._read.scalars import is_none, read_date, read_flag, read_month, read_number
from nencho._read.schemas.fields import read_folder_name
from nencho._read.schemas.spec import Spec
from nencho._read.schemas.term_address import address_in
from nencho._read.schemas.term_values import PENDING
from nencho._read.sheets.downloads import download
from nencho._read.wording import shipped_wording
from nencho._routine.blanks import known_prices

__all__ = [
    "FUELS",
    "PENDING",
    "Facts",
    "Gap",
    "MissingInputs",
    "MissingValues",
    "Setting",
    "TermFinder",
    "address_in",
    "catalogue_values",
    "download",
    "downloaded_prices",
    "is_none",
    "key_name",
    "keys_in_spec",
    "known_prices",
    "measure_name",
    "new_fuel_windows",
    "read_date",
    "read_flag",
    "read_folder_name",
    "read_month",
    "read_number",
    "settings",
    "shipped_path",
]  # fmt: skip


@dataclass(frozen=True)
class Setting:
    """A key of the profile that is a choice, several choices, a flag or a text."""

    keys: tuple[str, ...]
    kind: Literal["choice", "several", "flag", "text"]
    options: tuple[str, ...]
    default: Any
    description: str


def _types(annotation: Any) -> Iterator[Any]:
    yield annotation
    for inner in () if get_origin(annotation) is Literal else get_args(annotation):
        yield from _types(inner)


def settings(*keys: str) -> Iterator[Setting]:
    """The key, or those below it, as the spec's schema has them."""
    model: Any = Spec
    for key in keys:
        info = model.model_fields[key]
        types = list(_types(info.annotation))
        model = next((each for each in types if isinstance(each, type) and issubclass(each, BaseModel)), None)
    options = tuple(word for each in types if get_origin(each) is Literal for word in get_args(each))
    many, about = any(get_origin(each) in (list, dict) for each in types), info.description or ""
    default = list(DEFAULT_BLOCKS) if keys == ("customer_notice", "blocks") else info.default
    if model and not many and not model.shorthand:
        yield from (setting for key in model.model_fields for setting in settings(*keys, key))
    elif options:
        ordered = tuple(dict.fromkeys([*(default or ()), *options])) if many else options
        yield Setting(keys, "several" if many else "choice", ordered, default, about)
    elif not many:
        yield Setting(keys, "flag" if bool in types else "text", (), default, about)


def subsidy_months(facts: Facts) -> list[Month]:
    """The billing months whose subsidy this month's tariffs take."""
    return sorted({facts.month.shift(each.subsidy_shift) for each in tariffs_in(facts, facts.month)}) or [
        facts.month
    ]


def subsidy_keys(facts: Facts, month: Month) -> tuple[str, ...]:
    return ("subsidy",) if month == facts.month else ("subsidies", month)


def catalogue_values(facts: Facts) -> dict[tuple[str, ...], str]:
    """What the month's own keys would be if no file stated them."""
    unstated = dict[str, Any](subsidy=None, subsidies={}, surcharge=None, surcharges={}, fuel_prices={})
    facts, month = replace(facts, spec=facts.spec.model_copy(update=unstated)), facts.month
    values: dict[tuple[str, ...], object] = {}
    for column in (month, month.shift(-1)):
        if known := known_prices(facts, column):
            values |= {("fuel_prices", column, fuel): getattr(known, fuel) for fuel in FUELS}
    with suppress(Unknown):
        values["surcharge",] = facts.surcharge(month).rate
    for each in {month, *subsidy_months(facts)}:
        with suppress(Unknown):
            low, high, top = (
                facts.subsidy(each, "low"),
                facts.subsidy(each, "high"),
                subsidy_keys(facts, each),
            )
            values |= {(*top, "low"): low.rate, (*top, "high"): high.rate}
            values[*top, "programme"] = low.programme or ""
    return {keys: str(value) for keys, value in values.items()}


def key_name(facts: Facts, key: str) -> str:
    """A tariff, area, term or value, as a clerk calls it."""
    words, catalogue = shipped_wording(language()), facts.catalogue
    if key in facts.spec.extra_terms:
        return facts.spec.extra_terms[key].name.pick(language())
    if key in catalogue.tariffs or key in catalogue.plans:
        return catalogue_entry(key, catalogue).name
    if key in catalogue.areas:
        return catalogue.areas[key].name.pick(language())
    rules = (rule for tariff in tariffs_in(facts, facts.month) for rule in tariff.terms)
    if name := next((rule.name for rule in rules if rule.id == key), None):
        return name
    groups = ("voltage", "term", "field", "constant", "item")
    return next((words[f"{group}.{key}"] for group in groups if f"{group}.{key}" in words), key)


def may_be_pending(gap: Gap) -> bool:
    return isinstance(gap, MissingInputs)


def wording_place(group: str) -> str:
    """Where the sentences of a wording group are printed."""
    return shipped_wording(language()).get(f"place.{group}", group)
