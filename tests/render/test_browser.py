"""The browser renderer: how it is chosen, what it loads, and what becomes of its processes."""

import asyncio
import os
import signal
import socket
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from pathlib import Path

import pytest

import nencho
from nencho._render import printer
from nencho._render.browser import close_browser, find_browsers, print_with_browser
from support import BOTH, SMALLEST, cli, pdf_text, process, snapshot, write

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="reads /proc")


@pytest.fixture(autouse=True, scope="module")
def closed_afterwards(chromium_path):
    yield
    close_browser()


@pytest.fixture
def starts(chromium_path, monkeypatch):
    """For each start of the browser, its process id and its arguments."""
    log = write("", "starts").resolve()
    write(f'#!/bin/sh\necho $$ "$@" >>"{log}"\nexec {chromium_path} "$@"\n', "edge").chmod(0o755)
    monkeypatch.setenv("NENCHO_BROWSER", str(Path("edge").resolve()))
    close_browser()
    yield lambda: [line.split() for line in log.read_text().splitlines()]
    close_browser()


def printed(text):
    pdf, complaints = print_with_browser(f"<p>{text}", tags=True)
    assert complaints == []
    return pdf_text(pdf)


def by_browser(path):
    return b"/Producer (Skia/PDF" in Path(path).read_bytes()


def below(pid):
    found = {}
    for children in Path(f"/proc/{pid}/task").glob("*/children"):
        with suppress(OSError):
            for child in map(int, children.read_text().split()):
                found |= {child: Path(f"/proc/{child}/cmdline").read_text()} | below(child)
    return found


def is_alive(pid):
    with suppress(OSError):
        return Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()[0] != "Z"
    return False


def survivors(pids):
    for _ in range(300):
        if not (alive := list(filter(is_alive, pids))):
            break
        time.sleep(0.1)
    return alive


def test_the_profile_chooses_the_renderer_and_the_option_overrides_it():
    spec, pdf = write(SMALLEST + "pdf: {renderer: browser}"), "output/series/2025-03/press-release.pdf"
    assert cli("build", spec).status == 0 and by_browser(pdf) and "▲8円51銭※1▲8円61銭+10銭" in pdf_text(pdf)
    assert cli("build", spec, "--renderer", "weasyprint").out.startswith("built") and not by_browser(pdf)
    assert cli("diff", write(SMALLEST), "--report", "d", "--renderer", "browser").status == 0
    assert by_browser("d/diff.pdf")


def test_what_cannot_be_done_is_refused_by_name():
    assert 'Did you mean "browser"?' in cli("build", write(SMALLEST), "--renderer", "browsr").err
    assert "a browser cannot make PDF/A" in cli("build", "spec.yaml", "--renderer=browser", "--pdfa").err
    assert not Path("output").exists()


@pytest.mark.parametrize("tags", [True, False])
def test_it_tags_as_asked_and_claims_no_standard(tags):
    spec = write(f"{SMALLEST}pdf: {{tags: {str(tags).lower()}}}")
    data = (nencho.build(spec, renderer="browser").folder / "press-release.pdf").read_bytes()
    assert (b"/Marked true" in data) == (b"/S /TH" in data) == tags
    assert b"pdfuaid" not in data and b"pdfaid" not in data


def test_another_renderer_is_no_change_to_a_sealed_month():
    folder = nencho.build(write(SMALLEST), seal=True).folder
    sealed, asks = snapshot(folder), write(SMALLEST + "series: series\npdf: {renderer: browser}", "b.yaml")
    assert nencho.build("spec.yaml", renderer="browser").status == nencho.build(asks).status == "unchanged"
    assert snapshot(folder) == sealed and not nencho.diff(asks, old=folder).comparison.differs
    assert nencho.build(folder, redraw=True, renderer="browser").status == "redrawn"
    assert by_browser(folder / "press-release.pdf") and cli("verify").status == 0


def test_threads_and_event_loops_each_get_their_own_page():
    async def in_a_loop():
        return printed("loop")

    words = [f"page{number}" for number in range(9)]
    with ThreadPoolExecutor(3) as pool:
        assert list(pool.map(printed, words)) == words
    assert asyncio.run(in_a_loop()) == "loop"


