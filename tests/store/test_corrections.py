"""Only a change of what was published needs a correction."""

import json
import os
import shutil
from decimal import Decimal as D
from pathlib import Path

import pytest

import nencho
from support import (
    BOTH,
    LOW,
    ROOT,
    SMALLEST,
    VERIFIED_SMALLEST,
    cli,
    pdf_text,
    process,
    snapshot,
    spec_for,
    visible,
    write,
)

WRONG = SMALLEST.replace("93855", "98355")
DATED = "correction: {issued: 2025-02-03}\n"
APRIL = spec_for("2025-04", more="documents: [customer-notice]\n")
APRIL += "fuel_prices: {2025-04: {crude: 74000, lng: 96000, coal: 23000}}\n"
OWN = SMALLEST.replace("kwh: 260", "kwh: 260, name: おうちプラン") + "wording: {press.bill: ご家庭の料金}\n"


def shown(path):
    return visible(path.read_text(encoding="utf-8"))


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("93855", "98355"),
        ("01-30", "01-31"),
        ("documents", "remarks: 追記\ndocuments"),
        ("documents", "style: {minus: △}\ndocuments"),
        ("documents", "language: en\ndocuments"),
        ("ご家庭の料金", "家庭の料金"),
        ("wording: {press.bill: ご家庭の料金}", ""),
        ("wording: {", "wording: {common.closing: 了, "),
        ("おうち", "お家"),
        (", name: おうちプラン", ""),
        (", shikoku/extra-high", ""),
    ],
)
def test_a_sealed_release_refuses_the_users_own_change(old, new):
    nencho.build(write(OWN), pdf=False)
    folder = nencho.build("spec.yaml", pdf=False, seal=True).folder
    before = snapshot(folder)
    result = cli("build", write(OWN.replace(old, new)), "--force", "--no-pdf")
    assert result.status == 2 and "--revise" in result.err and snapshot(folder) == before


def test_a_name_that_the_catalogue_has_for_something_else_is_the_users_own():
    nencho.build(write(SMALLEST), pdf=False, seal=True)
    assert "--revise" in cli("build", write(SMALLEST.replace("kwh: 260", "name: 従量電灯B")), "--no-pdf").err


def test_a_logo_goes_by_its_files_name():
    logo = (ROOT / "examples/retailer/logo.svg").read_text(encoding="utf-8")
    write(logo, "a.svg")
    nencho.build(write(SMALLEST + "brand: {logo: a.svg}"), pdf=False, seal=True)
    write(logo.replace("#fff", "#eee"), "a.svg")
    assert nencho.build("spec.yaml", pdf=False).status == "unchanged"
    Path("a.svg").rename("b.svg")
    assert "--revise" in cli("build", write(SMALLEST + "brand: {logo: b.svg}"), "--no-pdf").err


def test_an_export_is_added_and_comes_under_the_seal():
    folder = nencho.build(write(SMALLEST), pdf=False, seal=True).folder
    before = snapshot(folder)
    assert nencho.build("spec.yaml", pdf=False, force=True, exports=["csv"]).status == "unchanged"
    after = snapshot(folder)
    assert after.keys() - before.keys() == {"figures.csv"} and nencho.verify().whole
    assert after["press-release.html"] == before["press-release.html"]
    assert nencho.build("spec.yaml", pdf=False).status == "unchanged" and snapshot(folder) == after
    write("", folder / "figures.csv")
    assert not nencho.verify().whole


