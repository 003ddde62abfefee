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


@cache
def shipped_wording(language: str) -> dict[str, str]:
    """Sentences by `group.key`. A group may be spread over the edition's files."""
    # Our own files need no lines for errors, and every look-up waits for them.
    loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
    paths = sorted((TEMPLATES / "wording" / language).glob("*.yaml"))
    return {
        f"{group}.{key}": text
        for path in paths
        for group, sentences in yaml.load(path.read_bytes(), loader).items()
        if isinstance(sentences, dict)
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
