"""The sentences of the documents: the shipped wording, and a profile's changes to it."""

import re
from functools import cache

from nencho._base.i18n import _
from nencho._base.problems import Report, suggestion
from nencho._base.resources import TEMPLATES
from nencho._read.nodes import Map
from nencho._read.spec_schema import Spec
from nencho._read.text import read_text
from nencho._read.yaml_tree import parse

PLACEHOLDER = re.compile(r"(?<!\{)\{([a-z_]+)\}")
EVERYWHERE = ("issuer", "month", "previous_month")
"""Placeholders that any sentence may use."""


@cache
def shipped_wording(language: str) -> dict[str, str]:
    """Sentences by `group.key`."""
    path, report = TEMPLATES / "wording" / f"{language}.yaml", Report()
    groups = parse(read_text(path), str(path), report)
    report.finish()
    return {
        f"{group}.{key}": str(text)
        for group, sentences in groups.items()
        if isinstance(sentences, Map)
        for key, text in sentences.items()
    }


def read_wording(spec: Spec, report: Report) -> dict[str, str]:
    wording = dict(shipped_wording(spec.language))
    for key, entry in spec.wording.items():
        place = spec.at("wording", key)
        if key not in wording:
            report.error(place, _("unknown key.") + " " + suggestion(key, wording))
        elif (text := entry.en if spec.language == "en" else entry.ja) is not None:
            valid = list(dict.fromkeys([*PLACEHOLDER.findall(wording[key]), *EVERYWHERE]))
            for name in PLACEHOLDER.findall(text):
                if name not in valid:
                    report.error(
                        place, _("unknown placeholder {{{name}}}.", name=name) + " " + suggestion(name, valid)
                    )
            wording[key] = text
    return wording
