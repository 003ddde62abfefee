import os
import shutil
import subprocess
from functools import cache

import pytest
from customs_site import ON_THE_DAY, listening, set_clock
from hypothesis import HealthCheck, settings

import nencho
from nencho._render.browser import find_browser
from pdf_support import needed
from support import EXAMPLES, NO_CUSTOMS, ROOT, process

# The tests talk to other processes in UTF-8, where Windows would use its code page.
os.environ |= {"LANGUAGE": "en", "NENCHO_DEBUG": "1", "PYTHONIOENCODING": "utf-8"}
# It is set this early so that fixtures of every scope, and their processes, have it too.
os.environ |= NO_CUSTOMS
settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def own_folder(tmp_path, monkeypatch):
    """Every test works in an empty folder, in English, and cannot reach the customs service."""
    for name, value in NO_CUSTOMS.items():
        monkeypatch.setenv(name, value)
    (tmp_path / "series").mkdir()
    monkeypatch.chdir(tmp_path / "series")
    yield
    nencho.set_language(None)


@pytest.fixture
def customs(own_folder, monkeypatch):
    """The customs service, as a listener on loopback. It is the utilities' day for the month 2030-02."""
    set_clock(monkeypatch, ON_THE_DAY)
    with listening() as site:
        monkeypatch.setenv("NENCHO_CUSTOMS_URL", site.url)
        yield site


@pytest.fixture(scope="session")
def built(tmp_path_factory):
    """The output folder of an example, built once."""
    out = tmp_path_factory.mktemp("examples")
    return cache(lambda name: nencho.build(EXAMPLES / f"{name}.yaml", out=out).folder)


@pytest.fixture(scope="session")
def earlier_nencho(tmp_path_factory):
    """Runs the command line of a released commit."""

    @cache
    def source(commit):
        top = tmp_path_factory.mktemp(commit)
        archive = ["git", "-C", ROOT, "archive", "-o", top / "old.zip", commit, "src", "templates", "tariffs"]
        if not shutil.which("git") or subprocess.run(archive, capture_output=True).returncode:
            pytest.skip("needs the project's history")
        shutil.unpack_archive(top / "old.zip", top)
        return str(top / "src")

    return lambda commit, *words, **options: process(*words, env={"PYTHONPATH": source(commit)}, **options)


@pytest.fixture(scope="session")
def chromium_path():
    return needed(find_browser(), "Chromium")


@pytest.fixture(scope="module")
def browser(chromium_path):
    from playwright.sync_api import sync_playwright

    offline = "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"
    with sync_playwright() as playwright:
        yield (started := playwright.chromium.launch(executable_path=chromium_path, args=[offline]))
        started.close()
