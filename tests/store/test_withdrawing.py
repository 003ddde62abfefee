"""A seal that was never sent out is withdrawn, and nothing that was sealed is lost."""

import json
import shutil
from decimal import Decimal
from pathlib import Path

import pytest

import nencho
from nencho._store import folder as folder_module
from nencho._store.folder import MonthFolder
from support import FIRST_RELEASE, SECOND_RELEASE, SMALLEST, cli, snapshot, spec_for, visible, write

MARCH = Path("output/series/2025-03")
WRONG = SMALLEST.replace("lng: 93855", "lng: 98355")
CORRECTED = SMALLEST + "correction: {issued: 2025-02-03, reason: 転記の誤り}\n"
LATER_PRICES = """\
fuel_prices:
  2025-05: {crude: 75000, lng: 96000, coal: 23000}
  2025-04: {crude: 74000, lng: 95000, coal: 23000}
"""
REASON = "承認前に確定したため"


def seal(text, name="spec.yaml", **options):
    return nencho.build(write(text, name), seal=True, pdf=False, **options)


def kept(number=1):
    files = snapshot(MARCH / "withdrawn" / str(number))
    del files["withdrawal.json"]
    return files


def states():
    result = nencho.verify()
    assert result.whole, result.faults
    return [month.state for month in result.months]


def test_the_month_is_sealed_afresh_with_no_apology_and_the_record_keeps_both():
    seal(WRONG)
    first = snapshot(MARCH)
    result = nencho.withdraw("spec.yaml", f" {REASON}\n")
    assert result.state == "draft" and states() == [] and kept() == first
    assert seal(SMALLEST).status == "built" and states() == ["sealed"] and kept() == first
    assert not (MARCH / "correction.html").exists()
    record = json.loads((MARCH / "release.json").read_bytes())
    (withdrawal,) = record["withdrawals"]
    assert record["revision"] == 1 and withdrawal["at"] == result.withdrawal.at.isoformat()
    assert (withdrawal["reason"], withdrawal["edition"], withdrawal["issued"]) == (
        REASON,
        "first",
        "2025-01-30",
    )
    assert seal(SMALLEST).status == "unchanged"
    nencho.diff(MARCH, report="report", pdf=False)
    assert f"令和7年1月30日付の文書{REASON}" in visible(Path("report/diff.html").read_text(encoding="utf-8"))


def test_a_withdrawal_is_undone_until_the_month_is_sealed_again():
    seal(WRONG)
    first = snapshot(MARCH)
    nencho.withdraw(MARCH, REASON)
    nencho.build(write(SMALLEST + "exports: [csv]\n"), pdf=False)
    assert nencho.reinstate(MARCH).state == "sealed" and snapshot(MARCH) == first and states() == ["sealed"]
    assert not (MARCH / "withdrawn").exists() and seal(WRONG).status == "unchanged"
    assert "none to put back" in cli("withdraw", MARCH, "--undo").err
    nencho.withdraw(MARCH / "release.json", REASON)
    seal(SMALLEST)
    assert "sealed again" in cli("withdraw", MARCH, "--undo").err


def test_a_withdrawn_correction_leaves_the_published_edition_sealed():
    seal(WRONG)
    published = snapshot(MARCH)
    seal(CORRECTED, revise=True)
    seal(CORRECTED.replace("02-03", "02-04"), revise=True)  # The first notice moves to superseded/.
    corrected = snapshot(MARCH)
    result = nencho.withdraw(MARCH, REASON)
    assert (result.state, result.withdrawal.edition) == ("sealed", "correction") and states() == ["sealed"]
    assert {name: data for name, data in snapshot(MARCH).items() if "withdrawn" not in name} == published
    assert kept() == {name: data for name, data in corrected.items() if "revisions" not in name}
    assert seal(WRONG).status == "unchanged"
    assert nencho.reinstate(MARCH).state == "corrected" and snapshot(MARCH) == corrected
    nencho.withdraw(MARCH, REASON)
    assert seal(CORRECTED, revise=True).status == "revised" and states() == ["corrected"]
    assert nencho.verify().months[0].revision == 2


@pytest.mark.parametrize("release", [FIRST_RELEASE, SECOND_RELEASE])
def test_both_editions_of_an_earlier_release_are_withdrawn_and_put_back(earlier_nencho, release):
    assert earlier_nencho(release, "build", write(WRONG), "--seal", "--no-pdf").status == 0
    first = snapshot(MARCH)
    assert earlier_nencho(release, "build", write(CORRECTED), "--revise", "--no-pdf").status == 0
    corrected = snapshot(MARCH)
    nencho.withdraw(MARCH, REASON)
    assert states() == ["sealed"] and not nencho.verify().months[0].unproved
    nencho.withdraw(MARCH, REASON)
    assert states() == [] and kept(2) == first
    nencho.reinstate(MARCH)
    nencho.reinstate(MARCH)
    assert states() == ["corrected"] and snapshot(MARCH) == corrected
    assert seal(CORRECTED).status == "unchanged"


