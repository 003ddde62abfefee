"""What differs between two releases apart from the routine roll of dates and figures."""

import hashlib
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from difflib import SequenceMatcher
from typing import Any, Literal

from nencho._base.plain import plain
from nencho._calculate.columns import rate_constants, tariff_constants
from nencho._model.presentation import Asset, Presentation
from nencho._model.release import Release, Section, UnitLine
from nencho._model.steps import Number
from nencho._read.wording import shipped_wording

Kind = Literal["constant", "section", "note", "wording", "setting"]


@dataclass(frozen=True)
class Segment:
    change: Literal["same", "removed", "added"]
    text: str


@dataclass(frozen=True)
class Change:
    """`old` is None for something added, and `new` for something removed."""

    kind: Kind
    id: str
    item: str
    old: str | None
    new: str | None
    segments: tuple[Segment, ...] = ()


def mark_characters(old: str, new: str) -> tuple[Segment, ...]:
    """The change character by character, since Japanese has no spaces between words."""
    segments = []
    for operation, a, b, c, d in SequenceMatcher(None, old, new, autojunk=False).get_opcodes():
        if operation == "equal":
            segments.append(Segment("same", old[a:b]))
        else:
            segments += [Segment("removed", old[a:b]), Segment("added", new[c:d])]
    return tuple(segment for segment in segments if segment.text)


def _shown(value: Any) -> str | None:
    if isinstance(value, Asset):
        return f"{value.name} ({hashlib.sha256(value.data.encode()).hexdigest()[:8]})"
    if isinstance(value, tuple):
        return ", ".join(str(_shown(item)) for item in value)
    if isinstance(value, bool):
        return str(value).lower()
    return None if value is None else str(plain(value))


def _between(kind: Kind, name: str, old: Mapping[str, Any], new: Mapping[str, Any]) -> Iterator[Change]:
    for item in {**old, **new}:
        if old.get(item) != new.get(item):
            before, after = _shown(old.get(item)), _shown(new.get(item))
            marked = (
                mark_characters(before, after) if kind in ("wording", "note") and before and after else ()
            )
            yield Change(kind, name, item, before, after, marked)


def _paragraphs(name: str, item: str, old: tuple[str, ...], new: tuple[str, ...]) -> Iterator[Change]:
    """A paragraph that resembles a removed one is that one, reworded."""
    removed = [text for text in old if text not in new]
    for text in (text for text in new if text not in old):
        likeness = {other: SequenceMatcher(None, other, text, autojunk=False).ratio() for other in removed}
        if likeness and likeness[best := max(removed, key=likeness.__getitem__)] >= 0.5:
            removed.remove(best)
            yield from _between("wording", name, {item: best}, {item: text})
        else:
            yield Change("note", name, item, None, text)
    yield from (Change("note", name, item, text, None) for text in removed)


def _automatic_notes(line: UnitLine) -> dict[str, Any]:
    """What the terms have to say, each by its last number: for a cap, the cap."""
    unit = line.current
    said = {
        f"{note.key.rpartition('.')[2]}_note": value.value
        for term in unit.terms
        for note in term.rule.notes(term)
        for value in note.values.values()
        if isinstance(value, Number)
    }
    return said | {"subsidy_note": (unit.inputs.subsidy.programme or "○") if unit.subsidy else None}


def _unit_changes(old: UnitLine, new: UnitLine) -> Iterator[Change]:
    def constants(line: UnitLine) -> dict[str, Any]:
        tariff, basis = line.tariff, line.current.basis
        extras = [rule for rule in tariff.terms if rule.extra]
        found = tariff_constants(tariff) | {f"{r.key}.inside": r.position == "inside" for r in extras}
        found |= {f"{rule.key}.per": rule.per for rule in extras if rule.per != "kwh"}
        reference = basis.reference if basis else None
        return found | {
            "reference": reference and (reference.year, reference.crude, reference.lng, reference.coal),
            "subsidy_month": {-1: "previous", 0: None, 1: "next"}[tariff.subsidy_shift],
        }

    def names(line: UnitLine) -> dict[str, Any]:
        named = {f"{rule.key}.name": rule.name for rule in line.tariff.terms if rule.position != "relief"}
        return {"label": line.label, "name": line.tariff.name, **named}

    yield from _between("constant", new.key, constants(old), constants(new))
    yield from _between("note", new.key, _automatic_notes(old), _automatic_notes(new))
    yield from _between("wording", new.key, names(old), names(new))


