"""A tariff's source as the app prints it."""

import re

import pytest
import yaml

from nencho._base.i18n import speaking
from nencho._base.resources import TARIFFS
from nencho._workspace.source_text import source_text

ADDRESS = r"[A-Za-z0-9-]+(\.[A-Za-z0-9-]+)+[!-~]*"


def sources_in(tree):
    if isinstance(tree, dict):
        yield from [tree["source"]] if "source" in tree else []
        tree = list(tree.values())
    for item in tree if isinstance(tree, list) else []:
        yield from sources_in(item)


def test_every_shipped_source_reads_as_japanese_but_for_its_addresses():
    trees = [yaml.load(path.read_bytes(), yaml.BaseLoader) for path in TARIFFS.glob("*.yaml")]
    sources = set(sources_in(trees))
    assert "no source was seen" in sources
    with speaking("ja"):
        texts = [re.sub(f"{ADDRESS}|GitHub", "", source_text(source)) for source in sources]
    assert [text for text in texts if re.search("[A-Za-z]{2}|[0-9]{4}-[0-9]{2}", text)] == []


@pytest.mark.parametrize(
    ("source", "japanese"),
    [
        ("no source was seen", "確認できた資料はありません"),
        (
            "四国電力 release of 2026-01-29 enesele.com/column/51",
            "四国電力の2026年1月29日の発表資料 enesele.com/column/51",
        ),
        ("no source was seen; changed: base_price", "確認できた資料はありません（基準燃料価格は貴社で変更）"),
        ("電気需給約款 第3条", "電気需給約款 第3条"),
    ],
)
def test_a_source_says_as_much_in_japanese_and_stays_in_english(source, japanese):
    with speaking("ja"):
        assert source_text(source) == japanese
    with speaking("en"):
        assert source_text(source) == source
