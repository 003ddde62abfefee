"""The keys of a spec as a clerk calls them."""

from nencho._api.catalogue import catalogue_entry
from nencho._assemble.facts import Facts
from nencho._assemble.tariffs_in_use import tariffs_in
from nencho._base.i18n import language
from nencho._read.wording import shipped_wording

_WORDING_GROUPS = ("voltage", "term", "field", "constant", "item")


def _own_term_name(facts: Facts, term: str) -> str | None:
    """The name that the month's first term of that id was given, if any."""
    for tariff in tariffs_in(facts, facts.month):
        for rule in tariff.terms:
            if rule.id == term:
                return rule.name
    return None


def key_name(facts: Facts, key: str) -> str:
    """The name of a tariff, plan, area, term or value. An unknown key stays as it is."""
    catalogue = facts.catalogue
    if key in facts.spec.extra_terms:
        return facts.spec.extra_terms[key].name.pick(language())
    if key in catalogue.tariffs or key in catalogue.plans:
        return catalogue_entry(key, catalogue).name
    if key in catalogue.areas:
        return catalogue.areas[key].name.pick(language())
    if name := _own_term_name(facts, key):
        return name
    words = shipped_wording(language())
    for group in _WORDING_GROUPS:
        if f"{group}.{key}" in words:
            return words[f"{group}.{key}"]
    return key
