"""Each element in turn: findings, diagnosis, the checks before and after, the plan and its alternatives."""

from collections.abc import Iterator

from asna.assessment import COMPARED_CHECKS, compare_methods
from asna.checks.ledger import NO_LOAD_PATH, Check, Outcome
from asna.checks.step.methods import DEFAULT_METHOD
from asna.knowledge.base import Knowledge
from asna.proposal.document import (
    Badge,
    Block,
    Callout,
    Column,
    Heading,
    Inline,
    Items,
    Paragraph,
    Table,
    Technical,
    facts,
    faint,
    parted,
    run,
    strong,
)
from asna.proposal.phrases import (
    AS_FOUND,
    POSSIBLY,
    REPAIRED,
    bar,
    capital,
    cited,
    detail_link,
    measure,
    shortened,
    some_of,
    urgency_badge,
    utilisation,
    verdict_badge,
)
from asna.proposal.plan import Entry, Plan, grouped
from asna.proposal.sections.findings import MOST_IN_HEADING, findings
from asna.proposal.sections.outline import Section
from asna.proposal.sections.results import entry_link
from asna.proposal.values import field_name
from asna.result.advice import Diagnosis, Recommendation
from asna.result.words import BRITTLE, DUCTILE, STAKES
from asna.sizing.design import Design
from asna.survey.element import METHODS
from asna.text import Text, joined

_INTRODUCTION = Text(
    "Those in most need come first, and those with the same dimensions, forces and findings share an entry. In the "
    "charts, a dash marks a check that does not apply: a repair takes over some load paths, and brings its own.",
    "Vêm primeiro os que mais precisam, e ficam juntos os que têm as mesmas dimensões, esforços e observações. Nos "
    "gráficos, um traço indica que a verificação não se aplica: a reparação substitui alguns caminhos de carga e cria "
    "outros.",
)
_DIAGNOSIS = Text("Diagnosis", "Diagnóstico")
_CAUSES = Text("Likely causes: {names}.", "Causas prováveis: {names}.")
_TESTS = Text("To confirm it: {names}.", "Para confirmar: {names}.")
_FAILED = Text(
    "It has already failed ({symptoms}), so it is inadequate whatever the checks give.",
    "Já rompeu ({symptoms}), pelo que é inadequado, seja qual for o resultado das verificações.",
)
_CHECK = Text("Check", "Verificação")
_CLAUSE = Text("Clause", "Referência")
_PROPOSED = Text("Proposed", "Proposta")
MIND = Text("Mind: ", "Atenção: ")
_DETAIL = Text("detail ", "pormenor ")
_SIZED = Text("utilisation {value}, {failure} failure", "taxa de utilização {value}, rotura {failure}")
_SLIP = Text("slip modulus {value}", "módulo de escorregamento {value}")
_UNTESTED = Text(
    "Laboratory tests do not confirm its model: see ", "O seu modelo não está confirmado por ensaios: ver a "
)
_SPECIALIST = Text("needs a specialist's design", "exige projeto de especialista")
_WAITING = Text("sizing waits for: {fields}", "o dimensionamento aguarda: {fields}")
_ALTERNATIVE_COLUMNS = (
    Column(Text("Alternative", "Alternativa"), 27),
    Column(Text("Outcome", "Resultado"), 22),
    Column(Text("Why it was not chosen", "Porque não foi escolhida"), 51),
)
_RULED_OUT = Badge(Text("Ruled out", "Excluída"), "unknown")
_NOT_SIZED = Text("Not sized", "Não dimensionada")
_NO_MODEL = Text(
    "asna has no design model for this here: a specialist would have to show that it works.",
    "O asna não tem modelo de cálculo para este caso: um especialista teria de demonstrar que funciona.",
)
_POSSIBLE = Text("Possible", "Possível")
_MISSING = Text("Missing", "Em falta")
_UNCHECKED = Text("Not checked", "Não verificado")
_REMARKS = Text("Remarks", "Ressalvas")
_SAME_ALTERNATIVES = Text("The alternatives are as in ", "As alternativas são as de ")
_METHODS = Text("The bare joint under each method", "A ligação sem reforço, segundo cada método")
_METHOD = Text("Method", "Método")
_USED = Text("{method} (used)", "{method} (adotado)")
_NO_RULE = Text("does not apply", "não se aplica")

