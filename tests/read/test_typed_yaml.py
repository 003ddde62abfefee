"""Text that YAML cuts or splits, and paths as Windows gives them."""

import sys
from pathlib import Path

import pytest

import nencho
from nencho._base.problems import Report
from nencho._read.spec_files import load_spec
from nencho._read.yaml.parser import parse
from nencho._review.misread_text import check_misread_text
from support import EXAMPLES, ROOT, SMALLEST, VERIFIED_SMALLEST, cli, errors_of, release_of, write


def findings(text):
    loaded = load_spec(write(text), report := Report())
    assert not report.errors
    return [(concern.kind, concern.place.line) for concern in check_misread_text(loaded.misreadings)]


@pytest.mark.parametrize(
    ("line", "kind"),
    [
        ("remarks: [割引は1,040円になります。]", "text-split"),
        ("remarks: [割引は１,０４０円]", "text-split"),
        ("remarks: [なお, 詳細は別紙にあります。]", "text-split"),
        ("sections: [{notes: [For details, ask us.]}]", "text-split"),
        ("sections: [{model_bill: {usage: [500,1,000]}}]", "text-split"),
        ("sections: [{model_bill: {usage: [600, 1,200]}}]", "text-split"),
        ("remarks: 受付は南棟 #2窓口", "text-cut"),
        ("remarks: 受付は南棟 # 2窓口です。", "text-cut"),
        ("remarks: 受付は南棟\u3000#別室です。", "text-cut"),
        ("remarks: 投稿には #節電 を付けて", "text-cut"),
        ("contact: {name: 甲}\nissuer: 見本電力 #A棟", "text-cut"),
        ("contact:\n  address: 1-2-3 Mihon #301", "text-cut"),
        ("contact:\n  phone: 03-0000-0000 #12", "text-cut"),
        ("remarks: お知らせします。\u3000＃\u3000部内用", "comment-printed"),
    ],
)
def test_cut_or_split_text_is_a_finding(line, kind):
    assert findings(f"month: 2025-03\n{line}\n") == [(kind, 2 + line.count("\n"))]


@pytest.mark.parametrize(
    "line",
    [
        "issuer: 見本電力 # 社名",
        "issuer: 見本電力 #正式な社名です。",
        "issuer: 見本電力 #2025/4に変更",
        "issuer: 見本電力  #1 の案",
        "remarks: お知らせします。 #部内用",
        "remarks: お知らせします。 # 3月だけ載せる。",
        "remarks: お知らせ # 毎月見直すこと。",
        "remarks: '受付は南棟 #2窓口です。' #1案",
        "issued: 令和7年1月30日 #1案",
        "surcharge: 3円49銭 #1案",
        "remarks: [一つ目です。, 二つ目です。]",
        "remarks: [注記1, 注記2]",
        "remarks: ['割引は1,040円です。']",
        "remarks: 割引は1,040円です。",
        "sections: [{model_bill: {usage: [50,100,200]}}]",
        "sections: [{model_bill: {usage: [200,300, 400]}}]",
        "fuel_trend: [{name: 為替, months: [111,110,110]}]",
    ],
)
def test_ordinary_comments_and_lists_raise_no_alarm(line):
    assert findings(line) == []


def test_the_shipped_files_raise_no_alarm():
    for path in (*EXAMPLES.rglob("*.yaml"), *ROOT.glob("t[ae][rm]*/**/*.yaml")):
        tree = parse(path.read_text(encoding="utf-8"), path.name, Report())
        assert tree and tree.misreadings == []


def test_a_cut_text_builds_but_is_not_sealed_strictly():
    spec = write(SMALLEST + "remarks: 受付は南棟 #2窓口です。\n")
    assert cli("build", spec, "--no-pdf").status == 0
    refused = cli("build", spec, "--no-pdf", "--strict", "--seal")
    assert refused.status == 2 and 'spec.yaml:12: remarks: "#2窓口です。" is read as a comment' in refused.err


@pytest.mark.parametrize(
    ("typed", "printed"),
    [
        ("お知らせします。\u3000# 部内用", "お知らせします。"),
        ("'お知らせします。'\u3000\u3000#部内用", "お知らせします。"),
        ("\u3000# 部内用\n\u3000# 次も\n  - 本文", "本文"),
        ("'南棟\u3000# 2'\u3000# 部内用", "南棟\u3000# 2"),
        ("|\u3000# 部内用\n  𠮷棟\u3000# 2", "𠮷棟\u3000# 2"),
        (r'"一行\n二行"', "一行\n二行"),
        (r'引用 "a\d" です', r'引用 "a\d" です'),
    ],
)
def test_a_comment_may_follow_a_full_width_space(typed, printed):
    text = SMALLEST.replace("2025-01-30", "2025-01-30\u3000# 予定") + f"remarks: {typed}\n"
    assert release_of(text).remarks == (printed,)


