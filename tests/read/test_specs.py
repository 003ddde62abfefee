"""Specs, profiles, tariff files and options as people type and save them."""

from datetime import date
from decimal import Decimal as D

import pytest

import nencho
from support import LOW, SMALLEST, cli, errors_of, html_of, release_of, snapshot, visible, warnings_of, write

TARIFF = """\
tariffs:
  shikoku/high:
    name: 高圧
    voltage: high
    versions:
      - first_month: 2025-02
        alpha: 0.0845
        beta: 0.0699
        gamma: 1.1962
        base_price: 80300
        base_unit: 0.154
        cap: none
        source: 約款
"""
FILES = {
    "spec.yaml": "profile: profile.yaml\n" + SMALLEST[: SMALLEST.index("sections")],
    "profile.yaml": "catalogue: terms.yaml\n" + SMALLEST[SMALLEST.index("sections") :] + "remarks: 髙﨑①\n",
    "terms.yaml": TARIFF,
}


def is_march_2025(release):
    units = [line.current.unit for line in release.units.values()]
    bill = release.bills["shikoku/lighting-a"].model
    return (units, bill.current.total, bill.previous.total, release.issued, release.issuer) == (
        [D("-8.51"), D("-7.43"), D("-5.97")], 7864, 7838, date(2025, 1, 30), "サンプル電力株式会社",
    )  # fmt: skip


def with_files(name, text, encoding="utf-8"):
    for other, clean in FILES.items():
        write(clean, other)
    write(text, name, encoding)
    return nencho.calc("spec.yaml").release


@pytest.mark.parametrize("name", FILES)
@pytest.mark.parametrize("newline", ["\n", "\r\n"])
@pytest.mark.parametrize("encoding", ["utf-8-sig", "cp932", "utf-16", "utf-16-le", "utf-16-be"])
def test_encodings_and_line_ends(name, newline, encoding):
    release = with_files(name, FILES[name].replace("\n", newline), encoding)
    assert is_march_2025(release) and release.remarks == ("髙﨑①",)


@pytest.mark.parametrize(
    ("clean", "typed"),
    [
        *(("73953", typed) for typed in ("７３，９５３", "73,953", '"73,953円/kl"', "73,953円/kl")),
        ("73953, lng: 93855, coal: 23171", "73,953, lng: 93,855, coal: 23,171"),
        *(
            ("2025-03", typed)
            for typed in ("2025/3", "2025-3", "202503", "2025年3月分", "令和7年3月", "R7.3", "2025年3⽉分")
        ),
        *(
            ("2025-01-30", typed)
            for typed in ("2025/1/30", "令和7年1月30日", "R7.1.30", "２０２５／１／３０")
        ),
        *(
            ("documents", f"subsidy: {{low: {typed}, high: 1.3}}\ndocuments")
            for typed in ("2円50銭", "2.5円", "▲2.50", "-2.5")
        ),
        ("crude:", "Crude:"),
        ("crude:", "原油:"),
        ("kwh: 260", "kWh: ２６０kWh"),
    ],
)
def test_spellings_that_mean_the_same(clean, typed):
    assert is_march_2025(release_of(SMALLEST.replace(clean, typed)))


@pytest.mark.parametrize(
    ("clean", "typed"),
    [
        ("0.154", "15.4銭"),
        ("0.154", "15銭4厘"),
        ("80300", "８０，３００円/kl"),
        ("2025-02", "令和7年2月"),
        ("alpha", "Alpha"),
    ],
)
def test_spellings_in_a_tariff_file(clean, typed):
    assert is_march_2025(with_files("terms.yaml", TARIFF.replace(clean, typed)))


def test_spellings_in_options():
    prices = ["--crude", "７３，９５３", "--lng", "93,855円/t", "--coal", "23171", "--subsidy", "▲2円50銭"]
    assert cli("unit", LOW, "--month", "令和7年3月", *prices, "--json").json["unit"] == "-8.51"
    assert cli("unit", LOW, "--month", "2025.10", "--json").json["month"] == "2025-10"
    assert cli("unit", LOW, "--month", "2025-13").err.startswith("--month:")


