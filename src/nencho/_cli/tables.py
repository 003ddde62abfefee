"""The results of the look-ups, as tables for a terminal."""

import json
from collections.abc import Iterator, Sequence

import nencho
from nencho._base.i18n import _, language
from nencho._base.month import Month
from nencho._catalogue.catalogue import span
from nencho._cli.terminal import print_heading, print_steps, print_table
from nencho._compare.figures import unit_meanings, unit_values
from nencho._compose.appendix import appendix, steps
from nencho._compose.bill_tables import bill_working
from nencho._compose.figure_names import FigureNames
from nencho._compose.labels import Labels
from nencho._compose.parts import Cell, Column, Row, Table
from nencho._compose.term_tables import term_tables
from nencho._compose.unit_tables import LabelledLine, unit_table
from nencho._compose.voice import Voice
from nencho._model.figure_fields import FIXED_FIELDS
from nencho._model.release import BillLine, UnitLine


def _print_model_bill(voice: Voice, names: FigureNames, line: BillLine, unit_line: UnitLine) -> None:
    """The working of this month's bill and of last month's, and their difference."""
    print_heading(names.subject(line.key, "bill"))
    print_table(bill_working(voice, line.model.current, unit_line.current))
    if line.model.previous and unit_line.previous:
        print_table(bill_working(voice, line.model.previous, unit_line.previous))
    difference = names.amount(FIXED_FIELDS["total_difference"], line.model.difference)
    print(f"  {names.field('total_difference')}: {difference}")


def release(release: "nencho.Release") -> None:
    voice = Voice.of(release, language())
    labels = Labels(release, voice)
    names = FigureNames(voice, release)
    lines = [LabelledLine(line, labels.in_release(line)) for line in release.units.values()]
    print_heading(voice.say("press.title"))
    print_table(unit_table(voice, lines, blocks=True))
    for table in term_tables(voice, lines):
        print_table(table)
    for line in release.bills.values():
        _print_model_bill(voice, names, line, release.units[line.unit_key])
    for item in appendix(release, voice, labels, blocks=True):
        if item.steps:
            print_heading(item.heading)
            print_steps(voice, item.steps)


def unit(result: "nencho.UnitResult") -> None:
    known = result.known
    assert known
    voice = Voice.shipped(language()).naming([known])
    names = FigureNames(voice)
    names.learn(known)
    meanings = unit_meanings(known)
    rows = [
        Row(Cell(names.field(field)), [Cell(names.amount(meanings[field], value))])
        for field, value in unit_values(known).items()
        if value is not None or field == "unit"
    ]
    print_table(Table("", result.tariff, [Column(voice.month(Month(result.month)))], rows))
    print_heading(voice.say("appendix.title"))
    print_steps(voice, steps(voice, [(known.inputs.tariff.name, known)], blocks=True))


def bill(result: "nencho.BillResult") -> None:
    print_heading(f"{result.plan}  {result.kwh:,} kWh")
    print_table(bill_working(Voice.shipped(language()), result.derivation, result.unit))


def _price_rows(result: "nencho.PricesResult") -> Iterator[Row]:
    """A row for each fuel and month, and one for each fuel's total unless a single month was asked for."""
    voice = Voice.shipped(language())
    names = FigureNames(voice)
    for total in result.working:
        if result.one_month and not total.month:
            continue
        period = voice.month(Month(total.month)) if total.month else voice.period(Month(result.month))
        cells = [
            Cell(period),
            Cell(voice.number(total.quantity)),
            Cell(voice.number(total.thousand_yen)),
            Cell(names.amount(FIXED_FIELDS[total.fuel], total.price)),
        ]
        yield Row(Cell(names.field(total.fuel)), cells, "part" if total.month else "total")


def prices(result: "nencho.PricesResult") -> None:
    """The working of the prices, and then the lines to paste into a spec."""
    columns = [
        Column("", prose=True),
        Column(_("Quantity (kl, t)")),
        Column(_("Value (1,000 yen)")),
        Column(_("Value ÷ quantity")),
    ]
    print_table(Table("", "", columns, list(_price_rows(result))))
    key = "one_month_prices" if result.one_month else "fuel_prices"
    month = result.one_month or result.month
    print(f"\n{key}:\n  {month}: {{crude: {result.crude}, lng: {result.lng}, coal: {result.coal}}}")


def _grade(grade: str) -> str:
    names = {"sourced": _("sourced"), "partly-inferred": _("partly inferred"), "inferred": _("inferred")}
    return names[grade]


def _history(entry: "nencho.CatalogueEntry") -> None:
    print_heading(f"{entry.id}  {entry.name}")
    for version in entry.versions:
        inferred = f" ({', '.join(version.inferred)})" if version.inferred else ""
        print(f"\n{span([version])}  {version.term}  {_grade(version.grade)}{inferred}")
        for key, value in (version.constants | {"source": version.source}).items():
            text = "none" if value is None else json.dumps(value, ensure_ascii=False).replace('"', "")
            print(f"  {key}: {text}")


def catalogue(entries: Sequence["nencho.CatalogueEntry"]) -> None:
    """A row for each tariff or plan. A single one is shown in full, with every version."""
    if len(entries) == 1:
        _history(entries[0])
        return
    rows = []
    for entry in entries:
        months = ", ".join(f"{first}..{last or ''}" for first, last in entry.months)
        grades = {version.grade for version in entry.versions}
        grade = _grade(grades.pop() if len(grades) == 1 else "partly-inferred")
        rows.append(Row(Cell(entry.id), [Cell(entry.name), Cell(months), Cell(grade)]))
    columns = [Column(title, prose=True) for title in (_("Name"), _("Versions"), _("Evidence"))]
    print_table(Table("", "id", columns, rows))
