"""A term of the user's whose numbers are plausible, but mean something other than what was meant."""

from collections.abc import Iterator
from decimal import Decimal

from nencho._assemble.names import term_name
from nencho._base.i18n import _
from nencho._base.messages import with_advice
from nencho._model.rule import Rule
from nencho._model.tariff import Tariff
from nencho._read.scalars import read_number
from nencho._read.schemas.term_entry import TermEntry
from nencho._read.schemas.term_kinds import DiscountEntry
from nencho._review.concern import Concern
from nencho._review.subjects import ConstantOfTariff
from nencho._review.typed_numbers import numbers_among

_SAME_FORMULA = ("base_price", "lower_edge")
"""The constants by which a term is known for a copy of a shipped one. Tax does not change them."""


class NegativeDiscount(Concern):
    kind = "negative-discount"

    rule: Rule
    amount: Decimal

    def about(self) -> tuple[object, ...]:
        return (self.rule.id, self.amount)

    def message(self) -> str:
        cause = _(
            "{name} has a minus sign, but a discount always takes its amount off, here {amount:f} yen. "
            "If that is meant, remove the sign. To add a fixed amount, make it an extra term instead.",
            name=term_name(self.rule),
            amount=self.amount,
        )
        rates = f"{{first_month: …, last_month: …, rate: {self.amount:f}}}"
        term = f"{{name: {term_name(self.rule)}, inside: true, rates: {rates}}}"
        line = f"extra_terms: {{{self.rule.id}: {term}}}"
        return with_advice(cause, _("For that, add  {line}", line=line))


class _TaxMismatch(Concern):
    kind = "tax-mismatch"

    subject: ConstantOfTariff
    value: Decimal

    def about(self) -> tuple[object, ...]:
        return (*self.subject.key(), self.value)


class IncludesTax(_TaxMismatch):
    def message(self) -> str:
        return _(
            "{name}, {value:f}, includes tax, but the tariff's units are before tax, so tax is added twice; "
            "give the value before tax",
            name=self.subject.name(),
            value=self.value,
        )


class TaxTakenOff(_TaxMismatch):
    expected: Decimal

    def message(self) -> str:
        return _(
            "{name} comes to {value:f}, which is the area's {expected:f} with tax taken off once more; "
            "check whether your value and the tariff's units are with or before tax",
            name=self.subject.name(),
            value=self.value,
            expected=self.expected,
        )


def check_sign(rule: Rule, entry: TermEntry) -> Iterator[Concern]:
    if isinstance(entry, DiscountEntry) and read_number(str(entry.written["amount"]), "/kwh") < 0:
        yield NegativeDiscount(entry.at("amount"), rule, entry.amount)


def _taxed_constants(shipped: Rule) -> Iterator[tuple[str, Decimal, Decimal | None, Decimal | None]]:
    """Each constant that has tax in it: with tax, before tax, and with tax taken off twice.

    A kind that nencho cannot convert is judged by its coefficient alone.
    """
    with_tax = numbers_among(shipped.constants())
    once = shipped.before_tax()
    twice = once.before_tax() if once else None
    if once and twice:
        for name, value in with_tax.items():
            if once.constants()[name] != value:
                yield name, value, once.constants()[name], twice.constants()[name]
    elif "coefficient" in with_tax:
        yield "coefficient", with_tax["coefficient"], None, None


def _is_copy_of(rule: Rule, shipped: Rule) -> bool:
    bases = [(rule.constants().get(name), shipped.constants().get(name)) for name in _SAME_FORMULA]
    return rule.kind == shipped.kind and all(one == other for one, other in bases)


def _against_shipped(tariff: Tariff, rule: Rule, entry: TermEntry, shipped: list[Rule]) -> Iterator[Concern]:
    before_tax = tariff.before_tax and rule.position != "beside"
    own = rule.constants()
    known = [each for other in shipped if _is_copy_of(rule, other) for each in _taxed_constants(other)]
    right = {(name, once if before_tax else with_tax) for name, with_tax, once, _twice in known}
    for name, with_tax, once, twice in known:
        value = own.get(name)
        if value is None or (name, value) in right:
            continue
        subject = ConstantOfTariff(tariff, rule, f"{rule.id}.{name}")
        expected, too_low = (once, twice) if before_tax else (with_tax, once)
        if before_tax and value == with_tax:
            yield IncludesTax(entry.at(name), subject, value)
        elif expected and value == too_low:
            yield TaxTakenOff(entry.at(name), subject, value, expected)


def check_tax(tariff: Tariff, rule: Rule, entry: TermEntry, shipped: list[Rule]) -> Iterator[Concern]:
    """`shipped` are the terms of the catalogue's tariffs of that area and voltage. They all include tax."""
    tax = rule.constants().get("tax", 1)
    if tariff.before_tax and rule.position != "beside" and tax != 1:
        yield IncludesTax(entry.at("tax"), ConstantOfTariff(tariff, rule, f"{rule.id}.tax"), tax)
    # A base unit and its block's go together, so the first is enough.
    if concern := next(_against_shipped(tariff, rule, entry, shipped), None):
        yield concern
