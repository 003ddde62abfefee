"""Numbers, months and dates as people type them. Each reader gives a value or a ValueError."""

import re
from datetime import date
from decimal import Decimal

from nencho._base.i18n import _
from nencho._base.month import ERAS, Month
from nencho._read.text import token

_DIGITS = r"(?:[1-9][0-9]{0,2}(?:,[0-9]{3}){1,4}|[0-9]{1,15})(?:\.[0-9]{1,10})?|\.[0-9]{1,10}"
_SIGN = r"(?P<sign>[-+±▲△]?)"
_YEN = re.compile(rf"{_SIGN}[¥\\]?(?P<yen>{_DIGITS})(?:円|yen)?")
_YEN_SEN = re.compile(
    rf"{_SIGN}(?:(?P<yen>[0-9,]{{1,12}})円)?(?:(?P<sen>[0-9]{{1,4}}(?:\.[0-9]{{1,4}})?)[銭錢])?(?:(?P<rin>[0-9])厘)?"
)
_ERA = "|".join(f"{era.name}|{era.letter}" for era in ERAS)
_YEAR = rf"(?:(?P<era>{_ERA})\.?(?P<era_year>[0-9]{{1,2}}|元)|(?P<year>[0-9]{{4}}))"
_MONTH = re.compile(rf"{_YEAR}[-/.年](?P<month>[0-9]{{1,2}})(?:月分?)?")
_DATE = re.compile(
    rf"{_YEAR}[-/.年](?P<month>[0-9]{{1,2}})[-/.月](?P<day>[0-9]{{1,2}})日?(?:\([月火水木金土日]\)|T?0?0:00(?::00)?)?"
)
_COMPACT = re.compile(r"(?P<year>[0-9]{4})(?P<month>[0-9]{2})(?P<day>[0-9]{2})?")
_NAMED_MONTH = re.compile(r"(?P<name>[A-Z]{3})(?:-|[A-Z]{0,6}\.? (?=[0-9]{4}))(?P<year>[0-9]{2}|[0-9]{4})")
MONTH_NAMES = ("JAN", "FEB", "MAR", "APR", "MAY", "JUN", "JUL", "AUG", "SEP", "OCT", "NOV", "DEC")
_UNIT_NAMES = {"トン": "t", "ton": "t", "tonne": "t", "mt": "t", "キロリットル": "kl", "キロワット時": "kwh"}
_YEARS = range(1980, 2099)
_NONE = ("none", "なし", "無し")


def shown(text: str) -> str:
    """The text as an error quotes it: on one line, and short."""
    text = " ".join(text.split())
    return text if len(text) <= 40 else text[:40] + "…"


def _squeezed(text: str) -> str:
    """The text without spaces, except between digits, where dropping one would join two numbers."""
    return re.sub(r"(?<![0-9,.]) | (?![0-9])", "", " ".join(token(text).split()))


def is_none(text: str) -> bool:
    return token(text).lower() in _NONE


def _without_unit(text: str, units: tuple[str, ...]) -> str:
    """The text without the first of `units` that it ends in, however that is spelled."""
    amount, slash, per = text.rpartition("/")
    text = amount + slash + _UNIT_NAMES.get(per, per)
    for unit in units:
        if text.endswith(unit):
            return text.removesuffix(unit)
    return text


def _in_yen(match: re.Match[str]) -> Decimal | None:
    """The size of an amount in 円, 銭 and 厘, or None if it is not a proper one, as 2円150銭 is not."""
    if not match["sen"] and not match["rin"]:
        return None
    yen = match["yen"] or "0"
    sen = Decimal(match["sen"] or 0)
    if not re.fullmatch(_DIGITS, yen) or (match["yen"] and sen >= 100):
        return None
    value = Decimal(yen.replace(",", "")) + sen.scaleb(-2)
    if match["rin"]:
        value += Decimal(match["rin"]).scaleb(-3)
    return value


def read_number(text: str, *units: str) -> Decimal:
    """`73,953円/kl`, `▲2円50銭` or `23銭3厘`, in yen; trailing zeros are kept. `units` may follow it."""
    clean = _without_unit(_squeezed(text).lower(), units)
    value = None
    if match := _YEN.fullmatch(clean):
        value = Decimal(match["yen"].replace(",", ""))
    elif match := _YEN_SEN.fullmatch(clean):
        value = _in_yen(match)
    if match is None or value is None:
        raise ValueError(_('"{text}" is not a number', text=shown(text)))
    return -value if match["sign"] in ("-", "▲", "△") else value


def _year(match: re.Match[str]) -> int:
    """The western year. Year 0 of an era gives 0, which no reader accepts."""
    if match["year"]:
        return int(match["year"])
    era = next(era for era in ERAS if match["era"] in (era.name, era.letter))
    number = 1 if match["era_year"] == "元" else int(match["era_year"])
    return era.start.year + number - 1 if number else 0


def read_month(text: str) -> Month:
    """`2025-03`, `2025/3`, `202503`, `2025年3月分`, `令和7年3月`, `R7.3`; `2025.10` is October."""
    clean = _squeezed(text).upper()
    match = _MONTH.fullmatch(clean)
    if not match and len(clean) == len("YYYYMM"):
        match = _COMPACT.fullmatch(clean)
    if match and _year(match) in _YEARS and 1 <= int(match["month"]) <= 12:
        return Month.of(_year(match), int(match["month"]))
    raise ValueError(_('"{text}" is not a month; write it like 2025-03', text=shown(text)))


def read_date(text: str) -> date:
    """`2025-01-30`, `2025/1/30`, `20250130`, `令和7年1月30日`, `R7.1.30`."""
    clean = _squeezed(re.sub(r" (?=0?0:00)", "T", token(text))).upper()
    match = _DATE.fullmatch(clean)
    if not match and len(clean) == len("YYYYMMDD"):
        match = _COMPACT.fullmatch(clean)
    if not match or _year(match) not in _YEARS:
        raise ValueError(_('"{text}" is not a date; write it like 2025-01-30', text=shown(text)))
    try:
        return date(_year(match), int(match["month"]), int(match["day"]))
    except ValueError:
        raise ValueError(_('"{text}" is not a day of the calendar', text=shown(text))) from None


def read_cell_month(text: str) -> Month:
    """A month in a spreadsheet cell, where Excel may have made `2025/03` into `Mar-25` or `2025/3/1`."""
    match = _NAMED_MONTH.fullmatch(token(text).upper())
    if match and match["name"] in MONTH_NAMES:
        year = int(match["year"])
        if year < 100:
            year += 1900 if year >= 80 else 2000
        return read_month(f"{year}-{MONTH_NAMES.index(match['name']) + 1}")
    try:
        day = read_date(text)
    except ValueError:
        return read_month(text)
    return Month.of(day.year, day.month) if day.day == 1 else read_month(text)


def read_flag(text: str) -> bool:
    word = token(text).lower()
    if word in ("true", "yes", "on", "はい"):
        return True
    if word in ("false", "no", "off", "いいえ"):
        return False
    raise ValueError(_('"{text}" is neither true nor false', text=shown(text)))