@pytest.mark.parametrize("flag", ["--seal", "--revise"])
def test_a_document_is_added_with_its_own_words_and_no_apology(flag):
    folder = nencho.build(write(SMALLEST), pdf=False, seal=True).folder
    before = snapshot(folder)
    more = BOTH.replace("kwh: 260", "kwh: 260, usage: [100]") + "wording: {notice.usage: 使用量別の目安}\n"
    assert cli("build", write(more + DATED), "--no-pdf", flag).status == 0
    after = snapshot(folder)
    assert after.keys() - before.keys() == {"customer-notice.html", "superseded/1/release.json"}
    assert after["press-release.html"] == before["press-release.html"]
    assert "使用量別の目安" in shown(folder / "customer-notice.html")
    assert [month.state for month in nencho.verify().months if not month.faults] == ["sealed"]
    fewer = write(more.replace(", customer-notice", ""))
    assert nencho.build(fewer, pdf=False).status == "unchanged" and snapshot(folder) == after
    assert cli("build", write(more.replace("目安", "例")), "--no-pdf").status == 2


def test_an_upgrade_that_moves_no_figure_changes_nothing():
    folder = nencho.build(write(BOTH + "wording: {common.closing: 了}"), pdf=False, seal=True).folder
    before = snapshot(folder)
    for part in ("src", "templates", "tariffs"):
        shutil.copytree(ROOT / part, Path("later", part))
    for name, old, new in [
        ("templates/wording/ja/documents.yaml", "燃料費調整", "燃調"),
        ("templates/wording/ja/documents.yaml", "{unit_name}", "燃調単価"),
        ("templates/base.html", "<body>", "<body><hr>"),
        ("tariffs/shikoku.yaml", "82572", "82527"),
        ("tariffs/shikoku.yaml", "従量電灯A", "従量電灯Ａ"),
        ("tariffs/shikoku.yaml", "release of", "notice of"),
        ("tariffs/subsidies.yaml", "電気・ガス料金支援", "電気・ガス料金負担軽減支援"),
    ]:
        text = Path("later", name).read_text(encoding="utf-8")
        assert old in text
        write(text.replace(old, new), Path("later", name))
    later = {"env": {"PYTHONPATH": os.fspath(Path("later/src").absolute())}}
    assert process("build", "spec.yaml", "--no-pdf", "--revise", **later).out.startswith("unchanged")
    assert snapshot(folder) == before
    april = write(APRIL, "april.yaml")
    changes = process("diff", april, "--json", **later).json["changes"]
    assert [change["item"] for change in changes if "." in change["item"]] == ["common.closing"]
    # A page that no longer comes out the same is not passed off as the published one.
    (folder / "press-release.html").unlink()
    assert "--redraw" in process("build", "spec.yaml", "--no-pdf", **later).err


def test_revising_keeps_the_old_release_and_a_later_build_makes_its_pdf():
    folder = nencho.build(write(WRONG), pdf=False, seal=True).folder
    before = snapshot(folder)
    assert nencho.build(write(SMALLEST + DATED), revise=True, pdf=False).status == "revised"
    assert snapshot(folder / "revisions/1") == before
    nencho.build(write(SMALLEST))
    text = pdf_text(folder / "correction.pdf")
    # 4,500 more on LNG makes the average 41,300, and the unit ▲5.96 − 2.50.
    for words in (
        "お詫びと訂正",
        "令和7年2月3日",
        "令和7年1月30日付",
        "正誤表",
        "燃料費調整単価▲8円46銭▲8円51銭",
    ):
        assert words in text
    assert cli("build", write(WRONG + DATED), "--no-pdf").status == 2
    nencho.build("spec.yaml", revise=True, pdf=False)
    assert sorted(path.name for path in Path(folder, "revisions").iterdir()) == ["1", "2"]
    assert nencho.verify().whole and not (folder / "correction.pdf").exists()


@pytest.mark.parametrize("reason", ["", "転記の誤り"])
def test_a_correction_with_no_date_bears_the_releases_with_a_finding(reason):
    folder = nencho.build(write(WRONG), pdf=False, seal=True).folder
    spec = write(VERIFIED_SMALLEST + (reason and f"correction: {{reason: {reason}}}"))
    before, strict = snapshot(folder), cli("build", spec, "--revise", "--no-pdf", "--strict")
    assert strict.status == 2 and "correction: {issued:" in strict.err and snapshot(folder) == before
    result = nencho.build(spec, revise=True, pdf=False)
    assert result.status == "revised" and [each.kind for each in result.warnings] == ["correction-date"]
    assert "correction-date" in (folder / "release.json").read_text(encoding="utf-8")
    notice = shown(folder / "correction.html")
    assert notice.startswith("令和7年1月30日") and reason in notice
    assert nencho.build(spec, revise=True, pdf=False).status == "unchanged"
    nencho.build(write(SMALLEST + DATED), revise=True, pdf=False)
    assert shown(folder / "correction.html").startswith("令和7年2月3日") and nencho.verify().whole


