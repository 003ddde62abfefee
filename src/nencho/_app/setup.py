"""The first visit: the few answers from which a series' profile and first month are written."""

import secrets
from collections.abc import Iterator
from dataclasses import replace
from datetime import date
from pathlib import Path

from flask import Blueprint, redirect, request, url_for
from werkzeug.wrappers import Response

from nencho._api.new_specs import init
from nencho._app import first_month
from nencho._app.app_state import app_state
from nencho._app.fields import Edits, Field
from nencho._app.form_problems import FormProblems
from nencho._app.month_screen import draft_of
from nencho._app.screens import Posted, Reply, screen, viewer_for
from nencho._app.settings import banner, save
from nencho._app.settings_form import chosen_in, months_field, offer_fields, options_of, with_left_out
from nencho._app.tabs import FIRST_TAB, steps_of
from nencho._app.terms_form import starting_point_field
from nencho._app.words import month_name, say
from nencho._base.month import Month
from nencho._base.problems import InputError, Problem
from nencho._workspace.blanks import blank_values, drop_needless_blanks
from nencho._workspace.drafts import Draft
from nencho._workspace.first_month import can_change_month
from nencho._workspace.form_schema import settings
from nencho._workspace.formula_edits import start_without_terms
from nencho._workspace.new_brands import brand_of_visit, free_folder_name, is_free, remember_visit
from nencho._workspace.preview import MonthPreview, preview_draft
from nencho._workspace.sample import sample_preview
from nencho._workspace.sections import Offer, left_out, shipped_areas
from nencho._workspace.workspace import Entry

routes = Blueprint("setup", __name__)
_FIELD_OF_OPTION = {
    "--name": "issuer",
    "--areas": "areas",
    "--voltages": "voltages",
    "--documents": "documents",
    "--months": "months",
    "--month": "month",
}
"""The field that stands for each option of `nencho init`."""


def _first_months() -> dict[str, str]:
    """From two months ahead to five years back. The empty choice leaves it to `init`."""
    today = date.today()
    now = Month.of(today.year, today.month)
    months = [now.shift(step) for step in range(2, -60, -1)]
    return {"": say("setup.latest")} | {month: month_name(month) for month in months}


def _fields(edits: Edits) -> list[Field]:
    seller = say("basics.seller")
    documents = options_of(next(settings("documents")))
    every_document = ",".join(documents)
    no_offer = Offer(areas=[], voltages=["low"], regulated=False)
    areas, voltages, regulated = offer_fields(no_offer, shipped_areas(), edits)
    months = _first_months()
    month = edits.get("month", "")
    # Where the month is left open, it is about the latest that can be chosen.
    first_month = Month(month if month and month in months else max(months))
    lacking = left_out(chosen_in(areas, edits), chosen_in(voltages, edits), first_month)
    formula = starting_point_field(areas.group)
    return [
        Field(("issuer",), seller, say("setting.issuer"), "", hint=say("hint.issuer"), required=True),
        Field(("nickname",), seller, say("setting.nickname"), "", hint=say("hint.nickname")),
        Field(
            ("documents",),
            seller,
            say("setting.documents"),
            every_document,
            kind="several",
            options=documents,
            required=True,
        ),
        Field(
            ("month",),
            seller,
            say("setup.month"),
            "",
            kind="select",
            options=months,
            hint=say("hint.first_billing_month"),
        ),
        areas,
        with_left_out(voltages, areas, lacking),
        formula,
        replace(regulated, kind="hidden") if formula.typed(edits) == "own" else regulated,
        months_field("billing"),
    ]


def _at_its_field(problem: Problem) -> Problem:
    if problem.field in _FIELD_OF_OPTION:
        return replace(problem, field=_FIELD_OF_OPTION[problem.field])
    return problem


def _write_series(folder: Path, fields: dict[str, Field], edits: Edits) -> Path:
    """Write the profile and the first month's spec, and return the spec. A missing answer gets a default."""
    try:
        written = init(
            folder,
            name=fields["issuer"].typed(edits) or say("setup.placeholder"),
            areas=chosen_in(fields["areas"], edits) or list(fields["areas"].options)[:1],
            voltages=chosen_in(fields["voltages"], edits) or ["low"],
            documents=chosen_in(fields["documents"], edits) or list(fields["documents"].options),
            regulated=fields["regulated"].typed(edits) == "true",
            months=fields["months"].typed(edits),
            month=fields["month"].typed(edits) or None,
        )
    except InputError as error:
        raise InputError(*map(_at_its_field, error.problems)) from None
    with Draft(app_state().workspace, written.spec) as draft:
        if fields["formula"].typed(edits) == "own":
            start_without_terms(draft)
            drop_needless_blanks(draft)
        draft.set_standing(["nickname"], fields["nickname"].typed(edits) or None)
        draft.ask_for_pending()  # The month's page has a field for each.
        draft.save(draft.base)
    return written.spec


