"""The check command."""

from pathlib import Path
from typing import Annotated

from typer import Option

import nencho
from nencho._base.i18n import _
from nencho._cli import options as o
from nencho._cli.accept import print_review
from nencho._cli.terminal import print_json
from nencho._proofread.results import Proofreading


def _show(proofed: Proofreading) -> None:
    """The faults come last, where they are seen."""
    if proofed.unprinted:
        print(_("Figures that the document does not print (no failure):"))
        for figure in proofed.unprinted:
            print(f"  {figure.name}: {figure.text}")
    if proofed.unexplained:
        print(_("Amounts that the release does not explain (no failure; check them by eye):"))
        for amount in proofed.unexplained:
            print(f"  {amount.problem(proofed.file, amount.quote)}")
    if proofed.faults:
        print(_("To correct:"))
        for fault in proofed.faults:
            print(f"  {fault.problem(proofed.file)}")
    counts = {
        "agreed": proofed.agreed,
        "faults": len(proofed.faults),
        "unexplained": len(proofed.unexplained),
    }
    print(_("Amounts that agree: {agreed}. Unexplained: {unexplained}. Faults: {faults}.", **counts))


def check(
    spec: o.Spec,
    expect: Annotated[
        Path | None, Option("--expect", "--csv", metavar="FILE", help=_("Your own figures, as CSV or xlsx."))
    ] = None,
    against: Annotated[
        Path | None, Option(metavar="FILE", help=_("A document to proofread: PDF, docx, HTML or text."))
    ] = None,
    out: o.Out = Path("output"),
    as_json: o.Json = False,
    strict: o.Strict = False,
) -> int:
    result = nencho.check(spec, expect=expect, against=against, out=out, strict=strict)
    print_review(result.warnings, result.accepted)
    if as_json:
        findings = result.warnings + result.accepted
        document = {"against": result.against} if result.against else {}
        print_json(
            {"checked": result.checked, "mismatches": result.mismatches, "findings": findings} | document
        )
        return int(not result.passed)
    if result.checked:
        for mismatch in result.mismatches:
            print(mismatch.problem())
        print(
            _(
                "Figures checked: {checked}. Mismatches: {wrong}.",
                checked=result.checked,
                wrong=len(result.mismatches),
            )
        )
    if result.against:
        _show(result.against)
    elif not result.checked:
        print(_("{spec} is valid. It states no figures to compare.", spec=spec))
    return int(not result.passed)
