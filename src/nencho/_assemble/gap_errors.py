"""Gaps as errors, with the lines that would fill them."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from nencho._assemble.gaps import Gap
from nencho._base.i18n import _
from nencho._base.messages import Advice, joined
from nencho._base.problems import Place, Problem, Report
from nencho._read.spec_files import LoadedSpec


@dataclass(frozen=True)
class MissingValues(Problem):
    """The error for values that a spec has yet to state. The app asks for them, and shows no error."""


def _yaml_lines(tree: dict[str, Any], indent: str) -> list[str]:
    lines = []
    for key, value in tree.items():
        if isinstance(value, dict):
            lines += [f"{indent}{key}:", *_yaml_lines(value, indent + "  ")]
        else:
            lines.append(f"{indent}{key}: {value}")
    return lines


def _lines_to_add(gaps: list[Gap]) -> str:
    tree: dict[str, Any] = {}
    for gap in gaps:
        branch = tree
        for key in gap.path[:-1]:
            branch = branch.setdefault(key, {})
        comment = f"  # {gap.hint()}" if gap.hint() else ""
        branch[gap.path[-1]] = gap.value_to_write() + comment
    return "\n".join(_yaml_lines(tree, "    "))


def _causes(gaps: list[Gap]) -> str:
    return joined(" ", dict.fromkeys(gap.cause() for gap in gaps))


def _ask_in_spec(top_key: str, gaps: list[Gap], loaded: LoadedSpec) -> MissingValues:
    is_written = top_key in loaded.tree
    place = loaded.spec.at(top_key if is_written else "month")
    if is_written and place.file == loaded.tree.place.file:
        lead = _("Add to the {key}: that the spec has:", key=top_key)
    else:
        lead = _("Add to the spec:")
    advice = Advice(f"\n  {lead}\n{_lines_to_add(gaps)}")
    return MissingValues(joined("", [_causes(gaps), advice]), place.file, place.line, top_key)


def report_gaps(gaps: Iterable[Gap], loaded: LoadedSpec, report: Report, *, options: bool = False) -> None:
    """One error for each key to add, with all of its lines, so that they can be pasted as they are.

    With `options`, a gap that an option can fill names that option instead.
    """
    by_top_key: dict[str, list[Gap]] = {}
    for gap in dict.fromkeys(gaps):
        if not gap.path:
            report.error(gap.place or loaded.spec.at(), gap.cause())
        elif gap.path[0] not in loaded.damaged:
            by_top_key.setdefault(gap.path[0], []).append(gap)
    for top_key, group in by_top_key.items():
        option = group[0].option_list()
        if options and option:
            report.error(Place(), joined(" ", [_causes(group), _("State it with {option}.", option=option)]))
        else:
            report.errors.append(_ask_in_spec(top_key, group, loaded))
