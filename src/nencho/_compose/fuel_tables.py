"""Tables of fuel prices."""

from collections.abc import Callable, Hashable, Iterable
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import TypeVar

from nencho._compose.labels import Labels
from nencho._compose.parts import BLANK, Cell, Column, Notes, Row, Table, in_order
from nencho._compose.voice import Voice
from nencho._model.measures import FUEL_MEASURES, YEN_PER_KL, Measure
from nencho._model.release import Release, UnitLine
from nencho._model.steps import Basis
from nencho._model.values import FUELS, Fuels

T = TypeVar("T")


def grouped(items: Iterable[T], key: Callable[[T], Hashable]) -> list[list[T]]:
    groups: dict[Hashable, list[T]] = {}
    for item in items:
        groups.setdefault(key(item), []).append(item)
    return list(groups.values())


@dataclass(frozen=True)
class FuelLine:
    """A line that rests on 平均燃料価格, with that of both its columns."""

    line: UnitLine
    now: Basis
    before: Basis | None

    @property
    def averages(self) -> Hashable:
        """Tariffs that agree in this have the same averages, and share a table."""
        return tuple(basis and (basis.weights, basis.first, basis.last) for basis in (self.now, self.before))

    @property
    def periods(self) -> Hashable:
        """Tariffs that agree in this have the same prices, whether or not they show last month's."""
        now, before = self.now, self.before
        last_month = (before.first, before.last) if before else (now.first.shift(-1), now.last.shift(-1))
        return now.first, now.last, last_month


def fuel_lines(lines: Iterable[UnitLine]) -> list[FuelLine]:
    return [
        FuelLine(line, basis, line.previous.basis if line.previous else None)
        for line in lines
        if (basis := line.current.basis)
    ]


def price_cell(
    voice: Voice, value: Decimal | None, measure: Measure = YEN_PER_KL, difference: bool = False
) -> Cell:
    if value is None:
        return BLANK
    return Cell(voice.number(value, difference), voice.measure_name(measure))


def _price_columns(voice: Voice, each: FuelLine) -> list[Column]:
    now, before = each.now, each.before
    title = voice.say("fuel.current" if before else "fuel.only")
    columns = [Column(title, voice.months(now.first, now.last), strong=True)]
    if before:
        columns += [
            Column(voice.say("fuel.previous"), voice.months(before.first, before.last)),
            Column(voice.say("common.difference")),
        ]
    return columns


def _fuel_rows(voice: Voice, each: FuelLine, *more: Fuels) -> list[Row]:
    now, before = each.now.prices, each.before.prices if each.before else None
    difference = now - before if before else None
    columns = [*filter(None, (now, before, difference)), *more]
    return [
        Row(
            Cell(voice.say(f"field.{fuel}")),
            [
                price_cell(voice, getattr(column, fuel), FUEL_MEASURES[fuel], column is difference)
                for column in columns
            ],
        )
        for fuel in FUELS
    ]


def _average_row(
    voice: Voice, label: str, each: FuelLine, compared: bool, notes: Notes, note: str = ""
) -> Row:
    cells, difference = [price_cell(voice, each.now.average)], each.line.average_difference
    if compared:
        cells.append(price_cell(voice, each.before.average if each.before else None))
        cells.append(price_cell(voice, difference, difference=True))
    reweighted = each.before and difference is None
    return Row(Cell(label, marks=notes.mark(note, voice.say("fuel.reweighted") if reweighted else "")), cells)


def _base_prices(voice: Voice, group: list[FuelLine], names: list[str]) -> str:
    prices = [per_kl(voice, each.now.base_price) for each in group]
    if len(set(prices)) > 1:
        prices = [f"{name} {price}" for name, price in zip(names, prices, strict=True)]
    return voice.say("fuel.base_prices", prices=voice.join(prices, "common.comma"))


def fuel_table(
    voice: Voice, group: list[FuelLine], names: list[str], applied_for: bool, caption: str
) -> Table:
    """The press release's table: prices, the average, and the prices behind the base price if known."""
    first, notes = group[0], Notes(voice)
    compared, label = first.before is not None, voice.say("field.average_fuel_price")
    columns = _price_columns(voice, first)
    alike = len({(each.now.reference, each.now.base_price) for each in group}) == 1
    if alike and (reference := first.now.reference):
        key = "fuel.reference_applied" if applied_for else "fuel.reference"
        columns.append(Column(voice.say("common.reference"), voice.say(key, year=reference.year)))
        rows = _fuel_rows(voice, first, reference)
        average = _average_row(voice, label, first, compared, notes)
        base = price_cell(voice, first.now.base_price)
        average.cells.append(replace(base, sub=voice.say("fuel.base_price")))
    else:
        rows = _fuel_rows(voice, first)
        average = _average_row(voice, label, first, compared, notes, _base_prices(voice, group, names))
    table = Table("fuel", "", columns, [*rows, replace(average, kind="total")], notes.take(), caption)
    return in_order(voice, table, compared)


def per_kl(voice: Voice, value: Decimal) -> str:
    return voice.say("common.per_kl", amount=voice.yen(value))


def notice_fuel_tables(release: Release, voice: Voice, labels: Labels) -> list[Table]:
    """For each period that the tariffs take, the customs prices once and then each area's average."""
    lines, tables = list(release.units.values()), []
    for alike in grouped(fuel_lines(lines), lambda each: each.periods):
        widest, notes, rows = max(alike, key=lambda each: each.before is not None), Notes(voice), []
        columns = _price_columns(voice, widest)
        for group in grouped(alike, lambda each: (each.line.tariff.area, each.averages, each.now.base_price)):
            label = labels.among([each.line for each in group], lines)
            rows.append(_average_row(voice, label, group[0], widest.before is not None, notes))
            rows[-1].cells.append(price_cell(voice, group[0].now.base_price))
        base = Column(voice.say("constant.base_price"))
        pair = [
            Table("prices", voice.say("fuel.statistics"), columns, _fuel_rows(voice, widest)),
            Table("averages", voice.say("field.average_fuel_price"), [*columns, base], rows, notes.take()),
        ]
        tables += [in_order(voice, table, widest.before is not None) for table in pair]
    return tables


def fuel_trend_table(release: Release, voice: Voice) -> Table | None:
    """燃料価格の動向, as the spec states it."""
    if not release.fuel_trend:
        return None
    now, before = voice.say("fuel.only"), voice.say("fuel.trend_previous")
    columns = [Column(voice.month(month), group=now) for month in release.month.averaging_period]
    columns += [
        Column(voice.say("fuel.trend_average"), group=now, strong=True),
        Column(before, voice.period(release.month.shift(-1))),
    ]
    values = [(*row.months, row.average, row.previous_average) for row in release.fuel_trend]
    kept = [index for index in range(len(columns)) if any(row[index] is not None for row in values)]

    def cell(value: Decimal | None) -> Cell:
        return BLANK if value is None else Cell(voice.number(value))

    rows = [
        Row(Cell(row.name), [cell(own[i]) for i in kept])
        for row, own in zip(release.fuel_trend, values, strict=True)
    ]
    return Table("dollars", "", [columns[index] for index in kept], rows)
