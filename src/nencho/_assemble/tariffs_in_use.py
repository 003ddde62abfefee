"""The tariffs that a spec uses in a month, for a spec that may not be complete yet."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

from nencho._assemble.facts import Facts
from nencho._assemble.gaps import Unknown
from nencho._assemble.release import section_entries
from nencho._assemble.unit_inputs import tariff_of
from nencho._base.month import Month
from nencho._base.problems import InputError
from nencho._catalogue.catalogue import in_force
from nencho._model.rule import Rule
from nencho._model.tariff import Tariff
from nencho._read.schemas.fields import Reference


def tariffs_in(facts: Facts, month: Month) -> Iterator[Tariff]:
    """The tariffs of every section, as they stand in the month. One that cannot be looked up is left out."""
    for entry in section_entries(facts.spec.sections):
        for reference in entry.tariffs:
            with suppress(Unknown, InputError):
                yield tariff_of(facts, reference, month)


def unpinned(facts: Facts, reference: Reference) -> tuple[Facts, Reference]:
    """What would be looked up if the spec pinned nothing."""
    return replace(facts, spec=facts.spec.model_copy(update={"pins": {}})), replace(reference, pin=None)


def held_terms(facts: Facts, reference: Reference, held: Tariff, month: Month) -> list[str]:
    """The ids of the area's terms that a pin holds otherwise than they are in the month, in that version."""
    history = facts.catalogue.tariff(reference)
    version = in_force(history.versions, held.version)
    if version is None or facts.pinned_month(reference, facts.month) is None:
        return []
    free = tariff_of(*unpinned(facts, reference), month, version)
    one, other = ({rule.id: rule.constants() for rule in tariff.terms} for tariff in (held, free))
    area_ids = dict.fromkeys(term.key for term in history.area.all_terms if term.position != "relief")
    return [key for key in area_ids if one.get(key) != other.get(key)]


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
