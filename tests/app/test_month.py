import io
import re
import zipfile
from concurrent.futures import ThreadPoolExecutor
from decimal import Decimal
from pathlib import Path

import pytest
from clerk_files import CUSTOMS

import nencho
from nencho._app.messages import plain_message
from nencho._base.i18n import speaking
from nencho._base.month import Month
from nencho._routine import files
from support import SMALLEST, snapshot, spec_for, write

SPEC, MONTH = Path("denki/2025-03.yaml"), "/month/denki/2025-03.yaml"
CRUDE, LNG = "fuel_prices.2025-03.crude", "fuel_prices.2025-03.lng"
VERIFIED = "verified: {shikoku/low-regulated: 2025-03, shikoku/high: 2025-03, shikoku/extra-high: 2025-03, shikoku/lighting-a: 2025-03}\n"  # noqa: E501
TEXT = SMALLEST + VERIFIED


@pytest.fixture
def clerk(visit):
    write(TEXT, SPEC)
    return visit().open(MONTH)


@pytest.fixture(autouse=True)
def no_pdfs(monkeypatch):
    """These tests are about the files around the PDFs."""
    monkeypatch.setattr("nencho._workspace.seals.build", lambda *a, **k: nencho.build(*a, pdf=False, **k))


def text():
    return SPEC.read_text(encoding="utf-8")


def test_an_edit_is_shown_at_once_and_saved_with_the_comments_and_the_encoding(visit):
    original = (TEXT + "remarks:\n  # 広報の確認済み\n  - 一つ目  # 4月に消す\n").replace("\n", "\r\n")
    write(original, SPEC, "cp932")
    # 875 more on the sum makes the average 41,800, and the unit ▲5.88 − 2.50.
    clerk = visit().open(MONTH, edits := {CRUDE: "８３，９５３", "remarks": "二つ目 #2\n三つ目"})
    assert "▲¥8.38" in clerk.text.replace("−", "▲") and SPEC.read_bytes() == original.encode("cp932")
    clerk.do("save", edits)
    saved = SPEC.read_bytes().decode("cp932")
    assert all(
        f"{comment}\r\n" in saved for comment in ("# billing month", "# 広報の確認済み", "# 4月に消す")
    )
    assert nencho.calc(SPEC).release.remarks == ("二つ目 #2", "三つ目")


def test_a_value_from_the_catalogue_says_so_until_it_is_changed(clerk):
    assert "Crude oil Required yen/kl From the catalogue" in clerk.text
    assert "Crude oil Required yen/kl See the review" in clerk.open(MONTH, {CRUDE: "73593"}).text


def test_a_value_that_cannot_be_read_is_not_saved(clerk):
    assert 'aria-invalid="true"' in clerk.open(MONTH, {CRUDE: "739530"}).html
    assert clerk.act("save", {CRUDE: "739530"}).status_code == 422 and text() == TEXT


def test_a_change_made_elsewhere_is_neither_overwritten_nor_sealed_unseen(clerk):
    write(theirs := TEXT.replace("サンプル", "よその"), SPEC)
    assert clerk.act("save", {"remarks": "補足"}).status_code == clerk.act("seal").status_code == 409
    assert text() == theirs and not Path("output").exists()
    clerk.open(MONTH).do("save", {"remarks": "補足"})
    assert "よその" in text() and "補足" in text()


def test_of_saves_made_at_once_one_is_written_and_the_rest_are_told(clerk, visit):
    others = [visit().open(MONTH) for _ in range(4)]
    with ThreadPoolExecutor(4) as pool:
        answers = list(
            pool.map(lambda n: others[n].act("save", {"remarks": f"補足{n}"}).status_code, range(4))
        )
    assert sorted(answers) == [200, 409, 409, 409] and f"補足{answers.index(200)}" in text()


