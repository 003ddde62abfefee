"""Which part of the clerk's guide explains each screen."""

from collections.abc import Mapping
from typing import Any

PARTS = {
    "home": "1. 翌月分を作成する",
    "month": "2. 貿易統計を取得する",
    "sealed": "4. 確定して、ファイルを保存する",
    "correction": "発表後に誤りが見つかったら",
    "setup": "はじめの設定（初回のみ）",
    "settings.basics": "はじめの設定（初回のみ）",
    "settings.look": "はじめの設定（初回のみ）",
    "settings.style": "はじめの設定（初回のみ）",
    "settings.sections": "はじめの設定（初回のみ）",
    "settings.terms": "はじめの設定（初回のみ）",
    "settings.rates": "はじめの設定（初回のみ）",
    "settings.checks": "はじめの設定（初回のみ）",
    "settings.wording": "こんなときは",
    "trial": "はじめの設定（初回のみ）",
    "trash": "こんなときは",
    "refusal": "こんなときは",
}
"""By screen, a heading of docs/guide.ja.md exactly as it stands there."""


def screen_name(template: str, context: Mapping[str, Any]) -> str:
    """A screen goes by its page's name, unless one page draws several."""
    name = template.removesuffix(".html")
    if name == "settings":
        return f"settings.{context['tab']}" if context.get("entry") else "setup"
    return "correction" if name == "month" and context["correcting"] else name
