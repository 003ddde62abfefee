"""What a user's sentence says of this month: which amounts it gives, of what, and what it promises.

An amount belongs to the nearest topic before it. A sentence on the past, on a condition or on an exception
claims nothing, and nor does an amount of something else, such as a fee.
"""

import re
import unicodedata
from collections.abc import Iterable, Iterator
from decimal import Decimal
from typing import Literal, get_args

from nencho._base.light_data import LightData
from nencho._model.values import Voltage

ClaimTopic = Literal["subsidy", "surcharge", "figure", "term", "discount", "cap", "rise", "fall"]
"""`figure` is one of a tariff's figures or constants. `discount` is one that the sentence does not name."""

_TOPICS = {
    "subsidy": r"(?:(?<![中四全])国|政府)(?:の|による|から|が)[^、]{0,24}?(?:支援|値引|補助|軽減|割引|対策)"
    r"|激変緩和|負担軽減措置|電気・ガス(?:料金|価格)(?:支援|負担)|酷暑乗り切り|\{programme\}"
    r"|government|subsid(?:y|ies)",
    "surcharge": r"賦課金|surcharge",
    "figure": r"燃料費等?調整(?:単価|額)|燃調単価|\{unit_(?:name|amount)\}"
    r"|(?:平均|基準)(?:燃料|市場)価格|基準単価|上限価格"
    r"|adjustment rate|(?:average|base) fuel price",
    "other": r"(?<![燃資])料(?![金費価])|(?<!料)費(?!税)|(?:基本|最低|量)料金(?!から|より|に)"
    r"|発行|振替|解約|違約|工事|託送|請求書|明細"
    r"|(?!ガス|キロワット|モデル|マイナス|プラス|エリア)(?<![ァ-ー])[ァ-ー]{3,}"
    r"|\bfee\b|direct debit",
    "discount": r"独自|県|別途|とは別|ほか|他に|さらに|加え|上乗せ|our own",
}
"""`other` is a fee or a product of the seller's, whose name is often in katakana."""
_NUMBER = r"[0-9][0-9,]*(?:\.[0-9]+)?"
_AMOUNT = re.compile(
    rf"(?P<yen>{_NUMBER}) ?(?:円|yen)(?:(?P<sen>[0-9]{{1,2}})銭(?:(?P<rin>[0-9])厘)?)?"
    rf"|(?P<only_sen>{_NUMBER})銭(?:(?P<only_rin>[0-9])厘)?|¥(?P<signed>{_NUMBER})"
)
_KWH = re.compile(r"([0-9][0-9,]*) ?kwh")
_VOLTAGE = re.compile(r"(?P<low>低圧|low.voltage)|(?<!特別)(?P<high>高圧|(?<!extra.)high.voltage)")
_SENTENCE_END = re.compile(r"[。\n]|\.(?= |$)")
_NO_CLAIM = re.compile(
    r"ました|でした|終了|まで|予定|ません|対象外|除[くきい]|前の|前単価|引き?前|翌月|来月|昨年|前年|\{previous_month\}"
    r"|前月(?!より|比|から|[とに]比|と?同[じ様額]|に(?:引き)?続)|先月(?!と?同[じ様額]|に(?:引き)?続)"
    r"|場合|とき|際|ごと|変動|例|仮に|(?<![契解節違])約(?!款)|程度|以[上下]|未満|最大|ことが|[れけ]ば|ると"
    r"|\b(?:ended|was|were|until|not|no|if|when|about|before|last|excluding|up to)\b"
)
_TAKES_OFF = re.compile(r"値引|割引|差し?引|反映|適用|込み|含[みんま]|discount|deduct|includ|reduc")
_IN_FORCE = re.compile(
    r"(?:(?:値引き?|割引|反映|適用|実施)を?(?:し|いたし|され)|差し?引い|行っ|含まれ)て(?:います|おります)$|含みます$"
    r"|(?:今月|当月)分?[のは].*[円銭]です$|\b(?:is|are) (?:included|applied|deducted)$"
)
_OF_SOMETHING_ELSE = re.compile(
    r"(?<!電気・)ガス|m3|立方|特別高圧|交付金|前月より|比べ|拡大|縮小|な[いくし]|無"
)
_OUTCOMES: dict[ClaimTopic, re.Pattern[str]] = {
    "cap": re.compile(r"上限(?:価格)?(?:\([^)]*\))?を(?:超え|上回っ)(?:た|ている|ております)(?:ため|ので)"),
    "rise": re.compile(r"(?:単価|料金)は[^、]*、?[^、]*値上がり(?:[とに]なります|です|します)"),
    "fall": re.compile(r"(?:単価|料金)は[^、]*、?[^、]*値下がり(?:[とに]なります|です|します)"),
}


