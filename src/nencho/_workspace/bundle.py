"""The zip in which a sealed month's files are handed over."""

import io
import zipfile
from collections.abc import Callable, Mapping
from contextlib import suppress
from pathlib import Path

from nencho._api.verify import StoredMonth, stored_months
from nencho._base.problems import InputError
from nencho._model.outputs import DIFF, MONTH_FILES
from nencho._read.text import read_bytes
from nencho._store.record import FILE_NAME
from nencho._workspace.documents import OUTPUT_LIMIT, document_of
from nencho._workspace.preview import preview_sealed


def _sealed_files(stored: StoredMonth) -> dict[str, bytes]:
    """The month's files, if each is as it was sealed. They are inspected anew, whatever is remembered."""
    faults = [fault for month in stored_months(stored.folder) for fault in month.faults]
    if faults:
        raise InputError(*(fault.problem() for fault in faults))
    return {path.name: read_bytes(path, OUTPUT_LIMIT) for path in stored.files}


def _zipped(stored: StoredMonth, files: Mapping[str, bytes], name_of: Callable[[str], str]) -> bytes:
    """`zipfile` sets the UTF-8 flag of each name that needs it. The 新旧対照表 has the record's time."""
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name, data in files.items():
            path = stored.folder / name
            dated_by = path if path in stored.files else stored.folder / FILE_NAME
            info = zipfile.ZipInfo.from_file(dated_by, name_of(name), strict_timestamps=False)
            archive.writestr(info, data, zipfile.ZIP_DEFLATED)
    return buffer.getvalue()


def bundle(stored: StoredMonth) -> bytes:
    """The month's files under the names that they have in its folder, for other programs."""
    return _zipped(stored, _sealed_files(stored), str)


def handover_files(stored: StoredMonth) -> list[str]:
    """The month's files, and the 新旧対照表 in the same formats. The PDFs come first."""
    names = [name for name in MONTH_FILES if stored.folder / name in stored.files]
    pdfs = [name for name in names if name.endswith(".pdf")]
    others = [name for name in names if name not in pdfs]
    if pdfs:
        pdfs.append(DIFF.pdf)
    return [*pdfs, *others, DIFF.file, FILE_NAME]


def handover_bundle(stored: StoredMonth, name_of: Callable[[str], str], spec: Path | None = None) -> bytes:
    """What a clerk hands to an approver, and files. Where no PDF can be made, the 新旧対照表 is only HTML."""
    files = _sealed_files(stored)
    names = handover_files(stored)
    diff = document_of(preview_sealed(stored, spec), DIFF.name)
    files[DIFF.file] = diff.html.encode()
    if DIFF.pdf in names:
        with suppress(InputError):
            files[DIFF.pdf] = diff.pdf()
    return _zipped(stored, {name: files[name] for name in names if name in files}, name_of)
