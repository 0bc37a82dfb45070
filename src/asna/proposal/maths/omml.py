"""Notation as Office Math, which Word edits as its own equations."""

from html import escape

from asna.proposal.maths.notation import THIN_SPACE, Digits, Fence, Fraction, Name, Power, Root, Row, Shape, Sign, Word
from asna.text import Language

_FONT = '<w:rPr><w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/></w:rPr>'


def omml(row: Row, language: Language) -> str:
    # LibreOffice takes a sign with nothing on its left for an error.
    opening = _upright("\u200b") if isinstance(row[0], Sign) else ""
    return f"<m:oMath>{opening}{_row(row, language)}</m:oMath>"


def _row(row: Row, language: Language) -> str:
    return "".join(_shape(shape, language) for shape in row)


def _shape(shape: Shape, language: Language) -> str:
    match shape:
        case Name(letter, ""):
            return _run(letter)
        case Name(letter):
            return f"<m:sSub><m:e>{_run(letter)}</m:e><m:sub>{_upright(shape.spelled(language))}</m:sub></m:sSub>"
        case Digits():
            return _run(shape.spelled(language).replace(THIN_SPACE, ""))  # LibreOffice would read two numbers.
        case Sign(text):
            return _upright(text) if text in "()|" else _run(text.replace("·", "⋅"))
        case Word(text):
            return _upright(text)
        case Fraction(above, below):
            return f"<m:f><m:num>{_row(above, language)}</m:num><m:den>{_row(below, language)}</m:den></m:f>"
        case Power(base, exponent):
            return f"<m:sSup><m:e>{_shape(base, language)}</m:e><m:sup>{_row(exponent, language)}</m:sup></m:sSup>"
        case Root(inside):
            return (
                f'<m:rad><m:radPr><m:degHide m:val="1"/></m:radPr><m:deg/><m:e>{_row(inside, language)}</m:e></m:rad>'
            )
        case Fence(inside, marks):
            ends = f'<m:dPr><m:begChr m:val="{marks[0]}"/><m:endChr m:val="{marks[1]}"/></m:dPr>'
            return f"<m:d>{ends}<m:e>{_row(inside, language)}</m:e></m:d>"
    return _upright(THIN_SPACE)


def _run(text: str, properties: str = "") -> str:
    return f'<m:r>{properties}{_FONT}<m:t xml:space="preserve">{escape(text)}</m:t></m:r>'


def _upright(text: str) -> str:
    return _run(text, "<m:rPr><m:nor/></m:rPr>")
