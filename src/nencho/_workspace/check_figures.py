"""答え合わせ: the announced figures to ask a clerk for, and what they have confirmed."""

from collections.abc import Iterator
from dataclasses import dataclass

from nencho._assemble.gaps import Keys
from nencho._base.month import Month
from nencho._compare.figures import figures
from nencho._compose.figure_names import FigureNames
from nencho._compose.input_table import confirmation, input_value
from nencho._model.figure_fields import Meaning
from nencho._model.measures import FACTOR, Measure
from nencho._review.review import Review
from nencho._review.second_source import UnconfirmedInputs
from nencho._review.sources.check_figures import checks_to_ask_for
from nencho._workspace.drafts import Draft
from nencho._workspace.own_figures import is_own_figure
from nencho._workspace.preview import MonthPreview


@dataclass(frozen=True)
class CheckFigure:
    keys: Keys
    """Where the spec states it."""
    month: Month
    subject: str
    name: str
    measure: Measure
    stated: str
    is_own: bool
    """Whether it comes of a formula of the seller's own, so that no figure of the utility's can match."""


@dataclass(frozen=True)
class InputStatus:
    """A typed value that only a check figure or the clerk can settle."""

    month: Month
    name: str
    value: str
    confirmation: str
    remark: str
    is_open: bool


def _wanted(preview: MonthPreview) -> Iterator[Keys]:
    """The figures that could confirm the month's typed values, whether or not they are given yet."""
    if not isinstance(preview.reviewed, Review) or not preview.second_source:
        return
    for traced in preview.reviewed.input_review().inputs:
        if traced.needs_check_figure:
            for owner, field in checks_to_ask_for(traced.column, traced.input):
                yield ("expect", traced.column.month, owner, field)


def _stated(preview: MonthPreview) -> Iterator[Keys]:
    for expected in preview.expected:
        yield ("expect", expected.month, expected.id, expected.field)


def check_figures(draft: Draft, preview: MonthPreview) -> list[CheckFigure]:
    """Those to ask for and those that are stated: this month's first, in the documents' order."""
    release = preview.release
    listed = dict.fromkeys([*_wanted(preview), *_stated(preview)])
    if release is None or not listed:
        return []
    names = FigureNames.for_messages(release)
    meanings: dict[Keys, Meaning] = {
        ("expect", *figure.key): figure.meaning for figure in figures(release, trends=True)
    }
    # A figure that the release no longer has comes last. It needs a field, so that it can be cleared.
    in_order = dict.fromkeys([*(keys for keys in meanings if keys in listed), *listed])
    found = []
    for keys in in_order:
        _top, month, owner, field = keys
        meaning = meanings.get(keys)
        found.append(
            CheckFigure(
                keys=keys,
                month=Month(month),
                subject=names.subject(owner, meaning.subject if meaning else "unit"),
                name=names.field(field),
                measure=meaning.measure if meaning else FACTOR,
                stated=draft.own(*keys) or "",
                is_own=is_own_figure(release, Month(month), owner, field),
            )
        )
    return sorted(found, key=lambda figure: figure.month, reverse=True)


def next_check_figure(preview: MonthPreview, finding_id: str) -> Keys | None:
    """The keys of the check figure to give or to look at again, if the finding is one that calls for it."""
    concern = preview.reviewed.concerns.get(finding_id) if isinstance(preview.reviewed, Review) else None
    if not isinstance(concern, UnconfirmedInputs):
        return None
    names = concern.differing or concern.checks_wanted
    return ("expect", concern.month, *names[0]) if names else None


def input_statuses(preview: MonthPreview) -> list[InputStatus]:
    if preview.release is None or not isinstance(preview.reviewed, Review):
        return []
    names = FigureNames.for_messages(preview.release)
    voice = names.voice
    traced_inputs = preview.reviewed.input_review().inputs
    statuses = []
    for traced, source in zip(traced_inputs, preview.reviewed.inputs, strict=True):
        if traced.needs_check_figure:
            cell = confirmation(voice, names, source)
            value = input_value(voice, source)
            statuses.append(
                InputStatus(source.month, source.name, value, cell.text, cell.sub, source.is_open)
            )
    return statuses
