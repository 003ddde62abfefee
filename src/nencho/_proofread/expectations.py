"""The release's side of proofreading: its numbers by size, and what each amount could be a slip of."""

import re
from collections import defaultdict
from collections.abc import Iterator
from decimal import Decimal
from typing import NamedTuple

from nencho._assemble.release import Assembled
from nencho._compose.voice import Voice
from nencho._proofread import release_numbers
from nencho._proofread.amounts import Amount
from nencho._proofread.likeness import is_written_like, miss, states
from nencho._proofread.release_numbers import Number, Slipped

_SAYS_BEFORE = re.compile(
    r"(?:値引き?|割引き?|措置|支援|軽減|適用|反映|補助)(?:を?する)?前|ない場合|なかった|before|without",
    re.IGNORECASE,
)


class Suspicion(NamedTuple):
    right: Number
    kind: str
    slip: Slipped | None = None


class Expectations:
    """Any number of documents can be held against it."""

    def __init__(self, made: Assembled) -> None:
        self.release = made.release
        self.numbers = release_numbers.numbers(made.release)
        self.figures = [n for n in self.numbers if n.role == "figure"]
        voice = Voice.of(made.release)
        measures = {n.measure for n in self.figures if n.measure and n.measure.printed_as == "number"}
        self.measure_names = tuple(voice.measure_name(measure) for measure in measures if measure.id)
        """Those that follow a figure in place of 円, such as ドル/MMBtu."""
        self.others = release_numbers.other_sizes(made.release, self.numbers)
        self.bill_parts = release_numbers.bill_parts(made.release, self.numbers)
        self.causes = set(release_numbers.causes(made.release))
        self.past = release_numbers.past_units(made)
        self.by_size: dict[Decimal, list[Number]] = defaultdict(list)
        self.slips: dict[Decimal, list[Slipped]] = defaultdict(list)
        for number in self.numbers:
            self.by_size[abs(number.value)].append(number)
        for slip in release_numbers.slipped(made, self.numbers):
            self.slips[abs(slip.value)].append(slip)

    def rows(self) -> Iterator[tuple[Number, ...]]:
        """Each A, B and A−B."""
        month = self.release.month
        last_month = month.shift(-1)
        previous = {
            (number.id, number.field): number for number in self.figures if number.month == last_month
        }
        differences = {
            (number.id, number.meaning.difference_of): number for number in self.figures if number.meaning
        }
        for number in self.figures:
            key = (number.id, number.field)
            if number.month == month and not number.is_change and key in previous and key in differences:
                yield number, previous[key], differences[key]

    def suspicions(self, amount: Amount, among: list[Number] | None = None) -> Iterator[Suspicion]:
        for slip in self.slips.get(amount.size, ()):
            fits = is_written_like(amount, slip.right) and states(amount, slip.right, slip.value)
            labelled = slip.code == "subsidy-left-out" and _SAYS_BEFORE.search(amount.before + amount.after)
            if fits and not labelled and (among is None or slip.right in among):
                yield Suspicion(slip.right, slip.code, slip)
        for number in self.numbers if among is None else among:
            if kind := miss(amount, number):
                yield Suspicion(number, kind)
