"""Runs typst, on the fonts that it carries, so that the output is the same on every machine."""

import re
from collections.abc import Mapping
from pathlib import Path
from tempfile import TemporaryDirectory

import typst

# Scripts and emoji that typst's own fonts lack: those from Armenian to Khmer, and those of East Asia and beyond.
_FOREIGN = re.compile("[\u0530-\u1cff\u2e80-\ufaff\ufb50-\ufdff\U0001f000-\U0003ffff]")


def typeset_pdf(source: str, assets: Mapping[str, bytes]) -> bytes:
    with TemporaryDirectory(prefix="asna-") as folder:
        for name, content in {**assets, "main.typ": source.encode()}.items():
            Path(folder, name).write_bytes(content)
        # Tags for screen readers would make the file five times as large.
        pdf = typst.compile(
            str(Path(folder, "main.typ")), pdf_tags=False, ignore_system_fonts=not _FOREIGN.search(source)
        )
    assert isinstance(pdf, bytes)
    return pdf
