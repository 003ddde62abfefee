"""A correction starts from the settings that were sealed, however they have moved since."""

import base64
import re
import shutil
from pathlib import Path

import pytest

import nencho
from support import FIRST_RELEASE, SECOND_RELEASE, cli, snapshot, visible, write

SPEC = Path("denki/2025-03.yaml")
MARCH = Path("output/denki/2025-03")
PROFILE = """\
issuer: 見本電力
documents: [press-release, customer-notice]
brand: {logo: logo.svg, colour: "#003366"}
contact: {name: お客さまセンター}
wording: {press.lead: 当社の単価をお知らせします。}
catalogue: own.yaml
extra_terms:
  capacity: {name: 容量拠出金, inside: false}
extras: {2025-03: {capacity: 0.50}, 2025-02: {capacity: 0.40}}
sections:
  - heading: 四国
    tariffs: [shikoku/low-regulated]
    model_bill: {plan: my/lighting, usage: [100, 200]}
  - tariffs: [my/high]
"""
OWN = """\
tariffs:
  my/high:
    name: 高圧プラン
    area: shikoku
    voltage: high
    versions:
      - {first_month: 2024-01, alpha: 0.0845, beta: 0.0699, gamma: 1.1962, base_price: 80300,
         base_unit: 0.154, cap: none, source: 約款}
plans:
  my/lighting:
    name: 見本プラン
    tariff: shikoku/low-regulated
    versions:
      - {first_month: 2024-01, fixed_charge: 600, covers_kwh: 11, tiers: [{up_to: 120, rate: 30}, {rate: 37}],
         model_kwh: 260, debit_discount: 0, source: 料金表}
"""
MONTH = """\
profile: profile.yaml
month: 2025-03
issued: 2025-01-30
fuel_prices:
  2025-03: {crude: 73953, lng: 98355, coal: 23171}
"""
CORRECTION = "correction: {issued: 2025-02-03, reason: 転記の誤り}\n"
LOGO = (
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9"><rect width="9" height="9" fill="red"/></svg>'
)


def edit(path, *pairs):
    text = Path(path).read_text(encoding="utf-8")
    for old, new in pairs:
        assert old in text
        text = text.replace(old, new)
    write(text, path)


def set_up():
    for name, text in (("profile.yaml", PROFILE), ("own.yaml", OWN), ("logo.svg", LOGO), (SPEC.name, MONTH)):
        write(text, f"denki/{name}")


def move_every_setting():
    """The new area's high voltage needs values that March does not have."""
    edit(
        "denki/profile.yaml",
        ("見本電力", "新見本エナジー"),
        ("#003366", "#660000"),
        ("お客さまセンター", "窓口"),
        ("当社の単価", "新しい単価"),
        ("inside: false", "inside: true"),
        ("capacity: 0.50", "capacity: 0.90"),
        ("  - tariffs: [my/high]\n", "  - tariffs: [my/high]\n  - tariffs: [tokyo/low, tokyo/high]\n"),
        ("documents:", "style: {minus: △}\ndocuments:"),
    )
    edit("denki/own.yaml", ("80300", "70300"), ("fixed_charge: 600", "fixed_charge: 700"))
    edit("denki/logo.svg", ("red", "blue"))


def correct_lng(**options):
    edit(SPEC, ("98355", "93855"), ("issued: 2025-01-30\n", "issued: 2025-01-30\n" + CORRECTION))
    return nencho.build(SPEC, revise=True, pdf=False, **options)


def pages(folder):
    """With a logo's own colour in place of its bytes, which differ once it has been converted twice."""

    def colour(match):
        return re.search(rb'fill="\w+"', base64.b64decode(match[1]))[0]

    return {
        name: re.sub(rb"svg\+xml;base64,([\w+/=]+)", colour, data)
        for name, data in snapshot(folder).items()
        if name.endswith(".html") and "/" not in name
    }


@pytest.mark.parametrize("sealer", ["today", "today, copies lost", FIRST_RELEASE, SECOND_RELEASE])
def test_the_correction_is_what_it_would_be_had_no_setting_moved(earlier_nencho, sealer):
    set_up()
    if sealer.startswith("today"):
        nencho.build(SPEC, seal=True, pdf=False)
    else:
        outcome = earlier_nencho(sealer, "build", SPEC, "--seal", "--no-pdf")
        assert outcome.status == 0, outcome.err
    if sealer.endswith("lost"):
        shutil.rmtree("output/denki/.nencho")
    shutil.copytree("output", "unmoved")
    correct_lng(out="unmoved")
    write(MONTH, SPEC)

    move_every_setting()
    todays = Path("denki/profile.yaml").read_bytes()
    assert nencho.reopen(SPEC).warnings == ()
    assert nencho.build(SPEC, pdf=False).status == "unchanged"
    correct_lng()
    assert pages(MARCH) == pages(Path("unmoved/denki/2025-03"))
    errata = visible((MARCH / "correction.html").read_text(encoding="utf-8"))
    assert "93,855" in errata and "見本電力" in errata and "東京" not in errata and "新見本" not in errata
    assert nencho.build(SPEC, pdf=False).status == "unchanged" and nencho.verify().whole
    assert Path("denki/profile.yaml").read_bytes() == todays
    april = nencho.next_spec(SPEC).spec.read_text(encoding="utf-8")
    assert "sealed_profile" not in april and "profile: profile.yaml" in april