@pytest.mark.parametrize("sealed_again", [False, True])
def test_verify_covers_what_was_withdrawn(sealed_again):
    seal(WRONG)
    nencho.withdraw(MARCH, REASON)
    if sealed_again:
        seal(SMALLEST)
        shutil.rmtree("output/series/.nencho")
    write("edited", MARCH / "withdrawn/1/press-release.html")
    assert [(fault.file.name, fault.kind) for fault in nencho.verify().faults] == [
        ("press-release.html", "altered")
    ]
    assert "not put back" in cli("withdraw", MARCH, "--undo").err
    slip = MARCH / "withdrawn/1/withdrawal.json"
    write(slip.read_text(encoding="utf-8").replace(REASON, "別の理由"), slip)
    assert [(fault.file, fault.kind) for fault in nencho.verify().faults] == [(slip, "altered")]
    shutil.rmtree(MARCH / "withdrawn")
    outcome = cli("verify")
    assert outcome.status == 1 and "withdrawal.json: this sealed file is missing" in outcome.out


def test_later_months_take_nothing_from_a_withdrawn_edition():
    seal(WRONG)
    nencho.withdraw(MARCH, REASON)
    more = "documents: [customer-notice]\n" + LATER_PRICES
    april = write(spec_for("2025-04", more=more), "2025-04.yaml")
    assert nencho.diff(april).comparison.basis == "calculated"
    assert not [each for each in nencho.check(april).warnings if each.kind in ("column-b", "changed")]
    may = nencho.diff(write(spec_for("2025-05", more=more), "2025-05.yaml")).new
    points = {point.month: point.unit for point in may.units["shikoku/low-regulated"].trend}
    assert points["2025-03"] == Decimal("-8.51")  # As 四国電力 published it.


def test_a_later_sealed_month_is_named_and_is_outdated_by_other_figures():
    seal(WRONG)
    seal(
        spec_for("2025-04", more=LATER_PRICES + "  2025-03: {crude: 73953, lng: 98355, coal: 23171}\n"),
        "b.yaml",
    )
    outcome = cli("withdraw", "spec.yaml", "--reason", REASON, "--json")
    assert outcome.json["later_months"] == [{"month": "2025-04", "sealed": True, "parts": ["column-b"]}]
    assert "2025-04 stays sealed" in outcome.json["warnings"][0]["message"] and states() == ["sealed"]
    assert "next-month-sealed" in [getattr(each, "kind", "") for each in seal(SMALLEST).warnings]
    assert "correct 2025-04 too" in nencho.verify().warnings[0].message


@pytest.mark.parametrize("editions", [1, 2])
def test_a_kill_just_after_the_swap_leaves_a_sound_month(monkeypatch, editions):
    seal(WRONG)
    if editions == 2:
        seal(CORRECTED, revise=True)
    before = states()
    monkeypatch.setattr(MonthFolder, "remember_edition", lambda *_: None)
    nencho.withdraw(MARCH, REASON)
    assert states() == ["sealed"] * (editions - 1)
    nencho.reinstate(MARCH)
    assert states() == before
    nencho.withdraw(MARCH, REASON)
    assert seal(CORRECTED, revise=editions == 2).status != "unchanged" and states() == before


@pytest.mark.parametrize("failing", [1, 2])
def test_a_folder_that_cannot_be_renamed_stays_sealed(monkeypatch, failing):
    """Windows swaps by two renames, and refuses one while a file in the folder is open."""
    seal(WRONG)
    before = snapshot(MARCH)
    renames = []

    def rename(source, target):
        renames.append(source)
        if len(renames) == failing:
            raise PermissionError(13, "in use", str(source))
        source.rename(target)

    monkeypatch.setattr(folder_module, "_exchange", lambda *_: False)
    monkeypatch.setattr(folder_module, "_rename", rename)
    outcome = cli("withdraw", MARCH, "--reason", REASON)
    assert outcome.status == 2 and "previous ones are unchanged" in outcome.err
    assert snapshot(MARCH) == before and states() == ["sealed"]


def test_what_cannot_be_withdrawn_is_refused_and_nothing_changes():
    assert "no seal to withdraw" in cli("withdraw", write(WRONG), "--reason", REASON).err
    assert not Path("output").exists()
    seal(WRONG)
    write("mine", MARCH / "notes.txt")
    assert "--reason or --undo" in cli("withdraw", MARCH).err
    assert "Give the reason" in cli("withdraw", MARCH, "--reason", " ").err
    assert "give one month" in cli("withdraw", "output", "--reason", REASON).err
    write("edited", MARCH / "press-release.html")
    assert "nothing was withdrawn" in cli("withdraw", MARCH, "--reason", REASON).err
    nencho.build(MARCH, redraw=True, pdf=False)
    assert "a draft again" in cli("withdraw", MARCH, "--reason", REASON).out and states() == []
    assert (MARCH / "notes.txt").exists() and kept()["superseded/1/press-release.html"] == b"edited"
