"""A comparison as strict JSON. Loads are in kN."""

from math import isfinite

from asna.checks.step.methods import DEFAULT_METHOD
from asna.knowledge.base import Knowledge
from asna.text import Language, Text
from asna.validation.backing import backings
from asna.validation.comparison import Comparison, Score, Trial

_DIGITS = 4


def comparison_json(comparison: Comparison, knowledge: Knowledge, language: Language) -> dict[str, object]:
    return {
        "asna": 1,
        "default_method": DEFAULT_METHOD,
        "methods": [_score(score) for score in comparison.scores],
        "tests": [_trial(trial, language) for trial in comparison.trials],
        "techniques": {technique: backing.level for technique, backing in backings(knowledge).items()},
        "sources": {cite: knowledge.sources[cite].reference.render(language) for cite in comparison.sources},
    }


def _score(score: Score) -> dict[str, object]:
    return {
        "method": score.method,
        "tests": len(score.trials),
        "least": _figure(score.least),
        "mean": _figure(score.mean),
        "scatter": _figure(score.scatter),
        "modes_right": score.modes_right,
        "overpredicted": list(score.overpredicted),
    }


def _trial(trial: Trial, language: Language) -> dict[str, object]:
    series, specimen = trial.series, trial.specimen
    return {
        "id": specimen.id,
        "series": series.element.id,
        "source": trial.source,
        "described_in": series.described_in,
        "results_in": series.results_in,
        "load": specimen.load,
        "mode": specimen.mode,
        "remark": _words(specimen.remark, language),
        "indicative": _words(series.indicative, language),
        "assumptions": [assumption.render(language) for assumption in series.assumptions],
        "predictions": {
            method: {"load": _figure(predicted.load), "mode": predicted.mode, "ratio": _figure(trial.ratio(method))}
            for method, predicted in trial.predictions.items()
        },
    }


def _figure(value: float | None) -> float | None:
    return round(value, _DIGITS) if value is not None and isfinite(value) else None


def _words(text: Text | None, language: Language) -> str | None:
    return text.render(language) if text else None
