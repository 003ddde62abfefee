"""Standing text that gives an amount, or makes a promise, which this month's figures do not bear out."""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from decimal import Decimal

from nencho._assemble.gaps import Unknown
from nencho._assemble.release import Assembled
from nencho._base.i18n import _
from nencho._catalogue.catalogue import in_force
from nencho._catalogue.terms import term_entries
from nencho._model.figures import Unit
from nencho._model.release import UnitLine
from nencho._model.rule import Term
from nencho._model.values import SUBSIDISED
from nencho._read.schemas.term_entry import TermEntry
from nencho._review.claims import Claim, claims_of, is_named, levies_said_to_apply, sentences
from nencho._review.concern import Concern
from nencho._review.named_months import is_about, tells_of_another_time
from nencho._review.set_phrases import PhraseJudge
from nencho._review.standing_text import StandingText, is_printed

_MOST_PER_KWH = 20
"""A larger discount is that of a whole bill."""


class StaleText(Concern):
    kind = "stale-text"

    sentence: str

    def about(self) -> tuple[object, ...]:
        return (self.sentence,)

    def message(self) -> str:
        return _(
            'this month\'s figures do not bear out "{text}", which is printed every month; '
            "mend it or remove it",
            text=self.sentence,
        )


class FalseRemark(StaleText):
    def message(self) -> str:
        return _('the remark "{text}" does not agree with this month\'s figures', text=self.sentence)


def _sizes(values: Iterable[object]) -> set[Decimal]:
    return {abs(value) for value in values if isinstance(value, Decimal) and value}


def _subsidies(unit: Unit) -> set[Decimal]:
    reliefs = [term.share() for term in unit.at("relief")]
    return _sizes([unit.subsidy, unit.deducted, unit.subsidy - sum(reliefs), *reliefs])


def _figures(line: UnitLine) -> set[Decimal]:
    unit = line.current
    values: list[object] = [*vars(unit).values(), *vars(line).values(), *_subsidies(unit)]
    values += vars(unit.block).values() if unit.block else ()
    for term in unit.terms:
        values += [term.amount, *term.result.figures.values(), *term.rule.constants().values()]
    return _sizes(values)


