"""The routes that programs written for `nencho preview` use. They act on its one spec, as the app does."""

import hmac
from typing import Any

from flask import Blueprint, Response

from nencho._app import month
from nencho._app.app_state import Asked, desk
from nencho._app.fields import Field, field_of
from nencho._app.files import attachment
from nencho._app.month_form import fill_in
from nencho._base.i18n import _
from nencho._base.messages import without_advice
from nencho._base.problems import Finding, InputError, Place, Problem
from nencho._workspace.drafts import Draft, refuse_sealed, stamp
from nencho._workspace.preview import Outlook, look_ahead, look_back
from nencho._workspace.seals import is_correcting
from nencho._workspace.workspace import Entry

routes = Blueprint("preview", __name__)


def _entry() -> Entry:
    workspace = desk().workspace
    assert workspace.only
    return workspace.entry(workspace.only)


def _draft() -> Draft:
    workspace = desk().workspace
    assert workspace.only
    return Draft(workspace, workspace.only)


def _signed(draft: Draft) -> str:
    """These programs send no token, so `base` is one: only an answer from /state can tell it."""
    return hmac.new(desk().token.encode(), draft.base.partition(".")[0].encode(), "sha256").hexdigest()


@routes.get("/stamp")
def current_stamp() -> dict[str, str]:
    spec = desk().workspace.only
    assert spec
    return {"stamp": stamp(spec)}


@routes.post("/state")
def state() -> dict[str, Any]:
    asked, entry, fields = Asked.read(), _entry(), list[Field]()
    shown: dict[str, Any] = {"html": None, "views": None, "base": None, **current_stamp()}
    outlook = Outlook()
    try:
        with _draft() as draft:
            shown["base"], fields = _signed(draft), fill_in(draft, asked.edits)[1]
            outlook = look_ahead(draft)
            if views := outlook.views:
                shown |= {"views": views, "view": asked["view"] if asked["view"] in views else views[0]}
                shown["html"] = outlook.paper(shown["view"]).html
    except InputError as error:
        outlook.errors = error.problems

    def described(problem: Problem, severity: str) -> dict[str, Any]:
        owner = field_of(problem, fields, asked.edits)
        text = str(problem)
        if owner:
            text = without_advice(problem.message) if severity == "error" else problem.message
        finding = {"id": problem.id} if isinstance(problem, Finding) else {}
        return {"field": owner and owner.id, "text": text, "severity": severity} | finding

    problems = [described(each, "error") for each in outlook.errors]
    names = ("id", "keys", "group", "label", "value", "placeholder")
    return shown | {
        "problems": problems + [described(each, "warning") for each in outlook.open],
        "fields": [{name: getattr(each, name) for name in names} for each in fields],
        "sealed": entry.sealed and not is_correcting(entry),
    }


@routes.post("/save")
def save() -> dict[str, str]:
    asked = Asked.read()
    with desk().workspace.locked(), _draft() as draft:
        current = hmac.compare_digest(asked["base"].encode(errors="replace"), _signed(draft).encode())
        month.save(_entry(), asked.edits, draft.base if current else "")
    return {}


@routes.post("/pdf")
def pdf() -> Response:
    asked = Asked.read()
    with _draft() as draft:
        fill_in(draft, asked.edits)
        outlook, entry = look_ahead(draft), _entry()
        if outlook.errors:
            raise InputError(*outlook.errors)
        if asked["view"] not in outlook.views:
            raise Place().error(_('"{text}" is not valid here.', text=asked["view"]))
        if entry.stored and entry.sealed and not is_correcting(entry):
            # A sealed month has one PDF: the one that was published.
            if draft.edited:
                refuse_sealed(entry)
            outlook = look_back(entry.stored)
        paper = outlook.paper(asked["view"])
    return attachment(paper.pdf(), paper.file_name, "application/pdf")
