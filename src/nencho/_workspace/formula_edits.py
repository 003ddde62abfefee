"""Writing a changed formula into the profile, as a version of the tariff from a month on."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from nencho._base.i18n import _
from nencho._base.month import Month
from nencho._read.scalars import read_month
from nencho._read.schemas.term_entry import TermEntry
from nencho._workspace.drafts import Draft, as_list
from nencho._workspace.formulas import WEIGHTS, Formula, FormulaTerm, offered_formulas, written
from nencho._workspace.own_plans import first_open_month
from nencho._workspace.term_keys import stated_constants
from nencho._workspace.timelines import Stated, continued, end_of, ending, start_of


@dataclass(frozen=True)
class OpenMonths:
    """The months that a change of formula may reach."""

    shown: Month
    """The month whose formula a form starts from."""
    first_open: Month | None
    """None if the change may reach back without limit: nothing is sealed, or a correction is under way."""
    first_of_series: Month | None
    """None once a month is sealed."""

    def usual_start(self, formula: Formula) -> Month:
        return max(formula.first_month, self.first_open or formula.first_month)

    def can_move(self, formula: Formula) -> bool:
        """Whether the formula is the seller's own, and no sealed month rests on it."""
        return formula.is_own and self.usual_start(formula) == formula.first_month


def open_months(draft: Draft, month: Month) -> OpenMonths:
    entry = draft.workspace.entry(draft.path)
    if entry.is_correcting:
        return OpenMonths(month, None, None)
    if first_open := first_open_month(draft):
        return OpenMonths(max(month, first_open), first_open, None)
    months = [other.month for other in draft.workspace.entries() if other.series == entry.series]
    return OpenMonths(month, None, min([month, *filter(None, months)]))


def _changed_keys(term: FormulaTerm, old: FormulaTerm) -> set[str]:
    names = term.values.keys() | old.values.keys()
    return {name.partition(".")[0] for name in names if term.values.get(name) != old.values.get(name)}


def _carried_keys(term: FormulaTerm, old: FormulaTerm, entry: TermEntry) -> Stated:
    """What still holds of the old term. A constant that the seller typed is no longer inferred."""
    changed = _changed_keys(term, old)
    carried: Stated = {"inferred": [key for key in old.inferred if key not in changed] or None}
    if term.name == old.name:
        carried["name"] = written(entry, "name")
    if changed.isdisjoint({*WEIGHTS, "base_price"}):
        carried["reference"] = written(entry, "reference")
    if not changed:
        carried["source"] = entry.source
    return carried


def _stated_term(term: FormulaTerm, before: Formula) -> Stated:
    old = before.term(term.key)
    if term == old and term.of_area and not before.history.like_pin:  # It goes on following the area's.
        return {"area": term.id}
    stated: Stated = {
        "kind": term.kind,
        "id": term.id if term.id != term.kind else None,
        "name": term.name,
        "position": term.position if term.position != "inside" else None,
        **stated_constants(term.kind, term.values),
        "source": _("our own terms (約款)"),
    }
    if old and old.entry:
        stated |= _carried_keys(term, old, old.entry)
    return {key: value for key, value in stated.items() if value not in (None, "")}


def _stated_version(old: Formula, new: Formula, since: Month) -> Stated:
    """The catalogue's last check was of the utility's constants, so it is not kept for the seller's."""
    kept = [(term, before) for term in new.terms if (before := old.term(term.key))]
    is_as_checked = any(term.values == before.values and not term.of_area for term, before in kept)
    optional = {
        "effective": old.version.effective if kept and since == old.first_month else None,
        "checked_until": old.version.checked_until if is_as_checked else None,
        "block_kwh": new.block_kwh,
        "round_once": "true" if new.round_once else None,
    }
    terms = [_stated_term(term, old) for term in new.terms]
    return {"first_month": since, **{key: value for key, value in optional.items() if value}, "terms": terms}


def _own_versions(draft: Draft, formula: Formula) -> list[Stated]:
    return sorted(as_list(draft.get("tariffs", formula.id, "versions")), key=start_of)


def _ended_before(versions: list[Stated], month: Month) -> Iterator[Stated]:
    for version in versions:
        if start_of(version) < month:
            yield ending(version, min(end_of(version) or month, month.shift(-1)))


def _later(versions: list[Stated], formula: Formula, since: Month) -> list[Stated]:
    """The versions that are set to follow the formula. A change leaves them as they are."""
    return [version for version in versions if start_of(version) > max(since, formula.first_month)]


