"""The settings' tabs. They follow the first visit as steps, and can be changed at any time after it."""

from contextlib import suppress
from pathlib import Path

from flask import Blueprint, abort, redirect, url_for
from werkzeug.wrappers import Response

from nencho._app.app_state import app_state
from nencho._app.fields import Edits, Field, Incomplete
from nencho._app.form_problems import FormProblems
from nencho._app.screens import Posted, Reply, Viewer, screen, stamp_of, viewer_for
from nencho._app.tabs import FIRST_TAB, TABS, steps_of
from nencho._app.words import say
from nencho._base.i18n import _
from nencho._base.problems import InputError, Problem
from nencho._workspace.blanks import blank_values
from nencho._workspace.corrections import is_correcting
from nencho._workspace.drafts import Draft
from nencho._workspace.preview import MonthPreview, preview_draft
from nencho._workspace.sample import sample_preview
from nencho._workspace.unsealed_edits import accept_edit, unsealed_edits, withdraw_acceptance
from nencho._workspace.workspace import Entry

routes = Blueprint("settings", __name__)


def _remaining_fields(draft: Draft, tab: str, given: list[Field], edits: Edits) -> list[Field]:
    """A form that refuses a value has given only the fields up to it. These are the rest, as saved."""
    given_ids = {field.id for field in given}
    in_view = {field.id: field.typed(edits) for field in given if not field.is_saved}
    with suppress(InputError), Draft(draft.workspace, draft.path) as unedited:
        return [field for field in TABS[tab].form(unedited, in_view) if field.id not in given_ids]
    return []


def _try_edits(draft: Draft, tab: str, edits: Edits) -> tuple[MonthPreview, FormProblems]:
    """Write a tab's edits into the draft, and say what the month then gives."""
    fields: list[Field] = []
    try:
        fields.extend(TABS[tab].form(draft, edits))
    except Incomplete as error:
        problems = FormProblems(fields, edits).add(error.problems)
        problems.incomplete = True
        return MonthPreview(errors=error.problems), problems
    except InputError as error:
        fields += _remaining_fields(draft, tab, fields, edits)
        return MonthPreview(errors=error.problems), FormProblems(fields, edits).add(error.problems)
    preview = preview_draft(draft)
    try:
        blanks = blank_values(draft) if preview.errors else []
    except InputError:
        blanks = []
    return preview, FormProblems(fields, edits).add(preview.errors, blanks)


def _save(spec: Path, tab: str, posted: Posted) -> None:
    """What a month still lacks does not stand in the way of a setting; a new error does."""
    workspace = app_state().workspace
    with workspace.locked(), Draft(workspace, spec) as draft:
        old_errors = {(error.field, error.message) for error in preview_draft(draft).errors}
        _preview, problems = _try_edits(draft, tab, posted.edits)
        if problems.errors:
            raise InputError(Problem(_("Not saved: correct the fields marked in red first.")))
        if problems.incomplete:
            raise InputError(Problem(say("terms.incomplete")))
        new_errors = [
            error
            for error in problems.loose
            if error.field != "spot" and (error.field, error.message) not in old_errors
        ]
        if new_errors:
            raise InputError(*new_errors)
        draft.save(posted["base"])


def _settle(entry: Entry, spec: Path, posted: Posted) -> None:
    """Accept an edit that is saved, or take that back."""
    workspace = app_state().workspace
    with workspace.locked(), Draft(workspace, spec) as draft:
        if posted["action"] == "reopen":
            withdraw_acceptance(draft, entry, posted["id"])
        elif posted["reason"].strip():
            accept_edit(draft, entry, posted["id"], posted["reason"])
        else:
            raise InputError(Problem(say("review.reason_needed")))
        draft.save(draft.base, correcting=is_correcting(entry))


def banner(viewer: Viewer, problems: FormProblems) -> str:
    """What to say above a document that has stand-ins for the month's missing values."""
    return say("viewer.specimen") if viewer.document_key and problems.unfilled else ""


@routes.route("/<any(settings, steps):mode>/<tab>/<path:name>", methods=["GET", "POST"])
def tab(mode: str, tab: str, name: str) -> str | Reply:
    entry = app_state().entry(name)
    posted = Posted.read()
    if tab not in TABS or entry.spec is None:
        abort(404)
    if posted["action"]:
        _save(entry.spec, tab, posted)
        if posted["action"] in ("accept", "reopen"):
            _settle(entry, entry.spec, posted)
        return {"say": say("form.saved")}

    stamp = stamp_of(entry)
    with Draft(app_state().workspace, entry.spec) as draft:
        preview, problems = _try_edits(draft, tab, posted.edits)
        # These are asked now, since making a sample edits the draft too.
        edited = draft.edited or problems.has_wrong_edits
        tabs = steps_of(draft, tab) if mode == "steps" else list(TABS)
        if problems.unfilled and not problems.errors:
            preview = sample_preview(draft)
        default_view = "customer-notice" if tab == "look" else ""
        viewer = viewer_for(preview, posted["view"] or default_view, with_diff=False)
        return screen(
            "settings.html",
            entry=entry,
            mode=mode,
            tabs=tabs,
            tab=tab,
            base=draft.base,
            stamp=stamp,
            edited=edited,
            problems=problems,
            unsealed_edits=[] if edited else unsealed_edits(app_state().workspace, entry),
            viewer=viewer,
            banner=say("viewer.sealed") if entry.sealed else banner(viewer, problems),
        )


@routes.get("/settings-of/<path:name>")
def of_series(name: str) -> Response:
    latest = app_state().workspace.latest(app_state().entry(name))
    return redirect(url_for(".tab", mode="settings", tab=FIRST_TAB, name=latest.name))
