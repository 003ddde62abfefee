import json
import shutil
from datetime import date
from pathlib import Path

import pytest

import nencho
from nencho._base.month import Month
from nencho._routine.issue_date import likely_issue_date
from support import BUILDABLE, EXAMPLES, SECTIONS, SMALLEST, cli, process, shared_file, spec_for, write


def following(text, *options):
    result = cli("next", write(text, "month.yaml"), *options)
    assert result.status == 0, result.err
    return Path(result.out.split()[1]).read_text(encoding="utf-8"), result.err


def test_init_asks_and_writes_a_spec_that_builds():
    assert process("init", "--lang", "ja", input="見本: 電力 #1\n東京、九州\n低圧\n\n").status == 0
    (spec,) = Path().glob("20*.yaml")
    release = nencho.calc(spec).release
    assert release.issuer == "見本: 電力 #1" and list(release.units) == ["tokyo/low", "kyushu/low"]
    assert "# subsidy_month: next" in Path("profile.yaml").read_text(encoding="utf-8")
    assert json.loads(Path("nencho.schema.json").read_text(encoding="utf-8"))["properties"]["fuel_prices"]


def test_init_builds_for_every_area_and_never_overwrites():
    made = nencho.init(name="見本", areas=["all"], month="2026-03")
    areas = [key.partition("/")[0] for key in nencho.calc(made.spec).release.bills]
    assert len(areas) == 10 and areas[:3] + areas[-1:] == ["hokkaido", "tohoku", "tokyo", "okinawa"]
    again = cli("init", "--name", "別", "--areas", "tokyo", "--month", "2026-02")
    assert again.status == 2 and "nothing was overwritten" in again.err and not Path("2026-02.yaml").exists()


@pytest.mark.parametrize(
    "option", [["--areas", "tokio"], ["--areas", "tokyo", "--voltages", "high", "--month", "2026-03"]]
)
def test_init_refuses_what_it_cannot_build(option):
    assert cli("init", "--name", "見本", *option).status == 2 and not list(Path().iterdir())


def test_next_keeps_comments_moves_prices_and_drops_one_offs():
    text = (
        "# 頭の注記\n"
        + SMALLEST
        + "    notes: 毎月の注  # 残す\n    remarks:\n      - |\n        今月だけ\nremarks: [今月も]\n"
    )
    written, _todo = following(
        text.replace("2025-03", "2026-02").replace("2025-02", "2026-01"), "--issued", "R8.1.29"
    )
    assert written == (
        "# 頭の注記\nmonth: 2026-03            # billing month\nissued: 2026-01-29\n"
        "issuer: サンプル電力株式会社\ndocuments: [press-release]\nfuel_prices:\n"
        "  2026-03: {crude: 68874, lng: 83931, coal: 18419}\n"
        "  2026-02: {crude: 73953, lng: 93855, coal: 23171}\n"
        f"{SECTIONS}    notes: 毎月の注  # 残す\n"
    )


def test_next_never_overwrites():
    write("mine", "2025-04.yaml")
    assert (
        cli("next", write(SMALLEST, "2025-03.yaml")).status == 2
        and Path("2025-04.yaml").read_text() == "mine"
    )


def test_next_marks_what_is_unknown_and_carries_no_value_forward():
    prices = "fuel_prices: {2027-04: {crude: 70000, lng: 90000, coal: 20000}}\n"
    written, todo = following(
        spec_for("2027-04", more=prices + "subsidy: {low: 1.5, high: 0.8}\nsurcharge: 4.18\n")
    )
    assert (
        "subsidies:\n  2027-04: {low: 1.5, high: 0.8}" in written
        and "surcharges:\n  2027-04: 4.18" in written
    )
    assert written.count("TO FILL IN") == todo.count("Fill it in") == 3
    assert cli("build", "2027-05.yaml").err.count("the value is empty") == 6


@pytest.mark.parametrize("name", BUILDABLE)
def test_next_follows_every_example_and_leaves_only_blanks(name, tmp_path):
    shutil.copytree(EXAMPLES, tmp_path / "copy")
    Path(tmp_path / "copy/may/2026-05.yaml" if name == "may/2026-04" else "none").unlink(missing_ok=True)
    before = nencho.calc(tmp_path / f"copy/{name}.yaml").release.month
    written = nencho.next_spec(tmp_path / f"copy/{name}.yaml")
    assert written.spec.stem == before.shift(1)
    assert all(
        "the value is empty" in line
        for line in cli("calc", written.spec).err.splitlines()
        if "warning" not in line
    )


def test_next_keeps_the_encoding_and_line_ends():
    nencho.next_spec(write(spec_for("2026-02").replace("\n", "\r\n"), encoding="cp932"))
    assert "issuer: 見本電力\r\n".encode("cp932") in Path("2026-03.yaml").read_bytes()


def test_a_newer_download_never_changes_column_b():
    years = [shared_file(f"files/ik-140h{year}i001.csv") for year in (2025, 2026)]
    written, _todo = following(spec_for("2026-03"), "--trade", *years)
    assert (
        "2026-04: {crude: 67489, lng: 85943, coal: 18685}\n  2026-03: {crude: 68874, lng: 83931, coal: 18419}"
        in written
    )
    written, _todo = following(SMALLEST, "--trade", shared_file("files/d61ma.csv"))
    assert "2025-03: {crude: 73953, lng: 93855, coal: 23171}" in written and "2025-02" not in written.replace(
        "issued: 2025-02", ""
    )


@pytest.mark.parametrize(
    ("today", "issued"), [(date(2025, 1, 30),) * 2, (date(2026, 1, 1), date(2025, 1, 30))]
)
def test_the_suggested_date_is_today_only_when_that_is_plausible(today, issued):
    assert likely_issue_date(Month("2025-03"), today) == issued


def test_a_new_profile_asks_for_a_second_source():
    spec = nencho.init("denki", name="見本電力", areas=["tokyo"], month="2025-03", issued="2025-01-30").spec
    assert "unconfirmed" not in [finding.kind for finding in nencho.check(spec).warnings]
    typed = "fuel_prices: {2040-02: {crude: 103500, lng: 123400, coal: 23500}}\nsubsidy: none\n"
    sections = "sections: [{tariffs: [tokyo/low], compare: false}]\n"
    write(
        f"profile: profile.yaml\nmonth: 2040-02\nissued: 2039-12-27\n{typed}{sections}", "denki/2040-02.yaml"
    )
    assert "unconfirmed" in [finding.kind for finding in nencho.check("denki/2040-02.yaml").warnings]
