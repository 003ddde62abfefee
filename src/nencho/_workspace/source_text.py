"""Where a value came from, as the app prints it. The tariff files and the records say it in English."""

import re

from nencho._assemble.clerk_words import key_label
from nencho._base.i18n import language

_WHOLE = {
    "no source was seen": "確認できた資料はありません",
    "its formula was not found": "算定式は見つかっていません",
    "its formula, which follows the Henry Hub price, was not found": (
        "算定式（ヘンリーハブ価格に連動）は見つかっていません"
    ),
    "the first programme began with the bills of 2023-02": "最初の支援事業は2023年2月分の料金から",
    "extra-high voltage has no subsidy": "特別高圧には国の値引きがありません",
    "四国電力's reference prices, which give this area's base price exactly": (
        "四国電力の参考価格（このエリアの基準燃料価格と計算が一致します）"
    ),
    "public bill calculators on GitHub": "GitHubで公開されている電気料金の計算ツール",
    "two public GitHub projects, each quoting denkigas-gekihenkanwa.go.jp": (
        "GitHubで公開されている2件のプロジェクト（いずれも denkigas-gekihenkanwa.go.jp を引用）"
    ),
    "our own terms (約款)": "自社の約款",
    "spec": "入力された値",
}
_PHRASES = {
    r"四国電力 release of ([0-9]{4})-0?([0-9]+)-0?([0-9]+)": r"四国電力の\1年\2月\3日の発表資料",
    r"third-party notes on GitHub citing TEPCO's (\S+)": (
        r"東京電力の資料（\1）を引用した、GitHub上の第三者のメモ"
    ),
    r" \(cache\)": "（キャッシュ）",
    r"\bgithub:": "github.com/",
}
_CHANGED = "; changed: "


def _in_japanese(source: str) -> str:
    if source in _WHOLE:
        return _WHOLE[source]
    for pattern, japanese in _PHRASES.items():
        source = re.sub(pattern, japanese, source)
    return source


def source_text(source: str) -> str:
    """A `source` in the language of the moment. Addresses, and a seller's own words, stay as they are."""
    if language() != "ja":
        return source
    origin, *changes = source.split(_CHANGED)
    keys = dict.fromkeys(key for change in changes for key in change.split(", "))
    if not keys:
        return _in_japanese(origin)
    names = "、".join(key_label(key) or key for key in keys)
    return f"{_in_japanese(origin)}（{names}は貴社で変更）"
