"""Arguments are read by the same rules as files, and their errors name the option."""

from collections.abc import Callable
from decimal import Decimal
from os import PathLike
from typing import TypeVar

from nencho._base.problems import Place
from nencho._model.presentation import Renderer
from nencho._read.schemas.fields import choice
from nencho._read.yaml.nodes import Node, located

T = TypeVar("T")
StrPath = str | PathLike[str]
Amount = str | int | Decimal


def read_argument(option: str, value: object, reader: Callable[[str], T]) -> T:
    """What the reader makes of the value. Its ValueError becomes an error that names the option."""
    try:
        return reader(str(value))
    except ValueError as error:
        raise Place(field=option).error(str(error)) from None


def read_renderer(name: str | None) -> Renderer | None:
    return None if name is None else read_argument("--renderer", name, choice(Renderer).read)


def option_node(option: str, value: object) -> Node | None:
    """The value as a node to lay over a spec, so that an error in it names the option."""
    return None if value is None else located(value, Place(field=option))
