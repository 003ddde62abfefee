"""An edit since the last sealed month, as one finding."""

from collections.abc import Sequence
from decimal import Decimal

from nencho._assemble.release import Assembled
from nencho._base.i18n import _, language
from nencho._base.messages import listed
from nencho._compare import topics
from nencho._compare.changes import Change, as_text
from nencho._model.release import Release
from nencho._review.change_places import place_of
from nencho._review.column_b import ColumnBDiffers, headline
from nencho._review.concern import Concern
from nencho._review.edits import edits

_MOST_TOLD = 4
"""How many of an edit's changes a finding spells out. The diff has them all."""


def _for_id(value: object) -> str | None:
    return as_text(value.normalize() if isinstance(value, Decimal) else value)


def _follows_from(change: Change, cause: Change) -> bool:
    """Whether `change` goes without saying once `cause` is told."""
    if change is cause:
        return False
    match cause.topic:
        case topics.TermShown(rule) if change.id == cause.id:
            other = topics.rule_of(change.topic)
            return other is not None and other.key == rule.key
        case topics.LineShown("tariff"):
            return isinstance(change.topic, topics.SectionShown | topics.ChartedLines | topics.BillTariff)
        case topics.TariffConstant("before_tax"):
            return change.id == cause.id and isinstance(change.topic, topics.TermConstant)
        case topics.PresentationSetting("language"):
            return True
    return False


def _to_tell(changes: Sequence[Change]) -> list[Change]:
    """The changes that say what was done, with a new version first."""
    told = [change for change in changes if not any(_follows_from(change, cause) for cause in changes)]
    return sorted(told, key=lambda change: change.item not in ("version", "before_tax"))


def _first_few(sentences: list[str]) -> str:
    if len(sentences) > _MOST_TOLD + 1:
        more = _("and {count} more, which the 新旧対照表 lists", count=len(sentences) - _MOST_TOLD)
        sentences = [*sentences[:_MOST_TOLD], more]
    return listed(sentences)


class Changed(Concern):
    """Its id has no month in it, so that an edit can be accepted before its month is started."""

    kind = "changed"

    sealed: Release
    release: Release
    changes: tuple[Change, ...]
    column_b: tuple[ColumnBDiffers, ...] = ()
    """What the edit makes of the sealed month's figures, if it reaches back. They are accepted with it."""

    def about(self) -> tuple[object, ...]:
        values = (
            f"{change.id} {change.item} {_for_id(change.old_value)} {_for_id(change.new_value)}"
            for change in self.changes
        )
        return (*sorted(values), *sorted(each.id for each in self.column_b))

    def _sentences(self) -> list[str]:
        """One for each thing that changed, which names every line in which it shows."""
        from nencho._compose.change_rows import change_words
        from nencho._compose.figure_names import FigureNames
        from nencho._compose.labels import Labels
        from nencho._compose.voice import Voice

        voice = Voice.of(self.release, language())
        names = FigureNames(voice, self.sealed, self.release)
        subjects: dict[tuple[str, str, str], dict[str, None]] = {}
        for change in _to_tell(self.changes):
            words = change_words(voice, names, change)
            shown_in = subjects.setdefault((words.name, words.old, words.new), {})
            if change.id:
                shown_in[words.subject if voice.japanese else f"{words.subject} ({change.id})"] = None
        sentences = []
        last_named: dict[str, None] = {}
        for (name, old, new), shown_in in subjects.items():
            what = name
            if shown_in and shown_in != last_named:
                last_named = shown_in
                subject = Labels(self.release, voice).few(list(shown_in))
                what = _("{name} of {subject}", name=name, subject=subject)
            sentences.append(_('{what}, from "{old}" to "{new}"', what=what, old=old, new=new))
        return sentences

    def _misprints(self) -> list[str]:
        """The figure that speaks for each tariff or bill whose column B is not as it was published."""
        from nencho._compose.figure_names import FigureNames

        names = FigureNames.for_messages(self.release)
        moves = [headline(each.moves) for each in self.column_b]
        return [
            _(
                "{name} of {subject}, published as {old} and now printed as {new}",
                name=names.field(move.field),
                subject=names.subject(move.id, move.meaning.subject),
                old=names.amount(move.meaning, move.old),
                new=names.amount(move.meaning, move.new),
            )
            for move in moves
        ]

    def message(self) -> str:
        edit = _(
            "changed since {month} was sealed: {changes}",
            month=self.sealed.month,
            changes=_first_few(self._sentences()),
        )
        if not self.column_b:
            return edit
        return _(
            "{edit}. This also makes column B differ from what {month} published, "
            "so the differences from last month will be untrue: {figures}",
            edit=edit,
            month=self.sealed.month,
            figures=_first_few(self._misprints()),
        )


def check_changes(assembled: Assembled, sealed: Release, changes: Sequence[Change]) -> list[Changed]:
    """One concern for each edit that shows in these changes."""
    release = assembled.release
    return [
        Changed(place_of(assembled, _to_tell(edit)[0]), sealed, release, edit)
        for edit in edits(sealed, release, changes)
    ]
