"""A digest of all that goes into a build, by which a month that has not changed is skipped."""

import hashlib
import json
from dataclasses import replace
from functools import cache
from importlib.util import find_spec
from pathlib import Path

from nencho._base.plain import plain
from nencho._base.resources import PACKAGE, TEMPLATES
from nencho._store.record import Record


@cache
def _program_digest() -> bytes:
    """A digest of this nencho's code and templates, and of which WeasyPrint is installed."""
    paths = [*sorted(PACKAGE.rglob("*.py")), *sorted(TEMPLATES.rglob("*.*"))]
    weasyprint = find_spec("weasyprint")
    if weasyprint and weasyprint.origin:
        paths.append(Path(weasyprint.origin))
    digest = hashlib.sha256()
    for path in paths:
        digest.update(path.read_bytes())
    return digest.digest()


def fingerprint(record: Record, pdf: bool) -> str:
    """The record stands for the inputs: it holds all that it took from the spec, assets and tariffs."""
    inputs = json.dumps([plain(replace(record, sealed=False)), pdf])
    return hashlib.sha256(_program_digest() + inputs.encode()).hexdigest()
