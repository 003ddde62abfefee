"""A stored release keeps its own sentences, whatever nencho ships by now."""

from dataclasses import replace

from nencho._compose.voice import Voice
from support import BOTH, html_of, release_of, spec_for, visible

APPLIED = spec_for("2025-03", "sections: [{tariffs: [shikoku/low], applied_for: true}]\n")


def stored(wording, *, reworded=(), without=()):
    """A release as an earlier nencho stored it, with other sentences than today's."""
    release = release_of(APPLIED)
    kept = {key: text for key, text in release.presentation.wording.items() if key not in without}
    presentation = replace(release.presentation, wording=kept | wording, reworded=reworded)
    return Voice.of(replace(release, presentation=presentation))


def test_a_sentence_that_was_shipped_otherwise_is_not_taken_for_the_users():
    voice = stored({"notice.greeting": "昔のあいさつ"})
    assert "認可を申請中" in voice.say("notice.greeting")


def test_a_special_case_that_was_shipped_otherwise_does_not_displace_the_users_sentence():
    wording = {"notice.greeting": "自社のあいさつ", "notice.greeting_if_applied": "昔の申請中のあいさつ"}
    assert stored(wording, reworded=("notice.greeting",)).say("notice.greeting") == "自社のあいさつ"


def test_a_special_case_that_was_added_later_is_not_used():
    voice = stored({"notice.greeting": "昔のあいさつ"}, without=["notice.greeting_if_applied"])
    assert voice.say("notice.greeting") == "昔のあいさつ"
    assert voice.had("notice.greeting") and not voice.had("notice.greeting_if_applied")


def test_the_users_special_case_comes_before_their_usual_sentence():
    more = "wording: {notice.greeting: 通常, notice.greeting_if_applied: 申請中}\n"
    assert Voice.of(release_of(APPLIED + more)).say("notice.greeting") == "申請中"


def said(more="", document="customer-notice"):
    return visible(html_of(BOTH + more, document))


def test_the_greeting_and_the_subsidy_read_as_a_press_office_writes_them():
    rates = "低圧は1kWhにつき2円50銭、高圧は1kWhにつき1円30銭"
    assert "いつも弊社の電気をご利用いただき" in said() and f"により、{rates}を値引き" in said()
    assert f"値引き（{rates}）を反映" in said(document="press-release")


def test_a_sentence_that_a_user_wrote_around_the_bare_amounts_reads_as_before():
    text = said("wording: {notice.subsidy: '1kWhあたり{amounts}の値引きです。'}\n")
    assert "1kWhあたり低圧は2円50銭、高圧は1円30銭の値引きです。" in text


def test_a_users_form_of_each_amount_still_says_per_kwh():
    assert "低圧：1kWhにつき2円50銭、" in said("wording: {subsidy.amount: '{voltage}：{amount}'}\n")
