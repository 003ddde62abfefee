"""Sealing a month of a workspace, and drawing its files again. Hold the workspace's lock."""

from functools import partial

from nencho._api.build import BuildResult, build
from nencho._assemble.release import assemble
from nencho._base.i18n import _
from nencho._base.problems import InputError, Place
from nencho._read.spec_copies import twin_problem
from nencho._render.pdf import NoRenderer
from nencho._review.review import review
from nencho._review.stored import Batch
from nencho._workspace.corrections import end_correction
from nencho._workspace.workspace import Entry, Workspace


def seal(
    workspace: Workspace, entry: Entry, prepared_by: str | None = None, approved_by: str | None = None
) -> BuildResult:
    """Seal the month, or its correction, if no finding is open. With no renderer, it has no PDFs yet."""
    assert entry.spec
    out = workspace.writable_out(entry)
    correcting = entry.is_correcting
    if twins := workspace.twins(entry, workspace.entries()):
        raise InputError(twin_problem(entry.spec, twins))
    if review(assemble(entry.spec), out / entry.series, Batch(seals=True)).warnings:
        raise Place().error(_("Not sealed: mend or accept each finding first."))
    sealing = partial(
        build, out=out, seal=True, revise=correcting, prepared_by=prepared_by, approved_by=approved_by
    )
    try:
        result = sealing(entry.spec)
    except NoRenderer:
        result = sealing(entry.spec, pdf=False)
    end_correction(workspace, entry)
    return result


def redraw(workspace: Workspace, entry: Entry) -> BuildResult:
    assert entry.stored
    return build(entry.stored.folder, out=workspace.writable_out(entry), redraw=True)
