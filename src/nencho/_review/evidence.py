"""How far the constants behind a figure can be trusted."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from typing import TYPE_CHECKING

from nencho._assemble.facts import Facts
from nencho._assemble.household import plan_version
from nencho._assemble.names import constant_name, spoken, tariff_title
from nencho._base.i18n import _, language
from nencho._base.light_data import LightData
from nencho._base.messages import Key, joined, with_advice
from nencho._base.month import Month
from nencho._base.problems import Place
from nencho._model.tariff import Tariff, UnitInputs
from nencho._model.values import BillInputs
from nencho._read.schemas.entries import Version
from nencho._read.schemas.fields import Reference
from nencho._read.schemas.spec import ModelBill
from nencho._review.concern import Concern

if TYPE_CHECKING:
    from nencho._review.proved_constants import ProvedConstants

_SUBSIDY = "subsidy"
"""Its id under `verified:`."""


class Inferred(LightData):
    """No source showed these constants."""

    constants: tuple[str, ...]

    def worded(self) -> str:
        return _("inferred: {fields}", fields=joined(", ", map(constant_name, self.constants)))


class LastChecked(LightData):
    """The tariff was held against published units up to this month, and no later."""

    month: Month

    def worded(self) -> str:
        return _("last checked for {month}", month=self.month)


class Unconfirmed(LightData):
    """This month's subsidy was announced, and not yet seen in a notice."""

    month: Month

    def worded(self) -> str:
        return _("unconfirmed for {month}", month=self.month)


Doubt = Inferred | LastChecked | Unconfirmed


def _label(catalogue_id: str, name: str | None) -> str:
    """An id reads as English, but not as Japanese. The subsidy has no name of its own."""
    if language() == "en":
        return catalogue_id
    return name or spoken("field.subsidy")


@dataclass
class Doubted:
    """A tariff, a plan or the subsidy, with what is in doubt about it."""

    id: str
    name: str | None
    settled_by: Month
    """The month that `verified:` has to give."""
    doubts: list[Doubt] = field(default_factory=list)

    def worded(self) -> str:
        doubts = joined("; ", (doubt.worded() for doubt in self.doubts))
        return _("{name} ({doubts})", name=_label(self.id, self.name), doubts=doubts)


class Unverified(Concern):
    kind = "unverified"

    doubted: tuple[Doubted, ...]

    @property
    def to_verify(self) -> dict[str, Month]:
        """The lines of `verified:` that settle it."""
        return {item.id: item.settled_by for item in self.doubted}

    def about(self) -> tuple[object, ...]:
        return tuple(sorted(self.to_verify.items()))

    def message(self) -> str:
        doubts = joined(", ", (item.worded() for item in self.doubted))
        entries = ", ".join(f"{name}: {month}" for name, month in self.to_verify.items())
        return with_advice(
            _("check these against your own terms (約款): {doubts}.", doubts=doubts),
            _("Then record it in the profile:  {line}", line=f"verified: {{{entries}}}"),
        )


class Straddle(Concern):
    """A version began during the month, and the month is still printed under the one before."""

    kind = "straddle"

    catalogue_id: str
    month: Month
    newer: Version

    def about(self) -> tuple[object, ...]:
        return (self.catalogue_id, self.month)

    def message(self) -> str:
        name, month = self.catalogue_id, self.month
        cause = _(
            "{id} changed on {day}, so a bill of {month} straddles two versions; the older is used.",
            id=Key(name),
            day=self.newer.effective,
            month=month,
        )
        line = f"pins: {{{month}: {{{name}: {month}}}}}  ({month} / {self.newer.first_month})"
        return with_advice(cause, _("To choose, add  {line}", line=line))


