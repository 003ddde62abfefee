import json
from pathlib import Path

import pytest
import yaml
from hypothesis import given
from hypothesis import strategies as st

import nencho
from nencho._routine.editor import Editor, scalar
from nencho._routine.files import overwrite
from support import SMALLEST, snapshot, write

STYLES = [
    "# top\nmonth: 1  # kept\nsubsidy:\n    low: 2\n    high: 3\nlast: [𠮷, b]\n",
    "# top\nmonth: 1  # kept\nsubsidy: {low: 2, high: 3}\nlast:\n- 𠮷\n- b",
    "# top\n{last: [𠮷, b], month: 1,  # kept\n subsidy: {low: 2,\n  high: 3,}}\n",
]
PATHS = [("month",), ("subsidy", "low"), ("subsidy", "high"), ("subsidy", "name"), ("new", "deep", "key")]
VALUES = st.text(st.sampled_from([*"a1 #:,{}[]'\"\\-*&あ\n"]), min_size=1, max_size=6)


@pytest.mark.parametrize("text", STYLES)
@given(edits=st.lists(st.tuples(st.sampled_from(PATHS[1:]), st.none() | VALUES), max_size=6), month=VALUES)
def test_edits_change_their_values_and_nothing_else(text, edits, month):
    editor, expected = Editor(text, "f.yaml"), {("subsidy", "low"): "2", ("subsidy", "high"): "3"}
    for path, value in [(("month",), month), *edits]:
        if value is None:
            editor.remove(path)
            expected.pop(path, None)
        else:
            editor.set(path, scalar(value))
            expected[path] = value
    nested = {"last": ["𠮷", "b"]}
    for path, value in expected.items():
        branch = nested
        for key in path[:-1]:
            branch = branch.setdefault(key, {})
        branch[path[-1]] = value
    assert yaml.load(editor.text, yaml.BaseLoader) == nested
    assert "# top" in editor.text and "# kept" in editor.text


SHARING = """\
month: &m 3
remarks: &r [案内, {ja: "a\\\\b"}]
subsidy: &s
  low: &l 2
other: *s
contact:
  name: *r  # kept
  since: *m
untouched: [&u 1, *u, *l]
"""


@pytest.mark.parametrize(
    ("path", "value"),
    [
        (["month"], "4"),
        (["remarks"], None),
        (["subsidy", "low"], "5"),
        (["subsidy", "high"], "5"),
        (["other", "low"], "5"),
        (["other"], None),
        (["contact"], None),
        (["contact", "since"], None),
        (["contact", "phone"], "5"),
    ],
)
def test_an_edit_of_an_anchor_or_alias_changes_one_place(path, value):
    editor, expected = Editor(SHARING, "f.yaml"), json.loads(json.dumps(yaml.load(SHARING, yaml.BaseLoader)))
    parent = expected[path[0]] if path[1:] else expected
    if value is None:
        editor.remove(path)
        del parent[path[-1]]
    else:
        editor.set(path, value)
        parent[path[-1]] = value
    assert yaml.load(editor.text, yaml.BaseLoader) == expected and "*u" in editor.text


def test_next_keeps_what_an_alias_took_from_a_dropped_remark():
    text = SMALLEST.replace("  - tariffs: [shikoku/high", "    remarks: &r 窓口\n  - tariffs: [shikoku/high")
    written = nencho.next_spec(write(text + "contact: {name: *r}\n", "2025-03.yaml"), issued="2025-02-27")
    following = yaml.safe_load(written.spec.read_text(encoding="utf-8"))
    assert following["contact"] == {"name": "窓口"} and "remarks" not in following["sections"][0]


def test_saving_goes_through_a_sibling_and_leaves_nothing(monkeypatch):
    path, drafts, replace = write("old"), [], Path.replace
    monkeypatch.setattr(Path, "replace", lambda draft, target: drafts.append(draft) or replace(draft, target))
    overwrite({path: b"new"})
    assert [draft.parent for draft in drafts] == [Path.cwd()] and snapshot(Path()) == {path.name: b"new"}
