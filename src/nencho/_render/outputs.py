"""Every output of a release, by file name."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date

from nencho._base.problems import Finding, Report
from nencho._compare.diff import Comparison
from nencho._compose.comparison import diff_report, errata
from nencho._compose.customer_notice import customer_notice
from nencho._compose.figure_names import FigureNames
from nencho._compose.parts import Table
from nencho._compose.press_release import press_release
from nencho._compose.voice import Voice
from nencho._model.presentation import Presentation
from nencho._model.release import Release
from nencho._render.html import render_page, render_template
from nencho._render.pdf import render_pdf
from nencho._render.sheets import render_csv, render_xlsx

_COMPOSERS = {"press-release": press_release, "customer-notice": customer_notice, "history": customer_notice}


@dataclass(frozen=True)
class Correction:
    first_issued: str
    reason: str | None
    tables: list[Table]


def document_page(release: Release, name: str) -> str:
    voice = Voice.of(release)
    return render_page(f"{name}.html", release, voice, _COMPOSERS[name](release, voice))


def document_pages(release: Release) -> dict[str, str]:
    look = release.presentation
    names = (*look.documents, *({"history"} & set(look.exports)))
    return {name: document_page(release, name) for name in names}


def diff_page(old: Release, new: Release, comparison: Comparison, findings: Sequence[Finding] = ()) -> str:
    voice = Voice.of(new)
    content = diff_report(voice, FigureNames(voice, old, new), comparison, findings)
    return render_page("diff.html", new, voice, content)


def correction_page(
    old: Release, new: Release, comparison: Comparison, issued: date, reason: str | None
) -> str:
    voice = Voice.of(new)
    content = Correction(
        voice.date(old.issued), reason, errata(voice, FigureNames(voice, old, new), comparison)
    )
    return render_page("correction.html", new, voice, content, issued)


def page_files(
    pages: dict[str, str], look: Presentation, *, pdf: bool, lenient: Report | None = None
) -> dict[str, bytes]:
    files = {f"{name}.html": page.encode() for name, page in pages.items()}
    if pdf:
        files |= {
            f"{name}.pdf": render_pdf(page, f"{name}.html", look, lenient) for name, page in pages.items()
        }
    return files


def export_files(release: Release) -> dict[str, bytes]:
    voice, asked, files = Voice.of(release), release.presentation.exports, {}
    if "csv" in asked:
        files["figures.csv"] = render_csv(release, voice)
    if "xlsx" in asked:
        files["figures.xlsx"] = render_xlsx(release, voice)
    if "text" in asked:
        text = render_template("customer-notice.txt", release, voice, customer_notice(release, voice))
        files["customer-notice.txt"] = (text + "\n").encode()
    return files
