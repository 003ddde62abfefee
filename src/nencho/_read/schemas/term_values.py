"""How a spec states a term's inputs for a month.

Which kind a term is of is not known until its tariff is looked up. So an input is first read as widely as
any kind allows one of that name, and `TermValues.read` then holds it to the term's own declaration.
"""

from collections.abc import Sequence
from decimal import Decimal
from typing import TYPE_CHECKING, Annotated, Any, Self

from pydantic import Field, create_model, model_validator

from nencho._base.i18n import _
from nencho._calculate.terms import KINDS
from nencho._model.declarations import Input
from nencho._read.schemas import fields as f
from nencho._read.schemas.validation import Strict
from nencho._read.yaml.nodes import Text, canonical

PENDING = "未定"
LONE = "value"
"""The key of a lone number, which stands for a kind's first input."""

_INPUTS = [declared for kind in KINDS.values() for declared in kind.takes]


def _field(inputs: Sequence[Input], *, any_places: bool = False) -> tuple[Any, Any]:
    """The type and default of a field that takes whatever one of the inputs takes."""
    low = min(declared.possible.low for declared in inputs)
    high = max(declared.possible.high for declared in inputs)
    suffixes = [suffix for declared in inputs for suffix in declared.measure.suffixes]
    limits = [declared.places for declared in inputs if declared.places is not None]
    places = max(limits) if len(limits) == len(inputs) and not any_places else None
    reader = f.Scalar(f.number(str(low), str(high), *suffixes, places=places))
    measures = dict.fromkeys(declared.measure.id for declared in inputs)
    return Annotated[Decimal, reader] | None, Field(None, description=" or ".join(measures) or None)


def _fields() -> dict[str, Any]:
    first_inputs = [kind.takes[0] for kind in KINDS.values() if kind.takes]
    fields = {
        LONE: _field(first_inputs, any_places=True),
        "pending": (f.Flag, Field(False, description="未定: not fixed yet.")),
    }
    for name in dict.fromkeys(declared.name for declared in _INPUTS):
        fields[name] = _field([declared for declared in _INPUTS if declared.name == name])
    return fields


if TYPE_CHECKING:

    class _Fields(Strict):
        pending: bool

else:
    _Fields = create_model("_Fields", __base__=Strict, **_fields())


class TermValues(_Fields):
    """A term's values for a month: a lone number, 未定, or values by the names that its kind takes."""

    shorthand = LONE

    @classmethod
    def expand(cls, text: Text) -> Any:
        return {"pending": "true"} if canonical(text) in (PENDING, "pending") else super().expand(text)

    @model_validator(mode="after")
    def _one_form(self) -> Self:
        stated = self.numbers
        for declared in _INPUTS:
            if declared.name not in stated:
                continue
            lacks_partner = declared.needs is not None and declared.needs not in stated
            if lacks_partner or declared.instead_of in stated:
                pair = f"{declared.name} + {declared.needs}"
                raise ValueError(_("give either {one} or {other}", one=declared.instead_of, other=pair))
        return self

    @property
    def numbers(self) -> dict[str, Decimal]:
        """The stated numbers, by the key under which each was typed."""
        return {key: value for key, value in self if isinstance(value, Decimal)}

    def keys_by_input(self, takes: Sequence[Input]) -> dict[str, str]:
        """For a term that takes these inputs: the name of each one stated, and the key that states it."""
        first = takes[0].name if takes else LONE
        return {first if key == LONE else key: key for key in self.numbers}

    def read(self, key: str, declared: Input) -> Decimal:
        """The number under `key`, held to that declaration. A lone number may have any decimal places."""
        places = None if key == LONE else declared.places
        try:
            return f.checked(getattr(self, key), declared.possible, places)
        except ValueError as error:
            raise self.at(key).error(str(error)) from None
