from pathlib import Path

import pytest

import nencho
from support import EXAMPLES, SMALLEST, cli, process, snapshot, spec_for, write


def test_a_batch_carries_on_past_a_bad_spec_and_lists_it_last():
    write("issuer: 共通\n", "brands/profile.yaml")
    for name, text in {"a": SMALLEST, "b": SMALLEST.replace("lng", "lgn"), "c": spec_for("2026-03")}.items():
        write(text, f"brands/{name}/month.yaml")
    result = process("build", "brands", "--jobs", "2")
    assert result.status == 2 and "[3/3]" in result.out
    assert f"{Path('brands/b/month.yaml')}:6:" in result.err.partition("1 of 3 specs failed:")[2]
    assert sorted(path.parts[1] for path in Path("output").glob("*/*/*.pdf")) == ["a", "c"]
    assert snapshot(nencho.build("brands/a/month.yaml", out="alone").folder) == snapshot(
        Path("output/a/2025-03")
    )


def test_two_specs_cannot_share_a_folder():
    first, second = nencho.build_many([write(SMALLEST, "a.yaml"), write(SMALLEST, "b.yaml")], pdf=False)
    assert first.status == "built" and "a.yaml writes to the same folder" in str(second.error)


INPUTS = {
    "spec.yaml": (SMALLEST + "profile: profile.yaml\n", "01-30", "01-31"),
    "profile.yaml": (
        "brand: {logo: logo.svg}\ncatalogue: terms.yaml\ntemplates: own\nsample: true\n",
        "true",
        "false",
    ),
    "logo.svg": ((EXAMPLES / "retailer/logo.svg").read_text(), "#fff", "#eee"),
    "terms.yaml": ("tariffs: {shikoku/high: {like: okinawa/high}}", "okinawa/high", "okinawa/extra-high"),
    "own/appendix.html": ("<p>甲</p>", "甲", "乙"),
}


@pytest.mark.parametrize("name", INPUTS)
def test_only_a_changed_input_is_built_again(name):
    for file, (text, _old, _new) in INPUTS.items():
        write(text, file)
    assert [nencho.build("spec.yaml", pdf=False).status for _ in range(2)] == ["built", "unchanged"]
    text, old, new = INPUTS[name]
    write(text.replace(old, new), name)
    assert nencho.build("spec.yaml", pdf=False).status == "built"


def test_force_a_damaged_output_and_a_new_version_also_build_again(monkeypatch):
    folder = nencho.build(write(SMALLEST), pdf=False).folder
    assert cli("build", "spec.yaml", "--no-pdf", "--force").out.startswith("built")
    write("damaged", folder / "press-release.html")
    assert nencho.build("spec.yaml", pdf=False).status == "built"
    monkeypatch.setattr("nencho._store.fingerprint._program_digest", lambda: b"another version")
    assert nencho.build("spec.yaml", pdf=False).status == "built"
