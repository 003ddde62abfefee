"""Arguments and options that several commands share."""

from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from nencho._base.i18n import _

SpecArgument = Annotated[Path, Argument(metavar="SPEC", help=_("A month spec."))]
BillingMonth = Annotated[str, Option("--month", metavar="M", help=_("The billing month, like 2025-03."))]
Issued = Annotated[str | None, Option(metavar="DATE", help=_("The date on the documents."))]
Json = Annotated[bool, Option("--json", help=_("Print JSON."))]
StrictOption = Annotated[bool, Option("--strict", help=_("Treat warnings as errors."))]
Out = Annotated[Path, Option(metavar="DIR", help=_("The folder of outputs."))]
NoPdf = Annotated[bool, Option("--no-pdf", help=_("Make no PDF."))]
RendererOption = Annotated[
    str | None,
    Option(metavar="NAME", help=_("What makes the PDF: weasyprint, the default where it loads, or browser.")),
]
Profile = Annotated[Path | None, Option(metavar="FILE", help=_("A profile with your own tariffs and plans."))]
CrudeOption = Annotated[str | None, Option(metavar="N", help=_("Crude oil, yen per kl."))]
LngOption = Annotated[str | None, Option(metavar="N", help=_("LNG, yen per tonne."))]
CoalOption = Annotated[str | None, Option(metavar="N", help=_("Coal, yen per tonne."))]
SubsidyOption = Annotated[str | None, Option(metavar="X", help=_("The subsidy in yen per kWh, or none."))]
