"""A digit too many or too few in any stated number is refused or found."""

import re
from decimal import Decimal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import nencho
from support import write

# Each number that the user states stands in «», with the range that it is drawn from.
SPEC = """\
month: 2029-09
issued: 2029-07-30
issuer: 見本電力
fuel_prices:
  2029-09: {crude: «70000 90000», lng: «85000 110000», coal: «17000 23000»}
  2029-08: {crude: «71000 91000», lng: «86000 111000», coal: «18000 24000»}
subsidy: {low: «2.00 7.00», high: «0.50 2.00»}
subsidies: {2029-08: {low: «2.00 7.00», high: «0.50 2.00»}}
surcharge: «4.20 4.20»
surcharges: {2029-08: «4.20 4.20»}
market_prices:
  2029-09: {own/high: {all_day: «14.01 25.00», daytime: «9.00 16.00», coefficient: «0.200 0.450»}, own/low: «12.01 20.00»}
  2029-08: {own/high: {all_day: «9.00 14.00», daytime: «6.00 12.00», coefficient: «0.200 0.450»}, own/low: «8.00 12.00»}
extra_terms: {p: {name: 調達, inside: true}, c: {name: 容量, inside: false}}
extras:
  2029-09: {p: «0.30 0.70», c: {low: «1.00 2.00», high: «0.50 1.00»}}
  2029-08: {p: «0.30 0.70», c: {low: «1.00 2.00», high: «0.50 1.00»}}
fuel_trend: [{name: 原油, months: [«60.0 70.0», «60.0 90.0», «80.0 90.0»], average: «70.0 80.0», previous_average: «60.0 90.0»}]
sections:
  - tariffs: [own/high]
  - tariffs: [own/low]
    model_bill:
      - {plan: own/a, usage: [«100 200», «250 350», «400 600»]}
      - {plan: own/b, kwh: «150 600», amperes: «20 60», debit_discount: «50 110»}
      - {name: 丙, kwh: «230 300», minimum_charge: no, charge_before_adjustment: «7000.00 12000.00»}
tariffs:
  own/low:
    area: tokyo
    voltage: low
    versions:
      - first_month: 2029-01
        alpha: «0.1500 0.1520»
        beta: «0.2790 0.2800»
        gamma: «0.6600 0.6620»
        base_price: «56100 56500»
        base_unit: «0.120 0.300»
        cap: «70000 130000»
        block: {kwh: «15 15», base_unit: «1.800 4.000»}
        reference: {year: 2028, crude: «80000 80100», lng: «110000 110100», coal: «20400 20500»}
        source: 約款
        market: {window: M-3/01..M-3/end, daytime_hours: 8-16, all_day_weight: «0.70 0.70», daytime_weight: «0.30 0.30»,
                 base_price: «8.00 20.00», coefficients: {2029-08: «0.150 0.450», 2029-09: «0.150 0.450»}, source: 約款}
  own/high:
    area: chubu
    voltage: high
    versions:
      - first_month: 2029-01
        alpha: «0.0040 0.0060»
        beta: «0.3820 0.3830»
        gamma: «0.6580 0.6590»
        base_price: «30000 90000»
        base_unit: «0.100 0.250»
        cap: none
        source: 約款
        market: {window: M-3/01..M-3/end, daytime_hours: 8-16, all_day_weight: «0.60 0.60», daytime_weight: «0.40 0.40»,
                 dead_band: {low: «6.00 9.00», high: «11.00 18.00»}, source: 約款}
plans:
  own/a:
    name: 甲
    tariff: own/low
    versions:
      - {first_month: 2029-01, fixed_charge: «400.00 900.00», covers_kwh: «15 15», model_kwh: «200 400», debit_discount: «50 110»,
         tiers: [{up_to: «100 150», rate: «18.00 35.00»}, {up_to: «250 400», rate: «25.00 42.00»}, {rate: «28.00 50.00»}], source: 約款}
  own/b:
    name: 乙
    tariff: own/low
    versions:
      - {first_month: 2029-01, fixed_charge: «800.00 1700.00», amperes: «30 40», model_kwh: 260, debit_discount: 0,
         tiers: [{rate: «20.00 45.00»}], source: 約款}
"""  # noqa: E501
SLOT = re.compile(r"«(\S+) (\S+)»")
RANGES = [tuple(map(Decimal, limits)) for limits in SLOT.findall(SPEC)]
MONTHS = st.tuples(*(st.decimals(low, high, places=-low.as_tuple().exponent) for low, high in RANGES))


def objections(values):
    typed = iter(values)
    try:
        return nencho.calc(write(SLOT.sub(lambda _slot: f"{next(typed):f}", SPEC))).warnings
    except nencho.InputError as error:
        return error.problems


@pytest.mark.parametrize("shift", [1, -1])
@settings(max_examples=3)
@given(values=MONTHS)
def test_a_tenfold_slip_in_any_stated_number_is_refused_or_found(shift, values):
    assert objections(values) == ()
    for index, value in enumerate(values):
        # Rounded as the clerk would type it, so that too many decimals is not what gives it away.
        slipped = value.scaleb(shift).quantize(RANGES[index][0])
        assert objections([*values[:index], slipped, *values[index + 1 :]]), (RANGES[index], slipped)
