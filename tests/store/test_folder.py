"""Outputs are replaced as a whole or not at all."""

import errno
import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

import nencho
from nencho._base import denied
from nencho._store import folder as store
from support import BOTH, SMALLEST, cli, program, snapshot, write

CHANGED = SMALLEST.replace("サンプル", "別の")


@pytest.fixture
def earlier():
    folder = nencho.build(write(SMALLEST), pdf=False).folder
    write("メモ", folder / "memo.txt")
    write(CHANGED)
    return folder, snapshot(folder)


def test_stale_outputs_go_and_the_users_own_files_stay():
    folder = nencho.build(write(BOTH), pdf=False, exports=["csv"]).folder
    write("メモ", folder / "memo.txt")
    nencho.build(write(SMALLEST), pdf=False)
    assert sorted(snapshot(folder)) == ["memo.txt", "press-release.html", "release.json"]


def test_a_full_disk_leaves_the_previous_outputs(earlier, monkeypatch):
    def fill_up(path, data, write_whole=store.write_durably):
        write_whole(path, data if path.suffix == ".json" else data[:9])
        if path.suffix != ".json":
            raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(store, "write_durably", fill_up)
    result = cli("build", "spec.yaml", "--no-pdf")
    assert result.status == 2 and "the disk is full" in result.err and snapshot(earlier[0]) == earlier[1]


@pytest.mark.parametrize("refused", ["2025-03", "2025-03.new"])
def test_a_file_open_in_a_viewer_leaves_the_previous_outputs(earlier, monkeypatch, refused):
    """As on Windows: no exchange in one step, and a rename that is denied."""

    def rename(path, target, real=Path.rename):
        if path.name == refused:
            raise PermissionError(errno.EACCES, "in use")
        return real(path, target)

    monkeypatch.setattr(store, "_exchange", lambda one, other: False)
    monkeypatch.setattr(denied, "_PAUSES", (0, 0))
    monkeypatch.setattr(Path, "rename", rename)
    result = cli("build", "spec.yaml", "--no-pdf")
    assert (
        result.status == 2 and "open in another program" in result.err and snapshot(earlier[0]) == earlier[1]
    )


def test_a_rename_that_a_virus_scanner_holds_up_is_tried_again(earlier, monkeypatch):
    held = ["2025-03", "2025-03", "2025-03.new"]

    def rename(path, target, real=Path.rename):
        if path.name in held:
            held.remove(path.name)
            raise PermissionError(errno.EACCES, "in use")
        return real(path, target)

    monkeypatch.setattr(store, "_exchange", lambda one, other: False)
    monkeypatch.setattr(Path, "rename", rename)
    nencho.build("spec.yaml", pdf=False)
    assert not held and "別の".encode() in snapshot(earlier[0])["press-release.html"]


def test_read_only_files_stop_no_later_build(earlier, monkeypatch):
    """As on Windows, where a read-only file cannot be deleted."""

    def unlink(path, *, dir_fd=None, real=os.unlink):
        if not os.stat(path, dir_fd=dir_fd).st_mode & 0o200:
            raise PermissionError(errno.EACCES, "read-only")
        real(path, dir_fd=dir_fd)

    folder = earlier[0]
    monkeypatch.setattr(store, "_exchange", lambda one, other: False)
    monkeypatch.setattr(os, "unlink", unlink)
    for path in folder.iterdir():
        path.chmod(0o444)
    for text in (CHANGED, SMALLEST):
        assert nencho.build(write(text), pdf=False).status == "built"
    assert snapshot(folder) == earlier[1] and not (folder / "memo.txt").stat().st_mode & 0o200
    assert not (folder.with_name(".nencho") / "2025-03.old").exists()


KILLED = """
import os, pathlib, nencho
from nencho._store import folder
def then_die(real):
    return lambda *arguments: (real(*arguments), os._exit(9))
if {between_renames}:
    folder._exchange = lambda one, other: False
    pathlib.Path.rename = then_die(pathlib.Path.rename)
else:
    folder.write_durably = then_die(folder.write_durably)
nencho.build("spec.yaml", pdf=False)
"""


@pytest.mark.parametrize("between_renames", [False, True])
def test_a_killed_build_loses_nothing(earlier, between_renames):
    folder, before = earlier
    assert (
        subprocess.run([sys.executable, "-c", KILLED.format(between_renames=between_renames)]).returncode == 9
    )
    assert snapshot(folder.with_name(".nencho") / "2025-03.old" if between_renames else folder) == before
    nencho.build("spec.yaml", pdf=False)
    assert sorted(snapshot(folder)) == sorted(before) and "別の".encode() in snapshot(folder)["release.json"]


def test_of_several_builds_that_seal_at_once_exactly_one_wins():
    specs = [write(SMALLEST.replace("サンプル", f"第{n}号"), f"{n}.yaml") for n in range(4)]
    running = [
        subprocess.Popen(program("build", spec, "--seal", "--no-pdf"), stderr=subprocess.DEVNULL)
        for spec in specs
    ]
    statuses = [each.wait() for each in running]
    assert sorted(statuses) == [0, 2, 2, 2]
    files, winner = snapshot(Path("output/series/2025-03")), f"第{statuses.index(0)}号電力株式会社"
    assert json.loads(files["release.json"])["release"]["issuer"] == winner
    assert winner.encode() in files["press-release.html"]
