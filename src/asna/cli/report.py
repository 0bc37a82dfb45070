"""An assessment as text for a terminal: a table of verdicts, and then each element that needs a word."""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from textwrap import wrap

import typer

from asna.assessment import COMPARED_CHECKS, compare_methods
from asna.cli.console import printable
from asna.knowledge.base import Knowledge
from asna.knowledge.nodes import Kind
from asna.mechanics.plain_text import working_lines
from asna.result.advice import Recommendation
from asna.result.model import Assessment, ElementResult, Status
from asna.result.words import BRITTLE, DUCTILE, STAKES, STATUSES, URGENCIES, parts_line, shown
from asna.survey.element import METHODS
from asna.text import Language, Text

_COLOURS = {"adequate": "green", "inadequate": "red", "undetermined": "yellow"}
_HEADER = (
    Text("Element", "Elemento"),
    Text("Type", "Tipo"),
    Text("Verdict", "Veredicto"),
    Text("Use", "Taxa"),
    Text("Governed by", "Condicionado por"),
)
_NO_ELEMENTS = Text("The survey has no elements.", "O levantamento não tem elementos.")
_CHECKS = Text("Checks", "Verificações")
_FOUND = Text("Found", "Diagnóstico")
_PLAN = Text("Plan", "Plano")
_ALTERNATIVES = Text("Alternatives", "Alternativas")
_RULED_OUT = Text("Ruled out", "Excluído")
_MISSING = Text("Missing", "Em falta")
_UNCHECKED = Text("Not checked", "Não verificado")
_CONFIRM = Text("Confirm", "Confirmar")
_NOTES = Text("Notes", "Notas")
_ASSUMED = Text("Assumed", "Admitido")
_POSSIBLY = Text("possibly {name}", "possivelmente {name}")
_SPECIALIST = Text("needs a specialist's design", "exige projeto de especialista")
_BY_SPECIALIST = Text("with a specialist's design: {names}", "com projeto de especialista: {names}")
_WAITING = Text("sizing waits for {paths}", "o dimensionamento aguarda {paths}")
_METHOD = Text("Method", "Método")
_NO_RULE = Text("does not apply", "não se aplica")
_INDENT = 17


