"""The fields for an extra term's amounts, divided by area, voltage or tariff as the clerk chooses."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from nencho._app.fields import Edits, Field
from nencho._app.words import say
from nencho._base.problems import Problem
from nencho._workspace.extra_amounts import ALL, Targets, check_amount


@dataclass(frozen=True)
class AmountFields:
    """What all the amounts of one term have in common."""

    targets: Targets
    unit: str
    edits: Edits

    def split(self, keys: tuple[str, ...], group: str, amounts: Sequence[Any]) -> Field:
        """How those amounts are divided. It is hidden where there is nothing to choose."""
        stated = self.targets.split_of(amounts)
        options = {word: say(f"option.split.{word}") for word in (*self.targets.useful_splits(), stated)}
        kind = "choice" if len(options) > 1 else "hidden"
        return Field((*keys, "split"), group, say("rates.split"), stated, kind=kind, options=options)

    def amounts(self, keys: tuple[str, ...], label: str, stated: Any, split: Field) -> dict[str, Field]:
        """By audience. After a change of the split, each starts from the amount that its tariffs had."""
        chosen = split.typed(self.edits)
        fields = {}
        for audience in self.targets.audiences(chosen if chosen in split.options else split.value):
            is_all = audience == ALL
            fields[audience] = Field(
                keys if is_all else (*keys, audience),
                split.group,
                label if is_all else say("rates.amount_of", label=label, name=self.targets.names[audience]),
                self.targets.amount(stated, audience),
                kind="number",
                unit=self.unit,
            )
        return fields

    def typed(self, stated: Any, fields: dict[str, Field]) -> Any:
        """The amounts as a spec states them, or None if there are none."""
        return self.targets.restated(stated, {key: field.typed(self.edits) for key, field in fields.items()})

    def problems(self, fields: dict[str, Field]) -> Iterator[Problem]:
        for field in fields.values():
            try:
                if field.typed(self.edits):
                    check_amount(field.typed(self.edits))
            except ValueError as error:
                yield Problem(error.args[0], field=field.id)
