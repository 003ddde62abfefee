import pytest
import yaml
from hypothesis import given
from hypothesis import strategies as st

from nencho._routine.editor import Editor, scalar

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