def _own_entry(draft: Draft, formula: Formula) -> tuple[str, str]:
    """The keys of the tariff's entry. If the profile has none, it gets one that changes nothing yet."""
    keys = ("tariffs", formula.id)
    if draft.get(*keys) is None:
        draft.set_standing([*keys, "like"], formula.id)
    return keys


def _write_versions(
    draft: Draft, formula: Formula, versions: list[Stated], first_month: Month | None
) -> None:
    keys = _own_entry(draft, formula)
    if draft.get(*keys, "like"):
        draft.set_standing([*keys, "first_month"], first_month)
    draft.set_standing([*keys, "versions"], versions or None)
    if draft.get(*keys) == {"like": formula.id}:
        draft.set_standing(keys, None)


def _first_month(draft: Draft, formula: Formula, versions: list[Stated], months: OpenMonths) -> Month | None:
    """A formula that the seller had before it came to nencho is not shown after the utility's."""
    if not versions:
        return None
    start = start_of(versions[0])
    if months.first_of_series:
        return start if start < months.first_of_series else None
    stated = draft.get("tariffs", formula.id, "first_month")
    return min(read_month(stated), start) if stated else None


def _without_formula(versions: list[Stated], formula: Formula, last_month: Month | None) -> list[Stated]:
    """The versions without the formula's own. The one that it followed now lasts until `last_month`."""
    followed = formula.first_month.shift(-1)
    others = [version for version in versions if start_of(version) != formula.first_month]
    return [ending(each, last_month) if end_of(each) == followed else each for each in others]


def set_formula(draft: Draft, old: Formula, new: Formula, since: Month, months: OpenMonths) -> None:
    """Give the tariff the new formula from `since` on. If only the month differs, its version is moved."""
    versions = _own_versions(draft, old)
    later = _later(versions, old, since)
    if months.can_move(old) and (new == old or not old.terms):
        versions = _without_formula(versions, old, since.shift(-1))
    version = ending(_stated_version(old, new, since), start_of(later[0]).shift(-1) if later else None)
    versions = [*continued(list(_ended_before(versions, since)), version), *later]
    _write_versions(draft, old, versions, _first_month(draft, old, versions, months))


def follows_own_version(draft: Draft, formula: Formula, since: Month) -> bool:
    """Whether giving the formula up from that month brings back the seller's own formula before it."""
    followed = formula.first_month.shift(-1)
    is_whole = since <= formula.first_month
    return is_whole and any(end_of(version) == followed for version in _own_versions(draft, formula))


def can_give_up(draft: Draft, formula: Formula, since: Month) -> bool:
    """Whether the formula is in the profile, and there is another to go back to."""
    is_in_profile = any(start_of(version) == formula.first_month for version in _own_versions(draft, formula))
    inherits = draft.get("tariffs", formula.id, "like") is not None
    return is_in_profile and (inherits or follows_own_version(draft, formula, since))


def give_up_formula(draft: Draft, formula: Formula, since: Month, months: OpenMonths) -> None:
    """From `since` on, go back to the seller's formula before this one, or else to the inherited one."""
    versions = _own_versions(draft, formula)
    if since <= formula.first_month:
        versions = _without_formula(versions, formula, formula.version.last_month)
    else:
        versions = [*_ended_before(versions, since), *_later(versions, formula, since)]
    _write_versions(draft, formula, versions, _first_month(draft, formula, versions, months))


def name_tariff(draft: Draft, formula: Formula, name: str) -> None:
    """An empty name gives a shipped tariff its own back. Of a name in two languages, the edition's is set."""
    keys = (*_own_entry(draft, formula), "name")
    stated = draft.get(*keys)
    if name and isinstance(stated, dict):
        draft.set_standing([*keys, formula.language], name)
    else:
        draft.set_standing(keys, name or None)
    if draft.get("tariffs", formula.id) == {"like": formula.id}:
        draft.set_standing(keys[:2], None)


def start_without_terms(draft: Draft) -> None:
    """Take every term out of the tariffs of a new series, for a seller whose formula is no utility's."""
    facts = draft.facts()
    assert facts
    months = OpenMonths(facts.month, None, facts.month)
    for formula in offered_formulas(facts, facts.month):
        since = facts.month.shift(
            -1
        )  # The first month's column B needs it. Nothing is known of earlier ones.
        set_formula(draft, formula, replace(formula, terms=(), round_once=False), since, months)
