"""The zip in which a sealed month's files are handed over."""

import io
import zipfile

from nencho._api.verify import StoredMonth
from nencho._base.problems import InputError
from nencho._read.text import read_bytes
from nencho._workspace.documents import OUTPUT_LIMIT


def bundle(stored: StoredMonth) -> bytes:
    """The month's files as one zip, if each is as it was sealed."""
    if stored.faults:
        raise InputError(*(fault.problem() for fault in stored.faults))
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
        for path in stored.files:
            archive.writestr(
                zipfile.ZipInfo.from_file(path, path.name, strict_timestamps=False),
                read_bytes(path, OUTPUT_LIMIT),
                zipfile.ZIP_DEFLATED,
            )
    return buffer.getvalue()
