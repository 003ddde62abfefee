"""A month's screen: its form, its pages and its review while it is open, and its files once it is sealed."""

from typing import Any

from flask import abort

from nencho._app.app_state import app_state
from nencho._app.check_figure_form import is_check_figure
from nencho._app.correction_notes import seal_notes
from nencho._app.fields import Field
from nencho._app.finding_cards import FindingCard, finding_card
from nencho._app.form_problems import FormProblems
from nencho._app.month_form import fill_in, pending_refusals, with_check_figures
from nencho._app.screens import Posted, Reply, screen, stamp_of, viewer_for
from nencho._base.problems import InputError
from nencho._workspace import corrections
from nencho._workspace.blanks import blank_values
from nencho._workspace.check_figures import input_statuses
from nencho._workspace.documents import has_garbled_pdf
from nencho._workspace.drafts import Draft
from nencho._workspace.headlines import headlines
from nencho._workspace.month_values import MonthSheet
from nencho._workspace.preview import MonthPreview, preview_draft, preview_sealed
from nencho._workspace.workspace import Entry


def draft_of(entry: Entry) -> Draft:
    return Draft(app_state().workspace, entry.spec or abort(404))


def _wants_files(sheet: MonthSheet, problems: FormProblems) -> bool:
    """Whether dropping a customs or JEPX file is the thing to do next."""
    if sheet.downloads is None or problems.errors:
        return False
    if any(problem.field == "spot" for problem in problems.loose):
        return True
    return any(sheet.downloads.would_fill(field.keys) for field in problems.missing)


def _drop_zone(sheet: MonthSheet) -> dict[str, Any]:
    """The files belong above the prices. A seller that takes no averages finds them under the date."""
    if sheet.downloads is None or not sheet.downloads.kinds:
        return {}
    if sheet.downloads.takes_averages:
        return {"files_group": ("fuel_prices", sheet.month), "files_at": "head"}
    return {"files_group": ("issued",), "files_at": "foot"}


def _wrong_checks(problems: FormProblems, cards: list[FindingCard]) -> list[Field]:
    """The check figures that differ, and that no finding leads to."""
    on_cards = [card.check_field for card in cards]
    wrong = [field for field in problems.shown if is_check_figure(field) and field.id in problems.errors]
    return [field for field in wrong if field not in on_cards]


def _filled_form(entry: Entry, posted: Posted, correcting: bool) -> tuple[MonthPreview, dict[str, Any]]:
    """The month with the posted edits, and what month.html needs to draw its form."""
    with draft_of(entry) as draft:
        sheet, fields = fill_in(draft, posted.edits)
        preview = preview_draft(draft, entry.stored if correcting else None)
        blanks = blank_values(draft) if preview.errors else []
        fields = with_check_figures(fields, draft, preview)
        problems = FormProblems(fields, posted.edits).add(pending_refusals(sheet, posted.edits))
        problems.add([*preview.errors, *preview.obstacles], blanks)
        cards = [finding_card(finding, problems, preview) for finding in preview.open_findings]
        return preview, {
            "base": draft.base,
            "edited": draft.edited or problems.has_wrong_edits,
            "correction": draft.own("correction"),
            "problems": problems,
            "cards": cards,
            "flagged": {card.field.id for card in cards if card.field},
            "wrong_checks": _wrong_checks(problems, cards),
            "input_statuses": input_statuses(preview) if preview.second_source else [],
            "files": sheet.downloads,
            "wants_files": _wants_files(sheet, problems),
            **_drop_zone(sheet),
        }


def _seal_kind(preview: MonthPreview, correcting: bool, has_correction: bool) -> str:
    """What sealing would do. It is also the group of the words for it."""
    if not correcting:
        return "seal"
    return "correction" if has_correction and not preview.completes else "completion"


def _can_seal(preview: MonthPreview, correcting: bool) -> bool:
    if preview.release is None or preview.open_findings or preview.obstacles:
        return False
    return not correcting or preview.completes or preview.correction_page is not None


def _step(preview: MonthPreview, correcting: bool) -> str:
    """Where an open month stands. A correction in which nothing differs yet still waits for its values."""
    if preview.release is None or (correcting and not preview.differs):
        return "values"
    return "seal" if _can_seal(preview, correcting) else "review"


def _open_month(entry: Entry, posted: Posted) -> tuple[MonthPreview, dict[str, Any]]:
    correcting = entry.is_correcting
    try:
        preview, context = _filled_form(entry, posted, correcting)
    except InputError as error:
        preview = MonthPreview(errors=error.problems)
        context = {"problems": FormProblems([], {}).add(error.problems)}
    return preview, context | {
        "correcting": correcting,
        "kind": _seal_kind(preview, correcting, has_correction=bool(context.get("correction"))),
        "ready": _can_seal(preview, correcting),
        "step": _step(preview, correcting),
    }


def show_month(entry: Entry, posted: Posted) -> str | Reply:
    stamp = stamp_of(entry)  # Taken first, so that a change made while the files are read is noticed.
    if entry.stored and corrections.is_read_only(entry):
        template = "sealed.html"
        preview = preview_sealed(entry.stored, entry.spec)
        context: dict[str, Any] = {
            "step": "files",
            "garbled": has_garbled_pdf(preview),
            "next_outdated": corrections.outdated_next_month(entry),
        }
    else:
        template = "month.html"
        preview, context = _open_month(entry, posted)
    return screen(
        template,
        entry=entry,
        stamp=stamp,
        preview=preview,
        headlines=headlines(preview.release, preview.outdated) if preview.release else [],
        verdict=preview.verdict() if preview.release and not preview.outdated else None,
        viewer=viewer_for(preview, posted["view"]),
        **seal_notes(entry, preview),
        **context,
    )
