"""The trials under `published:`. Every review works them out again, so none is ever taken on trust."""

from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal

from nencho._assemble.facts import Facts
from nencho._assemble.gaps import Unknown
from nencho._assemble.release import Assembled
from nencho._assemble.trials import Trial, work_trial
from nencho._base.i18n import _
from nencho._base.month import Month
from nencho._base.problems import InputError
from nencho._compare.figures import unit_values
from nencho._compare.likely_causes import differing
from nencho._model.proofs import TariffProof
from nencho._model.tariff import Tariff
from nencho._read.schemas.fields import Reference
from nencho._review.concern import Concern
from nencho._review.proved_constants import ProvedConstants


class TrialDiffers(Concern):
    kind = "trial-differs"

    tariff: Tariff
    month: Month
    field: str
    published: Decimal
    computed: Decimal

    def about(self) -> tuple[object, ...]:
        return (self.tariff.id, self.month, self.field, self.published, self.computed)

    def message(self) -> str:
        return _(
            "the trial of {name} for {month} no longer agrees: you published {published:,f} yen, and today's "
            "constants give {computed:,f} yen. Mend the constants, or remove the trial",
            name=self.tariff.full_name,
            month=self.month,
            published=self.published,
            computed=self.computed,
        )


class TrialUnworkable(Concern):
    kind = "trial-unworkable"

    catalogue_id: str
    name: str
    month: Month

    def about(self) -> tuple[object, ...]:
        return (self.catalogue_id, self.month)

    def message(self) -> str:
        return _(
            "the trial of {name} for {month} can no longer be worked out, since an input, a term or the "
            "formula of that month is missing. Complete the trial, or remove it",
            name=self.name,
            month=self.month,
        )


def _is_whole(trial: Trial) -> bool:
    """Whether it has a figure to hold against each one that was published."""
    values = unit_values(trial.unit)
    return bool(trial.published) and all(values.get(field) is not None for field in trial.published)


def stored_trials(facts: Facts, reference: Reference) -> dict[Month, Trial | None]:
    """The tariff's trials, the earliest first. None stands for one that cannot be worked out."""
    trials: dict[Month, Trial | None] = {}
    for month, entries in sorted(facts.spec.published.items()):
        if reference.id in entries:
            try:
                trial = work_trial(facts, reference, month, entries[reference.id])
            except (Unknown, InputError):
                trials[month] = None
            else:
                trials[month] = trial if _is_whole(trial) else None
    return trials


def proved_constants(facts: Facts, reference: Reference, tariff: Tariff) -> ProvedConstants | None:
    """What the trials under this version prove. If one of them differs, the others prove nothing."""
    trials = [trial for trial in stored_trials(facts, reference).values() if trial]
    of_version = [trial for trial in trials if trial.tariff.version == tariff.version]
    if not of_version or any(map(differing, of_version)):
        return None
    return ProvedConstants(tariff, of_version)


def proofs_of(assembled: Assembled) -> tuple[TariffProof, ...]:
    """For each tariff of the month that has a trial under the version in force."""
    proved = {
        key: proved_constants(assembled.facts, assembled.references[key], line.tariff)
        for key, line in assembled.release.units.items()
    }
    return tuple(replace(each.proof(), tariff=key) for key, each in proved.items() if each)


def _check_tariff(facts: Facts, reference: Reference, tariff: Tariff) -> Iterator[Concern]:
    for month, trial in stored_trials(facts, reference).items():
        place = facts.spec.at("published", month, tariff.id)
        if trial is None:
            yield TrialUnworkable(place, tariff.id, tariff.full_name, month)
        elif fields := differing(trial):
            computed = unit_values(trial.unit)[fields[0]]
            assert computed is not None
            yield TrialDiffers(place, tariff, month, fields[0], trial.published[fields[0]], computed)


def check_trials(assembled: Assembled) -> Iterator[Concern]:
    """The trial of a tariff that is no longer offered is passed over, but not one of an unknown tariff."""
    facts = assembled.facts
    for key, line in assembled.release.units.items():
        yield from _check_tariff(facts, assembled.references[key], line.tariff)
    for month, entries in facts.spec.published.items():
        for name in entries:
            if name not in facts.catalogue.tariffs:
                yield TrialUnworkable(facts.spec.at("published", month, name), name, name, month)
