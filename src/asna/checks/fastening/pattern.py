"""The keys with which a survey writes a rectangular pattern of fasteners."""

from typing import Protocol


class Pattern(Protocol):
    @property
    def rows(self) -> int | None: ...
    @property
    def per_row(self) -> int | None: ...
    @property
    def spacing(self) -> float | None: ...
    @property
    def row_spacing(self) -> float | None: ...


def spacing_keys(written: Pattern) -> list[str]:
    """The spacings that it must give: those between two fasteners or more."""
    return [key for key, n in (("spacing", written.per_row), ("row_spacing", written.rows)) if n and n > 1]


def spacings_of(written: Pattern) -> tuple[float, float]:
    """a_1 and a_2, each 0 where there is only one fastener that way."""
    a_1, a_2 = written.spacing or 0.0, written.row_spacing or 0.0
    return a_1 if (written.per_row or 1) > 1 else 0.0, a_2 if (written.rows or 1) > 1 else 0.0
