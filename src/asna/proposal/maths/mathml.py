"""Notation as MathML Core, which browsers set without a script."""

from html import escape

from asna.proposal.maths.notation import Digits, Fence, Fraction, Name, Power, Root, Row, Shape, Sign, Word
from asna.text import Language


def mathml(row: Row, language: Language) -> str:
    return f'<math displaystyle="true">{_row(row, language)}</math>'


def _row(row: Row, language: Language) -> str:
    shapes = "".join(_shape(shape, language) for shape in row)
    return shapes if len(row) == 1 else f"<mrow>{shapes}</mrow>"


def _shape(shape: Shape, language: Language) -> str:
    match shape:
        case Name(letter, ""):
            return f"<mi>{escape(letter)}</mi>"
        case Name(letter):
            return f"<msub><mi>{escape(letter)}</mi><mtext>{escape(shape.spelled(language))}</mtext></msub>"
        case Digits():
            return f"<mn>{shape.spelled(language)}</mn>"
        case Sign(text):
            return f'<mo stretchy="false">{text}</mo>' if text in "()|" else f"<mo>{escape(text)}</mo>"
        case Word(text):
            return f"<mtext>{escape(text)}</mtext>"
        case Fraction(above, below):
            return f"<mfrac>{_row(above, language)}{_row(below, language)}</mfrac>"
        case Power(base, exponent):
            return f"<msup>{_shape(base, language)}{_row(exponent, language)}</msup>"
        case Root(inside):
            return f"<msqrt>{_row(inside, language)}</msqrt>"
        case Fence(inside, marks):
            return f"<mrow><mo>{marks[0]}</mo>{_row(inside, language)}<mo>{marks[1]}</mo></mrow>"
    return '<mspace width="0.2em"></mspace>'
