"""What else goes on in an office: copies, virus scanners, other drives, and a build at the same time."""

from pathlib import Path

import pytest

import nencho
from support import VERIFIED_SMALLEST, write

MONTH = "/month/denki/2025-03.yaml"


@pytest.fixture
def spec():
    return write(VERIFIED_SMALLEST, "denki/2025-03.yaml")


@pytest.mark.parametrize("name", ["2025-03 - コピー.yaml", "2025-03-総務.yaml"])
def test_home_names_both_files_of_a_month_and_neither_can_be_sealed(visit, spec, name):
    copy, clerk = write(VERIFIED_SMALLEST, f"denki/{name}"), visit().open("/home")
    assert "more than one file" in clerk.text and name in clerk.text and "Open March" not in clerk.text
    for path in (spec, copy):
        refusal = clerk.open(f"/month/denki/{path.name}").act("seal").json["message"]
        assert spec.name in refusal and name in refusal
    assert not Path("output").exists()
    copy.unlink()
    clerk.open(MONTH).do("seal")
    assert nencho.verify().months


def test_a_copy_of_a_sealed_month_is_not_taken_for_the_next_months_start(visit, spec):
    nencho.build(spec, seal=True, pdf=False)
    write(VERIFIED_SMALLEST, "denki/2025-03 - コピー.yaml")
    assert "Start April" not in visit().open("/home").text
    assert "more than one file" in visit().open("/home").text