def test_a_save_that_fails_leaves_the_file_whole(clerk, monkeypatch):
    def full(path, data):
        path.write_bytes(data[:20])
        raise OSError(28, "No space left on device")

    monkeypatch.setattr(files, "write_durably", full)
    assert "the disk is full" in clerk.act("save", {"remarks": "補足"}).json["message"]
    assert snapshot(Path("denki")) == {SPEC.name: TEXT.encode()}


def test_a_month_is_sealed_only_once_no_finding_is_open(clerk):
    (finding,) = clerk.do("save", {LNG: "98355"}).findings
    assert clerk.act("seal").status_code == clerk.act("accept", id=finding, reason=" ").status_code == 422
    assert clerk.do("accept", id=finding, reason="速報値による").findings == []
    assert clerk.do("reopen", id=finding).findings == [finding]
    clerk.do("accept", id=finding, reason="速報値による").do("seal")
    assert [month.state for month in nencho.verify().months] == ["sealed"] and "速報値による" in clerk.text


def test_a_month_sealed_by_the_command_line_is_read_only(clerk):
    nencho.build(SPEC, seal=True, pdf=False)
    before = snapshot(Path("denki")), snapshot(Path("output"))
    refused = [clerk.act("save", {CRUDE: "74000"}), clerk.act("accept", id="x", reason="y")]
    refused.append(clerk.drop("download", CUSTOMS.encode()))
    assert all("sealed" in answer.json["message"] for answer in refused)
    assert 'id="form"' not in clerk.html and (snapshot(Path("denki")), snapshot(Path("output"))) == before


def test_a_correction_needs_its_date_and_reason_and_can_be_given_up(clerk):
    clerk.do("seal")
    for issued, reason in (("", "誤り"), ("2025-01-29", "誤り"), ("2025-02-03", " ")):
        assert clerk.act("correct", issued=issued, reason=reason).status_code == 422
    assert "Nothing differs yet" in clerk.do("correct", issued="2025-02-03", reason="誤り").text
    clerk.do("save", {"remarks": "補足"}).do("cancel")
    assert text() == TEXT and "Sealed" in clerk.text
    clerk.do("correct", issued="2025-02-04", reason="補足の漏れ").do("seal", {"remarks": "補足"})
    archive = zipfile.ZipFile(io.BytesIO(clerk.get("/zip/denki/2025-03.yaml").data))
    assert "補足の漏れ" in archive.read("correction.html").decode() and "Corrected" in clerk.text
    assert clerk.act("save", {"remarks": "別の補足"}).status_code == 422


def test_an_altered_file_is_named_and_never_handed_over(clerk):
    clerk.do("seal")
    write("edited", "output/denki/2025-03/press-release.html")
    assert "not as it was sealed" in clerk.open(MONTH).text
    assert clerk.get("/zip/denki/2025-03.yaml").status_code == 422
    clerk.do("redraw")
    assert nencho.verify().whole


def yearly(year, months):
    head = "".join(f",Quantity-{month},Value-{month}" for month in months)
    rows = [f"2,{year},{code}" + f",1000,{price}" * len(months) for code, price in PRICES.items()]
    return "\n".join([f"Exp or Imp,Year,Commodity{head}", *rows]).encode()


PRICES = {"30301": 73953, "3050103": 93855, "3010105": 23171}


def test_what_is_missing_is_asked_for_and_two_yearly_files_make_one_period(visit):
    write(spec_for("2031-04", "sections: [{tariffs: [tokyo/low]}]\n"), "spec.yaml")
    clerk = visit().open("/month/spec.yaml")
    assert {"fuel_prices.2031-04.lng", "subsidy.low", "subsidies.2031-03.low"} < set(clerk.asked)
    assert "subsidy.high" not in clerk.asked and "customs.go.jp" in clerk.text and "both years" in clerk.text
    assert clerk.drop("download", yearly(2030, ["Nov", "Dec"])).json["partial"]
    assert clerk.drop("download", yearly(2031, ["Jan"])).status_code == 200
    assert "221,859 ÷ 3,000 = 73,953" in clerk.text
    last = {f"fuel_prices.2031-03.{fuel}": "74000" for fuel in ("crude", "lng")}
    last |= {"fuel_prices.2031-03.coal": "23000", "subsidy.low": "▲2円50銭", "subsidies.2031-03.low": "なし"}
    # 東京: 0.0048, 0.3827 and 0.6584 give 51,500; (51,500 − 86,100) × 0.183 ÷ 1,000 − 2.50.
    assert "8.83" in clerk.do("save", last).text
    assert "Your file gives 93,855" in clerk.open(clerk.url, {"fuel_prices.2031-04.lng": "93585"}).text


