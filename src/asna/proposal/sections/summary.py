"""The owner's page: what is wrong, how urgent it is, and what is proposed."""

from collections import Counter
from collections.abc import Hashable, Iterable, Iterator, Sequence
from math import ceil
from typing import NamedTuple

from asna.proposal.document import (
    Block,
    Callout,
    Column,
    Figure,
    Heading,
    Inline,
    Items,
    Paragraph,
    Table,
    Tone,
    Words,
    faint,
    parted,
    run,
    strong,
)
from asna.proposal.phrases import (
    BROKEN,
    ELEMENTS,
    POSSIBLY,
    capital,
    distinct,
    shortened,
    some_of,
    urgency_badge,
    verdict_badge,
)
from asna.proposal.plan import Entry, Plan, grouped, ids_of
from asna.proposal.sections.outline import Section
from asna.proposal.sections.results import structure_figure
from asna.result.words import STATUSES
from asna.survey.model import Survey
from asna.survey.paths import leaf_at
from asna.text import LANGUAGES, Text, joined

KIND = Text("Assessment and repair proposal", "Avaliação e proposta de reabilitação")

_UNNAMED = Text("Timber structure", "Estrutura de madeira")
_NO_ELEMENTS = Text("The survey has no elements.", "O levantamento não tem elementos.")
_ALL_ADEQUATE = Text("Every element surveyed is adequate.", "Todos os elementos levantados são adequados.")
# Each in the singular and in the plural.
_COUNTS: dict[str, tuple[Text, Text]] = {
    "inadequate": (
        Text("1 of {total} elements is inadequate.", "1 de {total} elementos é inadequado."),
        Text("{count} of {total} elements are inadequate.", "{count} de {total} elementos são inadequados."),
    ),
    "now": (
        Text("1 needs action now.", "1 exige intervenção imediata."),
        Text("{count} need action now.", "{count} exigem intervenção imediata."),
    ),
    "undetermined": (
        Text(
            "1 element could not be judged, and must not be taken as sound.",
            "1 elemento ficou por avaliar e não pode ser dado como seguro.",
        ),
        Text(
            "{count} elements could not be judged, and must not be taken as sound.",
            "{count} elementos ficaram por avaliar e não podem ser dados como seguros.",
        ),
    ),
    "adequate": (Text("1 is adequate.", "1 é adequado."), Text("{count} are adequate.", "{count} são adequados.")),
    "counts on": (
        Text(
            "1 verdict counts on a reinforcement that is not known to be in place.",
            "1 veredicto conta com um reforço que não se sabe se está executado.",
        ),
        Text(
            "{count} verdicts count on reinforcements that are not known to be in place.",
            "{count} veredictos contam com reforços que não se sabe se estão executados.",
        ),
    ),
    "untouched": (
        Text("1 element needs no work: {ids}.", "1 elemento não precisa de intervenção: {ids}."),
        Text("{count} elements need no work: {ids}.", "{count} elementos não precisam de intervenção: {ids}."),
    ),
}
_ONLY_ONE_FAILS = Text("The one element surveyed is inadequate.", "O único elemento levantado é inadequado.")
_COLUMNS = (
    Column(ELEMENTS, 20),
    Column(Text("Verdict", "Veredicto"), 18),
    Column(Text("What is wrong", "O que está mal"), 27),
    Column(Text("When", "Quando"), 12),
    Column(Text("What is proposed", "O que se propõe"), 33),
)
_BY_CALCULATION = Text("by calculation", "pelo cálculo")
_IN_A_WORD = Text("The repairs, in short", "As reparações, em resumo")
_NOT_INSPECTED = Text("not inspected", "não inspecionado")
_DATA_MISSING = Text("data missing", "faltam dados")
_NOT_ALL_CHECKED = Text("not fully checked", "verificação incompleta")
_COUNTS_ON = Text("the verdict counts on: {technique}", "o veredicto conta com: {technique}")
_INSPECT = Text("inspect it", "inspecionar")
_COMPLETE = Text("complete the survey", "completar o levantamento")
_CHECK_APART = Text("check the rest separately", "verificar o restante à parte")
_IN_PLACE = Text("confirm that it is in place", "confirmar que está executado")
_TO_DESIGN = Text("{technique} (still to be sized)", "{technique} (por dimensionar)")
_NO_REPAIR = Text("a repair is still to be designed", "reparação ainda por projetar")
_MEANING = Text(
    "Inadequate: it has already failed, or lacks the margin of safety that the Eurocodes require. "
    "Undetermined: something that could change the verdict is not known. "
    "This page is a summary; read it with what remains open, in ",
    "Inadequado: já rompeu, ou não tem a margem de segurança exigida pelos Eurocódigos. "
    "Indeterminado: desconhece-se algo que pode alterar o veredicto. "
    "Esta página é um resumo; leia-a com o que fica em aberto, na ",
)

