"""What a seller offers: its areas and voltages, its plans' rates, and the constants behind them."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from nencho._api.catalogue import catalogue_entry
from nencho._api.new_specs import init
from nencho._assemble.facts import Facts
from nencho._assemble.names import constant_name, spoken
from nencho._assemble.release import section_entries
from nencho._base.i18n import _, language
from nencho._base.month import Month
from nencho._base.problems import Place
from nencho._base.trees import leaves
from nencho._catalogue.catalogue import in_force, shipped_catalogue
from nencho._read.schemas.fields import Reference
from nencho._workspace.drafts import Draft

Pair = tuple[str, str]
"""An area and a voltage."""
CAPPED, UNCAPPED = "/low-regulated", "/low"


def areas() -> dict[str, str]:
    """The shipped areas' names by id, from north to south."""
    known = shipped_catalogue().areas
    return {key: known[key].name.pick(language()) for key in sorted(known, key=lambda key: known[key].order)}


def offered(facts: Facts) -> dict[str, Pair]:
    """The tariffs in the spec's sections, by id."""
    references = (each for entry in section_entries(facts.spec.sections) for each in entry.tariffs)
    known = (facts.catalogue.tariff(each) for each in references if each.id in facts.catalogue.tariffs)
    return {history.id: (history.area_id, history.voltage) for history in known}


def plans(facts: Facts) -> list[str]:
    bills = (bill for entry in section_entries(facts.spec.sections) for bill in entry.model_bill)
    return list(dict.fromkeys(b.plan.id for b in bills if b.plan and b.plan.id in facts.catalogue.plans))


def _listed(value: Any) -> list[Any]:
    return value if isinstance(value, list) else [value] if value else []


def _renamed(sections: Any, names: dict[str, str | None]) -> Iterator[dict[str, Any]]:
    """The sections with those tariffs renamed, or left out where the name is None."""
    for section in _listed(sections):
        parts = [each.partition("@") for each in _listed(section.get("tariffs"))]
        tariffs = [new + at + pin for old, at, pin in parts if (new := names.get(old, old))]
        inner = list(_renamed(section.get("sections"), names))
        if tariffs or inner or not (parts or section.get("sections")):
            changed = section | {"tariffs": tariffs, "sections": inner}
            yield {key: value for key, value in changed.items() if value and (tariffs or key != "model_bill")}


def alternatives(facts: Facts, name: str) -> list[str]:
    """The tariffs of the same area and voltage that the spec does not have yet, and this one."""
    now, known = offered(facts), facts.catalogue
    histories = (known.tariff(Reference(key, None, Place())) for key in sorted(known.tariffs))
    alike = (each for each in histories if (each.area_id, each.voltage) == now[name])
    usable = (each.id for each in alike if each.id not in now and in_force(each.versions, facts.month))
    return sorted([name, *usable])


def replace_tariff(draft: Draft, old: str, new: str) -> None:
    draft.set_standing(["sections"], list(_renamed(draft.get("sections"), {old: new})))


def change_offer(draft: Draft, chosen: Sequence[str], voltages: Sequence[str], regulated: bool) -> None:
    """Add and drop only what was ticked or unticked; whatever else the sections hold stays."""
    facts = draft.facts()
    assert facts
    now = offered(facts)
    old_areas, old_voltages = ({pair[index] for pair in now.values()} for index in (0, 1))
    names: dict[str, str | None] = {}
    if regulated != any(name.endswith(CAPPED) for name in now):
        old, new = (UNCAPPED, CAPPED) if regulated else (CAPPED, UNCAPPED)
        swapped = {name: name.removesuffix(old) + new for name in now if name.endswith(old)}
        names |= {name: other for name, other in swapped.items() if other in facts.catalogue.tariffs}
    names |= {
        name: None for name, (area, level) in now.items() if area not in chosen or level not in voltages
    }
    sections = list(_renamed(draft.get("sections"), names))
    additions = [
        ([area for area in chosen if area not in old_areas], list(voltages)),
        (
            [area for area in chosen if area in old_areas],
            [each for each in voltages if each not in old_voltages],
        ),
    ]
    for new_areas, new_voltages in (pair for pair in additions if all(pair)):
        with draft.workspace.scratch() as folder:
            made = init(
                folder,
                name="-",
                areas=new_areas,
                voltages=new_voltages,
                regulated=regulated,
                month=facts.month,
            )
            sections += Draft(draft.workspace, made.spec).get("sections")
    draft.set_standing(["sections"], sections)


@dataclass(frozen=True)
class Constants:
    """One term's constants by name, with where they came from."""

    rows: list[tuple[str, str, str, bool]]
    """The key, the name, the value, and whether it is only inferred."""
    grade: str
    source: str
    first_month: str


def _is_one_value(value: Any) -> bool:
    """A list of hours or days is one constant, but each tier in a list of tiers has its own."""
    return isinstance(value, list) and not (value and isinstance(value[0], dict))


def _flat(constants: dict[str, Any]) -> Iterator[tuple[str, Any]]:
    """Each constant by its dotted name. The first of the `tiers` is `tier.1`."""
    for route, value in leaves(constants, keep_whole=_is_one_value):
        if route[0] == "tiers":
            route = ("tier", route[1] + 1, *route[2:])
        yield ".".join(map(str, route)), value


_NOT_IN_THE_TERMS = {"reference", "checked_until", "effective", "model_kwh", "coefficients", "name"}


def _day(before: str, day: str) -> str:
    if day == "end":
        return _("the end of month M-{before}", before=before)
    return _("day {day} of month M-{before}", before=before, day=int(day))


def _shown(key: str, value: Any) -> str:
    if isinstance(value, list):
        return ("–" if str(value[0]).isdigit() else ", ").join(map(str, value))
    if value is None or isinstance(value, bool):
        return "✓" if value else spoken("common.none")
    if days := re.findall(r"M-([0-9]+)/([0-9]+|end)", str(value)):
        return " – ".join(_day(*day) for day in days)
    if key.endswith("window"):
        return _("month M-{before} alone", before=value)
    return f"{int(value):,}" if str(value).isdigit() else str(value)


def constants(facts: Facts, name: str, month: Month) -> list[Constants]:
    """What a tariff or plan has in force in a month."""
    entry, tables = catalogue_entry(name, facts.catalogue), []
    versions = [v for v in entry.versions if v.first_month <= month <= (v.last_month or month)]
    has_block = any(key.startswith("block") and key != "block_unit" for v in versions for key in v.constants)
    skipped = _NOT_IN_THE_TERMS | (set() if has_block else {"block_unit"})
    for version in versions:
        rows, prefix = [], f"{version.term}." if len(versions) > 1 else ""
        stated = {key: value for key, value in version.constants.items() if key not in skipped}
        for dotted, value in _flat(stated):
            dotted = dotted.replace("block.base_unit", "block_unit").replace("block.kwh", "block_kwh")
            spellings = {"all", dotted, dotted.partition(".")[0], dotted.partition(".")[0] + "s"}
            spellings |= {"weights"} if dotted in ("alpha", "beta", "gamma") else set()
            inferred = bool(spellings & set(version.inferred))
            rows.append(
                (dotted.rpartition(".")[2], constant_name(prefix + dotted), _shown(dotted, value), inferred)
            )
        tables.append(
            Constants(list(dict.fromkeys(rows)), version.grade, version.source, version.first_month)
        )
    return tables
