"""Builders that tests share."""

from asna.checks.situation import situate
from asna.documents.tree import Document, Origin
from asna.knowledge.base import load_knowledge
from asna.mechanics.working import PLAIN
from asna.survey.parse import parse_survey

INSPECTED = {"service_class": 2, "load_duration": "medium", "observations": {"symptoms": [], "moisture": 12}}
HEEL = {
    "type": "single-step",
    "timber": "C24",
    "geometry": {
        "angle": 30,
        "width": 120,
        "tie_depth": 200,
        "rafter_depth": 180,
        "notch_depth": 40,
        "heel_length": 250,
    },
    "forces": {"compression": 20},
}


def written(base, **changes):
    """An inspected element as a survey writes it. `geometry`, `observations` and `fasteners` change key by key."""
    data = {"id": "e", **INSPECTED, **base}
    for key, value in changes.items():
        merges = key in ("geometry", "observations", "fasteners") and value is not None
        data[key] = {**data.get(key, {}), **value} if merges else value
    return data


def survey_of(*elements, **keys):
    return parse_survey(Document({"asna": 1, "elements": list(elements), **keys}, Origin()), load_knowledge())


def situation_of(base, calc=PLAIN, **changes):
    return situate(survey_of(written(base, **changes)).elements[0], load_knowledge(), calc)


def utilisations(outcome):
    return {check.id: check.utilisation for check in outcome.checks}
