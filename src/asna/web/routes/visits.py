"""The visits to a structure, and what has changed since the last."""

from datetime import date

from fastapi import APIRouter, Response

from asna.errors import InputError, Problem
from asna.inspection import changes_in_words, differences_since_last_visit
from asna.text import Text
from asna.web.forms import WithForm
from asna.web.site import ForReader, InProject

router = APIRouter(prefix="/projects/{file}")

_NOT_A_DATE = Text("this is not a date", "isto não é uma data")
_WRITE_DATE = Text("write it as 2030-12-31", "escreva-a como 2030-12-31")


@router.get("/visits")
def show_visits(reader: ForReader, project: InProject) -> Response:
    inspection = project.inspection
    changes: dict[str, list[Text]] = {}
    for id, line in changes_in_words(inspection, differences_since_last_visit(inspection)):
        changes.setdefault(id, []).append(line)
    results = {id: inspection.summary(id) for id in inspection.ids() if id in changes}
    visits = inspection.store.visits()
    return reader.page(
        "visits.html", project=project, visits=visits, changes=changes, results=results, today=date.today()
    )


@router.post("/visits")
def start_visit(project: InProject, posted: WithForm) -> Response:
    try:
        day = date.fromisoformat(posted.text("date") or "")
    except ValueError:
        raise InputError(Problem(_NOT_A_DATE, _WRITE_DATE)) from None
    project.inspection.store.start_visit(day.isoformat(), posted.key)
    return project.go_to("visits")
