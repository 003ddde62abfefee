"""The commands around a release: build, diff, check."""

import sys
from pathlib import Path
from typing import Annotated

from typer import Argument, Option

import nencho
from nencho._base.i18n import _, language
from nencho._base.plain import plain
from nencho._base.problems import Place
from nencho._cli import exit_status
from nencho._cli import options as o
from nencho._cli.terminal import print_heading, print_json, print_table, warn
from nencho._compose.figure_names import FigureNames
from nencho._compose.voice import Voice


def _show_progress(result: "nencho.BuildResult | nencho.BuildFailure", done: int, total: int) -> None:
    words = {"built": _("built"), "unchanged": _("unchanged"), "revised": _("revised")}
    if isinstance(result, nencho.BuildFailure):
        if total > 1:
            print(f"[{done}/{total}] " + _("failed") + f": {result.spec}", flush=True)
        return
    warn(result.warnings)
    print(
        (f"[{done}/{total}] " if total > 1 else "") + f"{words[result.status]}: {result.folder}", flush=True
    )
    for file in result.files if total == 1 else ():
        print(f"  {file}")


def build(
    specs: Annotated[
        list[Path], Argument(metavar="SPEC...", help=_("Month specs, folders of them, or a release.json."))
    ],
    out: o.Out = Path("output"),
    seal: Annotated[bool, Option("--seal", help=_("Mark the release as published."))] = False,
    revise: Annotated[
        bool, Option("--revise", help=_("Correct a sealed release, keeping the old one."))
    ] = False,
    force: Annotated[bool, Option("--force", help=_("Build even what has not changed."))] = False,
    export: Annotated[
        list[str] | None, Option(metavar="KIND", help=_("Also write csv, xlsx or text; may be repeated."))
    ] = None,
    pdfa: Annotated[bool, Option("--pdfa", help=_("Write the PDF/A variant."))] = False,
    no_pdf: o.NoPdf = False,
    jobs: Annotated[
        int | None, Option(metavar="N", min=1, help=_("Processes to use; by default one for each core."))
    ] = None,
    strict: o.Strict = False,
) -> int:
    results = nencho.build_many(
        specs, out=out, seal=seal, revise=revise, force=force, strict=strict, pdf=not no_pdf, archive=pdfa,
        exports=",".join(export).split(",") if export else (), jobs=jobs, progress=_show_progress,
    )  # fmt: skip
    failures = [result for result in results if isinstance(result, nencho.BuildFailure)]
    if failures and len(results) > 1:
        print(
            "\n" + _("{failed} of {total} specs failed:", failed=len(failures), total=len(results)),
            file=sys.stderr,
        )
    for failure in failures:
        print(
            f"{failure.spec}\n  " + str(failure.error).replace("\n", "\n  ")
            if len(results) > 1
            else failure.error,
            file=sys.stderr,
        )
    return max((exit_status(failure.error) for failure in failures), default=0)


def diff(
    sides: Annotated[
        list[Path], Argument(metavar="[OLD] NEW", help=_("Each a spec, a release.json or an output folder."))
    ],
    out: o.Out = Path("output"),
    report: Annotated[
        Path | None, Option(metavar="DIR", help=_("Write the 新旧対照表 there, as HTML and PDF."))
    ] = None,
    no_pdf: o.NoPdf = False,
    exit_code: Annotated[
        bool, Option("--exit-code", help=_("Exit with 1 if there are differences."))
    ] = False,
    as_json: o.Json = False,
    strict: o.Strict = False,
) -> int:
    if len(sides) > 2:
        raise Place().error(_("diff takes one or two releases"))
    old = sides[0] if len(sides) == 2 else None
    result = nencho.diff(sides[-1], old=old, out=out, report=report, pdf=not no_pdf, strict=strict)
    warn(result.warnings)
    if as_json:
        print_json({"differs": result.comparison.differs, **plain(result.comparison)})
    else:
        from nencho._compose.comparison import diff_report

        voice = Voice.of(result.new, language())
        content = diff_report(voice, FigureNames(voice, result.old, result.new), result.comparison)
        print(content.basis, content.verdict, sep="\n")
        for heading, tables in content.chapters:
            print_heading(heading)
            for table in tables:
                print_table(table)
        for file in result.files:
            print(file)
    return int(exit_code and result.comparison.differs)


def check(
    spec: o.Spec,
    expect: Annotated[
        Path | None, Option("--expect", "--csv", metavar="FILE", help=_("Your own figures, as CSV or xlsx."))
    ] = None,
    out: o.Out = Path("output"),
    as_json: o.Json = False,
    strict: o.Strict = False,
) -> int:
    result = nencho.check(spec, expect=expect, out=out, strict=strict)
    warn(result.warnings)
    if as_json:
        print_json({"checked": result.checked, "mismatches": result.mismatches})
    elif result.checked:
        for mismatch in result.mismatches:
            print(mismatch.problem())
        print(
            _(
                "Figures checked: {checked}. Mismatches: {wrong}.",
                checked=result.checked,
                wrong=len(result.mismatches),
            )
        )
    else:
        print(_("{spec} is valid. It states no figures to compare.", spec=spec))
    return int(bool(result.mismatches))
