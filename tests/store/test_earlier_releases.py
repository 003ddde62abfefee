"""Months that an earlier release really sealed, built again by today's code."""

import pytest

import nencho
from support import FIRST_RELEASE, SECOND_RELEASE, cli, snapshot, spec_for, write


@pytest.fixture
def sealed_by(earlier_nencho):
    def seal(text, release=FIRST_RELEASE):
        result = earlier_nencho(release, "build", write(text), "--seal", "--no-pdf")
        assert result.status == 0, result.err
        return snapshot(nencho.verify().months[0].folder)

    return seal


def rebuilt(*options):
    return cli("build", "spec.yaml", "--seal", "--no-pdf", *options)


def stored():
    return snapshot(nencho.verify().months[0].folder)


def notice_at(address):
    more = f"documents: [customer-notice]\ncontact:\n  address: {address}\n"
    return spec_for("2025-10", "sections: [{tariffs: [tokyo/low]}]\n", more)


@pytest.mark.parametrize("release", [FIRST_RELEASE, SECOND_RELEASE])
@pytest.mark.parametrize("address", ["港区1-2-3\u3000#501", "港区1-2-3\u3000#本館"])
def test_an_address_with_a_hash_stays_as_it_was_sealed(sealed_by, release, address):
    before = sealed_by(notice_at(address), release)
    assert rebuilt().out.startswith("unchanged") and stored() == before


def test_taking_the_room_number_out_is_still_a_change(sealed_by):
    sealed_by(notice_at("港区1-2-3\u3000#501"))
    write(notice_at("港区1-2-3"))
    assert "to publish a correction" in rebuilt().err
