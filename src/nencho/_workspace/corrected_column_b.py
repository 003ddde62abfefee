"""Giving a month that is being corrected what last month was corrected to."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from nencho._base.month import Month
from nencho._base.problems import Report
from nencho._calculate.columns import rate_constants, tariff_constants
from nencho._model.release import Release
from nencho._model.tariff import Tariff
from nencho._read.schemas.term_address import TERM_KEYS
from nencho._read.spec_files import load_spec
from nencho._read.text import read_text
from nencho._read.yaml.nodes import find
from nencho._routine.sealed_settings.own_profile import load_usual
from nencho._routine.values import value_of
from nencho._workspace.dated_settings import DATED, after_correction, dated_setting, inherited_catalogue
from nencho._workspace.drafts import Draft
from nencho._workspace.records import record_of
from nencho._workspace.workspace import Entry

_BY_BILLING_MONTH = ("fuel_prices", "subsidies", "surcharges", "extras", *TERM_KEYS)
_ANY_VERSION = {"version": None}


def _take_values(draft: Draft, corrected: Path, month: Month) -> None:
    with Draft(draft.workspace, corrected) as source:
        stated = {key: source.own(key, month) for key in _BY_BILLING_MONTH}
        stated["subsidies"] = source.own("subsidy") or stated["subsidies"]
        stated["surcharges"] = source.own("surcharge") or stated["surcharges"]
    for key, value in stated.items():
        if value != draft.own(key, month):
            draft.set([key, month], value)


def _formula(tariff: Tariff) -> tuple[Any, ...]:
    return [rule.key for rule in tariff.terms], tariff_constants(tariff) | _ANY_VERSION


def _outdated_groups(sealed: Release, corrected: Release) -> Iterator[str]:
    """The records decide, since settings that were recovered from one say the same in other words."""
    units = [(line.previous, corrected.units.get(key)) for key, line in sealed.units.items()]
    if any(old and new and _formula(old.inputs.tariff) != _formula(new.tariff) for old, new in units):
        yield "tariffs"
    bills = [(line.model.previous, corrected.bills.get(key)) for key, line in sealed.bills.items()]
    pairs = [(old.inputs, new.model.current.inputs) for old, new in bills if old and new]
    if any(rate_constants(old) | _ANY_VERSION != rate_constants(new) | _ANY_VERSION for old, new in pairs):
        yield "plans"
    yield "extra_terms"


def _take_dated_settings(draft: Draft, entry: Entry, corrected: Entry) -> None:
    assert entry.month and entry.stored and corrected.spec and corrected.stored
    own = load_spec(draft.path, Report())
    trees = (
        own.tree,
        load_spec(corrected.spec, Report()).tree,
        load_usual(draft.path, read_text(draft.path)).tree,
    )
    catalogue = inherited_catalogue(own.spec)
    for group in _outdated_groups(record_of(entry.stored).release, record_of(corrected.stored).release):
        stated = [value_of(find(tree, group)) or {} for tree in trees]
        for name in stated[0] | stated[1]:
            sealed, last_months, todays = (
                dated_setting((group, name), each.get(name), catalogue) for each in stated
            )
            if not (sealed and last_months and sealed.differs(last_months, entry.month.shift(-1))):
                continue
            setting = after_correction(sealed, last_months, todays, entry.month)
            if name in stated[0] and setting.to_write:
                draft.set_standing([group, name, DATED[group]], setting.timeline or None)
            else:
                draft.set_standing([group, name], setting.to_write)


def take_corrected_column_b(draft: Draft, entry: Entry, corrected: Entry) -> None:
    """Give the draft last month's values, formulas and rates, as that month's own spec now has them."""
    assert corrected.spec and corrected.month
    _take_values(draft, corrected.spec, corrected.month)
    _take_dated_settings(draft, entry, corrected)
