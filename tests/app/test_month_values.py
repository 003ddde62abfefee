"""Every value behind a month's figures has a field and an origin, and every printed unit is in the panel."""

import html
import re
from decimal import Decimal
from pathlib import Path

import pytest

import nencho
from nencho._base.month import Month
from support import write

URL = "/month/denki/{}.yaml"
HEAD = "version: 2\nissuer: 見本電力株式会社\nsample: true\ndocuments: [press-release]\n"
BANDS = "market_prices.2026-09.tokyo/high."
JUNE = "one_month_prices: {2026-06: {crude: 110000, lng: 90000, coal: 23000}}\n"
NO_FUEL = """\
tariffs:
  own/low:
    name: 見本プラン
    area: tokyo
    voltage: low
    versions:
      - first_month: 2023-04
        terms:
          - {kind: procurement, window: M-1/01..M-1/end, upper_threshold: 11, tax: 1, rounding: half-up,
             mean_rounding: none, source: 見本}
"""


@pytest.fixture(autouse=True)
def no_pdfs(monkeypatch):
    monkeypatch.setattr("nencho._workspace.seals.build", lambda *a, **k: nencho.build(*a, pdf=False, **k))


def opened(visit, month, section, more=""):
    issued = Month(month).day(3)
    text = f"{HEAD}month: {month}\nissued: {issued}\nsections: [{{{section}}}]\n{more}"
    write(text, f"denki/{month}.yaml")
    return visit().open(URL.format(month))


def flat(markup):
    return " ".join(html.unescape(re.sub(r"<[^>]*>", " ", markup)).split())


def shown(clerk, name):
    """A field's value, and what stands under it."""
    name = re.escape(name)
    value = re.search(rf'name="{name}"[^>]* value="([^"]*)"', clerk.html)[1]
    return value, flat(re.search(rf'id="about-{name}"[^>]*>(.*?)</div>', clerk.html, re.DOTALL)[1])


def panel(clerk, element='id="figures"'):
    part = re.split("</section>|</dialog>", clerk.html.partition(element)[2])[0]
    return [flat(row) for row in re.findall(r"<tr.*?</tr>", part, re.DOTALL)]


def step(clerk):
    return flat(re.search(r'<li aria-current="step">(.*?)</li>', clerk.html)[1])


def spot_file(prices):
    rows = ["受渡日,時刻コード,エリアプライス東京(円/kWh)"]
    for name, price in prices.items():
        month = Month(name)
        days = (month.day(day) for day in range(1, month.day(31).day + 1))
        rows += [f"{day:%Y/%m/%d},{slot},{price}" for day in days for slot in range(1, 49)]
    return "\r\n".join(rows).encode("cp932")


@pytest.fixture
def tokyo(visit):
    clerk = opened(visit, "2026-09", "tariffs: [tokyo/high]", JUNE)
    clerk.drop("download", spot_file({"2026-07": "12.60", "2026-08": "21.60"}))
    return clerk


def test_what_the_files_and_the_catalogue_give_is_shown_with_its_origin(tokyo):
    assert shown(tokyo, "one_month_prices.2026-07.lng") == ("109,326", "From the catalogue")
    assert shown(tokyo, "one_month_prices.2026-06.lng") == ("90,000", "See the review Typed by hand")
    assert shown(tokyo, BANDS + "evening") == ("21.60", "Worked out from your JEPX files")
    assert shown(tokyo, "market_prices.2026-08.tokyo/high.night")[0] == "12.60"
    assert shown(tokyo, BANDS + "coefficient") == ("0.492", "From the tariff's schedule in the catalogue")
    assert shown(tokyo, "subsidies.2026-08.high") == ("1.80", "From the catalogue")
    assert 'name="fuel_prices.' not in tokyo.html and 'name="surcharge' not in tokyo.html


def test_every_band_is_in_the_panel_with_its_change(tokyo):
    # (21.60 − 11.60) × 0.492, against (12.60 − 11.60) × 0.492.
    assert sum("¥4.92" in row and "+¥4.43" in row for row in panel(tokyo)) == 4


