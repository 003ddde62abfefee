"""Text that YAML read otherwise than it was meant."""

from collections.abc import Iterable, Iterator

from nencho._base.i18n import _
from nencho._read.scalars import shown
from nencho._read.yaml.nodes import Misreading
from nencho._review.concern import Concern


class CommentPrinted(Concern):
    kind = "comment-printed"

    text: str

    def about(self) -> tuple[object, ...]:
        return (self.text,)

    def message(self) -> str:
        return _(
            'a full-width "＃" starts no comment, so what follows it is printed; '
            'write "#", or put the text in quotes'
        )


class TextCut(Concern):
    kind = "text-cut"

    text: str
    comment: str

    def about(self) -> tuple[object, ...]:
        return (self.text, self.comment)

    def message(self) -> str:
        return _(
            '"#{rest}" is read as a comment, so the text ends at "{text}"; '
            "put the whole text in quotes, or two spaces before a comment",
            rest=shown(self.comment),
            text=self.text[-20:],
        )


class TextSplit(Concern):
    kind = "text-split"

    left: str
    right: str

    def about(self) -> tuple[object, ...]:
        return (self.left, self.right)

    def message(self) -> str:
        return _(
            'the comma splits this into two items, "{left}" and "{right}"; put each whole item in quotes',
            left=self.left[-20:],
            right=shown(self.right),
        )


def check_misread_text(misreadings: Iterable[Misreading]) -> Iterator[Concern]:
    for how, text, rest in misreadings:
        if how == "wide-hash":
            yield CommentPrinted(text.place, text)
        elif how == "cut":
            yield TextCut(text.place, text, rest)
        else:
            yield TextSplit(text.place, text, rest)
