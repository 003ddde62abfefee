"""What the 新旧対照表 says of its own approval."""

from dataclasses import replace
from datetime import date

from nencho._compose.comparison import DiffReport
from nencho._compose.voice import Voice
from nencho._model.approval import Approval


def with_approval(
    report: DiffReport, voice: Voice, approval: Approval | None, corrected_on: date | None
) -> DiffReport:
    """The names go into the opening paragraph as well as the boxes, which a user's template may not fill."""
    sentences = [report.basis]
    names = {}
    if corrected_on:
        sentences.append(voice.say("diff.of_correction", day=voice.date(corrected_on)))
    if approval:
        given = {"prepared": approval.prepared_by, "approved": approval.approved_by}
        names = {role: name for role, name in given.items() if name}
        at = approval.sealed_at
        sentences.append(voice.say("diff.sealed_at", day=voice.date(at.date()), time=f"{at:%H:%M}"))
        sentences.append(voice.say(f"diff.{'_and_'.join(names)}_by", **names))
    separator = "" if voice.japanese else " "
    return replace(report, basis=separator.join(sentences), names=names)
