"""The total's name goes into the shipped sentences, today's and those that a record stores."""

import json
from pathlib import Path

import pytest
import yaml

import nencho
from nencho._compose import total_name
from nencho._compose.total_name import with_name
from nencho._read.wording import sentences_with_name, shipped_wording
from support import ROOT

RELEASED = yaml.safe_load(Path(__file__).with_name("sentences_with_name.yaml").read_bytes())
USUAL_STEM = {"ja": "燃料費調整", "en": "fuel cost adjustment"}
ABOUT_THE_FUEL_TERM = {"name.fuel", "name.fuel_term", "term.fuel", "field.fuel", "mechanism.lead"}

both_languages = pytest.mark.parametrize("language", ["ja", "en"])


def keys_with_the_usual_name(wording, language):
    return {key for key, text in wording.items() if USUAL_STEM[language] in text.lower()}


@pytest.mark.parametrize(
    ("language", "name", "key", "expected"),
    [
        ("ja", "燃料費等調整単価", "press.unit", "燃料費等調整単価"),
        ("ja", "燃料費等調整単価", "notice.mechanism", "燃料費等調整のしくみ"),
        ("ja", "燃料費等調整単価", "working.adjustment", "燃料費等調整額"),
        ("ja", "燃料費等調整単価", "term.fuel", "燃料費調整単価"),
        ("ja", "電源調達費", "notice.mechanism", "電源調達費のしくみ"),
        ("ja", "電源調達費", "working.adjustment", "電源調達費"),
        ("en", "energy rate", "press.title", "Energy for {month}"),
        ("en", "energy rate", "history.title", "Past energy rates"),
        ("en", "power charge", "notice.units", "Power charges"),
    ],
)
def test_the_name_takes_the_form_that_the_sentence_needs(language, name, key, expected):
    assert with_name(shipped_wording(language), language, name, ())[key] == expected


@both_languages
def test_a_user_sees_the_usual_name_and_no_placeholder_for_it(language):
    assert [text for text in nencho.wording(language).values() if "{unit_" in text] == []


@both_languages
def test_no_shipped_sentence_spells_the_name_out(language):
    renamed = with_name(shipped_wording(language), language, "X", ())
    assert keys_with_the_usual_name(renamed, language) <= ABOUT_THE_FUEL_TERM


def test_a_users_sentences_stay_as_typed():
    typed = {"press.title": "今月の燃料費調整単価", "press.unit": "燃料費調整単価"}
    renamed = with_name(shipped_wording("ja") | typed, "ja", "燃料費等調整単価", typed)
    assert {key: renamed[key] for key in typed} == typed


@both_languages
def test_a_sentence_that_was_released_is_still_known(language):
    lost = set(map(tuple, RELEASED[language])) - set(sentences_with_name(language))
    assert not lost, "Records hold these sentences. Copy them to templates/wording/retired.yaml."


@both_languages
def test_a_new_sentence_is_listed_as_released(language):
    new = set(sentences_with_name(language)) - set(map(tuple, RELEASED[language]))
    assert not new, "Add these sentences to tests/compose/sentences_with_name.yaml."


def test_every_sentence_of_a_stored_record_takes_the_name():
    record = json.loads((ROOT / "tests/fixtures/format-2/release.json").read_bytes())
    renamed = with_name(record["release"]["presentation"]["wording"], "ja", "X", ())
    assert keys_with_the_usual_name(renamed, "ja") <= ABOUT_THE_FUEL_TERM


def test_a_retired_sentence_takes_the_name(tmp_path, monkeypatch):
    stored = shipped_wording("ja") | {"press.title": "{month}分の燃料費調整について"}
    (tmp_path / "wording").mkdir()
    retired = 'ja: {press.title: ["{month}分の{unit_stem}について"]}'
    (tmp_path / "wording/retired.yaml").write_text(retired, encoding="utf-8")
    monkeypatch.setattr("nencho._read.wording.TEMPLATES", tmp_path)
    monkeypatch.setattr(total_name, "sentences_with_name", sentences_with_name.__wrapped__)
    renamed = with_name(stored, "ja", "燃料費等調整単価", ())
    assert renamed["press.title"] == "{month}分の燃料費等調整について"
