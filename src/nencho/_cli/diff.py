"""The diff command."""

from pathlib import Path
from typing import Annotated

from typer import Argument, Option

import nencho
from nencho._base.i18n import _, language
from nencho._base.plain import plain
from nencho._base.problems import Place
from nencho._cli import options
from nencho._cli.terminal import print_heading, print_json, print_table, warn
from nencho._compose.figure_names import FigureNames
from nencho._compose.voice import Voice


def _print_report(result: "nencho.DiffResult") -> None:
    """The 新旧対照表 as tables, and then the files that were written."""
    from nencho._compose.comparison import diff_report

    voice = Voice.of(result.new, language())
    names = FigureNames(voice, *result.comparison.earlier_sealed, result.old, result.new)
    report = diff_report(voice, names, result.comparison, result.findings, result.inputs)
    print(report.basis)
    print(report.verdict)
    for heading, tables in report.chapters:
        print_heading(heading)
        for table in tables:
            print_table(table)
    for file in result.files:
        print(file)


def diff(
    sides: Annotated[
        list[Path], Argument(metavar="[OLD] NEW", help=_("Each a spec, a release.json or an output folder."))
    ],
    out: options.Out = Path("output"),
    report: Annotated[
        Path | None, Option(metavar="DIR", help=_("Write the 新旧対照表 there, as HTML and PDF."))
    ] = None,
    no_pdf: options.NoPdf = False,
    renderer: options.RendererOption = None,
    exit_code: Annotated[
        bool, Option("--exit-code", help=_("Exit with 1 if there are differences."))
    ] = False,
    as_json: options.Json = False,
    strict: options.StrictOption = False,
) -> int:
    if len(sides) > 2:
        raise Place().error(_("diff takes one or two releases"))
    old = sides[0] if len(sides) == 2 else None
    result = nencho.diff(
        sides[-1], old=old, out=out, report=report, pdf=not no_pdf, strict=strict, renderer=renderer
    )
    warn(result.warnings)
    if as_json:
        comparison = result.comparison
        review = {"findings": result.findings, "inputs": result.inputs}
        print_json({"differs": comparison.differs, **review, **plain(comparison)})
    else:
        _print_report(result)
    return 1 if exit_code and result.comparison.differs else 0
