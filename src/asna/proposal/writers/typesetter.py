"""Runs typst, on the fonts that it carries, so that the output is the same on every machine."""

import re
from collections.abc import Mapping, Sequence
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, Literal

import typst

# Scripts and emoji that typst's own fonts lack: those from Armenian to Khmer, and those of East Asia and beyond.
_FOREIGN = re.compile("[\u0530-\u1cff\u2e80-\ufaff\ufb50-\ufdff\U0001f000-\U0003ffff]")
_PIXELS_PER_INCH = 220


def typeset_pdf(source: str, assets: Mapping[str, bytes]) -> bytes:
    pdf: bytes = _compiled(source, assets, "pdf")
    return pdf


def rasterised(drawings: Sequence[str]) -> list[bytes]:
    """A PNG of each SVG."""
    if not drawings:
        return []
    assets = {f"{index}.svg": svg.encode() for index, svg in enumerate(drawings)}
    pages = "#pagebreak()".join(f'#image("{name}")' for name in assets)
    images = _compiled(f"#set page(width: auto, height: auto, margin: 0pt)\n{pages}", assets, "png")
    return images if isinstance(images, list) else [images]


def _compiled(source: str, assets: Mapping[str, bytes], format: Literal["pdf", "png"]) -> Any:
    with TemporaryDirectory(prefix="asna-") as folder:
        for name, content in {**assets, "main.typ": source.encode()}.items():
            Path(folder, name).write_bytes(content)
        return typst.compile(
            str(Path(folder, "main.typ")),
            format=format,
            pdf_tags=False,  # They would make the file five times as large.
            ppi=_PIXELS_PER_INCH,
            ignore_system_fonts=not _FOREIGN.search(source),
        )
