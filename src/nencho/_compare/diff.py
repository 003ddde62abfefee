"""Two releases, matched by meaning: what moved, why, and what else changed."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import date
from decimal import Decimal
from typing import Literal

from nencho._base.month import Month
from nencho._calculate.causes import Parts, bill_causes, unit_causes
from nencho._calculate.columns import bill_pair, unit_line
from nencho._compare.changes import Change, changes
from nencho._compare.figures import Figure, bill_pairs, figures, is_difference
from nencho._model.release import Release, Section, with_sections

Basis = Literal["given", "stored", "calculated"]


@dataclass(frozen=True)
class Move:
    """A figure that differs. One that only one side has is None on the other."""

    month: Month
    id: str
    field: str
    old: Decimal | None
    new: Decimal | None
    difference: Decimal | None


@dataclass(frozen=True)
class Reason:
    """Why a unit, block or bill moved: parts by cause, which add up to `difference` exactly."""

    id: str
    field: str
    old: Decimal
    new: Decimal
    difference: Decimal
    parts: dict[str, Decimal]


@dataclass(frozen=True)
class Comparison:
    basis: Basis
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
        dates = (self.old_month, self.old_issued) != (self.new_month, self.new_issued)
        return bool(dates or self.figures or self.changes)


def _move(key: tuple[Month, str, str], old: Decimal | None, new: Decimal | None) -> Move:
    return Move(*key, old, new, None if old is None or new is None else new - old)


def column_a(release: Release) -> list[Figure]:
    return [f for f in figures(release) if f.month == release.month and not is_difference(f.field)]


def _moves(old: Release, new: Release) -> Iterator[Move]:
    """Two editions of one month are compared in every column; two months by their columns A."""
    if old.month == new.month:
        before, after = ({f.key: f.value for f in figures(side, trends=True)} for side in (old, new))
    else:
        before, after = ({(new.month, f.id, f.field): f.value for f in column_a(side)} for side in (old, new))
    for key in {**after, **before}:
        if before.get(key) != after.get(key):
            yield _move(key, before.get(key), after.get(key))


def _reason(name: str, field: str, old: Decimal, new: Decimal, parts: Parts) -> Iterator[Reason]:
    if moved := {cause: part for cause, part in parts.items() if part}:
        yield Reason(name, field, old, new, new - old, moved)


def _reasons(old: Release, new: Release) -> Iterator[Reason]:
    lines = old.units
    for key, line in new.units.items():
        if key in lines:
            a, b = lines[key].current, line.current
            if a.unit is not None and b.unit is not None:
                yield from _reason(key, "unit", a.unit, b.unit, unit_causes(a, b))
            if a.block and b.block:
                yield from _reason(
                    key, "block", a.block.amount, b.block.amount, unit_causes(a, b, block=True)
                )
    bills = {key: (pair.current, line.current) for key, line, pair in bill_pairs(old)}
    for key, line, pair in bill_pairs(new):
        if key in bills:
            bill, unit = bills[key]
            parts = bill_causes(bill, pair.current, unit, line.current)
            yield from _reason(key, "total", bill.total, pair.current.total, parts)


def disagreements(published: list[Figure], release: Release) -> tuple[Move, ...]:
    """The figures of column B that differ from last month's column A."""
    before = {figure.key: figure.value for figure in published}
    shown = (f for f in figures(release) if f.month != release.month)
    return tuple(_move(f.key, before[f.key], f.value) for f in shown if before.get(f.key, f.value) != f.value)


def _as_last_month(section: Section) -> Section | None:
    units = [unit_line(u.key, u.label, u.previous, None) for u in section.units if u.previous]
    bills = [
        replace(
            line,
            model=bill_pair(line.model.previous, None),
            usage=tuple(bill_pair(pair.previous, None) for pair in line.usage if pair.previous),
        )
        for line in section.bills
        if line.model.previous
    ]
    if not (units or section.sections):
        return None
    return replace(section, units=tuple(units), bills=tuple(bills))


def previous_as_calculated(release: Release) -> Release | None:
    """Column B as a release of its own, with this month's wording."""
    if not any(line.previous for line in release.units.values()):
        return None
    return replace(
        with_sections(release, _as_last_month),
        month=release.month.shift(-1),
        prices=release.previous_prices,
        previous_prices=None,
        price_differences=None,
    )


def compare(old: Release, new: Release, basis: Basis = "given") -> Comparison:
    return Comparison(
        basis=basis,
        old_month=old.month,
        new_month=new.month,
        old_issued=None if basis == "calculated" else old.issued,
        new_issued=new.issued,
        figures=tuple(_moves(old, new)),
        reasons=tuple(_reasons(old, new)),
        changes=changes(old, new),
        disagreements=disagreements(column_a(old), new),
    )
