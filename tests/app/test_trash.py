"""Removing drafts, copies, brands and dropped files in the app, and restoring them."""

import html
import json
import re
import shutil
from datetime import date, timedelta
from pathlib import Path

import pytest
from clerk_files import CUSTOMS

import nencho
from nencho._base import denied
from support import VERIFIED_SMALLEST, cli, snapshot, write

MARCH, APRIL = "denki/2025-03.yaml", "denki/2025-04.yaml"
PROFILE = """issuer: 見本電力
documents: [press-release]
sections: [{tariffs: [shikoku/low]}]
verified: {shikoku/low: 2025-03}
"""
# 32,000,000 yen more over 32,000,000 kl puts crude 1 yen above the 73,953 of CUSTOMS.
OTHER_CUSTOMS = CUSTOMS.replace("887436000", "887468000")


def spec(month, more=""):
    return f"profile: profile.yaml\nmonth: {month}\nissued: {month}-01\n{more}"


def jepx(days):
    first = date(2024, 12, 1)
    rows = (
        f"{first + timedelta(day):%Y/%m/%d},{slot},10.00\n" for day in range(days) for slot in range(1, 49)
    )
    return ("受渡日,時刻コード,エリアプライス四国(円/kWh)\n" + "".join(rows)).encode()


def files():
    """Everything in the workspace but the trash and the locks."""
    kept = snapshot(Path()).items()
    return {
        name: data for name, data in kept if not name.startswith(".nencho") and not name.endswith(".lock")
    }


def question(clerk, name, **query):
    return html.unescape(clerk.get(f"/remove/{name}", query_string=query).json["html"])


def answer(clerk, dialog):
    url = re.search(r'data-url="([^"]*)"', dialog)[1]
    hidden = dict(re.findall(r'type="hidden" name="(\w+)" value="([^"]*)"', dialog))
    return clerk.post(url, json={"action": "remove", **clerk.seen, **hidden})


def remove(clerk, name, **query):
    done = answer(clerk, question(clerk, name, **query))
    assert done.status_code == 200, done.json
    return done.json


def remove_file(clerk, name, index):
    ids = re.findall(r'<span id="file-(\w+)"', clerk.open(f"/month/{name}").html)
    return remove(clerk, name, what="file", file=ids[index])


def restore(clerk, index=0, action="restore"):
    ids = re.findall(r'id="item-(\w+)"', clerk.open("/trash").html)
    return clerk.do(action, id=ids[index])


def seal(name):
    return nencho.build(name, seal=True, pdf=False)


@pytest.fixture
def clerk(visit):
    write(PROFILE, "denki/profile.yaml")
    write(spec("2025-02"), "denki/2025-02.yaml")
    write(spec("2025-03"), MARCH)
    return visit().open(f"/month/{MARCH}")


def test_a_draft_goes_with_its_files_and_outputs_and_comes_back_whole(clerk):
    untouched = files().keys() - {MARCH}
    clerk.drop("download", CUSTOMS.encode())
    clerk.drop("download", jepx(1))
    nencho.build(MARCH, pdf=False)
    before = files()
    dialog = question(clerk, MARCH)
    assert (
        "draft of March 2025" in dialog and "for this month: 2" in dialog and "unsealed documents" in dialog
    )
    page = clerk.get(answer(clerk, dialog).json["go"]).text
    assert "Moved to the trash: the draft of March 2025" in page
    assert files().keys() == untouched
    assert "the draft of March 2025" in clerk.open("/trash").text
    assert "It was restored" in restore(clerk).text and files() == before
    assert "The trash is empty" in clerk.text and not snapshot(Path(".nencho-trash"))


def test_what_was_typed_goes_to_the_trash_with_its_draft(clerk):
    body = {"action": "remove", "kind": "month", "edits": {"remarks": "書きかけ"}, **clerk.seen}
    assert clerk.post(f"/remove/{MARCH}", json=body).status_code == 200
    restore(clerk)
    assert nencho.calc(MARCH).release.remarks == ("書きかけ",)


