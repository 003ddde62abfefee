"""Set phrases that say what the figures rest on: no subsidy, a household, a fuel period, a surcharge's year.

The same words are true in many other sentences, such as 「特別高圧には国の値引きはありません」. So a phrase
counts only where it is the whole sentence.
"""

import re
from collections.abc import Sequence

from nencho._base.light_data import LightData
from nencho._base.month import Month
from nencho._model.release import BillLine, UnitLine
from nencho._review.claims import plain
from nencho._review.named_months import western_year

_OPENING = (
    r"(?:[※*・]|なお|また|現在は?|(?:今月|当月)分?(?:は|の)|(?:[0-9]{4}年)?[0-9]{1,2}月分(?:は|の)|、)*"
)
_DOES = r"て(?:います|おります)"
_NO_SUBSIDY = re.compile(
    rf"{_OPENING}(?:国|政府)(?:の|による|からの)(?:(?:電気料金)?(?:支援|補助金?|負担軽減措置)(?:による)?)?"
    r"(?:値引き?|割引|支援|補助金?)は、?(?:今月は|現在)?"
    r"(?:ありません|ございません|適用されません|(?:行っ|実施し|適用し)て(?:い|おり)ません|終了(?:いた)?しました)"
    r"|(?:thereis)?nogovernment(?:subsidy|discount)(?:applies)?(?:thismonth)?"
)
_HOUSEHOLD = re.compile(
    rf"{_OPENING}(?:モデル(?:世帯|料金|ケース)?|標準的な|ご?家庭|上記|電気料金|試算|ご?契約|アンペア|電流|容量"
    r"|従量電灯[abc]|[1一][かヶカ]?月|月間?|ご?使用(?:電力)?量|[0-9]+(?:kwh|a|アンペア)|/月|[はのがをで、,・:()])+"
    rf"(?:場合(?:の(?:金額|料金|試算))?(?:です)?|です|(?:として)?(?:試算|算定|計算|想定)し{_DOES})"
)
_FUEL_PERIOD = re.compile(
    rf"{_OPENING}(?:(?:この|上記の)?(?:(?:燃料費等?調整)?単価|平均燃料価格)は、?)?"
    r"(?:(?:令和)?[0-9]+年)?[0-9]{1,2}月?(?:[~〜-]|から)"
    r"(?:(?:令和)?(?P<year>[0-9]+)年)?(?P<last>[0-9]{1,2})月(?:まで)?の"
    r"(?:貿易統計(?:価格|実績)?|(?:平均)?燃料価格)(?:に(?:もと|基)づ(?:き|いて)|を(?:もと|基)に|から|で|により|を用いて)、?"
    rf"(?:算定|算出|計算)し{_DOES}"
)
_SURCHARGE_YEAR = re.compile(
    rf"{_OPENING}(?:(?:上記の?|モデル)?(?:電気料金|料金|金額|試算)?に?は、?)?(?:令和)?(?P<year>[0-9]+)年度の?"
    r"(?:再エネ|再生可能エネルギー)(?:発電促進)?賦課金(?:単価)?(?:\([^)]*\))?"
    rf"(?:を(?:適用し|用い|含ん|使用し)[てで](?:います|おります)|を含みます|が含まれ(?:ます|{_DOES}))"
)
_MONTHS_BEFORE_SURCHARGE_YEAR = 4
"""A year's surcharge begins with the bills of May."""


class PhraseJudge(LightData):
    """Holds the set phrases of one text against the tariffs and bills that it stands with."""

    text: str
    month: Month
    lines: Sequence[UnitLine]
    bills: Sequence[BillLine]

    def _denies_the_subsidy(self, sentence: str) -> bool:
        is_subsidised = bool(self.lines) and all(line.current.subsidy for line in self.lines)
        return is_subsidised and bool(_NO_SUBSIDY.fullmatch(sentence))

    def _names_another_household(self, sentence: str) -> bool:
        """Beside an amount in yen, the household may be that of the text's own example."""
        if "円" in self.text or not _HOUSEHOLD.fullmatch(sentence):
            return False
        households = [pair.current.inputs for bill in self.bills for pair in (bill.model, *bill.usage)]
        sizes = {
            "kwh": {each.kwh for each in households},
            "a|アンペア": {each.amperes for each in households if each.amperes},
        }
        for measure, known in sizes.items():
            named = {int(number) for number in re.findall(rf"([0-9]{{2,}})(?:{measure})", sentence)}
            if named and known and known.isdisjoint(named):
                return True
        return False

    def _names_another_period(self, sentence: str) -> bool:
        match = _FUEL_PERIOD.fullmatch(sentence)
        windows = {window for line in self.lines for window in line.tariff.fuel_windows}
        if not match or windows != {None} or re.search("基準|参考|前月|例", self.text):
            return False
        last = self.month.averaging_period[-1]
        year = western_year(match["year"]) if match["year"] else last.year
        return (year, int(match["last"])) != (last.year, last.number)

    def _names_a_past_year(self, sentence: str) -> bool:
        match = _SURCHARGE_YEAR.fullmatch(sentence)
        shift = min((line.tariff.subsidy_shift for line in self.lines), default=0)
        year = self.month.shift(shift - _MONTHS_BEFORE_SURCHARGE_YEAR).year
        return match is not None and self.text.count("年度") == 1 and western_year(match["year"]) < year

    def is_false(self, sentence: str) -> bool:
        squeezed = "".join(plain(sentence).split())
        return (
            self._denies_the_subsidy(squeezed)
            or self._names_another_household(squeezed)
            or self._names_another_period(squeezed)
            or self._names_a_past_year(squeezed)
        )
