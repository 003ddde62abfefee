"""Which files a spec rests on, so that a removal takes nothing from a month that stays."""

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from nencho._assemble.kept_downloads import kept_prices
from nencho._assemble.presentation import named_files
from nencho._assemble.release import load_facts
from nencho._base.problems import InputError, Report
from nencho._read.spec_files import load_spec
from nencho._read.text import read_text
from nencho._routine.sealed_settings.own_profile import load_usual
from nencho._workspace.workspace import WORK, Entry

_CUSTOMS_REACH = 3
"""How many months after its own may read a customs file: for column B, or for an earlier print."""


def correction_copies(spec: Path) -> list[Path]:
    """The copies of the spec, and the notes, that corrections have kept."""
    return sorted(path for path in (spec.parent / WORK).glob("*") if path.name.startswith(f"{spec.name}."))


def files_named_by(spec: Path, text: str | None = None) -> set[Path]:
    """Its profiles, and every file and folder that it or they name. Links are followed."""
    try:
        loaded = load_spec(spec, Report(), text=text)
        # A month with its own copy of the settings still hands the usual profile on to the next.
        chains = [loaded, load_usual(spec, loaded.texts[0])] if loaded.spec.sealed_profile else [loaded]
        named = [path for chain in chains for path in chain.files[1:]]
        named += [file.path for chain in chains for file in named_files(chain)]
    except InputError as error:
        named = [Path(problem.file) for problem in error.problems if problem.file]
    return {path.resolve() for path in named} - {spec.resolve()}


def files_of_earlier_editions(spec: Path) -> set[Path]:
    """What the spec named as it was sealed. Cancelling or withdrawing a correction goes back to that."""
    files: set[Path] = set()
    for copy in correction_copies(spec):
        if copy.suffix.startswith((".revision-", ".edition-")):
            with suppress(InputError):
                files |= files_named_by(spec, read_text(copy))
    return files


def files_named_by_any(entries: Iterable[Entry]) -> set[Path]:
    specs = [entry.spec for entry in entries if entry.spec]
    return {path for spec in specs for path in files_named_by(spec) | files_of_earlier_editions(spec)}


def customs_files_of_later_seals(entry: Entry, entries: Iterable[Entry]) -> set[Path]:
    """The customs files that give prices to the sealed months just after this one."""
    months = [entry.month.shift(step + 1) for step in range(_CUSTOMS_REACH)] if entry.month else []
    files: set[Path] = set()
    for other in entries:
        if not (other.spec and other.month in months and other.sealed):
            continue
        with suppress(InputError):
            if facts := load_facts(other.spec, Report()):
                for month in (facts.month, facts.month.shift(-1)):
                    found = kept_prices(other.spec, replace(facts, month=month))
                    files |= {file.path.resolve() for kept in found for file in kept.files}
    return files
