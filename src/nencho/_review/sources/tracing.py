"""Each input of columns A and B beside whatever confirms it."""

from collections.abc import Mapping
from dataclasses import replace
from decimal import Decimal

from nencho._assemble.release import Assembled
from nencho._base.i18n import language
from nencho._base.light_data import LightData
from nencho._base.messages import reworded
from nencho._base.month import Month
from nencho._catalogue.catalogue import begins_surcharge_year
from nencho._compare.check import agrees
from nencho._compose.voice import Voice
from nencho._model.input_sources import InputSource, SecondSource
from nencho._model.release import Release
from nencho._review.sources.check_figures import Proof, proofs
from nencho._review.sources.column import FigureName, MonthColumn, Use
from nencho._review.sources.files import FromFiles, KeptFiles
from nencho._review.sources.inputs import MonthInput, month_inputs
from nencho._review.subjects import SurchargeAmount


def _spelt_out(text: str) -> str:
    """A part of a name as a document prints it."""
    return Voice.shipped(language()).month(text) if isinstance(text, Month) else text


class TracedInput(LightData):
    input: MonthInput
    column: MonthColumn
    last_months: Decimal | None = None
    recorded: Decimal | None = None
    """What last month's record has for this very value."""
    from_files: FromFiles | None = None
    proof: Proof = Proof()

    @property
    def name(self) -> str:
        """With its month, if that is not its column's."""
        subject = self.input.subject
        return subject.series_name() if subject.month == self.column.month else subject.name()

    @property
    def is_typed(self) -> bool:
        return self.input.origin == "typed"

    @property
    def direct_source(self) -> SecondSource | None:
        """What gives the same value, so that no check figure is needed."""
        if self.from_files and self.from_files.agrees:
            return self.from_files.source
        if self.input.in_catalogue == self.input.value:
            return "catalogue"
        return "last-month" if self.recorded == self.input.value else None

    @property
    def needs_check_figure(self) -> bool:
        return self.is_typed and not self.direct_source

    @property
    def confirmed_by(self) -> SecondSource | None:
        return self.direct_source or ("check-figure" if self.proof.confirms else None)

    def source(self, spot_files: tuple[str, ...], accepted_because: str | None) -> InputSource:
        """As a record keeps it, named in the language of the moment."""
        found = self.input
        name = reworded(self.name, _spelt_out)
        source = InputSource(
            month=self.column.month,
            name=name[0].upper() + name[1:],
            value=found.value,
            measure=found.measure.wording_key if found.measure.id else "",
            last_months=self.last_months,
            origin=found.origin,
            files=spot_files if found.origin == "jepx-file" else (),
        )
        if not self.is_typed:
            return source
        source = replace(source, confirmed_by=self.confirmed_by)
        if self.from_files and self.from_files.agrees:
            source = replace(source, files=self.from_files.names, downloaded=self.from_files.downloaded)
        confirmed_by = self.confirmed_by
        # nencho copies such values into a spec, so they are not known to have been typed.
        if confirmed_by in ("catalogue", "customs-file", "jepx-file"):
            return replace(source, origin=confirmed_by)
        if self.confirmed_by == "check-figure":
            values = self.proof.values
            is_wide = values is not None and values.low != values.high
            return replace(
                source, check_figures=self.proof.agreeing, confirmed_range=values if is_wide else None
            )
        return source if self.confirmed_by else replace(source, accepted_because=accepted_because)


def _value_at(values: Mapping[Use, Decimal], found: MonthInput) -> Decimal | None:
    return next((values[use] for use in found.uses if use in values), None)


def _traced(
    found: MonthInput, column: MonthColumn, files: KeptFiles, recorded: Decimal | None
) -> TracedInput:
    traced = TracedInput(found, column, recorded=recorded)
    if not traced.is_typed or recorded == found.value:
        return traced
    return replace(traced, from_files=files.value_of(found, column))


def _checks(assembled: Assembled, column: MonthColumn) -> dict[FigureName, bool]:
    """The column's figures under `expect:`, and whether each agrees."""
    checks = {}
    for owner, by_field in assembled.facts.spec.expect.get(column.month, {}).items():
        for field, stated in by_field.items():
            if (computed := column.figures.get((owner, field))) is not None:
                checks[owner, field] = agrees(field, stated, computed)
    return checks


def _with_proofs(assembled: Assembled, column: MonthColumn, traced: list[TracedInput]) -> list[TracedInput]:
    doubtful = [each.input for each in traced if each.needs_check_figure]
    checks = _checks(assembled, column) if doubtful else {}
    if not checks:
        return traced
    proved = proofs(column, doubtful, checks)
    return [replace(each, proof=proved.get(each.input, Proof())) for each in traced]


def _recorded_for_column_a(
    found: MonthInput, recorded: Mapping[Use, Decimal], column_b: list[TracedInput]
) -> Decimal | None:
    """Last month's record holds this month's surcharge too, and a single month's prices that both take."""
    subject = found.subject
    if isinstance(subject, SurchargeAmount):
        return None if begins_surcharge_year(subject.month) else _value_at(recorded, found)
    return next((each.recorded for each in column_b if each.input.subject == subject), None)


def trace(assembled: Assembled, last_month: Release | None) -> list[TracedInput]:
    """Column A's inputs, and then column B's. `last_month` is a release whose own inputs were settled."""
    files = KeptFiles(assembled)
    recorded = MonthColumn.of(last_month, last_month.month).values if last_month else {}
    current = MonthColumn.of(assembled.release, assembled.release.month)
    previous = MonthColumn.of(assembled.release, assembled.release.month.shift(-1))
    column_b = [
        _traced(found, previous, files, _value_at(recorded, found))
        for found in month_inputs(assembled, previous)
    ]
    last_months = recorded | previous.values
    column_a = []
    for found in month_inputs(assembled, current):
        traced = _traced(found, current, files, _recorded_for_column_a(found, recorded, column_b))
        column_a.append(replace(traced, last_months=_value_at(last_months, found)))
    return _with_proofs(assembled, current, column_a) + _with_proofs(assembled, previous, column_b)
