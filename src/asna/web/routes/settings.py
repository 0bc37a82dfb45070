"""A project's details, and the defaults that its elements share."""

from dataclasses import replace

from fastapi import APIRouter, Response

from asna.inspection import Question, question_for
from asna.survey.model import Project, Survey, as_data
from asna.survey.paths import leaves, value_at
from asna.text import verbatim
from asna.web.forms import WithForm
from asna.web.site import ForReader, InProject

router = APIRouter(prefix="/projects/{file}")

_DETAILS = {f"project.{leaf.path}": leaf.label for leaf in leaves(root=Project)}
_DEFAULTS = {
    f"defaults.{path}": path
    for path in (
        "timber",
        "species",
        "service_class",
        "use_class",
        "exposure",
        "load_duration",
        "heritage",
        "seismic",
        "method",
    )
}


@router.get("/details")
def show_details(reader: ForReader, project: InProject, saved: bool = False) -> Response:
    data, knowledge = as_data(project.inspection.store.settings()), reader.site.base.knowledge
    details = {
        path: Question(path, label, label, verbatim(""), "text", value=value_at(data, path, Survey))
        for path, label in _DETAILS.items()
    }
    defaults = {
        name: replace(question_for(path, knowledge), value=value_at(data, name, Survey))
        for name, path in _DEFAULTS.items()
    }
    return reader.page("details.html", project=project, details=details, defaults=defaults, saved=saved)


@router.post("/details")
def change_details(project: InProject, posted: WithForm) -> Response:
    """Only what this person changed is written, so that it undoes nothing of another's."""
    paths = [path for path in (*_DETAILS, *_DEFAULTS) if posted.text(path) != posted.text(f"was.{path}")]
    project.inspection.store.change_settings({path: posted.text(path) for path in paths}, posted.key)
    return project.go_to("details", saved="1")
