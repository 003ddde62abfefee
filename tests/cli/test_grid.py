import subprocess
import sys

import pytest

from nencho._cli import grid
from support import EXAMPLES, cli


@pytest.mark.parametrize("language", ["ja", "en"])
@pytest.mark.parametrize("command", ["calc", "diff"])
def test_a_padded_table_is_laid_out_as_rich_would(monkeypatch, command, language):
    words = ("--lang", language, command, EXAMPLES / "press-release/2025-03.yaml")
    padded = cli(*words).out
    monkeypatch.setattr("nencho._cli.terminal.print_grid", grid._print_with_rich)
    # On Windows, Rich takes a file for an old console, and draws other lines.
    monkeypatch.setattr("rich.console.detect_legacy_windows", lambda: False)
    assert "───" in padded and padded == cli(*words).out


def test_calc_loads_none_of_the_slow_libraries_that_it_can_do_without():
    command = [
        sys.executable,
        "-X",
        "importtime",
        "-m",
        "nencho",
        "calc",
        EXAMPLES / "press-release/2025-03.yaml",
    ]
    done = subprocess.run(command, capture_output=True, encoding="utf-8", check=True)
    loaded = {line.rpartition("|")[2].strip() for line in done.stderr.splitlines()}
    slow = {"rich.console", "babel", "uharfbuzz", "jinja2", "weasyprint", "openpyxl", "flask"}
    assert "typer" in loaded and loaded & slow == set()