Rows = tuple[tuple[Inline, ...], ...]


def elements(plan: Plan, methods: bool) -> Iterator[Block]:
    yield Section.ELEMENTS.heading()
    yield Paragraph(_INTRODUCTION, leads=True)
    first_with: dict[Rows, Entry] = {}
    for entry in plan.entries:
        result = entry.result
        yield Heading(2, entry_title(entry, Section.ELEMENTS), entry.anchor, verdict_badge(result.status))
        yield from findings(entry, plan)
        if result.diagnoses:
            yield Heading(3, _DIAGNOSIS)
            yield Items([_diagnosis(diagnosis, plan.knowledge) for diagnosis in result.diagnoses])
        yield from _chart(entry, plan.knowledge)
        yield from facts(_remarks(entry))
        if entry.steps:
            yield Heading(3, _PROPOSED)
            yield Items([_step(step, entry, plan) for step in entry.steps], numbered=len(entry.steps) > 1)
        if rows := tuple(_alternatives(entry, plan.knowledge)):
            first = first_with.setdefault(rows, entry)
            same = Paragraph(run(_SAME_ALTERNATIVES, entry_link(first), "."))
            yield Table(_ALTERNATIVE_COLUMNS, rows) if first is entry else same
        if methods:
            yield from _methods(entry, plan.knowledge)


def entry_title(entry: Entry, section: Section) -> Text:
    ids = some_of([shortened(id, 200) for id in entry.ids], MOST_IN_HEADING)
    return joined((f"{section.number}.{entry.number}", ids), "\u2002")


def check_name(check: Check, knowledge: Knowledge) -> Text:
    name = capital(knowledge.name(check.id, "failure-mode"))
    if check.id == NO_LOAD_PATH and check.mode:
        return joined((name, " (", field_name(f"forces.{check.mode}", alone=True), ")"), "")
    return name


def already_failed(outcome: Outcome, knowledge: Knowledge) -> Text:
    return _FAILED.fill(symptoms=joined(knowledge.name(symptom, "symptom") for symptom in outcome.broken))


def _sized(design: Design) -> Text:
    return _SIZED.fill(value=utilisation(design.utilisation), failure=DUCTILE if design.governing.ductile else BRITTLE)


def unsized(step: Recommendation) -> Text | None:
    """Why a step that needs a design has none."""
    if step.waiting_for:
        return _WAITING.fill(fields=joined((field_name(path, step.technique) for path in step.waiting_for), "; "))
    return _SPECIALIST if step.specialist else None


def cautions(step: Recommendation) -> list[Text]:
    return [*step.provisos, *step.warnings]


def _source(source: str) -> Inline:
    return faint(joined(("[", cited(source), "]"), "")) if source else ""


def _diagnosis(diagnosis: Diagnosis, knowledge: Knowledge) -> Inline:
    name = knowledge.name(diagnosis.pathology, "pathology")
    causes = joined(knowledge.name(cause, "cause") for cause in diagnosis.causes)
    tests = joined(knowledge.name(test, "test") for test in diagnosis.tests)
    parts = (
        strong(capital(POSSIBLY.fill(name=name) if diagnosis.candidate else name)),
        urgency_badge(diagnosis.urgency),
        Technical(diagnosis.reason),
        _CAUSES.fill(names=causes) if diagnosis.causes else "",
        _TESTS.fill(names=tests) if diagnosis.tests else "",
        _source(diagnosis.source),
    )
    return parted(parts, " ")


