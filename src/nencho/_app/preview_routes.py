"""The routes that programs written for `nencho preview` use. They act on its one spec, as the app does."""

import hmac
from pathlib import Path

from flask import Blueprint, Response

from nencho._app import month
from nencho._app.app_state import app_state
from nencho._app.fields import Field, field_of
from nencho._app.files import attachment
from nencho._app.month_form import fill_in
from nencho._app.screens import Posted, Reply
from nencho._base.i18n import _
from nencho._base.messages import without_advice
from nencho._base.problems import Finding, InputError, Place, Problem
from nencho._workspace.corrections import is_read_only
from nencho._workspace.documents import document_of, views_of
from nencho._workspace.drafts import Draft, refuse_sealed, stamp
from nencho._workspace.preview import MonthPreview, preview_draft, preview_sealed
from nencho._workspace.workspace import Entry

routes = Blueprint("preview", __name__)
_FIELD_KEYS = ("id", "keys", "group", "label", "value", "placeholder")


def _spec() -> Path:
    spec = app_state().workspace.only
    assert spec
    return spec


def _entry() -> Entry:
    return app_state().workspace.entry(_spec())


def _draft() -> Draft:
    return Draft(app_state().workspace, _spec())


def _signed_base(draft: Draft) -> str:
    """These programs send no token, so `base` serves as one: only an answer from /state can tell it."""
    return hmac.new(app_state().token.encode(), draft.spec_digest.encode(), "sha256").hexdigest()


def _described(problem: Problem, severity: str, owner: Field | None) -> Reply:
    """A problem that has a field needs no file and line. An error there needs no advice either."""
    if owner is None:
        text = str(problem)
    elif severity == "error":
        text = without_advice(problem.message)
    else:
        text = problem.message
    described = {"field": owner.id if owner else None, "text": text, "severity": severity}
    if isinstance(problem, Finding):
        described["id"] = problem.id
    return described


@routes.get("/stamp")
def current_stamp() -> Reply:
    return {"stamp": stamp(_spec())}


@routes.post("/state")
def state() -> Reply:
    """The document, the fields and the problems that the posted edits give."""
    posted = Posted.read()
    entry = _entry()
    reply: Reply = {"html": None, "views": None, "base": None, **current_stamp()}
    fields: list[Field] = []
    preview = MonthPreview()
    try:
        with _draft() as draft:
            _sheet, fields = fill_in(draft, posted.edits)
            reply["base"] = _signed_base(draft)
            preview = preview_draft(draft)
            if views := views_of(preview):
                reply["views"] = views
                reply["view"] = posted["view"] if posted["view"] in views else views[0]
                reply["html"] = document_of(preview, reply["view"], marked=False).html
    except InputError as error:
        preview.errors = error.problems

    def described(problem: Problem, severity: str) -> Reply:
        return _described(problem, severity, field_of(problem, fields, posted.edits))

    errors = [described(error, "error") for error in preview.errors]
    warnings = [described(finding, "warning") for finding in preview.open_findings]
    return reply | {
        "problems": errors + warnings,
        "fields": [{key: getattr(field, key) for key in _FIELD_KEYS} for field in fields],
        "sealed": is_read_only(entry),
    }


@routes.post("/save")
def save() -> Reply:
    posted = Posted.read()
    with app_state().workspace.locked(), _draft() as draft:
        sent = posted["base"].encode(errors="replace")
        is_current = hmac.compare_digest(sent, _signed_base(draft).encode())
        month.save(_entry(), posted.edits, draft.base if is_current else "")
    return {}


@routes.post("/pdf")
def pdf() -> Response:
    posted = Posted.read()
    with _draft() as draft:
        fill_in(draft, posted.edits)
        preview = preview_draft(draft)
        entry = _entry()
        if preview.errors:
            raise InputError(*preview.errors)
        if posted["view"] not in views_of(preview):
            raise Place().error(_('"{text}" is not valid here.', text=posted["view"]))
        if entry.stored and is_read_only(entry):
            # A sealed month has one PDF: the one that was published.
            if draft.edited:
                refuse_sealed(entry)
            preview = preview_sealed(entry.stored)
        document = document_of(preview, posted["view"], marked=False)
    return attachment(document.pdf(), f"{document.view}-{document.month}.pdf", "application/pdf")
