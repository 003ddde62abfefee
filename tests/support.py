"""What the tests share."""

import html
import io
import json
import os
import re
import subprocess
import sys
from contextlib import redirect_stderr, redirect_stdout
from dataclasses import dataclass
from pathlib import Path

import pypdfium2
import pytest

import nencho
from nencho._cli import run

ROOT = Path(__file__).resolve().parent.parent
EXAMPLES = ROOT / "examples"
SHARED = ROOT.parent / "shared"
FIRST_RELEASE, SECOND_RELEASE = "d87098d", "df870fc"
_NOT_PROXIED = ["127.0.0.1", "localhost", os.environ.get("no_proxy") or os.environ.get("NO_PROXY")]
NO_CUSTOMS = {
    "NENCHO_CUSTOMS_URL": "http://127.0.0.1:0/d61ma.csv",
    "no_proxy": ",".join(filter(None, _NOT_PROXIED)),
}
"""No test may reach the real service, or the machine's proxy. Nothing can listen on port 0."""
BUILDABLE = sorted(
    path.relative_to(EXAMPLES).with_suffix("").as_posix() for path in EXAMPLES.glob("*/20*.yaml")
)

SMALLEST = """\
month: 2025-03            # billing month
issued: 2025-01-30
issuer: サンプル電力株式会社
documents: [press-release]
fuel_prices:
  2025-03: {crude: 73953, lng: 93855, coal: 23171}
  2025-02: {crude: 74604, lng: 92316, coal: 22686}
sections:
  - tariffs: [shikoku/low-regulated]
    model_bill: {plan: shikoku/lighting-a, kwh: 260}
  - tariffs: [shikoku/high, shikoku/extra-high]
"""
VERIFIED_SMALLEST = SMALLEST + "verified: {shikoku/low-regulated: 2025-03, shikoku/extra-high: 2025-03}\n"
"""It has no finding."""
BOTH = SMALLEST.replace("[press-release]", "[press-release, customer-notice]")
SECTIONS = SMALLEST[SMALLEST.index("sections:") :]
LOW = "shikoku/low-regulated"


def spec_for(month, sections=SECTIONS, more=""):
    """A spec that takes its prices from the catalogue, issued on the first of its month."""
    return f"month: {month}\nissued: {month}-01\nissuer: 見本電力\n{more}{sections}"


def write(text, name="spec.yaml", encoding="utf-8"):
    """Write into the test's own working folder."""
    path = Path(name)
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(text.encode(encoding))
    return path


def release_of(text, **options):
    return nencho.calc(write(text, **options)).release


def errors_of(text, **options):
    with pytest.raises(nencho.InputError) as caught:
        release_of(text, **options)
    return str(caught.value)


def warnings_of(text):
    return "\n".join(map(str, nencho.calc(write(text)).warnings))


def html_of(text, document="press-release"):
    return (nencho.build(write(text), pdf=False).folder / f"{document}.html").read_text(encoding="utf-8")


def shared_file(name):
    if not (SHARED / name).exists():
        pytest.skip(f"needs ../shared/{name}")
    return SHARED / name


def spot_files():
    return [shared_file(f"files/spot_summary_{year}.csv") for year in range(2022, 2027)]


@dataclass
class Outcome:
    status: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out)


def cli(*arguments):
    with redirect_stdout(io.StringIO()) as out, redirect_stderr(io.StringIO()) as err:
        status = run([str(argument) for argument in arguments])
    return Outcome(status, out.getvalue(), err.getvalue())


def program(*arguments):
    return [sys.executable, "-m", "nencho", *map(str, arguments)]


def process(*arguments, env=None, encoding="utf-8", **options):
    """The command line in a process of its own."""
    done = subprocess.run(
        program(*arguments), env=os.environ | (env or {}), capture_output=True, encoding=encoding, **options
    )
    return Outcome(done.returncode, done.stdout, done.stderr)


def squeezed(text):
    return "".join(text.split())


def pdf_pages(path):
    """Each page's text, without white space."""
    with pypdfium2.PdfDocument(path) as document:
        return [squeezed(page.get_textpage().get_text_bounded()) for page in document]


def pdf_text(path):
    return "".join(pdf_pages(path))


def visible(page):
    """An HTML page's text, without white space."""
    body = re.sub(r"<svg.*?</svg>", "", page.partition("<body>")[2])
    return squeezed(html.unescape(re.sub(r"<[^>]*>", "", body)))


def snapshot(folder):
    return {
        path.relative_to(folder).as_posix(): path.read_bytes() for path in folder.rglob("*") if path.is_file()
    }
