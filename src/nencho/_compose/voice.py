"""Sentences, amounts and dates in one language and house style. Figures arrive already rounded."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import field, replace
from datetime import date
from decimal import Decimal

from nencho._base.light_data import LightData
from nencho._base.month import ENGLISH_NAMES, Month, era_year
from nencho._compare.settings import reworded
from nencho._compose.total_name import total_name, with_name
from nencho._model.figures import Unit
from nencho._model.measures import Measure
from nencho._model.presentation import Style
from nencho._model.release import Release
from nencho._model.steps import Form, Number, Phrase, Value
from nencho._read.wording import fill, shipped_wording

# The sentences that a case changes throughout a document, whichever template asks for them.
_WHOLE_DOCUMENT = {
    "press.title": ("applied",),
    "press.lead": ("pending", "no_fuel", "applied"),
    "notice.title": ("applied",),
    "notice.greeting": ("applied",),
    "notice.bills": ("business",),
    "summary.one": ("business",),
    "summary.bills": ("business",),
}


def _cases(release: Release) -> Iterator[str]:
    """The cases of `_WHOLE_DOCUMENT` that hold."""
    lines = release.units
    units = [line.current for line in lines.values()]
    if any(term.pending for unit in units for term in unit.terms):
        yield "pending"
    if not any(unit.basis for unit in units):
        yield "no_fuel"
    if all(section.applied_for for section in release.all_sections if section.units):
        yield "applied"
    if any(lines[bill.unit_key].tariff.voltage != "low" for bill in release.bills.values()):
        yield "business"


def _in_sen(value: Decimal) -> Decimal:
    """With two decimals, or more where it has a fraction of a sen."""
    sen = value.quantize(Decimal("0.01"))
    return sen if sen == value else value.normalize()


def _yen_sen(value: Decimal) -> str:
    """`6円01銭`, or `76銭` for less than a yen."""
    yen, sen = divmod(value * 100, 100)
    digits = f"{sen.normalize():f}"
    if not yen:
        return f"{digits}銭"
    padding = "0" if sen < 10 else ""
    return f"{int(yen):,}円{padding}{digits}銭"


def direction(difference: Decimal) -> str:
    """`up`, `down` or `same`, as the keys of the wording have them."""
    if not difference:
        return "same"
    return "up" if difference > 0 else "down"


class Voice(LightData):
    language: str
    style: Style
    wording: dict[str, str]
    everywhere: dict[str, str] = field(default_factory=dict)
    """The values of the placeholders that any sentence may use."""
    reworded: frozenset[str] = frozenset()
    """The keys of the sentences that are the user's own."""
    added_since: frozenset[str] = frozenset()
    """The keys of the sentences that nencho did not have yet when it stored the release."""

    @classmethod
    def of(cls, release: Release, language: str | None = None) -> "Voice":
        """The release's own voice, or the shipped wording of another language."""
        presentation = release.presentation
        voice = cls.shipped(language or presentation.language, presentation.style)
        in_own_language = voice.language == presentation.language
        if in_own_language:
            # The shipped sentences stay underneath, since a stored release lacks those added after it.
            voice = replace(
                voice,
                wording=voice.wording | presentation.wording,
                reworded=frozenset(reworded(presentation)),
                added_since=frozenset(voice.wording.keys() - presentation.wording.keys()),
            )
        voice.everywhere.update(
            month=voice.month(release.month),
            previous_month=voice.month(release.month.shift(-1)),
            issuer=release.issuer,
        )
        holding = set(_cases(release))
        for key, cases in _WHOLE_DOCUMENT.items():
            chosen = voice.key(key, *(case for case in cases if case in holding))
            voice.wording[key] = voice.wording[chosen]
        if not presentation.named_by_terms:
            return voice
        units = [line.current for line in release.units.values()]
        return voice.naming(units, presentation.style.unit_name if in_own_language else None)

    def naming(self, units: Sequence[Unit], name: str | None = None) -> "Voice":
        """With the total called `name`, or as the units' terms have it. The user's own sentences stay."""
        name = name or total_name(units, self.wording)
        wording = with_name(self.wording, self.language, name, self.reworded)
        return replace(self, wording=wording, everywhere=self.everywhere | {"unit_name": name})

    @classmethod
    def shipped(cls, language: str, style: Style | None = None) -> "Voice":
        return cls(language, style or Style(), dict(shipped_wording(language)))

    @property
    def japanese(self) -> bool:
        return self.language == "ja"

    def fill(self, sentence: str, /, **values: object) -> str:
        return fill(sentence, {**self.everywhere, **values})

    def say(self, key: str, /, **values: object) -> str:
        return self.fill(self.wording[key], **values)

    def show(self, value: Value) -> str:
        """A term's number or phrase in this voice."""
        if isinstance(value, Phrase):
            return self.say(value.key, **{name: self.show(item) for name, item in value.values.items()})
        if isinstance(value, Number):
            return self._in_form(value.value, value.form)
        if isinstance(value, tuple):
            return self.join(list(map(self.show, value)), "common.comma")
        if isinstance(value, Month):
            return self.month(value)
        return self.day(value) if isinstance(value, date) else str(value)

    def _in_form(self, value: Decimal, form: Form | Measure) -> str:
        if isinstance(form, Measure):
            return self.measured(value, form)
        forms: dict[Form, Callable[[Decimal], str]] = {
            "plain": lambda value: f"{value:f}",
            "count": self.number,
            "yen": self.yen,
            "per_kl": self.per_kl,
            "rate": self.rate,
            "per_kwh": lambda value: self.say("common.per_kwh", amount=self.rate(value)),
            "base_unit": self.base_unit,
            "base_unit_per_kwh": lambda value: self.say("common.per_kwh", amount=self.base_unit(value)),
            "rin": lambda value: self.base_unit(value, rin=True),
        }
        return forms[form](value)

    def measure_name(self, measure: Measure) -> str:
        return self.say(measure.wording_key) if measure.id else ""

    def measured(self, value: Decimal, measure: Measure, difference: bool = False) -> str:
        """`▲8円51銭`, `73,953円/kl` or `3.514ドル/MMBtu`."""
        if measure.printed_as == "sen":
            return self.rate(value, difference) if value else self.yen(Decimal(0), difference)
        if measure.printed_as == "yen":
            return self.whole_yen(value, difference) + measure.per
        return self.sentences(self.number(value, difference), self.measure_name(measure))

    def had(self, key: str) -> bool:
        """Whether the release was made with this sentence. One stored before it is drawn without it."""
        return key not in self.added_since

    @property
    def has_earlier_tables(self) -> bool:
        """Whether the release was stored when charts printed their gaps, and no mark stood at a figure."""
        return not self.had("trend.year")

    @property
    def tells_causes(self) -> bool:
        """False for a release that was stored before the documents told each change by its cause."""
        return self.had("reason.both_if_up")

    def key(self, key: str, *cases: str) -> str:
        """`KEY_if_CASE`, the sentence for the first of these special cases, or else KEY.

        A sentence that the user reworded comes before a shipped one.
        """
        specials = [f"{key}_if_{case}" for case in cases]
        candidates = [*filter(self.had, specials), key]
        return next((candidate for candidate in candidates if candidate in self.reworded), candidates[0])

    def sentences(self, *texts: str) -> str:
        """The texts one after another, without the empty ones."""
        space = "" if self.japanese else " "
        return space.join(text.strip() for text in texts if text)

    def join(self, items: list[str], key: str = "common.and") -> str:
        """The items, each once, with the wording of `key` between them."""
        return self.say(key).join(dict.fromkeys(items))

    def listed(self, items: list[str], between: str = "common.comma", last: str = "reason.last") -> str:
        """`A, B and C`: the items, each once, with the wording of `last` before the last of them."""
        *earlier, final = dict.fromkeys(items)
        return self.join([self.join(earlier, between), final], last) if earlier else final

    def _signed(self, value: Decimal, digits: str, difference: bool) -> str:
        if value < 0:
            return (self.style.minus if self.japanese else "−") + digits
        if difference:
            return ("+" if value else "±") + digits
        return digits

    def _currency(self, value: Decimal) -> str:
        return f"{value:,f}円" if self.japanese else f"¥{value:,f}"

    def number(self, value: Decimal, difference: bool = False) -> str:
        return self._signed(value, f"{abs(value):,f}", difference)

    def yen(self, value: Decimal, difference: bool = False) -> str:
        """`7,864円`, `+26円`, `±0円`."""
        return self._signed(value, self._currency(abs(value)), difference)

    def per_kl(self, value: Decimal) -> str:
        return self.say("common.per_kl", amount=self.yen(value))

    def decimal(self, value: Decimal) -> str:
        """`▲8.51`, for a row whose title gives the unit."""
        return self.number(_in_sen(value), self.style.plus_sign and value > 0)

    def unit(self, value: Decimal) -> str:
        """A unit in a table, with a plus sign if that is the house style."""
        return self.rate(value, self.style.plus_sign and value > 0)

    def charge(self, value: Decimal) -> str:
        """`666.89円` in any house style: a part of a bill."""
        return self.yen(_in_sen(value))

    def rate(self, value: Decimal, difference: bool = False) -> str:
        """`▲8円51銭`, `76銭`, `+10銭`; or `▲8.51円`."""
        if self.japanese and self.style.amounts == "yen-sen":
            return self._signed(value, _yen_sen(abs(value)), difference)
        return self.yen(_in_sen(value), difference)

    def discount(self, value: Decimal) -> Decimal:
        """The subsidy as the house style signs it in prose. In a row that adds up it is always negative."""
        return -value if self.style.subsidy_sign and self.japanese else value

    def whole_yen(self, value: Decimal, difference: bool = False) -> str:
        """Without decimals, unless the amount has some."""
        whole = value.to_integral()
        return self.yen(whole if whole == value else value, difference)

    def subsidy_yen(self, value: Decimal) -> str:
        return self.whole_yen(self.discount(value))

    def base_unit(self, value: Decimal, rin: bool = False) -> str:
        """`15.4銭`; with `rin`, `15銭4厘`."""
        whole_sen, rins = divmod(value * 1000, 10)
        if self.japanese and rin and rins == int(rins):
            sen = _yen_sen(whole_sen / 100) if whole_sen else ""
            return f"{sen}{int(rins)}厘"
        if not self.japanese or self.style.amounts == "decimal":
            return self.yen(value)
        return _yen_sen(value) if rins else _yen_sen(value).replace("銭", ".0銭")

    @property
    def all_in_era(self) -> bool:
        """Whether every year is written in the era, and not only that of the date of issue."""
        return self.japanese and self.style.dates == "all-era"

    def year_of(self, day: date) -> str:
        """`2025` or `令和7`."""
        return era_year(day) if self.all_in_era else str(day.year)

    def year(self, year: int) -> str:
        """A whole year. One in which an era began has both its names: `平成31・令和元`."""
        return self.join([self.year_of(date(year, 1, 31)), self.year_of(date(year, 12, 31))])

    def month(self, month: Month) -> str:
        if self.japanese:
            return f"{self.year_of(month.day(31))}年{month.number}月"
        return f"{ENGLISH_NAMES[month.number - 1]} {month.year}"

    def month_name(self, month: Month) -> str:
        return f"{month.number}月" if self.japanese else ENGLISH_NAMES[month.number - 1][:3]

    def period(self, billing_month: Month) -> str:
        """The three months whose prices are averaged for a billing month."""
        first, _middle, last = billing_month.averaging_period
        return self.months(first, last)

    def months(self, first: Month, last: Month) -> str:
        if first == last:
            return self.month(first)
        if self.japanese:
            return self.say("common.range", first=self.month(first), last=self.month(last))
        return self.say(
            "common.range",
            first=f"{self.month_name(first)} {first.year}",
            last=f"{self.month_name(last)} {last.year}",
        )

    def day(self, day: date) -> str:
        if self.japanese:
            return f"{self.year_of(day)}年{day.month}月{day.day}日"
        return f"{ENGLISH_NAMES[day.month - 1]} {day.day}, {day.year}"

    def date(self, day: date) -> str:
        """The date of a document, which is in the era unless the house style is western throughout."""
        if not self.japanese or self.style.dates == "western":
            return self.day(day)
        return f"{era_year(day)}年{day.month}月{day.day}日"
