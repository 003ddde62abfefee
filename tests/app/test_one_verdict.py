"""An edit is accepted where it was made, and a correction names the sealed month after it."""

import json
from pathlib import Path

import pytest

import nencho
from support import write

PROFILE = """\
version: 2
issuer: 見本電力
verified: {shikoku/low: 2027-06, shikoku/lighting-a: 2027-06}
sections: [{tariffs: [shikoku/low], model_bill: shikoku/lighting-a}]
"""
PRICES = {
    "2025-02": "{crude: 74604, lng: 92316, coal: 22686}",
    "2025-03": "{crude: 73953, lng: 93855, coal: 23171}",
}
RENAMED = {"issuer": "見本エナジー"}


def month(name, more=""):
    issued = {"2025-02": "2024-12-26", "2025-03": "2025-01-30", "2025-04": "2025-02-27"}[name]
    return write(f"profile: profile.yaml\nmonth: {name}\nissued: {issued}\n{more}", f"s/{name}.yaml")


def seal(spec):
    return nencho.build(spec, seal=True, pdf=False)


def edits_on(page):
    return [name for name in page.findings if name.startswith("changed.")]


@pytest.fixture
def app(visit):
    write(PROFILE, "s/profile.yaml")
    seal(month("2025-02"))
    visitor = visit()
    visitor.get("/home?lang=ja")
    return visitor


def test_an_edit_is_accepted_before_its_month_is_started(app):
    assert not app.open("/settings/basics/s/2025-02.yaml").findings
    (edit,) = app.do("save", RENAMED).findings
    assert "2025年2月分の確定後に変更されています：社名（「見本電力」→「見本エナジー」）" in app.text
    assert app.act("accept", id=edit, reason=" ").status_code == 422
    assert app.act("accept", id="changed.000000", reason="社名変更").status_code == 422
    assert not app.do("accept", id=edit, reason="社名変更").findings and "社名変更" in app.text

    app.open("/month/s/2025-02.yaml").do("next")
    assert not edits_on(app) and "社名変更" in app.text
    record = json.loads((seal(Path("s/2025-03.yaml")).folder / "release.json").read_text(encoding="utf-8"))
    assert [each["reason"] for each in record["findings"] if each["id"] == edit] == ["社名変更"]
    assert "社名変更" not in app.open("/settings/basics/s/2025-03.yaml").text


def test_new_rates_that_begin_next_month_are_accepted_at_once(app):
    app.open("/settings/rates/s/2025-02.yaml").do("save", {"plans.shikoku/lighting-a.fixed_charge": "600"})
    (edit,) = app.findings
    app.do("accept", id=edit, reason="料金改定")
    assert [finding.id for finding in nencho.check(month("2025-03")).accepted] == [edit]


def test_one_acceptance_serves_every_open_month_and_can_be_taken_back(app):
    month("2025-03")
    month("2025-04", "fuel_prices: {2025-04: {crude: 74680, lng: 97032, coal: 23360}}\n")
    (edit,) = app.open("/settings/basics/s/2025-04.yaml").do("save", RENAMED).findings
    for name in ("2025-03", "2025-04"):
        assert edits_on(app.open(f"/month/s/{name}.yaml")) == [edit]
    app.open("/settings/basics/s/2025-04.yaml").do("accept", id=edit, reason="社名変更")
    assert not edits_on(app.open("/month/s/2025-03.yaml")) and not edits_on(app.open("/month/s/2025-04.yaml"))
    assert edits_on(app.do("reopen", id=edit)) == [edit]
    assert "accept" not in Path("s/profile.yaml").read_text(encoding="utf-8")


def test_an_edit_is_listed_while_the_month_lacks_every_value(visit):
    write(PROFILE.replace("[shikoku/low]", "[shikoku/low, kyushu/high]"), "s/profile.yaml")
    values = "".join(
        f"  {name}: {{kyushu/high: {{market: {price}}}}}\n"
        for name, price in (("2027-05", 9), ("2027-06", 10))
    )
    spec = f"""profile: profile.yaml\nmonth: 2027-06\nissued: 2027-04-28\nterm_values:\n{values}\
fuel_prices: {{2027-05: {PRICES["2025-02"]}, 2027-06: {PRICES["2025-03"]}}}
subsidies: {{2027-05: none, 2027-06: none}}\nsurcharges: {{2027-05: 4, 2027-06: 4}}\n"""
    seal(write(spec, "s/2027-06.yaml"))
    app = visit()
    before = app.open("/settings/basics/s/2027-06.yaml").do("save", RENAMED).findings
    app.open("/month/s/2027-06.yaml").do("next")
    assert len(before) == 1 and app.open("/settings/basics/s/2027-07.yaml").findings == before


def test_the_month_has_one_verdict(app):
    month("2025-03")
    app.open("/settings/basics/s/2025-03.yaml").do("save", RENAMED)
    (edit,) = app.open("/month/s/2025-03.yaml").findings
    assert "確認が必要な点はありません" not in app.text and "確認が必要な点が1件あります。" in app.text
    assert "行目" not in app.text and "確認が必要な変更" not in app.text
    app.do("accept", id=edit, reason="社名変更")
    assert "確認が必要な点はありません" in app.text and "確認が必要な変更" not in app.text


def test_the_sealed_month_after_a_correction_is_named_and_loses_its_difference(app):
    seal(month("2025-03"))
    assert "前月比 +10銭" in app.open("/home").text
    assert "2025年3月分も確定済みです" in app.open("/month/s/2025-02.yaml").text
    app.do("correct", issued="2025-02-03", reason="値引き単価の誤り").do("save", {"subsidy.low": "2.6"})
    assert "2025年3月分は確定済みで" in app.text and app.act("seal").status_code == 422
    for finding in app.findings:
        app.do("accept", id=finding, reason="3月分も訂正する")
    outdated = "2025年3月分は、2025年2月分の訂正前の数値で確定されています"
    assert outdated in app.do("seal").text
    for url in ("/home", "/month/s/2025-03.yaml"):
        assert outdated in app.open(url).text and "+10銭" not in app.text and "+26円" not in app.text
    assert "note good" not in app.html

    # Its own correction starts from last month's corrected values: ▲8.51 − ▲8.71.
    app.do("correct", issued="2025-02-04", reason="前月欄の誤り")
    assert "+20銭" in app.text and not [name for name in app.findings if name.startswith("column-b")]
    for finding in app.findings:
        app.do("accept", id=finding, reason="当社独自の上乗せ")
    app.do("seal")
    assert "前月比 +20銭" in app.open("/home").text and "訂正前" not in app.text
