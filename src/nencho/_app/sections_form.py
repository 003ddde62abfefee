"""The sections' headings, notes and order."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from typing import Any

from nencho._app.fields import Button, Edits, Field, apply
from nencho._app.words import say
from nencho._workspace.drafts import Draft, as_list
from nencho._workspace.extra_amounts import seller_targets
from nencho._workspace.section_headings import usual_headings
from nencho._workspace.section_tree import StatedSection, section_tree, write_sections


def _order(parent: StatedSection, edits: Edits) -> tuple[str, list[str]]:
    """The id of the edit that orders the inner sections, and their saved numbers in that order."""
    name = ".".join((*parent.keys, "order"))
    saved = [section.keys[-1] for section in parent.inner()]
    typed = edits.get(name, "").split(",")
    return name, typed if sorted(typed) == sorted(saved) else saved


def _moves(name: str, order: list[str], position: int) -> Iterator[Button]:
    for word, other in (("up", position - 1), ("down", position + 1)):
        if 0 <= other < len(order):
            moved = list(order)
            moved[position], moved[other] = order[other], order[position]
            yield Button(say(f"sections.{word}"), name, ",".join(moved))


@dataclass(frozen=True)
class _SectionsForm:
    edits: Edits
    edition: str
    names: dict[str, str]
    """By tariff."""
    usual: dict[tuple[str, ...], str]
    """The headings that apply while none is given."""
    printed: set[str]
    """The keys of a section that the seller's documents print."""

    def _text(self, words: Any) -> str:
        """Of a text that is given in two languages, the edition's own is edited."""
        if isinstance(words, dict):
            return str(words.get(self.edition) or words.get("ja", ""))
        return str(words or "")

    def _write_heading(self, section: StatedSection, key: str, text: str) -> None:
        stated = section.stated.get(key)
        section.set(key, stated | {self.edition: text} if text and isinstance(stated, dict) else text)

    def _write_notes(self, section: StatedSection, text: str) -> None:
        """A note that was not changed keeps its other language."""
        stated = {self._text(note): note for note in as_list(section.stated.get("notes"))}
        lines = [line.strip() for line in text.splitlines() if line.strip()]
        section.set("notes", [stated.get(line, line) for line in lines])

    def _field(self, section: StatedSection, group: str, key: str) -> Field:
        keys = (*section.keys, key)
        name = ".".join(keys)
        value = "\n".join(map(self._text, as_list(section.stated.get(key))))
        usual = self.usual.get(section.keys, "") if key == "heading" else ""
        required = key == "heading" and not section.tariffs
        can_put_back = self.edits.get(name, value) and not required
        is_notes = key == "notes"
        return Field(
            keys,
            group,
            say(f"sections.{key}"),
            value,
            partial(self._write_notes, section) if is_notes else partial(self._write_heading, section, key),
            "lines" if is_notes else "text",
            placeholder=usual,
            origins={usual: "usual_heading"} if usual else {},
            hint=say(f"sections.{key}_hint", ""),
            required=required,
            buttons=[Button(say(f"sections.put_back_{key}"), name, "")] if can_put_back else (),
        )

    def _title(self, section: StatedSection) -> str:
        tariffs = [tariff for each in (section, *section.below()) for tariff in each.tariffs]
        names = list(dict.fromkeys(self.names[tariff] for tariff in tariffs if tariff in self.names))
        if len(names) > 2:
            return say("sections.many", first=names[0], count=len(names))
        return say("form.comma").join(names)

    def fields(self, parent: StatedSection, numbers: str = "") -> Iterator[Field]:
        """The fields of the sections inside `parent`, which it leaves in the order that was chosen."""
        name, order = _order(parent, self.edits)
        by_number = {section.keys[-1]: section for section in parent.inner()}
        for position, number in enumerate(order):
            section = by_number[number]
            own_numbers = f"{numbers}{position + 1}."
            group = f"{own_numbers} {self._title(section)}"
            if moves := list(_moves(name, order, position)):
                yield Field((*section.keys, "move"), group, "", "", kind="buttons", buttons=moves)
            keys = ("heading", "subheading", "notes") if section.tariffs else ("heading", "subheading")
            yield from apply(
                [self._field(section, group, key) for key in keys if key in self.printed], self.edits
            )
            yield from self.fields(section, own_numbers)
        if order != list(by_number):
            parent.set("sections", [by_number[number].stated for number in order])


def _printed_keys(draft: Draft) -> set[str]:
    """The customer notice has one table for all the sections. Only its 別紙 has their headings."""
    facts = draft.facts()
    if facts is None or "press-release" in facts.spec.documents:
        return {"heading", "subheading", "notes"}
    return {"heading", "notes"} if "derivation" in (facts.spec.customer_notice.blocks or ()) else {"notes"}


def sections(draft: Draft, edits: Edits) -> Iterator[Field]:
    edition = "en" if draft.get("language") == "en" else "ja"
    form = _SectionsForm(
        edits, edition, seller_targets(draft).names, usual_headings(draft), _printed_keys(draft)
    )
    root = section_tree(draft)
    yield from form.fields(root)
    write_sections(draft, root)
