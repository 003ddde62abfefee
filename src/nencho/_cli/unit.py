"""The unit command. Besides its own options, it has one for each input that a kind of term declares."""

import inspect
from pathlib import Path
from typing import Annotated

from typer import Argument, Option

import nencho
from nencho._base.i18n import _, language
from nencho._calculate.terms import OPTION_INPUTS
from nencho._cli import options as o
from nencho._cli.terminal import print_json, warn, without_fields
from nencho._read.wording import option_help


def unit(
    tariff: Annotated[str, Argument(metavar="TARIFF", help=_("A tariff's id; ID@MONTH pins a version."))],
    month: o.BillingMonth,
    crude: o.CrudeOption = None,
    lng: o.LngOption = None,
    coal: o.CoalOption = None,
    spot: Annotated[
        list[Path] | None, Option(metavar="FILE", help=_("A JEPX spot_summary file; may be repeated."))
    ] = None,
    subsidy: o.SubsidyOption = None,
    profile: o.Profile = None,
    as_json: o.Json = False,
    strict: o.StrictOption = False,
    **inputs: str | None,
) -> None:
    result = nencho.unit(
        tariff,
        month,
        crude=crude,
        lng=lng,
        coal=coal,
        spot=spot or (),
        subsidy=subsidy,
        profile=profile,
        strict=strict,
        **inputs,
    )
    warn(result.warnings)
    if as_json:
        left_out = ["known", "block"] if result.block is None else ["known"]
        print_json(without_fields(result, "warnings", *left_out))
        return
    from nencho._cli import tables

    tables.unit(result)


def _input_parameters() -> list[inspect.Parameter]:
    helps = option_help(language())
    parameters = []
    for name, declared in OPTION_INPUTS.items():
        option = Option(name, metavar="X", help=helps.get(name.removeprefix("--")))
        parameters.append(
            inspect.Parameter(
                str(declared.keyword),
                inspect.Parameter.POSITIONAL_OR_KEYWORD,
                default=None,
                annotation=Annotated[str | None, option],
            )
        )
    return parameters


def _signature() -> inspect.Signature:
    """Typer reads the options from a signature. In this one, the inputs follow `--spot`."""
    own = dict(inspect.signature(unit).parameters)
    del own["inputs"]
    parameters = list(own.values())
    after_spot = parameters.index(own["spot"]) + 1
    parameters[after_spot:after_spot] = _input_parameters()
    return inspect.Signature(parameters)


unit.__signature__ = _signature()  # type: ignore[attr-defined]
