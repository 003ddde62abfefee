"""How each kind of term is written in a tariff file.

A kind whose constants are all plain numbers needs nothing here: its entry is made from its declarations.
"""

import re
from collections.abc import Callable
from decimal import Decimal
from typing import Annotated, Any, Literal, Self

from pydantic import Field, create_model, model_validator

from nencho._base.i18n import _
from nencho._base.messages import Key
from nencho._base.month import Month
from nencho._calculate.terms import KINDS
from nencho._model.rule import Rule
from nencho._model.values import ReferencePrices, Round, RoundingMode, Weights
from nencho._read.scalars import is_none
from nencho._read.schemas import fields as f
from nencho._read.schemas.entries import Prices
from nencho._read.schemas.term_entry import FuelWindow, Hours, TermEntry, Window, either
from nencho._read.schemas.validation import Many, Strict
from nencho._read.text import token


class ReferenceEntry(Prices):
    year: Annotated[int, f.whole(1980, 2098, "年")]
    source: f.Sentence | None = Field(None, description="By default the version's.")
    inferred: Many[f.Id] = Field([], description="Fields that no source showed, or `all`.")

    @property
    def prices(self) -> ReferencePrices:
        return ReferencePrices(self.crude, self.lng, self.coal, self.year)


class FuelConstants(Strict):
    alpha: f.Weight
    beta: f.Weight
    gamma: f.Weight
    base_price: f.BasePrice
    base_unit: f.BaseUnit = Field(description="Yen per kWh for each 1,000 yen: 0.154 or 15.4銭.")
    cap: f.Cap = Field(description="The upper limit of the average fuel price, or `none`.")
    reference: ReferenceEntry | None = None

    @model_validator(mode="after")
    def _cap_above_base(self) -> Self:
        if self.cap and self.cap < self.base_price:
            raise ValueError(_("the cap is below the base price"))
        return self


class FuelEntry(TermEntry, FuelConstants):
    kind: Annotated[str, f.choice(Literal["fuel"])] = "fuel"
    block_unit: f.BlockUnit | None = Field(None, description="The base unit for the minimum-charge block.")
    window: FuelWindow = Field(None, description="M-2 or M-1 for one month's prices; by default M-5..M-3.")

    def constants(self, month: Month) -> dict[str, Any]:
        return self.kind_fields("alpha", "beta", "gamma", "window") | {
            "weights": Weights(self.alpha, self.beta, self.gamma),
            "months_before": self.window,
            "reference": self.reference.prices if self.reference else None,
        }


class IslandEntry(TermEntry):
    kind: Annotated[str, f.choice(Literal["island"])] = "island"
    base_price: f.BasePrice
    cap: f.Cap
    base_unit: f.BaseUnit
    block_unit: f.BlockUnit | None = None


class _SpotEntry(TermEntry):
    rivals = (("coefficient", "coefficients"), ("base_price", "dead_band"))

    window: Window
    coefficient: f.Weight | None = Field(None, description="Leave out where it is set month by month.")
    coefficients: dict[f.AMonth, f.Weight] = Field({}, description="The coefficient by billing month.")

    @model_validator(mode="after")
    def _one_coefficient(self) -> Self:
        either(self, "coefficient", "coefficients", optional=True)
        return self

    def constants(self, month: Month) -> dict[str, Any]:
        return self.kind_fields("coefficients") | {"scheduled": self.coefficients.get(month)}


class DeadBand(Strict):
    low: f.SpotPrice
    high: f.SpotPrice


class MarketEntry(_SpotEntry):
    kind: Annotated[str, f.choice(Literal["market"])] = "market"
    daytime_hours: Hours
    all_day_weight: f.Weight
    daytime_weight: f.Weight
    base_price: f.SpotPrice | None = None
    dead_band: DeadBand | None = None

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        either(self, "base_price", "dead_band")
        if self.dead_band and self.dead_band.low > self.dead_band.high:
            raise ValueError(_("the dead band's low is above its high"))
        if self.all_day_weight + self.daytime_weight != 1:
            raise ValueError(_("all_day_weight and daytime_weight must add up to 1"))
        return self

    def constants(self, month: Month) -> dict[str, Any]:
        constants = super().constants(month)
        del constants["base_price"], constants["dead_band"]
        if self.dead_band:
            return constants | {"lower_edge": self.dead_band.low, "upper_edge": self.dead_band.high}
        return constants | {"lower_edge": self.base_price, "upper_edge": self.base_price}


def _day_of_year(text: str) -> str:
    match = re.fullmatch(r"([0-9]{1,2})[-/月]([0-9]{1,2})日?", token(text))
    if not match or not (1 <= int(match[1]) <= 12 and 1 <= int(match[2]) <= 31):
        raise ValueError(_("write a day of the year like 12-31"))
    return f"{int(match[1]):02}-{int(match[2]):02}"


DayOfYear = Annotated[str, f.Scalar(_day_of_year)]


