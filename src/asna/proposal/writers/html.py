"""One HTML file that needs no network and runs no script."""

import re
from base64 import b64encode
from dataclasses import dataclass
from html import escape
from importlib.resources import files

from asna.proposal import document as model
from asna.proposal.document import Block, Document, Inline, Words
from asna.proposal.maths.mathml import mathml
from asna.text import Text

_TAG = re.compile("<[^>]*>")
_POLICY = "default-src 'none'; img-src data:; style-src 'unsafe-inline'"
# Past this many columns, a phone shows each row as a card.
_MOST_NARROW_COLUMNS = 2


def write_html(document: Document) -> bytes:
    page = _Page(document)
    colours = "".join(f":root{{--{name}:#{colour}}}" for name, colour in model.COLOURS.items())
    colours += "".join(f".{tone}{{--ink:#{ink};--wash:#{wash}}}" for tone, (ink, wash) in model.TONES.items())
    style = files(__package__).joinpath("proposal.css").read_text("utf-8")
    body = "\n".join(map(page.block, document.blocks))
    return (
        f'<!DOCTYPE html>\n<html lang="{"pt-PT" if document.language == "pt" else "en"}">\n<head>\n'
        '<meta charset="utf-8">\n<meta name="viewport" content="width=device-width, initial-scale=1">\n'
        f'<meta http-equiv="Content-Security-Policy" content="{_POLICY}">\n'
        f"<title>{page.words(document.title)}</title>\n<style>\n{colours}\n{style}</style>\n</head>\n"
        f"<body>\n<main>\n{body}\n</main>\n</body>\n</html>\n"
    ).encode()


@dataclass(frozen=True)
class _Page:
    document: Document

    def words(self, words: Words) -> str:
        return escape(self.document.say(words))

    def inline(self, content: Inline) -> str:
        match content:
            case str() | Text():
                return self.words(content).replace("\n", "<br>")
            case model.Styled(words, "strong"):
                return f"<strong>{self.inline(words)}</strong>"
            case model.Styled(words):
                return f'<span class="faint">{self.inline(words)}</span>'
            case model.Link(words, anchor):
                return f'<a href="#{anchor}">{self.words(words)}</a>'
            case model.Badge(words, tone):
                return f'<span class="badge {tone}">{self.words(words)}</span>'
            case model.Bar():
                track = f'<span class="track"><span style="width:{content.share:.0%}"></span></span>'
                return f'<span class="bar {content.tone}">{track}<b>{self.words(content.label)}</b></span>'
            case model.Symbol(letter, subscript):
                return f"<var>{escape(letter)}</var><sub>{self.words(subscript)}</sub>"
        return "".join(map(self.inline, self.document.parts_of(content)))

    def block(self, block: Block) -> str:
        match block:
            case model.Heading():
                return self.heading(block)
            case model.Paragraph(content, small):
                return f"<p{' class=small' * small}>{self.inline(content)}</p>"
            case model.Callout(content, tone):
                return f'<p class="callout {tone}">{self.inline(content)}</p>'
            case model.Items(items, numbered):
                tag = "ol" if numbered else "ul"
                return f"<{tag}>{''.join(f'<li>{self.inline(item)}</li>' for item in items)}</{tag}>"
            case model.Table():
                return self.table(block)
            case model.Figure(svg, caption):
                # As an image, a drawing can neither run a script nor restyle the page.
                image = f'<img alt="" src="{_embedded("image/svg+xml", svg.encode())}">'
                return f'<figure class="drawing"><div>{image}</div>{self.caption(caption)}</figure>'
            case model.Photos():
                return self.photos(block)
            case model.Working(equations):
                return "\n".join(map(self.equation, equations))
            case model.Signature(statement, fields):
                lines = "".join(f"<dt>{self.words(label)}</dt><dd>{self.words(known)}</dd>" for label, known in fields)
                return f'<div class="signature"><p>{self.words(statement)}</p><dl>{lines}</dl></div>'
        entries = (
            f'<a class="level{heading.level}" href="#{heading.anchor}">{self.words(heading.words)}</a>'
            for heading in self.document.listed
        )
        return f"<nav>{''.join(entries)}</nav>"

    def heading(self, heading: model.Heading) -> str:
        tag = f"h{heading.level + 1}"
        attributes = (f' id="{heading.anchor}"' if heading.anchor else "") + " class=page" * heading.new_page
        badge = f" {self.inline(heading.badge)}" if heading.badge else ""
        return f"<{tag}{attributes}>{self.words(heading.words)}{badge}</{tag}>"

    def table(self, table: model.Table) -> str:
        titles = [self.inline(column.title) for column in table.columns]
        aligned = [" class=right" * column.right for column in table.columns]
        wide = len(titles) > _MOST_NARROW_COLUMNS
        cells = [
            f'{side} data-title="{_TAG.sub("", title)}"' if wide else side
            for side, title in zip(aligned, titles, strict=True)
        ]
        widths = "".join(f'<col style="width:{share:.1%}">' for share in table.shares)
        head = "".join(f"<th{side}>{title}</th>" for side, title in zip(aligned, titles, strict=True))
        filled = (zip(cells, map(self.inline, row), strict=True) for row in table.rows)
        rows = "\n".join(f"<tr>{''.join(f'<td{cell}>{content}</td>' for cell, content in row)}</tr>" for row in filled)
        kind = "facts" if not table.headed else "wide" if wide else "narrow"
        heading = f"<thead><tr>{head}</tr></thead>" if table.headed else ""
        return f'<table class="{kind}"><colgroup>{widths}</colgroup>{heading}<tbody>\n{rows}\n</tbody></table>'

    def photos(self, block: model.Photos) -> str:
        figures = (
            f'<figure><img alt="" src="{_embedded("image/jpeg", picture.jpeg)}">{self.caption(caption)}</figure>'
            for picture, caption in block.photos
        )
        return f'<div class="photos">{"".join(figures)}</div>'

    def caption(self, content: Inline) -> str:
        return f"<figcaption>{self.inline(content)}</figcaption>"

    def equation(self, equation: model.Equation) -> str:
        pieces = "".join(mathml(piece, self.document.language) for piece in equation.pieces)
        return (
            f'<div class="equation"><span>({equation.number})</span><div>{pieces}</div>'
            f"<cite>{self.words(equation.clause)}</cite></div>"
        )


def _embedded(media_type: str, content: bytes) -> str:
    return f"data:{media_type};base64,{b64encode(content).decode()}"
