"""What the app needs to word a message, and its place, for a clerk."""

import re
from dataclasses import replace

from nencho._assemble.clerk_words import (
    clerk_table,
    file_label,
    finding_topic,
    for_clerk,
    has_details,
    key_label,
)
from nencho._base.i18n import language
from nencho._base.messages import with_names
from nencho._base.problems import Problem
from nencho._workspace.drafts import Draft
from nencho._workspace.key_names import key_name

__all__ = ["file_label", "finding_topic", "for_clerk", "has_details", "part_label", "with_own_names"]


def part_label(field: str | None) -> str | None:
    """The Japanese name of the top key that a problem's `field` starts with, if it is a known one."""
    if not field or language() != "ja":
        return None
    label: str | None = clerk_table("names").get(re.split(r"[.\[]", field)[0])
    return label


def with_own_names(problem: Problem, draft: Draft) -> Problem:
    """The problem with the names that the seller gave to the tariffs, plans and terms that it speaks of."""

    def own_name(key: str) -> str | None:
        facts = None if key_label(key) else draft.facts()
        return key_name(facts, key) if facts else None

    return replace(problem, message=with_names(problem.message, own_name))
