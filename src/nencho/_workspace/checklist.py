"""The tariffs and plans whose constants a seller holds against its own 約款."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from nencho._api.catalogue import TermsVersion, catalogue_entry
from nencho._assemble.facts import Facts
from nencho._base.month import Month
from nencho._base.problems import Place
from nencho._catalogue.catalogue import TariffHistory, in_force
from nencho._read.schemas.fields import Reference
from nencho._workspace.drafts import Draft
from nencho._workspace.formulas import Formula, formula_of
from nencho._workspace.key_names import key_name
from nencho._workspace.own_plans import PlanTitle, plan_title
from nencho._workspace.sections import offered, offered_plans
from nencho._workspace.trials import TrialStanding, trial_standing


@dataclass(frozen=True)
class TariffToCheck:
    id: str
    """The tariff that the spec has."""
    choices: dict[str, str]
    """By id, the names of this tariff and of those that could take its place."""
    chosen: str
    formula: Formula | None
    """That of the tariff that was chosen. None if its last version has ended."""
    verified: bool
    trials: TrialStanding | None


@dataclass(frozen=True)
class PlanToCheck:
    id: str
    title: PlanTitle
    rates: TermsVersion
    verified: bool


def _choices(facts: Facts, tariff: TariffHistory, in_spec: set[str]) -> dict[str, str]:
    """This tariff, and those in force for the same area and voltage that the spec does not have yet."""
    ids = [tariff.id]
    for key in sorted(facts.catalogue.tariffs):
        other = facts.catalogue.tariff(Reference(key, None, Place()))
        alike = other.area_id == tariff.area_id and other.voltage == tariff.voltage
        if alike and other.id not in in_spec and in_force(other.versions, facts.month):
            ids.append(other.id)
    return {key: key_name(facts, key) for key in sorted(ids)}


def tariffs_to_check(facts: Facts, month: Month, chosen: Mapping[str, str]) -> Iterator[TariffToCheck]:
    """`chosen` gives, for a tariff of the spec, the one that the clerk has picked in its place."""
    histories = offered(facts)
    in_spec = {history.id for history in histories}
    for history in histories:
        choices = _choices(facts, history, in_spec)
        shown = chosen[history.id] if chosen.get(history.id) in choices else history.id
        formula = formula_of(facts, facts.catalogue.tariff(Reference(shown, None, Place())), month)
        starts = [formula.start_of(term) for term in (*formula.terms, *formula.reliefs)] if formula else []
        verified = all(facts.is_verified(shown, start) for start in starts)
        trials = trial_standing(facts, shown, month)
        yield TariffToCheck(history.id, choices, shown, formula, verified, trials)


def plans_to_check(facts: Facts, month: Month) -> Iterator[PlanToCheck]:
    """The model bills' plans that have rates for the month."""
    for plan in offered_plans(facts):
        for rates in catalogue_entry(plan, facts.catalogue).versions:
            if rates.first_month <= month <= (rates.last_month or month):
                yield PlanToCheck(
                    plan, plan_title(facts, plan), rates, facts.is_verified(plan, rates.first_month)
                )


def set_verified(draft: Draft, catalogue_id: str, month: Month | None) -> None:
    draft.set_standing(["verified", catalogue_id], month)
