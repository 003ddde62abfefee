"""The wording tab, where a sentence is found by what it says and where it stands."""

import html
import re
from pathlib import Path

import pytest

import nencho
from nencho._assemble.clerk_words import clerk_table
from nencho._base.i18n import speaking
from nencho._read.wording import EVERYWHERE, PLACEHOLDER, shipped_wording
from nencho._render.outputs import document_page
from nencho._workspace.sentences import unknown_labels, with_labels, with_placeholders
from support import VERIFIED_SMALLEST, write

TAB = "/settings/wording/2025-03.yaml?lang=ja"
PROCUREMENT = """\
version: 2
month: 2025-03
issued: 2025-01-30
issuer: 見本電力
tariffs:
  own/low:
    name: 低圧
    area: tokyo
    voltage: low
    versions:
      - first_month: 2024-04
        terms:
          - {kind: procurement, window: M-2/01..M-2/end, upper_threshold: 15, tax: 1.1,
             mean_rounding: half-up, rounding: half-up, source: 見本の約款}
term_values:
  2025-03: {own/low: {procurement: {price: 18}}}
  2025-02: {own/low: {procurement: {price: 17}}}
sections: {tariffs: own/low}
"""


def shown(clerk):
    """By key, the text of each sentence on the screen, in order."""
    found = re.findall(r'<textarea id="f-wording\.([^"]+)"[^>]*>([^<]*)', clerk.html)
    return {key: html.unescape(text) for key, text in found}


@pytest.fixture
def clerk(visit):
    write(
        re.sub("documents:.*", "documents: [press-release, customer-notice]", VERIFIED_SMALLEST),
        "2025-03.yaml",
    )
    return visit().open(TAB)


def test_every_sentence_has_a_japanese_name_and_no_name_outlives_its_sentence():
    groups = clerk_table("sentences")
    keys = [key.split(".", 1) for key in shipped_wording("ja")]
    assert {group for group, _rest in keys} == set(groups)
    named = {(group, rest) for group in groups for rest in groups[group].get("sentences", ())}
    assert named == {(group, rest) for group, rest in keys if "sentences" in groups[group]}


def test_every_placeholder_has_a_japanese_name_of_its_own():
    names = clerk_table("placeholders")
    texts = [*shipped_wording("ja").values(), *shipped_wording("en").values()]
    assert {*EVERYWHERE, *PLACEHOLDER.findall(" ".join(texts))} == set(names)
    assert len(set(names.values())) == len(names)


@pytest.mark.parametrize("edition", ["ja", "en"])
def test_every_shipped_sentence_comes_back_from_its_labels(edition):
    with speaking("ja"):
        for text in shipped_wording(edition).values():
            labelled = with_labels(text)
            assert "{" not in labelled and not unknown_labels(labelled, text, text)
            assert with_placeholders(labelled, text, text) == text


def test_the_printed_sentences_come_first_in_their_order(clerk):
    keys = list(shown(clerk))
    order = [
        "press.addressee",
        "press.title",
        "press.lead",
        "common.closing",
        "appendix.label",
        "appendix.title",
    ]
    assert [key for key in keys if key in order] == order
    assert not {"press.lead_if_no_fuel", "notice.greeting", "diff.title", "common.comma"} & set(keys)
    assert shown(clerk)["press.title"] == "〔適用月〕分の燃料費調整単価について"
    assert "notice.greeting" in shown(clerk.open(TAB, {"~place": "customer-notice"}))
    assert 'data-view="customer-notice"' in clerk.html


def test_a_seller_without_a_fuel_term_is_offered_its_own_lead_under_its_own_name(visit):
    write(PROCUREMENT, "2025-03.yaml")
    sentences = shown(visit().open(TAB))
    assert "press.lead" not in sentences and "appendix.alpha" not in sentences
    assert "電源調達調整単価を、次のとおり" in sentences["press.lead_if_no_fuel"]


def test_the_rest_is_found_by_its_words_or_its_place(clerk):
    assert "correction.lead" in shown(clerk.open(TAB, {"~search": "深くお詫び"}))
    assert list(shown(clerk.open(TAB, {"~search": "プレスリリース　前文 未定"}))) == ["press.lead_if_pending"]
    assert "プレスリリース：前文（未定の項目があるとき）" in clerk.text
    assert "該当する文はありません" in clerk.open(TAB, {"~search": "どこにもない言葉"}).text


def test_a_placeholder_is_turned_back_on_saving(clerk):
    assert 'data-insert="〔社名〕"' in clerk.html
    clerk.do("save", {"wording.press.title": "〔社名〕の〔適用月〕分の単価"})
    assert "{issuer}の{month}分の単価" in Path("2025-03.yaml").read_text(encoding="utf-8")
    release = nencho.calc("2025-03.yaml").release
    assert f"{release.issuer}の2025年3月分の単価" in re.sub(
        "<[^>]*>", "", document_page(release, "press-release")
    )
    assert shown(clerk.open(TAB, {"~place": "reworded"})) == {"press.title": "〔社名〕の〔適用月〕分の単価"}


@pytest.mark.parametrize("unknown", ["〔会社名〕", "〔お支払い額〕", "{monht}"])
def test_an_unknown_placeholder_is_refused_with_those_that_would_do(clerk, unknown):
    before = Path("2025-03.yaml").read_bytes()
    edits = {"~search": "お客さま各位", "wording.notice.addressee": f"{unknown}さま"}
    assert f"{unknown} は、この文に差し込めません。使えるのは 〔社名〕" in clerk.open(TAB, edits).text
    assert list(shown(clerk)) == ["notice.addressee"]
    assert clerk.act("save", edits).status_code == 422 and Path("2025-03.yaml").read_bytes() == before


def test_an_emptied_sentence_stays_in_reach(clerk):
    assert shown(clerk.do("save", {"wording.press.addressee": ""}))["press.addressee"] == ""
    assert "元の文に戻す" in clerk.text
