"""A tariff's own versions, laid over those that it inherits."""

from collections.abc import Iterator, Sequence

from nencho._base.month import Month
from nencho._read.schemas.catalogue import TariffVersion


def _since(version: TariffVersion, month: Month) -> Iterator[TariffVersion]:
    """What is left of the version from that month on."""
    if version.first_month >= month:
        yield version
    elif version.covers(month):
        yield version.model_copy(update={"first_month": month, "effective": None})


def _outside(version: TariffVersion, own: TariffVersion) -> Iterator[TariffVersion]:
    """What is left of the version before and after the months of `own`."""
    if version.first_month < own.first_month:
        last_month = min(version.last_month or own.first_month, own.first_month.shift(-1))
        yield version.model_copy(update={"last_month": last_month})
    if own.last_month:
        yield from _since(version, own.last_month.shift(1))


def overlaid(
    inherited: Sequence[TariffVersion], own: Sequence[TariffVersion], first_month: Month | None
) -> tuple[TariffVersion, ...]:
    """The own versions, and the inherited ones in every other month from `first_month` on."""
    if first_month:
        inherited = [part for version in inherited for part in _since(version, first_month)]
    if not own:
        return tuple(inherited)
    for each in own:
        inherited = [part for version in inherited for part in _outside(version, each)]
    return tuple(sorted([*inherited, *own], key=lambda version: version.first_month))
