"""Warnings about how far the constants behind a figure can be trusted."""

from collections.abc import Sequence

from nencho._assemble.facts import Facts
from nencho._assemble.household import plan_version
from nencho._assemble.names import constant_name, spoken
from nencho._base.i18n import _, language
from nencho._base.month import Month
from nencho._base.problems import Place, Report
from nencho._model.tariff import UnitInputs
from nencho._model.values import BillInputs
from nencho._read.schemas.entries import Revision
from nencho._read.schemas.fields import Reference
from nencho._read.schemas.spec import ModelBill


class Cautions:
    """Gathers what is inferred, unconfirmed or unchecked into one warning."""

    def __init__(self, facts: Facts, report: Report) -> None:
        self.facts, self.report = facts, report
        self.doubts: dict[str, dict[str, None]] = {}
        self.to_verify: dict[str, Month] = {}
        self.labels: dict[str, str] = {}

    def _doubt(self, name: str, doubt: str, since: Month) -> None:
        """`verified:` with a month from `since` on settles the doubt."""
        if self.facts.spec.verified.get(name, "") < since:
            self.doubts.setdefault(name, {})[doubt] = None
            self.to_verify[name] = max(since, self.to_verify.get(name, self.facts.month))

    def _inferred(self, name: str, fields: Sequence[str], since: Month) -> None:
        if fields:
            self._doubt(name, _("inferred: {fields}", fields=", ".join(map(constant_name, fields))), since)

    def _straddle(self, reference: Reference, versions: Sequence[Revision], month: Month) -> None:
        for version in versions:
            day = version.effective
            straddles = day and Month.of(day.year, day.month) == month < version.first_month
            if straddles and not self.facts.pin(reference, versions, month):
                message = _(
                    "{id} changed on {day}, so a bill of {month} straddles two versions; the older is used. "
                    "To choose, add  {line}",
                    id=reference.id,
                    day=day,
                    month=month,
                    line=f"pins: {{{month}: {{{reference.id}: {month}}}}}  ({month} / {version.first_month})",
                )
                self.report.find("straddle", reference.place, message, reference.id, month)

    def unit(self, reference: Reference, inputs: UnitInputs) -> None:
        tariff, month = inputs.tariff, inputs.month
        versions = self.facts.catalogue.tariff(reference).versions
        self._straddle(reference, versions, month)
        self.labels[tariff.id] = f"{tariff.area_name} {tariff.name}"
        inferred = [
            f"{rule.id}." * (index > 0) + name
            for index, rule in enumerate(tariff.terms)
            for name in rule.evidence.inferred
        ]
        self._inferred(tariff.id, inferred, tariff.version)
        version = self.facts.version(reference, versions, month)
        checked = version.checked_until
        if gap := version.unexplained.get(month):
            message = _(
                "the utility's published unit for {id} in {month} was {gap:+f} yen from this formula, "
                "for a reason that is not known; check it against the announcement",
                id=self._label(tariff.id),
                month=month,
                gap=gap,
            )
            self.report.find("unexplained", reference.place, message, tariff.id, month)
        if checked and month > checked:
            self._doubt(tariff.id, _("last checked for {month}", month=checked), checked.shift(1))
        if inputs.subsidy.evidence.grade == "unconfirmed":
            self._doubt("subsidy", _("unconfirmed for {month}", month=month), month)

    def bill(self, entry: ModelBill, inputs: BillInputs, month: Month) -> None:
        if entry.plan and (version := plan_version(self.facts, entry, month)):
            self.labels[entry.plan.id] = inputs.name
            fields = (
                version.inferred if inputs.rates else [f for f in version.inferred if f == "debit_discount"]
            )
            overridden = [] if entry.debit_discount is None else ["debit_discount"]
            self._inferred(entry.plan.id, [f for f in fields if f not in overridden], version.first_month)
            if inputs.rates:
                self._straddle(entry.plan, self.facts.catalogue.plan(entry.plan).versions, month)

    def _label(self, name: str) -> str:
        """An id reads as English, but not as Japanese."""
        return name if language() == "en" else self.labels.get(name) or spoken("field.subsidy")

    def flush(self, place: Place) -> None:
        if self.doubts:
            message = _(
                "check these against your own terms (約款): {doubts}. Then record it in the profile:  {line}",
                doubts=", ".join(
                    f"{self._label(name)} ({'; '.join(doubts)})" for name, doubts in self.doubts.items()
                ),
                line="verified: {"
                + ", ".join(f"{name}: {month}" for name, month in self.to_verify.items())
                + "}",
            )
            self.report.find("unverified", place, message, *sorted(self.to_verify.items()))