@pytest.mark.parametrize(
    ("clean", "typed", "line", "said"),
    [
        ("  2025-03:", "\u3000\u30002025-03:", 6, "U+3000"),
        ("  2025-03:", "\t2025-03:", 6, "U+0009"),
        ("issued: ", "issued：", 2, "U+FF1A"),
        ("issued: ", "issued:\u3000", 2, "U+3000"),
        ("crude: 73953", "crude：73953", 6, "U+FF1A"),
        ("crude: 73953", "crude:73953", 6, "space after the colon"),
        ("73953", "73, 953", 6, "comma"),
        ("73953", "73,95", 6, "not a number"),
        ("2025-02:", "2025/3:", 7, "on lines 6 and 7"),
        ("documents: [press-release]", "issuer: 乙", 4, "on lines 3 and 4"),
        ("2025-01-30", "2025-02-30", 2, "not a day of the calendar"),
        ("2025-01-30", "", 2, "empty"),
        ("lng: 93855", "lgn: 93855", 6, 'fuel_prices.2025-03.lgn: unknown key. Did you mean "lng"?'),
        ("73953", "739530", 6, "outside the possible range"),
        ("93855", "9385", 6, "outside the possible range"),
        ("23171", "2317", 6, "outside the possible range"),
        ("lng: 93855, coal: 23171", "lng: 23171, coal: 93855", 6, "swapped"),
        ("documents: [press-release]", "subsidy: {low: 250}", 4, "outside the possible range"),
        ("documents: [press-release]", "surcharge: 3.495", 4, "decimal places"),
        ("documents: [press-release]", "brand: {colour: 'red; }'}", 4, "not a colour"),
        ("documents: [press-release]", "brand: {colour: #1f4e79}", 4, "in quotes"),
        ("documents: [press-release]", "contact: {url: 'javascript:alert(1)'}", 4, "not a link"),
        ("documents: [press-release]", "series: ../up", 4, "name of a folder"),
        ("documents: [press-release]", "wording: {press.titel: 題}", 4, 'Did you mean "press.title"?'),
        ("documents: [press-release]", "wording: {press.title: '{mnth}分'}", 4, 'Did you mean "month"?'),
        ("documents: [press-release]", "verified: {shikoku/lwo: 2025-03}", 4, 'Did you mean "shikoku/low"?'),
        ("サンプル", "😀", 3, "U+1F600"),
        ("サンプル", "\x07", 3, "U+0007"),
    ],
)
def test_an_error_names_file_line_and_cause(clean, typed, line, said):
    first = errors_of(SMALLEST.replace(clean, typed))
    assert f"spec.yaml:{line}: " in first and said in first


@pytest.mark.parametrize("name", FILES)
@pytest.mark.parametrize(
    ("added", "said"),
    [("version: 1\nversion: 1\n", "twice"), ("\u3000a: 1\n", "U+3000"), ("verzion: 1\n", '"version"')],
)
def test_an_error_names_the_file_that_holds_it(name, added, said):
    with pytest.raises(nencho.InputError) as caught:
        with_files(name, FILES[name] + added)
    (problem,) = caught.value.problems
    assert (problem.file, problem.line) == (
        name,
        (FILES[name] + added).count("\n"),
    ) and said in problem.message


def test_every_error_comes_at_once_and_no_output_changes():
    folder = nencho.build(write(SMALLEST), pdf=False).folder
    before = snapshot(folder)
    broken = SMALLEST.replace("01-30", "02-30").replace("lng: 93855", "lgn: 93855").replace("/high", "/hihg")
    result = cli("build", write(broken.replace("kwh: 260", "kwh: 多い")))
    assert [line.split(": ")[0] for line in result.err.splitlines()] == [
        f"spec.yaml:{n}" for n in (2, 6, 10, 11)
    ]
    assert result.status == 2 and snapshot(folder) == before


@pytest.mark.parametrize(
    ("clean", "typed", "said"),
    [
        ("73953, lng: 93855, coal: 23171", "74604, lng: 92316, coal: 22686", "same as last month"),
        ("73953", "73593", "differs from the catalogue's 73,953"),
        ("2025-01-30", "2024-12-30", "before the averaging period has ended"),
        ("2025-01-30", "2025-04-01", "after the billing month"),
    ],
)
def test_the_unlikely_is_a_warning(clean, typed, said):
    assert said in warnings_of(SMALLEST.replace(clean, typed))


def test_text_stays_as_typed():
    more = "contact: {phone: 0120123456, hours: 9:00, name: no}\nremarks: 3⽉分の①は10㎥（税込）\n"
    text = visible(html_of(SMALLEST.replace("2025-01-30", "2024-12-30") + more))
    for kept in ("：0120123456", "：9:00", "：no", "3月分の①は10㎥（税込）", "0.0770", "令和6年12月30日"):
        assert kept in text


def test_japanese_folded_over_lines_gets_no_stray_space():
    more = "remarks:\n  - >\n    前の行と\n    次の行\n  - |\n    \u3000段落：字下げ\n"
    assert release_of(SMALLEST + more).remarks == ("前の行と次の行", "\u3000段落：字下げ")


BOMB = "a0: &a0 [x, x]\n" + "".join(f"a{n}: &a{n} [*a{n - 1}, *a{n - 1}]\n" for n in range(1, 40))


@pytest.mark.parametrize(
    ("text", "limit"),
    [(SMALLEST + "#" * 1_000_001, "1 MB"), ("a: " + "[" * 100_000, "30 levels"), (BOMB, "50,000 values")],
    ids=["size", "depth", "aliases"],
)
def test_limits_are_stated(text, limit):
    assert limit in errors_of(text)


def test_profiles_in_a_loop_are_refused():
    write("profile: b.yaml\n", "a.yaml")
    write("profile: a.yaml\n", "b.yaml")
    assert "b.yaml:1: profile: profiles form a loop" in errors_of(SMALLEST + "profile: a.yaml\n")
