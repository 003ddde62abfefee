"""What the app needs to word a message, and its place, for a clerk."""

import re

from nencho._assemble.clerk_words import clerk_table, file_label, finding_topic, for_clerk, has_details
from nencho._base.i18n import language

__all__ = ["file_label", "finding_topic", "for_clerk", "has_details", "part_label"]


def part_label(field: str | None) -> str | None:
    """The Japanese name of the top key that a problem's `field` starts with, if it is a known one."""
    if not field or language() != "ja":
        return None
    label: str | None = clerk_table("names").get(re.split(r"[.\[]", field)[0])
    return label
