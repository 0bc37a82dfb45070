"""Fits words and tables to the width of a terminal."""

from collections.abc import Iterator, Sequence
from itertools import zip_longest
from textwrap import wrap

from asna.cli.console import printable

_GUTTER = 2


def one_line(words: str) -> str:
    return printable(" ".join(words.split()))


def wrapped(words: str, width: int, first: str = "", later: str = "") -> list[str]:
    """An id or a survey path is never broken, so that it can be copied."""
    return wrap(
        one_line(words),
        width,
        initial_indent=first,
        subsequent_indent=later,
        break_long_words=False,
        break_on_hyphens=False,
    )


def table(rows: Sequence[Sequence[str]], width: int, wrapping: Sequence[int]) -> Iterator[list[str]]:
    """The padded cells of each line. Where the rows are too wide, the `wrapping` columns run on below."""
    columns = list(zip(*rows, strict=True))
    widths = [max(map(len, column)) for column in columns]
    least = {n: max(len(word) for cell in columns[n] for word in ("-", *cell.split())) for n in wrapping if columns}
    for _ in range(sum(widths) + _GUTTER * (len(widths) - 1) - width):
        if slack := [n for n in least if widths[n] > least[n]]:
            widths[max(slack, key=widths.__getitem__)] -= 1
    for row in rows:
        cells = ([cell] if len(cell) <= room else wrapped(cell, room) for cell, room in zip(row, widths, strict=True))
        for line in zip_longest(*cells, fillvalue=""):
            yield [cell.ljust(room) for cell, room in zip(line, widths, strict=True)]
