"""Which keys of a spec hold a month's values, and what the catalogue gives for them."""

import re
from collections.abc import Collection, Iterator
from contextlib import suppress
from dataclasses import replace
from typing import Any

from nencho._assemble.facts import Facts
from nencho._assemble.gaps import Gap, Keys, MissingInputs, MissingSpotPrices, Unknown
from nencho._assemble.tariffs_in_use import tariffs_in
from nencho._base.month import Month
from nencho._base.trees import leaves
from nencho._model.values import FUELS
from nencho._read.schemas.term_address import address_in
from nencho._read.schemas.term_values import PENDING
from nencho._routine.blanks import known_prices
from nencho._workspace.drafts import Draft
from nencho._workspace.known_inputs import KnownInputs, tariffs_in_columns

_NOT_LISTED = ("fuel_prices", "pins", "expect", "accept", "reopened")
"""These go by month too. The fuel prices have their own place on the form, and the rest are no values."""
_MONTH = re.compile(r"\d{4}-\d\d")


def starts_with(keys: Keys, path: Keys) -> bool:
    return keys[: len(path)] == path


def is_subsidy(keys: Keys) -> bool:
    return keys[0] in ("subsidy", "subsidies")


def subsidy_months(facts: Facts) -> list[Month]:
    """The billing months whose subsidy this month's tariffs take, and then the month itself."""
    taken = {facts.month.shift(tariff.subsidy_shift) for tariff in tariffs_in(facts, facts.month)}
    return list(dict.fromkeys([*sorted(taken), facts.month]))


def earlier_subsidy_months(facts: Facts) -> list[Month]:
    """The other billing months whose subsidy column B takes."""
    column_b = [tariff for month, _reference, tariff in tariffs_in_columns(facts) if month != facts.month]
    taken = {facts.month.shift(tariff.subsidy_shift - 1) for tariff in column_b}
    return sorted(taken - set(subsidy_months(facts)))


def surcharge_keys(facts: Facts, month: Month) -> Keys:
    return ("surcharge",) if month == facts.month else ("surcharges", month)


def catalogue_values(facts: Facts) -> dict[Keys, str]:
    """What the month's own keys would be if no file stated them."""
    unstated = dict[str, Any](subsidy=None, subsidies={}, surcharge=None, surcharges={}, fuel_prices={})
    facts = replace(facts, spec=facts.spec.model_copy(update=unstated))
    values: dict[Keys, object] = {}
    for column in (facts.month, facts.month.shift(-1)):
        if prices := known_prices(facts, column):
            values |= {("fuel_prices", column, fuel): getattr(prices, fuel) for fuel in FUELS}
        with suppress(Unknown):
            values[surcharge_keys(facts, column)] = facts.surcharge(column).rate
    for month, single in facts.catalogue.one_month_prices.items():
        if single.grade != "approximate":
            values |= {("one_month_prices", month, fuel): getattr(single, fuel) for fuel in FUELS}
    for month in (*subsidy_months(facts), *earlier_subsidy_months(facts)):
        with suppress(Unknown):
            low = facts.subsidy(month, "low")
            high = facts.subsidy(month, "high")
            top = facts.subsidy_keys(month)
            values[*top, "low"] = low.rate
            values[*top, "high"] = high.rate
            values[*top, "programme"] = low.programme or ""
    return {keys: str(value) for keys, value in values.items()}


def _text_keys(value: Any, keys: Keys) -> list[Keys]:
    """The keys of each text that stands under `keys`, outside any list."""
    innermost = leaves(value, keys, keep_whole=lambda part: isinstance(part, list))
    return [route for route, leaf in innermost if isinstance(leaf, str)]


def _stated_by_month(draft: Draft, billing_month: Month, single_months: Collection[Month]) -> Iterator[Keys]:
    """The keys of what the spec states for the billing month and the months next to it."""
    last = billing_month.shift(1)
    for key, by_month in draft.own().items():
        if key in _NOT_LISTED or not isinstance(by_month, dict):
            continue
        # The statistics of a single month go by their own month, not the bill's.
        first = min(single_months, default=last) if key == "one_month_prices" else billing_month.shift(-1)
        for month, stated in by_month.items():
            if _MONTH.fullmatch(month) and first <= month <= last:
                yield from _text_keys(stated, (key, month))


def gaps_to_type(draft: Draft) -> list[Gap]:
    """The draft's gaps. Where the JEPX files fall short, the gap is that of the prices to type instead."""
    return [gap.instead if isinstance(gap, MissingSpotPrices) else gap for gap in draft.gaps()]


def _gaps_behind_pending(draft: Draft) -> list[Gap]:
    """What each term that is 未定 would ask for, where that is several values or a named one."""
    if PENDING not in draft.text:
        return []
    with Draft(draft.workspace, draft.path) as probe:
        probe.ask_for_pending()
        return [gap for gap in gaps_to_type(probe) if gap.names and draft.own(*gap.path) == PENDING]


def _wanted_by(draft: Draft, gap: Gap) -> list[Keys]:
    if len(gap.path) < 2 or gap.path[0] in _NOT_LISTED:
        return []
    if isinstance(gap, MissingInputs) and not gap.names and isinstance(draft.own(*gap.path), dict):
        return [(*gap.path, gap.input.name)]  # Beside the term's other inputs, a lone number has no place.
    return [(*gap.path, name) for name in gap.names] or [gap.path]


def _form_order(keys: Keys) -> tuple[bool, int, str, Keys]:
    """The prices of single months come first. Then the latest month does. A tariff's stand together."""
    top, month = keys[:2]
    return top != "one_month_prices", -int(month.replace("-", "")), top, keys[2:3] if address_in(keys) else ()


def keys_by_month(draft: Draft, billing_month: Month, gaps: list[Gap], known: KnownInputs) -> list[Keys]:
    """The keys of each value that goes by month: stated, missing or known. None is known by name."""
    behind_pending = _gaps_behind_pending(draft)
    pending_paths = {gap.path for gap in behind_pending}
    stated = _stated_by_month(draft, billing_month, known.single_months)
    listed = [keys for keys in stated if keys not in pending_paths]
    for gap in (*gaps, *behind_pending):
        for wanted in _wanted_by(draft, gap):
            if not any(starts_with(keys, wanted) for keys in listed):
                listed.append(wanted)
    return sorted(dict.fromkeys([*listed, *known.keys_beside(listed)]), key=_form_order)
