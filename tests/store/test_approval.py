"""Who prepared and who approved, as `build` records them."""

import json
from datetime import UTC, datetime, timedelta
from pathlib import Path

import pytest

import nencho
from support import BOTH, cli, spec_for, visible, write

NAMES = {"prepared_by": "髙橋　花子", "approved_by": "<山﨑> & 太郎"}
FOLDER = Path("output/denki/2025-03")
SEAL = {"seal": True, "pdf": False}


@pytest.fixture
def spec():
    return write(BOTH + "exports: [csv, text, history]\n", "denki/2025-03.yaml")


def approval(folder=FOLDER):
    return json.loads((folder / "release.json").read_bytes())["approval"]


def contents(folder=FOLDER):
    return {path.name: path.read_bytes() for path in folder.iterdir() if path.is_file()}


def test_the_record_and_the_diff_keep_the_names_and_no_other_file_changes(spec):
    nencho.build(spec, **SEAL, **NAMES)
    kept = approval()
    assert (kept["prepared_by"], kept["approved_by"]) == ("髙橋 花子", "<山﨑> & 太郎")
    at = datetime.fromisoformat(kept["sealed_at"])
    assert timedelta(0) <= datetime.now(UTC) - at < timedelta(hours=1)
    nencho.diff(FOLDER, report="report", pdf=False)
    page = Path("report/diff.html").read_text(encoding="utf-8")
    assert "&lt;山﨑&gt;" in page and f"{at:%H:%M}に確定しました。作成者は髙橋花子、承認者は" in visible(page)

    nencho.build(spec, out="plain", **SEAL)
    assert approval(Path("plain/denki/2025-03")) is None
    without_record = {"release.json": b""}
    assert contents() | without_record == contents(Path("plain/denki/2025-03")) | without_record


@pytest.mark.parametrize("force", [False, True])
def test_a_rebuild_is_unchanged_and_says_when_it_ignores_other_names(spec, force):
    nencho.build(spec, **SEAL, **NAMES)
    before = contents()
    for names, remarks in (({}, 0), (NAMES, 0), ({"approved_by": "別人"}, 1)):
        result = nencho.build(spec, force=force, **SEAL, **names)
        assert result.status == "unchanged"
        assert sum("names were not recorded" in each.message for each in result.warnings) == remarks
    assert contents() == before and nencho.verify().whole


def test_each_edition_has_its_own_names(spec):
    nencho.build(spec, **SEAL, **NAMES)
    write(BOTH.replace("93855", "98355") + "correction: {issued: 2025-02-03}\n", spec)
    nencho.build(spec, revise=True, pdf=False, approved_by="部長")
    assert (approval()["prepared_by"], approval()["approved_by"]) == (None, "部長")
    assert "2月3日付の訂正を反映" in visible(approval()["diff_page"])
    assert approval(FOLDER / "revisions/1")["prepared_by"] == "髙橋 花子"


def test_a_batch_compares_each_month_with_the_one_that_it_is_sealing():
    for month in ("2025-02", "2025-03"):
        write(spec_for(month), f"denki/{month}.yaml")
    nencho.build_many(["denki"], jobs=2, **SEAL, **NAMES)
    assert "保存済みの2025年2月分" in visible(approval()["diff_page"])


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"prepared_by": "花子"}, "only a seal keeps names"),
        ({"seal": True, "prepared_by": "　"}, "--prepared-by: the value is empty"),
        ({"seal": True, "approved_by": "長" * 41}, "--approved-by: give a name of up to 40"),
        ({"seal": True, "approved_by": "a\0b"}, "ordinary characters"),
        ({"seal": True, "approved_by": "花子🦊"}, "no font has"),
    ],
)
def test_a_name_that_cannot_be_kept_is_refused(spec, options, message):
    with pytest.raises(nencho.InputError, match=message):
        nencho.build(spec, pdf=False, **options)
    assert not Path("output").exists()


def test_a_users_diff_template_has_the_names_and_a_broken_one_stops_no_seal(spec):
    write(spec.read_text(encoding="utf-8") + "templates: own\n", spec)
    for out, template in (
        ("own", "<body>自社の様式 {{ doc.basis }}</body>"),
        ("broken", "{{ doc.nothing }}"),
    ):
        write(template, "denki/own/diff.html")
        nencho.build(spec, out=out, **SEAL, **NAMES)
        page = visible(approval(Path(out, "denki/2025-03"))["diff_page"])
        assert "作成者は髙橋花子" in page and ("自社の様式" in page) == (out == "own")


def test_the_command_line_takes_the_names(spec):
    cli("build", spec, "--seal", "--no-pdf", "--prepared-by", "花子", "--approved-by", "太郎")
    assert (approval()["prepared_by"], approval()["approved_by"]) == ("花子", "太郎")
