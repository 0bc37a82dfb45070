"""The proposal, to download."""

from pathlib import PurePath
from typing import Literal
from urllib.parse import quote

from fastapi import APIRouter, Response

from asna.proposal import FORMATS, render_proposal
from asna.text import Language, Text
from asna.web.site import ForReader, InProject

router = APIRouter(prefix="/projects/{file}")

_PROPOSAL, _QUANTITIES = Text("proposal", "proposta"), Text("quantities", "quantidades")


@router.get("/proposal")
def offer_proposal(reader: ForReader, project: InProject) -> Response:
    results = [project.inspection.result(each) for each in project.inspection.ids()]
    undetermined = sum(result.status == "undetermined" for result in results)
    return reader.page("proposal.html", project=project, elements=len(results), undetermined=undetermined)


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
    name = quote(f"{PurePath(project.name).stem}-{kind}.{format}", safe="")
    headers = {"Content-Disposition": f"attachment; filename*=UTF-8''{name}"}
    return Response(content, media_type=FORMATS[format], headers=headers)
