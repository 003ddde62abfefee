"""What the screens call a series, so that two brands of one company can be told apart."""

from collections import Counter
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import groupby

from nencho._assemble.facts import Facts
from nencho._assemble.release import load_facts
from nencho._base.i18n import _, language
from nencho._base.problems import InputError, Report
from nencho._routine.sealed_settings.own_profile import usual_text
from nencho._workspace.file_users import files_named_by
from nencho._workspace.key_names import key_name
from nencho._workspace.memo import Memo
from nencho._workspace.records import record_of
from nencho._workspace.sections import VOLTAGES, offered
from nencho._workspace.workspace import Entry

_MOST_AREAS = 3


@dataclass(frozen=True)
class BrandName:
    issuer: str
    detail: str = ""
    """The seller's own name for the brand, or else its areas and voltages."""

    def __str__(self) -> str:
        if not self.detail:
            return self.issuer
        return _("{issuer} ({brand})", issuer=self.issuer, brand=self.detail)


_NAMES: Memo[BrandName | None] = Memo()


def _strung(parts: list[str]) -> str:
    return ("・" if language() == "ja" else ", ").join(filter(None, parts))


def _offer(facts: Facts) -> str:
    tariffs = offered(facts)
    areas = list(dict.fromkeys(key_name(facts, tariff.area_id) for tariff in tariffs))
    if len(areas) > _MOST_AREAS:
        areas = [_("{count} areas", count=len(areas))]
    in_use = {tariff.voltage for tariff in tariffs}
    voltages = [key_name(facts, voltage) for voltage in VOLTAGES if voltage in in_use]
    return _strung([*areas, *voltages])


def _read_name(entry: Entry) -> BrandName | None:
    with suppress(InputError):
        facts = load_facts(entry.spec, Report(), usual_text(entry.spec)) if entry.spec else None
        if facts and facts.spec.issuer:
            return BrandName(facts.spec.issuer.pick(language()), facts.spec.nickname or _offer(facts))
        if entry.stored and entry.sealed:
            return BrandName(record_of(entry.stored).release.issuer)
    return None


def _name_in(entry: Entry) -> BrandName | None:
    spec = entry.spec
    if spec is None:
        return _read_name(entry)
    return _NAMES.get((spec, language()), lambda: _read_name(entry), lambda: [spec, *files_named_by(spec)])


def brand_name(*months: Entry) -> BrandName:
    """From the first of a series' months that can be read."""
    return next(filter(None, map(_name_in, months)), None) or BrandName(_("A brand with no name"))


def brand_names(entries: list[Entry]) -> dict[str, BrandName]:
    """By series, from its latest month that can be read. Names that are still alike are numbered."""
    names = {}
    seen: Counter[BrandName] = Counter()
    for series, months in groupby(entries, lambda entry: entry.series):
        name = brand_name(*months)
        seen[name] += 1
        if seen[name] > 1:
            number = _("no. {number}", number=seen[name])
            name = replace(name, detail=_strung([name.detail, number]))
        names[series] = name
    return names
