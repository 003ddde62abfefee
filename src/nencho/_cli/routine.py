"""The commands of the monthly routine: init and next."""

import sys
from pathlib import Path
from typing import Annotated

import typer
from typer import Argument, Option

import nencho
from nencho._base.i18n import _
from nencho._base.problems import Place
from nencho._cli import options as o

_WordList = list[str] | None
_USUAL_VOLTAGES = "low"
_USUAL_DOCUMENTS = "press-release,customer-notice"


def _show(written: "nencho.WrittenSpec") -> None:
    for file in written.files:
        print(_("wrote {file}", file=file))
    for file in written.kept:
        print(_("kept {file}", file=file))
    for item in written.todo:
        print(item, file=sys.stderr)
    print(_("Next: nencho preview {spec}, or nencho build {spec}", spec=written.spec))


def _ask_months() -> str:
    question = _("Are your months billing months (検針月) or usage months (使用月)? (billing, usage)")
    try:
        return str(typer.prompt(question, default="billing"))
    except typer.Abort:
        if sys.stdin.isatty():
            raise
        return "billing"  # A script's answers may end before this question.


def init(
    folder: Annotated[Path, Argument(metavar="[DIR]", help=_("The folder to write to."))] = Path(),
    name: Annotated[
        str | None, Option("--name", "--issuer", metavar="TEXT", help=_("Your company's name."))
    ] = None,
    areas: Annotated[
        _WordList, Option("--areas", "--area", metavar="LIST", help=_("Areas, like tokyo,chubu; or all."))
    ] = None,
    voltages: Annotated[
        _WordList, Option("--voltages", "--voltage", metavar="LIST", help="low, high, extra-high")
    ] = None,
    documents: Annotated[
        _WordList, Option("--documents", "--document", metavar="LIST", help="press-release, customer-notice")
    ] = None,
    regulated: Annotated[
        bool, Option("--regulated", help=_("Low voltage has the regulated tariff's cap."))
    ] = False,
    months: Annotated[
        str | None,
        Option(metavar="billing|usage", help=_("Whether ○月分 is the month of the bill or of the usage.")),
    ] = None,
    spot: Annotated[
        list[Path] | None, Option(metavar="FILE", help=_("A JEPX spot_summary file; may be repeated."))
    ] = None,
    month: Annotated[
        str | None, Option(metavar="M", help=_("The first month; by default the latest one known."))
    ] = None,
    issued: o.Issued = None,
) -> None:
    if name is None or not areas:
        if not name:
            name = typer.prompt(_("Company name"))
        if not areas:
            areas = [typer.prompt(_("Areas (like tokyo,chubu or 東京,中部; all for every area)"))]
        if not voltages:
            voltages = [typer.prompt(_("Voltages (low, high, extra-high)"), default=_USUAL_VOLTAGES)]
        if not documents:
            question = _("Documents (press-release, customer-notice)")
            documents = [typer.prompt(question, default=_USUAL_DOCUMENTS)]
        if sys.stdin.isatty() and not regulated:
            regulated = typer.confirm(_("Does your low-voltage adjustment have the regulated tariff's cap?"))
        if not months:
            months = _ask_months()
    written = nencho.init(
        folder,
        name=name,
        areas=areas,
        voltages=voltages or [_USUAL_VOLTAGES],
        documents=documents or [_USUAL_DOCUMENTS],
        regulated=regulated,
        months=months or "billing",
        spot=spot or (),
        month=month,
        issued=issued,
    )
    _show(written)


def next_spec(
    spec: o.SpecArgument,
    more: Annotated[list[Path] | None, Argument(hidden=True, metavar="FILE")] = None,
    trade: Annotated[
        list[Path] | None, Option(metavar="FILE...", help=_("Customs downloads, as CSV or xlsx."))
    ] = None,
    fetch: Annotated[bool, Option("--fetch", help=_("Download the customs series, and use it."))] = False,
    issued: o.Issued = None,
) -> None:
    # An option takes one value, so the further files of `--trade A B` arrive as arguments.
    if more and not trade:
        raise Place(str(more[0])).error(_("put --trade before the customs files"))
    _show(nencho.next_spec(spec, trade=[*(trade or ()), *(more or ())], fetch=fetch, issued=issued))
