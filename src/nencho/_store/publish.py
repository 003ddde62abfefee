"""Rendering a release into its folder, under the rules for sealed releases."""

import hashlib
import json
from dataclasses import dataclass
from datetime import date
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import Literal

from nencho._base.i18n import _
from nencho._base.plain import plain
from nencho._base.problems import InputError, Place, Problem, Report
from nencho._base.resources import PACKAGE, TEMPLATES
from nencho._compare.diff import Comparison, compare
from nencho._model.release import Release
from nencho._render.outputs import correction_page, document_pages, export_files, page_files
from nencho._store.folder import MonthFolder
from nencho._store.record import FILE_NAME, Record

Status = Literal["built", "unchanged", "revised"]


@dataclass(frozen=True)
class Job:
    release: Release
    folder: MonthFolder
    fingerprint: str = ""
    pdf: bool = True
    seal: bool = False
    revise: bool = False
    strict: bool = False
    revision: int = 1
    correction_issued: date | None = None
    correction_reason: str | None = None


@cache
def _program_digest() -> bytes:
    """This nencho's code and templates, and which WeasyPrint is installed."""
    digest, renderer = hashlib.sha256(), find_spec("weasyprint")
    paths = [*sorted(PACKAGE.rglob("*.py")), *sorted(TEMPLATES.rglob("*.*"))]
    for path in paths + ([Path(renderer.origin)] if renderer and renderer.origin else []):
        digest.update(path.read_bytes())
    return digest.digest()


def fingerprint(release: Release, pdf: bool) -> str:
    """A release holds all that it took from the spec, profile, assets and tariffs."""
    return hashlib.sha256(_program_digest() + json.dumps([plain(release), pdf]).encode()).hexdigest()


def _refusal(job: Job, comparison: Comparison) -> InputError:
    message = _(
        "this release is sealed, and the build would change it (figures: {figures}, other: {changes}). "
        "See them with nencho diff; to publish a correction, build with --revise",
        figures=len(comparison.figures),
        changes=len(comparison.changes),
    )
    return Place(str(job.folder.path)).error(message)


def _correction_files(job: Job, stored: Record, comparison: Comparison, report: Report) -> dict[str, bytes]:
    issued = job.correction_issued or job.release.issued
    if job.correction_issued is None:
        message = _(
            "the correction is dated {day}; to date it otherwise, add  {line}",
            day=issued,
            line="correction: {issued: …}",
        )
        report.warn(Place(str(job.folder.path)), message)
    page = correction_page(stored.release, job.release, comparison, issued, job.correction_reason)
    return page_files({"correction": page}, job.release.presentation, report, pdf=job.pdf)


def publish(job: Job) -> tuple[Status, tuple[Problem, ...]]:
    release, folder, report = job.release, job.folder, Report()
    pages = document_pages(release)
    files = page_files(pages, release.presentation, report, pdf=job.pdf) | export_files(release)
    report.finish(job.strict)
    with folder.locked():
        stored = folder.record()
        status: Status = "built"
        record = Record(sealed=job.seal, revision=job.revision, release=release)
        if stored and stored.sealed:
            published = {path.name: path.read_bytes() for path in folder.outputs()}
            comparison = compare(stored.release, release)
            if not comparison.differs and document_pages(stored.release) == pages:
                # What was published keeps its bytes; only a missing file is added.
                record, files, status = stored, files | published, "unchanged"
            elif job.revise:
                record, status = Record(sealed=True, revision=stored.revision + 1, release=release), "revised"
                files |= _correction_files(job, stored, comparison, report)
                files |= {f"revisions/{stored.revision}/{name}": data for name, data in published.items()}
            else:
                raise _refusal(job, comparison)
        elif job.revise:
            raise Place(str(folder.path)).error(
                _("there is no sealed release here to revise; build without --revise")
            )
        warnings = report.finish(job.strict)
        folder.replace({FILE_NAME: record.to_bytes()} | files)
        folder.remember(job.fingerprint, record.sealed)
    return status, warnings
