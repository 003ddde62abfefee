"""One tariff's trial of one month, with what the clerk has typed laid over what is stored."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field
from datetime import date
from typing import Literal

from nencho._assemble.facts import Facts
from nencho._assemble.gaps import Keys, MissingPrices, MissingSubsidy, NoVersion, Unknown
from nencho._assemble.names import input_name, spoken, term_name
from nencho._assemble.trials import Need, Trial, needs, work_trial
from nencho._assemble.unit_inputs import term_if_known
from nencho._base.month import Month
from nencho._base.problems import InputError, Problem, Report
from nencho._compare.figures import unit_values
from nencho._compare.likely_causes import differing
from nencho._model.measures import Measure
from nencho._model.values import FUELS
from nencho._read.schemas.fields import Reference
from nencho._read.schemas.published import FIGURES, PublishedEntry
from nencho._workspace.trial_working import WorkingRow, working_rows

TrialState = Literal["no_version", "unworkable", "wrong", "lacking", "open", "agrees", "differs"]
"""A trial is `open` while no published figure is typed, and `wrong` while something typed cannot be read."""
SHARED = "all"
"""The owner of the fuel prices, which are typed once for every tariff."""
Typed = Callable[[str, Keys], str | None]
"""By its owner and keys, the text of a value that was edited."""


@dataclass(frozen=True)
class TrialInput:
    owner: str
    keys: Keys
    name: str
    measure: Measure
    saved: str
    """What is stored with a trial, or else stated for that month in the series' files."""
    days: tuple[date, date] | None
    """The days that it covers."""

    @property
    def is_mean(self) -> bool:
        """Whether a JEPX file could give it. The other inputs that cover days are the fuel prices."""
        return self.days is not None and self.owner != SHARED


@dataclass
class TariffTrial:
    reference: Reference
    month: Month
    saved: dict[Keys, str]
    state: TrialState = "lacking"
    values: dict[Keys, str] = field(default_factory=dict)
    """What would be stored."""
    inputs: list[TrialInput] = field(default_factory=list)
    rows: list[WorkingRow] = field(default_factory=list)
    errors: list[Problem] = field(default_factory=list)
    """The `field` of each is the dotted keys of a value."""
    worked: Trial | None = None


def _stated_elsewhere(facts: Facts, reference: Reference, month: Month, need: Need) -> str:
    """What the series' files give for that input. The trial keeps a copy, since a spec soon drops it."""
    gap = need.gap
    name = need.name
    with suppress(Unknown):
        if isinstance(gap, MissingPrices):
            prices = facts.prices(gap.month, one_month=gap.one_month)
            return "" if prices.evidence.grade == "approximate" else f"{prices.named()[name]:f}"
        if isinstance(gap, MissingSubsidy):
            return f"{facts.subsidy(gap.month, facts.catalogue.tariff(reference).voltage).rate:f}"
    term = need.rule and term_if_known(facts, reference, need.rule.key, month)
    if not term:
        return ""
    value = term.amount if term.rule.extra else term.rule.input_values(term).get(name)
    return "" if value is None else f"{value:f}"


def _name(need: Need) -> str:
    name = need.name
    if need.rule is None:
        return spoken(f"field.{name}")
    term = term_name(need.rule)
    if need.rule.extra:
        return term
    what = input_name(need.rule, name)
    return (
        what
        if term in what or len(need.gap.names) > 1
        else spoken("item.of_term").format(term=term, name=what)
    )


def _days(month: Month, need: Need) -> tuple[date, date] | None:
    gap = need.gap
    if isinstance(gap, MissingPrices):
        months = (gap.month,) if gap.one_month else gap.month.averaging_period
        return months[0].day(1), months[-1].day(31)
    is_mean = need.rule and need.rule.follows_spot and need.measure.id and need.name != "unit"
    return month.window(need.rule.constants()["window"]) if need.rule and is_mean else None


def _inputs(facts: Facts, trial: TariffTrial) -> list[TrialInput]:
    """What has to be typed. An input that is stored in another form, as two means, is not asked for."""
    reference, month = trial.reference, trial.month
    needed = needs(facts, reference, month)
    asked = {need.keys for need in needed}
    if others := {
        keys: text for keys, text in trial.saved.items() if keys not in asked and keys[0] != FIGURES
    }:
        needed = needs(facts, reference, month, others)
    entries = facts.spec.published.get(month, {}).values()
    of_month = {keys: text for entry in entries for keys, text in entry.values.items()}
    inputs = []
    for need in needed:
        is_shared = need.name in FUELS and need.rule is None
        stored = trial.saved.get(need.keys) or (of_month.get(need.keys) if is_shared else None)
        saved = stored or _stated_elsewhere(facts, reference, month, need)
        owner = SHARED if is_shared else reference.id
        inputs.append(TrialInput(owner, need.keys, _name(need), need.measure, saved, _days(month, need)))
    return inputs


def _lay_over(trial: TariffTrial, keys: Keys, typed: str | None, saved: str) -> None:
    text = saved if typed is None else typed.strip()
    if text:
        trial.values[keys] = text
    else:
        trial.values.pop(keys, None)


def _work(facts: Facts, trial: TariffTrial, *, with_figures: bool) -> None:
    """Work out what can be. A set of prices is read only once it is whole."""
    unfilled = {
        each.keys[:-1] for each in trial.inputs if each.owner == SHARED and each.keys not in trial.values
    }
    skipped = unfilled if with_figures else unfilled | {(FIGURES,)}
    report = Report()
    entry = PublishedEntry.of(
        {keys: text for keys, text in trial.values.items() if keys[:-1] not in skipped}, report
    )
    trial.errors = report.errors
    try:
        with suppress(Unknown):
            trial.worked = work_trial(facts, trial.reference, trial.month, entry)
    except InputError as error:
        trial.errors += error.problems


def _state(trial: TariffTrial) -> TrialState:
    if trial.errors:
        return "wrong"
    worked = trial.worked
    if worked is None or worked.unit.unit is None:
        return "lacking"
    if not worked.published:
        return "open"
    values = unit_values(worked.unit)
    if any(values.get(name) is None for name in worked.published):
        return "lacking" if worked.published.keys() <= {row.field for row in trial.rows} else "unworkable"
    return "differs" if differing(worked) else "agrees"


def tariff_trial(facts: Facts, reference: Reference, month: Month, typed: Typed) -> TariffTrial:
    stored = facts.spec.published.get(month, {}).get(reference.id)
    trial = TariffTrial(reference, month, dict(stored.values) if stored else {})
    trial.values = dict(trial.saved)
    try:
        trial.inputs = _inputs(facts, trial)
    except (Unknown, InputError) as error:
        has_none = isinstance(error, Unknown) and isinstance(error.gaps[0], NoVersion)
        trial.state = "no_version" if has_none else "unworkable"
        return trial
    for each in trial.inputs:
        _lay_over(trial, each.keys, typed(each.owner, each.keys), each.saved)
    _work(facts, trial, with_figures=False)
    if trial.worked:
        trial.rows = working_rows(trial.worked.unit)
        for keys in [(FIGURES, row.field) for row in trial.rows]:
            _lay_over(trial, keys, typed(reference.id, keys), trial.saved.get(keys, ""))
        _work(facts, trial, with_figures=True)
    trial.state = _state(trial)
    return trial
