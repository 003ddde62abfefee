"""The constants that each kind of term takes in a form, going by how a tariff file states them.

A form holds each constant as text, under its dotted name: `alpha`, `dead_band.low`, `coefficients.2026-04`.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from decimal import Decimal
from typing import Any, Literal, get_origin

from pydantic import ValidationError
from pydantic.fields import FieldInfo

from nencho._assemble.names import spoken
from nencho._base.i18n import language
from nencho._base.month import Month
from nencho._base.problems import Place
from nencho._calculate.terms import KINDS
from nencho._model.measures import FACTOR, YEN_PER_CONTRACT, YEN_PER_KL, YEN_PER_KWH, Measure
from nencho._read.schemas import fields as f
from nencho._read.schemas.term_entry import FuelWindow, Hours, TermEntry, Window
from nencho._read.schemas.term_kinds import ENTRIES, DayOfYear, ReferenceEntry, RoundingEntry, Slots
from nencho._read.wording import shipped_wording
from nencho._read.yaml.nodes import located
from nencho._workspace.form_schema import model_in, types_in

Shape = Literal["number", "cap", "by_month", "fuel_window", "window", "hours", "slots", "rounding", "days"]
Values = Mapping[str, str]
NO_CAP = "none"
BLOCK_UNIT = "block_unit"
_BASE_UNIT_ROUNDING = Decimal("0.0011")
"""A base unit is rounded to the rin before tax is added."""
USUAL_FUEL_WINDOW = "M-5..M-3"

_SHAPES: list[tuple[Any, Shape]] = [
    (f.Cap, "cap"),
    (FuelWindow, "fuel_window"),
    (Window, "window"),
    (Hours, "hours"),
    (Slots, "slots"),
    (DayOfYear, "days"),
]
_MEASURES: list[tuple[Any, Measure]] = [
    (f.BasePrice, YEN_PER_KL),
    (f.Cap, YEN_PER_KL),
    (f.BaseUnit, YEN_PER_KWH),
    (f.BlockUnit, YEN_PER_CONTRACT),
    (f.SpotPrice, YEN_PER_KWH),
]
"""For the constants that a kind does not list in `fixes`."""


@dataclass(frozen=True)
class ConstantKey:
    kind: str
    dotted: str
    shape: Shape
    measure: Measure
    required: bool
    default: str

    @property
    def top(self) -> str:
        """Its key in the term."""
        return self.dotted.partition(".")[0]

    @property
    def name(self) -> str:
        return key_label(self.kind, self.dotted)


def key_label(kind: str, dotted: str) -> str:
    """The kind's own name for the constant, or else the one that kinds share."""
    words = shipped_wording(language())
    leaf = dotted.rpartition(".")[2]
    groups = (f"constant.{kind}", "constant", "item")
    return next((words[f"{group}.{leaf}"] for group in groups if f"{group}.{leaf}" in words), leaf)


def kind_names() -> dict[str, str]:
    return {kind: spoken(f"term.{kind}") for kind in KINDS}


def has_position(kind: str) -> bool:
    """Whether a tariff chooses where the term stands. One with no single amount always stands apart."""
    return KINDS[kind].position != "apart"


def rivals_of(kind: str) -> list[tuple[str, str]]:
    """The pairs of keys of which a term of that kind has only one."""
    keys = ENTRIES[kind].model_fields
    return [(one, other) for one, other in ENTRIES[kind].rivals if one in keys and other in keys]


def _holds(info: FieldInfo, value_type: Any) -> bool:
    """Whether the key's values are read by that type's reader."""
    (reader,) = value_type.__metadata__
    return any(part is reader for part in (*info.metadata, *types_in(info.annotation)))


def _shape(info: FieldInfo) -> Shape:
    if model_in(info) is RoundingEntry:
        return "rounding"
    if get_origin(info.annotation) is dict:
        return "by_month"
    return next((shape for value_type, shape in _SHAPES if _holds(info, value_type)), "number")


def _as_text(shape: Shape, value: Any) -> str:
    match shape:
        case "cap" if value is None:
            return NO_CAP
        case "fuel_window":
            return f"M-{value}" if value else USUAL_FUEL_WINDOW
        case "hours" | "slots":
            return f"{value[0]}-{value[1]}"
        case "days":
            return ",".join(value)
        case "rounding":
            return f"{value.mode}:{value.places}" if value and value.rule else "none"
    return f"{value:f}" if isinstance(value, Decimal) else str(value or "")


