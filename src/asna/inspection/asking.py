"""Builds the question for a path, from the survey's model and the guides."""

from collections.abc import Collection, Iterable, Mapping
from dataclasses import replace

from asna.errors import InputError, Problem, suggest
from asna.files.store import UNSEEN
from asna.inspection.question import Kind, Option, Question
from asna.inspection.subject import DECAY, TECHNIQUE, Subject, case_of, case_path
from asna.inspection.words import NO, YES
from asna.knowledge.base import Knowledge, NameKind
from asna.sizing.registry import model_for
from asna.survey.element import Element
from asna.survey.fields import Choice, Flag, Measure, Name
from asna.survey.forces import FORCE_NAMES
from asna.survey.observations import DecayByFace
from asna.survey.paths import UNKNOWN_PATH, Leaf, group_label, leaf_at, leaves
from asna.text import Text, verbatim

MORE_CASES = "forces.more"

_YES_OR_NO = (Option("true", YES), Option("false", NO))
_BY_LABEL = Text("{label}?", "{label}?")
_CASE = Text("Load case {number}", "Caso de carga {number}")
_IN_LAYER = Text("Layer {number}: {label}", "Camada {number}: {label}")
_EVERY_FACE = Text("Decay of every face", "Degradação de todas as faces")
_MORE = Text("Another load case follows", "Segue-se outro caso de carga")
_MORE_ASK = Text("Is there another load case?", "Há outro caso de carga?")
_MORE_HOW = Text(
    "Give every combination that can govern, such as wind uplift.",
    "Indique todas as combinações que possam condicionar, como o levantamento pelo vento.",
)
# Where these go unnamed, a label such as "Diameter" would not say of what.
_NAMED_GROUPS = ("reinforcement.", "fasteners.", "sizing.", "timber.")


def question_at(subject: Subject, path: str) -> Question:
    """With its present answer. Raises `InputError` for a path that is not a question."""
    number = case_of(path)
    if number is not None and path == case_path(number) and number <= len(subject.element.forces):
        return _load_case(subject, number)
    if path == DECAY:
        return _decay(subject)
    if path == "layers":
        layers = subject.element.layers
        question = _worded(subject, path, group_label(path), "choice")
        return replace(question, options=_options(subject, path), value=len(layers) if layers else question.value)
    return _single(subject, path)


def question_for(path: str, knowledge: Knowledge) -> Question:
    """For no element in particular, as a survey's defaults are asked."""
    return question_at(Subject(Element(id="-"), knowledge), path)


def _single(subject: Subject, path: str) -> Question:
    leaf = leaf_at(TECHNIQUE if path == "reinforcement" else path, subject.technique)
    if leaf is None:
        mend = suggest(path[:80], (each.path for each in leaves(subject.technique)))
        raise InputError(Problem(UNKNOWN_PATH.fill(path=path[:80]), mend))
    options = _options(subject, path) or _choices(subject, leaf)
    measure = leaf.reader if isinstance(leaf.reader, Measure) else None
    kind: Kind = ("many" if leaf.many else "choice") if options else "number" if measure else "text"
    label = group_label(path) if path == "reinforcement" else leaf.label
    if path.startswith(_NAMED_GROUPS):
        label = leaf.full_label
    elif path.startswith("layers."):
        label = _IN_LAYER.fill(number=int(path.split(".")[1]) + 1, label=leaf.label)
    return replace(_worded(subject, path, label, kind), unit=measure.unit if measure else "", options=options)


def _worded(subject: Subject, path: str, label: Text, kind: Kind) -> Question:
    guide = subject.guides[path]
    dimension = path.removeprefix("geometry.") if path.startswith("geometry.") and kind == "number" else ""
    return Question(
        path,
        label,
        guide.ask or _BY_LABEL.fill(label=label),
        guide.how or verbatim(""),
        kind,
        sketch=guide.sketch or dimension,
        none=guide.none,
        value=subject.value(path),
    )


