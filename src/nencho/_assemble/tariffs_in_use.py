"""The tariffs that a spec uses in a month, for a spec that may not be complete yet."""

from collections.abc import Iterator
from contextlib import suppress

from nencho._assemble.facts import Facts
from nencho._assemble.gaps import Unknown
from nencho._assemble.release import section_entries
from nencho._assemble.unit_inputs import tariff_of
from nencho._base.month import Month
from nencho._base.problems import InputError
from nencho._model.tariff import Tariff


def tariffs_in(facts: Facts, month: Month) -> Iterator[Tariff]:
    for reference in (ref for entry in section_entries(facts.spec.sections) for ref in entry.tariffs):
        with suppress(Unknown, InputError):
            yield tariff_of(facts, reference, month)


def fuel_windows(facts: Facts, month: Month) -> set[int | None]:
    """Which fuel prices the month's tariffs take: None for the three-month averages, 2 for those of M-2."""
    tariffs = list(tariffs_in(facts, month))
    return {window for tariff in tariffs for window in tariff.fuel_windows} if tariffs else {None}
