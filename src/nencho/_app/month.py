"""One month: its form, its pages and its review; sealing and correcting it."""

from collections.abc import Callable
from typing import Any

from flask import Blueprint, abort, render_template, request, url_for

from nencho._api.accept import accept
from nencho._api.new_specs import next_spec
from nencho._app.app_state import Asked, desk, screen
from nencho._app.fields import Edits, field_of
from nencho._app.finding_cards import finding_card
from nencho._app.month_form import fill_in
from nencho._app.notes import Notes
from nencho._app.words import say
from nencho._base.i18n import _
from nencho._base.problems import InputError, Problem
from nencho._workspace import seals, uploads
from nencho._workspace.blanks import blank_values
from nencho._workspace.confirmation import confirm
from nencho._workspace.drafts import Conflict, Draft, stamp
from nencho._workspace.preview import Outlook, headlines, look_ahead, look_back, same_figures
from nencho._workspace.workspace import Entry

routes = Blueprint("month", __name__)
Reply = dict[str, Any]


def stamp_of(entry: Entry) -> str:
    folder = desk().workspace.out / entry.series / str(entry.month)
    return stamp(entry.spec, folder) if entry.spec else ""


def _draft(entry: Entry) -> Draft:
    return Draft(desk().workspace, entry.spec or abort(404))


def _open_month(entry: Entry, asked: Asked, correcting: bool) -> tuple[Outlook, dict[str, Any]]:
    try:
        with _draft(entry) as draft:
            sheet, fields = fill_in(draft, asked.edits)
            outlook = look_ahead(draft, entry.stored if correcting else None)
            notes = Notes(fields, asked.edits).add(
                outlook.errors, blank_values(draft) if outlook.errors else ()
            )
            shown = {"base": draft.base, "edited": draft.edited, "sheet": sheet}
            files = sheet.downloads
            shown["wants_files"] = bool(
                files and any(files.would_fill(field.keys) for field in notes.missing)
            )
            shown["cards"] = cards = [finding_card(finding, notes) for finding in outlook.open]
            shown["flagged"] = {card.field.id for card in cards if card.field}
            return outlook, shown | {"notes": notes, "asked": draft.own("correction")}
    except InputError as error:
        return Outlook(errors=error.problems), {"notes": Notes([], {}).add(error.problems)}


def show(entry: Entry, asked: Asked) -> str | Reply:
    correcting, stamped = seals.is_correcting(entry), stamp_of(entry)
    if entry.stored and entry.sealed and not correcting:
        template, outlook, context = "sealed.html", look_back(entry.stored), dict[str, Any]()
    else:
        template, (outlook, context) = "month.html", _open_month(entry, asked, correcting)
    release = outlook.release
    return screen(
        template,
        entry=entry,
        outlook=outlook,
        correcting=correcting,
        stamp=stamped,
        headlines=headlines(release) if release else [],
        verdict=outlook.verdict() if release else None,
        **desk().on_view(outlook, asked["view"]),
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


def _accept(entry: Entry, asked: Asked) -> None:
    workspace = desk().workspace
    seals.refuse_read_only(entry)
    if not asked["reason"].strip():
        raise InputError(Problem(say("review.reason_needed")))
    save(entry, asked.edits, asked["base"])
    accept(workspace.inside(entry.spec or abort(404)), asked["id"], asked["reason"], out=workspace.out)


def _seal(entry: Entry, asked: Asked) -> Reply:
    """What is sealed is what was on the screen."""
    if asked["stamp"] != stamp_of(entry):
        raise Conflict(Problem(say("seal.changed")))
    save(entry, asked.edits, asked["base"])
    seals.seal(desk().workspace, desk().entry(entry.name))
    return {"say": say("seal.done"), "view": "correction"}


def _act(entry: Entry, asked: Asked) -> Reply:
    workspace, saved = desk().workspace, {"say": say("form.saved")}
    match asked["action"]:
        case "save":
            save(entry, asked.edits, asked["base"])
        case "confirm":
            save(entry, asked.edits, asked["base"], lambda draft: confirm(draft, asked["id"]))
        case "accept":
            _accept(entry, asked)
        case "reopen":
            keys = ["accept", str(entry.month), asked["id"]]
            save(entry, asked.edits, asked["base"], lambda draft: draft.set(keys, None))
        case "seal":
            return _seal(entry, asked)
        case "correct":
            save(entry, asked.edits, asked["base"])
            seals.start_correction(workspace, entry, asked["issued"], asked["reason"])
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
    asked = Asked.read()
    if not asked["action"]:
        return show(desk().entry(name), asked)
    with desk().workspace.locked():
        return _act(desk().entry(name), asked)


@routes.get("/changed/<path:name>")
def changed(name: str) -> Reply:
    return {"stamp": stamp_of(desk().entry(name))}


def _uploaded() -> tuple[str, bytes]:
    """The name is only ever shown."""
    return request.args.get("name", "")[:120] or "?", request.get_data(cache=False)


@routes.post("/upload/download/<path:name>")
def take_download(name: str) -> Reply:
    with desk().workspace.locked():
        entry = desk().entry(name)
        seals.refuse_read_only(entry)
        with _draft(entry) as draft:
            kind = uploads.take_download(draft, *_uploaded())
            draft.save(request.args.get("base", ""), correcting=entry.sealed)
            supplied = f"fuel_prices.{entry.month}." if kind == "customs" else None
            return {"say": say(f"files.took_{kind}"), "base": draft.base, "supplied": supplied}


@routes.post("/upload/logo/<path:name>")
def take_logo(name: str) -> Reply:
    with desk().workspace.locked(), _draft(desk().entry(name)) as draft:
        return {"edits": {"brand.logo": uploads.keep_logo(draft, *_uploaded())}}


@routes.post("/upload/proof/<path:name>")
def proofread(name: str) -> Reply:
    entry, (called, data) = desk().entry(name), _uploaded()
    if entry.stored and entry.sealed and not seals.is_correcting(entry):
        with _draft(entry) as draft:
            now, then = look_ahead(draft).release, look_back(entry.stored).release
        if not (now and then and same_figures(then, now)):
            raise InputError(Problem(say("proof.moved")))
    result = uploads.proofread(desk().workspace, entry.spec or abort(404), called, data)
    return {"report": render_template("proof.html", name=called, result=result)}
