"""The page and styles of the Word file, and the pieces of XML that its body is made of."""

from collections.abc import Iterable, Sequence
from html import escape
from typing import Any, NamedTuple

from docx.enum.style import WD_STYLE_TYPE
from docx.enum.text import WD_TAB_ALIGNMENT, WD_TAB_LEADER
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, qn
from docx.shared import Mm, Pt, RGBColor

from asna.proposal.document import ACCENT, FAINT, PAGE_WIDTH, RULE, Document

# Every system has it or one with its metrics, so pages break alike.
_FONT = "Times New Roman"
_INK = "000000"
_LONGEST_PROPERTY = 255


class _Style(NamedTuple):
    """Sizes are in points."""

    size: float
    before: float = 0
    after: float = 0
    colour: str = _INK
    bold: bool = False


_STYLES = {
    "Normal": _Style(10.5, 3, 5),
    "Title": _Style(21, 0, 8, ACCENT, bold=True),
    "Heading 1": _Style(14, 18, 6, ACCENT, bold=True),
    "Heading 2": _Style(11.5, 16, 4, bold=True),
    "Heading 3": _Style(10.5, 8, 2, ACCENT, bold=True),
    "List Bullet": _Style(10.5, 0, 3),
    "List Number": _Style(10.5, 0, 3),
    "Footer": _Style(8, colour=FAINT),
    "Small": _Style(8.5, 2, 5, FAINT),
    "Callout": _Style(10.5, 6, 8),
    "Cell": _Style(9.5, 1.5, 1.5),
    "Cell Label": _Style(9.5, 1.5, 1.5, FAINT),
    "Cell Title": _Style(9.5, 5, 1.5, ACCENT, bold=True),
    "Equation": _Style(9, 2, 2),
    "Aside": _Style(7.5, colour=FAINT),
    "Spacer": _Style(4),
    "Signing": _Style(10.5, 20),
    "Contents 1": _Style(10.5, 0, 2),
    "Contents 2": _Style(9, 0, 1),
}


def set_up(file: Any, document: Document) -> None:
    (section,) = file.sections
    section.page_width, section.page_height = Mm(210), Mm(297)
    section.left_margin = section.right_margin = section.bottom_margin = Mm((210 - PAGE_WIDTH) / 2)
    section.top_margin, section.footer_distance = Mm(18), Mm(10)
    for name, style in _STYLES.items():
        _define(file.styles, name, style)
    formats = {name: file.styles[name].paragraph_format for name in _STYLES}
    formats["Contents 2"].left_indent, formats["Callout"].left_indent = Mm(6), Mm(3)
    formats["Cell Title"].keep_with_next = formats["Signing"].keep_with_next = True
    formats["Signing"].tab_stops.add_tab_stop(Mm(50))
    formats["Signing"].tab_stops.add_tab_stop(Mm(PAGE_WIDTH), WD_TAB_ALIGNMENT.RIGHT, WD_TAB_LEADER.LINES)

    language = "pt-PT" if document.language == "pt" else "en-GB"
    file.styles.element.xpath("w:docDefaults//w:lang")[0].set(qn("w:val"), language)
    properties, title = file.core_properties, document.say(document.title)
    properties.title, properties.author = title[:_LONGEST_PROPERTY], document.say(document.author)[:_LONGEST_PROPERTY]
    properties.language, properties.comments = language, ""
    footer = section.footer.paragraphs[0]
    footer.text = f"{title} · "
    footer._p.append(parse_xml(f'<w:fldSimple {nsdecls("w")} w:instr="PAGE">{text_run("1")}</w:fldSimple>'))


def _define(styles: Any, name: str, wanted: _Style) -> None:
    style = styles[name] if name in styles else styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH)
    for inherited in style.element.xpath(".//w:rFonts | .//w:pBdr | .//w:contextualSpacing"):
        inherited.getparent().remove(inherited)
    font, spacing = style.font, style.paragraph_format
    font.name, font.size, font.bold = _FONT, Pt(wanted.size), wanted.bold
    font.color.rgb = RGBColor.from_string(wanted.colour.upper())
    spacing.space_before, spacing.space_after, spacing.line_spacing = Pt(wanted.before), Pt(wanted.after), 1


