"""A spec's sections, calculated: each column under the terms of its own month."""

from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import replace
from typing import Literal

from nencho._assemble.facts import Facts
from nencho._assemble.gaps import Gaps, Unknown
from nencho._assemble.household import household, plan_version
from nencho._assemble.plausibility import check_charge_months
from nencho._assemble.unit_inputs import tariff_of, unit_inputs
from nencho._base.i18n import _
from nencho._base.month import Month
from nencho._base.problems import InputError, Report, suggestion
from nencho._calculate.bill import monthly_bill
from nencho._calculate.columns import bill_pair, trend_point, unit_line
from nencho._calculate.unit import unit_price
from nencho._model.figures import Bill, Unit
from nencho._model.release import BillLine, BillPair, Section, TrendPoint, UnitLine
from nencho._read.schemas.entries import Version
from nencho._read.schemas.fields import Reference
from nencho._read.schemas.spec import ModelBill, SectionEntry
from nencho._read.schemas.validation import Words, pick_if_any

WhyNoColumnB = Literal["begins", "needs-version-2"]
"""The tariff or plan begins this month; or last month needs a value that a version-1 spec had no key for."""


class SectionBuilder:
    """Builds what it can, and leaves every error in `report` and every gap in `gaps`."""

    def __init__(
        self, facts: Facts, report: Report, *, with_trends: bool, with_history: bool = False
    ) -> None:
        self.facts = facts
        self.report = report
        self.with_trends = with_trends
        self.with_history = with_history
        self.gaps = Gaps()
        self.without_column_b: dict[Reference, WhyNoColumnB] = {}
        self.references: dict[str, Reference] = {}
        """The tariff behind each unit line, by key."""
        self._keys: Counter[tuple[str, str]] = Counter()
        self._charted: set[str] = set()

    @contextmanager
    def _attempt(self) -> Iterator[None]:
        """Keep the gaps and errors that the block meets, and go on after it."""
        try:
            with self.gaps:
                yield
        except InputError as error:
            self.report.errors.extend(error.problems)

    def _key(self, kind: str, name: str) -> str:
        """The id, with #2, #3… where it stands more than once."""
        self._keys[kind, name] += 1
        count = self._keys[kind, name]
        return name if count == 1 else f"{name}#{count}"

    def _text(self, words: Words | None) -> str | None:
        return pick_if_any(words, self.facts.spec.language)

    def _texts(self, items: list[Words]) -> tuple[str, ...]:
        return tuple(words.pick(self.facts.spec.language) for words in items)

    def _is_new(self, reference: Reference, versions: Sequence[Version]) -> bool:
        """Whether the tariff or plan begins this month, so that there is no last month to show."""
        month = self.facts.month
        begins = any(version.first_month == month for version in versions)
        if not begins or any(version.covers(month.shift(-1)) for version in versions):
            return False
        self.without_column_b[reference] = "begins"
        return True

    def _has_column_b(self, reference: Reference) -> bool:
        """Whether last month can be shown. If not, the reason is kept in `without_column_b`."""
        facts = self.facts
        versions = facts.catalogue.tariff(reference).versions
        if self._is_new(reference, versions):
            return False
        # The catalogue may have gained last month's terms since a spec was written without them.
        if any(version.first_month == facts.month for version in versions):
            with suppress(Unknown):
                if facts.spec.predates(tariff_of(facts, reference, facts.month.shift(-1)).terms):
                    self.without_column_b[reference] = "needs-version-2"
                    return False
        return True

    def _unit(self, reference: Reference, month: Month) -> Unit:
        return unit_price(unit_inputs(self.facts, reference, month, exact=True))

    def _trend_point(self, reference: Reference, month: Month) -> TrendPoint:
        try:
            return trend_point(unit_price(unit_inputs(self.facts, reference, month, unit_only=True)))
        except Unknown:
            return TrendPoint(month, None, None, approximate=False)

    def _with_trend(self, reference: Reference, line: UnitLine) -> UnitLine:
        """The line with its past months, if a chart or the history shows them.

        Each chosen tariff has a chart. Where none is chosen, the first tariff of each area has one.
        """
        notice = self.facts.spec.customer_notice
        chosen = [item.id for item in notice.trend_tariffs]
        chart = reference.id if chosen else line.tariff.area
        charted = self.with_trends and chart not in self._charted and (not chosen or chart in chosen)
        if not (charted or self.with_history):
            return line
        self._charted.add(chart)
        months = (self.facts.month.shift(offset) for offset in range(1 - notice.trend_months, 1))
        trend = tuple(self._trend_point(reference, month) for month in months)
        return replace(line, trend=trend, charted=charted)

    def _unit_line(self, entry: SectionEntry, reference: Reference, applied_for: bool) -> UnitLine:
        month = self.facts.month
        gaps = Gaps()
        previous = None
        with gaps:
            current = self._unit(reference, month)
        if entry.compare and not applied_for and self._has_column_b(reference):
            with gaps:
                previous = self._unit(reference, month.shift(-1))
        gaps.raise_if_any()
        key = self._key("unit", reference.id + ("#applied" if applied_for else ""))
        self.references[key] = reference
        line = unit_line(key, self._text(entry.labels.get(reference.id)), current, previous)
        return line if applied_for else self._with_trend(reference, line)

    def _possible_tariffs(self, bill: ModelBill, entry: SectionEntry) -> list[str]:
        """The section's tariffs that the bill may be under.

        That is the one that it names, or else its plan's, or else those of the plan's area and voltage.
        """
        catalogue = self.facts.catalogue
        ids = [reference.id for reference in entry.tariffs]
        if bill.tariff:
            return [bill.tariff.id] if bill.tariff.id in ids else []
        if bill.plan is None:
            return ids
        reference = catalogue.plan(bill.plan).tariff
        if reference.id in ids:
            return [reference.id]
        of_plan = catalogue.tariff(reference)
        return [
            tariff.id
            for tariff in map(catalogue.tariff, entry.tariffs)
            if tariff.area_id == of_plan.area_id and tariff.voltage == of_plan.voltage
        ]

    def _bill_tariff(self, bill: ModelBill, entry: SectionEntry) -> str:
        ids = self._possible_tariffs(bill, entry)
        if len(ids) != 1:
            choices = ", ".join(reference.id for reference in entry.tariffs)
            message = _(
                "say which of this section's tariffs applies, with tariff: ({choices})", choices=choices
            )
            raise bill.at("tariff").error(message)
        return ids[0]

    def _bill(self, entry: ModelBill, unit: Unit, kwh: int | None) -> Bill:
        return monthly_bill(household(self.facts, entry, unit, kwh), unit)

    def _bill_pair(self, entry: ModelBill, current: Unit, previous: Unit | None, kwh: int | None) -> BillPair:
        """Both columns at one usage, which by default is this month's model usage."""
        bill = self._bill(entry, current, kwh)
        return bill_pair(bill, self._bill(entry, previous, bill.inputs.kwh) if previous else None)

    def _previous_unit(self, entry: ModelBill, line: UnitLine) -> Unit | None:
        """The unit for the bill's column B. A bill at the rates of a plan that begins this month has none."""
        if line.previous and entry.plan and not entry.charge_before_adjustment:
            versions = self.facts.catalogue.plan(entry.plan).versions
            if self._is_new(entry.plan, versions):
                return None
        return line.previous

    def _bill_key(self, entry: ModelBill, line: UnitLine, applied_for: bool) -> str:
        if entry.id:
            return self._key("bill", entry.id)
        name = entry.plan.id if entry.plan else line.tariff.id
        return self._key("bill", f"{name}#applied" if applied_for else name)

    def _bill_line(self, entry: ModelBill, line: UnitLine, applied_for: bool) -> BillLine:
        if entry.charge_before_adjustment and entry.usage:
            raise entry.at("usage").error(_("a table by usage needs the plan's rates, not a stated charge"))
        previous = self._previous_unit(entry, line)
        return BillLine(
            key=self._bill_key(entry, line, applied_for),
            unit_key=line.key,
            model=self._bill_pair(entry, line.current, previous, entry.kwh),
            usage=tuple(self._bill_pair(entry, line.current, previous, kwh) for kwh in entry.usage),
            notes=self._texts(entry.notes),
        )

    def _require_surcharge(self, month: Month) -> None:
        with self.gaps:
            self.facts.surcharge(month)

    def _bills(self, entry: SectionEntry, units: list[UnitLine], applied_for: bool) -> Iterator[BillLine]:
        month = self.facts.month
        for bill in entry.model_bill:
            if charge := bill.charge_before_adjustment:
                check_charge_months(list(charge.by), bill.at("charge_before_adjustment"), self.report)
            # What a bill lacks is reported even when its unit could not be worked out.
            with self._attempt():
                plan_version(self.facts, bill, month)
            self._require_surcharge(month)
            if entry.compare and not applied_for and not units:
                self._require_surcharge(month.shift(-1))
            with self._attempt():
                tariff = self._bill_tariff(bill, entry)
                line = next((line for line in units if line.tariff.id == tariff), None)
                if line is None:
                    continue
                if line.previous:
                    self._require_surcharge(month.shift(-1))
                yield self._bill_line(bill, line, applied_for)

    def _check_shape(self, entry: SectionEntry) -> None:
        ids = [reference.id for reference in entry.tariffs]
        if bool(ids) == bool(entry.sections):
            self.report.error(entry.at(), _("give either {one} or {other}", one="tariffs", other="sections"))
        if entry.sections and not entry.heading:
            self.report.error(entry.at(), _('"{key}" is missing', key="heading"))
        if entry.sections and (entry.notes or entry.history_url):
            self.report.error(entry.at("notes"), _("notes and history_url belong in a section with tariffs"))
        for name in entry.labels.keys() - ids:
            self.report.error(entry.at("labels", name), _("unknown key.") + " " + suggestion(name, ids))
        for index, reference in enumerate(entry.tariffs):
            if any((other.id, other.pin) == (reference.id, reference.pin) for other in entry.tariffs[:index]):
                self.report.error(reference.place, _("{id} stands twice in this section", id=reference.id))

    def section(self, entry: SectionEntry, applied_for: bool = False, compare: bool = True) -> Section:
        """The section with its inner ones, which inherit `applied_for` and `compare`."""
        self._check_shape(entry)
        applied_for = applied_for or entry.applied_for
        if not compare:
            entry = entry.model_copy(update={"compare": False})
        units = []
        for reference in entry.tariffs:
            with self._attempt():
                units.append(self._unit_line(entry, reference, applied_for))
        return Section(
            heading=self._text(entry.heading),
            subheading=self._text(entry.subheading),
            applied_for=applied_for,
            units=tuple(units),
            bills=tuple(self._bills(entry, units, applied_for)),
            notes=self._texts(entry.notes),
            remarks=self._texts(entry.remarks),
            history_url=entry.history_url,
            sections=tuple(self.section(inner, applied_for, entry.compare) for inner in entry.sections),
        )
