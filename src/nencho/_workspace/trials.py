"""試算 on a draft: the past month on view, what is kept of it, and what the kept trials prove."""

from collections.abc import Callable, Collection
from dataclasses import dataclass, replace
from functools import cached_property, partial

from nencho._assemble.facts import Facts
from nencho._assemble.gaps import Keys
from nencho._base.i18n import language
from nencho._base.month import Month
from nencho._base.problems import InputError, Report
from nencho._catalogue.catalogue import load_catalogue
from nencho._compare.likely_causes import LikelyCauses, differing, likely_causes
from nencho._compose.proof_table import by_term
from nencho._compose.voice import Voice
from nencho._model.proofs import TariffProof
from nencho._read.schemas.fields import Reference
from nencho._read.schemas.published import FIGURES, PublishedEntry, nested
from nencho._read.spec_files import load_spec
from nencho._review.trials import proved_constants, stored_trials
from nencho._workspace.drafts import Draft
from nencho._workspace.key_names import key_name
from nencho._workspace.own_plans import first_open_month
from nencho._workspace.sections import tariff_references
from nencho._workspace.tariff_trial import TariffTrial, tariff_trial
from nencho._workspace.trial_files import TrialFiles, trial_files
from nencho._workspace.trial_months import likeliest_month, past_months, tariff_if_any

REMOVE: Keys = ("remove",)
"""The keys of the edit that removes a tariff's trial."""
_FORMULAS = {"tariffs", "areas", "catalogue", "sections", "extra_terms", "subsidy_month", "profile"}
"""With a fault under one of these keys, the rest of the file gives another formula than was meant."""
TrialEdits = Callable[[Month, str, Keys], str | None]
"""By its month, owner and keys, the text of a value that was edited."""


@dataclass(frozen=True)
class TrialStanding:
    """What a tariff's trials prove of the constants that are in force."""

    proof: TariffProof
    needs_ticking: bool
    """Whether anything is left to hold against the 約款."""

    def lines(self, *, proved: bool) -> list[str]:
        """The constants that are proved, or those that are not, with a line for each term."""
        return by_term(Voice.shipped(language()), self.proof.proved if proved else self.proof.unproved)


@dataclass(frozen=True)
class KeptTrial:
    month: Month
    tariff: str
    name: str
    agrees: bool | None
    """None for a tariff that is no longer offered."""


def _references(facts: Facts) -> dict[str, Reference]:
    return {reference.id: reference for reference in tariff_references(facts)}


def trial_standing(facts: Facts, tariff_id: str, month: Month) -> TrialStanding | None:
    """For the version of an offered tariff that is in force in the month. None if no trial bears on it."""
    reference = _references(facts).get(tariff_id)
    tariff = reference and tariff_if_any(facts, reference, month)
    proved = proved_constants(facts, reference, tariff) if reference and tariff else None
    if reference is None or proved is None:
        return None
    version = facts.version(reference, facts.catalogue.tariff(reference).versions, month)
    is_unchecked = month > (version.checked_until or month) and not proved.outlasts_check(version)
    proof = proved.proof()
    in_doubt = any(map(proved.still_inferred, proved.tariff.terms)) or not proved.bears_out_formula
    return TrialStanding(proof, in_doubt or is_unchecked or bool(proof.unproved))


def _facts_if_sound(draft: Draft) -> Facts | None:
    report = Report()
    try:
        loaded = load_spec(draft.path, report, text=draft.text)
        spec = loaded.spec.model_copy(update={"language": language()})
        if spec.month is None or loaded.damaged & _FORMULAS:
            return None
        facts = Facts(spec, load_catalogue(spec, report), spec.month)
        for reference in _references(facts).values():
            facts.catalogue.tariff(reference)
    except InputError:
        return None
    return facts


