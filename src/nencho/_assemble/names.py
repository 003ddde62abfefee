"""Constants and keys as a clerk calls them."""

from collections.abc import Iterable, Mapping

from nencho._base.i18n import language
from nencho._base.messages import Named
from nencho._model.measures import Measure
from nencho._model.rule import Rule
from nencho._model.tariff import Tariff
from nencho._read.wording import shipped_wording


def spoken(key: str) -> str:
    """A name from the wording, in the language of messages."""
    return shipped_wording(language())[key]


def measure_name(measure: Measure) -> str:
    return spoken(measure.wording_key) if measure.id else ""


def term_name(rule: Rule) -> str:
    return rule.name or shipped_wording(language()).get(f"term.{rule.id}", rule.id)


def tariff_title(tariff: Tariff) -> str:
    """Its area and its name. One that was given no name is called by its voltage, and not by its id."""
    name = spoken(f"voltage.{tariff.voltage}") if tariff.name == tariff.id else tariff.name
    return f"{tariff.area_name} {name}"


def named_tariff(tariff: Tariff, in_terminal: str | None = None) -> Named:
    """For a message. The app shows no line that would say which area's tariff is meant."""
    return Named.of(in_terminal or tariff.name, tariff_title(tariff))


def _first_of(words: Mapping[str, str], keys: Iterable[str], default: str) -> str:
    return next((words[key] for key in keys if key in words), default)


def input_name(rule: Rule, name: str) -> str:
    """The kind's own name for the input, or else the one that kinds share, or else the term's name."""
    if name == "unit" and term_name(rule).endswith("単価"):  # Such a term's name is that of its amount.
        return term_name(rule)
    keys = (f"input.{rule.kind}.{name}", f"input.{name}")
    return _first_of(shipped_wording(language()), keys, "{term}").format(term=term_name(rule))


def constant_name(dotted: str, wording: Mapping[str, str] | None = None, rule: Rule | None = None) -> str:
    """`island.base_unit` as 離島調整の基準単価. A name that is the user's own stays as it was typed.

    `rule` is the constant's term, where that is known. Its kind may have a name of its own for the constant.
    """
    words = wording or shipped_wording(language())
    first, *rest = dotted.split(".")
    leaf = rest[-1] if rest else first
    if first == "tier" and len(rest) == 2:
        return words[f"item.tier_{leaf}"].replace("{number}", rest[0])
    if f"item.{dotted}" in words:
        return words[f"item.{dotted}"]
    groups = [f"constant.{rule.kind}"] if rule else []
    groups += ["constant", "item", "field"]
    name = _first_of(words, (f"{group}.{leaf}" for group in groups), leaf)
    if not rest:
        return name
    term = words.get(f"term.{first}") or (rule and rule.name) or first
    return words["item.of_term"].replace("{term}", term).replace("{name}", name)
