"""The tariffs and plans whose constants a seller holds against its own 約款."""

from collections.abc import Mapping
from dataclasses import dataclass

from nencho._assemble.facts import Facts
from nencho._base.month import Month
from nencho._base.problems import Place
from nencho._catalogue.catalogue import TariffHistory, in_force
from nencho._read.schemas.fields import Reference
from nencho._workspace.constants import ConstantTable, constant_tables
from nencho._workspace.drafts import Draft
from nencho._workspace.key_names import key_name
from nencho._workspace.own_plans import PlanTitle, first_open_month, plan_title
from nencho._workspace.sections import offered, offered_plans


@dataclass(frozen=True)
class ConstantsToCheck:
    """What one tariff or plan has in force in a month."""

    id: str
    month: Month
    tables: list[ConstantTable]
    verified: bool


@dataclass(frozen=True)
class TariffToCheck:
    id: str
    """The tariff that the spec has."""
    choices: dict[str, str]
    """By id, the names of this tariff and of those that could take its place."""
    constants: ConstantsToCheck
    """Those of the tariff that was chosen."""


@dataclass(frozen=True)
class Checklist:
    tariffs: list[TariffToCheck]
    plans: list[tuple[PlanTitle, ConstantsToCheck]]


def _choices(facts: Facts, tariff: TariffHistory, in_spec: set[str]) -> dict[str, str]:
    """This tariff, and those in force for the same area and voltage that the spec does not have yet."""
    ids = [tariff.id]
    for key in sorted(facts.catalogue.tariffs):
        other = facts.catalogue.tariff(Reference(key, None, Place()))
        alike = other.area_id == tariff.area_id and other.voltage == tariff.voltage
        if alike and other.id not in in_spec and in_force(other.versions, facts.month):
            ids.append(other.id)
    return {key: key_name(facts, key) for key in sorted(ids)}


def _constants(facts: Facts, catalogue_id: str, month: Month) -> ConstantsToCheck:
    tables = constant_tables(facts, catalogue_id, month)
    verified = all(facts.is_verified(catalogue_id, table.first_month) for table in tables)
    return ConstantsToCheck(catalogue_id, month, tables, verified)


def checklist(draft: Draft, chosen: Mapping[str, str]) -> Checklist:
    """`chosen` gives, for a tariff of the spec, the one that the clerk has picked in its place."""
    facts = draft.facts()
    if facts is None:
        return Checklist([], [])
    month = max(first_open_month(draft) or facts.month, facts.month)
    histories = offered(facts)
    in_spec = {history.id for history in histories}
    tariffs = []
    for history in histories:
        choices = _choices(facts, history, in_spec)
        shown = chosen[history.id] if chosen.get(history.id) in choices else history.id
        tariffs.append(TariffToCheck(history.id, choices, _constants(facts, shown, month)))
    plans = [(plan_title(facts, plan), _constants(facts, plan, month)) for plan in offered_plans(facts)]
    return Checklist(tariffs, plans)


def set_verified(draft: Draft, constants: ConstantsToCheck, verified: bool) -> None:
    draft.set_standing(["verified", constants.id], constants.month if verified else None)
