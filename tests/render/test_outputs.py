"""The table of outputs, against what reads it."""

from nencho._model.outputs import DIFF, DOCUMENTS, EXPORTS, MONTH_FILES, OUTPUTS
from nencho._render.outputs import RENDER_FUNCTIONS


def test_every_document_and_export_has_a_function_that_renders_it():
    assert set(RENDER_FUNCTIONS) == {*DOCUMENTS, *EXPORTS}


def test_no_two_outputs_share_a_file():
    assert all(MONTH_FILES[output.file] is output for output in OUTPUTS)
    assert DIFF.file not in MONTH_FILES