class Unexplained(Concern):
    kind = "unexplained"

    tariff: Tariff
    month: Month
    difference: Decimal

    def about(self) -> tuple[object, ...]:
        return (self.tariff.id, self.month)

    def message(self) -> str:
        return _(
            "the utility's published unit for {id} in {month} was {gap:+f} yen from this formula, "
            "for a reason that is not known; check it against the announcement",
            id=_label(self.tariff.id, tariff_title(self.tariff)),
            month=self.month,
            gap=self.difference,
        )


def _inferred_constants(tariff: Tariff, proved: "ProvedConstants | None") -> tuple[str, ...]:
    """Those that no trial proves. The first term's go by their own names, the others' with their term's."""
    names: list[str] = []
    for index, rule in enumerate(tariff.terms):
        prefix = f"{rule.id}." if index else ""
        inferred = proved.still_inferred(rule) if proved else rule.evidence.inferred
        names += [prefix + name for name in inferred]
    return tuple(names)


class EvidenceCheck:
    """Checks units and bills one by one, and gathers every doubt into one concern."""

    def __init__(self, facts: Facts) -> None:
        self._facts = facts
        self._doubted: dict[str, Doubted] = {}

    def _note(self, catalogue_id: str, name: str | None, doubt: Doubt, since: Month) -> None:
        """`verified:` with a month from `since` on settles the doubt."""
        if self._facts.is_verified(catalogue_id, since):
            return
        item = self._doubted.setdefault(catalogue_id, Doubted(catalogue_id, name, self._facts.month))
        item.settled_by = max(item.settled_by, since)
        if doubt not in item.doubts:
            item.doubts.append(doubt)

    def _straddles(
        self, reference: Reference, versions: Sequence[Version], month: Month
    ) -> Iterator[Concern]:
        for version in versions:
            day = version.effective
            began_early = day and Month.of(day.year, day.month) == month < version.first_month
            if began_early and not self._facts.pin(reference, versions, month):
                yield Straddle(reference.place, reference.id, month, version)

    def _proved(self, reference: Reference, tariff: Tariff) -> "ProvedConstants | None":
        if not self._facts.spec.published:
            return None
        from nencho._review.trials import proved_constants  # Many sellers keep no trial.

        return proved_constants(self._facts, reference, tariff)

    def check_unit(self, reference: Reference, inputs: UnitInputs) -> list[Concern]:
        tariff, month = inputs.tariff, inputs.month
        versions = self._facts.catalogue.tariff(reference).versions
        version = self._facts.version(reference, versions, month)
        proved = self._proved(reference, tariff)
        if constants := _inferred_constants(tariff, proved):
            self._note(tariff.id, tariff_title(tariff), Inferred(constants), tariff.version)
        checked = version.checked_until
        if checked and month > checked and not (proved and proved.outlasts_check(version)):
            self._note(tariff.id, tariff_title(tariff), LastChecked(checked), checked.shift(1))
        if inputs.subsidy.evidence.grade == "unconfirmed":
            self._note(_SUBSIDY, None, Unconfirmed(month), month)
        concerns = list(self._straddles(reference, versions, month))
        if difference := version.unexplained.get(month):
            concerns.append(Unexplained(reference.place, tariff, month, difference))
        return concerns

    def check_bill(self, entry: ModelBill, inputs: BillInputs, month: Month) -> list[Concern]:
        version = plan_version(self._facts, entry, month)
        if entry.plan is None or version is None:
            return []
        in_use = list(version.inferred)
        if inputs.rates is None:  # A stated charge replaces every rate of the plan.
            in_use = [name for name in in_use if name == "debit_discount"]
        if entry.debit_discount is not None:
            in_use = [name for name in in_use if name != "debit_discount"]
        if in_use:
            self._note(entry.plan.id, inputs.name, Inferred(tuple(in_use)), version.first_month)
        if inputs.rates is None:
            return []
        return list(self._straddles(entry.plan, self._facts.catalogue.plan(entry.plan).versions, month))

    def unverified(self, place: Place) -> list[Concern]:
        return [Unverified(place, tuple(self._doubted.values()))] if self._doubted else []
