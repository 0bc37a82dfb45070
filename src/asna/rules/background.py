"""The graph as facts: its edges, its nodes' own properties, and what follows from them for one type of element."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cache

from asna.knowledge.base import Knowledge
from asna.knowledge.nodes import Kind
from asna.rules.conditions import GRAPH, is_variable, word
from asna.rules.vocabulary import FACTS, VERBS
from asna.survey.fields import Choice

Triple = tuple[str, str, str]

_BANDS = {1: "low", 2: "low", 3: "medium", 4: "high", 5: "high"}


class Triples:
    """Triples, indexed so that a join reads only those that can match."""

    def __init__(self, triples: Iterable[Triple]) -> None:
        self._index: defaultdict[tuple[str | None, str, str | None], list[Triple]] = defaultdict(list)
        for triple in triples:
            subject, relation, object_ = triple
            for key in ((None, relation, None), (subject, relation, None), (None, relation, object_), triple):
                self._index[key].append(triple)

    def like(self, terms: Sequence[str]) -> Sequence[Triple]:
        subject, relation, object_ = terms
        key = (None if is_variable(subject) else subject, relation, None if is_variable(object_) else object_)
        return self._index.get(key, ())

    @property
    def relations(self) -> set[str]:
        return {relation for _, relation, _ in self._index}


class Background:
    """With no type, every technique suits and every pathology can occur."""

    def __init__(self, knowledge: Knowledge, type_id: str | None, query: bool) -> None:
        self.query = query
        self._knowledge = knowledge
        self._lineage = knowledge.lineage(type_id) if type_id else ()
        # A family takes what suits any of its types.
        kinds = knowledge.concrete_types(type_id) if type_id and knowledge.types[type_id].family else (type_id,)
        self._techniques = {
            name: None
            for name in knowledge.techniques
            if any(not kind or knowledge.suits(name, kind) for kind in kinds)
        }
        self._own = Triples(_signs(knowledge, type_id))

    def rows(self, fact: str, terms: Sequence[str]) -> Iterable[tuple[str, ...]]:
        """The rows of a fixed fact that may match these terms."""
        if fact == "query":
            return [(word(self.query),)]
        if fact != GRAPH:
            return [(ancestor,) for ancestor in self._lineage]
        return self._own.like(terms) or _shared(self._knowledge).like(terms)

    @property
    def relations(self) -> set[str]:
        return self._own.relations | _shared(self._knowledge).relations

    def values(self, name: str) -> Mapping[str, object] | None:
        """What a fact or a conclusion can be about; None where any word will do."""
        if verb := VERBS.get(name):
            nodes = self._nodes(verb.about) if verb.about else {}
            return {**nodes, **dict.fromkeys(verb.words)} if verb.words else nodes or None
        takes = FACTS[name].takes if name in FACTS else None
        if isinstance(takes, str):
            return self._knowledge.nodes[takes]
        return takes.names if isinstance(takes, Choice) else dict.fromkeys(("true", "false"))

    def _nodes(self, kind: Kind) -> Mapping[str, object]:
        return self._techniques if kind == "technique" else self._knowledge.nodes[kind]


@cache
def _shared(knowledge: Knowledge) -> Triples:
    edges = ((edge.subject, edge.relation, edge.object) for edge in knowledge.edges)
    names = ((name, "named", name) for name in {name: None for nodes in knowledge.nodes.values() for name in nodes})
    effects = ((name, "effect", symptom.effect) for name, symptom in knowledge.symptoms.items() if symptom.effect)
    return Triples((*edges, *names, *effects, *_of_pathologies(knowledge), *_of_techniques(knowledge)))


def _of_pathologies(knowledge: Knowledge) -> Iterator[Triple]:
    for name, pathology in knowledge.pathologies.items():
        yield name, "group", pathology.group
        if pathology.hidden:
            yield name, "is", "hidden"
        if pathology.needs_moisture:
            yield name, "needs", "moisture"


def _of_techniques(knowledge: Knowledge) -> Iterator[Triple]:
    for name, technique in knowledge.techniques.items():
        yield name, "stage", technique.stage
        yield from ((name, "is", trait) for trait in ("structural", "bonded") if getattr(technique, trait))
        if technique.sized_by:
            yield name, "is", "sized"
        yield from ((name, quality, _BANDS[rating]) for quality, rating in technique.ratings)


def _signs(knowledge: Knowledge, type_id: str | None) -> Iterator[Triple]:
    """A symptom suggests what shows it in this type, and identifies it when there is nothing else.

    A symptom that is foreign to the type is still taken at its word.
    """
    for symptom in knowledge.symptoms:
        shown_by = knowledge.subjects("shows", symptom)
        likely = [name for name in shown_by if type_id and knowledge.affects(name, type_id)] or shown_by
        for pathology in likely:
            yield symptom, "suggests", pathology
            if len(likely) == 1:
                yield symptom, "identifies", pathology