def test_one_band_can_be_typed_over_and_cleared_again(tokyo):
    before = Path("denki/2026-09.yaml").read_text(encoding="utf-8")
    tokyo.do("save", {BANDS + "evening": "31.60"})
    assert shown(tokyo, BANDS + "evening") == ("31.60", "Your file gives 21.60")
    assert shown(tokyo, BANDS + "night") == ("21.60", "Worked out from your JEPX files")
    assert [sum(unit in row for row in panel(tokyo)) for unit in ("¥9.84", "¥4.92")] == [1, 3]
    assert 'data-value="21.60"' in tokyo.html
    tokyo.do("save", {BANDS + "evening": ""})
    assert Path("denki/2026-09.yaml").read_text(encoding="utf-8") == before


def test_a_scheduled_coefficient_and_a_catalogues_price_can_be_typed_over(tokyo):
    tokyo.do("save", {BANDS + "coefficient": "0.5", "one_month_prices.2026-07.lng": "109000"})
    assert sum("¥5.00" in row for row in panel(tokyo)) == 4
    assert shown(tokyo, "one_month_prices.2026-07.coal") == ("24,206", "From the catalogue")
    assert "lng: 109000" in Path("denki/2026-09.yaml").read_text(encoding="utf-8")


def test_a_single_months_prices_can_be_pending_and_given_later(visit):
    clerk = opened(visit, "2026-10", "tariffs: [tokyo/high]")
    clerk.drop("download", spot_file({"2026-08": "12.60", "2026-09": "21.60"}))
    prices = "one_month_prices.2026-08."
    clerk.do("save", {prices + "crude": "未定"})
    assert shown(clerk, prices + "coal") == ("未定", "Type it once it is fixed")
    assert nencho.calc("denki/2026-10.yaml").release.units["tokyo/high"].current.unit is None
    clerk.do("save", {prices + "crude": "100000", prices + "lng": "100000", prices + "coal": "20000"})
    assert "未定" not in Path("denki/2026-10.yaml").read_text(encoding="utf-8")
    # 11,730 + 6,430 + 23,214 is 41,400; (41,400 − 35,600) × 0.144 ÷ 1,000.
    unit = nencho.calc("denki/2026-10.yaml").release.units["tokyo/high"].current
    assert unit.before_subsidy == Decimal("0.84")


def test_what_the_jepx_files_do_not_reach_can_be_typed(visit):
    clerk = opened(visit, "2026-09", "tariffs: [tokyo/high]", JUNE)
    clerk.drop("download", spot_file({"2026-07": "12.60"}))
    assert clerk.asked == [BANDS + band for band in ("morning", "daytime", "evening", "night")]
    clerk.do("save", dict.fromkeys(clerk.asked, "21.60"))
    assert sum("¥4.92" in row for row in panel(clerk)) == 4


def test_a_price_is_still_asked_for_once_only_the_coefficient_is_saved(visit):
    clerk = opened(visit, "2026-11", "tariffs: [kansai/high]")
    clerk.do("save", {"market_prices.2026-11.kansai/high.coefficient": "0.3"})
    assert "market_prices.2026-11.kansai/high.price" in clerk.asked


def test_a_seller_with_no_fuel_term_is_not_asked_for_customs_prices(visit):
    clerk = opened(visit, "2026-09", "tariffs: [own/low]", NO_FUEL)
    price = "term_values.2026-09.own/low.procurement"
    assert price in clerk.asked and not re.search("customs|crude", clerk.html, re.IGNORECASE)
    assert "not needed" in clerk.drop("download", yearly(2026, Apr=1, May=1, Jun=1)).json["message"]
    clerk.drop("download", spot_file({"2026-07": "12.60", "2026-08": "21.60"}))
    assert "market price" in re.search(f'for="f-{price}">([^<]*)', clerk.html)[1]
    assert shown(clerk, price) == ("21.60", "Worked out from your JEPX files")
    assert not re.search("customs|crude", clerk.html, re.IGNORECASE)
    clerk.do("save", {price: "13.00"})
    assert nencho.calc("denki/2026-09.yaml").release.units["own/low"].current.before_subsidy == 2


