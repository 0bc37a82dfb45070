"""Elements to advise on, and the commands that advise."""

import typer
from typer.testing import CliRunner

from asna.assessment import assess_element, load_base
from asna.cli import explain, recommend, rules
from tests.support import survey_of, written

BEAM = {
    "type": "beam",
    "timber": "C24",
    "geometry": {"width": 120, "depth": 220, "span": 4000},
    "forces": {"moment_y": 3},
}
SCARF = {
    "type": "half-lap-scarf",
    "timber": "C24",
    "geometry": {"width": 160, "depth": 220, "remaining_depth": 110, "lap_length": 500},
    "forces": {"tension": 20},
}
BOLTED = {
    "type": "fastened-joint",
    "layers": [{"material": "C24", "thickness": 70, "grain_angle": 0}] * 2,
    "fasteners": {"kind": "bolt", "diameter": 12, "grade": "8.8", "rows": 1, "per_row": 1},
    "forces": {"tension": 2},
}

_APP = typer.Typer()
for _command in (recommend, explain, rules):
    _command.register(_APP)


def run(*arguments):
    return CliRunner().invoke(_APP, list(map(str, arguments)))


def element_of(base, symptoms=(), **changes):
    observations = {"symptoms": symptoms and list(symptoms), **changes.pop("observations", {})}
    return survey_of(written(base, observations=observations, **changes)).elements[0]


def assessed(base, symptoms=(), **changes):
    """`symptoms=None` is an element that was not inspected."""
    return assess_element(element_of(base, symptoms, **changes), load_base())


def found(result):
    return {diagnosis.pathology: diagnosis for diagnosis in result.diagnoses}


def offered(result):
    return {step.technique: step for step in result.recommendations}


def plan(result):
    return [step.technique for step in result.recommendations if step.chosen]


def excluded(result):
    return {exclusion.technique: exclusion.rule for exclusion in result.excluded}
