"""A utility's regulated rates never go out as another seller's own."""

import pytest

import nencho
from support import html_of, release_of, spec_for, visible, write

NOTE = "北陸電力の規制料金の料金単価を用いて試算した金額です。"
DOCUMENTS = "documents: [press-release, customer-notice]\n"
OWN_RATES = (
    "fixed_charge: 900, amperes: 30, tiers: [{rate: 31}], model_kwh: 260, debit_discount: 0, source: 見本"
)


def own_plan(area, versions=f"{{first_month: 2024-04, {OWN_RATES}}}"):
    plan = f"{{name: 見本プラン, tariff: {area}/low-regulated, versions: [{versions}]}}"
    return f"plans: {{{area}/lighting-b: {plan}}}\n"


def spec(*tariffs, more=""):
    bills = [f"{{tariffs: {each}, model_bill: {each.partition('/')[0]}/lighting-b}}" for each in tariffs]
    return spec_for("2025-03", f"sections: [{', '.join(bills)}]\n", DOCUMENTS + more)


@pytest.mark.parametrize(
    ("text", "named"),
    [
        (spec("chubu/low", "hokuriku/low", more=own_plan("chubu")), [None, "北陸電力"]),
        (spec("chubu/low-regulated", "hokuriku/low-regulated", more=own_plan("chubu")), [None, "北陸電力"]),
        (spec("hokuriku/low-regulated", more=own_plan("chubu")), ["北陸電力"]),
        (spec("hokuriku/low"), ["北陸電力"]),
        (spec("hokuriku/low", more=own_plan("hokuriku")), [None]),
        (spec("hokuriku/low-regulated"), [None]),
        (
            spec("chubu/low", "hokuriku/low").replace("見本電力", "北陸電力（見本）"),
            ["中部電力ミライズ", None],
        ),
    ],
)
def test_the_utility_is_named_unless_it_is_the_issuer_or_the_rates_are_the_sellers(text, named):
    assert [bill.rates_of for bill in release_of(text).bills.values()] == named


def test_both_documents_say_it_of_the_added_area_alone():
    text = spec("chubu/low", "hokuriku/low", more=own_plan("chubu"))
    notice = visible(html_of(text, "customer-notice"))
    assert "北陸エリア※3" in notice and "※3" + NOTE in notice and "中部電力" not in notice
    assert visible(html_of(text)).count(NOTE) == 1


@pytest.mark.parametrize("block", ["summary", "usage"])
def test_a_notice_with_no_table_of_bills_says_it_too(block):
    text = spec("hokuriku/low", more=f"customer_notice: {{blocks: [{block}]}}\n")
    text = text.replace("hokuriku/lighting-b", "{plan: hokuriku/lighting-b, usage: [200]}")
    assert NOTE in visible(html_of(text, "customer-notice"))


def test_last_months_bill_at_rates_copied_from_the_utility_keeps_the_note():
    shipped = release_of(spec("hokuriku/low")).bills["hokuriku/lighting-b"].model.previous.inputs.rates
    tiers = ", ".join(f"{{up_to: {tier.up_to}, rate: {tier.rate}}}" for tier in shipped.tiers)
    copied = (
        f"{{first_month: 2024-04, last_month: 2025-02, fixed_charge: {shipped.fixed_charge}, amperes: 30, "
        f"tiers: [{tiers.replace('up_to: None, ', '')}], model_kwh: 260, debit_discount: 0, "
        f"source: '{shipped.evidence.source}'}}"
    )
    text = spec("hokuriku/low", more=own_plan("hokuriku", f"{copied}, {{first_month: 2025-03, {OWN_RATES}}}"))
    (bill,) = release_of(text).bills.values()
    assert (bill.rates_of, bill.previous_rates_of) == (None, "北陸電力")
    assert "円※4（国の値引き650円）" in visible(html_of(text, "customer-notice"))


def test_a_month_sealed_without_the_note_needs_no_correction_for_it(earlier_nencho):
    text = spec("hokuriku/low")
    assert earlier_nencho("df870fc", "build", write(text), "--seal", "--no-pdf").status == 0
    unprinted = "wording: {history.lead: どこにも載らない文です。}\n"
    assert nencho.build(write(text + unprinted), pdf=False).status == "unchanged"
