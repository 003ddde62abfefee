"""The README's and the docs' examples run as they stand.

In a page:

- A YAML block that starts with `# NAME.yaml` is saved under that name.
- One that starts with `# add to NAME.yaml` is added to the end of that file.
- A `console` block's commands, `nencho` or `cat`, are run and must print the lines shown.
- A `pycon` block is a doctest.

The tutorial starts in an empty folder. Every other page starts with the examples and a customs file.
"""

import doctest
import json
import os
import re
import shlex
import shutil
from pathlib import Path

import jsonschema
import pytest
import yaml
from write_schemas import schemas

import nencho
from nencho._read.schemas.spec import Spec
from support import EXAMPLES, ROOT, cli, squeezed, write

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
CONTRIBUTING = ROOT / "CONTRIBUTING.md"
"""test_contributing.py runs its examples."""
BLOCK = re.compile(r"^```(yaml|console|pycon)\n(.*?)^```", re.MULTILINE | re.DOTALL)
CUSTOMS = """Exp or Imp,Year,Commodity,Quantity-Oct,Value-Oct,Quantity-Nov,Value-Nov,Quantity-Dec,Value-Dec
2,2024,30301,1000,73953,1000,73953,1000,73953
2,2024,3050103,1000,93855,1000,93855,1000,93855
2,2024,3010105,1000,23171,1000,23171,1000,23171
"""


def save_yaml(block):
    add_to, name = re.match(r"# (add to )?(\S+\.yaml)\n", block).groups()
    before = Path(name).read_text(encoding="utf-8") if add_to else ""
    write(before + block, name)


def run_console(block):
    for session in re.split(r"^\$ ", block, flags=re.MULTILINE)[1:]:
        command, *shown = session.splitlines()
        program, *words = shlex.split(command, comments=True)
        if program == "cat":
            printed = Path(*words).read_text(encoding="utf-8")
        else:
            result = cli(*words)
            assert program == "nencho" and (result.status == 0 or shown), result.err
            printed = result.out + result.err
        for line in shown:
            assert squeezed(line) in squeezed(printed).replace(os.sep, "/")


@pytest.mark.parametrize(
    "page", [page for page in PAGES if BLOCK.search(page.read_text(encoding="utf-8"))], ids=lambda p: p.name
)
def test_examples_run(page):
    if page.name != "tutorial.md":
        shutil.copytree(EXAMPLES, "examples")
        shutil.copy(EXAMPLES / "retailer/logo.svg", ".")
        write(CUSTOMS, "ik-140h2024i001.csv")
    for kind, block in BLOCK.findall(page.read_text(encoding="utf-8")):
        if kind == "yaml":
            save_yaml(block)
        elif kind == "console":
            run_console(block)
        else:
            test = doctest.DocTestParser().get_doctest(block, {}, page.name, None, 0)
            outcome = doctest.DocTestRunner().run(test)
            assert outcome.attempted and not outcome.failed


@pytest.mark.parametrize("page", [*PAGES, CONTRIBUTING], ids=lambda page: page.name)
def test_links_lead_to_files_and_headings(page):
    for name, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)", page.read_text(encoding="utf-8")):
        target = page.parent / name if name else page
        assert target.exists()
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text(encoding="utf-8"), re.MULTILINE)
            assert anchor in [heading.lower().replace(" ", "-") for heading in headings]


def test_every_public_name_and_spec_key_is_documented():
    api, spec = ((ROOT / "docs" / name).read_text(encoding="utf-8") for name in ("python-api.md", "spec.md"))
    assert [name for name in nencho.__all__ if not re.search(f"`{name}[`(]", api)] == []
    # A dataclass without a docstring is given its signature as one.
    assert [name for name in nencho.__all__ if getattr(nencho, name).__doc__.startswith(f"{name}(")] == []
    assert [key for key in Spec.model_fields if f"`{key}`" not in spec] == []


def test_the_shipped_schemas_are_current():
    assert {name: (ROOT / "schemas" / name).read_text(encoding="utf-8") for name in schemas()} == schemas()


def as_an_editor_reads(path):
    return json.loads(json.dumps(yaml.safe_load(Path(path).read_text(encoding="utf-8")), default=str))


def test_the_schemas_accept_the_shipped_files_and_catch_a_slip():
    spec, tariffs = (json.loads(schemas()[f"{name}.schema.json"]) for name in ("spec", "tariffs"))
    for path in EXAMPLES.rglob("*.yaml"):
        jsonschema.validate(as_an_editor_reads(path), spec)
    for path in (ROOT / "tariffs").glob("*.yaml"):
        jsonschema.validate(as_an_editor_reads(path), tariffs)
    added = {"kind": "discount", "id": "loyalty", "name": "割引", "amount": 1, "source": "約款"}
    jsonschema.validate({"tariffs": {"my/low": {"like": "shikoku/low", "terms": [added]}}}, spec)
    with pytest.raises(jsonschema.ValidationError):
        jsonschema.validate({"fuel_prices": {"2025-03": {"crude": 1, "lgn": 2, "coal": 3}}}, spec)
