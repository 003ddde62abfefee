"""The first visit, and the settings that follow it and can be changed at any time."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import replace
from datetime import date
from itertools import count
from pathlib import Path
from typing import Any

from flask import Blueprint, abort, redirect, url_for
from werkzeug.wrappers import Response

from nencho._api.new_specs import WrittenSpec, init
from nencho._app import checks_form, rates_form, settings_form
from nencho._app.app_state import Posted, app_state, screen
from nencho._app.fields import Edits, Field
from nencho._app.form_problems import FormProblems
from nencho._app.month import stamp_of
from nencho._app.settings_form import chosen_in, months_field, offer_fields, options_of
from nencho._app.words import month_name, say
from nencho._base.i18n import _
from nencho._base.month import Month
from nencho._base.problems import InputError, Problem
from nencho._workspace.blanks import blank_values
from nencho._workspace.drafts import Draft
from nencho._workspace.form_schema import settings
from nencho._workspace.preview import MonthPreview, preview_draft
from nencho._workspace.sample import sample_preview
from nencho._workspace.sections import Offer, shipped_areas

routes = Blueprint("settings", __name__)
Reply = dict[str, Any]
TABS: dict[str, Callable[[Draft, Edits], Iterator[Field]]] = {
    "basics": settings_form.basics,
    "look": settings_form.look,
    "style": settings_form.style,
    "rates": rates_form.rates,
    "checks": checks_form.checks,
    "wording": settings_form.sentences,
}
STEPS = list(TABS)[:-1]
_FIELD_OF_OPTION = {
    "--name": "issuer",
    "--areas": "areas",
    "--voltages": "voltages",
    "--documents": "documents",
    "--months": "months",
    "--month": "month",
}
"""The field of the first visit that stands for each option of `nencho init`."""


def _tried(draft: Draft, tab: str, edits: Edits) -> tuple[MonthPreview, FormProblems]:
    """A form that refuses a value has given the fields up to it; the rest are as the file has them."""
    fields: list[Field] = []
    try:
        fields.extend(TABS[tab](draft, edits))
    except InputError as error:
        with suppress(InputError), Draft(draft.workspace, draft.path) as fresh:
            shown = {each.id for each in fields}
            fields += [each for each in TABS[tab](fresh, {}) if each.id not in shown]
        return MonthPreview(errors=error.problems), FormProblems(fields, edits).add(error.problems)
    preview = preview_draft(draft)
    try:
        gaps = blank_values(draft) if preview.errors else []
    except InputError:
        gaps = []
    return preview, FormProblems(fields, edits).add(preview.errors, gaps)


def _save(path: Path, tab: str, posted: Posted) -> None:
    """What a month still lacks does not stand in the way of a setting; a new error does."""
    workspace = app_state().workspace
    with workspace.locked(), Draft(workspace, path) as draft:
        before = {(each.field, each.message) for each in preview_draft(draft).errors}
        _preview, problems = _tried(draft, tab, posted.edits)
        new = [each for each in problems.loose if (each.field, each.message) not in before]
        if problems.errors:
            raise InputError(Problem(_("Not saved: correct the fields marked in red first.")))
        if new := [each for each in new if each.field != "spot"]:
            raise InputError(*new)
        draft.save(posted["base"])


@routes.route("/<any(settings, steps):mode>/<tab>/<path:name>", methods=["GET", "POST"])
def tab(mode: str, tab: str, name: str) -> str | Reply:
    entry, posted = app_state().entry(name), Posted.read()
    if tab not in (STEPS if mode == "steps" else TABS) or entry.spec is None:
        abort(404)
    if posted["action"]:
        _save(entry.spec, tab, posted)
        return {"say": say("form.saved")}
    stamped = stamp_of(entry)
    with Draft(app_state().workspace, entry.spec) as draft:
        preview, problems = _tried(draft, tab, posted.edits)
        tabs = STEPS if mode == "steps" else list(TABS)
        context = {"base": draft.base, "edited": draft.edited, "stamp": stamped, "mode": mode, "tabs": tabs}
        preview = sample_preview(draft) if problems.unfilled and not problems.errors else preview
        view = posted["view"] or ("customer-notice" if tab == "look" else "")
        shown = app_state().on_view(preview, view, documents_only=True)
        return screen(
            "settings.html", entry=entry, tab=tab, problems=problems, preview=preview, **context, **shown
        )


@routes.get("/settings-of/<path:name>")
def of_series(name: str) -> Response:
    latest = app_state().workspace.latest(app_state().entry(name))
    return redirect(url_for(".tab", mode="settings", tab=STEPS[0], name=latest.name))


def _first_fields() -> list[Field]:
    root, today, seller, more = (
        app_state().workspace.root,
        date.today(),
        say("basics.seller"),
        say("setup.start"),
    )
    documents = options_of(next(settings("documents")))
    folder = next(name for n in count(1) if not (root / (name := "denki" + f"-{n}" * (n > 1))).exists())
    months = (Month.of(today.year, today.month).shift(step) for step in range(2, -60, -1))
    choices = {"": say("setup.latest")} | {month: month_name(month) for month in months}
    return [
        Field(("issuer",), seller, say("setting.issuer"), "", hint=say("hint.issuer")),
        Field(
            ("documents",),
            seller,
            say("setting.documents"),
            ",".join(documents),
            kind="several",
            options=documents,
        ),
        Field(("month",), seller, say("setup.month"), "", kind="select", options=choices),
        *offer_fields(Offer(areas=[], voltages=["low"], regulated=False), shipped_areas()),
        months_field("billing"),
        Field(("folder",), more, say("setup.folder"), folder, hint=say("hint.folder")),
    ]


def _at_its_field(problem: Problem) -> Problem:
    if problem.field in _FIELD_OF_OPTION:
        return replace(problem, field=_FIELD_OF_OPTION[problem.field])
    return problem


def _init(folder: Path, fields: dict[str, Field], edits: Edits) -> WrittenSpec:
    try:
        made = init(
            folder,
            name=fields["issuer"].typed(edits) or say("setup.placeholder"),
            areas=chosen_in(fields["areas"], edits) or list(shipped_areas())[:1],
            voltages=chosen_in(fields["voltages"], edits) or ["low"],
            documents=chosen_in(fields["documents"], edits) or list(fields["documents"].options),
            regulated=fields["regulated"].typed(edits) == "true",
            months=fields["months"].typed(edits),
            month=fields["month"].typed(edits) or None,
        )
    except InputError as error:
        raise InputError(*map(_at_its_field, error.problems)) from None
    with Draft(app_state().workspace, made.spec) as draft:
        draft.ask_for_pending()  # The month's page has a field for each.
        draft.save(draft.base)
    return made


def _unanswered(fields: dict[str, Field], edits: Edits) -> Iterator[Problem]:
    for key in ("issuer", "documents", "areas", "voltages"):
        if not fields[key].typed(edits):
            yield Problem(say("form.fill_in" if key == "issuer" else "form.choose_one"), field=key)
    try:
        path = app_state().workspace.series_folder(fields["folder"].typed(edits))
        if path.name.lower() == "output" or path.exists() or (app_state().workspace.out / path.name).exists():
            yield Problem(say("setup.taken"), field="folder")
    except ValueError as error:
        yield Problem(str(error), field="folder")


@routes.route("/setup", methods=["GET", "POST"])
def setup() -> str | Reply:
    """Until the first step is done, the document beside it is made in a folder that is thrown away."""
    workspace, posted, listed = app_state().workspace, Posted.read(), _first_fields()
    fields, problems = {each.id: each for each in listed}, FormProblems(listed, posted.edits)
    unanswered = list(_unanswered(fields, posted.edits))
    if posted["action"]:
        if unanswered:
            raise InputError(Problem(say("setup.unanswered")))
        with workspace.locked():
            made = _init(
                workspace.inside(workspace.series_folder(fields["folder"].typed(posted.edits))),
                fields,
                posted.edits,
            )
        return {"go": url_for(".tab", mode="steps", tab=STEPS[1], name=workspace.entry(made.spec).name)}
    problems.add(each for each in unanswered if posted["refused"] or each.field in posted.edits)
    try:
        with (
            workspace.scratch() as folder,
            Draft(workspace, _init(folder, fields, posted.edits).spec) as draft,
        ):
            preview = preview_draft(draft)
            problems.add(preview.errors, blank_values(draft) if preview.errors else ())
            preview = sample_preview(draft) if problems.unfilled else preview
    except InputError as error:
        preview = MonthPreview(errors=error.problems)
        problems.add(error.problems)
    shown = app_state().on_view(preview, posted["view"], documents_only=True)
    example = not fields["areas"].typed(posted.edits)
    return screen(
        "settings.html",
        mode="steps",
        tabs=STEPS,
        tab=STEPS[0],
        problems=problems,
        preview=preview,
        example=example,
        **shown,
    )
