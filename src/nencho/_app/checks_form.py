"""Each constant with its source, to tick off against the seller's 約款."""

from collections.abc import Iterator
from functools import partial

from nencho._app.fields import Edits, Field, apply
from nencho._app.rates_form import first_open_month
from nencho._app.settings_form import flag
from nencho._app.words import say
from nencho._base.month import Month
from nencho._workspace.drafts import Draft
from nencho._workspace.form_schema import Facts, key_name
from nencho._workspace.sections import alternatives, constants, offered, plans, replace_tariff


def _verify(draft: Draft, name: str, month: Month, ticked: str) -> None:
    draft.set_standing(["verified", name], month if ticked == "true" else None)


def _table(draft: Draft, facts: Facts, name: str, group: str, month: Month) -> Iterator[Field]:
    if tables := constants(facts, name, month):
        ticked = flag(facts.spec.verified.get(name, "") >= max(table.first_month for table in tables))
        write = partial(_verify, draft, name, month)
        yield Field(("verified", name), group, say("checks.all"), ticked, write, "constants", detail=tables)


def checks(draft: Draft, edits: Edits) -> Iterator[Field]:
    """Where an area has several series of one voltage, the constants shown are those of the one chosen."""
    if (facts := draft.facts()) is None:
        return
    month = max(first_open_month(draft) or facts.month, facts.month)
    for name in offered(facts):
        options, chosen = {each: key_name(facts, each) for each in alternatives(facts, name)}, name
        if len(options) > 1:
            write = partial(replace_tariff, draft, name)
            series = Field(
                ("series", name), options[name], say("checks.series"), name, write, "select", options=options
            )
            chosen = series.typed(edits) if series.typed(edits) in options else name
            yield from apply([series], {series.id: chosen})
        yield from apply(_table(draft, facts, chosen, options[name], month), edits)
    for name in plans(facts):
        area = key_name(facts, facts.catalogue.tariff(facts.catalogue.plans[name].tariff).area_id)
        group = say("rates.plan", area=area, name=key_name(facts, name))
        yield from apply(_table(draft, facts, name, group, month), edits)
