"""Another month than the spec's, named in its file name or in its standing text."""

import re
import unicodedata
from collections.abc import Iterator
from typing import NamedTuple

from nencho._assemble.release import Assembled
from nencho._base.i18n import _
from nencho._base.month import ENGLISH_NAMES, ERAS, Month
from nencho._review.concern import Concern
from nencho._review.standing_text import StandingText, is_printed, standing_texts

_IN_FILE_NAME = re.compile(
    r"(?<![0-9])(20[0-9]{2})(?:[-_.年]([0-9]{1,2})|([0-9]{2}))(?![0-9]|[-_.月][0-9]{2}(?![0-9]))"
)
_ENGLISH_MONTH = re.compile(
    rf"(?i:(?P<since>since|from|in|of|on) )?"
    rf"\b(?P<text>(?P<name>{'|'.join(ENGLISH_NAMES)}) (?P<year>20[0-9]{{2}}))"
)
_JAPANESE_MONTH = r"(?:(?P<era>令和)?(?P<year>[0-9]{1,4})年)?(?<![0-9])(?P<number>1[0-2]|0?[1-9])月"
_BILLING = r"(?:分|度|検針分?|請求分?|の(?=電気料金|燃料費|単価))"
_SINCE = re.compile(r"(?:\([^)]*\))?(?:の電気料金|の料金)?(?:から|より|以降|以後|[~〜])")
_OTHER_TIME = re.compile(r"来月|翌月|先月|来年|昨年|[春夏秋冬]")
_AS_ABOVE = re.compile(
    rf"{_JAPANESE_MONTH}分の(?:(?:燃料費等?調整)?単価|電気料金)[はを]、?(?:上記|上表|以上)の(?:とおり|通り)"
    r"(?:です|となります|お知らせ(?:いた)?します)"
)
_IN_THE_PRESENT = re.compile(
    rf"※? ?{_JAPANESE_MONTH}分(?:の(?:燃料費等?調整)?単価|の電気料金)?に?は.*(?:ます|です)"
)
_MONTHS_BACK = 8
"""A month with no year is taken to be at most this many months back, and else ahead."""


class FileNamedForAnotherMonth(Concern):
    kind = "file-name"

    file_name: str
    named: Month
    month: Month

    def about(self) -> tuple[object, ...]:
        return (self.named, self.month)

    def message(self) -> str:
        return _(
            "the file is named {name}, but it holds the billing month {month}",
            name=self.file_name,
            month=self.month,
        )


class TextNamesAnotherMonth(Concern):
    kind = "other-month"

    text: str
    as_written: str
    month: Month

    def about(self) -> tuple[object, ...]:
        return (self.text,)

    def message(self) -> str:
        return _(
            'this text says "{text}", but the release is for {month}', text=self.as_written, month=self.month
        )


def check_file_name(assembled: Assembled) -> Iterator[Concern]:
    path, month = assembled.loaded.files[0], assembled.release.month
    named = []
    for year, separated, compact in _IN_FILE_NAME.findall(unicodedata.normalize("NFKC", path.stem)):
        number = int(separated or compact)
        if 1 <= number <= 12:
            named.append(Month.of(int(year), number))
    if named and month not in named:
        yield FileNamedForAnotherMonth(assembled.facts.spec.at("month"), path.name, named[0], month)


class _Mention(NamedTuple):
    as_written: str
    month: Month
    says_since: bool
    """Whether it only says since when something has held."""


def western_year(digits: str) -> int:
    """A small number is a year of 令和."""
    year = int(digits)
    return year if year > 1999 else year + ERAS[0].start.year - 1


def _japanese_month(match: re.Match[str], now: Month) -> Month:
    number = int(match["number"])
    year = western_year(match["year"]) if match["era"] else int(match["year"] or 0)
    if year > 1999:
        return Month.of(year, number)
    return now.shift((number - now.number + _MONTHS_BACK) % 12 - _MONTHS_BACK)


def _mentions(text: str, now: Month, is_title: bool) -> Iterator[_Mention]:
    """Each billing month in the text. In a title, any month is one."""
    text = unicodedata.normalize("NFKC", text)
    ending = rf"(?![0-9]){_BILLING}?" if is_title else _BILLING
    for match in re.finditer(_JAPANESE_MONTH + ending, text):
        yield _Mention(match[0], _japanese_month(match, now), bool(_SINCE.match(text, match.end())))
    for match in _ENGLISH_MONTH.finditer(text):
        month = Month.of(int(match["year"]), ENGLISH_NAMES.index(match["name"]) + 1)
        yield _Mention(match["text"], month, bool(match["since"]) and not is_title)


def is_about(text: str, month: Month) -> bool:
    """Whether the text names no billing month but this one, unless to say since when something has held."""
    mentions = _mentions(text, month, is_title=False)
    return all(each.month == month or (each.says_since and each.month < month) for each in mentions)


def tells_of_another_time(text: str, now: Month) -> bool:
    """Whether the text names another month in any way, even as a date or as a month of use."""
    text = unicodedata.normalize("NFKC", text)
    months = {_japanese_month(match, now) for match in re.finditer(_JAPANESE_MONTH, text)}
    return bool(months - {now} or _OTHER_TIME.search(text)) or not is_about(text, now)


def _taken_for_this_month(standing: StandingText) -> str:
    """The sentences of a remark or a template that speak of a month as the documents do of their own."""
    from nencho._review.claims import is_assertion, sentences

    pattern = _AS_ABOVE if standing.origin == "remark" else _IN_THE_PRESENT
    each = sentences(unicodedata.normalize("NFKC", standing.text))
    return "。".join(sentence for sentence in each if pattern.fullmatch(sentence) and is_assertion(sentence))


def check_months_in_text(assembled: Assembled) -> Iterator[Concern]:
    """Standing text goes out every month, so a month that is typed into it goes stale."""
    now = assembled.release.month
    for standing in standing_texts(assembled):
        is_title = (standing.wording_key or "").endswith("title")
        mentions = list(_mentions(standing.text, now, is_title))
        if any(mention.month == now for mention in mentions):
            continue
        if standing.origin != "setting":
            mentions = list(_mentions(_taken_for_this_month(standing), now, is_title))
        stale = [each for each in mentions if not each.says_since and (each.month < now or is_title)]
        if stale and (standing.origin != "template" or is_printed(assembled.release, standing)):
            yield TextNamesAnotherMonth(standing.place, standing.text, stale[0].as_written, now)
