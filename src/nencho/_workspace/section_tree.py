"""The sections as a spec states them, to be edited in place and written back whole."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from nencho._workspace.drafts import Draft, as_list

Stated = dict[str, Any]


@dataclass(frozen=True)
class StatedSection:
    keys: tuple[str, ...]
    """Where it stands, counted from one: `sections, 2, sections, 1`."""
    stated: Stated

    @property
    def tariffs(self) -> list[str]:
        """Their ids, without any pin."""
        return [reference.partition("@")[0] for reference in as_list(self.stated.get("tariffs"))]

    @property
    def bills(self) -> list[Stated]:
        """A bill that is only a plan's id is spelt out."""
        bills = as_list(self.stated.get("model_bill"))
        return [bill if isinstance(bill, dict) else {"plan": bill} for bill in bills]

    def set(self, key: str, value: Any) -> None:
        """An empty value removes the key."""
        if value:
            self.stated[key] = value
        else:
            self.stated.pop(key, None)

    def set_bills(self, bills: list[Stated]) -> None:
        self.set("model_bill", bills if self._lists_bills or len(bills) != 1 else bills[0])

    @property
    def _lists_bills(self) -> bool:
        return isinstance(self.stated.get("model_bill"), list)

    def bill_keys(self, index: int) -> tuple[str, ...]:
        """As a problem has them, which numbers a bill only in a list."""
        keys = (*self.keys, "model_bill")
        return (*keys, str(index + 1)) if self._lists_bills else keys

    def inner(self) -> list["StatedSection"]:
        sections = enumerate(as_list(self.stated.get("sections")), 1)
        return [
            StatedSection((*self.keys, "sections", str(number)), section)
            for number, section in sections
            if isinstance(section, dict)
        ]

    def below(self) -> Iterator["StatedSection"]:
        """Every section inside it, in the order of the document."""
        for section in self.inner():
            yield section
            yield from section.below()


def section_tree(draft: Draft) -> StatedSection:
    """A root that holds the draft's sections. Nothing reaches the draft before `write_sections`."""
    return StatedSection((), {"sections": draft.get("sections")})


def write_sections(draft: Draft, root: StatedSection) -> None:
    if root.stated["sections"] != draft.get("sections"):
        draft.set_standing(["sections"], root.stated["sections"])


def plan_of(bill: Stated) -> str:
    """The id of the bill's plan, without any pin. It is empty for a bill that has none."""
    return str(bill.get("plan", "")).partition("@")[0]
