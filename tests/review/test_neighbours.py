"""A month that was skipped, left 未定, or corrected under a sealed one."""

import pytest

import nencho
from support import cli, write

PROFILE = """\
version: 2
issuer: 見本電力
verified: {shikoku/low: 2027-01}
sections: {tariffs: shikoku/low}
"""
PRICES = {
    "2027-02": "{crude: 70000, lng: 90000, coal: 20000}",
    "2027-03": "{crude: 71000, lng: 91000, coal: 20500}",
    "2027-04": "{crude: 72000, lng: 92000, coal: 21000}",
    "2027-05": "{crude: 73000, lng: 93000, coal: 21500}",
    "2027-06": "{crude: 74000, lng: 94000, coal: 22000}",
}
CORRECTED = {"2027-05": "{crude: 73000, lng: 93000, coal: 22500}"}
CORRECTION = "correction: {issued: 2027-05-10, reason: 石炭価格の誤り}\n"


def month(name, more="", prices=None):
    number = int(name[-2:])
    months = [f"2027-{number - 1:02}", name]
    rows = "".join(f"  {each}: {(PRICES | (prices or {}))[each]}\n" for each in months)
    text = f"profile: profile.yaml\nmonth: {name}\nissued: {months[0]}-01\nfuel_prices:\n{rows}"
    return write(f"{text}subsidy: none\nsubsidies: {{{months[0]}: none}}\n{more}", f"{name}.yaml")


def run(command, *words):
    return cli(command, *words, *(["--no-pdf"] if command == "build" else []))


def kinds(result):
    wanted = ("month-skipped", "last-month-pending", "still-pending", "next-month-sealed")
    return [warning.kind for warning in result.warnings if getattr(warning, "kind", "") in wanted]


def seal(spec, **options):
    return nencho.build(spec, seal=True, pdf=False, **options)


@pytest.fixture(autouse=True)
def profile():
    write(PROFILE, "profile.yaml")


def test_a_skipped_month_is_named():
    seal(month("2027-03"))
    assert "2027-04 has not been sealed" in run("check", month("2027-05"), "--strict").err
    assert "2027-04 to 2027-05 have not been sealed" in run("check", month("2027-06")).err
    assert kinds(nencho.check(month("2027-04"))) == []


def test_drafts_may_be_made_ahead_but_not_sealed_out_of_turn():
    seal(month("2027-03"))
    assert [kinds(each) for each in nencho.build_many([month("2027-04"), month("2027-05")], pdf=False)] == [
        [],
        [],
    ]
    assert "month-skipped" in run("build", "2027-05.yaml", "--seal", "--strict").err
    assert nencho.accept("2027-05.yaml", "month-skipped", "4月分は別の方法で発表").reason
    assert kinds(seal("2027-05.yaml")) == []


def test_last_month_left_pending_is_raised_until_it_is_completed():
    term = "{kind: stated, id: own, name: 独自調整, source: 約款}"
    own = f"tariffs: {{my/low: {{name: 見本, like: shikoku/low, terms: [{term}]}}}}\n"
    write(PROFILE.replace("shikoku/low", "my/low") + own, "profile.yaml")

    def values(**by_month):
        rows = (f"2027-{name[1:]}: {{my/low: {{own: {value}}}}}" for name, value in by_month.items())
        return f"term_values: {{{', '.join(rows)}}}\n"

    seal(month("2027-04", values(m03=0.1, m04="未定")))
    assert kinds(nencho.check(month("2027-05", values(m04="未定", m05=0.3)))) == ["still-pending"]
    may = month("2027-05", values(m04=0.2, m05=0.3))
    assert kinds(nencho.check(may)) == ["last-month-pending"]
    seal(month("2027-04", values(m03=0.1, m04=0.2)), revise=True)
    assert kinds(nencho.check(may)) == []


def test_june_is_named_before_and_after_may_is_corrected():
    seal(month("2027-05"))
    seal(month("2027-06"))
    assert "2027-06" not in run("verify").out
    may = month("2027-05", CORRECTION, CORRECTED)
    for before in (run("check", may), run("build", may), run("build", may, "--revise", "--strict")):
        assert "2027-06 is already sealed" in before.err
    assert nencho.verify().months[0].revision == 1

    outdated = "2027-06 is sealed with figures of 2027-05 that have since been corrected"
    assert outdated in run("build", may, "--revise").err
    assert outdated in run("check", may).err and outdated in run("check", "2027-06.yaml").err
    verified = run("verify")
    assert outdated in verified.out and verified.status == 0
    assert kinds(nencho.build(may, pdf=False)) == []
    assert "確認が必要な変更" in run("diff", "output/series/2027-06", "--lang", "ja").out

    seal(month("2027-06", CORRECTION, CORRECTED), revise=True)
    assert nencho.verify().warnings == ()


def test_a_correction_that_leaves_the_figures_leaves_june_alone():
    seal(month("2027-05"))
    seal(month("2027-06"))
    assert kinds(seal(month("2027-05", CORRECTION + "remarks: 補足\n"), revise=True)) == []
    assert nencho.verify().warnings == ()
