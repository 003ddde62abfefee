"""The months that a series can try out, and the one to begin with."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import cache

from nencho._assemble.facts import Facts
from nencho._assemble.gaps import Unknown
from nencho._assemble.trials import needs
from nencho._assemble.unit_inputs import tariff_of
from nencho._base.month import Month
from nencho._base.problems import InputError
from nencho._model.tariff import Tariff
from nencho._read.schemas.fields import Reference
from nencho._workspace.drafts import Draft

_MONTHS_LOOKED_AT = 12


def past_months(draft: Draft, facts: Facts) -> list[Month]:
    """The months before the series began, the latest first.

    Its own months are left out: what nencho worked out from the constants would prove nothing of them.
    """
    series = draft.workspace.entry(draft.path).series
    own = [entry.month for entry in draft.workspace.entries() if entry.series == series and entry.month]
    month = min([facts.month, *own]).shift(-1)
    months = [month]
    while month > min(facts.catalogue.fuel_prices):
        month = month.shift(-1)
        months.append(month)
    return months


def tariff_if_any(facts: Facts, reference: Reference, month: Month) -> Tariff | None:
    with suppress(Unknown, InputError):
        return tariff_of(facts, reference, month)
    return None


def likeliest_month(facts: Facts, references: Sequence[Reference], months: Sequence[Month]) -> Month:
    """The latest month under today's versions that needs nothing typed, or else that needs the least."""
    in_force = {reference: tariff_if_any(facts, reference, facts.month) for reference in references}

    def same_version(reference: Reference, month: Month) -> bool:
        then, now = tariff_if_any(facts, reference, month), in_force[reference]
        return then is not None and now is not None and then.version == now.version

    @cache
    def lacking(reference: Reference, month: Month) -> set[str]:
        try:
            return {"input" if need.rule else "price" for need in needs(facts, reference, month)}
        except (Unknown, InputError):
            return {"price"}

    preferences: list[Callable[[Reference, Month], bool]] = [
        lambda reference, month: same_version(reference, month) and not lacking(reference, month),
        lambda reference, month: same_version(reference, month) and "price" not in lacking(reference, month),
        same_version,
        lambda reference, month: "price" not in lacking(reference, month),
    ]
    begun = [reference for reference in references if tariff_if_any(facts, reference, months[0])]
    for suits in preferences:
        for month in months[:_MONTHS_LOOKED_AT]:
            if all(suits(reference, month) for reference in begun):
                return month
    return months[0]
