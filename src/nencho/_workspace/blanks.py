"""The gaps that a draft's own spec can fill, as plain data."""

from dataclasses import dataclass

from nencho._assemble.clerk_words import for_clerk
from nencho._assemble.gap_errors import MissingValues
from nencho._assemble.gaps import Keys
from nencho._assemble.tariffs_in_use import fuel_windows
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


def drop_needless_blanks(draft: Draft) -> None:
    """Stop asking for fuel prices that no term takes, as after the fuel term was dropped."""
    facts = draft.facts() if _has_blank_prices(draft) else None
    if facts is None:
        return
    windows = {month: fuel_windows(facts, month) for month in (facts.month, facts.month.shift(-1))}
    for month, taken in windows.items():
        if None not in taken:
            draft.remove_blanks(["fuel_prices", month])
    if not any(before for taken in windows.values() for before in taken):
        draft.remove_blanks(["one_month_prices"])


def _has_blank_prices(draft: Draft) -> bool:
    by_month = [draft.own(key) for key in ("fuel_prices", "one_month_prices")]
    stated = [prices for months in by_month if isinstance(months, dict) for prices in months.values()]
    return any("" in prices.values() for prices in stated if isinstance(prices, dict))


def lists_blank_values(problem: Problem) -> bool:
    """Whether it is the error that lists a month's missing values."""
    return isinstance(problem, MissingValues)
