"""What a number counts, such as yen per kWh. Every input, constant and figure has a measure."""

from typing import Literal

from nencho._base.light_data import LightData


class Measure(LightData):
    id: str
    printed_as: Literal["sen", "yen", "number"] = "number"
    """`sen` is 8円51銭 and `yen` is 73,953円/kl. `number` is the number as typed, then the measure's name."""
    suffixes: tuple[str, ...] = ()
    """What a clerk may type after the number, in lower case. 円 is always allowed."""
    per: str = ""
    """What follows an amount that is printed as `yen`, in every language."""

    @property
    def wording_key(self) -> str:
        """The key of its printed name."""
        return f"measure.{self.id.lower()}"


YEN = Measure("yen", "yen")
YEN_PER_KL = Measure("yen/kl", "yen", ("/kl",), per="/kl")
YEN_PER_TONNE = Measure("yen/t", "yen", ("/t",), per="/t")
YEN_PER_KWH = Measure("yen/kWh", "sen", ("/kwh",))
YEN_PER_KW = Measure("yen/kW", "sen", ("/kw",))
YEN_PER_CONTRACT = Measure("yen/contract", "sen")
FACTOR = Measure("")
"""A coefficient or a share. It has no printed name."""

FUEL_MEASURES = {"crude": YEN_PER_KL, "lng": YEN_PER_TONNE, "coal": YEN_PER_TONNE}
CHARGE_MEASURES = {"kwh": YEN_PER_KWH, "kw": YEN_PER_KW, "contract": YEN_PER_CONTRACT}
"""By what a term is charged for."""