# In mm. The room is what the heading, the drawing and the table share.
_ROOM, _LINE, _ROW_PADDING, _DRAWING_HEIGHT, _CAPTION = 205, 4.3, 1.3, 62, 12
_LETTERS_ACROSS, _TITLE_LETTERS_ACROSS = 95, 40


class _Row(NamedTuple):
    entry: Entry
    ids: Text
    type: Text | None
    problems: Text
    proposals: Text

    @property
    def height(self) -> float:
        across = _LETTERS_ACROSS / sum(column.weight for column in _COLUMNS)
        cells = zip((self.ids, self.problems, self.proposals), _COLUMNS[::2], strict=True)
        ids, *others = (_lines(text, across * column.weight) for text, column in cells)
        ids += _lines(self.type, across * _COLUMNS[0].weight) if self.type else 0
        return _ROW_PADDING + _LINE * max(ids, *others, 1 + len(_grounds(self.entry)))


def _lines(text: Text, letters_across: float) -> int:
    return ceil(max(len(text.render(code)) for code in LANGUAGES) / letters_across)


def title_of(survey: Survey, longest: int = 110) -> Words:
    return shortened(survey.project.name, longest) if survey.project.name else _UNNAMED


def summary(plan: Plan) -> Iterator[Block]:
    yield Paragraph(faint(KIND))
    yield Heading(0, title_of(plan.survey))
    if particulars := [run(faint(label), value) for label, value in _particulars(plan.survey)]:
        yield Paragraph(parted(particulars, "  ·  "))
    yield _verdict(plan)
    drawings = list(_drawing(plan))
    yield from drawings
    needy = [entry for entry in plan.entries if _problems(entry, plan) or entry.steps]
    room = _ROOM - _heading_height(plan.survey) - sum(drawing.size[1] + _CAPTION for drawing in drawings)
    if rows := _rows(needy, plan, room):
        yield Table(_COLUMNS, list(map(_cells, rows)))
    if untouched := ids_of(entry for entry in plan.entries if entry not in needy):
        yield Paragraph(_counted("untouched", len(untouched), ids=_few(untouched, 6)))
    yield from _repairs(plan, room - sum(row.height for row in rows))
    yield Paragraph(run(_MEANING, Section.RESERVATIONS.link, "."), small=True)


def _heading_height(survey: Survey) -> float:
    title = 2 * ceil(len(str(title_of(survey))) / _TITLE_LETTERS_ACROSS)
    letters = sum(len(value) + len(label.render()) for label, value in _particulars(survey))
    return _LINE * (title + ceil(letters / _LETTERS_ACROSS))


def _particulars(survey: Survey) -> Iterator[tuple[Text, str]]:
    for key in ("address", "client", "reference", "date"):
        if (value := getattr(survey.project, key)) and (leaf := leaf_at(f"project.{key}", root=Survey)):
            yield joined((leaf.label, ": "), ""), shortened(value, 80)


def _verdict(plan: Plan) -> Callout:
    entries = list(plan.entry_of.values())
    counts: Counter[str] = Counter(entry.result.status for entry in entries)
    counts["now"] = sum(entry.urgency == "now" for entry in entries)
    counts["counts on"] = sum(bool(e.counts_on) and e.result.status == "adequate" for e in entries)
    if not entries:
        return Callout(strong(_NO_ELEMENTS), "unknown")
    said = {key: _counted(key, counts[key], total=len(entries)) for key in _COUNTS if counts[key]}
    if counts["adequate"] == len(entries):
        del said["adequate"]
        said = {"adequate": _ALL_ADEQUATE, **said}
    elif counts["inadequate"] == len(entries) == 1:
        said["inadequate"] = _ONLY_ONE_FAILS
    elif not counts["inadequate"]:
        said = {"undetermined": said.pop("undetermined"), **said}
    doubt: Tone = "warn" if counts["undetermined"] or counts["counts on"] else "good"
    tone: Tone = "bad" if counts["inadequate"] or counts["now"] else doubt
    sentences = (strong(text) if key == "now" or not index else text for index, (key, text) in enumerate(said.items()))
    return Callout(parted(sentences, " "), tone)


def _counted(key: str, count: int, **values: int | Text) -> Text:
    return _COUNTS[key][count != 1].fill(count=count, **values)


def _drawing(plan: Plan) -> Iterator[Figure]:
    """The structure that holds the element in most need."""
    drawn = [structure for structure in plan.assessment.structures if structure.bars]
    owners = {bar.element: structure for structure in drawn for bar in structure.bars}
    owners |= {knot.element: structure for structure in drawn for knot in structure.knots}
    if worst := next((owners[id] for id in plan.entry_of if id in owners), None):
        yield structure_figure(worst, plan, _DRAWING_HEIGHT, name_all=False)


