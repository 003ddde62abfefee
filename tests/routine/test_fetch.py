"""`next --fetch` and `--trade`: the prices, the kept files, and files of another day than the utilities'."""

import os
import shutil
from datetime import date
from pathlib import Path

import pytest
from customs_site import A_WEEK_EARLY, AUTUMN, ON_THE_DAY, reply, series, set_clock

import made_up
import nencho
from made_up import FUEL, JANUARY, TARIFF, prices, tariff
from nencho._base.month import Month
from nencho._model.publication import utilities_day
from nencho._read.sheets import downloads
from support import NO_CUSTOMS, cli, process, shared_file, snapshot, spec_for, write

NEW = Path("2030-02.yaml")
REVISED = AUTUMN | {"2029/11": 96_000, "2029/12": 95_000}
"""A month later. The three months now come to 82,000."""
A_MONTH_LATER = "2030-01-30T10:15:00+09:00"
SINGLE = FUEL | {"id": "single", "name": "単月", "window": "M-2"}


def january(**keys):
    stated = {"month": JANUARY, "issued": "2029-11-29", "fuel_prices": {JANUARY: prices(80_000)}}
    return made_up.spec("2030-01.yaml", **stated | keys)


def fetch(*options, **keys):
    return cli("next", january(**keys), "--fetch", *options)


def file_findings(spec=NEW):
    return [finding for finding in nencho.calc(spec).warnings if "download" in finding.kind]


def kinds(spec=NEW):
    return [finding.kind for finding in file_findings(spec)]


def crude():
    return nencho.calc(NEW).release.prices.crude


def by_hand(name, crude_by_month):
    Path(name).write_bytes(series(crude_by_month))
    return name


def kept():
    return sorted(path.name for path in Path().glob("downloads/*"))


def test_no_test_has_the_real_address():
    assert os.environ["NENCHO_CUSTOMS_URL"] == NO_CUSTOMS["NENCHO_CUSTOMS_URL"]
    result = process("next", january(), "--fetch")
    assert result.status == 2 and "may be offline" in result.err and "Traceback" not in result.err


def test_the_series_gives_the_prices_and_is_kept_with_its_time(customs):
    customs.serve(AUTUMN | {"2029/12": None})
    result = fetch()
    name = "customs-2030-02-001.20291227T101500+0900.csv"
    assert result.status == 0 and f"kept {Path('downloads', name)}" in result.out
    assert snapshot(Path("downloads")) == {name: series(AUTUMN | {"2029/12": None})}
    assert crude() == 81_000 and kinds() == [] and "customs" not in result.err
    assert customs.requests == ["GET /d61ma.csv"]


def test_nothing_is_fetched_unless_it_is_asked_for_and_can_be_used(customs):
    assert fetch("--trade", by_hand("a.csv", AUTUMN)).status == 2
    assert fetch("--issued", "soon").status == 2
    nencho.next_spec(january(), trade=["a.csv"])
    nencho.build(NEW, pdf=False)
    assert "already exists" in fetch().err
    assert customs.requests == []


def test_files_given_by_hand_are_kept_if_the_prices_came_from_them():
    months = [by_hand(f"{number}.csv", dict([month])) for number, month in enumerate(AUTUMN.items())]
    written = nencho.next_spec(january(), trade=[*months, by_hand("old.csv", {"2028/01": 50_000})])
    assert kept() == [path.name for path in written.kept] == [f"customs-2030-02-00{n}.csv" for n in (1, 2, 3)]
    assert written.files == (NEW,) and crude() == 81_000 and kinds() == []
    write(NEW.read_text(encoding="utf-8").replace("81000", "80100"), NEW)
    assert kinds() == ["differs-from-download"]


@pytest.mark.parametrize(
    ("files", "cause"), [([{"2029/09": 70_000}], "no figures for 2029-10"), ([AUTUMN, REVISED], "disagrees")]
)
def test_files_that_are_refused_are_not_kept(files, cause):
    result = cli("next", january(), "--trade", *(by_hand(f"{n}.csv", each) for n, each in enumerate(files)))
    assert result.status == 2 and cause in result.err and kept() == [] and not NEW.exists()


