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
    counter = f"[{done}/{total}] " if total > 1 else ""
    if isinstance(result, nencho.BuildFailure):
        if total > 1:
            print(counter + _("failed") + f": {result.spec}", flush=True)
        return
    print_review(result.warnings, result.accepted)
    print(f"{counter}{words[result.status]}: {result.folder}", flush=True)
    if total == 1:
        for file in result.files:
            print(f"  {file}")


def _show_failures(failures: "list[nencho.BuildFailure]", total: int) -> None:
    """A lone spec's errors stand as they are. Of several, each one's are indented under its name."""
    if total == 1:
        print(failures[0].error, file=sys.stderr)
        return
    print("\n" + _("{failed} of {total} specs failed:", failed=len(failures), total=total), file=sys.stderr)
    for failure in failures:
        print(f"{failure.spec}\n  " + str(failure.error).replace("\n", "\n  "), file=sys.stderr)


def build(
    specs: Annotated[
        list[Path], Argument(metavar="SPEC...", help=_("Month specs, folders of them, or a release.json."))
    ],
    out: o.Out = Path("output"),
    seal: Annotated[bool, Option("--seal", help=_("Mark the release as published."))] = False,
    revise: Annotated[
        bool, Option("--revise", help=_("Correct a sealed release, keeping the old one."))
    ] = False,
    prepared_by: Annotated[
        str | None, Option(metavar="NAME", help=_("Who prepared it, for the record of the seal."))
    ] = None,
    approved_by: Annotated[
        str | None, Option(metavar="NAME", help=_("Who approved it, for the record of the seal."))
    ] = None,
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
    renderer: o.RendererOption = None,
    jobs: Annotated[
        int | None, Option(metavar="N", min=1, help=_("Processes to use; by default one for each core."))
    ] = None,
    strict: o.StrictOption = False,
) -> int:
    results = nencho.build_many(
        specs,
        out=out,
        seal=seal,
        revise=revise,
        redraw=redraw,
        force=force,
        strict=strict,
        pdf=not no_pdf,
        archive=pdfa,
        exports=[kind for listed in export or () for kind in listed.split(",")],
        jobs=jobs,
        renderer=renderer,
        prepared_by=prepared_by,
        approved_by=approved_by,
        progress=_show_progress,
    )
    failures = [result for result in results if isinstance(result, nencho.BuildFailure)]
    if not failures:
        return 0
    _show_failures(failures, len(results))
    return max(exit_status(failure.error) for failure in failures)
