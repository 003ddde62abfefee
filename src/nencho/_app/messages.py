"""Errors and findings as the app shows them: a clerk's sentence, where it is, and details for a helper."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from pathlib import PureWindowsPath

from nencho._app.words import say
from nencho._base.i18n import language
from nencho._base.messages import without_advice
from nencho._base.problems import Problem
from nencho._workspace.clerk_words import file_label, for_clerk, has_details, part_label


@dataclass(frozen=True)
class ShownProblem:
    text: str
    where: str
    """The file and the part of it, in plain words."""
    details: str
    """What the terminal would print. It is folded away under 詳しい情報."""

    @property
    def line(self) -> str:
        return say("problem.at", where=self.where, text=self.text) if self.where else self.text


def plain_message(problem: Problem) -> str:
    """The message without the lines to paste into a file. The app has a field or a button for those."""
    return for_clerk(problem.message)


def file_in_words(path: str) -> str:
    """What a screen calls a spec or a dropped file. In English that is its name, unless it is hidden."""
    if language() == "en" and not PureWindowsPath(path).name.startswith("."):
        return path
    return file_label(path)


def _is_yaml(file: str) -> bool:
    return PureWindowsPath(file).suffix in (".yaml", ".yml")


def _where(problem: Problem) -> str:
    """A spec that cannot be read has no parts to name, so there the line says roughly where."""
    if not problem.file:
        return ""
    names = (PureWindowsPath(path).name for path in problem.file.split(", "))
    files = say("problem.and").join(dict.fromkeys(map(file_in_words, names)))
    if not _is_yaml(problem.file):
        return files
    if part := part_label(problem.field):
        return say("problem.part", file=files, part=part)
    return say("problem.near", file=files, line=problem.line) if problem.line else files


def _details(problem: Problem) -> str:
    if not (problem.line or has_details(problem.message)):
        return ""
    if problem.file and PureWindowsPath(problem.file).name.startswith("."):
        # An edited profile is tried out from a hidden copy, which nobody could open.
        return str(replace(problem, file=None))
    return str(problem)


def shown_problem(problem: Problem) -> ShownProblem:
    return ShownProblem(plain_message(problem), _where(problem), _details(problem))


def _is_of_a_dialog(problem: Problem) -> bool:
    """Whether its field is the name of a dialog's control, and neither a file's key nor an option."""
    return not problem.file and (problem.field or "").isidentifier()


def refusal_of(problems: Iterable[Problem]) -> dict[str, str]:
    """What the page's script shows, with the `field` of the dialog under which it belongs, if any."""
    first, *others = problems
    if first.field and _is_of_a_dialog(first):
        return _worded([replace(first, field=None), *others]) | {"field": first.field}
    return _worded([first, *others])


def _worded(problems: Iterable[Problem]) -> dict[str, str]:
    """The `message`, with `details` if there are any.

    In English it is the terminal's line, since files and keys can be read there as they are.
    """
    if language() == "en":
        lines = (replace(problem, message=without_advice(problem.message)) for problem in problems)
        return {"message": "\n".join(map(str, lines))}
    shown = [each for each in map(shown_problem, problems) if each.text]
    reply = {"message": "\n".join(dict.fromkeys(each.line for each in shown))}
    if details := "\n".join(each.details for each in shown if each.details):
        reply["details"] = details
    return reply