def _chart(entry: Entry, knowledge: Knowledge) -> Iterator[Block]:
    """A row for each check, the worst as found first, and a column of bars for each state."""
    states = [{check.id: check for check in outcome.checks} for outcome in entry.outcomes]
    doubts = (bool(entry.result.outcome.broken) or entry.result.status == "undetermined", False)
    checks = grouped((c.id, c) for state in states for c in sorted(state.values(), key=lambda c: -c.utilisation))
    rows = [
        (
            check_name(versions[0], knowledge),
            faint(joined(map(cited, dict.fromkeys(check.clause for check in versions)))),
            *(bar(s[id].utilisation if id in s else None, doubt) for s, doubt in zip(states, doubts, strict=False)),
        )
        for id, versions in checks.items()
    ]
    bars = [Column(AS_FOUND, 22), Column(REPAIRED, 22)] if states[1:] else [Column(AS_FOUND, 44)]
    if entry.result.outcome.broken:
        yield Callout(already_failed(entry.result.outcome, knowledge), "bad")
    if rows:
        yield Table((Column(_CHECK, 34), Column(_CLAUSE, 22), *bars), rows)


def _remarks(entry: Entry) -> Iterator[tuple[Inline, Inline]]:
    result = entry.result
    gaps = grouped((gap.changes, field_name(gap.path)) for gap in result.gaps)
    lines = (
        capital(joined((joined(gaps[stake], "; "), " (", STAKES[stake], ")"), "")) for stake in STAKES if stake in gaps
    )
    yield _MISSING, parted(lines, "\n")
    yield _UNCHECKED, parted(map(Technical, result.outcome.unchecked), " ")
    yield _REMARKS, parted(dict.fromkeys(Technical(note) for outcome in entry.outcomes for note in outcome.notes), " ")


def _step(step: Recommendation, entry: Entry, plan: Plan) -> Inline:
    title: list[Inline] = [strong(capital(plan.knowledge.name(step.technique, "technique")))]
    if step.design:
        title += [run(_DETAIL, detail_link(plan.detail_of[entry])), _sized(step.design)]
        if slip := step.design.layout.slip_modulus:
            title.append(_SLIP.fill(value=measure(round(slip / 1000, 1), "kN/mm")))
    elif why := unsized(step):
        title.append(why)
    said = parted((run(parted(title), "."), step.reason, step.ranking or "", _source(step.source)), " ")
    mind: list[Inline] = list(map(Technical, cautions(step)))
    if step.design and plan.caveat(step.technique):
        mind.append(run(_UNTESTED, Section.RESERVATIONS.link, "."))
    return run(said, "\n", strong(MIND), parted(mind, " ")) if mind else said


def _alternatives(entry: Entry, knowledge: Knowledge) -> Iterator[tuple[Inline, ...]]:
    others = [step for step in entry.result.recommendations if not step.chosen]
    for step in others:
        if not step.specialist:
            outcome = unsized(step) or _POSSIBLE
            if design := step.design:
                failure = DUCTILE if design.governing.ductile else BRITTLE
                mass = measure(round(design.layout.mass, 2), "kg")
                outcome = joined((joined(("η =", utilisation(design.utilisation)), "\u00a0"), failure, mass), "; ")
            why = parted((step.ranking or step.reason, *step.provisos), " ")
            yield capital(knowledge.name(step.technique, "technique")), outcome if design else capital(outcome), why
    if names := [knowledge.name(step.technique, "technique") for step in others if step.specialist]:
        yield capital(joined(names, "; ")), _NOT_SIZED, _NO_MODEL
    excluded = grouped((each.reason, knowledge.name(each.technique, "technique")) for each in entry.result.excluded)
    for reason, names in excluded.items():
        yield capital(joined(names, "; ")), _RULED_OUT, Technical(reason)


def _methods(entry: Entry, knowledge: Knowledge) -> Iterator[Block]:
    element = entry.result.element
    outcomes = compare_methods(element, knowledge)
    figures = {name: {c.id: c.utilisation for c in outcome.checks} for name, outcome in outcomes.items() if outcome}
    ids = [id for id in COMPARED_CHECKS if any(id in checks for checks in figures.values())]
    if not ids:
        return
    rows = []
    for name in outcomes:
        title, used = capital(METHODS.names[name]), name == (element.method or DEFAULT_METHOD)
        cells = [bar(figures[name].get(id)) for id in ids] if name in figures else [faint(_NO_RULE)] * len(ids)
        rows.append((strong(_USED.fill(method=title)) if used else title, *cells))
    yield Heading(3, _METHODS)
    yield Table((Column(_METHOD, 1.2), *(Column(capital(knowledge.name(id, "failure-mode")), 1) for id in ids)), rows)
