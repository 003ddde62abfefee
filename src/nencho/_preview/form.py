"""The month's fields as a form, and the form's edits as changes to the spec's text."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from nencho._assemble.facts import Facts
from nencho._assemble.gaps import Unknown
from nencho._assemble.release import find_gaps, load_facts
from nencho._base.i18n import _
from nencho._base.month import Month
from nencho._base.problems import Problem, Report
from nencho._model.terms import FUELS
from nencho._read.nodes import Map, Node, Seq, Text
from nencho._read.scalars import is_none
from nencho._routine.blanks import known_prices, set_prices
from nencho._routine.editor import Editor, scalar

Keys = tuple[str, ...]
_BY_MONTH = ("subsidies", "surcharges", "market_prices", "extras")


@dataclass(frozen=True)
class Field:
    keys: Keys
    group: str
    label: str
    value: str
    placeholder: str = ""
    """The catalogue's value, which applies while the field is empty."""

    @property
    def id(self) -> str:
        return ".".join(self.keys)


def _leaves(node: Node | None, keys: Keys) -> Iterator[Keys]:
    if isinstance(node, Map):
        for name, child in node.items():
            yield from _leaves(child, (*keys, name))
    elif isinstance(node, Text):
        yield keys


def _value(editor: Editor, keys: Keys) -> str:
    node, parent = editor.get(*keys), editor.get(*keys[:-1])
    if isinstance(parent, Text) and is_none(parent) and keys[-1] in ("low", "high"):
        return "0"
    return "\n".join(map(str, node)) if isinstance(node, Seq) else str(node or "")


def _month_fields(editor: Editor, facts: Facts, path: Path) -> Iterator[tuple[Keys, str, str, object]]:
    month, names = facts.month, (_("Crude oil (yen/kl)"), _("LNG (yen/t)"), _("Coal (yen/t)"))
    columns = {
        month: _("Fuel prices for {month} (A)", month=month),
        month.shift(-1): _("Fuel prices for {month} (B)", month=month.shift(-1)),
    }
    for column, group in columns.items():
        known = known_prices(facts, column)
        yield from (
            (("fuel_prices", column, fuel), group, name, getattr(known, fuel, ""))
            for fuel, name in zip(FUELS, names, strict=True)
        )

    defaults: dict[str, object] = {}
    with suppress(Unknown):
        defaults["surcharge"] = facts.surcharge(month).rate
    with suppress(Unknown):
        low, high = facts.subsidy(month, "low"), facts.subsidy(month, "high")
        defaults |= {"low": low.rate, "high": high.rate, "programme": low.programme or ""}
    group = _("Subsidy and surcharge")
    labels = {
        "low": _("Subsidy, low voltage (yen/kWh)"),
        "high": _("Subsidy, high voltage (yen/kWh)"),
        "programme": _("Subsidy programme"),
    }
    yield from ((("subsidy", key), group, label, defaults.get(key, "")) for key, label in labels.items())
    yield ("surcharge",), group, _("Renewable surcharge (yen/kWh)"), defaults.get("surcharge", "")

    others = [
        keys
        for key in _BY_MONTH
        for column in columns
        for keys in _leaves(editor.get(key, column), (key, column))
    ]
    for gap in find_gaps(path, editor.text):
        if (
            gap.path[:1]
            and gap.path[0] in _BY_MONTH
            and not any(keys[: len(gap.path)] == gap.path for keys in others)
        ):
            others += [(*gap.path, name) for name in gap.parts] or [gap.path]
    titles = {
        "subsidies": _("Subsidy"),
        "surcharges": _("Surcharge"),
        "market_prices": _("Market price"),
        "extras": _("Extra term"),
    }
    for keys in sorted(others, key=lambda keys: (keys[1] != month, keys)):
        term = facts.spec.extra_terms.get(keys[2]) if keys[0] == "extras" else None
        words = [term.name.pick(facts.spec.language), *keys[3:]] if term else [titles[keys[0]], *keys[2:]]
        yield keys, _("Other values for {month} (yen/kWh)", month=keys[1]), " ".join(words), ""


def form_fields(editor: Editor, path: Path) -> list[Field]:
    """Text in two languages is left to the file, so it gets no field."""
    group = _("Dates")
    found: list[tuple[Keys, str, str, object]] = [
        (("month",), group, _("Billing month"), ""),
        (("issued",), group, _("Issued"), ""),
    ]
    if facts := load_facts(path, Report(), editor.text):
        found += _month_fields(editor, facts, path)
    found.append((("remarks",), _("Remarks"), _("For this month only; a paragraph on each line"), ""))

    def simple(node: Node | None) -> bool:
        return (
            all(isinstance(item, Text) for item in node)
            if isinstance(node, Seq)
            else not isinstance(node, Map)
        )

    return [
        Field(keys, group, label, _value(editor, keys), str(default))
        for keys, group, label, default in found
        if simple(editor.get(*keys))
    ]


def _apply(editor: Editor, path: Path, keys: Keys, value: str) -> None:
    parent = editor.get(*keys[:-1])
    if keys[0] == "fuel_prices" and parent is None and value:
        facts = load_facts(path, Report(), editor.text)
        if known := facts and known_prices(facts, Month(keys[1])):
            set_prices(editor, Month(keys[1]), known)
    if keys[-1] in ("low", "high", "programme"):
        value = "0" if is_none(value) and keys[-1] != "programme" else value
        if isinstance(parent, Text) and is_none(parent):
            editor.set(keys[:-1], "{low: 0, high: 0}")
    if not value and keys[0] not in ("month", "issued"):
        editor.remove(keys)
    elif keys == ("remarks",):
        editor.set(
            keys, "[" + ", ".join(scalar(line.strip()) for line in value.splitlines() if line.strip()) + "]"
        )
    else:
        editor.set(keys, scalar(value) if value else "")


def apply_edits(editor: Editor, path: Path, edits: Mapping[str, str]) -> list[Field]:
    """Apply the edits that belong to a field, and return the form as it then stands."""
    # The month decides which fields there are.
    if "month" in edits:
        _apply(editor, path, ("month",), edits["month"].strip())
    fields = form_fields(editor, path)
    for field in fields:
        if field.id in edits and edits[field.id].strip() != field.value:
            _apply(editor, path, field.keys, edits[field.id].strip())
    return fields


def field_of(problem: Problem, fields: list[Field], values: Mapping[str, str]) -> str | None:
    """The field that a problem is about; for a problem about a group, its first empty field."""
    name = (problem.field or "").partition("[")[0]
    under = [field for field in fields if name and f"{field.id}.".startswith(f"{name}.")]
    empty = [field for field in under if not values.get(field.id, field.value) and not field.placeholder]
    return next((field.id for field in empty + under), None)
