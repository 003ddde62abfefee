"""Constants and keys as a clerk calls them."""

import re
from collections.abc import Mapping

from nencho._base.i18n import language
from nencho._read.wording import shipped_wording


def spoken(key: str) -> str:
    """A name from the wording, in the language of messages."""
    return shipped_wording(language())[key]


def value_name(name: str, term: str, title: str | None = None) -> str:
    """What a spec states for a term: its `price`, its `unit`; or with `value`, whichever it takes."""
    words = shipped_wording(language())
    title = title or words.get(f"term.{term}", term)
    return words.get(f"input.{name}", "{term}").replace("{term}", title)


def constant_name(dotted: str, wording: Mapping[str, str] | None = None) -> str:
    """`island.base_unit` as 離島調整の基準単価. A name that is the user's own stays as it was typed."""
    words = wording or shipped_wording(language())
    if tier := re.fullmatch(r"tier\.([0-9]+)\.(\w+)", dotted):
        return words[f"item.tier_{tier[2]}"].replace("{number}", tier[1])
    if f"item.{dotted}" in words:
        return words[f"item.{dotted}"]
    term, leaf = dotted.partition(".")[0], dotted.rpartition(".")[2]
    keys = (f"{group}.{leaf}" for group in ("constant", "item", "field"))
    name = next((words[key] for key in keys if key in words), leaf)
    if term == dotted:
        return name
    return words["item.of_term"].replace("{term}", words.get(f"term.{term}", term)).replace("{name}", name)
