"""A separate installation, as a new user has it; only its dependencies are this environment's."""

import os
import shutil
import subprocess
import sys

from support import ROOT


def call(*command, **options):
    done = subprocess.run(list(map(str, command)), capture_output=True, encoding="utf-8", **options)
    assert done.returncode == 0, done.stderr
    return done.stdout


def install(kind, work):
    """The `nencho` command from a `wheel` or from `git`, and the environment to run it in."""
    source, site = work / "source", work / "site"
    for name in ("src", "templates", "tariffs", "schemas", "docs"):
        shutil.copytree(ROOT / name, source / name)
    for name in ("pyproject.toml", "README.md", ".gitignore"):
        shutil.copy(ROOT / name, source)
    if kind == "wheel":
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
    return site / "bin/nencho", env
