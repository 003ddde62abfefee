"""One month: its form, its pages and its review; sealing and correcting it."""

from collections.abc import Callable
from typing import Any

from flask import Blueprint, abort, render_template, request, url_for

from nencho._api.accept import accept
from nencho._api.new_specs import next_spec
from nencho._app.app_state import Posted, app_state, screen
from nencho._app.fields import Edits, field_of
from nencho._app.finding_cards import finding_card
from nencho._app.form_problems import FormProblems
from nencho._app.month_form import fill_in
from nencho._app.words import say
from nencho._base.i18n import _
from nencho._base.problems import InputError, Problem
from nencho._workspace import seals, uploads
from nencho._workspace.blanks import blank_values
from nencho._workspace.confirmation import confirm
from nencho._workspace.drafts import Conflict, Draft, stamp
from nencho._workspace.preview import MonthPreview, headlines, preview_draft, preview_sealed, same_figures
from nencho._workspace.workspace import Entry

routes = Blueprint("month", __name__)
Reply = dict[str, Any]


def stamp_of(entry: Entry) -> str:
    folder = app_state().workspace.out / entry.series / str(entry.month)
    return stamp(entry.spec, folder) if entry.spec else ""


def _draft(entry: Entry) -> Draft:
    return Draft(app_state().workspace, entry.spec or abort(404))


def _open_month(entry: Entry, posted: Posted, correcting: bool) -> tuple[MonthPreview, dict[str, Any]]:
    try:
        with _draft(entry) as draft:
            sheet, fields = fill_in(draft, posted.edits)
            preview = preview_draft(draft, entry.stored if correcting else None)
            problems = FormProblems(fields, posted.edits).add(
                preview.errors, blank_values(draft) if preview.errors else ()
            )
            shown = {"base": draft.base, "edited": draft.edited, "sheet": sheet}
            files = sheet.downloads
            shown["wants_files"] = bool(
                files and any(files.would_fill(field.keys) for field in problems.missing)
            )
            shown["cards"] = cards = [finding_card(finding, problems) for finding in preview.open]
            shown["flagged"] = {card.field.id for card in cards if card.field}
            return preview, shown | {"problems": problems, "correction": draft.own("correction")}
    except InputError as error:
        return MonthPreview(errors=error.problems), {"problems": FormProblems([], {}).add(error.problems)}


def show(entry: Entry, posted: Posted) -> str | Reply:
    correcting, stamped = seals.is_correcting(entry), stamp_of(entry)
    if entry.stored and entry.sealed and not correcting:
        template, preview, context = "sealed.html", preview_sealed(entry.stored), dict[str, Any]()
    else:
        template, (preview, context) = "month.html", _open_month(entry, posted, correcting)
    release = preview.release
    return screen(
        template,
        entry=entry,
        preview=preview,
        correcting=correcting,
        stamp=stamped,
        headlines=headlines(release) if release else [],
        verdict=preview.verdict() if release else None,
        **app_state().on_view(preview, posted["view"]),
        **context,
    )


def save(entry: Entry, edits: Edits, base: str, also: Callable[[Draft], None] | None = None) -> None:
    """Write the edits, unless one of them cannot be read. The workspace's lock must be held."""
    with _draft(entry) as draft:
        _sheet, fields = fill_in(draft, edits)
        owners = [field_of(problem, fields, edits) for problem in draft.unreadable()]
        if any(owner and owner.id in edits for owner in owners):
            raise InputError(Problem(_("Not saved: correct the fields marked in red first.")))
        if also:
            also(draft)
        draft.save(base, correcting=seals.is_correcting(entry))


def _accept(entry: Entry, posted: Posted) -> None:
    workspace = app_state().workspace
    seals.refuse_read_only(entry)
    if not posted["reason"].strip():
        raise InputError(Problem(say("review.reason_needed")))
    save(entry, posted.edits, posted["base"])
    accept(workspace.inside(entry.spec or abort(404)), posted["id"], posted["reason"], out=workspace.out)


def _seal(entry: Entry, posted: Posted) -> Reply:
    """What is sealed is what was on the screen."""
    if posted["stamp"] != stamp_of(entry):
        raise Conflict(Problem(say("seal.changed")))
    save(entry, posted.edits, posted["base"])
    seals.seal(app_state().workspace, app_state().entry(entry.name))
    return {"say": say("seal.done"), "view": "correction"}


def _act(entry: Entry, posted: Posted) -> Reply:
    workspace, saved = app_state().workspace, {"say": say("form.saved")}
    match posted["action"]:
        case "save":
            save(entry, posted.edits, posted["base"])
        case "confirm":
            save(entry, posted.edits, posted["base"], lambda draft: confirm(draft, posted["id"]))
        case "accept":
            _accept(entry, posted)
        case "reopen":
            keys = ["accept", str(entry.month), posted["id"]]
            save(entry, posted.edits, posted["base"], lambda draft: draft.set(keys, None))
        case "seal":
            return _seal(entry, posted)
        case "correct":
            save(entry, posted.edits, posted["base"])
            seals.start_correction(workspace, entry, posted["issued"], posted["reason"])
        case "complete":
            seals.reopen(workspace, entry)
            return {"say": ""}
        case "cancel":
            seals.cancel_correction(workspace, entry)
            return {"say": say("correction.cancelled")}
        case "redraw":
            seals.redraw(workspace, entry)
            return {"say": say("sealed.redrawn")}
        case "next":
            workspace.inside((spec := entry.spec or abort(404)).parent)
            return {"go": url_for(".month", name=workspace.entry(next_spec(spec).spec).name)}
        case _:
            abort(400)
    return saved


@routes.route("/month/<path:name>", methods=["GET", "POST"])
def month(name: str) -> str | Reply:
    posted = Posted.read()
    if not posted["action"]:
        return show(app_state().entry(name), posted)
    with app_state().workspace.locked():
        return _act(app_state().entry(name), posted)


@routes.get("/changed/<path:name>")
def changed(name: str) -> Reply:
    return {"stamp": stamp_of(app_state().entry(name))}


def _uploaded() -> tuple[str, bytes]:
    """The name is only ever shown."""
    return request.args.get("name", "")[:120] or "?", request.get_data(cache=False)


@routes.post("/upload/download/<path:name>")
def take_download(name: str) -> Reply:
    with app_state().workspace.locked():
        entry = app_state().entry(name)
        seals.refuse_read_only(entry)
        with _draft(entry) as draft:
            kind = uploads.take_download(draft, *_uploaded())
            draft.save(request.args.get("base", ""), correcting=entry.sealed)
            supplied = f"fuel_prices.{entry.month}." if kind == "customs" else None
            return {"say": say(f"files.took_{kind}"), "base": draft.base, "supplied": supplied}


@routes.post("/upload/logo/<path:name>")
def take_logo(name: str) -> Reply:
    with app_state().workspace.locked(), _draft(app_state().entry(name)) as draft:
        return {"edits": {"brand.logo": uploads.keep_logo(draft, *_uploaded())}}


@routes.post("/upload/proof/<path:name>")
def proofread(name: str) -> Reply:
    entry, (called, data) = app_state().entry(name), _uploaded()
    if entry.stored and entry.sealed and not seals.is_correcting(entry):
        with _draft(entry) as draft:
            now, then = preview_draft(draft).release, preview_sealed(entry.stored).release
        if not (now and then and same_figures(then, now)):
            raise InputError(Problem(say("proof.moved")))
    result = uploads.proofread(app_state().workspace, entry.spec or abort(404), called, data)
    return {"report": render_template("proof.html", name=called, result=result)}
