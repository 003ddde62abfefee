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


def findings(kind, spec="spec.yaml"):
    return [str(each) for each in nencho.check(spec).warnings if each.kind == kind]


@pytest.mark.parametrize(
    ("own", "named"),
    [
        (
            "extra_terms: {ken: {name: 県支援, inside: true}}\n"
            "extras: {2024-03: {ken: -1.5}, 2024-02: {ken: -1.5}}",
            "県支援",
        ),
        (
            "extra_terms: {ken: {name: 県支援, inside: false}}\n"
            "extras: {2024-03: {ken: 0}, 2024-02: {ken: -1.5}}",
            "県支援",
        ),
        ("subsidy: {low: 5.0}", "the subsidy that you state"),
    ],
)
def test_a_prefectures_discount_that_the_spec_also_carries_is_a_finding_that_names_both(
    sealed_by, own, named
):
    sealed_by(OKINAWA + own)
    (finding,) = findings("counted-twice")
    assert "1.50 yen taken off twice: as 沖縄県の値引き" in finding and named in finding
    assert "taken off twice" in rebuilt().err


def test_without_its_own_the_spec_gives_what_was_sealed():
    assert str(nencho.calc(write(OKINAWA)).release.units["okinawa/low"].current.unit) == "-14.57"
    assert findings("counted-twice") == findings("discount-gained") == []


LIKE_OKINAWA = spec_for("2024-03", "sections: [{tariffs: [my/low]}]\n")
LIKE_OKINAWA += "tariffs:\n  my/low:\n    like: okinawa/low\n"


@pytest.mark.parametrize("text", [OWN_OKINAWA, LIKE_OKINAWA])
def test_a_version_1_tariff_that_gains_the_discount_is_a_finding_that_either_advice_settles(sealed_by, text):
    sealed_by(text)
    (finding,) = findings("discount-gained")
    assert "my/low now gets 沖縄県の値引き, 1.50 yen" in finding
    assert findings("discount-gained", write(text + "version: 2")) == []
    assert findings("discount-gained", write(text + "    drop: [prefecture]")) == []
    assert rebuilt().out.startswith("unchanged")


def test_in_a_new_series_only_a_tariff_with_constants_of_its_own_has_that_finding():
    assert findings("discount-gained", write(OWN_OKINAWA))
    assert findings("discount-gained", write(LIKE_OKINAWA)) == []


KYUSHU = "sections: [{tariffs: [kyushu/low]}]\n"


def test_a_total_that_gets_another_name_is_a_finding_in_that_month_and_the_next(sealed_by):
    sealed_by(spec_for("2025-10", KYUSHU))
    for spec in ("spec.yaml", write(spec_for("2025-11", KYUSHU), "next.yaml")):
        (finding,) = findings("unit-renamed", spec)
        assert "燃料費等調整単価, but the release of 2025-10 calls it 燃料費調整単価" in finding
    write(spec_for("2025-10", KYUSHU, "style: {unit_name: 燃料費調整単価}\n"))
    assert findings("unit-renamed") == [] and rebuilt().out.startswith("unchanged")


def test_a_series_that_never_had_the_other_name_has_no_such_finding(sealed_by):
    assert findings("unit-renamed", write(spec_for("2025-10", KYUSHU))) == []
    sealed_by(spec_for("2025-10", KYUSHU), SECOND_RELEASE)
    assert findings("unit-renamed", write(spec_for("2025-11", KYUSHU))) == []


def test_after_a_redraw_a_refusal_still_knows_which_nencho_worked_the_month_out(sealed_by):
    sealed_by(HOKKAIDO)
    assert cli("build", "output", "--redraw").out.startswith("redrawn")
    assert "nencho or its catalogue has changed since nencho 0.1.0" in rebuilt().err
