"""How far apart two values are."""

from decimal import Decimal

SLIPPED_DIGIT = 7
"""No price moves by this factor in a month, and one with a digit too many or too few does."""


def factor(one: Decimal, other: Decimal) -> Decimal:
    """How many times the larger is the smaller, whatever their signs.

    No slipped digit gives zero, so zero counts as no distance at all.
    """
    smaller, larger = sorted((abs(one), abs(other)))
    return larger / smaller if smaller else Decimal(1)