@pytest.mark.parametrize(
    "markup",
    [
        '<img src="{url}">',
        '<img src="{file}">',
        '<img src="beside.svg">',
        '<link rel="stylesheet" href="{url}">',
        '<iframe src="{file}"></iframe>',
        '<p style="background: url({url})">text',
        '<meta http-equiv="refresh" content="0; url={url}">',
    ],
)
def test_it_loads_nothing_but_the_page_and_says_what_it_left_out(markup):
    file = write('<svg xmlns="http://www.w3.org/2000/svg"><text y="20">outside</text></svg>', "beside.svg")
    with socket.create_server(("127.0.0.1", 0)) as server:
        url = f"http://127.0.0.1:{server.getsockname()[1]}/"
        pdf, complaints = print_with_browser(markup.format(url=url, file=file.resolve().as_uri()), tags=True)
        assert complaints and "outside" not in pdf_text(pdf) and printed("next") == "next"
        server.setblocking(False)
        with pytest.raises(BlockingIOError):
            server.accept()


def test_it_runs_no_script():
    assert pdf_text(print_with_browser("page<script>document.write('ran')</script>", True)[0]) == "page"


def test_a_batch_shares_one_browser_which_ends_with_it(starts):
    for name in "abcd":
        write(BOTH.replace("サンプル電力", f"{name}電力"), f"brands/{name}/month.yaml")
    assert process("build", "brands", "--renderer", "browser", "--jobs", "2").status == 0
    for name in "abcd":
        assert f"{name}電力" in pdf_text(f"output/{name}/2025-03/customer-notice.pdf")
    ((pid, *_arguments),) = starts()
    assert not is_alive(pid)


@pytest.mark.parametrize(
    ("part", "fate"),
    [("browser", "KILL"), ("tab", "KILL"), ("driver", "KILL"), ("browser", "STOP"), ("tab", "STOP")],
)
def test_it_recovers_and_leaves_nothing_of_the_old_browser(part, fate, starts, monkeypatch):
    printed("first")
    old, mark = below(os.getpid()), {"browser": "-debugging-pipe", "tab": "=renderer", "driver": "run-driver"}
    victims = [pid for pid, command in old.items() if mark[part] in command]
    for pid in victims[: None if part == "tab" else 1]:
        os.kill(pid, signal.Signals[f"SIG{fate}"])
    monkeypatch.setattr(printer, "PATIENCE", 1)
    assert victims and printed("second") == "second"
    assert len(starts()) == 2 and survivors(old) == []


def test_a_killed_program_leaves_no_process():
    script = "from nencho._render.browser import *; print_with_browser('a', True); print(flush=True); input()"
    with subprocess.Popen([sys.executable, "-c", script], stdin=-1, stdout=-1) as program:
        program.stdout.readline()
        started = below(program.pid)
        program.kill()
    assert len(started) > 2 and survivors(started) == []


def test_the_next_browser_is_tried_and_each_failure_is_named(starts, monkeypatch):
    working = os.environ["NENCHO_BROWSER"]
    (broken := write("#!/bin/sh\nexit 0\n", "broken").resolve()).chmod(0o755)
    monkeypatch.setenv("NENCHO_BROWSER", str(broken))
    result = cli("build", write(SMALLEST), "--renderer", "browser")
    assert result.status == 2 and f"{broken}: the browser could not make the PDF" in result.err
    monkeypatch.setenv("NENCHO_BROWSER", f"{broken}:missing:{working}")
    assert printed("text") == "text" and len(starts()) == 1


def test_edge_is_found_where_windows_keeps_it_and_comes_first(monkeypatch):
    paths = ["x86/Microsoft/Edge/Application/msedge.exe", "all/Google/Chrome/Application/chrome.exe"]
    for path in paths:
        write("", path).chmod(0o755)
    monkeypatch.setenv("PROGRAMFILES(X86)", "x86"), monkeypatch.setenv("PROGRAMFILES", "all")
    monkeypatch.delenv("NENCHO_BROWSER", raising=False)
    assert find_browsers()[:2] == paths


def test_for_an_ordinary_user_the_sandbox_is_given_up_only_if_it_cannot_start(starts, monkeypatch):
    edge = Path("edge")
    edge.write_text(
        edge.read_text().replace("exec", 'case "$*" in *--no-sandbox*) ;; *) exit 1;; esac\nexec')
    )
    monkeypatch.setattr(os, "geteuid", lambda: 1000)
    assert printed("text") == "text"
    assert ["--no-sandbox" in arguments for arguments in starts()] == [False, True]
