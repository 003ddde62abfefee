"""Keeping the customs files that a month's prices came from, and renewing prices that were fetched early."""

from collections.abc import Sequence
from pathlib import Path

from nencho._assemble.customs_days import early_day
from nencho._assemble.customs_prices import fuels_of, keys_in_spec
from nencho._assemble.facts import Facts
from nencho._assemble.kept_downloads import KeptFile, KeptPrices, kept_prices, paths_to_keep
from nencho._base.i18n import _
from nencho._base.month import Month
from nencho._base.problems import Problem
from nencho._read.sheets.sheet import LIMIT
from nencho._read.text import read_bytes
from nencho._routine.editor import Editor, flow
from nencho._routine.values import put


def copies_to_keep(spec: Path, month: Month, files: Sequence[KeptFile]) -> dict[Path, bytes]:
    """What to write so that the files are kept beside the spec. They are given the latest first."""
    paths = paths_to_keep(spec, month, files)
    return {path: read_bytes(file.path, LIMIT) for path, file in paths.items()}


def was_fetched_early(spec: Path, facts: Facts) -> bool:
    return any(map(early_day, kept_prices(spec, facts)))


def renew_prices(editor: Editor, facts: Facts, old: list[KeptPrices], new: list[KeptPrices]) -> list[Problem]:
    """Replace the `old` files' prices, and say what became of each. What the user typed over them stays."""
    notes = []
    for before, after in zip(old, new, strict=False):
        key, month = keys_in_spec(after.prices)
        stated = getattr(facts.spec, key).get(month)
        old_prices = fuels_of(before.prices)
        new_prices = fuels_of(after.prices)
        if stated and fuels_of(stated) == new_prices:
            message = _("the new file gives the same prices")
        elif stated and fuels_of(stated) == old_prices:
            for fuel, price in new_prices.items():
                put(editor, [key, month, fuel], price)
            message = _(
                "the prices were {old}, and are now {new}", old=flow(old_prices), new=flow(new_prices)
            )
        else:
            message = _(
                "your own prices were left as they are; the new file gives {new}", new=flow(new_prices)
            )
        notes.append(facts.spec.at(key, month).problem(message))
    return notes
