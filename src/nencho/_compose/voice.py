"""Sentences, amounts and dates in one language and house style. Figures arrive already rounded."""

from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal

from nencho._base.month import ERAS, Month
from nencho._model.presentation import Style
from nencho._model.release import Release
from nencho._read.wording import PLACEHOLDER, shipped_wording


def _in_sen(value: Decimal) -> Decimal:
    """With two decimals, or more where it has a fraction of a sen."""
    sen = value.quantize(Decimal("0.01"))
    return sen if sen == value else value.normalize()


def _yen_sen(value: Decimal) -> str:
    yen, sen = divmod(value * 100, 100)
    digits = f"{sen.normalize():f}"
    return f"{int(yen):,}円{'0' if sen < 10 else ''}{digits}銭" if yen else f"{digits}銭"


def direction(difference: Decimal) -> str:
    return "up" if difference > 0 else "down" if difference < 0 else "same"


@dataclass(frozen=True)
class Voice:
    language: str
    style: Style
    wording: dict[str, str]
    everywhere: dict[str, str] = field(default_factory=dict)

    @classmethod
    def of(cls, release: Release, language: str | None = None) -> "Voice":
        """The release's own voice, or the shipped wording of another language."""
        look = release.presentation
        if language in (None, look.language):
            # A stored release lacks the sentences that were added after it.
            voice = cls(look.language, look.style, shipped_wording(look.language) | look.wording)
        else:
            voice = cls.shipped(str(language), look.style)
        months = {"month": voice.month(release.month), "previous_month": voice.month(release.month.shift(-1))}
        voice.everywhere.update(months, issuer=release.issuer)
        return voice

    @classmethod
    def shipped(cls, language: str, style: Style | None = None) -> "Voice":
        return cls(language, style or Style(), shipped_wording(language))

    @property
    def japanese(self) -> bool:
        return self.language == "ja"

    def fill(self, sentence: str, /, **values: object) -> str:
        known = {**self.everywhere, **values}
        return PLACEHOLDER.sub(lambda match: str(known.get(match[1], match[0])), sentence)

    def say(self, key: str, /, **values: object) -> str:
        return self.fill(self.wording[key], **values)

    def join(self, items: list[str], key: str = "common.and") -> str:
        return self.say(key).join(dict.fromkeys(items))

    def _signed(self, value: Decimal, digits: str, difference: bool) -> str:
        if value < 0:
            return (self.style.minus if self.japanese else "−") + digits
        return (("+" if value else "±") if difference else "") + digits

    def _currency(self, value: Decimal) -> str:
        if self.japanese:
            return f"{value:,f}円"
        from babel.numbers import format_currency

        places = max(0, -int(value.as_tuple().exponent))
        pattern = "¤#,##0" + ("." + "0" * places if places else "")
        return format_currency(value, "JPY", pattern, locale="en", currency_digits=False)

    def number(self, value: Decimal, difference: bool = False) -> str:
        return self._signed(value, f"{abs(value):,f}", difference)

    def yen(self, value: Decimal, difference: bool = False) -> str:
        """`7,864円`, `+26円`, `±0円`."""
        return self._signed(value, self._currency(abs(value)), difference)

    def decimal(self, value: Decimal) -> str:
        """`▲8.51`, for a row whose title gives the unit."""
        return self.number(_in_sen(value))

    def charge(self, value: Decimal) -> str:
        """`666.89円` in any house style: a part of a bill."""
        return self.yen(_in_sen(value))

    def rate(self, value: Decimal, difference: bool = False) -> str:
        """`▲8円51銭`, `76銭`, `+10銭`; or `▲8.51円`."""
        if self.japanese and self.style.amounts == "yen-sen":
            return self._signed(value, _yen_sen(abs(value)), difference)
        return self.yen(_in_sen(value), difference)

    def discount(self, value: Decimal) -> Decimal:
        """The subsidy with the sign that the house style prints. English prose says "discount" instead."""
        return -value if self.style.subsidy_sign and self.japanese else value

    def subsidy_yen(self, value: Decimal) -> str:
        return self.yen(self.discount(value.to_integral() if value == value.to_integral() else value))

    def base_unit(self, value: Decimal, rin: bool = False) -> str:
        """`15.4銭`; with `rin`, `15銭4厘`."""
        whole_sen, rins = divmod(value * 1000, 10)
        if self.japanese and rin and rins == int(rins):
            return f"{_yen_sen(whole_sen / 100) if whole_sen else ''}{int(rins)}厘"
        if not self.japanese or self.style.amounts == "decimal":
            return self.yen(value)
        return _yen_sen(value) if rins else _yen_sen(value).replace("銭", ".0銭")

    def _babel_date(self, day: date, pattern: str) -> str:
        from babel.dates import format_date

        return format_date(day, pattern, locale="en")

    def month(self, month: Month) -> str:
        return (
            f"{month.year}年{month.number}月" if self.japanese else self._babel_date(month.day(1), "MMMM y")
        )

    def month_name(self, month: Month) -> str:
        return f"{month.number}月" if self.japanese else self._babel_date(month.day(1), "MMM")

    def period(self, billing_month: Month) -> str:
        first, _middle, last = billing_month.averaging_period
        if self.japanese:
            return self.say("common.range", first=self.month(first), last=self.month(last))
        return self.say(
            "common.range",
            first=f"{self.month_name(first)} {first.year}",
            last=f"{self.month_name(last)} {last.year}",
        )

    def day(self, day: date) -> str:
        return f"{day.year}年{day.month}月{day.day}日" if self.japanese else self._babel_date(day, "long")

    def date(self, day: date) -> str:
        """The date of a document: `令和7年1月30日`, and `令和元年` for an era's first year."""
        era = next((era for era in ERAS if day >= era.start), None)
        if not self.japanese or self.style.dates == "western" or era is None:
            return self.day(day)
        year = day.year - era.start.year + 1
        return f"{era.name}{'元' if year == 1 else year}年{day.month}月{day.day}日"
