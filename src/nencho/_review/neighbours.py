"""The months on either side: one that was skipped or left 未定, and a sealed one that repeats this one."""

from collections.abc import Iterator
from decimal import Decimal
from pathlib import Path

from nencho._assemble.names import term_name
from nencho._assemble.release import Assembled
from nencho._base.i18n import _
from nencho._base.messages import listed
from nencho._base.month import Month
from nencho._compare.moves import Move, column_a, disagreements
from nencho._model.figures import Unit
from nencho._model.release import Release
from nencho._model.rule import Rule
from nencho._review.column_b import figure_name, figure_text, headline
from nencho._review.concern import Concern
from nencho._store.folder import MonthFolder
from nencho._store.neighbours import readable_seal


class MonthSkipped(Concern):
    kind = "month-skipped"

    last_sealed: Month
    month: Month

    def about(self) -> tuple[object, ...]:
        return (self.last_sealed, self.month)

    def message(self) -> str:
        first = self.last_sealed.shift(1)
        last = self.month.shift(-1)
        if first == last:
            return _(
                "{skipped} has not been sealed; the last sealed month is {sealed}",
                skipped=first,
                sealed=self.last_sealed,
            )
        return _(
            "{first} to {last} have not been sealed; the last sealed month is {sealed}",
            first=first,
            last=last,
            sealed=self.last_sealed,
        )


class LastMonthPending(Concern):
    kind = "last-month-pending"

    month: Month
    rules: dict[tuple[str, str], Rule]
    """By the key of the line and of the term."""

    def about(self) -> tuple[object, ...]:
        return (self.month, *sorted(self.rules))

    def message(self) -> str:
        names = dict.fromkeys(map(term_name, self.rules.values()))
        return _(
            "{month} is still sealed with {terms} 未定, so its unit was never published; "
            "give the value in that month, and seal it again",
            month=self.month,
            terms=listed(names, ", "),
        )


class NextMonthSealed(Concern):
    kind = "next-month-sealed"

    release: Release
    moves: tuple[Move, ...]
    """From each figure of this month to what the next month printed for it."""

    def about(self) -> tuple[object, ...]:
        values: list[Decimal | None] = [value for move in self.moves for value in (move.old, move.new)]
        return (self.release.month, *values)

    def message(self) -> str:
        move = headline(self.moves)
        return _(
            "{next} is already sealed, and prints {printed} as last month's {what}, where this month "
            "now has {value}. Its differences from last month will no longer hold, so correct {next} too",
            next=self.release.month.shift(1),
            what=figure_name(self.release, move),
            printed=figure_text(self.release, move, move.new),
            value=figure_text(self.release, move, move.old),
        )


def check_skipped(assembled: Assembled, last_sealed: Release) -> Iterator[Concern]:
    month = assembled.release.month
    if last_sealed.month != month.shift(-1):
        yield MonthSkipped(assembled.facts.spec.at("month"), last_sealed.month, month)


def _pending(unit: Unit | None) -> dict[str, Rule]:
    return {term.rule.key: term.rule for term in unit.terms if term.pending} if unit else {}


def check_left_pending(assembled: Assembled, last_sealed: Release) -> Iterator[Concern]:
    """A term that is 未定 in this month's column B too is already reported, as `still-pending`."""
    lines = assembled.release.units
    rules: dict[tuple[str, str], Rule] = {}
    for key, line in last_sealed.units.items():
        column_b = lines[key].previous if key in lines else None
        reported = _pending(column_b) if column_b and column_b.inputs.month == last_sealed.month else {}
        rules |= {(key, term): rule for term, rule in _pending(line.current).items() if term not in reported}
    if rules:
        yield LastMonthPending(assembled.facts.spec.at("month"), last_sealed.month, rules)


def check_next_month(assembled: Assembled, series: Path, sealed: Release | None) -> Iterator[Concern]:
    """`sealed` is this month as it is published. What already differed then is not raised again."""
    release = assembled.release
    following = readable_seal(MonthFolder(series / release.month.shift(1)))
    if following is None:
        return
    moves = disagreements(column_a(release), following.release)
    published = disagreements(column_a(sealed), following.release) if sealed else ()
    if any(move not in published for move in moves):
        yield NextMonthSealed(assembled.facts.spec.at("month"), release, moves)


class SeriesChanged(Concern):
    kind = "series-changed"

    month: Month
    series: str
    sealed_in: str

    def about(self) -> tuple[object, ...]:
        return (self.series, self.sealed_in)

    def message(self) -> str:
        return _(
            '{month} is sealed in the series "{other}", but this month goes into "{series}", so nothing '
            "was compared with last month; check the name of the series and of its folder",
            month=self.month,
            other=self.sealed_in,
            series=self.series,
        )


def _follows_a_spec(spec: Path, month: Month) -> bool:
    """Whether last month's spec stands beside this one, under the same name but for the month."""
    names = (
        spec.name.replace(month.replace("-", mark), month.shift(-1).replace("-", mark))
        for mark in ("-", "", "_")
    )
    return any(name != spec.name and spec.with_name(name).exists() for name in names)


def check_other_series(assembled: Assembled, series: Path) -> Iterator[Concern]:
    """For a series with no earlier month: last month's spec may have been sealed under another name."""
    release = assembled.release
    before = release.month.shift(-1)
    if not _follows_a_spec(assembled.loaded.files[0], release.month):
        return
    for path in sorted(series.parent.glob(f"*/{before}")):
        goes_on = (path.parent / release.month).exists()
        record = None if goes_on else readable_seal(MonthFolder(path))
        if record and (
            record.release.issuer == release.issuer or record.release.units.keys() == release.units.keys()
        ):
            yield SeriesChanged(assembled.facts.spec.at("series"), before, release.series, path.parent.name)
            return
