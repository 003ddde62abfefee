"""The app's home page, with ten series of twelve sealed months and with ten times the months.

Run it as `python benchmarks/home.py`. The time runs from the request until the whole page has come.
"""

import shutil
import statistics
import subprocess
import sys
import tempfile
import time
import urllib.request
from dataclasses import dataclass
from pathlib import Path

import nencho

SERIES = 10
LAST_YEAR = 2035
PROFILE = """\
version: 2
issuer: 見本でんき株式会社
sample: true
documents: [press-release, customer-notice]
sections:
  - tariffs: [shikoku/low-regulated]
    model_bill: {plan: shikoku/lighting-a, kwh: 260}
  - tariffs: [shikoku/high, shikoku/extra-high]
"""
SPEC = """\
profile: profile.yaml
month: {month}
issued: {before}-01
fuel_prices:
  {month}: {{crude: 73953, lng: 93855, coal: 23171}}
  {before}: {{crude: 73953, lng: 93855, coal: 23171}}
subsidies: {{{month}: none, {before}: none}}
surcharges: {{{month}: 3.98, {before}: 3.98}}
"""


@dataclass(frozen=True)
class HomeTimes:
    """In seconds."""

    start: float
    """Until the app gives its address."""
    first: float
    later: float


def _month(number: int) -> str:
    return f"{number // 12}-{number % 12 + 1:02d}"


def write_workspace(root: Path, months: int) -> Path:
    """One series is sealed from made-up prices, and the others are copies of it.

    The last twelve months have PDFs. The earlier ones have none, which saves minutes of setting up.
    """
    first = root / "brand-0"
    first.mkdir(parents=True)
    (first / "profile.yaml").write_text(PROFILE, encoding="utf-8")
    end = 12 * (LAST_YEAR + 1)
    for number in range(end - months, end):
        spec = first / f"{_month(number)}.yaml"
        spec.write_text(SPEC.format(month=_month(number), before=_month(number - 1)), encoding="utf-8")
        nencho.build(spec, out=root / "output", seal=True, pdf=number >= end - 12)
    for number in range(1, SERIES):
        for folder in (root, root / "output"):
            shutil.copytree(folder / first.name, folder / f"brand-{number}")
    return root


def _view(address: str) -> float:
    opener = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    start = time.perf_counter()
    page = opener.open(address + "home").read().decode()
    seconds = time.perf_counter() - start
    assert page.count('class="badge sealed"') >= 12 * SERIES
    return seconds


def _one_run(root: Path) -> HomeTimes:
    command = [sys.executable, "-m", "nencho", "app", root, "--no-browser"]
    start = time.perf_counter()
    with subprocess.Popen(command, stdout=subprocess.PIPE, encoding="utf-8") as server:
        try:
            address = next(word for word in server.stdout.readline().split() if word.startswith("http"))
            started = time.perf_counter() - start
            first = _view(address)
            time.sleep(3)  # As a person would, who reads the page first.
            return HomeTimes(started, first, statistics.median(_view(address) for _ in range(9)))
        finally:
            server.terminate()


def home_times(runs: int = 5) -> tuple[HomeTimes, HomeTimes]:
    """The medians of `runs` starts of the app: with twelve months in each series, and with 120."""
    with tempfile.TemporaryDirectory() as folder:
        roots = [write_workspace(Path(folder, str(months)), months) for months in (12, 120)]
        rounds = [[_one_run(root) for root in roots] for _ in range(runs)]
    few, many = (
        HomeTimes(*map(statistics.median, zip(*(vars(run).values() for run in size), strict=True)))
        for size in zip(*rounds, strict=True)
    )
    return few, many


if __name__ == "__main__":
    for count, times in zip((12, 120), home_times(), strict=True):
        print(
            f"{count} months: start {times.start:.3f} s, first {times.first:.3f} s, later {times.later:.3f} s"
        )