def test_a_price_typed_over_the_dropped_files_is_a_finding_for_the_command_line_too(visit):
    stated = "fuel_prices: {2031-02: {crude: 74000, lng: 93000, coal: 23000}}\n"
    stated += "subsidies: {2031-02: none, 2031-03: none}\nverified: {tokyo/low: 2031-03}\n"
    spec = write(spec_for("2031-03", "sections: [{tariffs: [tokyo/low]}]\n", stated))
    clerk = visit().open("/month/spec.yaml")
    clerk.drop("download", yearly(2030, ["Oct", "Nov", "Dec"]))
    assert clerk.findings == []
    (name,) = clerk.do("save", {"fuel_prices.2031-03.lng": "93585"}).findings
    assert clerk.act("seal").status_code == 422 and 'data-value="93855"' in clerk.html
    (finding,) = nencho.check(spec).warnings
    assert finding.id == name and "93,585" in finding.message and "93,855" in finding.message
    assert clerk.do("save", {"fuel_prices.2031-03.lng": "93855"}).findings == []


def test_the_published_price_may_be_typed_over_a_later_revision(clerk):
    clerk.drop("download", yearly(2024, ["Oct", "Nov", "Dec"]).replace(b"73953", b"73977"))
    assert len(clerk.findings) == 1 and clerk.do("save", {CRUDE: "73953"}).findings == []


def test_a_file_without_the_period_is_refused_though_an_earlier_one_had_it(clerk):
    assert clerk.drop("download", CUSTOMS.encode()).status_code == 200
    assert clerk.drop("download", yearly(2023, ["Oct", "Nov", "Dec"])).status_code == 422
    assert "2,366,496,000 ÷ 32,000,000 = 73,953" in clerk.text


def spot_file(*months):
    rows = ["受渡日,時刻コード,エリアプライス関西(円/kWh)"]
    for month in map(Month, months):
        days = (month.day(day) for day in range(1, month.day(31).day + 1))
        rows += [f"{day:%Y/%m/%d},{slot},12.82" for day in days for slot in range(1, 49)]
    return "\r\n".join(rows).encode("cp932")


def test_jepx_files_give_the_market_price_and_what_was_not_fixed_is_completed_with_no_apology(visit):
    answers = {"issuer": "見本電力", "areas": "kansai", "voltages": "high", "month": "2026-11"}
    clerk = visit().open("/setup", answers)
    assert "this specimen uses stand-ins" in clerk.text and 'data-paper=""' not in clerk.html
    clerk.do("create", answers).open("/month/denki/2026-11.yaml")
    now, last = (f"market_prices.{month}.kansai/high." for month in ("2026-11", "2026-10"))
    assert now + "price" in clerk.asked and "電力取引 → 市場情報 → スポット市場" in clerk.text
    assert set(re.findall(r'href="([^"]*jepx[^"]*)"', clerk.html)) == {"https://www.jepx.jp/"}
    clerk.drop("download", spot_file("2026-07", "2026-08"))
    assert "your JEPX files" in clerk.open(clerk.url, {now + "coefficient": "0.3"}).text
    clerk.drop("download", spot_file("2026-07", "2026-08", "2026-09"))
    assert clerk.asked == [now + "coefficient", last + "coefficient"] and "files (1)" in clerk.text
    clerk.do("save", {now + "coefficient": "未定", last + "coefficient": "0.3"})
    for finding in clerk.findings:
        clerk.do("confirm", id=finding)
    # Last month's coefficient was typed, so the utility's announcement has to confirm it.
    assert [finding.partition(".")[0] for finding in clerk.findings] == ["unconfirmed"]
    clerk.do("accept", id=clerk.findings[0], reason="電力会社の発表で確認")
    clerk.do("seal").do("complete").do("save", {now + "coefficient": "0.35"})
    clerk.do("accept", id=clerk.findings[0], reason="電力会社の発表で確認")
    assert "That needs a correction" in clerk.open(clerk.url, {"remarks": "補足"}).text
    clerk.do("seal")
    (month,) = nencho.verify().months
    assert (month.state, month.revision) == ("sealed", 2) and not (month.folder / "correction.html").exists()
    # (12.82 − 10.82) × 0.35
    assert nencho.calc("denki/2026-11.yaml").release.units["kansai/high"].current.market.unit == Decimal(
        "0.70"
    )


