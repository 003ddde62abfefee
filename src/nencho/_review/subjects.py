"""The values that the review holds against a range, the catalogue or last month, and their names."""

from nencho._assemble.names import constant_name, input_name, named_tariff, spoken, term_name
from nencho._base.i18n import _
from nencho._base.light_data import LightData
from nencho._base.messages import Key
from nencho._base.month import Month
from nencho._model.rule import Rule
from nencho._model.tariff import Tariff
from nencho._model.values import Voltage


class Subject(LightData):
    """What a value is the value of."""

    def key(self) -> tuple[object, ...]:
        """What tells it from other subjects in a finding's id."""
        raise NotImplementedError

    def name(self) -> str:
        raise NotImplementedError


class MonthlySubject(Subject):
    month: Month

    def series(self) -> tuple[str, ...]:
        """The part of its key that is the same in every month."""
        raise NotImplementedError

    def series_name(self) -> str:
        raise NotImplementedError

    def key(self) -> tuple[object, ...]:
        return (*self.series(), self.month)

    def name(self) -> str:
        return _("{name} for {month}", name=self.series_name(), month=self.month)


class FuelPrice(MonthlySubject):
    fuel: str
    one_month: bool
    """Whether `month` is a month of the statistics, and not a billing month."""

    def series(self) -> tuple[str, ...]:
        return (self.fuel,)

    def series_name(self) -> str:
        return spoken(f"field.{self.fuel}")

    def name(self) -> str:
        if self.one_month:
            return _("{name} in the single month {month}", name=self.series_name(), month=self.month)
        return super().name()


class SubsidyAmount(MonthlySubject):
    voltage: Voltage

    def series(self) -> tuple[str, ...]:
        return ("subsidy", self.voltage)

    def series_name(self) -> str:
        return _("the subsidy ({voltage})", voltage=spoken(f"voltage.{self.voltage}").lower())


class SurchargeAmount(MonthlySubject):
    def series(self) -> tuple[str, ...]:
        return ("surcharge",)

    def series_name(self) -> str:
        return spoken("field.surcharge")


def _with_audience(name: str, audience: str) -> str:
    return _("{name} ({audience})", name=name, audience=Key(audience))


class TermInput(MonthlySubject):
    rule: Rule
    audience: str
    """The tariff, area or voltage that it is stated for."""
    typed_key: str

    def series(self) -> tuple[str, ...]:
        return (self.rule.id, self.audience, self.typed_key)

    def series_name(self) -> str:
        return _with_audience(input_name(self.rule, self.typed_key), self.audience)


class ExtraAmount(MonthlySubject):
    term: str
    term_name: str
    audience: str

    def series(self) -> tuple[str, ...]:
        return ("extra", self.term, self.audience)

    def series_name(self) -> str:
        return self.term_name if self.audience == "all" else _with_audience(self.term_name, self.audience)


class ConstantOfTariff(Subject):
    tariff: Tariff
    rule: Rule | None
    """None for a constant of the whole tariff."""
    dotted_name: str

    @property
    def kind(self) -> str | None:
        return self.rule.kind if self.rule else None

    @property
    def own_name(self) -> str:
        """Its name without its term's id."""
        return self.dotted_name.removeprefix(f"{self.rule.id}.") if self.rule else self.dotted_name

    def key(self) -> tuple[object, ...]:
        return (self.tariff.id, self.dotted_name)

    def name(self) -> str:
        name = constant_name(self.dotted_name, rule=self.rule)
        return _("{name} of {subject}", name=name, subject=named_tariff(self.tariff))


class ConstantOfBill(Subject):
    plan: str | None
    bill_name: str
    dotted_name: str

    def key(self) -> tuple[object, ...]:
        return (self.plan, self.dotted_name)

    def name(self) -> str:
        return _("{name} of {subject}", name=constant_name(self.dotted_name), subject=self.bill_name)


class UnitBeforeSubsidy(Subject):
    line_key: str
    tariff_name: str

    def key(self) -> tuple[object, ...]:
        return (self.line_key,)

    def name(self) -> str:
        return _("{name} of {subject}", name=spoken("item.before_subsidy"), subject=self.tariff_name)


class NamedInput(MonthlySubject):
    """A term's input under the name that a clerk knows, with no id in it."""

    rule: Rule
    tariff: Tariff
    audience: str
    """The tariff, area or voltage that it is given for, or `all`."""
    input: str

    def series(self) -> tuple[str, ...]:
        return (self.rule.key, self.audience, self.input)

    def series_name(self) -> str:
        name = term_name(self.rule) if self.rule.extra else input_name(self.rule, self.input)
        tariff = self.tariff
        audiences = {
            tariff.voltage: spoken(f"voltage.{tariff.voltage}"),
            tariff.area: tariff.area_name,
            tariff.id: tariff.area_name if tariff.name == tariff.id else tariff.full_name,
        }
        if self.audience not in audiences:
            return name
        return _("{name} of {subject}", name=name, subject=audiences[self.audience])


class StatedChargeOfBill(MonthlySubject):
    bill_key: str
    bill_name: str

    def series(self) -> tuple[str, ...]:
        return ("stated_charge", self.bill_key)

    def series_name(self) -> str:
        return _("{name} of {subject}", name=spoken("item.stated_charge"), subject=self.bill_name)


class FuelTrendFigure(MonthlySubject):
    row_name: str
    position: int
    """From 0: the period's three months, their average, and last month's average."""

    def series(self) -> tuple[str, ...]:
        return ("fuel_trend", self.row_name, str(self.position))

    def series_name(self) -> str:
        name = self.row_name
        names = [_("{name} in {month}", name=name, month=month) for month in self.month.averaging_period]
        names += [
            _("{name}, this period's average", name=name),
            _("{name}, the last period's average", name=name),
        ]
        return names[self.position]
