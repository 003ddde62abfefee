"""A base for the many small classes of data that every command defines as it starts."""

from dataclasses import dataclass, field
from typing import dataclass_transform


@dataclass_transform(frozen_default=True, field_specifiers=(field,))
class LightData:
    """A subclass is like a frozen dataclass, and needs no decorator.

    Python compiles six methods for each frozen dataclass, which for all of ours took a fifth of a cold
    `calc`. Here only `__init__` is compiled, the others are shared, and it is mypy that refuses a change
    of a field. What a record stores or the API returns is a real frozen dataclass.
    """

    def __init_subclass__(cls, *, kw_only: bool = False) -> None:
        cls.__doc__ = cls.__doc__ or cls.__name__  # Without one, `dataclass` takes long to write its own.
        dataclass(cls, eq=False, repr=False, kw_only=kw_only)

    def __eq__(self, other: object) -> bool:
        return type(other) is type(self) and vars(other) == vars(self)

    def __hash__(self) -> int:
        return hash(tuple(value for value in vars(self).values() if not isinstance(value, dict)))

    def __repr__(self) -> str:
        fields = ", ".join(f"{name}={value!r}" for name, value in vars(self).items())
        return f"{type(self).__name__}({fields})"