def test_a_month_that_is_not_published_says_when_it_will_be(customs):
    customs.serve(AUTUMN | {"2029/11": None})
    result = fetch()
    assert result.status == 2 and "2029-11 are not yet published" in result.err
    assert "ends with 2029-10" in result.err and "2029-12-27" in result.err and "--trade" in result.err
    assert list(snapshot(Path())) == ["2030-01.yaml"]


@pytest.mark.parametrize(
    ("month", "day"),
    [
        # The dates of 四国電力's releases for 2021-12, 2023-06, 2025-03 and 2026-03.
        ("2021-09", date(2021, 10, 28)),
        ("2023-03", date(2023, 4, 27)),
        ("2024-12", date(2025, 1, 30)),
        ("2025-12", date(2026, 1, 29)),
        # By the calendar: Monday 29 April is a holiday, and offices close after Friday 27 December.
        ("2024-03", date(2024, 4, 26)),
        ("2024-11", date(2024, 12, 26)),
    ],
)
def test_the_utilities_day_is_the_last_working_day_but_one(month, day):
    assert utilities_day(Month(month)) == day


@pytest.mark.parametrize(
    ("time", "found"),
    [
        ("2029-12-26T23:59:59+09:00", ["early-download"]),
        ("2029-12-26T15:00:00+00:00", []),
        ("2030-01-10T09:00:00+09:00", []),
    ],
)
def test_a_file_is_early_until_that_day_begins_in_japan(customs, monkeypatch, time, found):
    set_clock(monkeypatch, time)
    assert ("速報" in fetch().err) == bool(found)
    shutil.copytree(".", "../copy", copy_function=shutil.copyfile)
    assert kinds() == kinds(Path("../copy") / NEW) == found


def test_fetching_again_renews_early_prices_and_keeps_the_users_edits(customs, monkeypatch):
    set_clock(monkeypatch, A_WEEK_EARLY)
    customs.serve(AUTUMN | {"2029/11": 90_000 + 1_500})
    fetch()
    early = NEW.read_text(encoding="utf-8") + "# 部長に確認済み\n"
    write(early, NEW)
    (finding,) = file_findings()
    assert "2029-12-20" in finding.message and "2029-12-27" in finding.message

    set_clock(monkeypatch, ON_THE_DAY)
    customs.replies = [reply(status=503)]
    assert fetch().status == 2 and NEW.read_text(encoding="utf-8") == early and len(kept()) == 1
    customs.serve(AUTUMN)
    result = fetch()
    assert result.status == 0 and "were {crude: 80500" in result.err and "now {crude: 81000" in result.err
    assert NEW.read_text(encoding="utf-8") == early.replace("80500", "81000")
    assert kinds() == [] and len(kept()) == 2
    assert "already exists" in fetch().err


def test_the_same_file_on_the_day_settles_it_in_a_spec_that_still_has_blanks(customs, monkeypatch):
    set_clock(monkeypatch, A_WEEK_EARLY)
    blank = {"subsidies": {JANUARY: "none"}}
    assert "速報" in fetch(**blank).err and "TO FILL IN" in NEW.read_text(encoding="utf-8")
    set_clock(monkeypatch, ON_THE_DAY)
    result = fetch("--issued", "2029-12-27", **blank)
    assert "the same prices" in result.err and "速報" not in result.err
    assert "2029-12-27" in NEW.read_text(encoding="utf-8")


def test_a_file_given_by_hand_renews_early_prices_too(customs, monkeypatch):
    set_clock(monkeypatch, A_WEEK_EARLY)
    fetch()
    assert "already exists" in cli("next", january()).err
    nencho.next_spec(january(), trade=[by_hand("a.csv", AUTUMN | {"2029/11": 96_000})])
    assert crude() == 82_000 and kinds() == []


def test_prices_typed_over_an_early_file_are_not_its_prices(customs, monkeypatch):
    set_clock(monkeypatch, A_WEEK_EARLY)
    fetch()
    write(NEW.read_text(encoding="utf-8").replace("81000", "81234"), NEW)
    assert kinds() == ["differs-from-download"]
    assert "left as they are" in fetch().err and crude() == 81_234


@pytest.mark.parametrize("fetched", [True, False])
def test_a_file_with_a_later_month_is_revised(customs, fetched):
    customs.serve(REVISED)
    result = fetch() if fetched else cli("next", january(), "--trade", by_hand("a.csv", REVISED))
    assert result.status == 0 and "already runs to 2029-12" in result.err
    assert crude() == 82_000 and kinds() == ["revised-download"]
    nencho.accept(NEW, "revised-download", "電力会社の発表と一致")
    assert kinds() == []