def test_a_sealed_month_stays_even_if_it_was_sealed_after_the_question(clerk):
    dialog = question(clerk, MARCH)
    seal(MARCH)
    before = files()
    assert "withdraw its seal" in question(clerk, MARCH)
    assert answer(clerk, dialog).status_code == 422 and files() == before


def test_a_month_that_another_builds_on_stays(clerk):
    write("profile: 2025-03.yaml\nmonth: 2025-04\n", APRIL)
    assert "takes its settings from this one" in question(clerk, MARCH)


def test_the_only_month_takes_its_brand_along_and_set_up_leads_to_the_trash(clerk):
    dialog = question(clerk, MARCH)
    remove(clerk, "denki/2025-02.yaml")
    assert answer(clerk, dialog).status_code == 409  # It did not say that the brand would go.
    assert "the brand goes with it" in question(clerk, MARCH)
    assert remove(clerk, MARCH)["go"].startswith("/setup") and files() == {}
    assert 'href="/trash"' in clerk.get("/setup").text

    assert "needs something else in the trash: the brand 見本電力" in restore(clerk, 1).text
    brand, february = re.findall(r'id="item-(\w+)"', clerk.html)
    clerk.do("restore", id=brand, then=february)
    assert files().keys() == {"denki/profile.yaml", "denki/2025-02.yaml", MARCH}


def test_a_brand_with_seals_is_found_by_nothing_in_the_trash_and_verifies_again(clerk):
    seal("denki/2025-02.yaml")
    write(VERIFIED_SMALLEST, "other/2025-03.yaml")
    before = files()
    assert "February 2025, which is sealed" in question(clerk, MARCH, what="brand")
    remove(clerk, MARCH, what="brand")
    assert files().keys() == {"other/2025-03.yaml"} and nencho.verify(".").months == ()
    assert cli("build", ".", "--no-pdf", "--out", "../built").status == 0
    assert [path.name for path in Path("../built").iterdir()] == ["other"]
    (hidden,) = Path(".nencho-trash").rglob("2025-03.yaml")
    assert clerk.get(f"/month/{hidden.as_posix()}").status_code == 404

    restore(clerk)
    assert files() == before and nencho.verify().whole and len(nencho.verify().months) == 1
    assert seal("denki/2025-02.yaml").status == "unchanged"


def test_a_brand_leaves_a_profile_that_another_shares(clerk):
    write("profile: ../denki/profile.yaml\nmonth: 2025-03\nissued: 2025-01-30\n", "other/2025-03.yaml")
    remove(clerk, MARCH, what="brand")
    assert files().keys() == {"denki/profile.yaml", "other/2025-03.yaml"}


def test_a_brand_in_the_workspaces_own_folder_goes_file_by_file(visit):
    write(PROFILE, "profile.yaml")
    write("memo", "memo.txt")
    seal(write(spec("2025-03"), "2025-03.yaml"))
    before = files()
    clerk = visit().open("/home")
    remove(clerk, "2025-03.yaml", what="brand")
    assert files().keys() == {"memo.txt"}
    restore(clerk)
    assert files() == before


@pytest.mark.parametrize("what", ["month", "brand"])
def test_a_place_that_is_taken_is_not_overwritten_but_can_be_swapped(clerk, what):
    old = files()
    remove(clerk, MARCH, what=what)
    write(PROFILE, "denki/profile.yaml")
    write(spec("2025-03", "remarks: 作り直し\n"), "denki/march.yaml")
    new = files()
    assert "its place is taken" in restore(clerk).text and files() == new
    assert "now in the trash" in restore(clerk, action="swap").text and files() == old
    restore(clerk, action="swap")
    assert files() == new


def test_a_draft_is_never_swapped_for_a_sealed_month(clerk):
    remove(clerk, MARCH)
    seal(write(spec("2025-03", "remarks: 作り直し\n"), MARCH))
    before = files()
    assert "March 2025 is sealed" in restore(clerk, action="swap").text and files() == before