def new_numbering(file: Any) -> str:
    """The paragraph properties of a list that starts again at 1."""
    numbering = file.part.numbering_part.element
    shared = numbering.num_having_numId(file.styles["List Number"].element.pPr.numPr.numId.val)
    own = numbering.add_num(shared.abstractNumId.val)
    own.add_lvlOverride(0).add_startOverride(1)
    return f'<w:numPr><w:ilvl w:val="0"/><w:numId w:val="{own.numId}"/></w:numPr>'


def text_run(text: str, properties: str = "") -> str:
    lines = "<w:br/>".join(f'<w:t xml:space="preserve">{escape(line)}</w:t>' for line in text.split("\n"))
    return f"<w:r><w:rPr>{properties}</w:rPr>{lines}</w:r>" if properties else f"<w:r>{lines}</w:r>"


def paragraph(runs: str, style: str, properties: str = "") -> str:
    return f'<w:p><w:pPr><w:pStyle w:val="{style}"/>{properties}</w:pPr>{runs}</w:p>'


def shading(colour: str) -> str:
    return f'<w:shd w:val="clear" w:color="auto" w:fill="{colour}"/>'


def link(anchor: str, runs: str) -> str:
    return f'<w:hyperlink w:anchor="{anchor.replace("-", "_")}">{runs}</w:hyperlink>'


def bookmark(id: int, anchor: str, runs: str) -> str:
    return f'<w:bookmarkStart w:id="{id}" w:name="{anchor.replace("-", "_")}"/>{runs}<w:bookmarkEnd w:id="{id}"/>'


def table(
    widths: Sequence[float], rows: Iterable[Sequence[str]], header: Sequence[str] = (), centred: bool = False
) -> str:
    """Widths are in mm, and each cell is one or more paragraphs. Only a table with a header is ruled."""
    twips = [Mm(width).twips for width in widths]
    alignment = '<w:vAlign w:val="center"/>' * centred

    def row(cells: Sequence[str], properties: str) -> str:
        filled = "".join(
            f'<w:tc><w:tcPr><w:tcW w:w="{width}" w:type="dxa"/>{alignment}</w:tcPr>{cell}</w:tc>'
            for width, cell in zip(twips, cells, strict=True)
        )
        return f"<w:tr><w:trPr><w:cantSplit/>{properties}</w:trPr>{filled}</w:tr>"

    rules = "".join(f'<w:{side} w:val="single" w:sz="4" w:color="{RULE}"/>' for side in ("bottom", "insideH"))
    borders = f"<w:tblBorders>{rules}</w:tblBorders>" if header else ""
    margins = '<w:tblCellMar><w:left w:w="0" w:type="dxa"/><w:right w:w="100" w:type="dxa"/></w:tblCellMar>'
    properties = f'<w:tblW w:w="{sum(twips)}" w:type="dxa"/>{borders}<w:tblLayout w:type="fixed"/>{margins}'
    grid = "".join(f'<w:gridCol w:w="{width}"/>' for width in twips)
    body = (row(header, "<w:tblHeader/>") if header else "") + "".join(row(cells, "") for cells in rows)
    # Word would join two tables that had no paragraph between them.
    return f"<w:tbl><w:tblPr>{properties}</w:tblPr><w:tblGrid>{grid}</w:tblGrid>{body}</w:tbl>{paragraph('', 'Spacer')}"


def picture(id: int, relationship: str, width: float, height: float) -> str:
    size = f'cx="{Mm(width).emu}" cy="{Mm(height).emu}"'
    return (
        f'<w:r><w:drawing><wp:inline distT="0" distB="0" distL="0" distR="0"><wp:extent {size}/>'
        f'<wp:docPr id="{id}" name="{id}"/><a:graphic>'
        '<a:graphicData uri="http://schemas.openxmlformats.org/drawingml/2006/picture"><pic:pic>'
        f'<pic:nvPicPr><pic:cNvPr id="{id}" name="{id}"/><pic:cNvPicPr/></pic:nvPicPr>'
        f'<pic:blipFill><a:blip r:embed="{relationship}"/><a:stretch><a:fillRect/></a:stretch></pic:blipFill>'
        f'<pic:spPr><a:xfrm><a:off x="0" y="0"/><a:ext {size}/></a:xfrm><a:prstGeom prst="rect"/></pic:spPr>'
        "</pic:pic></a:graphicData></a:graphic></wp:inline></w:drawing></w:r>"
    )
