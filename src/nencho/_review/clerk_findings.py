"""Findings as a clerk reads them once they are recorded, and in the app's 新旧対照表."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace

from nencho._assemble.clerk_words import finding_topic, for_clerk
from nencho._base.i18n import _, language, speaking
from nencho._base.problems import Finding
from nencho._model.input_sources import InputSource


@dataclass(frozen=True, kw_only=True)
class EarlierFinding(Finding):
    """A recorded finding that has only the terminal's sentence. Its `message` says what kind it is."""

    as_recorded: str


def _recorded(finding: Finding, sentences: Mapping[str, str]) -> Finding:
    if finding.id in sentences:
        return replace(finding, message=sentences[finding.id])
    message = _("{topic} (recorded by an earlier nencho)", topic=finding_topic(finding.kind))
    return EarlierFinding(message, id=finding.id, reason=finding.reason, as_recorded=str(finding))


def recorded_findings(findings: Iterable[Finding], sentences: Mapping[str, str]) -> tuple[Finding, ...]:
    """For a screen. `sentences` has the clerk's Japanese by id. In English they stay as recorded."""
    if language() != "ja":
        return tuple(findings)
    return tuple(_recorded(finding, sentences) for finding in findings)


def reported_findings(
    findings: Iterable[Finding], sentences: Mapping[str, str], documents_language: str
) -> tuple[Finding, ...]:
    """For the 新旧対照表, where each stands under its topic and not its file and line.

    Paper has no fold, so a finding that is not in `sentences` keeps the words that were recorded.
    """
    japanese = sentences if documents_language == "ja" else {}
    with speaking(documents_language):
        return tuple(
            replace(
                finding,
                message=japanese.get(finding.id) or for_clerk(finding.message),
                file=None,
                line=None,
                field=finding_topic(finding.kind),
            )
            for finding in findings
        )


def reported_inputs(inputs: Iterable[InputSource]) -> tuple[InputSource, ...]:
    """Without the names under which the dropped files are kept. Each input still says what kind gave it."""
    return tuple(replace(source, files=()) for source in inputs)
