"""A profile's settings, as the spec's schema has them."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, Literal, get_args, get_origin

from pydantic import BaseModel
from pydantic.fields import FieldInfo

from nencho._assemble.presentation import DEFAULT_BLOCKS
from nencho._read.schemas.spec import Spec


@dataclass(frozen=True)
class Setting:
    """A key of the profile that is a choice, several choices, a flag or a text."""

    keys: tuple[str, ...]
    kind: Literal["choice", "several", "flag", "text"]
    options: tuple[str, ...]
    default: Any
    description: str


def types_in(annotation: Any) -> Iterator[Any]:
    """The annotation and every type inside it."""
    yield annotation
    if get_origin(annotation) is not Literal:
        for inner in get_args(annotation):
            yield from types_in(inner)


def model_in(info: FieldInfo) -> Any:
    """The model of the mapping that a key holds, or None."""
    for inner in types_in(info.annotation):
        if isinstance(inner, type) and issubclass(inner, BaseModel):
            return inner
    return None


def _field_at(keys: tuple[str, ...]) -> FieldInfo:
    info = Spec.model_fields[keys[0]]
    for key in keys[1:]:
        info = model_in(info).model_fields[key]
    return info


def _holds_many(info: FieldInfo) -> bool:
    return any(get_origin(inner) in (list, dict) for inner in types_in(info.annotation))


def _options(info: FieldInfo) -> tuple[str, ...]:
    literals = [inner for inner in types_in(info.annotation) if get_origin(inner) is Literal]
    return tuple(word for literal in literals for word in get_args(literal))


def _setting(keys: tuple[str, ...], info: FieldInfo) -> Setting | None:
    """None for a list or mapping of anything but fixed words, which is left to the file."""
    options = _options(info)
    description = info.description or ""
    default = list(DEFAULT_BLOCKS) if keys == ("customer_notice", "blocks") else info.default
    if _holds_many(info):
        if not options:
            return None
        defaults_first = tuple(dict.fromkeys([*(default or ()), *options]))
        return Setting(keys, "several", defaults_first, default, description)
    if options:
        return Setting(keys, "choice", options, default, description)
    is_flag = bool in types_in(info.annotation)
    return Setting(keys, "flag" if is_flag else "text", (), default, description)


def settings(*keys: str) -> Iterator[Setting]:
    """The setting at those keys, or each one below them."""
    info = _field_at(keys)
    model = model_in(info)
    if model and not _holds_many(info) and not model.shorthand:
        for key in model.model_fields:
            yield from settings(*keys, key)
    elif setting := _setting(keys, info):
        yield setting
