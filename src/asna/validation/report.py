"""A comparison as lines for a terminal."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from textwrap import fill

from asna.checks.step.methods import DEFAULT_METHOD
from asna.knowledge.base import Knowledge
from asna.text import Language, Text, joined, number
from asna.validation.backing import Level, backings
from asna.validation.comparison import Comparison, Score, Trial
from asna.validation.plot import text_plot
from asna.validation.words import MEAN, RATIO, UNSAFE, method_label, shown_ratio

_TITLE = Text("{ratio} (k_mod = 1, γ_M = 1); {unsafe}.", "{ratio} (k_mod = 1, γ_M = 1); {unsafe}.")
_SCORE_HEAD = (
    Text("method", "método"),
    Text("tests", "ensaios"),
    Text("least", "mínimo"),
    MEAN,
    Text("scatter", "dispersão"),
    Text("mode right", "modo certo"),
)
_TRIAL_HEAD = (
    Text("test", "ensaio"),
    Text("load, kN", "carga, kN"),
    Text("predicted", "prevista"),
    Text("ratio", "razão"),
    Text("mode", "modo"),
)
_SCATTER = Text(
    "Scatter is the coefficient of variation. Each method counts only the joints that it has a rule for.",
    "A dispersão é o coeficiente de variação. Cada método conta só as ligações para as quais tem regra.",
)
_SAFE = Text("{method} overpredicts none of its {count} tests.", "{method} não sobrestima nenhum dos {count} ensaios.")
_OVERPREDICTS = Text("{method} overpredicts {tests}.", "{method} sobrestima {tests}.")
_COUNTED = Text("Every test, by the default method", "Todos os ensaios, pelo método por omissão")
_INDICATIVE = Text(
    "{source}: indicative only, out of the statistics", "{source}: só indicativos, fora das estatísticas"
)
_OTHER_MODE = Text("another mode", "outro modo")
_INSTEAD = Text("  predicted: {mode}", "  previsto: {mode}")
_ASSUMED = Text("Assumed", "Hipóteses")
_MODELS: dict[Level, Text] = {
    "tested": Text("Repair models with tests", "Modelos de reparação com ensaios"),
    "indicative": Text("Repair models with only indicative tests", "Modelos de reparação só com ensaios indicativos"),
    "untested": Text("Repair models with no tests", "Modelos de reparação sem ensaios"),
}
_SOURCES = Text("Sources", "Fontes")


@dataclass(frozen=True, slots=True)
class Report:
    comparison: Comparison
    knowledge: Knowledge
    language: Language
    width: int

    def lines(self, every_test: bool = False) -> Iterator[str]:
        scores = self.comparison.scores
        blocks: list[Iterable[str]] = [
            [self._wrapped(_TITLE.fill(ratio=RATIO, unsafe=UNSAFE))],
            self._table(_SCORE_HEAD, [self._score_row(score) for score in scores]),
            [self._wrapped(_SCATTER)],
            text_plot(scores, self.language, self.width),
            self._verdicts(),
        ]
        if every_test:
            counted = [trial for trial in self.comparison.trials if not trial.series.indicative]
            blocks += [[self._wrapped(_COUNTED), *self._trials(counted)], self._assumptions()]
        for block in (*blocks, *self._indicative(), self._models()):
            yield from block
            yield ""
        yield self._wrapped(_SOURCES)
        yield from (self._item(self.knowledge.sources[cite].reference) for cite in self.comparison.sources)

    def _score_row(self, score: Score) -> Sequence[str]:
        return (
            method_label(score.method, self.language),
            str(len(score.trials)),
            shown_ratio(score.least, self.language),
            shown_ratio(score.mean, self.language),
            "–" if score.scatter is None else f"{score.scatter * 100:.0f} %",
            f"{score.modes_right}/{len(score.trials)}",
        )

    def _verdicts(self) -> Iterator[str]:
        for score in self.comparison.scores:
            method = method_label(score.method, self.language)
            if score.overpredicted:
                yield self._wrapped(_OVERPREDICTS.fill(method=method, tests=joined(score.overpredicted)))
            elif score.method == DEFAULT_METHOD:
                yield self._wrapped(_SAFE.fill(method=method, count=len(score.trials)))

    def _indicative(self) -> Iterator[list[str]]:
        groups: dict[tuple[str, Text], list[Trial]] = {}
        for trial in self.comparison.trials:
            if reason := trial.series.indicative:
                groups.setdefault((trial.source, reason), []).append(trial)
        for (source, reason), trials in groups.items():
            yield [self._wrapped(_INDICATIVE.fill(source=source)), self._wrapped(reason), *self._trials(trials)]

    def _trials(self, trials: Iterable[Trial]) -> Iterator[str]:
        return self._table(_TRIAL_HEAD, [row for trial in trials for row in self._trial_rows(trial)], words_last=True)

    def _trial_rows(self, trial: Trial) -> Iterator[Sequence[str]]:
        predicted = trial.predictions[DEFAULT_METHOD]
        yield (
            trial.specimen.id,
            number(trial.specimen.load, self.language),
            number(predicted.load, self.language, decimals=1),
            shown_ratio(trial.ratio(), self.language),
            self._mode(trial.specimen.mode).render(self.language),
        )
        if not trial.mode_is_right():
            yield ("", "", "", "", _INSTEAD.fill(mode=self._mode(predicted.mode)).render(self.language))

    def _mode(self, mode: str | None) -> Text:
        return self.knowledge.name(mode, "failure-mode") if mode else _OTHER_MODE

    def _assumptions(self) -> Iterator[str]:
        made = (
            (trial.source, assumption) for trial in self.comparison.trials for assumption in trial.series.assumptions
        )
        yield self._wrapped(_ASSUMED)
        yield from (self._item(joined(pair, ": ")) for pair in dict.fromkeys(made))

    def _models(self) -> Iterator[str]:
        found = backings(self.knowledge)
        for level, title in _MODELS.items():
            if techniques := sorted(technique for technique, backing in found.items() if backing.level == level):
                yield self._wrapped(joined((title, joined(techniques)), ": "), later="  ")

    def _table(self, head: Sequence[Text], body: list[Sequence[str]], words_last: bool = False) -> Iterator[str]:
        rows = [[title.render(self.language) for title in head], *body]
        widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
        to_the_left = {0, len(head) - 1} if words_last else {0}
        for row in rows:
            cells = (
                cell.ljust(widths[place]) if place in to_the_left else cell.rjust(widths[place])
                for place, cell in enumerate(row)
            )
            yield "  ".join(cells).rstrip()

    def _item(self, text: Text) -> str:
        return self._wrapped(text, "- ", "  ")

    def _wrapped(self, text: Text, first: str = "", later: str = "") -> str:
        words = text.render(self.language)
        return fill(words, self.width, initial_indent=first, subsequent_indent=later, break_on_hyphens=False)
