"""What a seller's own published figures prove of a tariff's constants. A record keeps this."""

from dataclasses import dataclass
from decimal import Decimal

from nencho._base.month import Month


@dataclass(frozen=True, kw_only=True)
class AgreeingFigure:
    """A figure that the seller published for a past month, and that the constants give."""

    month: Month
    field: str
    value: Decimal


@dataclass(frozen=True, kw_only=True)
class TriedConstant:
    term: str
    key: str
    """Its key in a tariff file, below the term."""
    term_name: str
    name: str
    proved_by: tuple[Month, ...] = ()
    """The months whose published figures depend on it. Without any, it is not proved."""
    same_between: tuple[Decimal, Decimal] | None = None
    """The least and the greatest value that give those same figures, where that is more than one."""


@dataclass(frozen=True, kw_only=True)
class TariffProof:
    """The trials that agree under the version of a tariff that is in force, and its every constant."""

    tariff: str
    figures: tuple[AgreeingFigure, ...]
    constants: tuple[TriedConstant, ...]

    @property
    def months(self) -> list[Month]:
        return list(dict.fromkeys(figure.month for figure in self.figures))

    @property
    def proved(self) -> list[TriedConstant]:
        return [constant for constant in self.constants if constant.proved_by]

    @property
    def unproved(self) -> list[TriedConstant]:
        return [constant for constant in self.constants if not constant.proved_by]
