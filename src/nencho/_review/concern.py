"""What a check notices, as data. It becomes a finding when it is worded."""

import hashlib
from decimal import Decimal
from typing import ClassVar

from nencho._base.light_data import LightData
from nencho._base.problems import Finding, Place


class Concern(LightData):
    """Each thing that the review can notice is a subclass, with the values in question as its fields."""

    kind: ClassVar[str]
    """The first part of the finding's id. docs/review.md lists the kinds."""

    place: Place

    def about(self) -> tuple[object, ...]:
        """The subject and its values, in no language. Another value makes another finding.

        Users accept a finding by an id that is made from these, so a released one must never change.
        """
        raise NotImplementedError

    def message(self) -> str:
        """In the language of the moment."""
        raise NotImplementedError

    @property
    def id(self) -> str:
        parts = [part.normalize() if isinstance(part, Decimal) else part for part in self.about()]
        digest = hashlib.sha256("\n".join(map(str, parts)).encode()).hexdigest()
        return f"{self.kind}.{digest[:6]}"

    def finding(self, reason: str | None = None) -> Finding:
        """`reason` is the clerk's for accepting it."""
        place = self.place
        return Finding(self.message(), place.file, place.line, place.field, id=self.id, reason=reason)
