"""The examples in CONTRIBUTING.md work with only the steps given there.

Their blocks are applied to a copy of nencho, and contributing_checks.py is then run against that copy.
"""

import re
import shutil
import subprocess
import sys
from pathlib import Path

from support import ROOT

BLOCK = re.compile(r"^```(python|diff|yaml)\n# ((?:src|templates)/\S+)\n(.*?)^```", re.MULTILINE | re.DOTALL)


def patched(text, diff):
    """Each diff is one line that the file has, and the lines to add after it."""
    context, *added = (line[1:] for line in diff.splitlines(keepends=True))
    assert text.count(context) == 1
    return text.replace(context, context + "".join(added))


def follow_the_guide(top):
    for folder in ("src", "templates", "tariffs", "schemas"):
        shutil.copytree(ROOT / folder, top / folder)
    guide = (ROOT / "CONTRIBUTING.md").read_text(encoding="utf-8")
    for language, name, block in BLOCK.findall(guide):
        text = patched((top / name).read_text(encoding="utf-8"), block) if language == "diff" else block
        (top / name).write_text(text, encoding="utf-8")


def test_the_guides_term_finding_and_export_are_right_everywhere(tmp_path):
    top = tmp_path / "copy"
    follow_the_guide(top)
    folders = " ".join(f'"{path.as_posix()}"' for path in (top / "src", ROOT / "tests", ROOT / "scripts"))
    checks = Path(__file__).with_name("contributing_checks.py")
    options = [
        "-q",
        "--tb=short",
        "-p",
        "no:cacheprovider",
        "--basetemp",
        tmp_path / "checks",
        "-o",
        f"pythonpath={folders}",
    ]
    done = subprocess.run(
        [sys.executable, "-m", "pytest", *options, checks], capture_output=True, encoding="utf-8", cwd=ROOT
    )
    assert done.returncode == 0, done.stdout + done.stderr
