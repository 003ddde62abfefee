"""One name for one thing, and one place for each job."""

import ast
from collections import defaultdict

from support import ROOT

PACKAGE = ROOT / "src/nencho"
SOURCES = {
    path.relative_to(PACKAGE).as_posix(): path.read_text(encoding="utf-8") for path in PACKAGE.rglob("*.py")
}


def files_with(text):
    return sorted(name for name, source in SOURCES.items() if text in source)


def test_no_two_classes_share_a_name():
    files_by_class = defaultdict(list)
    for name, source in SOURCES.items():
        for node in ast.parse(source).body:
            if isinstance(node, ast.ClassDef):
                files_by_class[node.name.lstrip("_")].append(name)
    assert len(files_by_class) > 200
    assert {name: files for name, files in files_by_class.items() if len(files) > 1} == {}


def test_only_the_review_makes_findings():
    assert files_with(" Finding(") == ["_base/problems.py", "_review/concern.py"]


def test_only_version_1_knows_its_key_for_market_prices():
    assert files_with("market_prices") == ["_version1/files.py"]
