"""Test loads over predictions, and their statistics for each method."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from math import inf
from statistics import fmean, stdev
from typing import NamedTuple

from asna.checks.step.methods import DEFAULT_METHOD, METHODS
from asna.knowledge.base import Knowledge
from asna.validation.laboratory import Campaign, Series, Specimen
from asna.validation.prediction import Prediction, predictions


class Trial(NamedTuple):
    """One specimen, with the prediction of each method that covers it."""

    source: str
    series: Series
    specimen: Specimen
    predictions: Mapping[str, Prediction]

    def ratio(self, method: str = DEFAULT_METHOD) -> float:
        """Test load over prediction: below 1, the method overpredicts."""
        predicted = self.predictions[method].load
        return self.specimen.load / predicted if predicted else inf

    def mode_is_right(self, method: str = DEFAULT_METHOD) -> bool:
        return self.predictions[method].mode == self.specimen.mode


class Score(NamedTuple):
    """`scatter` is the sample's coefficient of variation, and None for a single test."""

    method: str
    trials: tuple[Trial, ...]
    least: float
    mean: float
    scatter: float | None
    modes_right: int
    overpredicted: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class Comparison:
    trials: tuple[Trial, ...]
    scores: tuple[Score, ...]

    @property
    def sources(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(trial.source for trial in self.trials))

    @property
    def default_is_safe(self) -> bool:
        return any(score.method == DEFAULT_METHOD and not score.overpredicted for score in self.scores)


def compare(campaigns: Iterable[Campaign], knowledge: Knowledge) -> Comparison:
    trials: list[Trial] = []
    for campaign in campaigns:
        for series in campaign.series:
            predicted = predictions(series, knowledge)
            trials += [Trial(campaign.source, series, specimen, predicted) for specimen in series.specimens]
    counted = [trial for trial in trials if not trial.series.indicative]
    covered = {method: tuple(trial for trial in counted if method in trial.predictions) for method in METHODS}
    return Comparison(tuple(trials), tuple(_score(method, own) for method, own in covered.items() if own))


def _score(method: str, trials: tuple[Trial, ...]) -> Score:
    ratios = [trial.ratio(method) for trial in trials]
    mean = fmean(ratios)
    return Score(
        method,
        trials,
        min(ratios),
        mean,
        stdev(ratios) / mean if len(ratios) > 1 else None,
        sum(trial.mode_is_right(method) for trial in trials),
        tuple(trial.specimen.id for trial in trials if trial.ratio(method) < 1),
    )
