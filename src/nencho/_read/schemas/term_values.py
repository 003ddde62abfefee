"""How a spec states a term's values for a month."""

from decimal import Decimal
from typing import Annotated, Any, Self

from pydantic import Field, model_validator

from nencho._base.i18n import _
from nencho._read.schemas import fields as f
from nencho._read.schemas.validation import Strict
from nencho._read.yaml.nodes import Text, canonical

UNDECIDED = "未定"


class TermValues(Strict):
    """A term's values for a month: a lone number, 未定, or values by the names that its kind takes."""

    shorthand = "value"
    value: Annotated[Decimal, f.Scalar(f.number("-100", "300", "/kwh"))] | None = None
    pending: f.Flag = Field(False, description="未定: not fixed yet.")
    unit: Annotated[Decimal, f.Scalar(f.number("-100", "100", "/kwh"))] | None = Field(
        None, description="The term's own amount (円/kWh)"
    )
    price: f.SpotPrice | None = Field(None, description="平均市場価格 (円/kWh)")
    coefficient: f.Weight | None = None
    all_day: f.SpotPrice | None = None
    morning: f.SpotPrice | None = None
    daytime: f.SpotPrice | None = None
    evening: f.SpotPrice | None = None
    night: f.SpotPrice | None = None

    @classmethod
    def expand(cls, text: Text) -> Any:
        return {"pending": "true"} if canonical(text) in (UNDECIDED, "pending") else super().expand(text)

    @model_validator(mode="after")
    def _one_form(self) -> Self:
        if self.all_day is not None and (self.daytime is None or self.price is not None):
            raise ValueError(_("give either {one} or {other}", one="price", other="all_day + daytime"))
        return self

    def named(self, first: str) -> dict[str, Decimal]:
        """`first` is what a lone number stands for."""
        return {first if name == "value" else name: v for name, v in self if isinstance(v, Decimal)}
