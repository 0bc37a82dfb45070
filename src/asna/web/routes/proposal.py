"""The proposal, and the drawing of any sized repair, to download."""

from pathlib import PurePath
from typing import Literal
from urllib.parse import quote

from fastapi import APIRouter, Response

from asna.drawing import repair_drawing
from asna.proposal import FORMATS, render_proposal
from asna.text import Language, Text
from asna.web.guards import Denied
from asna.web.site import ForReader, InProject

router = APIRouter(prefix="/projects/{file}")

_PROPOSAL, _QUANTITIES = Text("proposal", "proposta"), Text("quantities", "quantidades")
_NO_DRAWING = Text("There is no drawing of this repair.", "Não há desenho desta reparação.")


@router.get("/proposal")
def offer_proposal(reader: ForReader, project: InProject) -> Response:
    summaries = project.inspection.summaries()
    return reader.page(
        "proposal.html",
        project=project,
        elements=len(summaries),
        undetermined=sum(each.status == "undetermined" for each in summaries),
        provisional=sum(each.provisional for each in summaries),
    )


@router.get("/download")
def download_proposal(
    reader: ForReader,
    project: InProject,
    format: Literal["pdf", "html", "docx", "xlsx"],
    language: Language | None = None,
    brief: bool = False,
    methods: bool = False,
) -> Response:
    language = language or reader.language
    survey = project.inspection.store.survey()
    content = render_proposal(survey, format, base=reader.site.base, language=language, brief=brief, methods=methods)
    kind = (_QUANTITIES if format == "xlsx" else _PROPOSAL).render(language)
    return _attachment(content, FORMATS[format], f"{PurePath(project.name).stem}-{kind}.{format}")


@router.get("/drawing")
def draw_repair(
    reader: ForReader, project: InProject, id: str, technique: str, format: Literal["svg", "dxf"] = "svg"
) -> Response:
    result = project.inspection.result(id)
    design = next((step.design for step in result.recommendations if step.technique == technique), None)
    drawing = repair_drawing(result, design, reader.site.base.knowledge, reader.language) if design else None
    if drawing is None:
        raise Denied(404, _NO_DRAWING)
    if format == "dxf":
        return _attachment(drawing.dxf(), "image/vnd.dxf", f"{result.id}-{technique}.dxf")
    return Response(drawing.svg(), media_type="image/svg+xml")


def _attachment(content: bytes, media_type: str, name: str) -> Response:
    headers = {"Content-Disposition": f"attachment; filename*=UTF-8''{quote(name, safe='')}"}
    return Response(content, media_type=media_type, headers=headers)
