"""Notation as typst's maths."""

from asna.proposal.maths.notation import Digits, Fence, Fraction, Name, Power, Root, Row, Shape, Sign, Word
from asna.text import Language

_SIGNS = {"·": "dot.op", "×": "times", "−": "-", ";": r"\;", "(": r"\(", ")": r"\)", "|": r"\|"}
_ESCAPES = str.maketrans({"\\": "\\\\", '"': '\\"', "\n": "\\n"})


def quoted(text: str) -> str:
    """A string literal, which typst prints as it is, whatever markup it holds."""
    return f'"{text.translate(_ESCAPES)}"'


def typst_maths(row: Row, language: Language) -> str:
    return " ".join(_shape(shape, language) for shape in row)


def _shape(shape: Shape, language: Language) -> str:
    match shape:
        case Name(letter, subscript):
            base = letter if len(letter) == 1 else f"italic({quoted(letter)})"
            return f"{base}_({_upright(subscript)})" if subscript else base
        case Digits():
            return quoted(shape.spelled(language))
        case Sign(text):
            return _SIGNS.get(text, text)
        case Word(text):
            return _upright(text)
        case Fraction(above, below):
            return f"frac({typst_maths(above, language)}, {typst_maths(below, language)})"
        case Power(base, exponent):
            return f"{_shape(base, language)}^({typst_maths(exponent, language)})"
        case Root(inside):
            return f"sqrt({typst_maths(inside, language)})"
        case Fence(inside, marks):
            return (
                f"abs({typst_maths(inside, language)})" if marks == "||" else f"lr(({typst_maths(inside, language)}))"
            )
    return "thin"


def _upright(text: str) -> str:
    return quoted(text)