@pytest.mark.parametrize("unit", ["円/トン", "円／㌧", "円/ton"])
def test_units_may_be_spelt_out(unit):
    prices = release_of(
        SMALLEST.replace("93855", f"93855{unit}").replace("73953", "73953円/キロリットル")
    ).prices
    assert (prices.crude, prices.lng) == (73953, 93855)


@pytest.mark.parametrize("fuel", ["crude", "lng", "coal"])
def test_a_missing_space_is_blamed_on_its_own_line(fuel):
    lines = [
        "fuel_prices:",
        "  2025-03:",
        "    crude: 73953",
        "    lng: 93855",
        "    coal: 23171",
        "issuer: 甲",
    ]
    line = 3 + ["crude", "lng", "coal"].index(fuel)
    said = errors_of("\n".join(lines).replace(f"{fuel}: ", f"{fuel}:"))
    assert said.startswith(f'spec.yaml:{line}: "{fuel}:') and "space after the colon" in said


def test_a_missing_space_in_a_lone_key_is_named():
    assert 'spec.yaml:13: brand: "logo:a.png" needs' in errors_of(SMALLEST + "brand:\n  logo:a.png\n")


def logo_of(typed):
    loaded = load_spec(write(f"brand:\n  logo: {typed}\n"), report := Report())
    report.finish()
    return loaded.spec.brand.logo.path.as_posix()


@pytest.mark.parametrize(
    ("typed", "path"),
    [
        (r'"brand\new.png"', "brand/new.png"),
        (r'"C:\Users\総務\logo.png"  # コピー', "C:/Users/総務/logo.png"),
        (r'"..\O' + "'" + r'Neil\x.png"', "../O'Neil/x.png"),
        (r'"brand\\new.png"', "brand/new.png"),
        (r'"\u30ed.png"', "ロ.png"),
        (r"""'"brand\new.png"'""", "brand/new.png"),
    ],
)
def test_a_quoted_windows_path_is_read_as_typed(typed, path):
    assert logo_of(typed) == path


def test_a_stray_backslash_in_prose_is_named():
    assert "spec.yaml:12: remarks: text with a backslash" in errors_of(SMALLEST + r'remarks: "\1,000です"')


@pytest.mark.parametrize(
    "typed", [r"\\nas\料金\logo.png", r'"\\nas\料金\logo.png"', r'"\\\\nas\\料金\\logo.png"']
)
def test_a_share_is_a_file_on_windows(typed, monkeypatch):
    monkeypatch.setattr(sys, "platform", "win32")
    assert logo_of(typed) == "//nas/料金/logo.png"
    monkeypatch.setattr(sys, "platform", "linux")
    with pytest.raises(nencho.InputError, match="where it is mounted"):
        logo_of(typed)


@pytest.mark.parametrize(
    "typed", ["https://example.com/a.png", "//example.com/a.png", r"\\example.com@SSL\a.png"]
)
def test_an_address_is_no_file_on_windows_either(typed, monkeypatch):
    monkeypatch.setattr(sys, "platform", "win32")
    with pytest.raises(nencho.InputError, match="nothing is fetched"):
        logo_of(typed)


@pytest.mark.parametrize("name", ["CON", "nul", "Com1", "lpt9.old", "aux .x"])
def test_a_device_is_no_series(name):
    assert f'"{name}" cannot be the name of a folder: Windows' in errors_of(SMALLEST + f"series: {name}\n")
    assert release_of(SMALLEST + "series: console\n").series == "console"


def test_wildcards_are_expanded_for_any_command():
    write(SMALLEST, "[本社]/2025-03.yaml")
    assert cli("check", Path("[本社]/20??-*.yaml")).status == 0
    assert "no such file" in cli("check", "[本社]/19*.yaml").err


@pytest.mark.parametrize(
    "contact",
    ["\n  address: {0}", "\n  address: {0}\u3000# 本社", " {{address: {0}, phone: 03-0000-0000}}"],
)
def test_in_version_1_a_room_number_after_a_full_width_space_is_part_of_the_address(contact):
    address = "東京都港区1-2-3\u3000#501"
    result = nencho.calc(write(f"{VERIFIED_SMALLEST}contact:{contact.format(address)}\n"), strict=True)
    assert result.release.presentation.contact.address == address


def test_in_version_2_it_is_a_comment_and_a_finding():
    result = nencho.calc(write(VERIFIED_SMALLEST + "version: 2\ncontact:\n  address: 港区1-2-3\u3000#501"))
    assert result.release.presentation.contact.address == "港区1-2-3"
    assert [finding.kind for finding in result.warnings] == ["text-cut"]