def test_a_usage_month_asks_for_the_subsidy_that_it_takes(visit):
    write(TEXT + "subsidy_month: next\n", SPEC)
    clerk = visit().open(MONTH)
    assert re.search(r'name="subsidies.2025-04.low"[^>]*value="1.30"', clerk.html)
    clerk.do("save", {"subsidies.2025-04.low": "1.4"})
    assert nencho.calc(SPEC).release.units["shikoku/low-regulated"].current.subsidy == Decimal("1.40")


def test_home_lists_each_series_with_its_next_step(visit):
    nencho.build(write(TEXT, SPEC), seal=True, pdf=False)
    write("month: [", "broken/2025-03.yaml")
    write(TEXT.replace("73953", "73593"), "other/2025-03.yaml")
    home = visit().open("/home").text
    assert "Start April 2025" in home and "7,864" in home and "8.51" in home
    assert "March 2025 has findings to look at: 1." in home and "broken/2025-03.yaml has values" in home
    SPEC.unlink()
    assert "7,864" in visit().open("/month/denki/2025-03").text


def test_a_finding_names_its_month_in_japanese_and_has_no_lines_to_paste(visit):
    write(SMALLEST + "subsidy: {low: 2.4, high: 1.3}\n", SPEC)
    with speaking("ja"):
        messages = " ".join(finding.message for finding in nencho.check(SPEC).warnings)
    assert "2025-03" in messages and "verified:" in messages
    shown = visit().open(f"{MONTH}?lang=ja").html
    findings = " ".join(re.findall(r'class="note finding">(.*?)<div class="choices">', shown, re.DOTALL))
    assert "2025年3月分の国の値引き" in findings
    assert "2025-03" not in findings and "verified:" not in findings


def test_a_gap_names_its_month_in_japanese_and_has_no_lines_to_paste():
    spec = write(spec_for("2031-04", "sections: [{tariffs: [tokyo/low]}]\n"))
    with speaking("ja"):
        with pytest.raises(nencho.InputError) as refusal:
            nencho.calc(spec)
        shown = " ".join(map(plain_message, refusal.value.problems))
    assert "2031-04" in str(refusal.value) and "crude:" in str(refusal.value)
    assert "2031年4月分の燃料価格" in shown
    assert "2031-04" not in shown and "crude:" not in shown


def test_a_dropped_jepx_file_is_not_called_by_the_name_that_it_is_kept_under(visit):
    answers = {"issuer": "見本電力", "areas": "kansai", "voltages": "high", "month": "2026-11"}
    clerk = visit().open("/setup").do("create", answers).open("/month/denki/2026-11.yaml")
    clerk.drop("download", spot_file("2026-07", "2026-08"))
    clerk.open(f"{clerk.url}?lang=ja", {"market_prices.2026-11.kansai/high.coefficient": "0.3"})
    (error,) = re.findall(r'class="note error">([^<]*)', clerk.html)
    assert "JEPX のファイル" in error and "jepx-" not in clerk.text
