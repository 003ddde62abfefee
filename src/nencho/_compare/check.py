"""Figures that the user states, against the calculation."""

import dataclasses
from collections.abc import Collection
from dataclasses import dataclass, replace
from decimal import Decimal

from nencho._assemble.release import Assembled
from nencho._base.i18n import _, language
from nencho._base.month import Month
from nencho._base.plain import NOT_IN_JSON
from nencho._base.problems import Problem, Report, suggestion
from nencho._compare.figures import Figure, FigureKey, figures
from nencho._compare.guesses import guesses
from nencho._model.figure_fields import Meaning
from nencho._read.sheets.expected import Expected
from nencho._read.wording import shipped_wording

_EITHER_SIGN = ("subsidy", "subsidy_amount")
"""A notice may print these fields with or without ▲."""


@dataclass(frozen=True)
class Mismatch:
    """`difference` is expected − computed. `slip` is the code of a known slip that explains it."""

    month: Month
    id: str
    field: str
    expected: Decimal
    computed: Decimal
    difference: Decimal
    slip: str | None
    explanation: str | None
    file: str | None
    line: int | None
    sheet: str | None = None
    certain: bool = False
    """Whether several figures agree on the slip. One figure can match by chance."""
    meaning: Meaning = dataclasses.field(kw_only=True, repr=False, metadata=NOT_IN_JSON)

    def problem(self) -> Problem:
        amounts = {"expected": self.expected, "computed": self.computed, "difference": self.difference}
        message = _("expected {expected:,f}, computed {computed:,f}, difference {difference:+,f}", **amounts)
        if self.explanation:
            message = _("{cause} ({explanation})", cause=message, explanation=self.explanation)
        field = self.field
        if language() == "ja":
            field = shipped_wording("ja").get(f"field.{field}", field)
        sheet = f"[{self.sheet}] " if self.sheet else ""
        return Problem(message, self.file, self.line, f"{sheet}{self.month} {self.id} {field}")


def _explain(assembled: Assembled, figure: Figure, value: Decimal) -> tuple[str | None, str | None]:
    """The code and the explanation of the slip that gives `value` in place of the figure, if one does."""
    fitting = [
        guess
        for guess in guesses(assembled, figure.id, figure.month)
        if guess.values.get(figure.field) == value
    ]
    if not fitting:
        return None, None
    # A one-sen slip can have two explanations; the clerk needs both.
    explanations = dict.fromkeys(guess.explanation for guess in fitting)
    return fitting[0].code, " / ".join(explanations)


def _as_computed(field: str, stated: Decimal) -> Decimal:
    return abs(stated) if field in _EITHER_SIGN else stated


def agrees(field: str, stated: Decimal, computed: Decimal) -> bool:
    return _as_computed(field, stated) == computed


def _mismatch(assembled: Assembled, stated: Expected, figure: Figure) -> Mismatch | None:
    if agrees(stated.field, stated.value, figure.value):
        return None
    value = _as_computed(stated.field, stated.value)
    slip, explanation = _explain(assembled, figure, value)
    return Mismatch(
        month=stated.month,
        id=stated.id,
        field=stated.field,
        expected=value,
        computed=figure.value,
        difference=value - figure.value,
        slip=slip,
        explanation=explanation,
        file=stated.place.file,
        line=stated.place.line,
        sheet=stated.sheet,
        meaning=figure.meaning,
    )


def _with_certainty(mismatch: Mismatch, all_mismatches: list[Mismatch]) -> Mismatch:
    """A slip is a fact if it explains several figures, and most of those that are wrong in the month."""
    if mismatch.slip is None:
        return mismatch
    peers = [
        other for other in all_mismatches if other.month == mismatch.month and not other.meaning.is_difference
    ]
    agreeing = [peer for peer in peers if peer.slip == mismatch.slip]
    # The terms of one unit follow from each other, so they count once.
    independent = {(peer.id, peer.meaning.measure) for peer in agreeing}
    if len(independent) > 1 and 2 * len(agreeing) > len(peers):
        return replace(mismatch, certain=True)
    return replace(mismatch, explanation=_("it may be that {slip}", slip=mismatch.explanation))


def _no_such_figure(key: FigureKey, known_keys: Collection[FigureKey]) -> str:
    """A message that names the first of month, id and field that the release lacks, with a suggestion."""
    depth = 0
    while any(known[: depth + 1] == key[: depth + 1] for known in known_keys):
        depth += 1
    choices = dict.fromkeys(known[depth] for known in known_keys if known[:depth] == key[:depth])
    absent = _('this release has no figure for "{name}".', name=key[depth])
    return absent + " " + suggestion(key[depth], choices)


def mismatches(assembled: Assembled, expected: list[Expected]) -> tuple[Mismatch, ...]:
    """The stated figures that differ. One that the release does not have is an error, never a pass."""
    computed = {figure.key: figure for figure in figures(assembled.release, trends=True)}
    report = Report()
    wrong = []
    for stated in expected:
        key = (stated.month, stated.id, stated.field)
        if key not in computed:
            report.error(stated.place, _no_such_figure(key, computed))
        elif mismatch := _mismatch(assembled, stated, computed[key]):
            wrong.append(mismatch)
    report.finish()
    return tuple(_with_certainty(mismatch, wrong) for mismatch in wrong)