def test_a_copy_is_removed_from_home_but_not_the_spec_that_was_sealed(clerk):
    seal(MARCH)
    copy = "denki/2025-03 - コピー.yaml"
    write(spec("2025-03", "subsidy: {low: 1}\n"), copy)
    assert clerk.open("/home").html.count('data-ask="/remove/denki/2025-03') == 2
    assert "Only this file gives the figures" in question(clerk, MARCH)
    before = files()
    remove(clerk, copy)
    assert files().keys() == before.keys() - {copy}
    restore(clerk)
    assert files() == before


def failing_rename(monkeypatch, name, error):
    real = Path.rename

    def rename(source, target):
        if source.as_posix().endswith(name):
            raise error
        return real(source, target)

    monkeypatch.setattr(denied, "_PAUSES", ())
    monkeypatch.setattr(Path, "rename", rename)


def test_a_file_that_is_held_open_leaves_everything_where_it_was(clerk, monkeypatch):
    seal("denki/2025-02.yaml")
    before = files()
    failing_rename(monkeypatch, "output/denki", PermissionError(13, "held"))
    refusal = answer(clerk, question(clerk, MARCH, what="brand"))
    assert "Nothing was moved" in refusal.json["message"] and files() == before
    assert not snapshot(Path(".nencho-trash"))


def test_a_removal_that_was_cut_short_can_be_restored(clerk, monkeypatch):
    seal("denki/2025-02.yaml")
    before = files()
    with monkeypatch.context() as patch, pytest.raises(KeyboardInterrupt):
        failing_rename(patch, "output/denki", KeyboardInterrupt())
        answer(clerk, question(clerk, MARCH, what="brand"))
    assert not Path("denki").exists()
    restore(clerk)
    assert files() == before


@pytest.mark.parametrize("change", [{"version": 2}, {"paths": ["../outside.yaml"]}])
def test_a_label_of_a_later_version_or_that_leads_outside_moves_nothing(clerk, change):
    remove(clerk, MARCH)
    (label,) = Path(".nencho-trash").glob("*/item.json")
    stored = json.loads(label.read_bytes())
    assert stored["version"] == 1
    label.write_text(json.dumps(stored | change), encoding="utf-8")
    before = snapshot(Path(".."))
    assert clerk.open("/trash").act("restore", id=label.parent.name).status_code == 422
    assert snapshot(Path("..")) == before
    assert ("cannot be read: 1" in clerk.text) == ("version" in change)


def prices():
    text = Path(MARCH).read_text(encoding="utf-8")
    return dict(re.findall(r"(crude|lng|coal): (\d+)", text))


def test_a_customs_file_takes_its_prices_but_not_one_that_was_typed_over(clerk):
    clerk.drop("download", CUSTOMS.encode())
    assert "the customs statistics, October 2024 to December 2024 Dropped in on" in clerk.text
    clerk.do("save", {"fuel_prices.2025-03.lng": "93000"})
    assert "Moved to the trash: the customs statistics" in remove_file(clerk, MARCH, 0)["say"]
    assert prices() == {"lng": "93000"} and not snapshot(Path("denki/downloads"))
    restore(clerk)
    assert prices() == {"crude": "73953", "lng": "93000", "coal": "23171"}
    assert snapshot(Path("denki/downloads")) == {"customs-2025-03-001.csv": CUSTOMS.encode()}


def test_without_the_later_customs_file_the_earlier_one_gives_the_prices_again(clerk):
    clerk.drop("download", CUSTOMS.encode())
    clerk.drop("download", OTHER_CUSTOMS.encode())
    assert prices()["crude"] == "73954"
    remove_file(clerk, MARCH, 1)
    assert prices() == {"crude": "73953", "lng": "93855", "coal": "23171"}
    restore(clerk)
    assert prices()["crude"] == "73954"


