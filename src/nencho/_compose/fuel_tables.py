"""Tables of fuel prices."""

from collections.abc import Callable, Hashable, Iterable
from decimal import Decimal

from nencho._compose.labels import Labels
from nencho._compose.parts import BLANK, Cell, Column, Notes, Row, Table
from nencho._compose.voice import Voice
from nencho._model.release import Release, UnitLine
from nencho._model.terms import FUELS, Fuels


def grouped(lines: Iterable[UnitLine], key: Callable[[UnitLine], Hashable]) -> list[list[UnitLine]]:
    groups: dict[Hashable, list[UnitLine]] = {}
    for line in lines:
        groups.setdefault(key(line), []).append(line)
    return list(groups.values())


def by_weights(line: UnitLine) -> Hashable:
    """Tariffs with the same weights in both columns have the same averages, and share a table."""
    return line.tariff.fuel.weights, line.previous and line.previous.inputs.tariff.fuel.weights


def price_cell(voice: Voice, value: Decimal | None, fuel: str = "crude", difference: bool = False) -> Cell:
    if value is None:
        return BLANK
    return Cell(
        voice.number(value, difference), voice.say("measure.yen/kl" if fuel == "crude" else "measure.yen/t")
    )


def _price_columns(release: Release, voice: Voice, compared: bool) -> list[Column]:
    columns = [
        Column(
            voice.say("fuel.current" if compared else "fuel.only"), voice.period(release.month), strong=True
        )
    ]
    if compared:
        columns += [
            Column(voice.say("fuel.previous"), voice.period(release.month.shift(-1))),
            Column(voice.say("common.difference")),
        ]
    return columns


def _fuel_rows(release: Release, voice: Voice, compared: bool, *more: Fuels | None) -> list[Row]:
    def cells(fuel: str) -> list[Cell]:
        columns = [
            release.prices,
            *([release.previous_prices, release.price_differences] if compared else []),
            *more,
        ]
        return [
            price_cell(voice, getattr(column, fuel, None), fuel, column is release.price_differences)
            for column in columns
        ]

    return [Row(Cell(voice.say(f"field.{fuel}")), cells(fuel)) for fuel in FUELS]


def _average_row(
    voice: Voice, label: str, line: UnitLine, compared: bool, notes: Notes, last: Cell, kind: str = ""
) -> Row:
    cells = [price_cell(voice, line.current.fuel.average)]
    if compared:
        cells.append(price_cell(voice, line.previous.fuel.average if line.previous else None))
        cells.append(price_cell(voice, line.average_difference, difference=True))
    reweighted = line.previous and line.average_difference is None
    return Row(
        Cell(label, marks=notes.mark(voice.say("fuel.reweighted") if reweighted else "")),
        [*cells, last],
        kind,
    )


def fuel_table(
    release: Release, voice: Voice, lines: list[UnitLine], names: list[str], applied_for: bool, caption: str
) -> Table:
    """The press release's table: prices, the average, and the prices behind the base price."""
    first, notes = lines[0], Notes(voice)
    compared = first.previous is not None
    references = {line.tariff.reference for line in lines}
    reference = first.tariff.reference if len(references) == 1 else None
    key = "fuel.reference_applied" if applied_for else "fuel.reference"
    column = Column(voice.say("common.reference"), voice.say(key, year=reference.year) if reference else "")
    base = price_cell(voice, first.tariff.fuel.base_price)
    if len({line.tariff.fuel.base_price for line in lines}) == 1:
        base = Cell(base.text, base.unit, sub=voice.say("fuel.base_price"))
    else:
        each = [
            f"{name} {per_kl(voice, line.tariff.fuel.base_price)}"
            for name, line in zip(names, lines, strict=True)
        ]
        base = Cell(
            BLANK.text,
            marks=notes.mark(voice.say("fuel.base_prices", prices=voice.join(each, "common.comma"))),
        )
    rows = _fuel_rows(release, voice, compared, reference)
    rows.append(
        _average_row(voice, voice.say("field.average_fuel_price"), first, compared, notes, base, "total")
    )
    return Table("fuel", "", [*_price_columns(release, voice, compared), column], rows, notes.take(), caption)


def per_kl(voice: Voice, value: Decimal) -> str:
    return voice.say("common.per_kl", amount=voice.yen(value))


def notice_fuel_tables(release: Release, voice: Voice, labels: Labels) -> list[Table]:
    """The customs prices once, then each area's average."""
    compared, lines, notes = release.previous_prices is not None, list(release.units.values()), Notes(voice)
    columns = _price_columns(release, voice, compared)
    rows = [
        _average_row(
            voice,
            labels.among(group, lines),
            group[0],
            compared,
            notes,
            price_cell(voice, group[0].tariff.fuel.base_price),
        )
        for group in grouped(
            lines, lambda line: (line.tariff.area, by_weights(line), line.tariff.fuel.base_price)
        )
    ]
    base = Column(voice.say("constant.base_price"))
    return [
        Table("prices", voice.say("fuel.statistics"), columns, _fuel_rows(release, voice, compared)),
        Table("averages", voice.say("field.average_fuel_price"), [*columns, base], rows, notes.take()),
    ]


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
