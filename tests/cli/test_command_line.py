import re
import subprocess
import sys

import pytest
from babel.messages.pofile import read_po
from update_messages import CATALOGUE, source_messages

from support import EXAMPLES, LOW, SMALLEST, cli, process, write

COMMANDS = [
    "app",
    "init",
    "next",
    "preview",
    "build",
    "diff",
    "check",
    "accept",
    "verify",
    "calc",
    "unit",
    "bill",
    "prices",
    "tariffs",
    "wording",
]


def test_json_holds_amounts_as_decimal_strings_and_warnings_stay_out_of_it():
    result = cli("unit", LOW, "--month", "2025-03", "--json")
    wanted = {
        "average_fuel_price": "41000",
        "fuel": "-6.01",
        "island": "0.00",
        "market_price": None,
        "market": "0.00",
    }
    wanted |= {"before_subsidy": "-6.01", "subsidy": "2.50", "unit": "-8.51", "block": "-93.57"}
    assert wanted.items() <= result.json.items() and result.err.startswith("warning:")
    assert "block" not in cli("unit", "tokyo/low", "--month", "2025-03", "--json").json
    assert cli("bill", "shikoku/lighting-a", "--month", "2025-03", "--json").json["total"] == "7864"
    assert cli("calc", write(SMALLEST), "--json").json["sections"][0]["units"][0]["difference"] == "0.10"


def test_calc_shows_the_derivation():
    out = cli("calc", write(SMALLEST), "--lang", "ja").out
    assert all(step in out for step in ("40,969", "41,000", "▲6円01銭", "▲8円51銭", "249kWh", "7,864円"))


def test_a_unit_without_its_market_price_is_not_guessed():
    words = ("unit", "kyushu/high", "--month", "2026-10", "--json")
    result = cli(*words)
    assert (result.json["fuel"], result.json["unit"]) == ("-0.21", None) and "--market-price" in result.err
    assert cli(*words, "--strict").status == 2


@pytest.mark.parametrize(
    "words", [["bild"], ["build"], ["unit", LOW], ["calc", "missing.yaml"], ["calc", "."], ["--lang", "fr"]]
)
def test_a_wrong_command_line_exits_with_2(words):
    result = cli(*words)
    assert result.status == 2 and result.err and not result.out


def test_messages_follow_the_locale_unless_lang_is_given():
    spec, japanese = (
        write(SMALLEST.replace("lng: 93855", "lgn: 93855")),
        {"LANGUAGE": "", "LC_ALL": "ja_JP.UTF-8"},
    )
    assert "「lng」の誤りではありませんか" in process("calc", spec, env=japanese).err
    assert 'Did you mean "lng"?' in process("--lang", "en", "calc", spec, env=japanese).err


def test_all_help_is_in_japanese():
    script = f"from nencho._cli import run\nfor name in {COMMANDS}: run([name, '--help', '--lang', 'ja'])"
    out = subprocess.run(
        [sys.executable, "-c", script], capture_output=True, encoding="utf-8", check=True
    ).stdout
    assert out.count("使い方:") == len(COMMANDS) and not re.search(
        r"[A-Z][a-z]+ [a-z]+ |Options|required", out
    )


def test_every_message_is_translated_with_its_placeholders():
    with CATALOGUE.open("rb") as file:
        translated = {message.id: message.string for message in read_po(file) if message.id}
    assert translated.keys() == {message.id for message in source_messages() if message.id}
    for english, japanese in translated.items():
        assert japanese and set(re.findall(r"\{\w+[^{} ]*\}", english)) == set(
            re.findall(r"\{\w+[^{} ]*\}", japanese)
        )


@pytest.mark.parametrize("language", ["ja", "en"])
def test_a_cp932_console_does_not_crash_it(language):
    spec = write(SMALLEST + "remarks: 𠮷田\nprofile: " + (EXAMPLES / "nationwide/profile.yaml").as_posix())
    console = {"env": {"PYTHONIOENCODING": "cp932"}, "encoding": "cp932"}
    for command in ("calc", "diff"):
        result = process(command, spec, "--lang", language, **console)
        assert result.status == 0 and "7,864" in result.out and "?" not in result.out
    assert process("calc", spec, "--json", **console).json["remarks"] == ["𠮷田"]


def test_a_look_up_does_not_load_the_renderer():
    script = "import sys\nfrom nencho._cli import run\nrun(['check', 'spec.yaml'])\nprint(*sys.modules)"
    write(SMALLEST)
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, encoding="utf-8")
    modules = done.stdout.split()
    assert "nencho._compare.check" in modules and not {"weasyprint", "jinja2", "flask", "openpyxl"} & set(
        modules
    )
