"""The documents' sentences, which a seller finds by what they say and where they stand, and rewords."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import partial

from nencho._app.fields import Edits, Field
from nencho._app.words import say
from nencho._base.problems import InputError, Problem
from nencho._workspace.drafts import Draft
from nencho._workspace.sentences import (
    SellersWording,
    placeholders_for,
    sellers_wording,
    sentence_name,
    sentence_place,
    unknown_labels,
    with_labels,
    with_placeholders,
)

_REWORDED = "reworded"
_PLACEHOLDER_OR_SIGN = re.compile(r"\{\w+\}|\W")
_DOCUMENT_GROUPS = {"press-release": "press", "customer-notice": "notice"}


def _reword(draft: Draft, keys: tuple[str, ...], shipped: str, saved: str, typed: str) -> None:
    if unknown := unknown_labels(typed, shipped, saved):
        known = " ".join(placeholders_for(shipped))
        message = say("wording.unknown", unknown=" ".join(unknown), known=known)
        raise InputError(Problem(message, field=".".join(keys)))
    text = with_placeholders(typed, shipped, saved)
    draft.set_standing(keys, None if text == shipped.strip() else text)


def _label(key: str, shipped: str, document: str) -> str:
    """Under its own document's heading, a sentence need not name that document again."""
    name = sentence_name(key)
    if name is None:
        return say("wording.listed", place=sentence_place(key), text=with_labels(shipped))
    if key.partition(".")[0] == _DOCUMENT_GROUPS.get(document):
        return name
    return say("wording.named", place=sentence_place(key), name=name)


def _where_printed(key: str, wording: SellersWording) -> str:
    documents = [say(f"view.{document}") for document, keys in wording.printed.items() if key in keys]
    return say("wording.printed_in", documents=say("problem.and").join(documents)) if documents else ""


def _sentence_field(draft: Draft, key: str, wording: SellersWording, edition: str, document: str) -> Field:
    """Of a sentence that was reworded in two languages, the edition's own is edited."""
    keys: tuple[str, ...] = ("wording", key)
    reworded = draft.get(*keys)
    if isinstance(reworded, dict):
        keys = (*keys, edition)
        reworded = reworded.get(edition)
    shipped = wording.shipped[key]
    saved = reworded if isinstance(reworded, str) else shipped
    placeholders = placeholders_for(shipped) if sentence_name(key) or "{" in shipped else []
    return Field(
        keys,
        "",
        _label(key, shipped, document),
        with_labels(saved),
        partial(_reword, draft, keys, shipped, saved),
        "sentence",
        options={label: label for label in placeholders},
        hint=_where_printed(key, wording),
        shipped=with_labels(shipped),
    )


def _found(fields: dict[str, Field], searched: str, printed: Iterable[str]) -> dict[str, str]:
    """By key, the heading of each sentence that has every word searched for. The printed ones come first."""
    headings = dict.fromkeys(printed, say("wording.in_use"))
    headings |= {key: say("wording.others") for key in fields if key not in headings}
    texts = {key: f"{field.label} {field.value} {field.shipped}".lower() for key, field in fields.items()}
    words = searched.lower().split()
    return {key: heading for key, heading in headings.items() if all(word in texts[key] for word in words)}


def _listed(fields: dict[str, Field], wording: SellersWording, chosen: str) -> dict[str, str]:
    """By key, the heading of each sentence of the chosen document. Mere punctuation is left to the search."""
    reworded = [key for key, field in fields.items() if field.value != field.shipped]
    if chosen not in wording.printed:
        return dict.fromkeys(reworded, say("wording.reworded"))
    printed = (key for key in wording.printed[chosen] if _PLACEHOLDER_OR_SIGN.sub("", wording.shipped[key]))
    emptied = (key for key in reworded if not fields[key].value)
    return dict.fromkeys(printed, say(f"view.{chosen}")) | dict.fromkeys(emptied, say("wording.emptied"))


def _write(fields: Iterable[Field], edits: Edits) -> None:
    """Every sentence that cannot be saved gets its error at once."""
    problems: list[Problem] = []
    for field in fields:
        if field.write and field.typed(edits) != field.value.strip():
            try:
                field.write(field.typed(edits))
            except InputError as error:
                problems += error.problems
    if problems:
        raise InputError(*problems)


def sentences(draft: Draft, edits: Edits) -> Iterator[Field]:
    """The sentences of one document, or those that are searched for; and any that is being edited."""
    edition = "en" if draft.get("language") == "en" else "ja"
    wording = sellers_wording(draft, edition)
    options = {document: say(f"view.{document}") for document in wording.printed}
    options[_REWORDED] = say("wording.reworded")
    group = say("wording.find")
    place = Field(
        ("~place",), group, say("wording.place"), next(iter(options)), kind="select", options=options
    )
    search = Field(("~search",), group, say("wording.search"), "", hint=say("wording.search_hint"))

    searched = search.typed(edits)
    chosen = "" if searched else place.typed(edits)
    fields = {key: _sentence_field(draft, key, wording, edition, chosen) for key in wording.shipped}
    printed = (key for keys in wording.printed.values() for key in keys)
    headings = _found(fields, searched, printed) if searched else _listed(fields, wording, chosen)
    yield place
    yield search if headings else replace(search, caution=say("wording.none"))

    edited = [key for key, field in fields.items() if field.id in edits and key not in headings]
    headings |= dict.fromkeys(edited, say("wording.being_edited"))
    shown = [replace(fields[key], group=heading) for key, heading in headings.items()]
    yield from shown
    _write(shown, edits)
