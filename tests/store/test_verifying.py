"""What verify finds when a month's folder was moved, copied in part, or damaged."""

import shutil
import sys
from pathlib import Path

import pytest

import made_up
import nencho
from made_up import FEBRUARY, TARIFF, seal, spec
from support import FIRST_RELEASE, SMALLEST, write

NOTES = Path("output/series/.nencho")
CORRECTED = {"crude": (80_000, 90_000), "correction": {"issued": "2030-02-03"}}


def faults(folder):
    return {fault.file.relative_to(folder).as_posix(): fault.kind for fault in nencho.verify().faults}


def edit(path, old, new):
    assert old.encode() in path.read_bytes()
    path.write_bytes(path.read_bytes().replace(old.encode(), new.encode()))


def test_a_file_that_cannot_be_read_counts_as_missing(monkeypatch):
    folder, read_bytes = seal(), Path.read_bytes

    def read_all_but_the_page(path):
        if path.name == "press-release.html":
            raise PermissionError(13, "Permission denied")
        return read_bytes(path)

    monkeypatch.setattr(Path, "read_bytes", read_all_but_the_page)
    assert faults(folder) == {"press-release.html": "missing"}


def test_an_edited_record_still_names_the_other_files_when_the_notes_are_gone():
    folder = seal()
    shutil.rmtree(NOTES)
    edit(folder / "release.json", "見本電力", "別の電力")
    (folder / "press-release.html").unlink()
    assert faults(folder) == {"release.json": "altered", "press-release.html": "missing"}
    assert nencho.verify().months[0].revision is None


def test_a_note_from_before_a_correction_made_elsewhere_accuses_no_file():
    folder = seal()
    shutil.copytree(NOTES, "earlier-notes")
    nencho.build(spec(**CORRECTED), pdf=False, revise=True)
    shutil.copytree("earlier-notes", NOTES, dirs_exist_ok=True)
    edit(folder / "release.json", "見本電力", "別の電力")
    assert faults(folder) == {"release.json": "altered"}


def test_adding_a_file_does_not_pass_off_a_damaged_earlier_revision_as_whole():
    folder = seal()
    nencho.build(spec(**CORRECTED), pdf=False, revise=True)
    edit(folder / "revisions/1/press-release.html", "7,700", "7,070")
    nencho.build("spec.yaml", pdf=False, exports=["csv"])
    assert faults(folder) == {"revisions/1/press-release.html": "altered"}


def test_a_strict_build_adds_nothing_beside_a_damaged_earlier_revision():
    verified = SMALLEST + "verified: {shikoku/low-regulated: 2025-03, shikoku/extra-high: 2025-03}\n"
    folder = nencho.build(write(verified.replace("93855", "98355")), pdf=False, seal=True).folder
    nencho.build(write(verified + "correction: {issued: 2025-02-03}\n"), pdf=False, revise=True)
    (folder / "revisions/1/press-release.html").unlink()
    with pytest.raises(nencho.InputError, match="this sealed file is missing"):
        nencho.build("spec.yaml", pdf=False, exports=["csv"], strict=True)
    assert not (folder / "figures.csv").exists()


def test_a_renamed_month_is_known_by_its_record_beside_a_page():
    folder = seal()
    for name in ("2月分", ".hidden", "page-alone", "record-alone"):
        shutil.copytree(folder, Path("copies", name))
    Path("copies/page-alone/release.json").unlink()
    Path("copies/record-alone/press-release.html").unlink()
    assert [month.month for month in nencho.verify("copies").months] == ["2月分"]


@pytest.mark.parametrize(("inside", "named"), [(".", "."), ("memo", "..")])
def test_a_month_is_verified_from_inside_its_folder(monkeypatch, inside, named):
    folder = seal()
    (folder / "memo").mkdir()
    monkeypatch.chdir(folder / inside)
    assert [month.month for month in nencho.verify(named).months] == [FEBRUARY]


