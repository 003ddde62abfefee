"""Small files that take gigabytes to read."""

import io
import zipfile
import zlib

import openpyxl


def expanding_pdf():
    content = zlib.compress(b"0 0 m 1 1 l S\n" * 5_000_000)
    objects = [
        b"<</Type/Catalog/Pages 2 0 R>>",
        b"<</Type/Pages/Kids[3 0 R]/Count 1>>",
        b"<</Type/Page/Parent 2 0 R/MediaBox[0 0 99 99]/Contents 4 0 R>>",
        b"<</Filter/FlateDecode/Length %d>>stream\n%s\nendstream" % (len(content), content),
    ]
    body = b"".join(b"%d 0 obj\n%s\nendobj\n" % each for each in enumerate(objects, 1))
    return b"%PDF-1.4\n" + body + b"trailer<</Root 1 0 R>>\n"


def expanding_workbook():
    openpyxl.Workbook().save(plain := io.BytesIO())
    source = zipfile.ZipFile(plain)
    with zipfile.ZipFile(made := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for name in source.namelist():
            archive.writestr(
                name, source.read(name).replace(b"</cellXfs>", b"<xf/>" * 4_000_000 + b"</cellXfs>")
            )
    return made.getvalue()
