"""Tables of fuel prices."""

from collections.abc import Hashable, Iterable
from dataclasses import replace
from decimal import Decimal

from nencho._base.light_data import LightData
from nencho._compose.groups import grouped
from nencho._compose.labels import Labels
from nencho._compose.parts import BLANK, Cell, Column, Notes, Row, Table, in_order
from nencho._compose.voice import Voice
from nencho._model.measures import FUEL_MEASURES, YEN_PER_KL, Measure
from nencho._model.release import Release, UnitLine
from nencho._model.steps import Basis
from nencho._model.values import FUELS, Fuels


class FuelLine(LightData):
    """A line that rests on 平均燃料価格, with that of both its columns."""

    line: UnitLine
    current: Basis
    previous: Basis | None

    @property
    def averages(self) -> Hashable:
        """Tariffs that agree in this have the same averages, and share a table."""
        columns = (self.current, self.previous)
        return tuple((basis.weights, basis.first, basis.last) for basis in columns if basis)

    @property
    def periods(self) -> Hashable:
        """Tariffs that agree in this have the same prices, whether or not they show last month's."""
        first, last = self.current.first, self.current.last
        if self.previous:
            return first, last, self.previous.first, self.previous.last
        return first, last, first.shift(-1), last.shift(-1)


def fuel_lines(lines: Iterable[UnitLine]) -> list[FuelLine]:
    """Those of the lines that rest on 平均燃料価格 this month."""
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


def _price_columns(voice: Voice, fuel: FuelLine) -> list[Column]:
    period = voice.months(fuel.current.first, fuel.current.last)
    if not fuel.previous:
        return [Column(voice.say("fuel.only"), period, strong=True)]
    return [
        Column(voice.say("fuel.current"), period, strong=True),
        Column(voice.say("fuel.previous"), voice.months(fuel.previous.first, fuel.previous.last)),
        Column(voice.say("common.difference")),
    ]


def _price_rows(voice: Voice, fuel: FuelLine, reference: Fuels | None = None) -> list[Row]:
    """A row each for crude oil, LNG and coal: A, B, A−B and the 参考 prices, as far as there are any."""
    columns = [fuel.current.prices]
    differences = None
    if fuel.previous:
        differences = fuel.current.prices - fuel.previous.prices
        columns += [fuel.previous.prices, differences]
    if reference:
        columns.append(reference)
    rows = []
    for name in FUELS:
        cells = [
            price_cell(voice, getattr(prices, name), FUEL_MEASURES[name], difference=prices is differences)
            for prices in columns
        ]
        rows.append(Row(Cell(voice.say(f"field.{name}")), cells))
    return rows


def _average_row(
    voice: Voice, label: str, fuel: FuelLine, compared: bool, notes: Notes, note: str = ""
) -> Row:
    difference = fuel.line.average_difference
    cells = [price_cell(voice, fuel.current.average)]
    if compared:
        cells.append(price_cell(voice, fuel.previous.average if fuel.previous else None))
        cells.append(price_cell(voice, difference, difference=True))
    texts = [note]
    if fuel.previous and difference is None:
        texts.append(voice.say("fuel.reweighted"))
    return Row(Cell(label, marks=notes.mark(*texts)), cells)


def _base_prices_note(voice: Voice, group: list[FuelLine], names: list[str]) -> str:
    prices = [voice.per_kl(fuel.current.base_price) for fuel in group]
    if len(set(prices)) > 1:
        prices = [f"{name} {price}" for name, price in zip(names, prices, strict=True)]
    return voice.say("fuel.base_prices", prices=voice.join(prices, "common.comma"))


def fuel_table(
    voice: Voice, group: list[FuelLine], names: list[str], applied_for: bool, caption: str
) -> Table:
    """The press release's table: prices, the average, and the prices behind the base price if known."""
    first = group[0]
    notes = Notes(voice)
    compared = first.previous is not None
    label = voice.say("field.average_fuel_price")
    columns = _price_columns(voice, first)
    share_a_base = len({(fuel.current.reference, fuel.current.base_price) for fuel in group}) == 1
    reference = first.current.reference if share_a_base else None
    if reference:
        key = "fuel.reference_applied" if applied_for else "fuel.reference"
        columns.append(Column(voice.say("common.reference"), voice.say(key, year=voice.year(reference.year))))
        average = _average_row(voice, label, first, compared, notes)
        base_price = price_cell(voice, first.current.base_price)
        average.cells.append(replace(base_price, sub=voice.say("fuel.base_price")))
    else:
        average = _average_row(voice, label, first, compared, notes, _base_prices_note(voice, group, names))
    rows = [*_price_rows(voice, first, reference), replace(average, kind="total")]
    return in_order(voice, Table("fuel", "", columns, rows, notes.take(), caption), compared)


def _period_tables(voice: Voice, labels: Labels, of_period: list[FuelLine]) -> list[Table]:
    """The customs prices of one period, and each area's average beside its base price."""
    widest = next((fuel for fuel in of_period if fuel.previous), of_period[0])
    compared = widest.previous is not None
    columns = _price_columns(voice, widest)
    prices = Table("prices", voice.say("fuel.statistics"), columns, _price_rows(voice, widest))

    notes = Notes(voice)
    rows = []
    for group in grouped(
        of_period, lambda fuel: (fuel.line.tariff.area, fuel.averages, fuel.current.base_price)
    ):
        label = labels.among([fuel.line for fuel in group], list(labels.lines.values()))
        row = _average_row(voice, label, group[0], compared, notes)
        row.cells.append(price_cell(voice, group[0].current.base_price))
        rows.append(row)
    columns = [*columns, Column(voice.say("constant.base_price"))]
    averages = Table("averages", voice.say("field.average_fuel_price"), columns, rows, notes.take())
    return [in_order(voice, table, compared) for table in (prices, averages)]


def notice_fuel_tables(release: Release, voice: Voice, labels: Labels) -> list[Table]:
    """For each period that the tariffs take, the customs prices once and then each area's average."""
    periods = grouped(fuel_lines(release.units.values()), lambda fuel: fuel.periods)
    return [table for of_period in periods for table in _period_tables(voice, labels, of_period)]


def fuel_trend_table(release: Release, voice: Voice) -> Table | None:
    """燃料価格の動向, as the spec states it. A column with no value in it is left out."""
    if not release.fuel_trend:
        return None
    this_month = voice.say("fuel.only")
    columns = [Column(voice.month(month), group=this_month) for month in release.month.averaging_period]
    columns += [
        Column(voice.say("fuel.trend_average"), group=this_month, strong=True),
        Column(voice.say("fuel.trend_previous"), voice.period(release.month.shift(-1))),
    ]
    grid = [(*row.months, row.average, row.previous_average) for row in release.fuel_trend]
    kept = [index for index in range(len(columns)) if any(values[index] is not None for values in grid)]

    def cell(value: Decimal | None) -> Cell:
        return BLANK if value is None else Cell(voice.number(value))

    rows = [
        Row(Cell(row.name), [cell(values[index]) for index in kept])
        for row, values in zip(release.fuel_trend, grid, strict=True)
    ]
    return Table("dollars", "", [columns[index] for index in kept], rows)
