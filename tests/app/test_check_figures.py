"""答え合わせ in the app. The figures are worked out in tests/review/test_second_source.py."""

import re
from pathlib import Path

import pytest

from support import write

PROFILE = """\
version: 2
issuer: 見本電力
second_source: true
verified: {tokyo/low: 2040-02}
sections: [{tariffs: [tokyo/low], compare: false}]
"""
TYPED = {
    "fuel_prices.2040-02.crude": "103500",
    "fuel_prices.2040-02.lng": "123400",
    "fuel_prices.2040-02.coal": "23500",
    "subsidy.low": "0",
}
AVERAGE, UNIT = (f"expect.2040-02.tokyo/low.{field}" for field in ("average_fuel_price", "unit"))
MONTH = "/month/denki/2040-02.yaml"


@pytest.fixture
def clerk(visit):
    write(PROFILE, "denki/profile.yaml")
    write("profile: profile.yaml\nmonth: 2040-02\nissued: 2039-12-27\n", "denki/2040-02.yaml")
    return visit()


def check_fields(page):
    return re.findall(r'name="(expect\.[^"]+)"', page.html)


def kinds(page):
    return [finding.partition(".")[0] for finding in page.findings]


def test_typed_values_bring_up_the_fields_and_either_figure_says_what_it_confirms(clerk):
    assert check_fields(clerk.open(MONTH)) == []
    page = clerk.open(MONTH, TYPED)
    assert check_fields(page) == [AVERAGE, UNIT] and kinds(page) == ["unconfirmed"] * 2
    assert "expect" not in page.text and 'id="clear"' not in page.html
    assert f'data-focus="f-{AVERAGE}"' in page.html

    page = clerk.open(MONTH, TYPED | {AVERAGE: "６３，２００円"})
    assert kinds(page) == ["unconfirmed"] and check_fields(page) == [AVERAGE, UNIT]
    assert "Any value from 23,433 to 23,584" in page.text
    assert re.search(r"The subsidy \(low voltage\) 0.00 \S+ Not confirmed yet", page.text)


@pytest.mark.parametrize(
    ("alpha", "base_price", "own"),
    [("0.0048", 86100, []), ("0.0048", 44200, [UNIT]), ("0.1970", 86100, [AVERAGE, UNIT])],
)
def test_the_utilitys_figure_is_not_suggested_where_the_formula_differs(clerk, alpha, base_price, own):
    constants = f"alpha: {alpha}, beta: 0.3827, gamma: 0.6584, base_price: {base_price}, base_unit: 0.183"
    change = (
        f"versions: [{{first_month: 2039-01, terms: [{{kind: fuel, {constants}, cap: none, source: 約款}}]}}]"
    )
    write(f"{PROFILE}tariffs: {{tokyo/low: {{like: tokyo/low, {change}}}}}\n", "denki/profile.yaml")
    page = clerk.open(MONTH, TYPED)
    hints = dict(re.findall(r'id="about-(expect\.[^"]+)"(.*?)</div>', page.html, re.DOTALL))
    assert [name for name in (AVERAGE, UNIT) if "will not do" in hints[name]] == own
    assert ("figures that the utility announced" in page.text) == (not own)


def test_a_unit_that_differs_is_not_put_down_to_the_prices_alone(clerk):
    assert "may be a constant" in clerk.open(MONTH, TYPED | {UNIT: "1.00"}).text
    assert "may be a constant" not in clerk.open(MONTH, TYPED | {AVERAGE: "50000"}).text


def test_a_slip_cannot_be_sealed_and_the_mended_month_can(clerk):
    slipped = TYPED | {"fuel_prices.2040-02.coal": "32500", UNIT: "▲4円19銭"}
    page = clerk.open(MONTH, slipped)
    assert re.search(f'name="{UNIT}"[^>]* aria-invalid', page.html)
    assert page.act("seal", slipped).status_code != 200

    mended = {"fuel_prices.2040-02.coal": "23500"}
    assert 'id="clear"' in clerk.open(MONTH, mended).html
    clerk.do("seal", mended)
    assert Path("output/denki/2040-02/release.json").exists()
    clerk.do("next")
    assert "expect" not in Path("denki/2040-03.yaml").read_text(encoding="utf-8")


def test_a_check_figure_that_cannot_be_read_is_not_saved_and_keeps_its_field(clerk):
    edits = TYPED | {UNIT: "四円"}
    page = clerk.open(MONTH, edits)
    assert re.search(f'name="{UNIT}"[^>]* aria-invalid', page.html)
    assert page.act("save", edits).status_code != 200


def test_a_check_figure_for_a_tariff_that_has_gone_can_be_cleared(clerk):
    clerk.open(MONTH).do("save", TYPED | {UNIT: "-4.19"})
    write(PROFILE.replace("tokyo", "kansai"), "denki/profile.yaml")
    assert UNIT in check_fields(clerk.open(MONTH))
    assert UNIT not in check_fields(clerk.do("save", {UNIT: ""}))


@pytest.mark.parametrize(("answer", "findings"), [("true", 2), ("false", 0)])
def test_an_older_workspace_is_offered_it_once(clerk, answer, findings):
    write(PROFILE.replace("second_source: true\n", ""), "denki/profile.yaml")
    page = clerk.open(MONTH).do("save", TYPED)
    assert 'id="second-source"' in page.html and not page.findings and not check_fields(page)
    page = page.do("second_source", id=answer)
    assert 'id="second-source"' not in page.html and len(page.findings) == findings
    assert f"second_source: {answer}" in Path("denki/profile.yaml").read_text(encoding="utf-8")
    assert 'name="second_source"' in clerk.open("/settings/basics/denki/2040-02.yaml").html
