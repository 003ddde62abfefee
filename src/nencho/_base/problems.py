"""Errors and warnings that name a file, a line and a cause."""

import difflib
import errno
from collections.abc import Iterable
from dataclasses import dataclass, field

from nencho._base.i18n import Detail, _, language


@dataclass(frozen=True)
class Problem:
    """One error or warning. It prints as `file:line: field: message`."""

    message: str
    file: str | None = None
    line: int | None = None
    field: str | None = None

    def __str__(self) -> str:
        where = f"{self.file}:{self.line}" if self.file and self.line else self.file
        return ": ".join(part for part in (where, self.field, self.message) if part)


@dataclass(frozen=True, kw_only=True)
class Finding(Problem):
    """Something unusual in a month. It is open until the clerk mends it, or accepts it with a reason."""

    id: str
    """`KIND.DIGEST`. The digest is of the values in question, so another value is another finding."""
    reason: str | None = None

    @property
    def kind(self) -> str:
        return self.id.partition(".")[0]

    def __str__(self) -> str:
        # The keys are English. In Japanese the line and the sentence say what is meant.
        keys = None if self.line and language() == "ja" else self.field
        return f"{Problem(self.message, self.file, self.line, keys)}  [{self.id}]"


class InputError(Exception):
    """Bad input or a refusal, with every problem found."""

    def __init__(self, *problems: Problem) -> None:
        super().__init__(*problems)
        self.problems = problems

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


class MismatchError(InputError):
    """Sealing was refused because a figure under `expect:` is not the calculated one."""


@dataclass(frozen=True)
class Place:
    """Where a value was written: a file and line, or just the name of an option."""

    file: str | None = None
    line: int | None = None
    field: str | None = None

    def problem(self, message: str) -> Problem:
        return Problem(message, self.file, self.line, self.field)

    def error(self, message: str) -> InputError:
        return InputError(self.problem(message))


@dataclass
class Report:
    """Collects problems, so that the user sees all of them at once."""

    errors: list[Problem] = field(default_factory=list)
    warnings: list[Problem] = field(default_factory=list)

    def error(self, place: Place, message: str) -> None:
        self.errors.append(place.problem(message))

    def warn(self, place: Place, message: str) -> None:
        self.warnings.append(place.problem(message))

    def failure(self) -> InputError:
        unique = dict.fromkeys(self.errors)
        return InputError(*sorted(unique, key=lambda problem: (problem.file or "", problem.line or 0)))

    def finish(self, strict: bool = False) -> tuple[Problem, ...]:
        """Raise the errors, or return the warnings. With `strict`, warnings are errors."""
        if strict:
            self.errors.extend(self.warnings)
        if self.errors:
            raise self.failure()
        return tuple(dict.fromkeys(self.warnings))


def nearest(word: str, choices: Iterable[str], cutoff: float = 0.5) -> str | None:
    return next(iter(difflib.get_close_matches(word[:80], list(choices), n=1, cutoff=cutoff)), None)


def suggestion(word: str, choices: Iterable[str]) -> str:
    """A sentence that names the nearest valid word, or the valid words when none is near."""
    valid = list(choices)
    if near := nearest(word, valid):
        return _('Did you mean "{word}"?', word=near)
    listed = ", ".join(valid[:12]) + (", …" if len(valid) > 12 else "")
    return _("Choose from: {choices}.", choices=listed) if valid else ""


def os_cause(error: OSError) -> str:
    """Why a file could not be used, in the user's language where the cause is a common one."""
    wildcard = error.errno == errno.EINVAL and set("*?") & set(str(error.filename))  # Unmatched, on Windows.
    if isinstance(error, FileNotFoundError) or wildcard:
        return _("no such file or folder")
    if isinstance(error, PermissionError):
        return _("access was denied; the file may be open in another program")
    if error.errno == errno.ENOSPC:
        return _("the disk is full")
    return Detail(error.strerror or error)
