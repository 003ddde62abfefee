"""The commands that show figures: calc, bill, prices, tariffs, wording.

Every command loads this module, so `tables` and what it needs are imported only when one is printed.
"""

import json
from pathlib import Path
from typing import Annotated

from typer import Argument, Option

import nencho
from nencho._base.i18n import _
from nencho._cli import options as o
from nencho._cli.accept import print_review
from nencho._cli.terminal import print_json, warn, without_fields


def calc(
    spec: o.SpecArgument, out: o.Out = Path("output"), as_json: o.Json = False, strict: o.StrictOption = False
) -> None:
    result = nencho.calc(spec, out=out, strict=strict)
    print_review(result.warnings, result.accepted)
    release = result.release
    if as_json:
        print_json(without_fields(release, "presentation"))
        return
    from nencho._cli import tables

    tables.release(release)


def bill(
    plan: Annotated[str, Argument(metavar="PLAN", help=_("A plan's id; ID@MONTH pins a version."))],
    month: o.BillingMonth,
    kwh: Annotated[
        str | None, Option(metavar="N", help=_("The usage; by default the plan's model household."))
    ] = None,
    amperes: Annotated[str | None, Option(metavar="N", help=_("The contract's amperes."))] = None,
    kw: Annotated[str | None, Option(metavar="N", help=_("The contract's kW, for a term per kW."))] = None,
    tariff: Annotated[
        str | None, Option(metavar="ID", help=_("A tariff in place of the plan's own."))
    ] = None,
    crude: o.CrudeOption = None,
    lng: o.LngOption = None,
    coal: o.CoalOption = None,
    subsidy: o.SubsidyOption = None,
    surcharge: Annotated[
        str | None, Option(metavar="X", help=_("The renewable surcharge in yen per kWh."))
    ] = None,
    profile: o.Profile = None,
    as_json: o.Json = False,
    strict: o.StrictOption = False,
) -> None:
    result = nencho.bill(
        plan, month, kwh=kwh, amperes=amperes, kw=kw, tariff=tariff, crude=crude, lng=lng, coal=coal,
        subsidy=subsidy, surcharge=surcharge, profile=profile, strict=strict,
    )  # fmt: skip
    warn(result.warnings)
    if as_json:
        print_json(without_fields(result, "warnings"))
        return
    from nencho._cli import tables

    tables.bill(result)


def prices(
    files: Annotated[list[Path], Argument(metavar="FILE...", help=_("Customs downloads, as CSV or xlsx."))],
    month: o.BillingMonth,
    window: Annotated[
        str,
        Option(
            metavar="M-N",
            show_default=False,
            help=_("The fuel prices of one month, like M-2; by default M-5..M-3."),
        ),
    ] = "M-5..M-3",
    as_json: o.Json = False,
) -> None:
    result = nencho.prices(files, month, window=window)
    warn(result.warnings)
    if as_json:
        print_json(without_fields(result, "warnings"))
        return
    from nencho._cli import tables

    tables.prices(result)


def tariffs(
    name: Annotated[str | None, Argument(metavar="[ID]", help=_("A tariff, a plan or an area."))] = None,
    profile: o.Profile = None,
    as_json: o.Json = False,
) -> None:
    entries = nencho.tariffs(name, profile=profile)
    if as_json:
        print_json(entries)
        return
    from nencho._cli import tables

    tables.catalogue(entries)


def wording(
    english: Annotated[bool, Option("--english", help=_("List the English edition's sentences."))] = False,
) -> None:
    for key, sentence in nencho.wording("en" if english else "ja").items():
        print(f"{key}: {json.dumps(sentence, ensure_ascii=False)}")
