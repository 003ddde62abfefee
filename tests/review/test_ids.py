from pathlib import Path

import pytest
import yaml

import nencho
from nencho._review.concern import Concern
from nencho._review.review import review  # noqa: F401  It loads every check.
from support import ROOT, write

CASES = yaml.safe_load(Path(__file__).with_name("released_ids.yaml").read_text(encoding="utf-8"))


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["case"])
def test_a_finding_keeps_the_id_that_users_accepted_it_by(case):
    findings = nencho.calc(write(case["spec"], case["file"])).warnings
    assert case["ids"] and set(case["ids"]) <= {finding.id for finding in findings}


def test_a_record_words_its_findings_in_the_documents_language():
    result = nencho.build(write(CASES[0]["spec"]), pdf=False)
    assert "differs from the catalogue's" in str(result.warnings)
    record = (result.folder / "release.json").read_text(encoding="utf-8")
    assert "differs from the catalogue's" not in record and "73,593" in record


def kinds_under(concern):
    return {getattr(concern, "kind", None)}.union(*map(kinds_under, concern.__subclasses__()))


def test_every_kind_of_finding_is_documented():
    page = (ROOT / "docs/review.md").read_text(encoding="utf-8")
    assert [kind for kind in kinds_under(Concern) - {None} if f"`{kind}`" not in page] == []
