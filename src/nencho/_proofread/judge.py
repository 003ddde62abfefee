"""Which of a document's amounts are right, which are wrong, and for which figure."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from decimal import Decimal

from nencho._base.month import Month
from nencho._calculate.columns import less
from nencho._proofread.amounts import Amount, Line
from nencho._proofread.expectations import Expectations, Suspicion
from nencho._proofread.likeness import is_distinctive, states
from nencho._proofread.release_numbers import HEADLINES, Number
from nencho._read.text import token

_SAYS_UNIT = re.compile(
    r"燃料費等?調整単価は[、,，]?(?:\s*[1１]\s*kWh\s*(?:あたり|当たり|につき))?[、,，\s]*$"
)
_FEE = re.compile(r"(?:手数料|違約金|解約金|資本金|fee)[^0-9０-９。]*$")
_OPEN = re.compile(r"[（(][^）)]*$")
_TABLE = 3
"""So many of a tariff's figures show that the document sets them out in full."""
_TREND = 3
"""So many of a tariff's earlier months show that the document has a table or chart of them."""


class Judge:
    def __init__(self, expected: Expectations, lines: list[Line], amounts: list[Amount]) -> None:
        self.expected, self.month = expected, expected.release.month
        self.amounts = amounts
        self.stated = {
            amount: [number for number in expected.by_size.get(amount.size, ()) if states(amount, number)]
            for amount in self.amounts
        }
        self.printed = {number for numbers in self.stated.values() for number in numbers}
        self.coverage = Counter(number.id for number in self.printed if number.role == "figure")
        self.past = set(self._past_units("".join(token("".join(line.text for line in lines)).split())))
        self.in_rows = dict(self._broken_rows())

    def _past_units(self, text: str) -> Iterator[Decimal]:
        """Earlier units and subsidies count only where the document has a trend, or names their month."""

        def is_named(month: Month) -> bool:
            a_year_ago = month == self.month.shift(-12) and re.search("前年|昨年|lastyear", text)
            return bool(a_year_ago) or any(f"{month.year}{mark}{month.number}月分" in text for mark in "年/")

        values = {amount.value for amount in self.amounts}
        printed = {amount.value for amount in self.amounts if not self.stated[amount]}
        shown = printed | {number.value for number in self.printed if number.field == "unit"}
        for past in self.expected.past:
            months = {p.month for p in past.points if p.unit in shown or p.before_subsidy in printed}
            # A trend of fewer months counts only if it is whole, and is the one that the seller prints.
            short = past.usual if past.usual <= {p.month for p in past.points if p.unit in values} else set()
            for point in past.points:
                if len(months) >= _TREND or point.month in short or is_named(point.month):
                    after, before = point.unit, point.before_subsidy
                    parts = (after, before, point.block, less(after, before), less(before, after))
                    yield from (value for value in parts if value is not None)

    def is_explained(self, amount: Amount) -> bool:
        if self.stated[amount] or amount.size in self.expected.others:
            return True
        if amount.value in self.past or amount.value in self.expected.bill_parts:
            return True
        # The sentence on why it moved gives each cause's size in brackets, with no sign.
        return amount.sign == 0 and amount.size in self.expected.causes and bool(_OPEN.search(amount.before))

    def _broken_rows(self) -> Iterator[tuple[Amount, Suspicion]]:
        """Where two of A, B and A−B stand in a row, the third can be known even if it is ours elsewhere."""
        rows, by_line = list(self.expected.rows()), defaultdict(set)
        for amount in self.amounts:
            by_line[amount.row].update(self.stated[amount])
        # With figures in brackets between them, a whole row's three do not stand side by side.
        in_whole_rows = {
            line: {number for row in rows if numbers.issuperset(row) for number in row}
            for line, numbers in by_line.items()
        }
        for three in zip(self.amounts, self.amounts[1:], self.amounts[2:], strict=False):
            if (line := three[0].row) != three[2].row:
                continue
            for amount, right in self._odd_ones_out(three, rows):
                if right not in by_line[line] and in_whole_rows[line].isdisjoint(self.stated[amount]):
                    for each in self._ranked(self.expected.suspicions(amount, [right])):
                        yield amount, each

    def _odd_ones_out(
        self, three: tuple[Amount, ...], rows: list[tuple[Number, ...]]
    ) -> list[tuple[Amount, Number]]:
        """The amount that keeps the three from being a row, with its figure; none if they are some row."""
        stated = self.stated
        wrong = [
            [pair for pair in zip(three, row, strict=True) if pair[1] not in stated[pair[0]]] for row in rows
        ]
        return [pairs[0] for pairs in wrong if len(pairs) == 1] if all(wrong) else []

    def _ranked(self, suspicions: Iterator[Suspicion]) -> list[Suspicion]:
        """The likeliest alone: a figure that the document lacks, a slip, a headline, this month's."""

        def rank(each: Suspicion) -> tuple[bool, ...]:
            right = each.right
            return (
                each.kind != "sign",
                right in self.printed,
                not each.slip,
                right.field not in HEADLINES,
                right.role != "figure",
                right.month != self.month,
            )

        return sorted(suspicions, key=rank)[:1]

    def _stands_in(self, amount: Amount, each: Suspicion) -> bool:
        """Whether one of our lesser figures is printed in a headline's place, as one before the subsidy."""
        right, meanings = each.right, self.stated[amount]
        if not each.slip or right.field not in HEADLINES:
            return False
        if any(n.field in HEADLINES or n.is_change or n.any_sign or n.month > right.month for n in meanings):
            return False
        if any(n.role == "figure" and n.measure != right.measure for n in meanings):
            return False
        return right not in self.printed or bool(_SAYS_UNIT.search(amount.before))

    def _is_telling(self, amount: Amount, each: Suspicion) -> bool:
        """Whether the likeness is more than chance."""
        right = each.right
        if amount.is_round or _FEE.search(amount.before):
            return False
        if is_distinctive(right):
            return True
        if right.role != "figure" or not right.value:
            return False
        marked = amount.sign or amount.direction or each.kind == "sign"
        # The document gives the rest of this tariff's figures, and lacks just this one.
        lacking = right not in self.printed and self.coverage[right.id] >= _TABLE
        return (
            bool(marked) or (lacking and amount.size != amount.size.to_integral()) or right.field in HEADLINES
        )

    def suspicion(self, amount: Amount) -> Suspicion | None:
        if amount in self.in_rows:
            return self.in_rows[amount]
        if not amount.size:
            return None
        if self.stated[amount]:
            slips = [slip.right for slip in self.expected.slips.get(amount.size, ())]
            found = (
                each for each in self.expected.suspicions(amount, slips) if self._stands_in(amount, each)
            )
        elif self.is_explained(amount):
            return None
        else:
            found = (each for each in self.expected.suspicions(amount) if self._is_telling(amount, each))
        return next(iter(self._ranked(found)), None)

    def absent_units(self) -> list[Number]:
        """This month's unit of each tariff that the document speaks of; of all, if it has none of them."""
        release, figures = self.expected.release, self.expected.figures
        units = {n.id: n for n in figures if n.month == self.month and n.field == "unit"}
        shown = {n.id for n in self.printed if n.month == self.month and n.field in ("unit", "with_outside")}
        absent = units.keys() - shown
        tariff_of = {key: bill.unit_key for key, bill in release.bills.items()}
        spoken_of = set()
        for meanings in self.stated.values():
            owners = {tariff_of.get(n.id, n.id) for n in meanings}
            telling = all(n.role == "figure" and not n.any_sign and is_distinctive(n) for n in meanings)
            if telling and owners <= absent:
                spoken_of |= owners
        # A tariff whose terms are billed apart has no single unit; any of its figures then shows it is there.
        present = {
            n.id for n in self.printed if n.role == "figure" and n.month == self.month and not n.any_sign
        }
        if present & (release.units.keys() - absent):
            return [unit for key, unit in units.items() if key in spoken_of]
        terms = [n for n in figures if n.month == self.month and n.id in release.units]
        return list(units.values()) or terms[:1]
