"""Monthly values that were typed, and that nothing independent confirms."""

from collections.abc import Iterator, Mapping, Sequence

from nencho._assemble.release import Assembled
from nencho._base.i18n import _
from nencho._base.messages import listed, with_advice
from nencho._base.month import Month
from nencho._base.problems import Place
from nencho._model.input_sources import InputSource
from nencho._model.release import Release
from nencho._review.column_b import ColumnBDiffers
from nencho._review.concern import Concern
from nencho._review.downloads import DiffersFromDownload, DiffersFromJepx
from nencho._review.sources.check_figures import checks_to_ask_for
from nencho._review.sources.column import FigureName
from nencho._review.sources.inputs import MonthInput
from nencho._review.sources.tracing import TracedInput, trace
from nencho._review.usual import DiffersFromCatalogue


def figure_name(release: Release, name: FigureName) -> str:
    from nencho._compose.figure_names import FigureNames

    owner, field = name
    names = FigureNames.for_messages(release)
    return _("{name} of {subject}", name=names.field(field), subject=names.subject(owner))


class UnconfirmedInputs(Concern):
    kind = "unconfirmed"

    release: Release
    inputs: tuple[TracedInput, ...]
    """Values that were typed together, such as a month's fuel prices."""

    def about(self) -> tuple[object, ...]:
        return tuple(part for each in self.inputs for part in (*each.input.subject.key(), each.input.value))

    @property
    def month(self) -> Month:
        """The billing month of their column."""
        return self.inputs[0].column.month

    @property
    def differing(self) -> list[FigureName]:
        """The check figures that depend on these values, and do not agree."""
        return [name for each in self.inputs for name in each.proof.differing]

    @property
    def unproved(self) -> list[FigureName]:
        return [name for each in self.inputs for name in each.proof.unproved]

    @property
    def checks_wanted(self) -> list[FigureName]:
        """The figures that would help to confirm these values, and are not yet stated."""
        wanted = []
        for each in self.inputs:
            helpful = checks_to_ask_for(each.column, each.input)
            unstated = [name for name in helpful if name not in each.proof.agreeing]
            owners = {owner for owner, _field in each.proof.unproved}
            wanted += [name for name in unstated if name[0] in owners] or unstated
        return wanted

    def _cause(self) -> str:
        values = listed(
            [_("{name} {value:,f}", name=each.name, value=each.input.value) for each in self.inputs]
        )
        month = self.month
        if self.differing and set(self.differing) <= set(self.inputs[0].column.paid):
            return _(
                "{month} does not give the check figure for {figure}. The cause may be a constant or a "
                "term, a check figure from another formula, or what was typed: {values}.",
                month=month,
                figure=figure_name(self.release, self.differing[0]),
                values=values,
            )
        if self.differing:
            return _(
                "what was typed for {month} does not give the check figure for {figure}: {values}.",
                month=month,
                figure=figure_name(self.release, self.differing[0]),
                values=values,
            )
        if self.unproved:
            return _(
                "the check figures for {month} agree, but would miss a slip that changes {figure}. "
                "Not yet confirmed: {values}.",
                month=month,
                figure=figure_name(self.release, self.unproved[0]),
                values=values,
            )
        return _("what was typed for {month} has no second source: {values}.", month=month, values=values)

    def message(self) -> str:
        if self.differing:
            return self._cause()
        if not (wanted := self.checks_wanted):
            advice = _("No figure depends on it, so check it against its source and accept this finding")
            return with_advice(self._cause(), advice)
        owner, field = wanted[0]
        line = f"expect: {{{self.month}: {{{owner}: {{{field}: …}}}}}}"
        advice = _("State a figure that was announced or worked out elsewhere:  {line}", line=line)
        return with_advice(self._cause(), advice)


def _contradiction(traced: TracedInput, concerns: Sequence[Concern]) -> Concern | None:
    """The finding that a source gives another value. Accepting that one settles the value."""
    for concern in concerns:
        names_the_value = isinstance(concern, DiffersFromCatalogue | DiffersFromDownload | DiffersFromJepx)
        if names_the_value and concern.place == traced.input.place:
            return concern
        if isinstance(concern, ColumnBDiffers) and traced.recorded is not None:
            owners = {use.owner for use in traced.input.uses}
            if concern.moves[0].id in owners and traced.column.month != concern.release.month:
                return concern
    return None


class InputReview:
    """A month's inputs, each beside what confirms it or the concern that stands for it."""

    def __init__(
        self, assembled: Assembled, last_month: Release | None, found_so_far: Sequence[Concern]
    ) -> None:
        """`last_month` is a release whose own inputs were settled."""
        self.assembled = assembled
        self.inputs = trace(assembled, last_month)
        self.concerns = list(self._against_jepx())
        self._concern_of: dict[MonthInput, Concern] = {}
        self._note_doubts([*found_so_far, *self.concerns])

    def _against_jepx(self) -> Iterator[Concern]:
        for traced in self.inputs:
            files = traced.from_files
            if files and files.source == "jepx-file" and not files.agrees:
                typed = traced.input
                yield DiffersFromJepx(typed.place, typed.subject, typed.value, files.value)

    def _note_doubts(self, found_so_far: Sequence[Concern]) -> None:
        typed_together: dict[tuple[Place, Month], list[TracedInput]] = {}
        for traced in self.inputs:
            if not traced.is_typed or traced.confirmed_by:
                continue
            if contradiction := _contradiction(traced, found_so_far):
                self._concern_of[traced.input] = contradiction
            elif self.assembled.facts.spec.second_source:
                entry = traced.input.entry or traced.input.place
                typed_together.setdefault((entry, traced.column.month), []).append(traced)
        for together in typed_together.values():
            concern = UnconfirmedInputs(together[0].input.place, self.assembled.release, tuple(together))
            self.concerns.append(concern)
            self._concern_of |= {traced.input: concern for traced in together}

    def sources(self, reasons: Mapping[str, str]) -> tuple[InputSource, ...]:
        """`reasons` are the clerk's for accepting findings, by id."""
        spot_files = tuple(file.path.name for file in self.assembled.facts.spec.spot)
        sources = []
        for traced in self.inputs:
            concern = self._concern_of.get(traced.input)
            sources.append(traced.source(spot_files, reasons.get(concern.id) if concern else None))
        return tuple(sources)