def _rows(entries: Sequence[Entry], plan: Plan, room: float) -> list[_Row]:
    """A row for each kind of trouble; or, where they would not fit, one for each verdict and urgency."""
    exact = grouped(((*_standing(e), *_problems(e, plan), None, *_proposals(e, plan)), e) for e in entries)
    rows = [_row(group, plan, 12) for group in exact.values()]
    merged = grouped((_standing(entry), entry) for entry in entries)
    for most in (12, 8, 5, 3, 2, 1):
        if sum(row.height for row in rows) <= room:
            break
        rows = [_row(group, plan, most) for group in merged.values()]
    return rows


def _repairs(plan: Plan, room: float) -> Iterator[Block]:
    """What each repair is, where the page has room to say it."""
    repairs = [technique for id in plan.works if (technique := plan.knowledge.techniques[id]).stage == "repair"]
    letters = (len(each.name.pt) + len(each.description.pt) for each in repairs)
    if (
        repairs
        and _CAPTION + sum(ceil(count / _LETTERS_ACROSS) * _LINE + 2 * _ROW_PADDING for count in letters) <= room
    ):
        yield Heading(3, _IN_A_WORD)
        yield Items([run(strong(capital(each.name)), ". ", each.description) for each in repairs])


def _standing(entry: Entry) -> tuple[Hashable, ...]:
    return entry.result.status, entry.urgency, _grounds(entry)


def _grounds(entry: Entry) -> tuple[Text, ...]:
    """An owner must not read a failed check as a break, nor a break as a matter of arithmetic."""
    if entry.result.status != "inadequate":
        return ()
    return (BROKEN if entry.result.outcome.broken else _BY_CALCULATION,)


def _row(entries: Sequence[Entry], plan: Plan, most: int) -> _Row:
    def commonest(lists: Iterable[list[Text]]) -> Text:
        texts = [text for each in lists for text in each]
        return capital(some_of([text for text, _ in Counter(texts).most_common()], most, "; "))

    problems, proposals = (commonest(said(entry, plan) for entry in entries) for said in (_problems, _proposals))
    type_id, *other_types = {entry.result.element.type for entry in entries}
    type_name = plan.knowledge.name(type_id, "type") if type_id and not other_types else None
    return _Row(entries[0], _few(ids_of(entries), min(most, 6)), type_name, problems, proposals)


def _few(ids: Sequence[str], most: int) -> Text:
    return some_of([shortened(id, 30) for id in ids], most)


def _cells(row: _Row) -> tuple[Inline, ...]:
    urgency = urgency_badge(row.entry.urgency) if row.entry.urgency else "–"
    verdict = parted((verdict_badge(row.entry.result.status), *map(faint, _grounds(row.entry))), "\n")
    ids = parted((strong(row.ids), faint(row.type) if row.type else ""), "\n")
    return ids, verdict, row.problems, urgency, row.proposals


def _problems(entry: Entry, plan: Plan) -> list[Text]:
    result, name = entry.result, plan.knowledge.name
    found = [
        POSSIBLY.fill(name=name(d.pathology, "pathology")) if d.candidate else name(d.pathology, "pathology")
        for d in result.diagnoses
    ]
    if result.status == "inadequate" and not found:
        found.append(STATUSES["inadequate"])
    return distinct([*found, *(problem for problem, _ in _open_points(entry, plan))])


def _proposals(entry: Entry, plan: Plan) -> list[Text]:
    techniques = plan.knowledge.techniques
    steps = [
        _TO_DESIGN.fill(technique=name) if step.specialist or step.waiting_for else name
        for step in entry.steps
        for name in [techniques[step.technique].name]
    ]
    if entry.result.status == "inadequate" and not any(step.stage == "repair" for step in entry.steps):
        steps.append(_NO_REPAIR)
    return distinct([*steps, *(action for _, action in _open_points(entry, plan))])


def _open_points(entry: Entry, plan: Plan) -> Iterator[tuple[Text, Text]]:
    """What leaves the verdict in doubt, and what to do about it."""
    result = entry.result
    if result.element.observations.symptoms is None:
        yield _NOT_INSPECTED, _INSPECT
    elif result.status == "undetermined":
        lacking = any(gap.changes == "verdict" for gap in result.gaps)
        yield (_DATA_MISSING, _COMPLETE) if lacking else (_NOT_ALL_CHECKED, _CHECK_APART)
    if entry.counts_on and result.status != "inadequate":
        yield _COUNTS_ON.fill(technique=plan.knowledge.name(entry.counts_on, "technique")), _IN_PLACE