@pytest.mark.parametrize(
    "keys",
    [
        pytest.param({"sections": [{"tariffs": [TARIFF], "labels": {TARIFF: "低圧"}}]}, id="a label"),
        pytest.param({"sections": [{"tariffs": [TARIFF], "compare": False}]}, id="no column B"),
        pytest.param({"plans": made_up.plan(first_month=FEBRUARY)}, id="no column B for the bill"),
    ],
)
def test_a_month_that_was_just_sealed_is_whole(keys):
    seal(**keys)
    assert [(month.state, month.faults) for month in nencho.verify().months] == [("sealed", ())]


def test_a_spec_names_its_series():
    assert seal(series="retail") == Path("output/retail", FEBRUARY)


def test_a_draft_that_lost_its_record_counts_as_sealed_once_a_page_was_edited():
    folder = nencho.build(spec(), pdf=False).folder
    (folder / "release.json").unlink()
    edit(folder / "press-release.html", "7,700", "7,070")
    with pytest.raises(nencho.InputError, match="may have been published"):
        nencho.build("spec.yaml", pdf=False)


def test_a_month_of_which_only_an_earlier_revision_is_left_is_at_fault():
    folder = seal()
    nencho.build(spec(**CORRECTED), pdf=False, revise=True)
    shutil.rmtree(NOTES)
    for name in ("release.json", "press-release.html", "correction.html"):
        (folder / name).unlink()
    assert faults(folder) == {"release.json": "missing"}


@pytest.mark.skipif(sys.platform == "win32", reason="a link needs a privilege there")
def test_a_month_that_is_a_link_to_another_folder_is_verified():
    folder = seal()
    Path("links").mkdir()
    Path("links", FEBRUARY).symlink_to(folder.absolute(), target_is_directory=True)
    assert [month.month for month in nencho.verify("links").months] == [FEBRUARY]


MARCH = Path("output/s/2025-03")
FIRST_FORMAT = SMALLEST + "series: s\ncorrection: {issued: 2025-02-03}\n"


@pytest.fixture(scope="module")
def corrected_in_format_1(tmp_path_factory, earlier_nencho):
    top = tmp_path_factory.mktemp("format-1-pages")
    for text, flag in [(FIRST_FORMAT.replace("93855", "98355"), "--seal"), (FIRST_FORMAT, "--revise")]:
        done = earlier_nencho(
            FIRST_RELEASE, "build", write(text, top / "spec.yaml"), flag, "--no-pdf", cwd=top
        )
        assert done.status == 0, done.err
    return top / "output"


@pytest.fixture
def format_1(corrected_in_format_1):
    shutil.copytree(corrected_in_format_1, "output")


def remove(*names):
    for path in (MARCH / name for name in names):
        if path.is_dir():
            shutil.rmtree(path)
        else:
            path.unlink()


def test_the_note_shows_that_a_record_of_format_1_was_edited(format_1):
    edit(MARCH / "release.json", "サンプル", "見本")
    assert faults(MARCH) == {"release.json": "altered"}


@pytest.mark.parametrize(
    ("removed", "missing"),
    [
        (["press-release.html"], ["press-release.html"]),
        (["revisions/1/press-release.html"], ["revisions/1/press-release.html"]),
        (["revisions"], ["revisions/1/release.json"]),
        # So it looks when its record was built again in another folder.
        (["revisions", "correction.html"], []),
    ],
)
def test_a_record_of_format_1_implies_its_files_without_the_note(format_1, removed, missing):
    remove("../.nencho", *removed)
    assert faults(MARCH) == dict.fromkeys(missing, "missing")


def test_the_note_of_format_1_does_not_hide_an_earlier_revision(format_1):
    remove("revisions/1/press-release.html")
    assert faults(MARCH) == {"revisions/1/press-release.html": "missing"}


def test_a_correction_of_format_1_has_its_date_on_its_page(format_1):
    assert nencho.build(write(FIRST_FORMAT), pdf=False).status == "unchanged"
    with pytest.raises(nencho.InputError, match="published with another date"):
        nencho.build(write(FIRST_FORMAT.replace("2025-02-03", "2025-02-04")), pdf=False)


def test_a_month_of_format_1_is_whole_after_an_export_is_added(format_1):
    nencho.build(write(FIRST_FORMAT), pdf=False, exports=["csv"])
    assert faults(MARCH) == {}
    assert "release.json" not in made_up.record(MARCH)["files"]
