"""Runs typst, on the fonts that it carries, so that the output is the same on every machine."""

import re
from collections.abc import Callable, Mapping
from concurrent.futures import ThreadPoolExecutor, wait
from math import exp
from pathlib import Path
from tempfile import TemporaryDirectory
from time import monotonic

import typst

# Scripts and emoji that typst's own fonts lack: those from Armenian to Khmer, and those of East Asia and beyond.
_FOREIGN = re.compile("[\u0530-\u1cff\u2e80-\ufaff\ufb50-\ufdff\U0001f000-\U0003ffff]")
# In seconds, and in letters of source a second on a modest machine.
_TICK, _PACE = 0.2, 500_000


def typeset_pdf(source: str, assets: Mapping[str, bytes], progress: Callable[[float], None]) -> bytes:
    """typst tells nothing until it ends, so `progress` is told a share that is estimated from the time taken."""
    with TemporaryDirectory(prefix="asna-") as folder, ThreadPoolExecutor(1) as worker:
        for name, content in {**assets, "main.typ": source.encode()}.items():
            Path(folder, name).write_bytes(content)
        main, own_fonts = str(Path(folder, "main.typ")), not _FOREIGN.search(source)
        # Tags for screen readers would make the file five times as large.
        job = worker.submit(lambda: typst.compile(main, pdf_tags=False, ignore_system_fonts=own_fonts))
        started = monotonic()
        while not wait([job], _TICK).done:
            progress(1 - exp(-(monotonic() - started) * _PACE / len(source)))
        pdf = job.result()
    assert isinstance(pdf, bytes)
    return pdf