def _line_changes(old: Release, new: Release) -> Iterator[Change]:
    for item, before, after in (("tariff", old.units, new.units), ("bill", old.bills, new.bills)):
        yield from (Change("section", key, item, key, None) for key in before if key not in after)
        yield from (Change("section", key, item, None, key) for key in after if key not in before)
    units, bills = old.units, old.bills
    for key, line in new.units.items():
        if key in units:
            yield from _unit_changes(units[key], line)
    for key, bill in new.bills.items():
        if key in bills:
            sides = [
                rate_constants(inputs) | {"kwh": inputs.kwh, "amperes": inputs.amperes, "name": inputs.name}
                for inputs in (bills[key].model.current.inputs, bill.model.current.inputs)
            ]
            yield from _between("constant", key, *sides)
            yield from _paragraphs(key, "note", bills[key].notes, bill.notes)


def _keys(section: Section) -> list[str]:
    return [line.key for inner in section.walk() for line in inner.units]


def _section_changes(old: Release, new: Release) -> Iterator[Change]:
    """Sections are matched by the tariffs in them, not by their place."""
    unmatched, matched = old.all_sections, []
    for section in new.all_sections:
        keys = _keys(section)
        alike = [
            s for s in unmatched if bool(s.sections) == bool(section.sections) and set(_keys(s)) & set(keys)
        ]
        if not alike:
            yield Change("section", keys[0], "section", None, section.heading or ", ".join(keys))
            continue
        unmatched.remove(before := max(alike, key=lambda s: len(set(_keys(s)) & set(keys))))
        matched.append(old.all_sections.index(before))
        texts = [
            {name: getattr(s, name) for name in ("heading", "subheading", "history_url")}
            for s in (before, section)
        ]
        yield from _between("wording", keys[0], *texts)
        yield from _paragraphs(keys[0], "note", before.notes, section.notes)
        yield from _paragraphs(keys[0], "remark", before.remarks, section.remarks)
    for section in unmatched:
        yield Change(
            "section", _keys(section)[0], "section", section.heading or ", ".join(_keys(section)), None
        )
    orders = [{"order": tuple(key for key in a.units if key in b.units)} for a, b in ((old, new), (new, old))]
    yield from _between("section", "", *orders)


def _settings(release: Release) -> dict[str, Any]:
    look = release.presentation
    settings = {
        name: getattr(look, name)
        for name in (
            "language",
            "sample",
            "documents",
            "notice_blocks",
            "minimum_charge_rows",
            "notice_charge_rows",
        )
    }
    settings |= {f"style.{name}": value for name, value in vars(look.style).items()}
    settings |= {f"brand.{name}": value for name, value in vars(look.brand).items()}
    # A stored font is cut down to its own release's characters, so only its name can be compared.
    settings |= {
        f"brand.{name}": getattr(getattr(look.brand, name), "name", None) for name in ("font", "bold_font")
    }
    files = {
        "brand.stylesheet": look.brand.stylesheet,
        **{f"templates/{k}": v for k, v in look.templates.items()},
    }
    return settings | {
        name: text and hashlib.sha256(text.encode()).hexdigest()[:8] for name, text in files.items()
    }


def _texts(release: Release) -> dict[str, Any]:
    contact = vars(release.presentation.contact) if release.presentation.contact else {}
    return {"issuer": release.issuer} | {f"contact.{name}": value for name, value in contact.items()}


def reworded(look: Presentation) -> tuple[str, ...]:
    """The keys of the sentences that are the user's own."""
    if look.reworded is not None:
        return look.reworded
    shipped = shipped_wording(look.language)
    return tuple(key for key, text in look.wording.items() if text != shipped.get(key))


def _rewordings(old: Presentation, new: Presentation) -> Iterator[Change]:
    """A sentence that both sides left to nencho is not the user's change, whatever an upgrade did to it."""
    keys, shipped = (*reworded(old), *reworded(new)), shipped_wording(new.language)
    sides = [{key: look.wording.get(key, shipped.get(key)) for key in keys} for look in (old, new)]
    return _between("wording", "", *sides)


def changes(old: Release, new: Release) -> tuple[Change, ...]:
    """Sentences are compared before their figures and dates go in, so the monthly roll is no change."""
    found = [*_line_changes(old, new), *_section_changes(old, new)]
    found += _paragraphs("", "remark", old.remarks, new.remarks)
    found += _between("wording", "", _texts(old), _texts(new))
    if old.presentation.language == new.presentation.language:
        found += _rewordings(old.presentation, new.presentation)
    if old.month == new.month:
        rows = [
            {row.name: (*row.months, row.average, row.previous_average) for row in r.fuel_trend}
            for r in (old, new)
        ]
        found += _between("constant", "", *rows)
    else:
        tables = [{"fuel_trend": tuple(row.name for row in r.fuel_trend) or None} for r in (old, new)]
        found += _between("section", "", *tables)
    return (*found, *_between("setting", "", _settings(old), _settings(new)))