def test_prices_warns_of_a_revised_file_but_not_of_next_years_table():
    revised = cli("prices", by_hand("a.csv", REVISED), "--month", "2030-02", "--json")
    assert revised.err.startswith("warning: a.csv: the customs file already runs to 2029-12")
    assert set(revised.json) == {"month", "crude", "lng", "coal", "working", "one_month"}
    assert nencho.prices(["a.csv"], "2030-02", window="M-2").warnings == ()
    later = by_hand("c.csv", {"2030/01": 90_000})
    assert nencho.prices([by_hand("b.csv", AUTUMN), later], "2030-02").warnings == ()


def test_the_catalogues_exact_prices_are_not_in_question(customs):
    # 四国電力 published 73,953 / 93,855 / 23,171 for 2025-03.
    months = dict.fromkeys(["2024/10", "2024/11", "2024/12", "2025/01"], 73_953)
    customs.replies = [reply(series(months).replace(b"100000", b"93855").replace(b"20000", b"23171"))]
    written = nencho.next_spec(write(spec_for("2025-02"), "2025-02.yaml"), fetch=True)
    assert kinds(written.spec) == [] and nencho.prices(written.kept, "2025-03").warnings == ()


def test_the_real_series_is_revised_for_march_2025_and_right_for_september(customs):
    real = shared_file("files/d61ma.csv")
    assert "already runs to 2025-06" in cli("prices", real, "--month", "2025-03").err
    customs.replies = [reply(real.read_text(encoding="utf-8-sig").encode("cp932", errors="replace"))]
    written = nencho.next_spec(write(spec_for("2025-08"), "2025-08.yaml"), fetch=True)
    assert "{crude: 68774, lng: 86945, coal: 17505}" in written.spec.read_text(encoding="utf-8")
    assert not [item for item in written.todo if isinstance(item, nencho.Finding)]


def with_single_month(*terms):
    return {"tariffs": tariff(*terms, SINGLE), "one_month_prices": {"2029-11": prices(93_000)}}


@pytest.mark.parametrize(
    ("time", "found"), [(A_MONTH_LATER, []), ("2030-01-22T10:00:00+09:00", ["early-download"])]
)
def test_a_single_month_has_its_own_day(customs, monkeypatch, time, found):
    set_clock(monkeypatch, time)
    customs.serve(REVISED)
    fetch(**with_single_month() | {"tariffs": tariff(FUEL | {"window": "M-2"})})
    # Crude is 25,000 above its base.
    assert str(nencho.calc(NEW).release.units[TARIFF].current.unit) == "2.50" and kinds() == found


def test_a_file_that_has_only_the_averages_yet_is_kept_for_them(customs, monkeypatch):
    result = fetch(**with_single_month(FUEL))
    assert "2029-12 are not yet published" in result.err and "was kept" in result.err and not NEW.exists()
    set_clock(monkeypatch, A_MONTH_LATER)
    customs.serve(REVISED)
    assert fetch(**with_single_month(FUEL)).status == 0
    assert crude() == 81_000 and "crude: 95000" in NEW.read_text(encoding="utf-8") and kinds() == []


def test_averages_from_the_single_months_file_are_revised_unless_their_own_file_is_given():
    late = by_hand("late.csv", REVISED)
    nencho.next_spec(january(**with_single_month(FUEL)), trade=[late])
    assert crude() == 82_000 and [finding.field for finding in file_findings()] == ["fuel_prices.2030-02"]
    NEW.unlink()
    nencho.next_spec(january(**with_single_month(FUEL)), trade=[late, by_hand("own.csv", AUTUMN)])
    assert crude() == 81_000 and kinds() == []


def test_a_review_parses_a_kept_file_once(customs, monkeypatch):
    fetch()
    shutil.copytree(".", "../copy")
    parsed = []
    isolated = downloads.isolated
    monkeypatch.setattr(
        downloads, "isolated", lambda path, *rest: parsed.append(path) or isolated(path, *rest)
    )
    kinds(Path("../copy") / NEW)
    assert len(parsed) == 1
