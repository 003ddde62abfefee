"""The sentences of the documents: the shipped wording, and a profile's changes to it."""

import re
from collections.abc import Mapping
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
# Our own files need no lines for errors, and every look-up waits for them.
_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


def fill(sentence: str, values: Mapping[str, object]) -> str:
    """The sentence with the values in its placeholders. A placeholder with no value stays."""
    return PLACEHOLDER.sub(lambda match: str(values.get(match[1], match[0])), sentence)


def name_forms(name: str, suffix: str) -> dict[str, str]:
    """The forms of the total's name, by their placeholders: 燃料費調整単価, 燃料費調整 and 燃料費調整額.

    A name that does not end in `suffix` has no stem, and stands whole for every form.
    """
    stem = name.removesuffix(suffix)
    forms = {
        "unit_name": name,
        "unit_stem": stem,
        "unit_amount": stem + "額" if name.endswith(suffix) else name,
    }
    return forms | {f"{form}_capitalised": text[:1].upper() + text[1:] for form, text in forms.items()}


@cache
def _groups(language: str) -> list[tuple[str, dict[str, str]]]:
    """Each group of the language's files with its sentences. A group may be spread over several files."""
    paths = sorted((TEMPLATES / "wording" / language).glob("*.yaml"))
    return [
        (group, sentences)
        for path in paths
        for group, sentences in yaml.load(path.read_bytes(), _LOADER).items()
        if isinstance(sentences, dict)
    ]


@cache
def _as_written(language: str) -> dict[str, str]:
    """The sentences of the documents by `group.key`, with placeholders for the total's name."""
    return {
        f"{group}.{key}": text
        for group, sentences in _groups(language)
        if group != _OPTION_GROUP
        for key, text in sentences.items()
    }


@cache
def _naming_the_total(language: str) -> dict[str, str]:
    """The sentences that have a placeholder for the total's name."""
    return {key: text for key, text in _as_written(language).items() if "{unit_" in text}


@cache
def shipped_wording(language: str) -> dict[str, str]:
    """The sentences as a user sees them and a release stores them: with the total's usual name."""
    sentences = _as_written(language)
    usual = name_forms(sentences["name.fuel"], sentences["name.suffix"])
    return sentences | {key: fill(text, usual) for key, text in _naming_the_total(language).items()}


def _retired(language: str) -> dict[str, list[str]]:
    """By key, the sentences of earlier releases that records and profiles still rely on."""
    retired: dict[str, list[str]] = yaml.load((TEMPLATES / "wording" / "retired.yaml").read_bytes(), _LOADER)[
        language
    ]
    return retired


@cache
def sentences_with_name(language: str) -> list[tuple[str, str]]:
    """Every sentence that has named the total in any release, as its key and its text with placeholders."""
    earlier = [(key, text) for key, texts in _retired(language).items() for text in texts if "{unit_" in text]
    return [*earlier, *_naming_the_total(language).items()]


def option_help(language: str) -> dict[str, str]:
    """The help of the terms' command-line options, by key. No document prints it, so no release stores it."""
    return {
        key: text
        for group, sentences in _groups(language)
        if group == _OPTION_GROUP
        for key, text in sentences.items()
    }


def _had_placeholder(language: str, key: str, name: str) -> bool:
    return any(name in PLACEHOLDER.findall(text) for text in _retired(language).get(key, ()))


def read_wording(spec: Spec, report: Report) -> dict[str, str]:
    """The shipped sentences, with the user's in place of those that the spec rewords."""
    wording = dict(shipped_wording(spec.language))
    for key, entry in spec.wording.items():
        place = spec.at("wording", key)
        if key not in wording:
            report.error(place, _("unknown key.") + " " + suggestion(key, wording))
            continue
        text = entry.en if spec.language == "en" else entry.ja
        if text is None:
            continue
        valid = list(dict.fromkeys([*PLACEHOLDER.findall(wording[key]), *EVERYWHERE]))
        for name in PLACEHOLDER.findall(text):
            if name not in valid and not _had_placeholder(spec.language, key, name):
                message = _("unknown placeholder {{{name}}}.", name=name)
                report.error(place, message + " " + suggestion(name, valid))
        wording[key] = text
    return wording
