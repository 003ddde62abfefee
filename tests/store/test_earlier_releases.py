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


HOKKAIDO = spec_for("2025-10", "sections: [{tariffs: [hokkaido/low], model_bill: hokkaido/lighting-b}]\n")
OKINAWA = spec_for("2024-03", "sections: [{tariffs: [okinawa/low]}]\n")
OWN_OKINAWA = (
    spec_for("2024-03", "sections: [{tariffs: [my/low]}]\n")
    + """\
tariffs:
  my/low:
    area: okinawa
    voltage: low
    versions:
      - {first_month: 2023-07, alpha: 0.0065, beta: 0.1632, gamma: 1.1152, base_price: 81500,
         base_unit: 0.273, cap: none, source: 自社約款}
"""
)
PRICES = "fuel_prices: {2025-10: {crude: 65000, lng: 85000, coal: 17000}}\n"


@pytest.mark.parametrize(
    "text", [HOKKAIDO, HOKKAIDO + PRICES, OKINAWA, OWN_OKINAWA + "documents: [customer-notice]"]
)
def test_a_refusal_says_so_where_only_nencho_has_changed(sealed_by, text):
    before, result = sealed_by(text), rebuilt()
    assert "nencho or its catalogue has changed since nencho 0.1.0" in result.err
    assert result.status == 2 and "values in your files have not changed" in result.err and stored() == before


@pytest.mark.parametrize(
    ("text", "edited"),
    [
        (HOKKAIDO, HOKKAIDO + PRICES),
        (HOKKAIDO + PRICES, HOKKAIDO + PRICES.replace("85000", "58000")),
        (HOKKAIDO, HOKKAIDO + "pins: {2025-09: {hokkaido/lighting-b: 2025-10}}"),
        (HOKKAIDO, HOKKAIDO + "surcharge: 3.49"),
        (HOKKAIDO, HOKKAIDO + "remarks: 追記します。"),
        (HOKKAIDO, HOKKAIDO.replace("hokkaido/lighting-b", "{plan: hokkaido/lighting-b, kwh: 300}")),
        (HOKKAIDO, HOKKAIDO.replace("[hokkaido/low]", "[hokkaido/low@2023-01]")),
        (HOKKAIDO, HOKKAIDO.replace("}]", ", compare: false}]")),
        (OWN_OKINAWA, OWN_OKINAWA.replace("0.273", "0.237")),
    ],
)
def test_and_not_where_the_user_has_changed_anything(sealed_by, text, edited):
    sealed_by(text)
    write(edited)
    assert "the build would change it" in rebuilt().err


def test_a_bill_that_only_gains_its_column_b_needs_no_correction(sealed_by):
    sections = "sections: [{tariffs: [tokyo/low], model_bill: tokyo/lighting-b}]\n"
    prices = "fuel_prices:\n  2024-05: {crude: 79936, lng: 100709, coal: 24803}\n"
    prices += "  2024-04: {crude: 83374, lng: 98928, coal: 25277}\n"
    before, result = sealed_by(spec_for("2024-05", sections, prices)), rebuilt("--strict")
    assert nencho.calc("spec.yaml").release.bills["tokyo/lighting-b"].model.previous
    assert result.out.startswith("unchanged") and "needs no correction" in result.err and stored() == before