def test_prices_that_were_entered_since_are_swapped_into_the_trash(clerk):
    clerk.drop("download", CUSTOMS.encode())
    remove_file(clerk, MARCH, 0)
    clerk.open(f"/month/{MARCH}").drop("download", OTHER_CUSTOMS.encode())
    assert "taken by the fuel prices" in restore(clerk).text and prices()["crude"] == "73954"
    restore(clerk, action="swap")
    assert prices()["crude"] == "73953"
    assert set(snapshot(Path("denki/downloads")).values()) == {CUSTOMS.encode(), OTHER_CUSTOMS.encode()}
    restore(clerk, action="swap")
    assert prices()["crude"] == "73954"


def test_a_customs_file_behind_a_sealed_months_column_b_stays(clerk):
    clerk.drop("download", CUSTOMS.encode())
    seal(write(spec("2025-04", "fuel_prices: {2025-04: {crude: 74000, lng: 97000, coal: 23000}}\n"), APRIL))
    (file,) = re.findall(r'<span id="file-(\w+)"', clerk.html)
    assert "it has to stay" in question(clerk, MARCH, what="file", file=file)
    remove(clerk, MARCH)
    assert snapshot(Path("denki/downloads")) == {"customs-2025-03-001.csv": CUSTOMS.encode()}


def spot_of(name):
    listed = re.findall(r"downloads/jepx-\w+\.csv", Path(name).read_text(encoding="utf-8"))
    return [Path("denki", file).read_bytes() for file in listed]


def test_a_jepx_file_leaves_the_list_and_the_shorter_one_comes_back(clerk):
    clerk.drop("download", jepx(1))
    clerk.drop("download", jepx(2))
    clerk.drop("download", jepx(3))
    assert "1 Dec 2024 to 3 Dec 2024" in clerk.text
    before = files()
    remove_file(clerk, MARCH, 0)
    assert spot_of(MARCH) == [jepx(2)] and jepx(3) not in files().values()
    restore(clerk)
    assert files() == before


def test_a_jepx_file_that_a_sealed_month_names_only_leaves_the_draft(clerk):
    clerk.drop("download", jepx(2))
    seal(MARCH)
    nencho.next_spec(MARCH)
    remove_file(clerk, APRIL, 0)
    assert "spot" not in Path(APRIL).read_text(encoding="utf-8") and spot_of(MARCH) == [jepx(2)]
    restore(clerk)
    assert spot_of(APRIL) == [jepx(2)]
    remove(clerk, APRIL)
    assert spot_of(MARCH) == [jepx(2)] and seal(MARCH).status == "unchanged"


def test_a_correction_can_lose_a_file_that_it_dropped_but_none_that_was_sealed(clerk):
    clerk.drop("download", CUSTOMS.encode())
    clerk.drop("download", jepx(1))
    seal(MARCH)
    before = files()
    clerk.open(f"/month/{MARCH}").do("correct", issued="2025-03-05", reason="誤りのため")
    clerk.drop("download", OTHER_CUSTOMS.encode())
    remove_file(clerk, MARCH, 2)
    remove_file(clerk, MARCH, 1)
    (sealed,) = re.findall(r'<span id="file-(\w+)"', clerk.open(f"/month/{MARCH}").html)
    assert "it has to stay" in question(clerk, MARCH, what="file", file=sealed)
    clerk.do("cancel")
    assert before.items() <= files().items() and seal(MARCH).status == "unchanged"
    assert "March 2025 is sealed" in restore(clerk).text


def test_a_withdrawn_seal_stays_where_verify_checks_it_when_its_draft_goes(clerk):
    nencho.withdraw(seal(MARCH).folder, "未発表のため")
    outputs = snapshot(Path("output"))
    remove(clerk, MARCH)
    assert any("withdrawn" in name for name in outputs) and snapshot(Path("output")) == outputs
    assert not Path(MARCH).exists() and nencho.verify().whole
    assert "It was restored" in restore(clerk).text and seal(MARCH).status != "unchanged"


def test_a_brand_of_which_only_the_seals_are_left_is_removed_from_home(clerk):
    seal(MARCH)
    shutil.rmtree("denki")
    before = files()
    assert "/remove/denki/2025-03?what=brand" in clerk.open("/home").html
    remove(clerk, "denki/2025-03", what="brand")
    assert files() == {}
    restore(clerk)
    assert files() == before