class DraftTrials:
    """The draft's trials. One that is edited is written into the draft as soon as it agrees."""

    def __init__(self, draft: Draft, facts: Facts, edits: TrialEdits) -> None:
        self._draft = draft
        self._edits = edits
        self._saved = facts
        self._facts = facts
        """With the trials as they would be saved."""
        self._references = _references(facts)
        self._worked: dict[Month, list[TariffTrial]] = {}

    @classmethod
    def of(cls, draft: Draft, edits: TrialEdits) -> "DraftTrials | None":
        """None while the draft's formulas cannot be read."""
        facts = _facts_if_sound(draft)
        return cls(draft, facts, edits) if facts else None

    def name(self, tariff_id: str) -> str:
        return key_name(self._facts, tariff_id)

    def months(self) -> list[Month]:
        return sorted({*past_months(self._draft, self._saved), *self._saved.spec.published}, reverse=True)

    def first_on_view(self, months: list[Month]) -> Month:
        """A kept trial that needs attention, or else the latest kept one, or else the likeliest month."""
        kept = [each for each in self.kept() if each.agrees is not None]
        if kept:
            return min(kept, key=lambda each: bool(each.agrees)).month
        return likeliest_month(self._saved, list(self._references.values()), months)

    def of_month(self, month: Month) -> list[TariffTrial]:
        if month not in self._worked:
            typed = partial(self._edits, month)
            references = self._references.values()
            self._worked[month] = [tariff_trial(self._saved, each, month, typed) for each in references]
        return self._worked[month]

    def files(self, month: Month) -> TrialFiles | None:
        """None unless the month's trials ask for a mean."""
        asks = any(each.is_mean for trial in self.of_month(month) for each in trial.inputs)
        return trial_files(self._draft, self._facts) if asks else None

    def is_removed(self, month: Month, tariff_id: str) -> bool:
        return bool(self._edits(month, tariff_id, REMOVE))

    def _store(self, month: Month, tariff_id: str, entry: PublishedEntry | None) -> None:
        self._draft.set_standing(["published", month, tariff_id], entry and nested(entry.values))
        published = self._facts.spec.published
        entries = {key: each for key, each in published.get(month, {}).items() if key != tariff_id}
        if entry:
            entries[tariff_id] = entry
        spec = self._facts.spec.model_copy(update={"published": published | {month: entries}})
        self._facts = replace(self._facts, spec=spec)

    def keep(self, month: Month, edited: Collection[str]) -> set[str]:
        """Write the month's trials that agree, and take out those that were removed or emptied.

        `edited` are the owners of the edited values. It returns those whose edits could not be kept.
        """
        held = set()
        for tariff_id in self._saved.spec.published.get(month, {}):
            if self.is_removed(month, tariff_id):
                self._store(month, tariff_id, None)
        for trial in self.of_month(month):
            tariff_id = trial.reference.id
            owners = {tariff_id, *(each.owner for each in trial.inputs)}
            if self.is_removed(month, tariff_id) or owners.isdisjoint(edited):
                continue
            if trial.state == "agrees" and trial.worked:
                self._store(month, tariff_id, trial.worked.entry)
            elif trial.saved and not any(keys[0] == FIGURES for keys in trial.values):
                self._store(month, tariff_id, None)
            else:
                held |= owners
        return held

    def kept(self) -> list[KeptTrial]:
        """The trials that are saved, the latest first, as today's constants work them out."""
        worked = {key: stored_trials(self._saved, reference) for key, reference in self._references.items()}
        kept = []
        for month, entries in sorted(self._saved.spec.published.items(), reverse=True):
            for key in entries:
                trial = worked[key][month] if key in worked else None
                agrees = bool(trial and not differing(trial)) if key in worked else None
                kept.append(KeptTrial(month, key, self.name(key), agrees))
        return kept

    @cached_property
    def month_in_force(self) -> Month:
        """The month whose constants the settings show."""
        return max(first_open_month(self._draft) or self._facts.month, self._facts.month)

    def standing(self, tariff_id: str) -> TrialStanding | None:
        return trial_standing(self._facts, tariff_id, self.month_in_force)

    def revised_since(self, trial: TariffTrial) -> Month | None:
        """The first month of the version in force, if the trial's month used another."""
        then = tariff_if_any(self._facts, trial.reference, trial.month)
        now = tariff_if_any(self._facts, trial.reference, self.month_in_force)
        return now.version if then and now and then.version != now.version else None

    @staticmethod
    def causes(trial: TariffTrial) -> LikelyCauses | None:
        return likely_causes(trial.worked) if trial.state == "differs" and trial.worked else None
