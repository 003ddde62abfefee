"""Writing the acceptance of a finding into its spec."""

from pathlib import Path

from nencho._assemble.release import assemble
from nencho._base.i18n import _
from nencho._base.problems import Finding, Place, suggestion
from nencho._read.text import MB, decode, prose, read_bytes, token
from nencho._review.review import Review, review
from nencho._routine.editor import Editor, scalar
from nencho._routine.files import encode_like, overwrite


def _named(found: Review, name: str, place: Place) -> Finding:
    """By its id, or by its kind where only one such finding is open."""
    name = token(name).strip("[]").lower()
    matches = [each for each in found.findings if each.id == name]
    matches = matches or [each for each in found.warnings if each.kind == name]
    if len(matches) == 1:
        return matches[0]
    if matches:
        raise place.error(_("Choose from: {choices}.", choices=", ".join(each.id for each in matches)))
    unknown = _('this month has no finding "{id}"; an id changes with the value.', id=name[:80])
    raise place.error(f"{unknown} {suggestion(name, [each.id for each in found.warnings])}".rstrip())


def accept_finding(path: Path, name: str, reason: str, out: Path) -> Finding:
    """The file is written only once the edited text is seen to read back as accepted."""
    if not (reason := " ".join(prose(reason).splitlines()).strip()):
        raise Place(field="--reason").error(_("the value is empty; fill it in"))
    original = read_bytes(path, MB)
    editor = Editor(decode(original, str(path)), str(path))
    made = assemble(path, text=editor.text)
    series = out / made.release.series
    finding = _named(review(made, series), name, Place(str(path)))
    editor.set(["accept", made.release.month, finding.id], scalar(reason))
    accepted = _named(review(assemble(path, text=editor.text), series), finding.id, Place(str(path)))
    overwrite({path: encode_like(original, editor.text)})
    return accepted