def _unanswered(fields: dict[str, Field], edits: Edits) -> Iterator[Problem]:
    for key in ("issuer", "documents", "areas", "voltages"):
        if not fields[key].typed(edits):
            yield Problem(say("form.fill_in" if key == "issuer" else "form.choose_one"), field=key)


def _new_folder(edits: Edits) -> Path:
    """No screen asks for the folder, but a program may post one."""
    workspace = app_state().workspace
    try:
        folder = workspace.series_folder(edits.get("folder", "").strip() or free_folder_name(workspace))
    except ValueError as error:
        raise InputError(Problem(str(error))) from None
    if not is_free(workspace, folder.name):
        raise InputError(Problem(say("setup.taken")))
    return workspace.inside(folder)


def _second_step(entry: Entry) -> Reply:
    with draft_of(entry) as draft:
        return {"go": url_for("settings.tab", mode="steps", tab=steps_of(draft)[1], name=entry.name)}


def _answer_again(entry: Entry, fields: dict[str, Field], edits: Edits) -> Entry:
    """Give these answers to the brand that the same visit has already made."""
    if entry.spec is None or not can_change_month(app_state().workspace, entry):
        return entry
    with draft_of(entry) as draft:
        answers = Posted({name: field.typed(edits) for name, field in fields.items()}, {"base": draft.base})
    save(entry.spec, FIRST_TAB, answers)
    month = fields["month"].typed(edits)
    return first_month.change(entry.name, month).entry if month else entry


def _create(fields: dict[str, Field], edits: Edits, visit: str) -> Reply:
    """However often one visit to the set-up is answered, it makes one brand."""
    workspace = app_state().workspace
    with workspace.locked():
        made = brand_of_visit(workspace, visit)
        if made is None:
            entry = workspace.entry(_write_series(_new_folder(edits), fields, edits))
            if visit:
                remember_visit(workspace, visit, entry.series)
            return _second_step(entry)
    return _second_step(_answer_again(made, fields, edits))


def _trial_preview(fields: dict[str, Field], problems: FormProblems) -> tuple[MonthPreview, list[str]]:
    """The month and the steps that the answers so far give. The month's errors join `problems`."""
    workspace = app_state().workspace
    try:
        with workspace.scratch() as folder:
            spec = _write_series(folder, fields, problems.edits)
            with Draft(workspace, spec) as draft:
                steps = steps_of(draft)
                preview = preview_draft(draft)
                problems.add(preview.errors, blank_values(draft) if preview.errors else ())
                return sample_preview(draft) if problems.unfilled else preview, steps
    except InputError as error:
        problems.add(error.problems)
        return MonthPreview(errors=error.problems), [FIRST_TAB]


@routes.route("/setup", methods=["GET", "POST"])
def setup() -> str | Reply | Response:
    visit = request.args.get("visit") or secrets.token_hex(8)
    if request.method == "GET" and (made := brand_of_visit(app_state().workspace, visit)):
        return redirect(url_for("settings.tab", mode="steps", tab=FIRST_TAB, name=made.name))
    posted = Posted.read()
    fields = {field.id: field for field in _fields(posted.edits)}
    unanswered = list(_unanswered(fields, posted.edits))
    if posted["action"]:
        if unanswered:
            raise InputError(Problem(say("setup.unanswered")))
        return _create(fields, posted.edits, posted["id"])

    problems = FormProblems(list(fields.values()), posted.edits)
    # A field is marked only once it was edited, or once the clerk has tried to go on.
    problems.add(problem for problem in unanswered if posted["refused"] or problem.field in posted.edits)
    preview, steps = _trial_preview(fields, problems)
    viewer = viewer_for(preview, posted["view"], with_diff=False)
    has_area = fields["areas"].typed(posted.edits)
    return screen(
        "settings.html",
        visit=visit,
        mode="steps",
        tabs=steps,
        tab=FIRST_TAB,
        problems=problems,
        viewer=viewer,
        banner=banner(viewer, problems) if has_area else say("viewer.example"),
    )
