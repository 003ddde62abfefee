"""Measure nencho against its speed targets, side by side in one run. Needs Linux and Chromium.

    python benchmarks/run.py [--quick]

`--quick` leaves out the 1,000 notices. docs/benchmark.md has the method and the results.
"""

import compileall
import json
import os
import platform
import statistics
import subprocess
import sys
import tempfile
import time
import urllib.request
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from pathlib import Path

import nencho
from nencho._render.browser import find_browser, print_command

ROOT = Path(__file__).resolve().parent.parent
BIN = Path(sys.executable).parent
RELEASE = ROOT / "examples/press-release/2025-03.yaml"
REPEATS = 9


def timed(*command: object) -> float:
    start = time.perf_counter()
    subprocess.run(list(map(str, command)), check=True, capture_output=True)
    return time.perf_counter() - start


def medians(work: dict[str, Callable[[], float]]) -> dict[str, float]:
    """The runs are interleaved, so that a slow moment of the machine falls on all of them alike."""
    rounds = [{name: run() for name, run in work.items()} for _ in range(REPEATS)]
    return {name: statistics.median(times[name] for times in rounds) for name in work}


def report(work: str, measured: str, value: float, limit: float, *, at_least: bool = False) -> None:
    met = value >= limit if at_least else value <= limit
    target = f"at {'least' if at_least else 'most'} {limit:g}"
    print(f"| {work} | {measured} | {value:.3g} | {target} | {'met' if met else 'not met'} |", flush=True)


def write_notices(folder: Path, count: int) -> None:
    """Full customer notices, each with its own issuer, colour, logo, pair of areas and usage."""
    plans = [entry.id for entry in nencho.tariffs() if entry.kind == "plan"]
    logo = (ROOT / "examples/retailer/logo.svg").read_text()
    for number in range(count):
        brand, colour = folder / f"brand-{number:04d}", f"#{number * 7919 % 0x7FFFFF:06x}"
        brand.mkdir(parents=True)
        (brand / "logo.svg").write_text(logo.replace("#14634b", colour))
        chosen = (plans[number % 10], plans[(number + 1 + number // 10 % 9) % 10])
        sections = [
            {
                "tariffs": [plan.split("/")[0] + "/low"],
                "model_bill": {"plan": plan, "kwh": 200 + number % 200},
            }
            for plan in chosen
        ]
        spec = {"month": "2026-03", "issued": "2026-01-29", "issuer": f"見本電力{number}号", "sample": True}
        spec |= {"documents": ["customer-notice"], "brand": {"colour": colour, "logo": "logo.svg"}}
        (brand / "2026-03.yaml").write_text(json.dumps(spec | {"sections": sections}, ensure_ascii=False))


def batch(specs: Path, out: Path) -> tuple[float, list[float]]:
    """Seconds, and the largest worker's resident memory in MB, twice a second."""
    start, samples = time.perf_counter(), []
    process = subprocess.Popen(
        [BIN / "nencho", "build", specs, "--out", out], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL
    )
    while True:
        with suppress(subprocess.TimeoutExpired):
            assert process.wait(0.5) == 0
            return time.perf_counter() - start, samples
        with suppress(OSError, ValueError):
            workers = Path(f"/proc/{process.pid}/task/{process.pid}/children").read_text().split()
            pages = max(int(Path(f"/proc/{pid}/statm").read_text().split()[1]) for pid in workers)
            samples.append(pages * os.sysconf("SC_PAGE_SIZE") / 1e6)


def chromium(pages: list[Path], scratch: Path) -> float:
    browser = find_browser()
    assert browser, "Chromium is not installed"

    def lane(index: int) -> None:
        for page in pages[index::2]:
            timed(*print_command(browser, page, scratch / f"{index}.pdf", scratch / f"profile-{index}"))

    start = time.perf_counter()
    with ThreadPoolExecutor(2) as pool:
        list(pool.map(lane, range(2)))
    return time.perf_counter() - start


def preview_edit() -> float:
    """From sending a changed price to having the new HTML, against a running preview."""
    command = [BIN / "nencho", "preview", RELEASE, "--no-browser", "--lang", "en"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            address = next(word for word in server.stdout.readline().split() if word.startswith("http"))
            opener, times = urllib.request.build_opener(urllib.request.ProxyHandler({})), []
            for crude in range(74000, 74021):
                body = json.dumps({"edits": {"fuel_prices.2025-03.crude": str(crude)}}).encode()
                start = time.perf_counter()
                request = urllib.request.Request(
                    address + "state", body, {"Content-Type": "application/json"}
                )
                assert f"{crude:,}" in json.load(opener.open(request))["html"]
                times.append(time.perf_counter() - start)
            return statistics.median(times[1:])
        finally:
            server.terminate()


def single(scratch: Path) -> None:
    program, page = BIN / "nencho", scratch / "press-release/2025-03/press-release.html"
    cold = medians(
        {
            "build": lambda: timed(program, "build", RELEASE, "--out", scratch, "--force"),
            "bare": lambda: timed(BIN / "weasyprint", page, scratch / "bare.pdf"),
            "calc": lambda: timed(program, "calc", RELEASE),
            "check": lambda: timed(program, "check", RELEASE),
            "unit": lambda: timed(program, "unit", "shikoku/low", "--month", "2025-03"),
        }
    )
    build = cold["build"]
    report(
        "Cold build ÷ bare `weasyprint`", f"{build:.2f} s, {cold['bare']:.2f} s", build / cold["bare"], 1.2
    )
    for name in ("calc", "check", "unit"):
        report(f"Cold `{name}` ÷ cold build", f"{cold[name]:.2f} s", cold[name] / build, 0.35)
    edit = preview_edit()
    report("Preview edit ÷ cold build", f"{edit:.3f} s", edit / build, 0.1)


def batches(scratch: Path, quick: bool) -> None:
    write_notices(scratch / "100", 100)
    first, _memory = batch(scratch / "100", scratch / "out")
    again, _memory = batch(scratch / "100", scratch / "out")
    printing = chromium(sorted((scratch / "out").glob("*/*/*.html")), scratch)
    report(
        "100 notices: throughput ÷ Chromium's",
        f"{first:.1f} s, {printing:.1f} s",
        printing / first,
        2,
        at_least=True,
    )
    report("The same 100 again ÷ first run", f"{again:.2f} s", again / first, 0.1)
    if not quick:
        write_notices(scratch / "1000", 1000)
        seconds, memory = batch(scratch / "1000", scratch / "out-1000")
        tenth = len(memory) // 10
        early, late = max(memory[tenth : 2 * tenth]), max(memory[-tenth:])
        report("1,000 notices ÷ 100", f"{seconds:.0f} s", seconds / first, 11)
        report(
            "Largest worker, MB", f"{early:.0f} in the second tenth, {late:.0f} in the last", max(memory), 400
        )


if __name__ == "__main__":
    # pip compiles what it installs, WeasyPrint included, but not an editable checkout.
    compileall.compile_dir(Path(nencho.__file__).parent, quiet=1)
    print(f"{len(os.sched_getaffinity(0))} cores, {platform.machine()}, Python {platform.python_version()}\n")
    print("| Work | Measured | Result | Target | |\n|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as name:
        single(Path(name))
        batches(Path(name), quick="--quick" in sys.argv)
