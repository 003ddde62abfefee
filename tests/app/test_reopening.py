"""Taking back the acceptance of a finding, wherever it was given."""

from pathlib import Path

import pytest

import nencho
from support import snapshot, write

PROFILE = "issuer: 見本電力\nsections: [{tariffs: [shikoku/low]}]\nverified: {shikoku/low: 2025-03}\n"
FEBRUARY, MARCH = "denki/2025-02.yaml", "denki/2025-03.yaml"


def reopen_and_accept_again(clerk, finding):
    assert f'id="accepted-{finding}"' in clerk.html
    assert finding in clerk.do("reopen", id=finding).findings
    assert finding in [each.id for each in nencho.calc(MARCH).warnings]
    assert finding not in clerk.do("accept", id=finding, reason="改めて確認").findings
    assert "改めて確認" in clerk.text and "reopened" not in Path(MARCH).read_text(encoding="utf-8")


def test_one_that_was_sealed_with_last_month(visit):
    write(PROFILE, "denki/profile.yaml")
    write("profile: profile.yaml\nmonth: 2025-02\nissued: 2024-12-26\nsubsidy: {low: 2.6}\n", FEBRUARY)
    nencho.accept(FEBRUARY, "differs-from-catalogue", "上乗せ分")
    nencho.build(FEBRUARY, seal=True, pdf=False)
    nencho.next_spec(FEBRUARY, issued="2025-01-30")
    sealed = snapshot(Path("output"))
    (finding,) = nencho.calc(MARCH).accepted
    reopen_and_accept_again(visit().open(f"/month/{MARCH}"), finding.id)
    assert snapshot(Path("output")) == sealed


@pytest.mark.parametrize("holder", ["denki/profile.yaml", "denki/company.yaml"])
def test_one_that_stands_in_a_profile(visit, holder):
    write(PROFILE, "denki/company.yaml")
    write("profile: company.yaml\n", "denki/profile.yaml")
    write("profile: profile.yaml\nmonth: 2025-03\nissued: 2025-01-30\nsubsidy: {low: 2.6}\n", MARCH)
    (finding,) = nencho.calc(MARCH).warnings
    write(
        Path(holder).read_text(encoding="utf-8") + f"accept: {{2025-03: {{{finding.id}: 上乗せ分}}}}\n",
        holder,
    )
    reopen_and_accept_again(visit().open(f"/month/{MARCH}"), finding.id)


def test_one_in_a_drafts_spec_from_the_settings_of_the_sealed_month(visit):
    write(PROFILE, "denki/profile.yaml")
    write("profile: profile.yaml\nmonth: 2025-02\nissued: 2024-12-26\n", FEBRUARY)
    nencho.build(FEBRUARY, seal=True, pdf=False)
    nencho.next_spec(FEBRUARY, issued="2025-01-30")
    write(PROFILE.replace("見本電力", "見本でんき"), "denki/profile.yaml")
    finding = nencho.accept(MARCH, "changed", "社名の変更")
    reopen_and_accept_again(visit().open(f"/settings/basics/{FEBRUARY}"), finding.id)
