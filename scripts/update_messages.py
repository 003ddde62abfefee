"""Bring locale/ja.po up to date with the messages in the source. New ones are left for translating."""

import io
from contextlib import redirect_stderr

from babel.messages.catalog import Catalog
from babel.messages.extract import extract_from_dir
from babel.messages.pofile import read_po, write_po

from nencho._base.resources import PACKAGE

CATALOGUE = PACKAGE / "locale" / "ja.po"


def source_messages() -> Catalog:
    template = Catalog()
    # Babel passes over folders that start with an underscore unless told otherwise.
    found = extract_from_dir(PACKAGE, keywords={"_": None}, directory_filter=lambda _folder: True)
    # It also takes an f-string among a message's values for the message, and complains.
    with redirect_stderr(io.StringIO()):
        for _file, _line, message, _comments, _context in found:
            template.add(message)
    return template


if __name__ == "__main__":
    with CATALOGUE.open("rb") as file:
        catalogue = read_po(file, locale="ja")
    catalogue.update(source_messages(), no_fuzzy_matching=True)
    with CATALOGUE.open("wb") as file:
        file.write(b'msgid ""\nmsgstr "Language: ja\\nContent-Type: text/plain; charset=utf-8\\n"\n\n')
        write_po(file, catalogue, width=0, no_location=True, omit_header=True, ignore_obsolete=True)
