"""Each constant with its source, to tick off against the seller's 約款."""

from collections.abc import Iterator
from functools import partial

from nencho._app.fields import Edits, Field, apply
from nencho._app.rates_form import plan_heading
from nencho._app.settings_form import flag
from nencho._app.words import measure_label, say
from nencho._workspace.checklist import ConstantsToCheck, TariffToCheck, checklist, set_verified
from nencho._workspace.constants import ConstantRow
from nencho._workspace.drafts import Draft
from nencho._workspace.sections import replace_tariff

_SERIES = "series"


def constant_measure(row: ConstantRow) -> str:
    """What stands beside a constant: its declared measure, or else what is usual for its key."""
    if not row.is_number:
        return ""
    if row.measure:
        return measure_label(row.measure)
    return say(f"constant_measure.{row.key}", "")


def _chosen_series(edits: Edits) -> dict[str, str]:
    """For each tariff whose choice of series was edited, the tariff that was picked."""
    chosen = {}
    for name, text in edits.items():
        top, _dot, tariff = name.partition(".")
        if top == _SERIES:
            chosen[tariff] = text.strip()
    return chosen


def _series_field(draft: Draft, tariff: TariffToCheck) -> Field:
    return Field(
        (_SERIES, tariff.id),
        tariff.choices[tariff.id],
        say("checks.series"),
        tariff.id,
        write=partial(replace_tariff, draft, tariff.id),
        kind="select",
        options=tariff.choices,
    )


def _constants_field(draft: Draft, constants: ConstantsToCheck, group: str) -> Iterator[Field]:
    """Nothing where no version is in force."""
    if constants.tables:
        yield Field(
            ("verified", constants.id),
            group,
            say("checks.all"),
            flag(constants.verified),
            write=lambda ticked: set_verified(draft, constants, ticked == "true"),
            kind="constants",
            tables=constants.tables,
        )


def checks(draft: Draft, edits: Edits) -> Iterator[Field]:
    """Where an area has several series of one voltage, the constants shown are those of the one chosen."""
    to_check = checklist(draft, _chosen_series(edits))
    for tariff in to_check.tariffs:
        if len(tariff.choices) > 1:
            series = _series_field(draft, tariff)
            yield from apply([series], {series.id: tariff.constants.id})
        yield from apply(_constants_field(draft, tariff.constants, tariff.choices[tariff.id]), edits)
    for title, constants in to_check.plans:
        yield from apply(_constants_field(draft, constants, plan_heading(title)), edits)
