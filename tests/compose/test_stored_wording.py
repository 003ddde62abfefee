"""A stored release keeps its own sentences, whatever nencho ships by now."""

from dataclasses import replace

from nencho._compose.voice import Voice
from support import release_of, spec_for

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
