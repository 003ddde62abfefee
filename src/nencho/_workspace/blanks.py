"""The gaps that a draft's own spec can fill, as plain data."""

from dataclasses import dataclass

from nencho._assemble.clerk_words import for_clerk
from nencho._assemble.gap_errors import MissingValues
from nencho._assemble.gaps import Keys
from nencho._base.problems import Problem
from nencho._workspace.clerk_words import with_own_names
from nencho._workspace.drafts import Draft


@dataclass(frozen=True)
class BlankValue:
    keys: Keys
    cause: str
    """In a clerk's words."""


def blank_values(draft: Draft) -> list[BlankValue]:
    causes = {gap.path: with_own_names(Problem(gap.cause()), draft) for gap in draft.gaps() if gap.path}
    return [BlankValue(keys, for_clerk(cause.message)) for keys, cause in causes.items()]


def lists_blank_values(problem: Problem) -> bool:
    """Whether it is the error that lists a month's missing values."""
    return isinstance(problem, MissingValues)
