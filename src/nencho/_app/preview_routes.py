"""The routes that programs written for `nencho preview` use. They act on its one spec, as the app does."""

import hmac
from typing import Any

from flask import Blueprint, Response

from nencho._app import month
from nencho._app.app_state import Posted, app_state
from nencho._app.fields import Field, field_of
from nencho._app.files import attachment
from nencho._app.month_form import fill_in
from nencho._base.i18n import _
from nencho._base.messages import without_advice
from nencho._base.problems import Finding, InputError, Place, Problem
from nencho._workspace.drafts import Draft, refuse_sealed, stamp
from nencho._workspace.preview import MonthPreview, preview_draft, preview_sealed
from nencho._workspace.seals import is_correcting
from nencho._workspace.workspace import Entry

routes = Blueprint("preview", __name__)


def _entry() -> Entry:
    workspace = app_state().workspace
    assert workspace.only
    return workspace.entry(workspace.only)


def _draft() -> Draft:
    workspace = app_state().workspace
    assert workspace.only
    return Draft(workspace, workspace.only)


def _signed(draft: Draft) -> str:
    """These programs send no token, so `base` is one: only an answer from /state can tell it."""
    return hmac.new(app_state().token.encode(), draft.base.partition(".")[0].encode(), "sha256").hexdigest()


@routes.get("/stamp")
def current_stamp() -> dict[str, str]:
    spec = app_state().workspace.only
    assert spec
    return {"stamp": stamp(spec)}


@routes.post("/state")
def state() -> dict[str, Any]:
    posted, entry, fields = Posted.read(), _entry(), list[Field]()
    shown: dict[str, Any] = {"html": None, "views": None, "base": None, **current_stamp()}
    preview = MonthPreview()
    try:
        with _draft() as draft:
            shown["base"], fields = _signed(draft), fill_in(draft, posted.edits)[1]
            preview = preview_draft(draft)
            if views := preview.views:
                shown |= {"views": views, "view": posted["view"] if posted["view"] in views else views[0]}
                shown["html"] = preview.paper(shown["view"]).html
    except InputError as error:
        preview.errors = error.problems

    def described(problem: Problem, severity: str) -> dict[str, Any]:
        owner = field_of(problem, fields, posted.edits)
        text = str(problem)
        if owner:
            text = without_advice(problem.message) if severity == "error" else problem.message
        finding = {"id": problem.id} if isinstance(problem, Finding) else {}
        return {"field": owner and owner.id, "text": text, "severity": severity} | finding

    problems = [described(each, "error") for each in preview.errors]
    names = ("id", "keys", "group", "label", "value", "placeholder")
    return shown | {
        "problems": problems + [described(each, "warning") for each in preview.open],
        "fields": [{name: getattr(each, name) for name in names} for each in fields],
        "sealed": entry.sealed and not is_correcting(entry),
    }


@routes.post("/save")
def save() -> dict[str, str]:
    posted = Posted.read()
    with app_state().workspace.locked(), _draft() as draft:
        current = hmac.compare_digest(posted["base"].encode(errors="replace"), _signed(draft).encode())
        month.save(_entry(), posted.edits, draft.base if current else "")
    return {}


@routes.post("/pdf")
def pdf() -> Response:
    posted = Posted.read()
    with _draft() as draft:
        fill_in(draft, posted.edits)
        preview, entry = preview_draft(draft), _entry()
        if preview.errors:
            raise InputError(*preview.errors)
        if posted["view"] not in preview.views:
            raise Place().error(_('"{text}" is not valid here.', text=posted["view"]))
        if entry.stored and entry.sealed and not is_correcting(entry):
            # A sealed month has one PDF: the one that was published.
            if draft.edited:
                refuse_sealed(entry)
            preview = preview_sealed(entry.stored)
        paper = preview.paper(posted["view"])
    return attachment(paper.pdf(), paper.file_name, "application/pdf")
