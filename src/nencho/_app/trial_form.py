"""試算, beside the tabs that change a formula: a past month's working, and the unit that was published."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from decimal import Decimal

from nencho._app.fields import Edits, Field, field_of
from nencho._app.form_problems import FormProblems
from nencho._app.messages import plain_message
from nencho._app.words import day_name, measure_label, month_name, say
from nencho._base.month import Month
from nencho._base.problems import Problem
from nencho._read.scalars import read_month
from nencho._workspace.drafts import Draft
from nencho._workspace.tariff_trial import SHARED, TariffTrial, TrialInput
from nencho._workspace.trial_files import TrialFiles
from nencho._workspace.trial_working import WorkingRow
from nencho._workspace.trials import DraftTrials, KeptTrial, TrialStanding

TABS_WITH_TRIAL = ("checks", "terms")
TRIAL_VIEW = "trial"
MONTH_FIELD = "~trial.month"
_TOP = "trial"


@dataclass(frozen=True)
class TrialRow:
    name: str
    working: tuple[str, ...]
    amount: str
    unit: str
    field: Field | None
    """Where the published figure is typed."""
    difference: str
    """Empty unless the published figure differs."""
    agrees: bool


@dataclass(frozen=True)
class TrialCard:
    """One tariff's trial of the month on view."""

    id: str
    name: str
    state: str
    is_edited: bool
    inputs: list[Field]
    rows: list[TrialRow]
    causes: list[tuple[str, str]]
    """Each likely cause, with what to do about it."""
    causes_together: bool
    guesses: list[str]
    standing: TrialStanding | None
    revised_since: Month | None


@dataclass(frozen=True)
class TrialPane:
    month: Month
    chooser: Field
    prices: list[Field]
    cards: list[TrialCard]
    kept: list[KeptTrial]
    problems: FormProblems
    files: TrialFiles | None


def _keys(month: str, owner: str, keys: tuple[str, ...]) -> tuple[str, ...]:
    return (_TOP, month, owner, *keys)


def _signed(value: Decimal, *, plus: bool = False) -> str:
    """With two decimals, or more where it has a fraction of a sen."""
    digits = f"{abs(value):,.2f}" if value == round(value, 2) else f"{abs(value).normalize():,f}"
    if value < 0:
        return say("trial.minus") + digits
    return f"+{digits}" if plus else digits


def _sentence(message: str) -> str:
    return plain_message(Problem(message))


def _input_field(month: Month, needed: TrialInput) -> Field:
    days = ""
    if needed.days:
        first, last = (day_name(day, "format.date") for day in needed.days)
        days = say("trial.days", first=first, last=last)
    return Field(
        _keys(month, needed.owner, needed.keys),
        days,
        needed.name,
        needed.saved,
        kind="number",
        unit=measure_label(needed.measure),
        required=True,
    )


def _row(trial: TariffTrial, row: WorkingRow, name: str) -> TrialRow:
    assert trial.worked
    keys = ("figures", row.field)
    is_reduced = any(each.field == "before_subsidy" for each in trial.rows)
    label = row.name or say(f"trial_row.{row.field}")
    if is_reduced and row.field in ("unit", "block"):
        label = say("trial.after_subsidy", name=label)
    typed_in = None
    if row.is_announced or (keys in trial.saved and row.name):
        typed_in = Field(
            _keys(trial.month, trial.reference.id, keys),
            name,
            say("trial.published_of", tariff=name, name=label),
            trial.saved.get(keys, ""),
            kind="number",
        )
    published = trial.worked.published.get(row.field) if typed_in else None
    difference = None if published is None or row.value is None else published - row.value
    return TrialRow(
        name=label,
        working=row.working,
        amount="—" if row.value is None else _signed(row.value),
        unit=measure_label(row.measure),
        field=typed_in,
        difference=_signed(difference, plus=True) if difference else "",
        agrees=difference == 0,
    )


