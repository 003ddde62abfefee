from pathlib import Path

import pytest

import nencho
from nencho._app.server import create_app
from nencho._workspace.workspace import Workspace
from support import LOW, cli, spec_for, visible, write

SPEC = spec_for(
    "2025-03",
    f"sections: [{{tariffs: [{LOW}]}}]  # 低圧のみ\n",
    f"verified: {{{LOW}: 2025-03}}\nsubsidy: {{low: 2.6}}  # 上乗せ\n",
)
REASON = '県の支援を含む: "0.1円", #12'


def accepted():
    (finding,) = nencho.calc(spec := write(SPEC, "2025-03.yaml", "cp932")).warnings
    assert cli("accept", spec, finding.id, "--reason", REASON).status == 0
    return spec, finding


def report(side):
    nencho.diff(side, report="report", pdf=False)
    return visible(Path("report/diff.html").read_text(encoding="utf-8"))


def test_an_accepted_finding_passes_strict_and_the_file_keeps_its_comments():
    assert cli("check", write(SPEC), "--strict").status == 2
    spec, _finding = accepted()
    for command in (["check"], ["calc"], ["build", "--no-pdf", "--seal"]):
        assert cli(*command, spec, "--strict").status == 0
    assert set(SPEC.splitlines()) < set(spec.read_text(encoding="cp932").splitlines())
    assert [each.reason for each in nencho.calc(spec).accepted] == [REASON]


def test_it_covers_neither_another_value_nor_another_month():
    spec, finding = accepted()
    april = nencho.next_spec(spec).spec
    assert finding.id not in april.read_text(encoding="cp932")
    text = spec.read_text(encoding="cp932")
    assert nencho.calc(write("\n\n" + text.replace("2.6", "2円60銭"))).warnings == ()
    assert len(nencho.calc(write(text.replace("2.6", "2.7"))).warnings) == 1
    assert nencho.calc(write(text.replace("  2025-03:", "  2025-02:"))).warnings[0].id == finding.id


@pytest.mark.parametrize(
    ("name", "reason", "said"),
    [("differs.1", "理由", "no finding"), ("differs-from-catalogue", "　", "empty")],
)
def test_a_refusal_leaves_the_file_alone(name, reason, said):
    result = cli("accept", spec := write(SPEC), name, "--reason", reason)
    assert result.status == 2 and said in result.err and spec.read_text(encoding="utf-8") == SPEC


def test_every_command_shows_the_same_finding_in_either_language():
    (finding,) = nencho.check(spec := write(SPEC)).warnings
    for command in (["check"], ["calc"], ["diff"], ["build", "--no-pdf"]):
        assert f"[{finding.id}]" in cli(*command, spec, "--lang", "ja").err
    assert [each["id"] for each in cli("diff", spec, "--json").json["findings"]] == [finding.id]
    client = create_app(Workspace.around(spec, Path("output")), 8765).test_client()
    shown = client.post("/state", json={"view": "diff"}, base_url="http://127.0.0.1:8765").json
    assert [each["id"] for each in shown["problems"]] == [finding.id]


def test_the_report_opens_with_the_findings_in_its_own_language():
    text = report(write(SPEC))
    assert "確認が必要な点が1件" in text and "変更はありません" not in text
    assert text.index("spec.yaml5行目") < text.index("国の値引き（低圧）が2.60") < text.index("変動要因")
    spec, _finding = accepted()
    folder = nencho.build(spec, pdf=False, seal=True).folder
    for side in (spec, folder):
        text = report(side)
        assert "未確認" not in text and "県の支援を含む" in text and "国の値引き（低圧）が2.60" in text
