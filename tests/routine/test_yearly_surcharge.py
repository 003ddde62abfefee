"""A surcharge that was typed for May holds until April."""

from decimal import Decimal

import pytest

import nencho
from nencho._base.month import Month
from support import write


def spec(month):
    last, following = Month(month).shift(-1), Month(month).shift(1)
    text = f"""\
version: 2
issuer: 見本電力株式会社
documents: [press-release]
second_source: true
month: {month}
issued: {last}-01
sections: [{{tariffs: [tokyo/low], model_bill: tokyo/lighting-b}}]
fuel_prices:
  {last}: {{crude: 74000, lng: 93000, coal: 23000}}
  {month}: {{crude: 75000, lng: 94000, coal: 23100}}
  {following}: {{crude: 76000, lng: 95000, coal: 23200}}
subsidies: {{{last}: none, {month}: none, {following}: none}}
surcharge: 4.25
surcharges: {{{last}: 4.25}}
"""
    return write(text, f"denki/{month}.yaml")


@pytest.mark.parametrize("month", ["2031-05", "2032-03"])
def test_it_is_carried_on_and_last_months_record_confirms_it(month):
    nencho.build(spec(month), pdf=False, seal=True)
    following = nencho.next_spec(f"denki/{month}.yaml").spec
    (bill,) = nencho.calc(following).release.bills.values()
    assert bill.model.current.inputs.surcharge.rate == Decimal("4.25")
    findings = nencho.check(following).warnings
    assert any(finding.kind == "unconfirmed" for finding in findings)
    assert not any("4.25" in finding.message for finding in findings)


def test_it_is_asked_for_again_in_may():
    following = nencho.next_spec(spec("2032-04")).spec
    with pytest.raises(nencho.InputError, match="surcharge"):
        nencho.calc(following)
