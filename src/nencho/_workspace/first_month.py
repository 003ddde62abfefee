"""Changing a brand's first month, while nothing of it is sealed. Hold the workspace's lock."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import date
from pathlib import Path
from typing import Any

from nencho._assemble.facts import Facts
from nencho._base.i18n import _
from nencho._base.month import Month
from nencho._base.problems import Place
from nencho._read.text import MB, decode, read_bytes
from nencho._routine import files
from nencho._routine.editor import Editor
from nencho._routine.next_month import path_for_month
from nencho._routine.other_month import chosen_date, move_to_month
from nencho._routine.values import value_of
from nencho._workspace.drafts import Draft
from nencho._workspace.file_users import files_named_by, files_named_by_any
from nencho._workspace.first_month_settings import extend_own_rates, move_verified
from nencho._workspace.removals import draft_outputs, label_for, own_customs_files, refuse_built_upon
from nencho._workspace.trash import Trash, TrashItem, rename
from nencho._workspace.uploads import facts_of
from nencho._workspace.workspace import Entry, Workspace

_LEVIES = {"subsidy": "subsidies", "surcharge": "surcharges"}


@dataclass(frozen=True)
class MonthChange:
    entry: Entry
    set_aside: TrashItem | None = None
    """The old draft, if it held anything that the new one does not."""
    extended_rates: bool = False
    """Whether the seller's own rates or constants now begin earlier."""
    dropped_checks: bool = False
    """Whether the new month has other constants than those that were checked."""


def can_change_month(workspace: Workspace, entry: Entry) -> bool:
    """Whether it is the first month of a brand with no seal, or a spec whose month cannot be read."""
    if entry.spec is None or entry.month is None:
        return entry.spec is not None
    last_month = entry.month.shift(-1)
    # Most months are ruled out here, without a look at the whole workspace.
    if workspace.only or entry.sealed or replace(entry, month=last_month).sealed:
        return False
    months = [other for other in workspace.entries() if other.series == entry.series and other.month]
    return months[-1].month == entry.month and not any(other.sealed for other in months)


def _leaves(value: Any, keys: tuple[str, ...] = ()) -> Iterator[tuple[tuple[str, ...], str]]:
    if isinstance(value, dict):
        for key, inner in value.items():
            yield from _leaves(inner, (*keys, key))
    elif value:
        yield keys, str(value)


def _entered(editor: Editor, facts: Facts, month: Month) -> set[tuple[tuple[str, ...], str]]:
    """The spec's values, but for its month and date and for the catalogue's own prices."""
    entered = set()
    for (key, *rest), value in _leaves(value_of(editor.tree)):
        shipped = facts.catalogue.fuel_prices.get(Month(rest[0])) if key == "fuel_prices" and rest else None
        if key in ("month", "issued") or (shipped and str(getattr(shipped, rest[-1], None)) == value):
            continue
        entered.add(((_LEVIES[key], month, *rest) if key in _LEVIES else (key, *rest), value))
    return entered


def _loses_something(old: Editor, new: Editor, facts: Facts, month: Month) -> bool:
    chosen = chosen_date(old, facts)
    if chosen and new.get("issued") != str(chosen):
        return True
    return not _entered(old, facts, facts.month) <= _entered(new, facts, month)


def _refuse(workspace: Workspace, entry: Entry, month: Month) -> None:
    assert entry.spec
    if not can_change_month(workspace, entry):
        raise Place().error(
            _("Only a brand's first month can be changed, and only while no month is sealed.")
        )
    others = [other for other in workspace.entries() if other.name != entry.name]
    if any(other.series == entry.series and other.month == month for other in others):
        raise Place().error(
            _("This brand already has {month}. Choose another, or remove that one.", month=month)
        )
    if entry.month:
        refuse_built_upon([entry.spec], files_named_by_any(others))


def _retarget_trash(trash: Trash, old: Entry, new: Entry) -> None:
    """A JEPX file that was removed from the old month can be restored to the new one."""
    for item in trash.items():
        if item.label.kind == "jepx" and item.label.spec == old.name:
            needs = tuple(new.name if name == old.name else name for name in item.label.needs)
            label = item.label.model_copy(update={"spec": new.name, "month": new.month, "needs": needs})
            trash.write_label(replace(item, label=label))


def _rewrite(
    workspace: Workspace, entry: Entry, facts: Facts, month: Month, target: Path
) -> TrashItem | None:
    """Write the new spec. The old one goes to the trash with its files, unless nothing would be lost."""
    assert entry.spec
    original = read_bytes(workspace.inside(entry.spec), MB)
    old = Editor(decode(original, str(entry.spec)), str(entry.spec))
    new = Editor(old.text, old.name)
    move_to_month(new, entry.spec, facts, month, date.today())
    data = files.encode_like(original, new.text)
    belongings = [*own_customs_files(entry, workspace.entries()), *draft_outputs(entry)]
    if belongings or _loses_something(old, new, facts, month):
        paths = [entry.spec, *belongings]
        label = label_for(workspace, entry, "first_month", paths, files_named_by(entry.spec))
        with Trash(workspace).putting(label) as item:
            files.create({target: data})
        return item
    if target != entry.spec:
        rename(entry.spec, target)
    files.overwrite({target: data})
    return None


def change_first_month(workspace: Workspace, entry: Entry, month: Month) -> MonthChange:
    assert entry.spec
    if month == entry.month:
        return MonthChange(entry)
    _refuse(workspace, entry, month)
    with Draft(workspace, entry.spec) as draft:
        if entry.month is None:
            draft.set(["month"], month)
            draft.save(draft.base)
            return MonthChange(workspace.entry(entry.spec))
        facts = facts_of(draft)
        workspace.inside(draft.profile)
    target = workspace.inside(path_for_month(entry.spec, entry.month, month) or entry.spec)
    if target != entry.spec:
        files.refuse_existing(target)
    set_aside = _rewrite(workspace, entry, facts, month, target)
    with Draft(workspace, target) as draft:
        extended_rates = extend_own_rates(draft, entry.month, month)
        dropped_checks = move_verified(draft, facts)
        draft.save(draft.base)
    changed = workspace.entry(target)
    _retarget_trash(Trash(workspace), entry, changed)
    return MonthChange(changed, set_aside, extended_rates, dropped_checks)
