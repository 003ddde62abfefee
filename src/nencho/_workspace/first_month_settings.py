"""The settings that were tied to a brand's first month, and that follow when it changes."""

from collections.abc import Iterator
from contextlib import suppress
from typing import Any

from nencho._api.catalogue import catalogue_entry
from nencho._assemble.facts import Facts
from nencho._base.month import Month
from nencho._base.problems import InputError
from nencho._workspace.drafts import Draft
from nencho._workspace.uploads import facts_of


def _versions(stated: Any) -> Iterator[dict[str, Any]]:
    """Every mapping at or below `stated` that has a first month."""
    if isinstance(stated, dict) and "first_month" in stated:
        yield stated
    if isinstance(stated, dict | list):
        for inner in stated.values() if isinstance(stated, dict) else stated:
            yield from _versions(inner)


def _extend(draft: Draft, group: str, name: str, old: Month, new: Month) -> bool:
    """Let the earliest versions cover the new first month as they did the old one.

    A tariff that changes in the old month itself was dated on purpose, and the shipped constants hold until
    then. A plan has no such rates to fall back on.
    """
    stated = draft.get(group, name)
    versions = list(_versions(stated))
    start = min((str(version["first_month"]) for version in versions), default=None)
    if start is None or start > old or (start == old and group == "tariffs"):
        return False
    wanted = new if start == old else new.shift(-1)
    if wanted >= start:
        return False
    for version in versions:
        if version["first_month"] == start:
            version["first_month"] = wanted
            version.pop("effective", None)  # The day of a revision must lie in its first month.
    for key, value in stated.items():
        if value != draft.get(group, name, key):
            draft.set_standing([group, name, key], value)
    return True


def extend_own_rates(draft: Draft, old: Month, new: Month) -> bool:
    """Say whether any of the seller's own plans or tariffs now begins earlier."""
    own = [(group, name) for group in ("plans", "tariffs") for name in draft.get(group) or ()]
    extended = [name for group, name in own if _extend(draft, group, name, old, new)]
    return bool(extended)


def _constants(facts: Facts, catalogue_id: str, month: Month) -> list[object]:
    with suppress(InputError):
        versions = catalogue_entry(catalogue_id, facts.catalogue).versions
        in_force = [each for each in versions if each.first_month <= month <= (each.last_month or month)]
        return [(version.term, version.constants) for version in in_force]
    return []


def move_verified(draft: Draft, old: Facts) -> bool:
    """A check holds for the new month if that has the constants that were checked. Say if any did not."""
    new = facts_of(draft)
    series = draft.workspace.entry(draft.path).series
    months = [entry.month for entry in draft.workspace.entries() if entry.series == series and entry.month]
    dropped = False
    for name, checked in old.spec.verified.items():
        if _constants(old, name, checked) != _constants(new, name, new.month):
            dropped = True
            if new.month < checked:  # A later month under `verified:` would vouch for the earlier constants.
                draft.set_standing(["verified", name], None)
        elif checked == old.month:
            draft.set_standing(["verified", name], max(new.month, checked) if len(months) > 1 else new.month)
    return dropped