@dataclass(frozen=True)
class Report:
    knowledge: Knowledge
    language: Language
    width: int

    def lines(
        self, head: Assessment, results: Iterable[ElementResult], every_element: bool, methods: bool
    ) -> Iterator[str]:
        rows: list[tuple[Status, list[str]]] = []
        alike: dict[tuple[Status, str], list[str]] = {}
        for result in results:
            rows.append((result.status, self._row(result)))
            if every_element or methods or result.status != "adequate" or result.diagnoses:
                details = "\n".join((*self._element(result), *(self._methods(result) if methods else ())))
                alike.setdefault((result.status, details), []).append(result.id)
        if head.project.name:
            yield typer.style(_one_line(head.project.name), bold=True)
        yield from self._verdicts(rows)
        for structure in head.structures:
            yield from ("", typer.style(_one_line(f"{structure.id}: {self._say(structure.title)}"), bold=True))
            yield from self._block(_ASSUMED, list(map(self._say, structure.assumptions)))
            yield from self._block(_UNCHECKED, list(map(self._say, structure.unchecked)))
        for (status, details), ids in alike.items():
            verdict = typer.style(self._say(STATUSES[status]), fg=_COLOURS[status])
            yield from ("", f"{typer.style(_one_line(', '.join(ids)), bold=True)}: {verdict}", details)

    def _verdicts(self, rows: list[tuple[Status, list[str]]]) -> Iterator[str]:
        if not rows:
            yield self._say(_NO_ELEMENTS)
            return
        statuses = [status for status, _ in rows]
        header, *aligned = _aligned([list(map(self._say, _HEADER)), *(cells for _, cells in rows)])
        yield from ("", typer.style("  ".join(header).rstrip(), bold=True))
        for status, cells in zip(statuses, aligned, strict=True):
            cells[2] = typer.style(cells[2], fg=_COLOURS[status])
            yield "  ".join(cells).rstrip()
        counts = Counter(statuses)
        yield from ("", ", ".join(f"{self._say(word)}: {counts[s]}" for s, word in STATUSES.items() if counts[s]))

    def _row(self, result: ElementResult) -> list[str]:
        outcome, type_id = result.outcome, result.element.type
        if outcome.broken:
            governed = self._name(outcome.broken[0], "symptom")
        else:
            governed = self._name(outcome.governing.id, "failure-mode") if outcome.governing else ""
        return [
            _one_line(result.id),
            self._name(type_id, "type") if type_id else "–",
            self._say(STATUSES[result.status]),
            shown(result.utilisation, self.language),
            governed,
        ]

    def _element(self, result: ElementResult) -> Iterator[str]:
        say, outcome = self._say, result.outcome
        checks = sorted(outcome.checks, key=lambda check: -check.utilisation)
        found = [
            f"{say(_POSSIBLY.fill(name=name)) if d.candidate else name} [{say(URGENCIES[d.urgency])}]: {say(d.reason)}"
            for d in result.diagnoses
            for name in [self._name(d.pathology, "pathology")]
        ]
        for title, entries in (
            (_CHECKS, [f"{shown(c.utilisation, self.language)} {self._name(c.id, 'failure-mode')}" for c in checks]),
            (_FOUND, found),
            (
                _PLAN,
                [f"{n}. {self._step(s)}" for n, s in enumerate((s for s in result.recommendations if s.chosen), 1)],
            ),
            (_ALTERNATIVES, self._alternatives([step for step in result.recommendations if not step.chosen])),
            (_RULED_OUT, [f"{self._name(x.technique, 'technique')}: {say(x.reason)}" for x in result.excluded]),
            (_MISSING, [f"{gap.path} ({say(STAKES[gap.changes])})" for gap in result.gaps]),
            (_UNCHECKED, list(map(say, outcome.unchecked))),
            (_CONFIRM, list(map(say, outcome.confirm))),
            (_NOTES, list(map(say, outcome.notes))),
        ):
            yield from self._block(title, entries)
        for check in checks:
            if lines := working_lines(check.utilisation):
                yield from ("", f"  {self._name(check.id, 'failure-mode')} [{check.clause}]")
                yield from (f"    {line}" for line in lines)

    def _alternatives(self, steps: list[Recommendation]) -> list[str]:
        entries = [self._step(step) for step in steps if not step.specialist]
        if names := [self._name(step.technique, "technique") for step in steps if step.specialist]:
            entries.append(self._say(_BY_SPECIALIST.fill(names=", ".join(names))))
        return entries

    def _step(self, step: Recommendation) -> str:
        said = [self._name(step.technique, "technique")]
        if design := step.design:
            failure = self._say(DUCTILE if design.governing.ductile else BRITTLE)
            said.append(
                f"{self._say(parts_line(design.layout))} → {shown(design.utilisation, self.language)}, {failure}"
            )
        elif step.waiting_for:
            said.append(self._say(_WAITING.fill(paths=", ".join(step.waiting_for))))
        elif step.specialist:
            said.append(self._say(_SPECIALIST))
        return " ".join([": ".join(said), *(f"[{self._say(proviso)}]" for proviso in step.provisos)])

    def _methods(self, result: ElementResult) -> Iterator[str]:
        outcomes = compare_methods(result.element, self.knowledge)
        figures = {name: {c.id: c.utilisation for c in outcome.checks} for name, outcome in outcomes.items() if outcome}
        ids = [id for id in COMPARED_CHECKS if any(id in checks for checks in figures.values())]
        if not ids:
            return
        rows = [[self._say(_METHOD), *(self._name(id, "failure-mode") for id in ids)]]
        for name in outcomes:
            cells = [shown(figures[name].get(id), self.language) for id in ids] if name in figures else None
            rows.append([self._say(METHODS.names[name]), *(cells or [self._say(_NO_RULE), *[""] * (len(ids) - 1)])])
        yield ""
        yield from ("  " + "  ".join(row).rstrip() for row in _aligned(rows))

    def _block(self, title: Text, entries: list[str]) -> Iterator[str]:
        label = f"  {self._say(title)}"
        for entry in entries:
            first, hanging = label.ljust(_INDENT), " " * (_INDENT + 2)
            yield from wrap(_one_line(entry), self.width, initial_indent=first, subsequent_indent=hanging)
            label = ""

    def _say(self, text: Text) -> str:
        return text.render(self.language)

    def _name(self, id: str, kind: Kind) -> str:
        return _one_line(self._say(self.knowledge.name(id, kind)))


def _one_line(words: str) -> str:
    return printable(" ".join(words.split()))


def _aligned(rows: list[list[str]]) -> list[list[str]]:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return [[cell.ljust(width) for cell, width in zip(row, widths, strict=True)] for row in rows]
