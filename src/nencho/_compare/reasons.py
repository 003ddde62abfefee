"""Why one unit or one bill moved. The diff lists these reasons, and the documents put them into words."""

from dataclasses import dataclass
from decimal import Decimal

from nencho._calculate.bill import paid_rate
from nencho._calculate.causes import Parts, bill_causes, paid_causes, unit_causes
from nencho._model.figure_fields import FIXED_FIELDS, Meaning
from nencho._model.figures import Bill, Unit

PAID_RATE = "paid_rate"
"""The field of what is paid for a kWh: the unit with tax, and the terms beside it."""


@dataclass(frozen=True)
class Reason:
    """Why a unit, block or bill moved: parts by cause, which add up to `difference` exactly."""

    id: str
    field: str
    old: Decimal
    new: Decimal
    difference: Decimal
    parts: dict[str, Decimal]

    @property
    def meaning(self) -> Meaning:
        return FIXED_FIELDS["unit" if self.field == PAID_RATE else self.field]


def _reason(key: str, field: str, old: Decimal, new: Decimal, parts: Parts) -> Reason:
    """The reason with the parts that are not zero."""
    return Reason(key, field, old, new, new - old, {cause: part for cause, part in parts.items() if part})


def unit_reason(key: str, old: Unit, new: Unit) -> Reason | None:
    """None while either unit is 未定."""
    if old.unit is None or new.unit is None:
        return None
    return _reason(key, "unit", old.unit, new.unit, unit_causes(old, new))


def block_reason(key: str, old: Unit, new: Unit) -> Reason | None:
    """None unless both have a block."""
    if old.block is None or new.block is None:
        return None
    return _reason(key, "block", old.block.amount, new.block.amount, unit_causes(old, new, block=True))


def paid_reason(key: str, old: Unit, new: Unit) -> Reason | None:
    """Why what is paid for a kWh moved. Where that is the unit itself, this is the unit's reason.

    None unless both months have a single rate for a kWh.
    """
    before = paid_rate(old)
    after = paid_rate(new)
    if before is None or after is None:
        return None
    if (before, after) == (old.unit, new.unit):
        return unit_reason(key, old, new)
    return _reason(key, PAID_RATE, before, after, paid_causes(old, new))


def bill_reason(key: str, old: Bill, new: Bill, old_unit: Unit, new_unit: Unit) -> Reason:
    return _reason(key, "total", old.total, new.total, bill_causes(old, new, old_unit, new_unit))
