"""The results of the look-ups, as tables for a terminal."""

import json
from collections.abc import Sequence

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


def release(release: "nencho.Release") -> None:
    voice = Voice.of(release, language())
    labels, names = Labels(release, voice), FigureNames(voice, release)
    entries = [LabelledLine(line, labels.in_release(line)) for line in release.units.values()]
    print_heading(voice.say("press.title"))
    for table in (unit_table(voice, entries, blocks=True), *term_tables(voice, entries)):
        print_table(table)
    for key, line in release.bills.items():
        print_heading(names.subject(key, "bill"))
        rate = release.units[line.unit_key]
        for column, column_rate in ((line.model.current, rate.current), (line.model.previous, rate.previous)):
            if column and column_rate:
                print_table(bill_working(voice, column, column_rate))
        difference = names.amount(FIXED_FIELDS["total_difference"], line.model.difference)
        print(f"  {names.field('total_difference')}: {difference}")
    for item in appendix(release, voice, labels, blocks=True):
        if item.steps:
            print_heading(item.heading)
            print_steps(voice, item.steps)


def unit(result: "nencho.UnitResult") -> None:
    found = result.known
    assert found
    voice = Voice.shipped(language()).naming([found])
    names = FigureNames(voice)
    names.learn(found)
    meanings = unit_meanings(found)
    rows = [
        Row(Cell(names.field(name)), [Cell(names.amount(meanings[name], value))])
        for name, value in unit_values(found).items()
        if value is not None or name == "unit"
    ]
    print_table(Table("", result.tariff, [Column(voice.month(Month(result.month)))], rows))
    print_heading(voice.say("appendix.title"))
    print_steps(voice, steps(voice, [(found.inputs.tariff.name, found)], blocks=True))


def bill(result: "nencho.BillResult") -> None:
    print_heading(f"{result.plan}  {result.kwh:,} kWh")
    print_table(bill_working(Voice.shipped(language()), result.derivation, result.unit))


def prices(result: "nencho.PricesResult") -> None:
    voice, rows = Voice.shipped(language()), []
    names = FigureNames(voice)
    for total in (total for total in result.working if total.month or not result.one_month):
        period = voice.month(Month(total.month)) if total.month else voice.period(Month(result.month))
        texts = (
            period,
            voice.number(total.quantity),
            voice.number(total.thousand_yen),
            names.amount(FIXED_FIELDS[total.fuel], total.price),
        )
        rows.append(
            Row(Cell(names.field(total.fuel)), list(map(Cell, texts)), "part" if total.month else "total")
        )
    columns = [
        Column("", prose=True),
        Column(_("Quantity (kl, t)")),
        Column(_("Value (1,000 yen)")),
        Column(_("Value ÷ quantity")),
    ]
    print_table(Table("", "", columns, rows))
    key, at = ("one_month_prices", result.one_month) if result.one_month else ("fuel_prices", result.month)
    print(f"\n{key}:\n  {at}: {{crude: {result.crude}, lng: {result.lng}, coal: {result.coal}}}")


def _grade(grade: str) -> str:
    return {"sourced": _("sourced"), "partly-inferred": _("partly inferred"), "inferred": _("inferred")}[
        grade
    ]


def _history(entry: "nencho.CatalogueEntry") -> None:
    print_heading(f"{entry.id}  {entry.name}")
    for version in entry.versions:
        inferred = f" ({', '.join(version.inferred)})" if version.inferred else ""
        print(f"\n{span([version])}  {version.term}  {_grade(version.grade)}{inferred}")
        for key, value in (version.constants | {"source": version.source}).items():
            text = "none" if value is None else json.dumps(value, ensure_ascii=False).replace('"', "")
            print(f"  {key}: {text}")


def catalogue(entries: Sequence["nencho.CatalogueEntry"]) -> None:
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
