"""Located nodes become models; pydantic's errors become problems that a clerk can mend."""

from typing import Annotated, Any, ClassVar, Self, TypeVar

from pydantic import BaseModel, BeforeValidator, ConfigDict, PrivateAttr, ValidationError, model_validator
from pydantic_core import core_schema

from nencho._base.i18n import _
from nencho._base.messages import Key
from nencho._base.problems import Place, Report, nearest, suggestion
from nencho._read.schemas.fields import Sentence
from nencho._read.yaml.nodes import Map, Node, Seq, Text, located
from nencho._read.yaml.typing_slips import tight_colon

T = TypeVar("T")


class Strict(BaseModel):
    """A mapping with fixed keys, which remembers where it was written."""

    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True, use_attribute_docstrings=False)
    shorthand: ClassVar[str | None] = None
    """The key that a single value stands for."""
    _node: Node = PrivateAttr()

    @classmethod
    def expand(cls, text: Text) -> Any:
        """The mapping that a single value stands for."""
        return {cls.shorthand: text} if cls.shorthand else text

    @model_validator(mode="wrap")
    @classmethod
    def _keep_node(cls, node: Any, handler: Any) -> Self:
        if isinstance(node, Map):
            node.valid_keys = tuple(cls.model_fields)
        is_single_value = isinstance(node, Text) and not node.blank
        model: Self = handler(cls.expand(node) if is_single_value else node)
        model._node = located(node, Place())
        return model

    @classmethod
    def __get_pydantic_json_schema__(cls, schema: Any, handler: Any) -> dict[str, Any]:
        described: dict[str, Any] = handler(schema)
        if cls.shorthand:
            handler.resolve_ref_schema(described)["type"] = ["object", "string", "number"]
        return described

    @property
    def written(self) -> Map:
        """The mapping that it was read from. It is empty where a single value stood for it."""
        return self._node if isinstance(self._node, Map) else Map()

    def at(self, *path: str) -> Place:
        """Where that key stands, or the nearest thing above it that was written."""
        node = self._node
        place = node.place
        for name in path:
            if not isinstance(node, Map) or name not in node:
                break
            place = node.key_place(name)
            node = node[name]
        return place


class _OneOrMany:
    def __get_pydantic_json_schema__(self, schema: Any, handler: Any) -> dict[str, Any]:
        many = handler(schema)
        return {"anyOf": [many, many["items"]]}


Many = Annotated[
    list[T], BeforeValidator(lambda node: node if isinstance(node, list) else [node]), _OneOrMany()
]
"""A list, or one item without the brackets."""


class OwnValidator:
    """Field metadata: the model validates itself, so its validator is not built until a file has one."""

    def __get_pydantic_core_schema__(self, model: type[Strict], handler: Any) -> core_schema.CoreSchema:
        return core_schema.no_info_plain_validator_function(model.model_validate, metadata={"model": model})

    def __get_pydantic_json_schema__(self, schema: Any, handler: Any) -> Any:
        model = schema["metadata"]["model"]
        model.model_rebuild()
        # Inside a schema of definitions, the model is referred to, and not written out at each use.
        return handler(core_schema.definitions_schema(model.__pydantic_core_schema__, []))


Rare = Annotated[T, OwnValidator()]
"""A mapping that few files have. Leaving its validator unbuilt shortens every start."""


class Words(Strict):
    """Text, the same in both editions or as `{ja: …, en: …}`."""

    shorthand = "ja"
    ja: Sentence
    en: Sentence | None = None

    def pick(self, language: str) -> str:
        """The text for that edition. Without any English, both editions have the Japanese."""
        if language == "en" and self.en:
            return self.en
        return self.ja


def pick_if_any(words: Words | None, language: str) -> str | None:
    """The text of an optional key for that edition."""
    return words.pick(language) if words else None


_Trail = list[tuple[Any, int | str]]
"""The way to a node: each mapping or list on it, with the key or index that leads on."""


def _trail(root: Map, path: tuple[int | str, ...]) -> _Trail:
    """The way along pydantic's path, leaving out the steps that a shorthand skips."""
    trail: _Trail = []
    node: Any = root
    for step in path:
        if (isinstance(node, Map) and step in node) or (isinstance(node, Seq) and isinstance(step, int)):
            trail.append((node, step))
            node = node[step]  # type: ignore[index]
    return trail


def _end_of(trail: _Trail, root: Map) -> tuple[Node, Place]:
    """The node that the trail leads to, and where to report it: at its key, if it has one."""
    if not trail:
        return root, root.place
    parent, step = trail[-1]
    node = parent[step]
    return node, parent.key_place(str(step)) if isinstance(parent, Map) else node.place


def _has_misspelt(node: Node, key: str) -> bool:
    """Whether the node has an unknown key that was probably meant as this one."""
    if not isinstance(node, Map):
        return False
    unknown = [name for name in node if name not in node.valid_keys]
    return any(nearest(name, node.valid_keys) == key for name in unknown)


def _report_error(error: Any, root: Map, report: Report) -> None:
    """Word one of pydantic's errors, at the line that it is about."""
    trail = _trail(root, error["loc"])
    node, place = _end_of(trail, root)
    if error["type"] == "extra_forbidden":
        parent, key = trail[-1] if trail else (root, "")
        report.error(place, _("unknown key.") + " " + suggestion(str(key), parent.valid_keys))
    elif error["type"] == "missing":
        missing = error["loc"][-1]
        if not _has_misspelt(node, missing):  # The misspelt key has an error of its own.
            report.error(place, _('"{key}" is missing', key=Key(missing)))
    elif error["type"] == "value_error":
        report.error(place, str(error["ctx"]["error"]))
    elif isinstance(node, Text) and node.blank:
        report.error(place, _("the value is empty; fill it in"))
    elif isinstance(node, Text) and (cause := tight_colon(node)):
        report.error(node.place, cause)
    else:
        report.error(place, _('expected lines of the form "key: value"'))


def _top_key(trail: _Trail, root: Map) -> str:
    """The top key that the trail starts with, or the valid one that it was probably meant as."""
    key = str(trail[0][1])
    if key in root.valid_keys:
        return key
    return nearest(key, root.valid_keys) or key


def _drop_ends(trails: list[_Trail]) -> None:
    """Remove the node at the end of each trail, once. Later items go first, so that earlier indexes hold."""
    parents = {}
    for trail in trails:
        parent, step = trail[-1]
        parents[id(parent), step] = parent
    for identity, step in sorted(parents, reverse=True):
        del parents[identity, step][step]


M = TypeVar("M", bound=Strict)


def validate(model: type[M], root: Map, report: Report) -> tuple[M, frozenset[str]]:
    """The model of what is sound in `root`, and the top keys under which something was not.

    Faulty nodes are reported and dropped, so that later stages can add their own errors to the same
    report. Every field of `model` therefore has a default.
    """
    damaged: set[str] = set()
    while True:
        try:
            return model.model_validate(root), frozenset(damaged)
        except ValidationError as failure:
            errors = failure.errors(include_url=False)
        if not damaged:  # The errors of a later round come only of what was dropped.
            for error in errors:
                _report_error(error, root, report)
        trails = [_trail(root, error["loc"]) for error in errors]
        if not all(trails):
            raise report.failure()
        damaged.update(_top_key(trail, root) for trail in trails)
        _drop_ends(trails)
