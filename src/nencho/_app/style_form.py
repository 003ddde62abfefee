"""The house style: only the settings that have an effect for this seller, and what a ticked part needs."""

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import replace

from nencho._app.fields import Edits, Field, Incomplete, apply
from nencho._app.settings_form import chosen_in, setting_fields
from nencho._app.words import say
from nencho._base.problems import Problem
from nencho._workspace.drafts import Draft, as_list
from nencho._workspace.model_bills import PlanBill, set_on_bill
from nencho._workspace.seller import Seller, seller_of

STYLE = ("style", "press_release", "customer_notice", "language", "sample", "exports", "pdf")
_BLOCKS = "customer_notice.blocks"
_FIRST_USAGES = ("100", "200", "300", "400", "500")
"""What the table by usage starts with when it is ticked."""
_USAGE = re.compile(r"[0-9]{1,2},[0-9]00(?![0-9])|[^,、・\s]+")
"""A comma divides two usages, except in one such as 1,000."""


def _effects(seller: Seller, fields: dict[str, Field], edits: Edits) -> dict[str, bool]:
    """Whether each setting that depends on something has any effect."""
    exports = chosen_in(fields["exports"], edits)
    has_notice = "customer-notice" in seller.documents or "text" in exports
    has_history = "history" in exports
    has_trend = has_notice and not {"trend", "history"}.isdisjoint(chosen_in(fields[_BLOCKS], edits))
    is_japanese = fields["language"].typed(edits) != "en"
    return {
        "style.minus": is_japanese,
        "style.amounts": is_japanese,
        "style.dates": is_japanese,
        "style.subsidy_sign": is_japanese and seller.has_subsidy,
        "style.before_subsidy": seller.has_subsidy,
        "press_release.minimum_charge_rows": "press-release" in seller.documents
        and seller.has_minimum_charge,
        _BLOCKS: has_notice,
        "customer_notice.trend_months": has_trend or has_history,
        "customer_notice.minimum_charge_rows": (has_notice or has_history) and seller.has_minimum_charge,
    }


def _blocks_field(field: Field, seller: Seller, edits: Edits) -> Field:
    """It offers only the parts that the seller can have, and a part is ticked only if it is printed."""
    possible = {
        "bills": seller.has_bills,
        "usage": bool(seller.plan_bills),
        "fuel_prices": seller.has_fuel_term,
    }
    options = {word: name for word, name in field.options.items() if possible.get(word, True)}
    saved = chosen_in(field, {})
    not_offered = [word for word in saved if word not in options]
    has_usages = any(bill.stated.get("usage") for bill in seller.plan_bills)
    ticked = [word for word in saved if word in options and (word != "usage" or has_usages)]

    def write(text: str) -> None:
        assert field.write
        wanted = {*text.split(","), *not_offered}
        if wanted != set(saved):
            field.write(",".join(word for word in field.options if word in wanted))

    offered = replace(field, value=",".join(ticked), options=options, write=write)
    lacks_contact = "contact" in chosen_in(offered, edits) and not seller.has_contact
    return replace(offered, caution=say("style.no_contact") if lacks_contact else "")


def _usage_field(bill: PlanBill, group: str, first_usages: tuple[str, ...], *, is_alone: bool) -> Field:
    return Field(
        (*bill.keys, "usage"),
        group,
        say("style.usages", area=bill.title.area, name=bill.title.name),
        say("form.comma").join(as_list(bill.stated.get("usage")) or first_usages),
        hint=say("style.usages_hint"),
        required=is_alone,
    )


def _usages(draft: Draft, bills: list[PlanBill], group: str, edits: Edits) -> tuple[list[Field], bool]:
    """The fields for the rows of the table by usage, which are written; and whether it has any row."""
    first_usages = () if any(bill.stated.get("usage") for bill in bills) else _FIRST_USAGES
    fields = [_usage_field(bill, group, first_usages, is_alone=len(bills) == 1) for bill in bills]
    has_rows = False
    for bill, field in zip(bills, fields, strict=True):
        usages = _USAGE.findall(unicodedata.normalize("NFKC", field.typed(edits)))
        has_rows = has_rows or bool(usages)
        if first_usages or field.typed(edits) != field.value:
            set_on_bill(draft, bill, "usage", usages)
    return fields, has_rows


def style(draft: Draft, edits: Edits) -> Iterator[Field]:
    fields = {field.id: field for key in STYLE for field in setting_fields(draft, say(f"style.{key}"), key)}
    seller = seller_of(draft)
    if seller is None:
        yield from apply(fields.values(), edits)
        return
    blocks = fields[_BLOCKS] = _blocks_field(fields[_BLOCKS], seller, edits)
    apply(fields.values(), edits)
    effects = _effects(seller, fields, edits)
    usages: list[Field] = []
    has_rows = True
    if effects[_BLOCKS] and seller.plan_bills and "usage" in chosen_in(blocks, edits):
        usages, has_rows = _usages(draft, seller.plan_bills, blocks.group, edits)

    for field in fields.values():
        if effects.get(field.id, True) or field.id in edits:  # What was just edited stays in sight.
            yield field
        if field is blocks:
            yield from usages
    if not has_rows:
        raise Incomplete(Problem(say("style.no_usages"), field=usages[0].id))