def test_revise_tells_of_settings_that_enter_the_correction():
    set_up()
    nencho.build(SPEC, seal=True, pdf=False)
    shutil.copytree("output", "unmoved")
    assert "settings that changed" not in str(correct_lng(out="unmoved").warnings)
    edit("denki/profile.yaml", ("見本電力", "新見本エナジー"))
    assert f"(1). To start from the sealed ones, first run  nencho reopen {SPEC}" in cli("build", SPEC).err
    outcome = cli("build", SPEC, "--revise", "--no-pdf")
    assert (
        outcome.status == 0
        and "settings that changed after the seal are in this correction (1)" in outcome.err
    )
    assert "新見本エナジー" in (MARCH / "correction.html").read_text(encoding="utf-8")
    assert cli("withdraw", SPEC, "--reason", "誤り").status == cli("reopen", SPEC).status == 0
    assert "settings that changed" not in cli("build", SPEC, "--revise", "--no-pdf").err
    assert "新見本エナジー" not in (MARCH / "correction.html").read_text(encoding="utf-8")


def test_a_chain_of_profiles_is_kept_and_a_month_on_top_of_this_one_does_not_inherit_the_copy():
    set_up()
    write("profile: profile.yaml\nmonth: 2025-02\nissued: 2024-12-26\n", "denki/2025-02.yaml")
    edit(SPEC, ("profile.yaml", "2025-02.yaml"))
    later = write(f"profile: {SPEC.name}\nissued: 2025-01-31\nseries: other\n", "denki/other.yaml")
    nencho.build(SPEC, seal=True, pdf=False)
    edit("denki/profile.yaml", ("見本電力", "新見本エナジー"))
    nencho.reopen(SPEC)
    assert [nencho.calc(spec).release.issuer for spec in (SPEC, later)] == ["見本電力", "新見本エナジー"]
    assert [result.spec.name for result in nencho.build_many(["denki"], pdf=False)] == [
        "2025-02.yaml",
        SPEC.name,
    ]


def test_reopen_refuses_a_draft_and_a_spec_with_no_profile():
    set_up()
    assert "not sealed" in cli("reopen", SPEC).err
    write(MONTH.replace("profile: profile.yaml\n", PROFILE), SPEC)
    nencho.build(SPEC, seal=True, pdf=False)
    assert "has no profile" in cli("reopen", SPEC).err and not Path("denki/sealed-settings").exists()


def test_every_later_month_that_prints_the_figure_is_named():
    write(
        "issuer: 見本電力\ndocuments: [customer-notice]\nsections: [{tariffs: [shikoku/low]}]\n",
        "denki/profile.yaml",
    )
    write(MONTH, SPEC)
    nencho.build(SPEC, seal=True, pdf=False)
    prices = "".join(
        f"  2025-0{number}: {{crude: 74000, lng: 95000, coal: 23000}}\n" for number in range(4, 9)
    )
    short = "customer_notice: {trend_months: 3}\n"
    for number, more in ((4, ""), (5, "exports: [history]\n"), (6, short), (7, ""), (8, short)):
        text = MONTH.replace("month: 2025-03", f"month: 2025-0{number}") + prices + more
        spec = write(text, f"denki/2025-0{number}.yaml")
        if number < 7:
            nencho.build(spec, seal=True, pdf=False)
    expected = [
        "2025-04 is sealed, and prints the old figures of 2025-03 in column B, the chart; correct it too",
        "2025-05 is sealed, and keeps the old figures of 2025-03 in the chart, the history table, as printed",
        "2025-07 is a draft that prints 2025-03 in the chart; its next build follows by itself",
    ]
    edit(SPEC, ("crude: 73953", "crude: 79953"))
    refusal = cli("build", SPEC).err
    assert all(line in refusal for line in expected)
    assert [
        each.message
        for each in correct_lng().warnings
        if "of 2025-03 in" in each.message or "draft" in each.message
    ] == expected