@dataclass
class TrialForm:
    """The trials of one request, and the pane that shows them."""

    trials: DraftTrials
    edits: Edits
    edited_months: list[Month] = field(default_factory=list)
    held: list[str] = field(default_factory=list)
    """The edits that saving leaves on the screen, since their trial does not agree yet."""

    def _edits_of(self, month: Month, owner: str) -> list[str]:
        return [name for name in self.edits if name.startswith(f"{_TOP}.{month}.{owner}.")]

    def keep(self, month: Month) -> None:
        owners = [SHARED, *(trial.reference.id for trial in self.trials.of_month(month))]
        edited = [owner for owner in owners if self._edits_of(month, owner)]
        self.edited_months.append(month)
        self.held += [
            name for owner in self.trials.keep(month, edited) for name in self._edits_of(month, owner)
        ]

    def _month_on_view(self, months: list[Month]) -> Month:
        """It stays with what was typed, even if an edit makes another month the likeliest."""
        wanted = [self.edits.get(MONTH_FIELD), *reversed(self.edited_months)]
        chosen = next((month for month in wanted if month in months), None)
        return Month(chosen) if chosen else self.trials.first_on_view(months)

    def _card(self, trial: TariffTrial) -> TrialCard:
        key = trial.reference.id
        name = self.trials.name(key)
        causes = self.trials.causes(trial)
        named = causes.named if causes else []
        return TrialCard(
            id=key,
            name=name,
            state="removed" if self.trials.is_removed(trial.month, key) else trial.state,
            is_edited=trial.values != trial.saved,
            inputs=[_input_field(trial.month, each) for each in trial.inputs if each.owner != SHARED],
            rows=[_row(trial, row, name) for row in trial.rows],
            causes=[(_sentence(each.explanation), say(f"trial_advice.{each.code}", "")) for each in named],
            causes_together=bool(causes and causes.together),
            guesses=[_sentence(each.explanation) for each in causes.solved] if causes else [],
            standing=self.trials.standing(key),
            revised_since=self.trials.revised_since(trial),
        )

    def _errors(self, trial: TariffTrial, fields: list[Field]) -> Iterator[tuple[str, str]]:
        for error in trial.errors:
            for owner in (trial.reference.id, SHARED):
                at_field = Problem(error.message, field=f"{_TOP}.{trial.month}.{owner}.{error.field}")
                if wrong := field_of(at_field, fields, self.edits):
                    yield wrong.id, plain_message(error)

    def pane(self) -> TrialPane:
        months = self.trials.months()
        month = self._month_on_view(months)
        trials = self.trials.of_month(month)
        shared = {each.keys: each for trial in trials for each in trial.inputs if each.owner == SHARED}
        prices = [_input_field(month, each) for each in shared.values()]
        cards = [self._card(trial) for trial in trials]
        fields = [*prices, *(each for card in cards for each in card.inputs)]
        fields += [row.field for card in cards for row in card.rows if row.field]
        problems = FormProblems(fields, self.edits)
        problems.errors = dict(error for trial in trials for error in self._errors(trial, fields))
        options: dict[str, str] = {each: month_name(each) for each in months}
        chooser = Field((MONTH_FIELD,), "", say("trial.month"), month, kind="month", options=options)
        return TrialPane(
            month, chooser, prices, cards, self.trials.kept(), problems, self.trials.files(month)
        )


def _edited_months(edits: Edits) -> Iterator[Month]:
    for name in edits:
        top, _dot, rest = name.partition(".")
        with suppress(ValueError):
            if top == _TOP:
                yield read_month(rest.partition(".")[0])


def trial_form(draft: Draft, edits: Edits) -> TrialForm | None:
    """Write the edited trials that agree into the draft. None while its formulas cannot be read."""
    trials = DraftTrials.of(draft, lambda month, owner, keys: edits.get(".".join(_keys(month, owner, keys))))
    if trials is None:
        return None
    form = TrialForm(trials, edits)
    for month in dict.fromkeys(_edited_months(edits)):
        form.keep(month)
    return form
