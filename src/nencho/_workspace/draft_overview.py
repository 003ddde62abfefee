"""A draft at a glance. It is worked out again only when a file that it could rest on changes."""

from collections.abc import Iterator
from datetime import date
from pathlib import Path

from nencho._assemble.kept_downloads import DOWNLOADS
from nencho._base.i18n import language
from nencho._base.problems import InputError
from nencho._workspace.drafts import Draft
from nencho._workspace.file_users import files_named_by
from nencho._workspace.memo import Memo, tree_of
from nencho._workspace.overview import Overview, overview_of
from nencho._workspace.preview import preview_draft
from nencho._workspace.workspace import Entry, Workspace

_DRAFTS: Memo[tuple[Overview | None, int]] = Memo()


def spec_sources(spec: Path) -> Iterator[str]:
    """The spec, its profiles, and all that they name."""
    for path in (spec, *files_named_by(spec)):
        yield from tree_of(path)


def _sources(spec: Path, series: Path) -> Iterator[str]:
    """The review also reads the files beside the spec, the kept downloads and the series' outputs."""
    yield from spec_sources(spec)
    yield from map(str, (spec.parent, *spec.parent.glob("[!.]*")))
    yield from tree_of(spec.parent / DOWNLOADS)
    yield from tree_of(series)


def _worked_out(workspace: Workspace, spec: Path) -> tuple[Overview | None, int]:
    try:
        with Draft(workspace, spec) as draft:
            preview = preview_draft(draft)
    except InputError:
        return None, 0
    return overview_of(preview.release) if preview.release else None, len(preview.open_findings)


def draft_overview(workspace: Workspace, entry: Entry) -> tuple[Overview | None, int]:
    """Its figures, if it has any yet, and the number of its open findings."""
    spec = entry.spec
    if spec is None:
        return None, 0
    key = (spec, entry.folder, language(), date.today())
    overview, findings = _DRAFTS.get(
        key, lambda: _worked_out(workspace, spec), lambda: _sources(spec, entry.folder.parent)
    )
    if overview is None:
        _DRAFTS.forget(key)  # It may only be that another program was holding a file.
    return overview, findings
