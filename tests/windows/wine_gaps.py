"""Copied into Windows Python as sitecustomize.py, for the tests only: what Wine 8 lacks."""

import _winapi
import mimetypes
import os
import sys

del _winapi.CopyFile2
sys.modules["_wmi"] = None
mimetypes.knownfiles.clear()  # These are the host's files, which Windows does not have.
# The embeddable Python ignores PYTHONPATH, by which the tests find their own tools.
sys.path[:0] = filter(None, os.environ.get("PYTHONPATH", "").split(os.pathsep))
