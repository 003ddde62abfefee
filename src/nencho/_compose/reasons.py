"""The sentences that say why bills, or units, moved when more than fuel prices moved them."""

from collections.abc import Callable, Iterable, Sequence
from decimal import Decimal

from nencho._base.light_data import LightData
from nencho._compose import earlier_reasons
from nencho._compose.accounts import Account, ExplainedMove, Factor, accounts, bill_moves, rate_moves
from nencho._compose.labels import Labels
from nencho._compose.voice import Voice
from nencho._compose.whom import Lines, whom
from nencho._model.release import BillLine

_MOST_MINOR = 2


class _Explainer(LightData):
    """Words the accounts of some bills, or of some tariffs' rates."""

    labels: Labels
    subject: str
    lines: Lines
    """All that a reader may take the sentences to be about, whether or not they can be compared."""
    show: Callable[[Decimal], str]

    @property
    def voice(self) -> Voice:
        return self.labels.voice

    def _subject_of(self, account: Account) -> str:
        if len(account.ids) == len(self.lines):
            return self.subject
        names = whom(self.labels, account.ids, self.lines)
        if names is None:
            return self.voice.say(f"reason.those_{account.direction}", subject=self.subject)
        key = "reason.subject_for_same" if account.direction == "same" else "reason.subject_for"
        return self.voice.say(key, names=names, subject=self.subject)

    def _sizes(self, factor: Factor) -> str:
        least = self.show(min(factor.sizes.values()))
        most = self.show(factor.largest)
        return least if least == most else self.voice.say("common.range", first=least, last=most)

    def _cause(self, factor: Factor, account: Account) -> str:
        """The cause with its size, and with whom it concerns unless that is all of the account's."""
        voice = self.voice
        cause = factor.name.words(voice)
        lines = {key: self.lines[key] for key in account.ids}
        # 沖縄県の値引き says by itself whom it concerns.
        in_its_name = {key for key, line in lines.items() if line.tariff.area_name in cause}
        if factor.sizes.keys() not in (lines.keys(), in_its_name):
            names = whom(self.labels, factor.sizes, lines, by_voltage=factor.name.cause == "subsidy")
            cause = voice.say("reason.cause_for", names=names or voice.say("reason.some"), cause=cause)
        sizes = self._sizes(factor)
        if factor in account.minor:  # Their sentence does not say which way they pulled.
            sizes = voice.say(f"reason.by_{factor.side}", amount=sizes)
        return cause + voice.say("common.brackets", text=sizes)

    def _minor_causes(self, account: Account) -> str:
        """One bill's parts add up as printed. Ranges do not, so they need no word on rounding."""
        voice = self.voice
        minor = [each for each in account.minor if len(account.ids) == 1 or each.name.cause != "rounding"]
        if not minor:
            return ""
        causes = [self._cause(factor, account) for factor in minor[:_MOST_MINOR]]
        key = "reason.minor" if len(minor) <= _MOST_MINOR else "reason.many_minor"
        return voice.say(key, causes=voice.listed(causes, last="reason.or"))

    def _sentences(self, account: Account) -> str:
        voice = self.voice
        sides = {}
        for side in dict.fromkeys(factor.side for factor in account.factors):
            causes = [self._cause(factor, account) for factor in account.factors if factor.side == side]
            sides[side] = voice.listed(causes)
        key = (
            voice.key("reason.both", account.direction) if len(sides) == 2 else f"reason.{account.direction}"
        )
        main = voice.say(key, subject=self._subject_of(account), **sides)
        return main and voice.sentences(main, self._minor_causes(account))

    def explain(self, moves: Sequence[ExplainedMove]) -> str:
        voice = self.voice
        paragraphs = [self._sentences(account) for account in accounts(moves)]
        text = "\n".join(filter(None, paragraphs))
        all_held = sum(move.held_by_cap for move in moves) == len(self.lines)
        # A profile that leaves the usual sentence out wants no explanation at all.
        if all_held and voice.wording["reason.both"]:
            return voice.sentences(text, voice.say("reason.held", subject=self.subject))
        return text


def why_bills_moved(labels: Labels, bills: Iterable[tuple[str, BillLine]]) -> str:
    """The explanation for labelled bills."""
    voice = labels.voice
    labelled = [(label, bill, labels.lines[bill.unit_key]) for label, bill in bills]
    if not voice.tells_causes:
        return earlier_reasons.of_bills(voice, labelled)
    lines = {bill.key: line for _label, bill, line in labelled}
    explainer = _Explainer(labels, voice.say("reason.bill"), lines, voice.yen)
    return explainer.explain(bill_moves((bill, line) for _label, bill, line in labelled))


def why_units_moved(labels: Labels) -> str:
    """The explanation for what the release's tariffs charge for a kWh: the unit with the terms beside it."""
    voice = labels.voice
    lines = labels.lines.values()
    if not voice.tells_causes:
        return earlier_reasons.of_units(voice, [(labels.in_release(line), line) for line in lines])
    return _Explainer(labels, voice.say("reason.unit"), labels.lines, voice.rate).explain(rate_moves(lines))
