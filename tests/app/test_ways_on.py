"""A refusal says how to go on, in a clerk's words."""

from pathlib import Path

import nencho
from support import write

SPEC = Path("denki/2025-03.yaml")
HEAD = "version: 2\nissuer: 見本電力\nsections: [{tariffs: [tokyo/low], model_bill: tokyo/lighting-b}]\n"


def test_a_first_month_with_no_formula_in_the_catalogue(visit):
    answers = {"issuer": "見本電力", "areas": "tokyo", "voltages": "high", "month": "2025-04"}
    shown = visit().open("/setup?lang=ja", answers).text
    assert "最初の適用月を、もっとあとの月にしてください" in shown and "tokyo" not in shown


def test_a_pending_term_under_a_model_bill(visit):
    stated = "tariffs: {tokyo/low: {like: tokyo/low, terms: [{kind: stated, source: 約款}]}}\n"
    values = "term_values: {2025-02: {all: {stated: 1}}, 2025-03: {all: {stated: 未定}}}\n"
    write(f"{HEAD}{stated}month: 2025-03\nissued: 2025-01-30\n{values}", SPEC)
    assert "このモデル料金を削除してください" in visit().open(f"/month/{SPEC.as_posix()}?lang=ja").text


def test_the_reference_prices_that_a_new_base_price_drops_are_named(visit):
    write(HEAD, "denki/profile.yaml")
    nencho.build(
        write("profile: profile.yaml\nmonth: 2025-02\nissued: 2024-12-26\n", "denki/2025-02.yaml"),
        pdf=False,
        seal=True,
    )
    write("profile: profile.yaml\nmonth: 2025-03\nissued: 2025-01-30\n", SPEC)
    clerk = visit().open(f"/settings/checks/{SPEC.as_posix()}?lang=ja")
    shown = clerk.do("save", {"constants.tokyo/low.fuel.base_price": "80000"}).text
    assert "82,572円/kl" in shown and "53,189円/t、2023年" in shown
