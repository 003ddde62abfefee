"""The sentences of the documents: the shipped wording, and a profile's changes to it."""

import re
from functools import cache

import yaml

from nencho._base.i18n import _
from nencho._base.problems import Report, suggestion
from nencho._base.resources import TEMPLATES
from nencho._read.schemas.spec import Spec

PLACEHOLDER = re.compile(r"(?<!\{)\{([a-z_]+)\}")
EVERYWHERE = ("issuer", "month", "previous_month", "unit_name")
"""Placeholders that any sentence may use."""


_OPTION_GROUP = "option"


@cache
def _groups(language: str) -> list[tuple[str, dict[str, str]]]:
    """Each group of the language's files with its sentences. A group may be spread over several files."""
    # Our own files need no lines for errors, and every look-up waits for them.
    loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
    paths = sorted((TEMPLATES / "wording" / language).glob("*.yaml"))
    return [
        (group, sentences)
        for path in paths
        for group, sentences in yaml.load(path.read_bytes(), loader).items()
        if isinstance(sentences, dict)
    ]


@cache
def shipped_wording(language: str) -> dict[str, str]:
    """The sentences of the documents, by `group.key`."""
    return {
        f"{group}.{key}": text
        for group, sentences in _groups(language)
        if group != _OPTION_GROUP
        for key, text in sentences.items()
    }


def option_help(language: str) -> dict[str, str]:
    """The help of the terms' command-line options, by key. No document prints it, so no release stores it."""
    return {
        key: text
        for group, sentences in _groups(language)
        if group == _OPTION_GROUP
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
