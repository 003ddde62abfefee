"""What else goes on in an office: copies, virus scanners, other drives, and a build at the same time."""

import os
from concurrent.futures import ThreadPoolExecutor, wait
from pathlib import Path

import pytest
import yaml

import nencho
from nencho._store import publish
from nencho._workspace import drafts
from support import VERIFIED_SMALLEST, write

MONTH = "/month/denki/2025-03.yaml"


@pytest.fixture
def spec():
    return write(VERIFIED_SMALLEST, "denki/2025-03.yaml")


@pytest.mark.parametrize("name", ["2025-03 - コピー.yaml", "2025-03-総務.yaml"])
def test_home_names_both_files_of_a_month_and_neither_can_be_sealed(visit, spec, name):
    copy, clerk = write(VERIFIED_SMALLEST, f"denki/{name}"), visit().open("/home")
    assert "more than one file" in clerk.text and name in clerk.text and "Open March" not in clerk.text
    for path in (spec, copy):
        refusal = clerk.open(f"/month/denki/{path.name}").act("seal").json["message"]
        assert spec.name in refusal and name in refusal
    assert not Path("output").exists()
    copy.unlink()
    clerk.open(MONTH).do("seal")
    assert nencho.verify().months


def test_a_copy_of_a_sealed_month_is_not_taken_for_the_next_months_start(visit, spec):
    nencho.build(spec, seal=True, pdf=False)
    write(VERIFIED_SMALLEST, "denki/2025-03 - コピー.yaml")
    assert "Start April" not in visit().open("/home").text
    assert "more than one file" in visit().open("/home").text


EDIT = {"issued": "2025-01-31"}


def once_before(monkeypatch, owner, name, step):
    real = getattr(owner, name)

    def interrupted(*arguments, **options):
        monkeypatch.setattr(owner, name, real)
        step()
        return real(*arguments, **options)

    monkeypatch.setattr(owner, name, interrupted)


def is_as_sealed(spec):
    return nencho.build(spec, pdf=False).status == "unchanged" and nencho.verify().months


def test_a_save_after_a_build_has_read_the_spec_stops_its_seal(visit, spec, monkeypatch):
    clerk = visit().open(MONTH)
    once_before(monkeypatch, publish, "render_files", lambda: clerk.do("save", EDIT))
    with pytest.raises(nencho.InputError, match="not sealed: this file was changed during the build"):
        nencho.build(spec, seal=True, pdf=False)
    assert not nencho.verify().months and "2025-01-31" in spec.read_text(encoding="utf-8")


def test_a_save_while_a_build_writes_its_seal_waits_and_is_refused(visit, spec, monkeypatch):
    clerk, saves = visit().open(MONTH), []
    with ThreadPoolExecutor() as pool:

        def start_saving():
            saves.append(pool.submit(clerk.act, "save", EDIT))
            wait(saves, timeout=1)

        once_before(monkeypatch, publish, "write", start_saving)
        nencho.build(spec, seal=True, pdf=False)
    assert "this month is sealed" in saves[0].result().json["message"] and is_as_sealed(spec)


def test_a_save_that_a_whole_first_build_overtakes_is_taken_back(visit, spec, monkeypatch):
    clerk = visit().open(MONTH)
    once_before(monkeypatch, drafts, "overwrite", lambda: nencho.build(spec, seal=True, pdf=False))
    assert "this month is sealed" in clerk.act("save", EDIT).json["message"] and is_as_sealed(spec)


def test_a_jepx_file_on_another_drive_stays_named_when_one_more_is_dropped(visit, monkeypatch):
    def relpath(path, start, real=os.path.relpath):
        if "drive-d" in str(path):
            raise ValueError("path is on mount 'D:', start on mount 'C:'")
        return real(path, start)

    monkeypatch.setattr(os.path, "relpath", relpath)
    header = "受渡日,時刻コード,エリアプライス四国(円/kWh)\n"
    far = write(header + "2024/10/01,1,12.82\n", "../drive-d/spot.csv").resolve()
    spec = write(f"{VERIFIED_SMALLEST}spot: ['{far}']\n", "denki/2025-03.yaml")
    assert visit().open(MONTH).drop("download", f"{header}2025/04/01,1,9.50\n".encode()).status_code == 200
    named = yaml.safe_load(spec.read_text(encoding="utf-8"))["spot"]
    assert Path(named[0]) == far and named[1].startswith("downloads/jepx-")


def test_an_upload_that_a_killed_app_left_is_removed_with_the_next(visit, spec):
    old, recent = (write("原稿", f".nencho/scratch-{name}/upload.csv") for name in ("old", "recent"))
    os.utime(old.parent, (0, 0))
    visit().open(MONTH).drop("proof", b"text")
    assert not old.parent.exists() and recent.exists()
