"""A base for the many small classes of data that every command defines as it starts."""

from dataclasses import FrozenInstanceError, dataclass
from typing import Any, dataclass_transform


@dataclass_transform()
class LightData:
    """A subclass is like a frozen dataclass, and needs no decorator.

    Python compiles six methods for each frozen dataclass, which for all of ours took a fifth of a cold
    `calc`. Here only `__init__` is compiled, and the others are shared. What a record stores is not made
    from these, since pydantic and the schema go by a real dataclass's settings.
    """

    def __init_subclass__(cls, *, kw_only: bool = False) -> None:
        cls.__doc__ = cls.__doc__ or cls.__name__  # Without one, `dataclass` takes long to write its own.
        dataclass(cls, eq=False, repr=False, kw_only=kw_only)

    def __setattr__(self, name: str, value: Any) -> None:
        if name in vars(self):
            raise FrozenInstanceError(f"cannot assign to field {name!r}")
        super().__setattr__(name, value)

    def __eq__(self, other: object) -> bool:
        return type(other) is type(self) and vars(other) == vars(self)

    def __hash__(self) -> int:
        return hash(tuple(vars(self).values()))

    def __repr__(self) -> str:
        fields = ", ".join(f"{name}={value!r}" for name, value in vars(self).items())
        return f"{type(self).__name__}({fields})"
