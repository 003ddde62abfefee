"""As a new user meets it: installed, and away from the checkout."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from support import ROOT, SMALLEST, pdf_text, shared_file, write


def call(*command, **options):
    done = subprocess.run(list(map(str, command)), capture_output=True, encoding="utf-8", **options)
    assert done.returncode == 0, done.stderr
    return done.stdout


@pytest.fixture(scope="module", params=["wheel", "git"])
def installed(request, tmp_path_factory):
    """The `nencho` of a separate installation; only its dependencies are this environment's."""
    work = tmp_path_factory.mktemp(request.param)
    source, site = work / "source", work / "site"
    for name in ("src", "templates", "tariffs", "schemas"):
        shutil.copytree(ROOT / name, source / name)
    for name in ("pyproject.toml", "README.md", ".gitignore"):
        shutil.copy(ROOT / name, source)
    if request.param == "wheel":
        call(sys.executable, "-m", "build", "--no-isolation", "--outdir", work, source)
        (target,) = work.glob("*.whl")
    else:
        author = ("-c", "user.name=test", "-c", "user.email=test@example.com", "-c", "commit.gpgsign=false")
        for words in (["init"], ["add", "."], [*author, "commit", "-m", "Source"]):
            call("git", *words, cwd=source)
        target = f"git+{source.as_uri()}"
    options = ("--no-deps", "--no-index", "--no-build-isolation", "--target", site)
    call(sys.executable, "-m", "pip", "install", *options, target)
    env = os.environ | {"PYTHONPATH": str(site)}
    data = call(
        sys.executable, "-c", "import nencho._base.resources as r; print(r.TARIFFS)", env=env, cwd=work
    )
    assert data.startswith(str(site))
    return lambda *words: call(site / "bin/nencho", *words, env=env)


def test_build_works_outside_the_checkout(installed):
    assert installed("build", write(SMALLEST), "--lang", "ja").startswith("作成")
    assert "▲8円51銭" in pdf_text("output/series/2025-03/press-release.pdf")


def test_the_monthly_routine_needs_no_file_edited_by_hand(installed):
    trade = shared_file("files/ik-140h2024i001_as_of_2025-01.csv")
    installed(
        "init", "--name", "見本電力", "--areas", "shikoku", "--voltages", "low,high", "--month", "2025-02"
    )
    installed("build", "2025-02.yaml")
    installed("next", "2025-02.yaml", "--trade", trade)
    assert "2025-03: {crude: 73953, lng: 93855, coal: 23171}" in Path("2025-03.yaml").read_text(
        encoding="utf-8"
    )
    installed("build", "2025-03.yaml")
    changed = json.loads(installed("diff", "2025-03.yaml", "--json"))
    assert (changed["basis"], changed["changes"], changed["reasons"][-1]["difference"]) == (
        "stored",
        [],
        "26",
    )
