"""A brand's font whose licence flags forbid what every page does with it."""

from collections.abc import Iterator

from nencho._assemble.release import Assembled
from nencho._base.i18n import _
from nencho._base.messages import FileNames
from nencho._read.assets.brand_files import EmbeddingLimit, embedding_limit
from nencho._review.concern import Concern


class FontEmbedding(Concern):
    kind = "font-embedding"

    font: str
    limit: EmbeddingLimit

    def about(self) -> tuple[object, ...]:
        return (self.font,)

    def message(self) -> str:
        if self.limit == "never":
            return _(
                "{name} is marked as not to be embedded, and every PDF and HTML page embeds it; "
                "check its licence, or use another font",
                name=FileNames.of(self.font),
            )
        return _(
            "{name} is marked to be embedded only whole, and every PDF and HTML page embeds a part of it; "
            "check its licence, or use another font",
            name=FileNames.of(self.font),
        )


def check_fonts(assembled: Assembled) -> Iterator[Concern]:
    entry, brand = assembled.facts.spec.brand, assembled.release.presentation.brand
    for file, font in ((entry.font, brand.font), (entry.bold_font, brand.bold_font)):
        if file and font and (limit := embedding_limit(font)):
            yield FontEmbedding(file.place, font.name, limit)