def test_a_block_a_standing_term_and_the_amounts_with_tax_are_in_the_panel(visit):
    more = "tariffs: {own/low: {name: 見本プラン, like: shikoku/low, before_tax: true}}\n"
    more += "extra_terms: {capacity: {name: 容量拠出金, inside: false, "
    more += "rates: [{first_month: 2024-04, last_month: 2026-03, rate: 0.5}]}}\n"
    clerk = opened(visit, "2025-03", "tariffs: [own/low]", more)
    assert shown(clerk, "extras.2025-03.capacity") == ("0.50", "From your settings")
    unit, capacity, _paid, block = panel(clerk.do("save", {"extras.2025-03.capacity": "0.75"}))[1:]
    assert "with tax" in unit and "with tax" in block and "11" in block
    assert "容量拠出金" in capacity and "¥0.75" in capacity and "+¥0.25" in capacity


def test_a_month_shows_its_step_and_the_seal_dialog_lists_every_unit(tokyo):
    assert step(tokyo.open(tokyo.url, {"one_month_prices.2026-06.lng": ""})) == "Values"
    assert step(tokyo.open(tokyo.url)) == "Review"
    for finding in tokyo.findings:
        tokyo.do("accept", id=finding, reason="確認済み")
    assert step(tokyo) == "Seal" and len(panel(tokyo)) == 6
    assert panel(tokyo, 'id="sealing"') == panel(tokyo)
    assert step(tokyo.do("seal", prepared_by="担当", approved_by="課長")) == "Files"


BILL = "tariffs: [tokyo/low], model_bill: tokyo/lighting-b"


def test_a_levy_says_where_to_find_it_and_what_to_do_while_it_is_not_fixed(visit):
    clerk = opened(visit, "2031-05", BILL)
    assert "METI" in shown(clerk, "surcharge")[1] and "Agency" in shown(clerk, "subsidy.low")[1]
    clerk.open(clerk.url, edits := {"surcharge": "未定", "subsidy.low": "未定"})
    assert "save with this field empty" in shown(clerk, "surcharge")[1]
    assert "Type 0 if the government has announced none" in shown(clerk, "subsidy.low")[1]
    assert clerk.act("save", edits).status_code == 422


def test_a_first_month_asks_for_the_years_surcharge_once(visit):
    clerk = opened(visit, "2031-07", BILL)
    assert [name for name in clerk.asked if "surcharge" in name] == ["surcharge"]
    assert shown(clerk.do("save", {"surcharge": "4.25"}), "surcharges.2031-06")[0] == "4.25"
    assert {"surcharge", "surcharges.2031-04"} < set(opened(visit, "2031-05", BILL).asked)


def yearly(year, **months):
    head = "".join(f",Quantity-{month},Value-{month}" for month in months)
    cells = "".join(f",{quantity},{quantity * 50}" for quantity in months.values())
    rows = [f"2,{year},{code}{cells}" for code in ("30301", "3050103", "3010105")]
    return "\n".join([f"Exp or Imp,Year,Commodity{head}", *rows]).encode()


def test_of_two_yearly_files_only_the_month_that_neither_has_is_missed(visit):
    clerk = opened(visit, "2031-04", "tariffs: [tokyo/low]")
    clerk.drop("download", yearly(2030, Nov=1000, Dec=0))
    (complaint,) = clerk.drop("download", yearly(2031, Jan=1000)).json["message"].splitlines()
    assert "2030-12" in complaint
    assert clerk.drop("download", yearly(2030, Nov=1000, Dec=1000)).status_code == 200
    (complaint,) = clerk.drop("download", yearly(2029, Nov=1000)).json["message"].splitlines()
    assert "the earlier files stay in use" in complaint
