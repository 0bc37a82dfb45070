"""What a proposal is made of, whatever its format. Every string in it is text, never markup."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

from asna.files.images import Picture
from asna.proposal.maths.notation import Row, name
from asna.text import Language, Text

Tone = Literal["bad", "warn", "good", "unknown"]
Words = str | Text

# The width of the text on an A4 page, in mm.
PAGE_WIDTH = 170
ACCENT = "5b3a1e"
FAINT = "5f6368"
RULE = "d5d0c8"
TRACK = "f1eee9"
COLOURS = {"accent": ACCENT, "grey": FAINT, "rule": RULE, "track": TRACK}
# The utilisation at which a bar is full.
FULL_BAR = 2.0

_SYMBOL = re.compile(r"(?<![\w.-])([A-Za-zΑ-ω]_[A-Za-z0-9α-ω]{1,5}(?:[_,][A-Za-z0-9α-ω]{1,4})*)(?!\w)")
_NO_BREAK = re.compile(r" (?==)|(?<==) |(?<=\d) (?=(?:mm?|kN|MPa|Hz)\b|%)")
_UNPRINTABLE = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")


class Colours(NamedTuple):
    ink: str
    wash: str


TONES: dict[Tone, Colours] = {
    "bad": Colours("b3261e", "fbe9e7"),
    "warn": Colours("8a5a00", "fff3d6"),
    "good": Colours("1e6b3a", "e4f3e8"),
    "unknown": Colours("4a5568", "eceff3"),
}


@dataclass(frozen=True, slots=True)
class Styled:
    words: Words
    style: Literal["strong", "faint"]


@dataclass(frozen=True, slots=True)
class Link:
    """To the heading that has this `anchor`."""

    words: Words
    anchor: str


@dataclass(frozen=True, slots=True)
class Badge:
    words: Words
    tone: Tone


@dataclass(frozen=True, slots=True)
class Bar:
    """One bar of a chart: a utilisation, against a mark at 1. A `doubtful` one is never shown as good."""

    utilisation: float
    label: Words
    doubtful: bool = False

    @property
    def share(self) -> float:
        return round(min(self.utilisation / FULL_BAR, 1), 2)

    @property
    def tone(self) -> Tone:
        return "bad" if self.utilisation > 1 else "unknown" if self.doubtful else "good"


@dataclass(frozen=True, slots=True)
class Symbol:
    """A letter and its subscript, within a sentence."""

    letter: str
    subscript: Text


@dataclass(frozen=True, slots=True)
class Technical:
    """asna's own words, in which such spellings as k_mod stand for symbols."""

    words: Words


@dataclass(frozen=True, slots=True)
class Run:
    parts: tuple["Inline", ...]


Inline = Words | Styled | Link | Badge | Bar | Symbol | Technical | Run


@dataclass(frozen=True, slots=True)
class Heading:
    """Level 0 is the title. Levels 1 and 2 are bookmarked, and a `listed` heading is in the table of contents."""

    level: int
    words: Words
    anchor: str = ""
    badge: Badge | None = None
    new_page: bool = False
    listed: bool = False


@dataclass(frozen=True, slots=True)
class Paragraph:
    """One that `leads` stays on the page of what follows it."""

    content: Inline
    small: bool = False
    leads: bool = False


@dataclass(frozen=True, slots=True)
class Callout:
    content: Inline
    tone: Tone


@dataclass(frozen=True, slots=True)
class Items:
    items: Sequence[Inline]
    numbered: bool = False


class Column(NamedTuple):
    """`weight` is its share of the table's width."""

    title: Inline
    weight: float
    right: bool = False


@dataclass(frozen=True, slots=True)
class Table:
    """With no titles, it is a list of facts whose first column names each."""

    columns: Sequence[Column]
    rows: Sequence[Sequence[Inline]]

    @property
    def headed(self) -> bool:
        return any(column.title for column in self.columns)

    @property
    def shares(self) -> list[float]:
        total = sum(column.weight for column in self.columns)
        return [column.weight / total for column in self.columns]


@dataclass(frozen=True, slots=True)
class Figure:
    """An SVG drawing, sized in mm."""

    svg: str
    caption: Inline

    @property
    def size(self) -> tuple[float, ...]:
        opening = self.svg[self.svg.index("<svg") :].partition(">")[0]
        return tuple(float(re.findall(rf'\s{side}="([\d.]+)mm"', opening)[0]) for side in ("width", "height"))


@dataclass(frozen=True, slots=True)
class Photos:
    photos: Sequence[tuple[Picture, Words]]


class Equation(NamedTuple):
    """A numbered line of working. It may break between its `pieces`."""

    number: int
    pieces: tuple[Row, ...]
    clause: Words


@dataclass(frozen=True, slots=True)
class Working:
    equations: Sequence[Equation]


@dataclass(frozen=True, slots=True)
class Signature:
    """A statement, over lines to fill in: a label for each, and what is already known."""

    statement: Words
    fields: Sequence[tuple[Words, Words]]


@dataclass(frozen=True, slots=True)
class Contents:
    pass


Block = Heading | Paragraph | Callout | Items | Table | Figure | Photos | Working | Signature | Contents


@dataclass(frozen=True, slots=True)
class Document:
    title: Words
    author: str
    language: Language
    blocks: tuple[Block, ...]

    def say(self, words: Words) -> str:
        return printable(words if isinstance(words, str) else words.render(self.language))

    def parts_of(self, content: Run | Technical) -> tuple[Inline, ...]:
        if isinstance(content, Run):
            return content.parts
        pieces = _SYMBOL.split(_NO_BREAK.sub("\u00a0", self.say(content.words)))
        return tuple(symbol(piece) if index % 2 else piece for index, piece in enumerate(pieces))

    @property
    def listed(self) -> Iterator[Heading]:
        return (block for block in self.blocks if isinstance(block, Heading) and block.listed)


def printable(text: str) -> str:
    """Text with no character that XML forbids, or that would reorder what stands around it."""
    return _UNPRINTABLE.sub("\ufffd", text.replace("\r\n", "\n"))


def symbol(written: str) -> Symbol:
    parts = name(written)
    return Symbol(parts.letter, Text(parts.spelled("en"), parts.spelled("pt")))


def strong(words: Words) -> Styled:
    return Styled(words, "strong")


def faint(words: Words) -> Styled:
    return Styled(words, "faint")


def run(*parts: Inline) -> Run:
    return Run(parts)


def parted(parts: Iterable[Inline], separator: str = ", ") -> Run:
    """The parts that are not empty, with a separator between them."""
    return Run(tuple(piece for part in parts if part for piece in (separator, part))[1:])


def facts(rows: Iterable[tuple[Inline, Inline]]) -> list[Block]:
    """A table of names and values; or nothing, where there are none."""
    filled = [(label, value) for label, value in rows if value and value != Run(())]
    return [Table((Column("", 1), Column("", 3.7)), filled)] if filled else []
