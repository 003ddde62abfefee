"""Each column of each unit and bill: the evidence for it, or why it is not there."""

from collections.abc import Iterator

from nencho._assemble.release import Assembled, section_entries
from nencho._assemble.sections import WhyNoColumnB
from nencho._base.i18n import _
from nencho._base.messages import Key
from nencho._base.month import Month
from nencho._read.schemas.fields import Reference
from nencho._review.concern import Concern
from nencho._review.evidence import EvidenceCheck


class NoColumnB(Concern):
    kind = "no-column-b"

    catalogue_id: str
    month: Month
    why: WhyNoColumnB

    def about(self) -> tuple[object, ...]:
        return (self.catalogue_id,)

    def message(self) -> str:
        if self.why == "begins":
            return _(
                "{id} begins in {month}, so it has no column B", id=Key(self.catalogue_id), month=self.month
            )
        return _(
            "{id} has no column B, since last month's terms need an amount stated; "
            "add  version: 2  to be asked for it",
            id=Key(self.catalogue_id),
        )


def _no_column_b(assembled: Assembled, reference: Reference | None) -> Iterator[Concern]:
    if reference and (why := assembled.without_column_b.get(reference)):
        yield NoColumnB(reference.place, reference.id, assembled.release.month, why)


def check_columns(assembled: Assembled) -> Iterator[Concern]:
    spec, month = assembled.facts.spec, assembled.release.month
    evidence = EvidenceCheck(assembled.facts)
    for entry, section in zip(section_entries(spec.sections), assembled.release.all_sections, strict=True):
        for line in section.units:
            reference = assembled.references[line.key]
            yield from evidence.check_unit(reference, line.current.inputs)
            yield from _no_column_b(assembled, reference)
            if line.previous:
                yield from evidence.check_unit(reference, line.previous.inputs)
        for bill_entry, bill in zip(entry.model_bill, section.bills, strict=True):
            yield from _no_column_b(assembled, bill_entry.plan)
            yield from evidence.check_bill(bill_entry, bill.model.current.inputs, month)
            if bill.model.previous:
                yield from evidence.check_bill(bill_entry, bill.model.previous.inputs, month.shift(-1))
    yield from evidence.unverified(spec.at("verified" if spec.verified else "sections"))