def _load_case(subject: Subject, number: int) -> Question:
    path, cases = case_path(number), subject.element.forces
    is_last = number >= len(cases) - 1
    has_own_duration = number or (cases and cases[0].load_duration)
    # The forces that are usual for the type come first, since a phone shows only two or three.
    usual = next(iter(subject.guides[path].tries), ())
    keys = dict.fromkeys((*usual, *FORCE_NAMES, *["load_duration"] * bool(has_own_duration)))
    fields = [_single(subject, f"{path}.{key}") for key in keys]
    if is_last:
        fields.append(Question(MORE_CASES, _MORE, _MORE_ASK, _MORE_HOW, "choice", options=_YES_OR_NO))
    label = _CASE.fill(number=number + 1) if number or len(cases) > 1 else group_label(path)
    question = _grouped(_worded(subject, path, label, "group"), fields)
    return question if is_last else replace(question, none=None)


def _decay(subject: Subject) -> Question:
    whole = _single(subject, DECAY)
    one_depth = whole.value if isinstance(whole.value, (int, float)) else None
    every_face = replace(whole, label=_EVERY_FACE, ask=_BY_LABEL.fill(label=_EVERY_FACE), value=one_depth)
    faces = [_single(subject, f"{DECAY}.{face}") for face in DecayByFace.model_fields]
    return _grouped(replace(whole, kind="group", unit=""), [every_face, *faces])


def _grouped(group: Question, fields: list[Question]) -> Question:
    given = {field.path: field.value for field in fields if field.value is not None}
    unseen = group.value is UNSEEN or all(field.value is UNSEEN for field in fields if field.kind == "number")
    return replace(group, fields=tuple(fields), value=UNSEEN if unseen else given or None)


def _options(subject: Subject, path: str) -> tuple[Option, ...]:
    return _listed(subject.guides[path].options)


def _choices(subject: Subject, leaf: Leaf) -> tuple[Option, ...]:
    reader, knowledge = leaf.reader, subject.knowledge
    if isinstance(reader, Choice):
        return _listed(reader.names)
    if isinstance(reader, Flag):
        return _YES_OR_NO
    if not isinstance(reader, Name):
        return ()
    if grades := _grades(knowledge).get(reader.kind):
        return _listed({grade: verbatim(grade) for grade in grades})
    given = subject.value(leaf.path)
    kept = given if isinstance(given, list) else [given]
    nodes = next(table for kind, table in knowledge.nodes.items() if kind == reader.kind)
    ids = [id for id in nodes if id in kept or _fits(subject, leaf.path, id)]
    leading = _leading(subject, leaf.path, ids)
    return _listed({id: nodes[id].name for id in sorted(ids, key=lambda id: id not in leading)})


def _leading(subject: Subject, path: str, ids: list[str]) -> Collection[str]:
    """What must not lie below the edge of the screen: the signs of a failure, and the reinforcements with a model."""
    knowledge, type_id = subject.knowledge, subject.element.type
    if path == "observations.symptoms":
        return knowledge.symptoms_with("failure")
    return [id for id in ids if model_for(id, knowledge.lineage(type_id))] if path == TECHNIQUE and type_id else ()


def _grades(knowledge: Knowledge) -> Mapping[NameKind, Iterable[str]]:
    return {
        "timber": knowledge.timbers,
        "steel": knowledge.steels,
        "material": (*knowledge.timbers, *knowledge.steels),
        "bolt-grade": knowledge.bolt_grades,
    }


def _fits(subject: Subject, path: str, node: str) -> bool:
    """Whether a node of the graph is a possible answer for this element."""
    knowledge, type_id = subject.knowledge, subject.element.type
    if path == "type":
        return not knowledge.types[node].family
    if type_id is None:
        return True
    if path == "observations.symptoms":
        return any(knowledge.affects(pathology, type_id) for pathology in knowledge.subjects("shows", node))
    technique = knowledge.techniques.get(node)
    return technique is None or (technique.stage == "repair" and knowledge.suits(node, type_id))


def _listed(labels: Mapping[str, Text]) -> tuple[Option, ...]:
    return tuple(Option(value, label) for value, label in labels.items())
