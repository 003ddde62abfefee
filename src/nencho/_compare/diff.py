"""Two releases, matched by meaning: what moved, why, and what else changed."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import date
from decimal import Decimal

from nencho._base.month import Month
from nencho._calculate.causes import Parts, bill_causes, unit_causes
from nencho._compare.changes import Change
from nencho._compare.figures import Figure, FigureKey, bill_pairs, figures
from nencho._compare.last_month import ComparisonBasis
from nencho._compare.moves import Move, column_a, disagreements, move_of
from nencho._compare.release_changes import changes
from nencho._model.figure_fields import FIXED_FIELDS, Meaning
from nencho._model.release import Release


@dataclass(frozen=True)
class Reason:
    """Why a unit, block or bill moved: parts by cause, which add up to `difference` exactly."""

    id: str
    field: str
    old: Decimal
    new: Decimal
    difference: Decimal
    parts: dict[str, Decimal]

    @property
    def meaning(self) -> Meaning:
        return FIXED_FIELDS[self.field]


@dataclass(frozen=True)
class Comparison:
    basis: ComparisonBasis
    old_month: Month
    new_month: Month
    old_issued: date | None
    new_issued: date
    figures: tuple[Move, ...]
    reasons: tuple[Reason, ...]
    changes: tuple[Change, ...]
    disagreements: tuple[Move, ...]
    """Where the new column B is not what the old release published as its column A."""

    @property
    def differs(self) -> bool:
        dates_differ = self.old_month != self.new_month or self.old_issued != self.new_issued
        return bool(dates_differ or self.figures or self.changes)


def _by_key(listed: list[Figure]) -> dict[FigureKey, Figure]:
    return {figure.key: figure for figure in listed}


def _moves(old: Release, new: Release) -> Iterator[Move]:
    """Two editions of one month are compared in every column; two months by their columns A."""
    if old.month == new.month:
        before = _by_key(figures(old, trends=True))
        after = _by_key(figures(new, trends=True))
    else:
        before = _by_key([replace(figure, month=new.month) for figure in column_a(old)])
        after = _by_key(column_a(new))
    for key, figure in after.items():
        old_value = before[key].value if key in before else None
        if old_value != figure.value:
            yield move_of(figure, old_value, figure.value)
    for key, figure in before.items():
        if key not in after:
            yield move_of(figure, figure.value, None)


def _reason(key: str, field: str, old: Decimal, new: Decimal, parts: Parts) -> Iterator[Reason]:
    """The reason with the parts that are not zero, or nothing if all are."""
    if moved := {cause: part for cause, part in parts.items() if part}:
        yield Reason(key, field, old, new, new - old, moved)


def _unit_reasons(old: Release, new: Release) -> Iterator[Reason]:
    old_lines = old.units
    for key, line in new.units.items():
        if key not in old_lines:
            continue
        before = old_lines[key].current
        after = line.current
        if before.unit is not None and after.unit is not None:
            yield from _reason(key, "unit", before.unit, after.unit, unit_causes(before, after))
        if before.block and after.block:
            parts = unit_causes(before, after, block=True)
            yield from _reason(key, "block", before.block.amount, after.block.amount, parts)


def _bill_reasons(old: Release, new: Release) -> Iterator[Reason]:
    old_bills = {key: (pair.current, line.current) for key, line, pair in bill_pairs(old)}
    for key, line, pair in bill_pairs(new):
        if key in old_bills:
            old_bill, old_unit = old_bills[key]
            parts = bill_causes(old_bill, pair.current, old_unit, line.current)
            yield from _reason(key, "total", old_bill.total, pair.current.total, parts)


def compare(old: Release, new: Release, basis: ComparisonBasis = "given") -> Comparison:
    return Comparison(
        basis=basis,
        old_month=old.month,
        new_month=new.month,
        old_issued=None if basis == "calculated" else old.issued,
        new_issued=new.issued,
        figures=tuple(_moves(old, new)),
        reasons=(*_unit_reasons(old, new), *_bill_reasons(old, new)),
        changes=changes(old, new),
        disagreements=disagreements(column_a(old), new),
    )
