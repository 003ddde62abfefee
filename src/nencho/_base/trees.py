"""Walking nested data: dataclasses, mappings, lists and YAML nodes alike."""

from collections.abc import Callable, Iterator
from dataclasses import fields, is_dataclass, replace
from typing import Any

Route = tuple[Any, ...]
"""The field names, keys and list positions that lead to a value."""


def children(value: Any) -> dict[Any, Any] | None:
    """What the value holds, by field name, key or position. None if it is no container."""
    if isinstance(value, dict):
        return value
    if isinstance(value, list | tuple):
        return dict(enumerate(value))
    if is_dataclass(value):
        return {field.name: getattr(value, field.name) for field in fields(value)}
    return None


def leaves(
    value: Any, route: Route = (), keep_whole: Callable[[Any], bool] | None = None
) -> Iterator[tuple[Route, Any]]:
    """Every innermost value, with its route. A container that `keep_whole` accepts counts as one value."""
    inner = None if keep_whole and keep_whole(value) else children(value)
    if inner is None:
        yield route, value
        return
    for key, child in inner.items():
        yield from leaves(child, (*route, key), keep_whole)


def with_leaf(value: Any, route: Route, leaf: Any) -> Any:
    """A copy of nested dataclasses and mappings, with `leaf` at the end of the route."""
    if not route:
        return leaf
    key, rest = route[0], route[1:]
    if isinstance(value, dict):
        return value | {key: with_leaf(value[key], rest, leaf)}
    return replace(value, **{key: with_leaf(getattr(value, key), rest, leaf)})


def dotted(route: Route) -> str:
    return ".".join(map(str, route))
