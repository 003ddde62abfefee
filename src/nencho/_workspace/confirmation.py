"""The two findings that a clerk settles by saying that they have checked."""

from contextlib import suppress

from nencho._assemble.release import assemble
from nencho._base.problems import InputError
from nencho._review.evidence import Unverified
from nencho._review.marks import MarkedDate
from nencho._review.review import review
from nencho._workspace.drafts import Draft


def confirm(draft: Draft, finding_id: str) -> None:
    """Take the mark off the date of issue, or record the tariffs as verified. Any other id does nothing."""
    concern = None
    with suppress(InputError):
        assembled = assemble(draft.path, text=draft.text)
        concern = review(assembled, draft.workspace.out / assembled.release.series).concerns.get(finding_id)
    if isinstance(concern, MarkedDate):
        draft.set(["issued"], draft.own("issued"))  # Writing the value again drops its mark.
    elif isinstance(concern, Unverified):
        for name, month in concern.to_verify.items():
            draft.set_standing(["verified", name], month)
