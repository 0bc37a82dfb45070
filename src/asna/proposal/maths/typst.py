"""Notation as typst's maths."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from asna.proposal.maths.notation import Digits, Fence, Fraction, Name, Power, Root, Row, Shape, Sign, Word
from asna.text import Language

_SIGNS = {"·": "dot.op", "×": "times", "−": "-", ";": r"\; thin", "(": r"\(", ")": r"\)", "|": r"\|"}
_ESCAPES = str.maketrans({"\\": "\\\\", '"': '\\"', "\n": "\\n"})


def quoted(text: str) -> str:
    """A string literal, which typst prints as it is, whatever markup it holds."""
    return f'"{text.translate(_ESCAPES)}"'


@dataclass(frozen=True)
class TypstMaths:
    """Numbers and words are text, so that a decimal comma is no separator. Each is defined once and used by name,
    since typst then shapes it only once.
    """

    language: Language
    _names: dict[str, str] = field(default_factory=dict)

    def definitions(self) -> Iterator[str]:
        """What must come before the rows written so far."""
        return (f"#let {name} = [#{quoted(text)}]" for text, name in self._names.items())

    def row(self, row: Row) -> str:
        return " ".join(map(self._shape, row))

    def _full_size(self, row: Row) -> str:
        """A fraction within a fraction would else be too small to read."""
        written = self.row(row)
        return f"display({written})" if "frac(" in written else written

    def _shape(self, shape: Shape) -> str:
        match shape:
            case Sign():
                return _SIGNS.get(shape.text, shape.text)
            case Digits():
                return self._text(shape.spelled(self.language))
            case Name(letter, subscript):
                base = letter if len(letter) == 1 else f"italic({self._text(letter)})"
                return f"{base}_({self._text(shape.spelled(self.language))})" if subscript else base
            case Word(text):
                return self._text(text)
            case Fraction(above, below):
                return f"frac({self._full_size(above)}, {self._full_size(below)})"
            case Power(base, exponent):
                return f"{self._shape(base)}^({self.row(exponent)})"
            case Root(inside):
                return f"sqrt({self.row(inside)})"
            case Fence(inside, marks):
                return f"abs({self.row(inside)})" if marks == "||" else f"lr(({self.row(inside)}))"
        return "thin"

    def _text(self, text: str) -> str:
        return self._names.get(text) or self._names.setdefault(text, f"tx{len(self._names)}")
