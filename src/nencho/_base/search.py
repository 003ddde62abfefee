"""Finding how far a value can move before something that follows it changes."""

from collections.abc import Callable


def last_holding(holds: Callable[[int], bool], limit: int) -> int:
    """The greatest count up to `limit` for which `holds` is true.

    It is taken to be true for 0, and to stay false once it is false. A small answer is found soonest.
    """
    true_at = 0
    false_at = 1
    while false_at <= limit and holds(false_at):
        true_at = false_at
        false_at *= 2
    false_at = min(false_at, limit + 1)
    while false_at - true_at > 1:
        middle = (true_at + false_at) // 2
        if holds(middle):
            true_at = middle
        else:
            false_at = middle
    return true_at
