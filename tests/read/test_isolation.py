"""A file that takes too much memory or time ends its parser, and nothing else."""

import os
import subprocess
import sys
import time
from pathlib import Path

import psutil
import pytest
from expanding import expanding_pdf, expanding_workbook
from PIL import Image

import nencho
from nencho._base import isolation
from nencho._base.isolation import isolated
from nencho._read.assets import brand_files
from support import SMALLEST, cli, errors_of, shared_file, write

FILE = Path("theirs.pdf")


@pytest.fixture
def little_memory(monkeypatch):
    """So that the tests need not fill the real limit."""
    monkeypatch.setattr(isolation, "MEMORY_MB", 220)
    monkeypatch.setattr(brand_files, "_LOGO_MEMORY_MB", 220)


def refusal(*call):
    with pytest.raises(nencho.InputError) as caught:
        isolated(FILE, *call)
    assert isolated(FILE, abs, -1) == 1
    return str(caught.value)


def test_a_parser_that_never_ends_is_stopped(monkeypatch):
    monkeypatch.setattr(isolation, "SECONDS", 3)
    assert refusal(time.sleep, 600) == "theirs.pdf: reading it takes more than the limit of 3 seconds"


def test_a_parser_that_crashes_is_a_refusal():
    assert refusal(os._exit, 3).startswith("theirs.pdf: reading it broke off")


def test_a_call_has_the_callers_folder_and_raises_as_it_would_there():
    for name in ("one", "other"):
        os.chdir(write("", f"{name}/file").parent)
        assert isolated(FILE, Path.cwd) == Path.cwd()
    with pytest.raises(ValueError, match="invalid literal"):
        isolated(FILE, int, "x")


def test_a_killed_program_leaves_no_parser():
    script = """
import os, time, pathlib, threading
from nencho._base.isolation import isolated
file = pathlib.Path("x")
pid = isolated(file, os.getpid)
threading.Timer(0.5, print, [pid], {"flush": True}).start()
isolated(file, time.sleep, 600)
"""
    with subprocess.Popen([sys.executable, "-c", script], stdout=subprocess.PIPE) as program:
        parser = psutil.Process(int(program.stdout.readline()))
        program.kill()
    for _ in range(300):
        if not parser.is_running() or (os.name == "posix" and parser.status() == psutil.STATUS_ZOMBIE):
            return
        time.sleep(0.1)
    pytest.fail("the parser outlived its program")


@pytest.mark.parametrize(
    ("command", "make"),
    [
        ("check spec.yaml --against", expanding_pdf),
        ("check spec.yaml --expect", expanding_workbook),
        ("prices --month 2025-03", expanding_workbook),
        ("unit tohoku/high --month 2025-03 --spot", expanding_workbook),
    ],
)
def test_a_file_that_expands_is_refused_with_the_limit(little_memory, command, make):
    write(SMALLEST)
    Path("theirs").write_bytes(make())
    result = cli(*command.split(), "theirs")
    assert result.status == 2 and "theirs: reading it takes more than the limit of 220 MB" in result.err


def test_so_is_a_logo_at_the_line_that_names_it(little_memory):
    Image.new("1", (9000, 9000)).save("logo.png")
    error = errors_of(SMALLEST + "brand: {logo: logo.png}")
    assert "spec.yaml:12: brand.logo: logo.png: reading it takes more than the limit of 220 MB" in error


@pytest.mark.parametrize(
    ("option", "name"), [("against", "paths.pdf"), ("against", "text.pdf"), ("expect", "styles.xlsx")]
)
def test_the_real_limit_holds(option, name):
    with pytest.raises(nencho.InputError, match="more than the limit of"):
        nencho.check(write(SMALLEST), **{option: shared_file(f"cases/expanding/{name}")})
