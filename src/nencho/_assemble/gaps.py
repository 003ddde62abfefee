"""What is not known is never guessed: a gap says what is missing and which lines supply it."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from types import TracebackType
from typing import Any

from nencho._base.i18n import _
from nencho._base.problems import Place, Report
from nencho._read.spec_files import LoadedSpec


@dataclass(frozen=True)
class Gap:
    cause: str
    path: tuple[str, ...] = ()
    """The keys of the line to add to a spec; `value` is what follows them."""
    value: str = ""
    option: str | None = None
    """What supplies it on the command line."""
    hint: str = ""
    place: Place | None = None
    pending_path: tuple[str, ...] = ()
    """The keys at which 未定 lets the month be built without it, if any."""

    @property
    def parts(self) -> list[str]:
        """The keys inside the value, if it is a mapping."""
        return re.findall(r"(\w+):", self.value)


class Unknown(Exception):
    def __init__(self, *gaps: Gap) -> None:
        self.gaps = gaps


class Gaps(list[Gap]):
    """`with gaps:` keeps what a look-up found missing and goes on, so that all is reported at once."""

    def __enter__(self) -> None:
        pass

    def __exit__(self, kind: object, error: BaseException | None, trace: TracebackType | None) -> bool:
        if isinstance(error, Unknown):
            self.extend(error.gaps)
        return isinstance(error, Unknown)

    def check(self) -> None:
        if self:
            raise Unknown(*self)


def _lines(tree: dict[str, Any], indent: str) -> Iterator[str]:
    for key, value in tree.items():
        if isinstance(value, dict):
            yield f"{indent}{key}:"
            yield from _lines(value, indent + "  ")
        else:
            yield f"{indent}{key}: {value}"


def _advice(gaps: list[Gap], top: str, loaded: LoadedSpec) -> str:
    tree: dict[str, Any] = {}
    for gap in gaps:
        branch = tree
        for key in gap.path[:-1]:
            branch = branch.setdefault(key, {})
        branch[gap.path[-1]] = gap.value + (f"  # {gap.hint}" if gap.hint else "")
    lines = "\n".join(_lines(tree, "    "))
    if top in loaded.tree and loaded.spec.at(top).file == loaded.tree.place.file:
        return _("Add to the {key}: that the spec has:", key=top) + "\n" + lines
    return _("Add to the spec:") + "\n" + lines


def report_gaps(gaps: Iterable[Gap], loaded: LoadedSpec, report: Report, *, options: bool = False) -> None:
    """One error for each key to add, with all of its lines, so that they can be pasted as they are."""
    by_key: dict[str, list[Gap]] = {}
    for gap in dict.fromkeys(gaps):
        if not gap.path:
            report.error(gap.place or loaded.spec.at(), gap.cause)
        elif gap.path[0] not in loaded.damaged:
            by_key.setdefault(gap.path[0], []).append(gap)
    for top, group in by_key.items():
        causes = " ".join(dict.fromkeys(gap.cause for gap in group))
        if options and group[0].option:
            report.error(Place(), causes + " " + _("State it with {option}.", option=group[0].option))
        else:
            near = loaded.spec.at(top if top in loaded.tree else "month")
            report.error(Place(near.file, near.line, top), f"{causes}\n  {_advice(group, top, loaded)}")
