"""No build overwrites what was sealed, and verify names each file that is not as it was."""

import json
import shutil
from pathlib import Path

import pytest

import nencho
from nencho._api.verify import stored_months
from support import BOTH, SMALLEST, cli, snapshot, spec_for, write

WRONG = SMALLEST.replace("93855", "98355")
DATED = "correction: {issued: 2025-02-03}\n"
FOLDER, NOTES = Path("output/series/2025-03"), Path("output/series/.nencho")
RECORD = FOLDER / "release.json"


def edit(path, old, new):
    assert old.encode() in path.read_bytes()
    path.write_bytes(path.read_bytes().replace(old.encode(), new.encode()))


def faults():
    return {fault.file.relative_to(FOLDER).as_posix(): fault.kind for fault in nencho.verify().faults}


def unseal():
    data = json.loads(RECORD.read_bytes())
    del data["digest"], data["files"]
    write(json.dumps(data | {"sealed": False}), RECORD)


ACCIDENTS = {
    "deleted": RECORD.unlink,
    "emptied": lambda: write("", RECORD),
    "sealed: false": lambda: edit(RECORD, '"sealed": true', '"sealed": false'),
    "seal cut out": unseal,
    "a word": lambda: edit(RECORD, "サンプル", "見本"),
    "a digest": lambda: edit(RECORD, '"press-release.html": "', '"press-release.html": "0'),
}


@pytest.mark.parametrize("notes_too", [False, True])
@pytest.mark.parametrize("accident", ACCIDENTS)
def test_no_accident_to_the_record_lets_a_build_overwrite(accident, notes_too):
    nencho.build(write(SMALLEST), pdf=False, seal=True)
    ACCIDENTS[accident]()
    if notes_too:
        shutil.rmtree(NOTES)
    before = snapshot(FOLDER)
    write(WRONG + DATED)
    for flag in ("--force", "--seal", "--revise", "--redraw"):
        result = cli("build", "spec.yaml", "--no-pdf", flag)
        assert result.status == 2 and f"{RECORD}: " in result.err and snapshot(FOLDER) == before
    assert "release.json" in faults()


def test_a_lost_record_is_put_back_from_the_copy_that_the_refusal_names():
    nencho.build(write(SMALLEST), pdf=False, seal=True)
    RECORD.unlink()
    shutil.copy(cli("build", "spec.yaml").err.partition("a copy at ")[2].splitlines()[0], RECORD)
    assert nencho.verify().whole and nencho.build("spec.yaml", pdf=False).status == "unchanged"


def test_a_draft_copied_over_a_seal_and_a_deleted_folder_are_noticed():
    nencho.build(write(SMALLEST), pdf=False, seal=True)
    shutil.copytree(nencho.build(write(WRONG), out="draft", pdf=False).folder, FOLDER, dirs_exist_ok=True)
    assert faults() == {"release.json": "altered", "press-release.html": "altered"}
    shutil.rmtree(FOLDER)
    assert faults() == {"release.json": "missing", "press-release.html": "missing"}
    assert cli("build", "spec.yaml", "--no-pdf").status == 2 and not FOLDER.exists()
    (NOTES / "2025-03.json").unlink()
    assert cli("build", "spec.yaml", "--no-pdf").status == 0


@pytest.mark.parametrize("lose", [RECORD.unlink, lambda: shutil.rmtree(NOTES), lambda: shutil.rmtree(FOLDER)])
def test_a_draft_is_built_again_after_such_a_loss(lose):
    nencho.build(write(SMALLEST), pdf=False)
    lose()
    assert nencho.verify().months == () and nencho.build(write(WRONG), pdf=False).status == "built"


def test_an_edited_page_is_named_and_never_archived_as_published():
    nencho.build(write(SMALLEST), pdf=False, seal=True)
    edit(FOLDER / "press-release.html", "7,864", "7,846")
    before = snapshot(FOLDER)
    for words in (["spec.yaml"], ["spec.yaml", "--force"], [write(WRONG + DATED, "b.yaml"), "--revise"]):
        result = cli("build", *words, "--no-pdf")
        assert result.status == 2 and "press-release.html: this file is not as it was sealed" in result.err
    assert snapshot(FOLDER) == before


def test_a_missing_file_is_made_again_where_it_comes_out_the_same():
    before = snapshot(nencho.build(write(BOTH), pdf=False, seal=True, exports=["xlsx"]).folder)
    for name in ("figures.xlsx", "customer-notice.html"):
        (FOLDER / name).unlink()
    assert nencho.build("spec.yaml", pdf=False).status == "unchanged" and snapshot(FOLDER) == before


def test_verify_covers_every_file_of_every_revision():
    nencho.build(write(WRONG), pdf=False, seal=True, exports=["csv"])
    nencho.build(write(SMALLEST + DATED), pdf=False, revise=True)
    shutil.rmtree(NOTES)
    whole = snapshot(FOLDER)
    assert len(whole) == 6
    for name, data in whole.items():
        (FOLDER / name).write_bytes(data + b"x")
        assert faults() == {name: "altered"}
        (FOLDER / name).unlink()
        assert faults() == {name: "missing"}
        (FOLDER / name).write_bytes(data)
    write("メモ", FOLDER / "memo.txt")
    assert faults() == {}
    write("%PDF", FOLDER / "press-release.pdf")
    assert faults() == {"press-release.pdf": "added"}


def test_verify_takes_any_folder_and_exits_with_0_1_or_2():
    nencho.build(write(spec_for("2025-02")), pdf=False)
    nencho.build(write(SMALLEST), pdf=False, seal=True)
    for words in ([], ["."], ["output/series"], [FOLDER]):
        result = cli("verify", *words)
        assert (result.status, result.out) == (0, "Sealed months: 1. Files at fault: 0.\n")
    (FOLDER / "press-release.html").unlink()
    before, result = snapshot(Path()), cli("verify", "--json")
    assert result.status == 1 and not result.json["whole"] and snapshot(Path()) == before
    assert [fault["file"] for fault in result.json["faults"]] == [str(FOLDER / "press-release.html")]
    assert "press-release.html: this sealed file is missing" in cli("verify").out
    assert cli("verify", "outptu").status == cli("verify", "spec.yaml").status == 2


def test_each_month_has_its_state_and_files():
    nencho.build(write(spec_for("2026-03")), pdf=False)
    nencho.build(write(spec_for("2025-02")), pdf=False, seal=True)
    nencho.build(write(WRONG), pdf=False, seal=True)
    nencho.build(write(SMALLEST + DATED), pdf=False, revise=True)
    assert [(month.month, month.state, month.files[0].name) for month in stored_months("output")] == [
        ("2025-02", "sealed", "press-release.html"),
        ("2025-03", "corrected", "correction.html"),
        ("2026-03", "draft", "press-release.html"),
    ]
