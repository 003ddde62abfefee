"""Located nodes become models; pydantic's errors become problems that a clerk can mend."""

from typing import Annotated, Any, ClassVar, Self, TypeVar

from pydantic import BaseModel, BeforeValidator, ConfigDict, PrivateAttr, ValidationError, model_validator

from nencho._base.i18n import _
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
        return {cls.shorthand: text} if cls.shorthand else text

    @model_validator(mode="wrap")
    @classmethod
    def _keep_node(cls, node: Any, handler: Any) -> Self:
        if isinstance(node, Map):
            node.valid_keys = tuple(cls.model_fields)
        model: Self = handler(cls.expand(node) if isinstance(node, Text) and not node.blank else node)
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
        node, place = self._node, self._node.place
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


class Words(Strict):
    """Text, the same in both editions or as `{ja: …, en: …}`."""

    shorthand = "ja"
    ja: Sentence
    en: Sentence | None = None

    def pick(self, language: str) -> str:
        return self.en or self.ja if language == "en" else self.ja


def _trail(root: Map, path: tuple[int | str, ...]) -> list[tuple[Any, int | str]]:
    """The containers and keys along pydantic's path, leaving out the steps that a shorthand skips."""
    trail: list[tuple[Any, int | str]] = []
    node: Any = root
    for step in path:
        if (isinstance(node, Map) and step in node) or (isinstance(node, Seq) and isinstance(step, int)):
            trail.append((node, step))
            node = node[step]  # type: ignore[index]
    return trail


def _describe(error: Any, root: Map) -> tuple[Place, str] | None:
    trail = _trail(root, error["loc"])
    parent, step = trail[-1] if trail else (root, "")
    node: Any = parent[step] if trail else root  # type: ignore[index]
    place = parent.key_place(str(step)) if trail and isinstance(parent, Map) else node.place
    if error["type"] == "extra_forbidden":
        return place, _("unknown key.") + " " + suggestion(str(step), parent.valid_keys)
    if error["type"] == "missing":
        key = error["loc"][-1]
        strays = [name for name in node if name not in node.valid_keys] if isinstance(node, Map) else []
        if any(nearest(name, node.valid_keys) == key for name in strays):
            return None
        return place, _('"{key}" is missing', key=key)
    if error["type"] == "value_error":
        return place, str(error["ctx"]["error"])
    if isinstance(node, Text) and node.blank:
        return place, _("the value is empty; fill it in")
    if isinstance(node, Text) and (cause := tight_colon(node)):
        return node.place, cause
    return place, _('expected lines of the form "key: value"')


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
        if not damaged:
            for described in filter(None, (_describe(error, root) for error in errors)):
                report.error(*described)
        trails = [_trail(root, error["loc"]) for error in errors]
        if not all(trails):
            raise report.failure()
        for trail in trails:
            top = str(trail[0][1])
            damaged.add(top if top in root.valid_keys else nearest(top, root.valid_keys) or top)
        # Later items first, so that the positions of earlier ones hold.
        doomed = {(id(parent), step): parent for parent, step in (trail[-1] for trail in trails)}
        for (_identity, step), parent in sorted(doomed.items(), key=lambda item: item[0], reverse=True):
            del parent[step]
