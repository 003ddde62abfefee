"""The documents' sentences as a seller meets them: by name, and in the order in which they are printed."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path

from nencho._assemble.clerk_words import clerk_table
from nencho._base.i18n import language
from nencho._compose.total_name import with_name
from nencho._compose.voice import Voice
from nencho._read.wording import EVERYWHERE, PLACEHOLDER, shipped_wording
from nencho._render.printed_sentences import printed_keys
from nencho._workspace.drafts import Draft, stamp
from nencho._workspace.preview import preview_draft
from nencho._workspace.sample import sample_preview
from nencho._workspace.workspace import Workspace

_IN_BRACKETS = re.compile(r"〔[^〔〕]*〕")


@dataclass(frozen=True)
class SellersWording:
    shipped: Mapping[str, str]
    """By key, each shipped sentence, with the total under the name that this seller's documents give it."""
    printed: Mapping[str, list[str]]
    """By document, the keys of what it prints, in order."""


def sellers_wording(draft: Draft, edition: str) -> SellersWording:
    """As the saved files give it, so that the list stays still while a sentence is being edited."""
    return _saved_wording(draft.workspace, draft.path.absolute(), edition, stamp(draft.path))


@lru_cache(maxsize=4)
def _saved_wording(workspace: Workspace, spec: Path, edition: str, _stamp: str) -> SellersWording:
    with Draft(workspace, spec) as saved:
        release = preview_draft(saved).release or sample_preview(saved).release
    shipped = shipped_wording(edition)
    if release is None:
        return SellersWording(shipped, {})
    name = Voice.of(release).everywhere.get("unit_name", shipped["name.fuel"])
    printed = {document: printed_keys(release, document) for document in release.presentation.documents}
    return SellersWording(with_name(shipped, edition, name, ()), printed)


def sentence_place(key: str) -> str:
    """The document, or the part of one, that the sentence belongs to."""
    group = key.partition(".")[0]
    if language() == "ja" and group in clerk_table("sentences"):
        place: str = clerk_table("sentences")[group]["place"]
        return place
    return shipped_wording(language()).get(f"place.{group}", group)


def sentence_name(key: str) -> str | None:
    """What the sentence is, and when it is printed. None for one of a list of names. In English, its key."""
    if language() != "ja":
        return key
    group, _dot, rest = key.partition(".")
    name: str | None = clerk_table("sentences").get(group, {}).get("sentences", {}).get(rest)
    return name


def _label(placeholder: str) -> str:
    name = clerk_table("placeholders").get(placeholder) if language() == "ja" else None
    return f"〔{name}〕" if name else f"{{{placeholder}}}"


def placeholders_for(shipped: str) -> list[str]:
    """The placeholders that a sentence may use, as a clerk sees them. Its own come first."""
    return list(dict.fromkeys(map(_label, [*PLACEHOLDER.findall(shipped), *EVERYWHERE])))


def with_labels(sentence: str) -> str:
    """`{issuer}のロゴ` as 〔社名〕のロゴ."""
    return PLACEHOLDER.sub(lambda placeholder: _label(placeholder[1]), sentence)


def unknown_labels(typed: str, shipped: str, saved: str) -> list[str]:
    """What stands in brackets, and is neither a placeholder of the sentence nor in its saved text."""
    labelled = with_labels(typed)
    known = {*placeholders_for(shipped), *_IN_BRACKETS.findall(with_labels(saved))}
    found = _IN_BRACKETS.findall(labelled) if language() == "ja" else []
    found += [placeholder[0] for placeholder in PLACEHOLDER.finditer(labelled)]
    return [label for label in dict.fromkeys(found) if label not in known and label not in saved]


def with_placeholders(typed: str, shipped: str, saved: str) -> str:
    """The reverse of `with_labels`. Other words in brackets stay as they are."""
    names = [*PLACEHOLDER.findall(shipped), *PLACEHOLDER.findall(saved), *EVERYWHERE]
    by_label = {_label(name): f"{{{name}}}" for name in names}
    return _IN_BRACKETS.sub(lambda label: by_label.get(label[0], label[0]), typed)
