"""The relations between nodes."""

from collections.abc import Iterable, Iterator, Mapping
from typing import Literal, NamedTuple

from asna.knowledge.nodes import Kind, Node
from asna.text import Text

Relation = Literal[
    "is_a",
    "fails_by",
    "shows",
    "affects",
    "leads_to",
    "causes",
    "confirms",
    "indicates",
    "remedies",
    "resists",
    "suits",
    "requires",
]


class Meaning(NamedTuple):
    """The kinds that a relation joins, and how it reads from each end."""

    subject: Kind
    object: Kind
    forward: Text
    backward: Text


RELATIONS: Mapping[Relation, Meaning] = {
    "is_a": Meaning("type", "type", Text("is a kind of", "é um tipo de"), Text("includes", "inclui")),
    "fails_by": Meaning("type", "failure-mode", Text("fails by", "rompe por"), Text("occurs in", "ocorre em")),
    "shows": Meaning("pathology", "symptom", Text("shows as", "manifesta-se por"), Text("is a sign of", "é sinal de")),
    "affects": Meaning("pathology", "type", Text("affects", "afeta"), Text("suffers from", "sofre de")),
    "leads_to": Meaning("pathology", "pathology", Text("leads to", "conduz a"), Text("follows from", "decorre de")),
    "causes": Meaning("cause", "pathology", Text("causes", "causa"), Text("is caused by", "tem como causa")),
    "confirms": Meaning("test", "pathology", Text("confirms", "confirma"), Text("is confirmed by", "confirma-se com")),
    "indicates": Meaning(
        "failure-mode", "pathology", Text("indicates", "indica"), Text("is found by checking", "deteta-se verificando")
    ),
    "remedies": Meaning(
        "technique", "pathology", Text("remedies", "corrige"), Text("is remedied by", "corrige-se com")
    ),
    "resists": Meaning(
        "technique", "failure-mode", Text("guards against", "previne"), Text("is prevented by", "previne-se com")
    ),
    "suits": Meaning("technique", "type", Text("suits", "adequa-se a"), Text("can take", "admite")),
    "requires": Meaning("technique", "technique", Text("requires", "exige"), Text("comes before", "precede")),
}


class Edge(NamedTuple):
    subject: str
    relation: Relation
    object: str


class Neighbour(NamedTuple):
    """The far end of an edge, and how the edge reads from the near end."""

    reads: Text
    kind: Kind
    id: str
    relation: Relation
    outward: bool


def declared_edges(node: Node) -> Iterator[tuple[Edge, tuple[str | int, ...]]]:
    """The edges written on a node, each with its key path."""
    for relation, meaning in RELATIONS.items():
        if meaning.subject == node.kind:
            targets = getattr(node, relation)
            if isinstance(targets, str):
                yield Edge(node.id, relation, targets), (relation,)
            else:
                for index, target in enumerate(targets or ()):
                    yield Edge(node.id, relation, target), (relation, index)


def neighbours(edges: Iterable[Edge], kind: Kind, node_id: str) -> tuple[Neighbour, ...]:
    """The nodes one edge away, in the order of the relations."""
    found = []
    for subject, relation, target in edges:
        meaning = RELATIONS[relation]
        if (meaning.subject, subject) == (kind, node_id):
            found.append(Neighbour(meaning.forward, meaning.object, target, relation, outward=True))
        if (meaning.object, target) == (kind, node_id):
            found.append(Neighbour(meaning.backward, meaning.subject, subject, relation, outward=False))
    order = list(RELATIONS)
    return tuple(sorted(found, key=lambda neighbour: (not neighbour.outward, order.index(neighbour.relation))))