def test_a_correction_can_be_dated_again():
    folder = nencho.build(write(WRONG), pdf=False, seal=True).folder
    early = cli("build", write(SMALLEST + DATED.replace("2025", "2024")), "--revise", "--no-pdf")
    assert "before the release that it corrects" in early.err
    assert cli("build", write(SMALLEST + DATED), "--no-pdf").status == 2
    assert nencho.build("spec.yaml", revise=True, pdf=False).status == "revised"
    assert "令和7年2月3日" in shown(folder / "correction.html") and "▲8円46銭" in shown(
        folder / "correction.html"
    )
    assert "令和6年2月3日" in shown(folder / "superseded/1/correction.html")
    assert [month.revision for month in nencho.verify().months if not month.faults] == [2]


def test_only_a_sealed_release_can_be_revised_or_redrawn():
    assert "no sealed release" in cli("build", write(SMALLEST), "--revise", "--no-pdf").err
    nencho.build("spec.yaml", pdf=False)
    assert "no sealed release" in cli("build", "spec.yaml", "--redraw").err


# 7,000 more on LNG than February's published prices: ▲6.02 − 2.50, where they give ▲8.61.
FEBRUARY = spec_for("2025-02", more="fuel_prices: {2025-02: {crude: 74604, lng: 99316, coal: 22686}}\n")


def charted(folder, month):
    line = json.loads((folder / "release.json").read_bytes())["release"]["sections"][0]["units"][0]
    return next((D(p["unit"]), p["approximate"]) for p in line["trend"] if p["month"] == month)


def test_a_chart_shows_what_was_sealed_and_not_a_draft():
    nencho.build(write(FEBRUARY, "a.yaml"), pdf=False)
    assert charted(nencho.build(write(APRIL, "b.yaml"), pdf=False).folder, "2025-02") == (D("-8.61"), False)
    nencho.build("a.yaml", pdf=False, seal=True)
    folder = nencho.build("b.yaml", pdf=False).folder
    assert charted(folder, "2025-02") == (D("-8.52"), False) and "8.52" in shown(
        folder / "customer-notice.html"
    )
    together = nencho.build_many(["a.yaml", "b.yaml"], out="batch", pdf=False, seal=True, jobs=2)
    assert charted(together[1].folder, "2025-02") == (D("-8.52"), False)


def test_a_sealed_month_takes_the_place_of_an_estimate_but_not_in_a_chart_already_sealed():
    later = spec_for("2025-03", more="documents: [customer-notice]\ncustomer_notice: {trend_months: 24}\n")
    trend = nencho.calc(write(later, "later.yaml")).release.units[LOW].trend
    month = next(point.month for point in trend if point.approximate and point.month > "2023-07")
    folder = nencho.build("later.yaml", pdf=False, seal=True).folder
    before = snapshot(folder)
    prices = f"fuel_prices: {{{month}: {{crude: 80000, lng: 100000, coal: 40000}}}}\n"
    earlier = write(spec_for(month, f"sections: {{tariffs: {LOW}, compare: no}}", prices))
    nencho.build(earlier, pdf=False, seal=True)
    assert nencho.build("later.yaml", pdf=False).status == "unchanged" and snapshot(folder) == before
    nencho.build(earlier, out="fresh", pdf=False, seal=True)
    fresh = nencho.build("later.yaml", out="fresh", pdf=False).folder
    assert charted(fresh, month) == (nencho.calc(earlier).release.units[LOW].current.unit, False)
