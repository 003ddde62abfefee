"""The tariffs that a spec uses in a month, for a spec that may not be complete yet."""

from collections.abc import Iterator
from contextlib import suppress

from nencho._assemble.facts import Facts
from nencho._assemble.gaps import Unknown
from nencho._assemble.release import section_entries
from nencho._assemble.unit_inputs import tariff_of
from nencho._base.month import Month
from nencho._base.problems import InputError
from nencho._model.rule import Rule
from nencho._model.tariff import Tariff


def tariffs_in(facts: Facts, month: Month) -> Iterator[Tariff]:
    """The tariffs of every section, as they stand in the month. One that cannot be looked up is left out."""
    for entry in section_entries(facts.spec.sections):
        for reference in entry.tariffs:
            with suppress(Unknown, InputError):
                yield tariff_of(facts, reference, month)


def fuel_windows(facts: Facts, month: Month) -> set[int | None]:
    """Which fuel prices the month's tariffs take: None for the three-month averages, 2 for those of M-2."""
    tariffs = list(tariffs_in(facts, month))
    if not tariffs:
        return {None}
    return {window for tariff in tariffs for window in tariff.fuel_windows}


class TermFinder:
    """Finds the terms that a spec's `term_values` are for. Each month's tariffs are looked up once."""

    def __init__(self, facts: Facts) -> None:
        self._facts = facts
        self._tariffs: dict[Month, list[Tariff]] = {}

    def _rules_in(self, month: Month, audience: str, term: str) -> list[Rule]:
        if month not in self._tariffs:
            self._tariffs[month] = list(tariffs_in(self._facts, month))
        tariffs = [tariff for tariff in self._tariffs[month] if audience in tariff.audiences]
        return [rule for tariff in tariffs for rule in tariff.terms if rule.id == term and not rule.extra]

    def rules(self, month: Month, audience: str, term: str) -> list[Rule]:
        """The terms of that id in that month, or else in the spec's own month."""
        return self._rules_in(month, audience, term) or self._rules_in(self._facts.month, audience, term)
