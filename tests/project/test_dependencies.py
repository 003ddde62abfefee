"""What pyproject.toml promises of the packages that it asks for."""

import tomllib

import pytest
from packaging.requirements import Requirement

from support import ROOT

PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
NEEDS = {need.name: need for need in map(Requirement, PROJECT["dependencies"])}


@pytest.mark.parametrize(("name", "next_release"), [("openpyxl", "3.2"), ("weasyprint", "71")])
def test_a_package_whose_private_names_we_use_is_bounded(name, next_release):
    assert next_release not in NEEDS[name].specifier


@pytest.mark.parametrize(
    ("system", "renderers"), [("win32", ["gstreamer-libs"]), ("darwin", ["playwright"]), ("linux", [])]
)
def test_a_plain_install_brings_what_each_system_needs_for_pdfs(system, renderers):
    brought = [
        name for name, need in NEEDS.items() if need.marker and need.marker.evaluate({"sys_platform": system})
    ]
    assert brought == renderers
