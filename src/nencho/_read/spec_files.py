"""A spec and its chain of profiles, read as one."""

import re
from pathlib import Path

from nencho._base.i18n import _
from nencho._base.light_data import LightData
from nencho._base.problems import InputError, Place, Report
from nencho._read.schemas.fields import named_file
from nencho._read.schemas.spec import Spec
from nencho._read.schemas.validation import validate
from nencho._read.text import read_text
from nencho._read.yaml.nodes import Map, Misreading, Text, located, merge
from nencho._read.yaml.parser import parse

MAX_PROFILES = 10
SEALED_PROFILE = "sealed_profile"
"""The key of a month's own copy of the settings. It counts only in the spec itself, and is not inherited."""


class LoadedSpec(LightData):
    """A spec laid over its profiles. `files` starts with the spec itself."""

    spec: Spec
    tree: Map
    damaged: frozenset[str]
    """Top keys with a reported error. What is missing under them is not reported again."""
    files: tuple[Path, ...]
    texts: tuple[str, ...]
    """Each of the files, as it was read."""
    misreadings: tuple[Misreading, ...]


def _profile_of(tree: Map, files: list[Path], texts: list[str], report: Report) -> Map | None:
    """Read the profile that the tree names, if any, and add it to `files` and `texts`."""
    is_spec = len(files) == 1
    name = (tree.get(SEALED_PROFILE) if is_spec else None) or tree.get("profile")
    if not isinstance(name, Text) or name.blank:
        return None
    try:
        path = named_file(name).path
    except ValueError as error:
        raise name.place.error(str(error)) from None
    text = read_text(path, named_at=name.place)
    if path.resolve() in [file.resolve() for file in files] or len(files) > MAX_PROFILES:
        chain = " → ".join(map(str, [*files, path]))
        raise name.place.error(
            _(
                "profiles form a loop, or exceed the limit of {limit}: {chain}",
                limit=MAX_PROFILES,
                chain=chain,
            )
        )
    files.append(path)
    texts.append(text)
    return parse(text, str(path), report)


def load_spec(
    path: Path | None, report: Report, *, text: str | None = None, over: dict[str, object] | None = None
) -> LoadedSpec:
    """Read `path`, or `text` in its place. `over` holds values from options, which win."""
    options = located(over or {}, Place())
    assert isinstance(options, Map)
    layers = [options]
    files: list[Path] = []
    texts: list[str] = []
    tree: Map | None = None
    try:
        if path:
            files.append(path)
            texts.append(read_text(path) if text is None else text)
            tree = parse(texts[0], str(path), report)
        while tree is not None:
            layers.append(tree)
            tree = _profile_of(tree, files, texts, report)
    except InputError as error:
        report.errors.extend(error.problems)
        if tree is not None:
            validate(Spec, tree, report)
        raise report.failure() from None
    merged = Map()
    for layer in reversed(layers):
        merged = merge(merged, layer)
    merged.place = Place(str(path), 1) if path else Place()
    spec, damaged = validate(Spec, merged, report)
    misreadings = tuple(misreading for layer in layers for misreading in layer.misreadings)
    return LoadedSpec(spec, merged, damaged, tuple(files), tuple(texts), misreadings)


def series_of(path: Path, spec: Spec | None = None) -> str:
    """The name of its output folder: `series:`, or else that of the folder in which the spec stands."""
    if spec and spec.series:
        return spec.series
    return path.absolute().parent.resolve().name or "nencho"


def is_yaml(path: Path) -> bool:
    return path.suffix.lower() in (".yaml", ".yml")


def is_month_spec(path: Path) -> bool:
    if re.match(r"[0-9]{4}-?[0-9]{2}", path.stem):
        return True
    try:
        text = read_text(path)
    except InputError:
        return True  # Its error is then listed among the failures, not passed over.
    return bool(re.search(r"""^["']?month["']?\s*[:：]""", text, re.MULTILINE | re.IGNORECASE))


def _is_hidden(path: Path, folder: Path) -> bool:
    return any(part.startswith(".") for part in path.relative_to(folder).parts)


def find_specs(folder: Path) -> list[Path]:
    """The month specs below a folder: the YAML files that state a month or are named like one."""
    visible = [path for path in folder.rglob("*") if is_yaml(path) and not _is_hidden(path, folder)]
    return sorted(path for path in visible if is_month_spec(path))
