"""The commands that show figures: calc, unit, bill, prices, tariffs, wording."""

import json
from pathlib import Path
from typing import Annotated, Any

from typer import Argument, Option

import nencho
from nencho._base.i18n import _, language
from nencho._base.month import Month
from nencho._base.plain import plain
from nencho._catalogue.catalogue import span
from nencho._cli import options as o
from nencho._cli.terminal import print_heading, print_json, print_steps, print_table, warn
from nencho._compose.appendix import appendix, steps
from nencho._compose.bill_tables import bill_working
from nencho._compose.figure_names import FigureNames
from nencho._compose.labels import Labels
from nencho._compose.parts import Cell, Column, Row, Table
from nencho._compose.unit_tables import Entry, term_tables, unit_table
from nencho._compose.voice import Voice

_UNIT_FIELDS = (
    "average_fuel_price",
    "fuel",
    "island",
    "market_price",
    "market",
    "before_subsidy",
    "subsidy",
    "unit",
    "block",
)


def _without(result: object, *names: str) -> dict[str, Any]:
    return {name: value for name, value in plain(result).items() if name not in ("warnings", *names)}


def calc(spec: o.Spec, as_json: o.Json = False, strict: o.Strict = False) -> None:
    result = nencho.calc(spec, strict=strict)
    warn(result.warnings)
    release = result.release
    if as_json:
        print_json(_without(release, "presentation"))
        return
    voice = Voice.of(release, language())
    labels, names = Labels(release, voice), FigureNames(voice, release)
    entries = [Entry(line, labels.in_release(line)) for line in release.units.values()]
    print_heading(voice.say("press.title"))
    for table in (unit_table(voice, entries, blocks=True), *term_tables(voice, entries)):
        print_table(table)
    for key, line in release.bills.items():
        print_heading(names.subject(key, "total"))
        rate = release.units[line.unit_key]
        for column, column_rate in ((line.model.current, rate.current), (line.model.previous, rate.previous)):
            if column and column_rate:
                print_table(bill_working(voice, column, column_rate))
        print(
            f"  {names.field('total_difference')}: {names.amount('total_difference', line.model.difference)}"
        )
    for item in appendix(release, voice, labels, blocks=True):
        if item.steps:
            print_heading(item.heading)
            print_steps(voice, item.steps)


def unit(
    tariff: Annotated[str, Argument(metavar="TARIFF", help=_("A tariff's id; ID@MONTH pins a version."))],
    month: o.BillingMonth,
    crude: o.Crude = None,
    lng: o.Lng = None,
    coal: o.Coal = None,
    spot: Annotated[
        list[Path] | None, Option(metavar="FILE", help=_("A JEPX spot_summary file; may be repeated."))
    ] = None,
    market_price: Annotated[
        str | None, Option(metavar="X", help=_("The average market price in yen per kWh."))
    ] = None,
    subsidy: o.Subsidy = None,
    profile: o.Profile = None,
    as_json: o.Json = False,
    strict: o.Strict = False,
) -> None:
    result = nencho.unit(
        tariff, month, crude=crude, lng=lng, coal=coal, spot=spot or (), market_price=market_price,
        subsidy=subsidy, profile=profile, strict=strict,
    )  # fmt: skip
    warn(result.warnings)
    if as_json:
        print_json(_without(result, *(["block"] if result.block is None else [])))
        return
    voice = Voice.shipped(language())
    names, values = FigureNames(voice), {name: getattr(result, name) for name in _UNIT_FIELDS}
    shown = [name for name, value in values.items() if value or name in ("fuel", "unit")]
    rows = [Row(Cell(names.field(name)), [Cell(names.amount(name, values[name]))]) for name in shown]
    print_table(Table("", result.tariff, [Column(voice.month(Month(result.month)))], rows))
    if result.derivation:
        print_heading(voice.say("appendix.title"))
        print_steps(
            voice, steps(voice, [(result.derivation.inputs.tariff.name, result.derivation)], blocks=True)
        )


