"""A write that is denied names the file and the true cause. Most denials are simulated."""

import errno
import os
import shutil
import sys
import threading
from pathlib import Path

import pytest

import nencho
from nencho._base import denied
from nencho._routine.files import overwrite
from support import SMALLEST, cli, snapshot, write

CHANGED = SMALLEST.replace("サンプル", "別の")
ACCEPT = ("accept", "spec.yaml", "unverified", "--reason", "照合済み")
on_windows = pytest.mark.skipif(sys.platform != "win32", reason="only Windows locks an open file")


@pytest.fixture
def folder():
    built = nencho.build(write(SMALLEST), pdf=False, exports=["xlsx"]).folder
    write(CHANGED)
    return built


@pytest.fixture
def no_pauses(monkeypatch):
    monkeypatch.setattr(denied, "_PAUSES", (0,))


def deny(monkeypatch, owner, name, when, code=errno.EACCES):
    real = getattr(owner, name)

    def guarded(path, *arguments, **options):
        if when(Path(path)):
            raise OSError(code, os.strerror(code), os.fspath(path))
        return real(path, *arguments, **options)

    monkeypatch.setattr(owner, name, guarded)


def test_a_spec_that_a_scanner_holds_for_a_moment_is_saved(monkeypatch):
    held = [True, True]
    deny(monkeypatch, Path, "replace", lambda _path: held and held.pop())
    write(SMALLEST)
    assert cli(*ACCEPT).status == 0 and "照合済み" in Path("spec.yaml").read_text(encoding="utf-8")
    assert not held


def test_a_workbook_that_is_open_in_excel_is_named(folder, no_pauses, monkeypatch):
    write("", folder / "~$figures.xlsx")
    before = snapshot(folder)
    deny(monkeypatch, shutil, "copy2", lambda path: path.name.startswith("~$"))
    result = cli("build", "spec.yaml", "--no-pdf")
    assert "cannot write the outputs: figures.xlsx is open in another program; close it" in result.err
    assert result.status == 2 and "[" not in result.err and snapshot(folder) == before


@pytest.mark.parametrize("code", [errno.EACCES, errno.EROFS])
@pytest.mark.parametrize("command", [("build", "spec.yaml", "--no-pdf"), ACCEPT, ("next", "spec.yaml")])
def test_a_read_only_folder_is_not_blamed_on_another_program(command, code, monkeypatch):
    write(SMALLEST)
    for owner, name in ((os, "mkdir"), (Path, "touch"), (Path, "open")):
        deny(
            monkeypatch,
            owner,
            name,
            lambda path: Path.cwd() in path.absolute().parents and not path.exists(),
            code,
        )
    result = cli(*command)
    assert f"the folder {Path.cwd()} is read-only" in result.err and "another program" not in result.err


@on_windows
def test_a_spec_that_is_really_held_is_saved_once_it_is_let_go():
    threading.Timer(0.2, write(SMALLEST).open("rb").close).start()
    overwrite({Path("spec.yaml"): b"saved"})
    assert Path("spec.yaml").read_bytes() == b"saved"


@on_windows
def test_a_spec_that_really_stays_open_is_named(no_pauses):
    with write(SMALLEST).open("rb"):
        assert "spec.yaml is open in another program" in cli(*ACCEPT).err


@on_windows
def test_an_open_file_is_found_in_a_folder_that_cannot_be_moved(folder):
    with (folder / "figures.xlsx").open("rb"):
        assert denied.write_cause(PermissionError(), folder).startswith("figures.xlsx is open")