def _keys(kind: str, dotted: str, info: FieldInfo) -> Iterator[ConstantKey]:
    model = model_in(info)
    if model is ReferenceEntry:  # The 参考 prices enter no figure.
        return
    if model and model is not RoundingEntry:
        for name, inner in model.model_fields.items():
            yield from _keys(kind, f"{dotted}.{name}", inner)
        return
    declared = KINDS[kind].constant(dotted)
    by_type = next((measure for value_type, measure in _MEASURES if _holds(info, value_type)), FACTOR)
    shape = _shape(info)
    default = "" if info.is_required() else _as_text(shape, info.default)
    yield ConstantKey(
        kind, dotted, shape, declared.measure if declared else by_type, info.is_required(), default
    )


def constant_keys(kind: str) -> tuple[ConstantKey, ...]:
    fields = ENTRIES[kind].model_fields
    own = [name for name in fields if name not in TermEntry.model_fields]
    return tuple(key for name in own for key in _keys(kind, name, fields[name]))


def starting_values(kind: str) -> dict[str, str]:
    return {key.dotted: key.default for key in constant_keys(kind) if key.default}


def _without_filler(key: ConstantKey, text: str) -> str:
    """A threshold of 9.10 yen is kept as 9.100, because it may have rin."""
    declared = KINDS[key.kind].constant(key.dotted)
    return text.removesuffix("0") if declared and declared.places == 3 else text


def values_of(entry: TermEntry) -> dict[str, str]:
    """The term's constants that have a value."""
    values: dict[str, str] = {}
    for key in constant_keys(entry.kind):
        value: Any = entry
        for name in key.dotted.split("."):
            value = getattr(value, name, None)
        if key.shape == "by_month":
            values |= {f"{key.dotted}.{month}": _as_text("number", each) for month, each in value.items()}
        elif text := _as_text(key.shape, value):
            values[key.dotted] = _without_filler(key, text)
    return values


def _as_stated(shape: Shape, text: str) -> Any:
    if shape == "days":
        return text.split(",")
    if shape == "rounding":
        mode, _colon, places = text.partition(":")
        return {"mode": mode, "places": places} if places == "3" else mode
    return text


def stated_constants(kind: str, values: Values) -> dict[str, Any]:
    """The constants as a tariff file states them. One that has its default is left out."""
    stated: dict[str, Any] = {}
    for key in constant_keys(kind):
        if key.shape == "days":  # A tariff has to say that it has none.
            stated[key.dotted] = []
        for dotted, text in sorted(values.items()):
            top, _dot, inner = dotted.partition(".")
            if key.dotted not in (dotted, top) or text in ("", key.default):
                continue
            if inner:
                stated.setdefault(top, {})[inner] = text
            else:
                stated[top] = _as_stated(key.shape, text)
    return stated


def read_constants(kind: str, values: Values) -> tuple[Values, dict[str, str]]:
    """The constants as nencho reads them, and what is wrong by dotted name. "" stands for the whole term."""
    stated = stated_constants(kind, values) | {"source": "-"}
    try:
        return values_of(ENTRIES[kind].model_validate(located(stated, Place()))), {}
    except ValidationError as failure:
        faults = {}
        for error in failure.errors():
            dotted = ".".join(step for step in error["loc"] if isinstance(step, str))
            faults[dotted] = error["ctx"]["error"].args[0] if error["type"] == "value_error" else ""
        return values, faults


def read_block_kwh(text: str) -> int:
    """The kWh that a minimum charge covers, or 0 for none. Anything else raises ValueError."""
    return int(f.number("0", "1000", "kwh", places=0)(text)) if text else 0


def monthly_keys(kind: str, values: Values, month: Month) -> list[ConstantKey]:
    """The constants that the tariff leaves to the month's spec, because it fixes none for that month."""
    listed = {one for one, other in rivals_of(kind) if f"{other}.{month}" in values}
    keys = [key for key in constant_keys(kind) if KINDS[kind].input(key.dotted) and not key.required]
    return [key for key in keys if key.dotted not in {*values, *listed}]


def unmatched_block_unit(values: Values, block_kwh: str) -> Decimal | None:
    """The base unit times the block's kWh, if the block's own is another. No shipped tariff's is."""
    if not (block_kwh and BLOCK_UNIT in values):
        return None
    expected = Decimal(values["base_unit"]) * int(block_kwh)
    is_apart = abs(Decimal(values[BLOCK_UNIT]) - expected) > _BASE_UNIT_ROUNDING * int(block_kwh)
    return expected if is_apart else None