def bill(
    plan: Annotated[str, Argument(metavar="PLAN", help=_("A plan's id; ID@MONTH pins a version."))],
    month: o.BillingMonth,
    kwh: Annotated[
        str | None, Option(metavar="N", help=_("The usage; by default the plan's model household."))
    ] = None,
    amperes: Annotated[str | None, Option(metavar="N", help=_("The contract's amperes."))] = None,
    tariff: Annotated[
        str | None, Option(metavar="ID", help=_("A tariff in place of the plan's own."))
    ] = None,
    crude: o.Crude = None,
    lng: o.Lng = None,
    coal: o.Coal = None,
    subsidy: o.Subsidy = None,
    surcharge: Annotated[
        str | None, Option(metavar="X", help=_("The renewable surcharge in yen per kWh."))
    ] = None,
    profile: o.Profile = None,
    as_json: o.Json = False,
    strict: o.Strict = False,
) -> None:
    result = nencho.bill(
        plan, month, kwh=kwh, amperes=amperes, tariff=tariff, crude=crude, lng=lng, coal=coal,
        subsidy=subsidy, surcharge=surcharge, profile=profile, strict=strict,
    )  # fmt: skip
    warn(result.warnings)
    if as_json:
        print_json(_without(result))
    else:
        print_heading(f"{result.plan}  {result.kwh:,} kWh")
        print_table(bill_working(Voice.shipped(language()), result.derivation, result.unit))


def prices(
    files: Annotated[list[Path], Argument(metavar="FILE...", help=_("Customs downloads, as CSV or xlsx."))],
    month: o.BillingMonth,
    as_json: o.Json = False,
) -> None:
    result = nencho.prices(files, month)
    if as_json:
        print_json(result)
        return
    voice, rows = Voice.shipped(language()), []
    names = FigureNames(voice)
    for total in result.working:
        period = voice.month(Month(total.month)) if total.month else voice.period(Month(result.month))
        texts = (
            period,
            voice.number(total.quantity),
            voice.number(total.thousand_yen),
            names.amount(total.fuel, total.price),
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
    print(
        f"\nfuel_prices:\n  {result.month}: {{crude: {result.crude}, lng: {result.lng}, coal: {result.coal}}}"
    )


def tariffs(
    name: Annotated[str | None, Argument(metavar="[ID]", help=_("A tariff, a plan or an area."))] = None,
    profile: o.Profile = None,
    as_json: o.Json = False,
) -> None:
    entries = nencho.tariffs(name, profile=profile)
    grades = {"sourced": _("sourced"), "partly-inferred": _("partly inferred"), "inferred": _("inferred")}
    if as_json:
        print_json(entries)
    elif len(entries) == 1:
        print_heading(f"{entries[0].id}  {entries[0].name}")
        for version in entries[0].versions:
            inferred = f" ({', '.join(version.inferred)})" if version.inferred else ""
            print(f"\n{span([version])}  {version.term}  {grades[version.grade]}{inferred}")
            for key, value in (version.constants | {"source": version.source}).items():
                print(
                    f"  {key}: "
                    + ("none" if value is None else json.dumps(value, ensure_ascii=False).replace('"', ""))
                )
    else:
        rows = []
        for entry in entries:
            own = [version for version in entry.versions if version.term in ("fuel", "rates")]
            months = span(own)
            found = {version.grade for version in entry.versions}
            rows.append(
                Row(
                    Cell(entry.id),
                    [
                        Cell(entry.name),
                        Cell(months),
                        Cell(grades[found.pop() if len(found) == 1 else "partly-inferred"]),
                    ],
                )
            )
        print_table(
            Table(
                "",
                "id",
                [Column(title, prose=True) for title in (_("Name"), _("Versions"), _("Evidence"))],
                rows,
            )
        )


def wording(
    english: Annotated[bool, Option("--english", help=_("List the English edition's sentences."))] = False,
) -> None:
    for key, sentence in nencho.wording("en" if english else "ja").items():
        print(f"{key}: {json.dumps(sentence, ensure_ascii=False)}")
