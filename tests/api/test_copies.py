"""A copy of a spec beside it: neither is sealed while both exist, and both are named."""

from pathlib import Path

import pytest

import nencho
from support import SMALLEST, cli, write

COPIES = [
    "2025-03 - コピー",
    "2025-03 - Copy (2)",
    "コピー ～ 2025-03",
    "2025-03 (1)",
    "2025-03 2",
    "2025-03-DESKTOP-4F2K9QA",
    "2025-03 (山田の競合コピー 2025-01-30)",
    "2025-03 (taro@example.com)",
    "2025-03.sync-conflict-20250130-101500-ABCDEFG",
]
STALE = SMALLEST.replace("93855", "98355")


@pytest.mark.parametrize("name", COPIES)
def test_neither_is_sealed_until_one_is_gone(name):
    real, copy = write(SMALLEST, "denki/2025-03.yaml"), write(STALE, f"denki/{name}.yaml")
    for named in (real, copy, "denki"):
        result = cli("build", named, "--seal", "--no-pdf")
        assert result.status == 2 and '"2025-03.yaml"' in result.err and f'"{copy.name}"' in result.err
    assert not Path("output").exists()
    copy.unlink()
    assert cli("build", "denki", "--seal", "--no-pdf").status == 0


def test_a_draft_is_built_only_from_the_file_that_was_named():
    real, copy = write(SMALLEST, "denki/2025-03.yaml"), write(STALE, f"denki/{COPIES[0]}.yaml")
    assert [type(each) for each in nencho.build_many(["denki"], pdf=False)] == [nencho.BuildFailure] * 2
    assert copy.name in str(nencho.build(real, pdf=False).warnings[0])


def test_a_batch_seals_neither_of_two_specs_for_a_month_whatever_their_names():
    write(SMALLEST, "denki/a.yaml"), write(STALE, "denki/b.yaml")
    assert cli("build", "denki", "--seal", "--no-pdf").err.count("for the same month") == 2
    assert nencho.build("denki/a.yaml", seal=True, pdf=False).status == "built"


def test_a_copy_that_was_made_into_another_month_or_series_is_no_twin():
    write(SMALLEST + "series: other", f"denki/{COPIES[0]}.yaml")
    write(SMALLEST.replace("month: 2025-03", "month: 2025-02"), f"denki/{COPIES[1]}.yaml")
    assert nencho.build(write(SMALLEST, "denki/2025-03.yaml"), seal=True, pdf=False).status == "built"
