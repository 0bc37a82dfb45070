"""The Word file. python-docx keeps the package and the styles; the body is written as XML, which is far quicker."""

import io
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from itertools import count
from typing import Any

import docx
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls
from PIL import Image, ImageDraw

from asna.drawing.svg import png_of
from asna.proposal import document as model
from asna.proposal.document import PAGE_WIDTH, TONES, Block, Document, Inline, Words
from asna.proposal.maths.layout import NARROW_LINE, lines
from asna.proposal.maths.omml import omml
from asna.proposal.writers import word_parts as parts
from asna.proposal.writers.word_parts import paragraph, text_run
from asna.text import Text

_STRONG = "<w:b/>"
_KEEP = "<w:keepNext/>"
_RIGHT = '<w:jc w:val="right"/>'
_FAINT = f'<w:color w:val="{model.FAINT}"/>'
_BAR_PIXELS = (200, 20)
# In mm.
_BAR_HEIGHT, _BAR_LABEL, _PHOTO_SIDE = 2.8, 13, 53
_PHOTOS_ACROSS = 3
# A cell cuts off what overruns it, and LibreOffice may set an equation in a wider font than the one asked for.
_LINE = 0.88 * NARROW_LINE


def write_word(document: Document) -> bytes:
    file = docx.Document()
    parts.set_up(file, document)
    body = _Body(document, file)
    namespaces = nsdecls("w", "m", "r", "wp", "a", "pic")
    for block in document.blocks:
        for element in list(parse_xml(f"<w:body {namespaces}>{body.block(block)}</w:body>")):
            file.element.body.sectPr.addprevious(element)
    stream = io.BytesIO()
    file.save(stream)
    return stream.getvalue()