class _ClaimJudge:
    """Holds the claims of one text against the tariffs that it speaks of."""

    def __init__(self, assembled: Assembled, lines: tuple[UnitLine, ...]) -> None:
        self.assembled = assembled
        self.facts = assembled.facts
        self.lines = lines
        self.terms = [term for line in lines for term in line.current.terms]
        keys = {line.key for line in lines}
        self.bills = [bill for bill in assembled.release.bills.values() if bill.unit_key in keys]
        self.entries = [entry for line in lines for entry in self._entries(line)]

    def _entries(self, line: UnitLine) -> list[TermEntry]:
        """The terms that the tariff's version has in any month."""
        history = self.facts.catalogue.tariff(self.assembled.references[line.key])
        version = in_force(history.versions, line.tariff.version) or history.versions[0]
        return term_entries(history, version, None)

    @property
    def term_names(self) -> set[str]:
        spec = self.facts.spec
        names = [entry.name for entry in self.entries] + [extra.name for extra in spec.extra_terms.values()]
        return {words.pick(spec.language) for words in names if words}

    def _subsidy_rates(self, claim: Claim) -> set[Decimal]:
        """A text may also tell of a voltage that its own tariffs do not have."""
        voltages = [claim.voltage] if claim.voltage else SUBSIDISED
        lines = [line for line in self.lines if line.tariff.voltage in voltages]
        rates = {rate for line in lines if line.current.subsidy for rate in _subsidies(line.current)}
        for voltage in () if lines else voltages:
            with suppress(Unknown):
                rates |= _sizes([self.facts.subsidy(self.facts.month, voltage).rate])
        return rates

    def _is_rate_or_total(self, claim: Claim, rates: set[Decimal]) -> bool:
        """Whether an amount is one of the rates, or what one comes to on a bill."""
        if not claim.amounts:
            return bool(rates)
        if not rates:
            return not any(claim.amounts)
        named = [kwh for kwh in claim.usages if kwh > 1]
        for amount in claim.amounts:
            for rate in rates:
                usages = named or [round(amount / rate)]
                is_total = amount > _MOST_PER_KWH and any(abs(amount - rate * kwh) < 1 for kwh in usages)
                if amount == rate or is_total:
                    return True
        return False

    def _bill_figures(self) -> set[Decimal]:
        pairs = [pair for bill in self.bills for pair in (bill.model, *bill.usage)]
        return _sizes(value for pair in pairs for value in (pair.difference, *vars(pair.current).values()))

    def _surcharge_holds(self, claim: Claim) -> bool:
        try:
            return self._is_rate_or_total(claim, {self.facts.surcharge(self.facts.month).rate} - {Decimal(0)})
        except Unknown:
            return True

    def _term_holds(self, claim: Claim) -> bool:
        named = [term for term in self.terms if is_named(claim, term.rule.name)]
        if any(term.amount is None for term in named):
            return True
        if not claim.amounts:
            return bool(named)
        constants = _sizes(value for term in named for value in term.rule.constants().values())
        rates = _sizes(term.amount for term in named)
        is_zero = bool(named) and not rates and not any(claim.amounts)
        return is_zero or self._is_rate_or_total(claim, rates) or not constants.isdisjoint(claim.amounts)

    def _discount_holds(self, claim: Claim) -> bool:
        """A discount with no name may be any of the seller's. It is stale only if it is one that has gone."""
        previous = [line.previous for line in self.lines if line.previous]
        earlier = _sizes(entry.kind_fields().get("amount") for entry in self.entries)
        earlier |= {rate for unit in previous for rate in _subsidies(unit)}
        earlier |= _sizes(term.amount for unit in previous for term in unit.terms if term.share() < 0)
        now = _sizes(term.amount for term in self.terms)
        now |= {rate for line in self.lines for rate in _subsidies(line.current)}
        return (earlier - now).isdisjoint(claim.amounts)

    def _moves(self) -> list[Decimal]:
        moves = [line.difference for line in self.lines] + [bill.model.difference for bill in self.bills]
        return [move for move in moves if move is not None]

    def holds(self, claim: Claim) -> bool:
        match claim.topic:
            case "subsidy":
                return self._is_rate_or_total(claim, self._subsidy_rates(claim))
            case "surcharge":
                return self._surcharge_holds(claim)
            case "term":
                return self._term_holds(claim)
            case "discount":
                return self._discount_holds(claim)
            case "figure":
                figures = self._bill_figures().union({Decimal(0)}, *map(_figures, self.lines))
                return not figures.isdisjoint(claim.amounts)
            case "cap":
                return any(map(_is_capped, self.terms))
            case "rise" | "fall":
                sign = 1 if claim.topic == "rise" else -1
                return not self._moves() or any(move * sign > 0 for move in self._moves())


def _is_capped(term: Term) -> bool:
    return not term.pending and term.rule.uncapped().work(term.given, term.rounding) != term.result


def _claims(standing: StandingText, sentence: str, judge: _ClaimJudge) -> list[Claim]:
    if standing.origin == "setting":
        return claims_of(sentence, judge.term_names)
    return levies_said_to_apply(sentence)


def check_claims(assembled: Assembled, standing: StandingText) -> Iterator[Concern]:
    release = assembled.release
    if standing.origin != "setting" and tells_of_another_time(standing.text, release.month):
        return
    judge = _ClaimJudge(assembled, standing.lines)
    phrases = PhraseJudge(standing.text, release.month, standing.lines, judge.bills)
    concern = FalseRemark if standing.origin == "remark" else StaleText
    for sentence in sentences(standing.text):
        is_false = phrases.is_false(sentence) or not all(map(judge.holds, _claims(standing, sentence, judge)))
        if is_false and is_about(sentence, release.month) and is_printed(release, standing):
            yield concern(standing.place, sentence)