class BandsEntry(_SpotEntry):
    kind: Annotated[str, f.choice(Literal["bands"])] = "bands"
    morning: Hours
    daytime: Hours
    evening: Hours
    days_off: Many[DayOfYear] = Field(
        description="Days that are all night, besides Sundays and national holidays."
    )
    base_price: f.SpotPrice

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if self.position:
            raise ValueError(_('"{text}" is not valid here.', text="position"))
        if self.morning[1] > self.daytime[0] or self.daytime[1] > self.evening[0]:
            raise ValueError(_("the time bands overlap"))
        return self

    def constants(self, month: Month) -> dict[str, Any]:
        return super().constants(month) | {"days_off": tuple(self.days_off)}


def _slots(text: str) -> tuple[int, int]:
    match = re.fullmatch(r"([0-9]{1,2})[-~]([0-9]{1,2})", token(text))
    if not match or not 1 <= int(match[1]) <= int(match[2]) <= 48:
        raise ValueError(_("write the slots like 29-46, from 1 to 48"))
    return int(match[1]), int(match[2])


Slots = Annotated[tuple[int, int], f.Scalar(_slots)]
_Mode = Literal[RoundingMode, "none"]
_MODES = {"四捨五入": "half-up", "切り捨て": "down", "切り上げ": "up", "なし": "none"}


class RoundingEntry(Strict):
    shorthand = "mode"
    mode: Annotated[_Mode, f.choice(_Mode, _MODES)]
    places: Annotated[int, f.whole(2, 3)] = 2

    @property
    def rule(self) -> Round | None:
        return None if self.mode == "none" else Round(self.mode, self.places)


def _declared(kind: str, name: str) -> Callable[[str], Decimal]:
    """The reader of a constant that the kind declares."""
    declared = KINDS[kind].constant(name)
    assert declared
    return f.declared_number(declared)


def _factor(name: str) -> f.Scalar:
    """A factor of the procurement term."""
    return f.Scalar(_declared("procurement", name))


def _limit(name: str) -> f.Scalar:
    """A threshold or cap of the procurement term, or `none`."""
    read = _declared("procurement", name)
    return f.Scalar(lambda text: None if is_none(text) else read(text))


class ProcurementEntry(TermEntry):
    kind: Annotated[str, f.choice(Literal["procurement"])] = "procurement"
    window: Window
    slots: Slots = Field((1, 48), description="By default all day.")
    mean_rounding: RoundingEntry = Field(description="Of the mean price, before the multiplier; or `none`.")
    multiplier: Annotated[Decimal, _factor("multiplier")] = Decimal(1)
    price_rounding: RoundingEntry | None = Field(None, description="After the multiplier.")
    price_cap: Annotated[Decimal | None, _limit("price_cap")] = None
    lower_threshold: Annotated[Decimal | None, _limit("lower_threshold")] = None
    upper_threshold: Annotated[Decimal | None, _limit("upper_threshold")] = None
    share: Annotated[Decimal, _factor("share")] = Decimal(1)
    loss: Annotated[Decimal, _factor("loss")] = Field(Decimal(0), description="6.9% is 0.069.")
    tax: Annotated[Decimal, _factor("tax")] = Field(description="1.1 to add tax, else 1.")
    rounding: RoundingEntry = Field(description="Of the term; or `none`.")

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        low = self.lower_threshold
        high = self.upper_threshold
        if low is None and high is None:
            raise ValueError(_('"{key}" is missing', key=Key("upper_threshold")))
        if low is not None and high is not None and low > high:
            raise ValueError(_("the lower threshold is above the upper"))
        price_is_rounded = any(entry.rule for entry in (self.mean_rounding, self.price_rounding) if entry)
        if not self.rounding.rule and (self.loss or not price_is_rounded):
            raise ValueError(_("this term would have no end to its decimals; give it a rounding"))
        return self

    def constants(self, month: Month) -> dict[str, Any]:
        return {
            name: value.rule if isinstance(value, RoundingEntry) else value
            for name, value in self.kind_fields().items()
        }


class DiscountEntry(TermEntry):
    kind: Annotated[str, f.choice(Literal["discount"])] = "discount"
    amount: Annotated[Decimal, f.Scalar(lambda text: abs(_declared("discount", "amount")(text)))]


def _entry_from_declarations(name: str, kind: type[Rule]) -> type[TermEntry]:
    """One key for each constant that the kind declares. A key is optional if the rule has a default."""
    fields: dict[str, Any] = {"kind": (Annotated[str, f.choice(Literal[name])], name)}
    for constant in kind.fixes:
        default = getattr(kind, constant.name, ...)  # To pydantic, the ellipsis means that it is required.
        annotation = Annotated[Decimal, f.Scalar(f.declared_number(constant))]
        fields[constant.name] = annotation, Field(default, description=constant.measure.id or None)
    return create_model(f"{kind.__name__}Entry", __base__=TermEntry, **fields)


_WRITTEN_OUT: dict[str, type[TermEntry]] = {
    "fuel": FuelEntry,
    "island": IslandEntry,
    "market": MarketEntry,
    "bands": BandsEntry,
    "procurement": ProcurementEntry,
    "discount": DiscountEntry,
}
ENTRIES = {
    name: _WRITTEN_OUT.get(name) or _entry_from_declarations(name, kind) for name, kind in KINDS.items()
}