class Claim(LightData):
    topic: ClaimTopic
    name: str = ""
    """The name of a `term`."""
    amounts: tuple[Decimal, ...] = ()
    """Without any, it only promises that the topic applies."""
    voltage: Voltage | None = None
    usages: tuple[int, ...] = ()
    """The kWh that its sentence names."""


def plain(text: str) -> str:
    return unicodedata.normalize("NFKC", text).lower()


def _in_yen(match: re.Match[str]) -> Decimal:
    def number(*groups: str) -> Decimal:
        return sum((Decimal(match[group].replace(",", "")) for group in groups if match[group]), Decimal(0))

    return number("yen", "signed") + number("sen", "only_sen") / 100 + number("rin", "only_rin") / 1000


def _topics(sentence: str, term_names: Iterable[str]) -> list[re.Match[str]]:
    names = sorted((re.escape(plain(name)) for name in term_names), key=len, reverse=True)
    patterns = ({"term": "|".join(names)} if names else {}) | _TOPICS
    return list(re.finditer("|".join(f"(?P<{topic}>{each})" for topic, each in patterns.items()), sentence))


def _topic_of(amount: re.Match[str], topics: list[re.Match[str]]) -> re.Match[str] | None:
    """The one that it qualifies, as in 2円の国の値引き; else the last before it; else the next."""
    before = [topic for topic in topics if topic.start() < amount.start()]
    after = topics[len(before) :]
    if after and (not before or amount.string[amount.end() : after[0].start()] in ("の", "/kwhの")):
        return after[0]
    return before[-1] if before else None


def _voltage_of(amount: re.Match[str]) -> Voltage | None:
    """The voltage that is named just after it, as in 2円(低圧); or else the last one before it."""
    sentence = amount.string
    after = re.match(r"(?:/kwh)? ?(?:\(|for )", sentence[amount.end() :])
    following = _VOLTAGE.match(sentence, amount.end() + after.end()) if after else None
    named = [following] if following else list(_VOLTAGE.finditer(sentence, 0, amount.start()))
    if not named:
        return None
    return "low" if named[-1]["low"] else "high"


def _claim(topic: re.Match[str] | None) -> Claim | None:
    """None for a topic that is nothing of nencho's."""
    if topic is None:
        return Claim("discount")
    known = next((each for each in get_args(ClaimTopic) if each == topic.lastgroup), None)
    return Claim(known, topic[0] if known == "term" else "") if known else None


def _claims_in(sentence: str, term_names: Iterable[str]) -> Iterator[Claim]:
    topics = _topics(sentence, term_names)
    takes_off = _TAKES_OFF.search(sentence)
    usages = tuple(int(kwh.replace(",", "")) for kwh in _KWH.findall(sentence))
    amounts: dict[tuple[Claim, Voltage | None], list[Decimal]] = {}
    for amount in _AMOUNT.finditer(sentence):
        claim = _claim(_topic_of(amount, topics))
        if claim and (takes_off or claim.topic != "discount"):
            amounts.setdefault((claim, _voltage_of(amount)), []).append(_in_yen(amount))
    for (claim, voltage), values in amounts.items():
        yield Claim(claim.topic, claim.name, tuple(values), voltage, usages)
    is_all_zero = bool(amounts) and not any(map(any, amounts.values()))
    if takes_off and not is_all_zero:
        promised = filter(None, map(_claim, topics))
        yield from (claim for claim in promised if claim.topic in ("subsidy", "term"))
    yield from (Claim(topic) for topic, pattern in _OUTCOMES.items() if pattern.search(sentence))


def sentences(text: str) -> list[str]:
    return [sentence.strip() for sentence in _SENTENCE_END.split(text)]


def is_assertion(sentence: str) -> bool:
    """Whether it is not on the past, a condition or an exception."""
    return not _NO_CLAIM.search(plain(sentence))


def claims_of(sentence: str, term_names: Iterable[str]) -> list[Claim]:
    """`term_names` are those of the terms that the seller has, or has had."""
    return list(_claims_in(plain(sentence), term_names)) if is_assertion(sentence) else []


def levies_said_to_apply(sentence: str) -> list[Claim]:
    """The claims of free text, which may announce anything: only that a subsidy or surcharge applies now."""
    if not _IN_FORCE.search(plain(sentence)) or _OF_SOMETHING_ELSE.search(plain(sentence)):
        return []
    return [claim for claim in claims_of(sentence, ()) if claim.topic in ("subsidy", "surcharge")]


def is_named(claim: Claim, name: str | None) -> bool:
    return name is not None and plain(name) == claim.name
