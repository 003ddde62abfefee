"""Two releases, matched by meaning: what moved, why, and what else changed."""

import dataclasses
from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import date
from decimal import Decimal
from typing import Literal

from nencho._base.month import Month
from nencho._base.plain import NOT_IN_JSON
from nencho._calculate.causes import Parts, bill_causes, unit_causes
from nencho._calculate.columns import bill_pair, less, unit_line
from nencho._compare.changes import Change
from nencho._compare.figures import Figure, FigureKey, bill_pairs, figures
from nencho._compare.release_changes import changes
from nencho._model.figure_fields import FIXED_FIELDS, Meaning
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
    meaning: Meaning = dataclasses.field(repr=False, metadata=NOT_IN_JSON)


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


def _move(figure: Figure, old: Decimal | None, new: Decimal | None) -> Move:
    return Move(figure.month, figure.id, figure.field, old, new, less(new, old), figure.meaning)


def column_a(release: Release) -> list[Figure]:
    """This month's figures, without their differences from last month's."""
    return [
        figure
        for figure in figures(release)
        if figure.month == release.month and not figure.meaning.is_difference
    ]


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
            yield _move(figure, old_value, figure.value)
    for key, figure in before.items():
        if key not in after:
            yield _move(figure, figure.value, None)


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
    column_b = [figure for figure in figures(release) if figure.month != release.month]
    return tuple(
        _move(figure, before[figure.key], figure.value)
        for figure in column_b
        if figure.key in before and before[figure.key] != figure.value
    )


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