@dataclass(frozen=True)
class _Body:
    document: Document
    file: Any
    images: dict[bytes, str] = field(default_factory=dict)
    bars: dict[tuple[float, str], bytes] = field(default_factory=dict)
    ids: "count[int]" = field(default_factory=lambda: count(1))

    def words(self, words: Words, properties: str = "") -> str:
        return text_run(self.document.say(words), properties)

    def inline(self, content: Inline, room: float = PAGE_WIDTH) -> str:
        match content:
            case str() | Text():
                return self.words(content)
            case model.Styled(words, style):
                return self.words(words, _STRONG if style == "strong" else _FAINT)
            case model.Link(words, anchor):
                return parts.link(anchor, self.words(words, f'<w:color w:val="{model.ACCENT}"/>'))
            case model.Badge(words, tone):
                ink, wash = TONES[tone]
                return self.words(words, f'<w:b/><w:color w:val="{ink}"/><w:sz w:val="18"/>{parts.shading(wash)}')
            case model.Bar():
                label = self.words(content.label, f'<w:b/><w:color w:val="{TONES[content.tone].ink}"/>')
                return self.picture(self.bar(content), room - _BAR_LABEL, _BAR_HEIGHT) + text_run("\u00a0") + label
            case model.Symbol(letter, subscript):
                return text_run(letter, "<w:i/>") + self.words(subscript, '<w:vertAlign w:val="subscript"/>')
        return "".join(map(self.inline, self.document.parts_of(content)))

    def block(self, block: Block) -> str:
        match block:
            case model.Heading():
                return self.heading(block)
            case model.Paragraph(content, small, leads):
                return paragraph(self.inline(content), "Small" if small else "Normal", _KEEP * leads)
            case model.Callout(content, tone):
                border = f'<w:pBdr><w:left w:val="single" w:sz="24" w:space="6" w:color="{TONES[tone].ink}"/></w:pBdr>'
                return paragraph(self.inline(content), "Callout", border + parts.shading(TONES[tone].wash))
            case model.Items(items, numbered):
                numbering = parts.new_numbering(self.file) if numbered else ""
                style = "ListNumber" if numbered else "ListBullet"
                return "".join(paragraph(self.inline(item), style, numbering) for item in items)
            case model.Table():
                return self.table(block)
            case model.Figure(svg, caption):
                picture = self.picture(png_of(svg), *block.size)
                centred = '<w:jc w:val="center"/>'
                return paragraph(picture, "Cell", _KEEP + centred) + paragraph(self.inline(caption), "Small", centred)
            case model.Photos():
                return self.photos(block)
            case model.Working(equations):
                return parts.table((12, PAGE_WIDTH - 38, 26), map(self.equation, equations), centred=True)
            case model.Signature():
                return self.signature(block)
        return "".join(
            paragraph(parts.link(heading.anchor, self.words(heading.words)), f"Contents{heading.level}")
            for heading in self.document.listed
        )

    def heading(self, heading: model.Heading) -> str:
        runs = self.words(heading.words) + (text_run("\u2003") + self.inline(heading.badge) if heading.badge else "")
        if heading.anchor:
            runs = parts.bookmark(next(self.ids), heading.anchor, runs)
        style = f"Heading{heading.level}" if heading.level else "Title"
        return paragraph(runs, style, "<w:pageBreakBefore/>" * heading.new_page)

    def table(self, table: model.Table) -> str:
        widths = [share * PAGE_WIDTH for share in table.shares]

        def row(cells: Iterable[Inline], styles: Sequence[str], leads: bool = False) -> list[str]:
            return [
                paragraph(self.inline(cell, width), style, _KEEP * leads + _RIGHT * column.right)
                for cell, width, column, style in zip(cells, widths, table.columns, styles, strict=True)
            ]

        # Neither the first row nor the last is left alone on a page.
        leading = {0, len(table.rows) - 2} - {len(table.rows) - 1}
        styles = ["Cell"] * len(widths) if table.headed else ["CellLabel", "Cell"]
        rows = (row(cells, styles, index in leading) for index, cells in enumerate(table.rows))
        titles = (column.title for column in table.columns)
        return parts.table(widths, rows, row(titles, ["CellTitle"] * len(widths)) if table.headed else ())

    def photos(self, block: model.Photos) -> str:
        cells = []
        for picture, caption in block.photos:
            scale = _PHOTO_SIDE / max(picture.width, picture.height)
            image = self.picture(picture.jpeg, picture.width * scale, picture.height * scale)
            cells.append(paragraph(image, "Cell") + paragraph(self.words(caption), "Small"))
        cells += [paragraph("", "Cell")] * (-len(cells) % _PHOTOS_ACROSS)
        rows = (cells[start : start + _PHOTOS_ACROSS] for start in range(0, len(cells), _PHOTOS_ACROSS))
        return parts.table([PAGE_WIDTH / _PHOTOS_ACROSS] * _PHOTOS_ACROSS, rows)

    def equation(self, equation: model.Equation) -> list[str]:
        left = '<m:oMathParaPr><m:jc m:val="left"/></m:oMathParaPr>'
        maths = (
            paragraph(f"<m:oMathPara>{left}{omml(row, self.document.language)}</m:oMathPara>", "Equation")
            for row in lines(equation.pieces, _LINE)
        )
        clause = paragraph(self.words(equation.clause), "Aside", _RIGHT)
        return [paragraph(text_run(f"({equation.number})"), "Aside"), "".join(maths), clause]

    def signature(self, block: model.Signature) -> str:
        fields = (self.words(label) + "<w:r><w:tab/></w:r>" + self.words(known) for label, known in block.fields)
        statement = paragraph(self.words(block.statement), "Normal", _KEEP)
        return statement + "".join(paragraph(f"{runs}<w:r><w:tab/></w:r>", "Signing") for runs in fields)

    def bar(self, bar: model.Bar) -> bytes:
        if (bar.share, bar.tone) not in self.bars:
            width, height = _BAR_PIXELS
            image = Image.new("RGB", _BAR_PIXELS, "white")
            draw = ImageDraw.Draw(image)
            draw.rectangle((0, 4, width, height - 5), f"#{model.TRACK}")
            draw.rectangle((0, 4, width * bar.share, height - 5), f"#{TONES[bar.tone].ink}")
            draw.rectangle((width / 2 - 1, 0, width / 2, height), "black")
            image.save(stream := io.BytesIO(), "PNG")
            self.bars[bar.share, bar.tone] = stream.getvalue()
        return self.bars[bar.share, bar.tone]

    def picture(self, content: bytes, width: float, height: float) -> str:
        if content not in self.images:
            self.images[content] = self.file.part.get_or_add_image(io.BytesIO(content))[0]
        return parts.picture(next(self.ids), self.images[content], width, height)
