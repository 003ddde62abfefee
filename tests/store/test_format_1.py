"""Months that the last nencho of format 1 really sealed: they stay sealed, verify, and can be redrawn."""

import json
import shutil
from pathlib import Path

import pytest

import nencho
from nencho._render.fonts import has_garbled_fonts
from support import (
    BOTH,
    FIRST_RELEASE,
    SMALLEST,
    cli,
    errors_of,
    pdf_text,
    release_of,
    snapshot,
    spec_for,
    visible,
    write,
)

MORE = "series: s\nwording: {press.bill: ご家庭の料金}\n"
CORRECTED = SMALLEST + MORE + "correction: {issued: 2025-02-03, reason: 転記の誤り}\n"
FOLDER, NOTES = Path("output/s/2025-03"), Path("output/s/.nencho")
PDFS = ("correction.pdf", "press-release.pdf")


@pytest.fixture(scope="module")
def sealed_then(tmp_path_factory, earlier_nencho):
    top = tmp_path_factory.mktemp("format-1")
    wrong = write(SMALLEST.replace("93855", "98355") + MORE, top / "wrong.yaml")
    assert earlier_nencho(FIRST_RELEASE, "build", wrong, "--seal", "--no-pdf", cwd=top).status == 0
    assert (
        earlier_nencho(
            FIRST_RELEASE, "build", write(CORRECTED, top / "spec.yaml"), "--revise", cwd=top
        ).status
        == 0
    )
    assert json.loads((top / FOLDER / "release.json").read_bytes())["format_version"] == 1
    return top / "output"


@pytest.fixture
def before(sealed_then):
    shutil.copytree(sealed_then, "output")
    write(CORRECTED)
    return snapshot(FOLDER)


def edit(name, old, new):
    data = (FOLDER / name).read_bytes()
    assert old.encode() in data
    (FOLDER / name).write_bytes(data.replace(old.encode(), new.encode()))


def test_it_is_unchanged_with_a_warning_of_its_fonts_and_still_refuses_a_change(before):
    for _ in range(2):
        result = cli("build", "spec.yaml")
        assert result.out.startswith("unchanged") and result.err.count(f"nencho build --redraw {FOLDER}") == 2
    for old, new in [("93855", "93585"), ("ご家庭の料金", "料金"), ("wording:", "#")]:
        assert "--revise" in cli("build", write(CORRECTED.replace(old, new))).err
    assert snapshot(FOLDER) == before


def test_the_monthly_diff_lists_only_the_users_rewording(before):
    prices = "fuel_prices: {2025-04: {crude: 74000, lng: 96000, coal: 23000}}\n"
    changes = nencho.diff(write(spec_for("2025-04", more=prices + "series: s\n"))).comparison.changes
    assert [(c.item, c.old) for c in changes if "." in c.item] == [("press.bill", "ご家庭の料金")]


def test_it_is_verified_by_its_note_and_without_that_as_far_as_it_can_be(before):
    assert nencho.verify().whole
    edit("press-release.html", "7,864", "7,846")
    assert [fault.file.name for fault in nencho.verify().faults] == ["press-release.html"]
    shutil.rmtree(NOTES)
    assert FOLDER / "press-release.html" in nencho.verify().months[0].unproved
    assert "no digest to check" in cli("verify").out
    edit("revisions/1/release.json", '"unit": "-8.46"', '"unit": "-8.64"')
    (FOLDER / "correction.html").unlink()
    assert {(fault.file.name, fault.kind) for fault in nencho.verify().faults} == {
        ("release.json", "altered"),
        ("correction.html", "missing"),
    }


@pytest.mark.parametrize("notes_too", [False, True])
def test_it_stays_sealed_when_the_record_is_unsealed_or_deleted(before, notes_too):
    if notes_too:
        shutil.rmtree(NOTES)
    edit("release.json", '"sealed": true', '"sealed": false')
    assert cli("build", "spec.yaml").status == 2 and cli("verify").status == 1
    (FOLDER / "release.json").unlink()
    assert cli("build", "spec.yaml").status == 2 and cli("verify").status == 1
    assert snapshot(FOLDER).items() < before.items()


def test_a_document_added_to_it_brings_the_record_to_format_2(before):
    nencho.build(write(CORRECTED.replace(SMALLEST, BOTH)), pdf=False)
    after = snapshot(FOLDER)
    assert (
        after.pop("superseded/1/release.json") == before.pop("release.json")
        and before.items() < after.items()
    )
    record = json.loads(after["release.json"])
    assert (record["format_version"], record["sealed"], record["revision"]) == (2, True, 2)
    assert record["release"]["presentation"]["reworded"] == ["press.bill"]
    assert [(month.faults, month.unproved) for month in nencho.verify().months] == [((), ())]


@pytest.mark.parametrize(("named", "notes"), [("spec.yaml", True), ("output", False)])
def test_a_redraw_has_the_same_words_in_sound_fonts_and_keeps_the_old_files(before, named, notes):
    if not notes:
        shutil.rmtree(NOTES)
    result = cli("build", named, "--redraw", "--strict")
    assert result.status == 0 and result.out.startswith("redrawn")
    old = FOLDER / "superseded/1"
    assert snapshot(old) == {name: data for name, data in before.items() if "/" not in name}
    for name in PDFS:
        assert has_garbled_fonts(before[name]) and not has_garbled_fonts((FOLDER / name).read_bytes())
        assert pdf_text(FOLDER / name) == pdf_text(old / name)
    assert [month.revision for month in nencho.verify().months if not month.faults] == [2]
    assert "--redraw" not in cli("build", "spec.yaml").err
    assert nencho.build(FOLDER / "release.json", redraw=True, pdf=notes).status == "unchanged"


@pytest.mark.parametrize("notes", [True, False])
def test_an_edited_page_is_redrawn_from_the_record(before, notes):
    if not notes:
        shutil.rmtree(NOTES)
    edit("press-release.html", "7,864", "7,846")
    edit("correction.html", "▲8円46銭", "▲8円64銭")
    if notes:
        assert "from its spec" in cli("build", FOLDER, "--redraw", "--no-pdf").err
    result = nencho.build("spec.yaml", redraw=True, pdf=not notes)
    release, correction = (
        visible((FOLDER / name).read_text(encoding="utf-8"))
        for name in ("press-release.html", "correction.html")
    )
    assert "7,864" in release and "7,846" not in release and "ご家庭の料金" in release
    assert all(words in correction for words in ("▲8円46銭▲8円51銭", "令和7年2月3日", "転記の誤り"))
    assert sum("drawn from the record" in str(warning) for warning in result.warnings) == 2
    assert nencho.verify().whole


@pytest.mark.parametrize("last_month", ["", ", 2025-03: {kyushu/high: 11}"])
def test_a_spec_still_builds_where_the_catalogue_has_gained_last_months_terms(last_month):
    # Format 1 had no version of this tariff for 2025-03, whose market unit has to be stated.
    more = "fuel_prices: {2025-04: {crude: 74700, lng: 97000, coal: 23400}}\n"
    more += f"market_prices: {{2025-04: {{kyushu/high: 12}}{last_month}}}\n"
    text = spec_for("2025-04", "sections: [{tariffs: [kyushu/high]}]\ndocuments: [customer-notice]\n", more)
    result = nencho.calc(write(text))
    assert result.release.units["kyushu/high"].previous is None
    assert "no-column-b" in [finding.kind for finding in result.warnings]
    assert "market_prices" in errors_of(text + "version: 2")
    assert (
        release_of(text + "term_values: {2025-03: {kyushu/high: {market: 0}}}").units["kyushu/high"].previous
    )
