"""What may stand in a list of terms: a term, the place of the area's, or a change to an inherited one."""

from typing import TYPE_CHECKING, Annotated, Any, Literal, TypeAlias, Union

from pydantic import BeforeValidator, ConfigDict, Discriminator, Tag

from nencho._base.i18n import _
from nencho._read.schemas import fields as f
from nencho._read.schemas.term_entry import Dated, TermEntry
from nencho._read.schemas.term_kinds import ENTRIES
from nencho._read.schemas.validation import OwnValidator, Strict


class AreaTerm(Strict):
    """The place of one of the area's terms, such as `island`, in the months for which the area has it."""

    area: f.Id

    @property
    def key(self) -> str:
        return self.area


class TermChange(Dated):
    """New values for some keys of an inherited term."""

    # For an editor, whatever has a `kind` is a whole term and no change.
    model_config = ConfigDict(extra="allow", json_schema_extra={"not": {"required": ["kind"]}})

    id: f.Id

    @property
    def key(self) -> str:
        return self.id


def _by_kind(**others: type[Strict]) -> Any:
    """A term of any kind; or, with no `kind`, the one of `others` whose key it has."""
    read_kind = f.choice(Literal[*ENTRIES]).read

    def tag(node: Any) -> str:
        keys = node if isinstance(node, dict) else {}
        if "kind" in keys:
            return f"<{read_kind(str(keys['kind']))}>"
        for key in others:
            if key in keys:
                return f"<{key}>"
        raise ValueError(_('"{key}" is missing', key="kind"))

    def require_tag(node: Any) -> Any:
        """Pydantic reports a ValueError from a validator, but not one from a discriminator."""
        tag(node)
        return node

    members = (Annotated[entry, OwnValidator(), Tag(f"<{key}>")] for key, entry in (ENTRIES | others).items())
    return Annotated[Union[*members], Discriminator(tag), BeforeValidator(require_tag)]


if TYPE_CHECKING:
    AnyTerm: TypeAlias = TermEntry
    VersionTerm: TypeAlias = TermEntry | AreaTerm
    TermEdit: TypeAlias = TermEntry | AreaTerm | TermChange
else:
    AnyTerm = _by_kind()
    VersionTerm = _by_kind(area=AreaTerm)
    TermEdit = _by_kind(area=AreaTerm, id=TermChange)
