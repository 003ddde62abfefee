"""答え合わせ as fields of a month's form."""

from functools import partial

from nencho._app.fields import Edits, Field
from nencho._app.words import measure_label, month_name, say
from nencho._workspace.check_figures import CheckFigure, check_figures
from nencho._workspace.drafts import Draft
from nencho._workspace.preview import MonthPreview

_TOP = "expect"


def is_check_figure(field: Field) -> bool:
    return field.keys[0] == _TOP


def edits_a_check_figure(edits: Edits) -> bool:
    return any(name.startswith(f"{_TOP}.") for name in edits)


def _write(draft: Draft, figure: CheckFigure, text: str) -> None:
    draft.set(figure.keys, text or None)


def check_figure_fields(draft: Draft, preview: MonthPreview) -> list[Field]:
    """No field has a placeholder, since a clerk who is shown the answer would copy it."""
    figures = check_figures(draft, preview)
    any_own = any(figure.is_own for figure in figures)
    return [
        Field(
            figure.keys,
            say("check.title", month=month_name(figure.month)),
            say("check.label", subject=figure.subject, name=figure.name),
            figure.stated,
            write=partial(_write, draft, figure),
            kind="number",
            unit=measure_label(figure.measure),
            hint=say("check.own" if figure.is_own else "check.utilitys") if any_own else "",
            group_note=say("check.lead_own" if any_own else "check.lead"),
        )
        for figure in figures
    ]
