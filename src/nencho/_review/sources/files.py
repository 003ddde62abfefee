"""What the customs files and the JEPX files give for an input that was typed."""

from dataclasses import replace
from datetime import datetime
from decimal import Decimal

from nencho._assemble.customs_prices import keys_in_spec
from nencho._assemble.kept_downloads import kept_prices
from nencho._assemble.release import Assembled
from nencho._assemble.unit_inputs import given_by_spot_files
from nencho._base.light_data import LightData
from nencho._model.input_sources import SecondSource
from nencho._model.rule import Term
from nencho._read.schemas.entries import prices_key
from nencho._review.sources.column import MonthColumn, Use
from nencho._review.sources.inputs import MonthInput
from nencho._review.subjects import FuelPrice, NamedInput

_SEN = Decimal("0.01")


class FromFiles(LightData):
    source: SecondSource
    value: Decimal
    agrees: bool
    names: tuple[str, ...]
    downloaded: datetime | None = None


def _charged(term: Term) -> list[Decimal | None]:
    return [figure.value for figure in term.published.values() if figure.charged]


class KeptFiles(LightData):
    """A month's files. Each is read only when an input needs it."""

    assembled: Assembled

    @property
    def spot_names(self) -> tuple[str, ...]:
        return tuple(file.path.name for file in self.assembled.facts.spec.spot)

    def _from_customs(self, typed: MonthInput, subject: FuelPrice, column: MonthColumn) -> FromFiles | None:
        facts = replace(self.assembled.facts, month=column.month)
        for kept in kept_prices(self.assembled.loaded.files[0], facts):
            if keys_in_spec(kept.prices) == (prices_key(subject.one_month), subject.month):
                value = getattr(kept.prices, subject.fuel)
                names = tuple(file.path.name for file in kept.files)
                return FromFiles(
                    "customs-file", value, value == typed.value, names, kept.files[-1].downloaded
                )
        return None

    def _from_jepx(
        self, typed: MonthInput, subject: NamedInput, column: MonthColumn, use: Use
    ) -> FromFiles | None:
        """What the files give for one of the tariffs that take the input."""
        (term,) = (term for term in column.units[use.owner].terms if term.rule.key == subject.rule.key)
        rule = term.rule
        if not rule.follows_spot or rule.constant(subject.input):
            return None
        reference = self.assembled.references[use.owner]
        given = given_by_spot_files(self.assembled.facts, reference, rule, column.month)
        if given is None:
            return None
        by_files = replace(term, given=given, result=rule.work(given, term.rounding))
        value = rule.input_values(by_files)[subject.input]
        # A mean that the tariff does not round has more places than can be typed.
        is_rounded_mean = abs(value - typed.value) < _SEN and _charged(by_files) == _charged(term)
        return FromFiles("jepx-file", value, value == typed.value or is_rounded_mean, self.spot_names)

    def value_of(self, typed: MonthInput, column: MonthColumn) -> FromFiles | None:
        """None where no file gives the input. If several tariffs take it, one that disagrees is returned."""
        subject = typed.subject
        if isinstance(subject, FuelPrice):
            return self._from_customs(typed, subject, column)
        if not isinstance(subject, NamedInput) or not self.spot_names:
            return None
        by_use = [self._from_jepx(typed, subject, column, use) for use in typed.uses]
        return min(filter(None, by_use), key=lambda found: found.agrees, default=None)
