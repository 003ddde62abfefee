"""An extra term's amounts that hold for a span of months."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field, replace
from typing import Any

from nencho._app.amount_fields import AmountFields
from nencho._app.fields import Button, Field, any_changed, grouped_digits
from nencho._app.words import month_name, say
from nencho._base.month import Month
from nencho._base.problems import Problem
from nencho._read.scalars import read_month

_ENDS = ("first_month", "last_month")


def _month(text: Any) -> Month | None:
    with suppress(ValueError):
        return read_month(str(text))
    return None


def _covers(span: dict[str, Any], month: Month) -> bool:
    first, last = (_month(span.get(end)) for end in _ENDS)
    return bool(first and last and first <= month <= last)


def _span_name(span: dict[str, Any]) -> str:
    first, last = (month_name(month) if (month := _month(span.get(end))) else "" for end in _ENDS)
    return say("rates.span", first=first, last=last)


@dataclass
class SpansForm:
    """Walking its `fields` leaves the edited spans in `spans`, and what is wrong in `problems`."""

    keys: tuple[str, ...]
    """The term's."""
    term: str
    """Its name."""
    month: Month
    first_open: Month | None
    """The month after the last sealed one, before which a new span does not begin by itself."""
    amounts: AmountFields
    spans: list[dict[str, Any]] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)
    _edited: list[tuple[dict[str, Any], Field]] = field(default_factory=list)
    """Each span whose months were typed, with the field of its first month."""

    def rate_in(self, month: Month) -> Any:
        """The amounts of the span that covers the month, if any."""
        return next((span.get("rate") for span in self.spans if _covers(span, month)), None)

    def _summary(self, span: dict[str, Any]) -> str:
        """A span in one line."""
        targets = self.amounts.targets
        parts = []
        for audience in targets.audiences(targets.split_of([span.get("rate")])):
            if amount := targets.amount(span.get("rate"), audience):
                name = targets.names.get(audience, "")
                parts.append(f"{name} {grouped_digits(amount)} {self.amounts.unit}".strip())
        return say("form.comma").join(parts)

    def _check_months(self, ends: list[Field]) -> None:
        first, last = (_month(end.typed(self.amounts.edits)) for end in ends)
        if not (first and last):
            self.problems.append(Problem(say("form.fill_in"), field=ends[1 if first else 0].id))
        elif last < first:
            self.problems.append(Problem(say("rates.ends_early"), field=ends[1].id))

    def _editable(
        self, keys: tuple[str, ...], group: str, span: dict[str, Any], *, is_new: bool
    ) -> list[Field]:
        edits = self.amounts.edits
        split = self.amounts.split(keys, group, [span.get("rate")])
        stated = None if is_new else span.get("rate")
        amounts = self.amounts.amounts((*keys, "rate"), say("rates.amount"), stated, split)
        typed = self.amounts.typed(stated, amounts)
        ends = [
            Field((*keys, end), group, say(f"rates.{end}"), _month(span.get(end)) or "", kind="month")
            for end in _ENDS
        ]
        if is_new or any_changed([split, *amounts.values(), *ends], edits):
            self._check_months(ends)
            self.problems += self.amounts.problems(amounts)
            if not typed:
                self.problems += [Problem(say("form.fill_in"), field=each.id) for each in amounts.values()]
            span = span | {end.keys[-1]: end.typed(edits) for end in ends} | {"rate": typed}
            self._edited.append((span, ends[0]))
        self.spans.append(span)
        asked = [replace(each, needed=not typed, required=len(amounts) == 1) for each in amounts.values()]
        return [*ends, split, *asked]

    def _saved(self, number: int, span: dict[str, Any]) -> Iterator[Field]:
        """A span that ended before last month is only listed, since no figure on view can rest on it."""
        keys = (*self.keys, "spans", str(number))
        group = say("rates.of_term", term=self.term, part=_span_name(span))
        row = Field((*keys, "remove"), group, "", "", kind="buttons")
        if row.typed(self.amounts.edits):
            yield replace(row, label=say("rates.removed"), buttons=[Button(say("rates.undo"), row.id, "")])
            return
        last = _month(span.get("last_month"))
        if last and last < self.month.shift(-1):
            self.spans.append(span)
            row = replace(row, label=self._summary(span))
        else:
            yield from self._editable(keys, group, span, is_new=False)
        yield replace(row, buttons=[Button(say("rates.remove_span"), row.id, "true")])

    def _new(self) -> Iterator[Field]:
        """It is a year that follows the last span, and is divided as that one is."""
        group = say("rates.of_term", term=self.term, part=say("rates.new_span"))
        row = Field((*self.keys, "add_span"), group, "", "", kind="buttons")
        edits = self.amounts.edits
        if not edits.get(row.id, edits.get(".".join((*self.keys, "rate")))):
            yield replace(
                row, hint=say("rates.span_hint"), buttons=[Button(say("rates.add_span"), row.id, "true")]
            )
            return
        latest = self.spans[-1] if self.spans else {}
        ended = _month(latest.get("last_month"))
        first = ended.shift(1) if ended else self.first_open or self.month.shift(-1)
        span = {"first_month": first, "last_month": first.shift(11), "rate": latest.get("rate")}
        yield from self._editable(self.keys, group, span, is_new=True)
        yield replace(row, buttons=[Button(say("rates.cancel_span"), row.id, "")])

    def _check_overlaps(self) -> None:
        for span, first_field in self._edited:
            first = _month(span["first_month"])
            for other in self.spans:
                other_first = _month(other.get("first_month"))
                overlaps = (first and _covers(other, first)) or (other_first and _covers(span, other_first))
                if other is not span and overlaps:
                    self.problems.append(
                        Problem(say("rates.overlap", span=_span_name(other)), field=first_field.id)
                    )

    def fields(self, saved: list[dict[str, Any]]) -> Iterator[Field]:
        for number, span in enumerate(saved, 1):
            yield from self._saved(number, span)
        yield from self._new()
        self._check_overlaps()
