"""The documents' sentences, which a seller can find, reword and restore."""

from collections.abc import Iterator
from functools import partial
from typing import Literal

from nencho._api.catalogue import wording
from nencho._app.fields import Edits, Field, apply
from nencho._app.words import say, shipped_words
from nencho._workspace.drafts import Draft


def _group_of(key: str) -> str:
    return key.partition(".")[0]


def _places() -> dict[str, str]:
    """By group of wording keys, where its sentences are printed. The two documents come first."""
    words = shipped_words()
    groups = ["press", "notice", *map(_group_of, wording())]
    return {group: words.get(f"place.{group}", group) for group in groups}


def _reword(draft: Draft, keys: tuple[str, ...], shipped: str, text: str) -> None:
    draft.set_standing(keys, None if text == shipped.strip() else text)


def _sentence_field(draft: Draft, key: str, shipped: str, edition: str, place: str) -> Field:
    """Of a sentence that was reworded in two languages, the edition's own is edited."""
    keys: tuple[str, ...] = ("wording", key)
    reworded = draft.get(*keys)
    if isinstance(reworded, dict):
        keys = (*keys, edition)
        reworded = reworded.get(edition)
    text = reworded if isinstance(reworded, str) else shipped
    return Field(keys, place, key, text, partial(_reword, draft, keys, shipped), "sentence", shipped=shipped)


def sentences(draft: Draft, edits: Edits) -> Iterator[Field]:
    """The sentences of one place, or those that hold the words searched for; and any that is being edited."""
    edition: Literal["ja", "en"] = "en" if draft.get("language") == "en" else "ja"
    places = _places()
    options = {name: name for name in places.values()}
    group = say("wording.find")
    place = Field(("~place",), group, say("wording.place"), places["press"], kind="select", options=options)
    search = Field(("~search",), group, say("wording.search"), "", hint=say("hint.wording"))
    yield from (place, search)

    searched = search.typed(edits).lower()
    for key, shipped in wording(edition).items():
        field = _sentence_field(draft, key, shipped, edition, places[_group_of(key)])
        matches = (
            searched in f"{key} {field.value}".lower() if searched else field.group == place.typed(edits)
        )
        if matches or field.id in edits:
            yield from apply([field], edits)
