"""The build command."""

import sys
from pathlib import Path
from typing import Annotated

from typer import Argument, Option

import nencho
from nencho._base.i18n import _
from nencho._cli import exit_status
from nencho._cli import options as o
from nencho._cli.accept import print_review
from nencho._model.outputs import EXPORTS


def _show_progress(result: "nencho.BuildResult | nencho.BuildFailure", done: int, total: int) -> None:
    words = {
        "built": _("built"),
        "unchanged": _("unchanged"),
        "revised": _("revised"),
        "redrawn": _("redrawn"),
    }
    if isinstance(result, nencho.BuildFailure):
        if total > 1:
            print(f"[{done}/{total}] " + _("failed") + f": {result.spec}", flush=True)
        return
    print_review(result.warnings, result.accepted)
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
    redraw: Annotated[
        bool, Option("--redraw", help=_("Draw a sealed month again, with the same figures and words."))
    ] = False,
    force: Annotated[bool, Option("--force", help=_("Build even what has not changed."))] = False,
    export: Annotated[
        list[str] | None,
        Option(metavar="KIND", help=_("Also write {kinds}; may be repeated.", kinds=", ".join(EXPORTS))),
    ] = None,
    pdfa: Annotated[bool, Option("--pdfa", help=_("Write the PDF/A variant."))] = False,
    no_pdf: o.NoPdf = False,
    renderer: o.Renderer = None,
    jobs: Annotated[
        int | None, Option(metavar="N", min=1, help=_("Processes to use; by default one for each core."))
    ] = None,
    strict: o.Strict = False,
) -> int:
    results = nencho.build_many(
        specs, out=out, seal=seal, revise=revise, redraw=redraw, force=force, strict=strict, pdf=not no_pdf,
        archive=pdfa, exports=",".join(export).split(",") if export else (), jobs=jobs,
        renderer=renderer, progress=_show_progress,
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
