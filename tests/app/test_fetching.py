"""The button that fetches the customs series, from a listener of the test's own."""

import threading
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest
from customs_site import A_WEEK_EARLY, AUTUMN, ON_THE_DAY, reply, series, set_clock

import made_up
import nencho
from made_up import JANUARY, prices
from support import snapshot

SPEC = Path("denki/2030-02.yaml")
MONTH, FETCH = "/month/denki/2030-02.yaml", "/fetch/denki/2030-02.yaml"


@pytest.fixture
def clerk(visit, customs):
    stated = {"month": JANUARY, "issued": "2029-11-29", "fuel_prices": {JANUARY: prices(80_000)}}
    nencho.next_spec(made_up.spec("denki/2030-01.yaml", **stated), issued="2029-12-27")
    return visit().open(MONTH)


def press(clerk, edits=None, **options):
    return clerk.post(FETCH, json={"edits": edits or {}, "action": "fetch", **clerk.seen}, **options)


def about_files(clerk):
    return [finding.partition(".")[0] for finding in clerk.open(MONTH).findings if "download" in finding]


def crude():
    return nencho.calc(SPEC).release.prices.crude


def test_the_button_saves_the_prices_with_what_was_typed_and_shows_the_time(clerk, customs):
    assert clerk.html.count(f'data-url="{FETCH}"') == 1 and customs.requests == []
    answer = press(clerk, {"remarks": "今月のお知らせ", "fuel_prices.2030-02.crude": "8x"})
    assert answer.status_code == 200 and "default-src 'none'" in answer.headers["Content-Security-Policy"]
    assert crude() == 81_000 and "今月のお知らせ" in SPEC.read_text(encoding="utf-8")
    assert about_files(clerk) == [] and "Downloaded on Thu, 27 Dec 2029 10:15" in clerk.text
    assert clerk.html.count(f'data-url="{FETCH}"') == 1 and len(customs.requests) == 1


def test_a_dropped_file_has_no_time(clerk):
    clerk.drop("download", series(AUTUMN))
    assert "time of download is not known" in clerk.text and about_files(clerk) == []


@pytest.mark.parametrize(
    ("answer", "cause"),
    [
        (reply(b"<html>blocked</html>"), "エラーページやサインイン画面"),
        (reply(series(AUTUMN | {"2029/11": None})), "2029年11月の貿易統計は、まだ公表されていません"),
    ],
)
def test_a_failure_is_in_the_clerks_words_and_changes_nothing(clerk, customs, answer, cause):
    customs.replies = [answer]
    before = snapshot(Path("denki"))
    refusal = press(clerk, {"remarks": "今月のお知らせ"}, query_string={"lang": "ja"})
    message = refusal.json["message"]
    assert refusal.status_code == 422 and cause in message and "直接入力" in message and "--" not in message
    assert snapshot(Path("denki")) == before and not list(Path(".nencho").glob("scratch-*"))


def test_an_early_file_is_settled_by_fetching_again(clerk, customs, monkeypatch):
    set_clock(monkeypatch, A_WEEK_EARLY)
    customs.serve(AUTUMN | {"2029/11": 90_000})
    press(clerk)
    assert about_files(clerk) == ["early-download"] and "Fetch again" in clerk.text
    assert "--fetch" not in clerk.text
    set_clock(monkeypatch, ON_THE_DAY)
    customs.serve(AUTUMN)
    press(clerk)
    assert about_files(clerk) == [] and crude() == 81_000


def test_a_revised_series_does_not_replace_the_file_of_the_day(clerk, customs):
    press(clerk)
    before = snapshot(Path("denki"))
    customs.serve(AUTUMN | {"2029/11": 96_000, "2029/12": 95_000})
    assert "stays in use" in press(clerk.open(MONTH)).json["message"]
    assert snapshot(Path("denki")) == before


def test_nothing_is_fetched_without_the_token_or_for_a_sealed_month(clerk, customs):
    assert press(clerk, headers={}).status_code == 403
    assert press(clerk, headers={"X-Nencho-Token": clerk.token, "Origin": "null"}).status_code == 403
    assert clerk.get(FETCH).status_code == 405
    clerk.drop("download", series(AUTUMN))
    nencho.build(SPEC, pdf=False, seal=True)
    assert press(clerk).status_code == 422 and customs.requests == []


def test_the_app_goes_on_while_it_downloads_and_loses_no_save(clerk, customs):
    asked = threading.Event()
    may_answer = threading.Event()

    def slow(connection):
        asked.set()
        may_answer.wait(60)
        connection.sendall(reply(series(AUTUMN)))

    customs.replies = [slow]
    with ThreadPoolExecutor(1) as pool:
        first = pool.submit(press, clerk)
        assert asked.wait(60)
        assert "another window" in press(clerk).json["message"]
        assert clerk.act("save", {"remarks": "別の画面から"}).status_code == 200
        may_answer.set()
    assert first.result().status_code == 409 and "別の画面から" in SPEC.read_text(encoding="utf-8")
    assert press(clerk.open(MONTH)).status_code == 200 and crude() == 81_000
