"""The knowledge as a networkx graph, and the queries that walk it."""

from collections.abc import Mapping
from itertools import islice, pairwise
from typing import Any, NamedTuple

import networkx as nx

from asna.knowledge.base import Knowledge
from asna.knowledge.edges import RELATIONS, Relation
from asna.knowledge.nodes import Key, Node, Technique
from asna.text import LANGUAGES, Text

# Of two chains, the cheaper tells more.
_COSTS: Mapping[Relation, int] = {
    "is_a": 1,
    **dict.fromkeys(("remedies", "resists"), 3),
    **dict.fromkeys(("causes", "confirms", "requires"), 4),
    **dict.fromkeys(("affects", "suits", "fails_by"), 9),
}
_USUAL_COST = 2
_MOST_CHAINS = 5


class Link(NamedTuple):
    """One step of a chain. `forward` is false where it goes against the edge."""

    start: Key
    relation: Relation
    forward: bool
    end: Key

    @property
    def reads(self) -> Text:
        meaning = RELATIONS[self.relation]
        return meaning.forward if self.forward else meaning.backward


def as_networkx(knowledge: Knowledge) -> "nx.DiGraph[Key]":
    """Nodes and edges carry flat attributes. Two nodes are never joined by more than one relation."""
    graph: nx.DiGraph[Key] = nx.DiGraph(knowledge="; ".join(layer.label for layer in knowledge.layers))
    for kind, nodes in knowledge.nodes.items():
        graph.add_nodes_from((Key(kind, node.id), _attributes(node)) for node in nodes.values())
    for subject, relation, target in knowledge.edges:
        meaning = RELATIONS[relation]
        graph.add_edge(Key(meaning.subject, subject), Key(meaning.object, target), relation=relation)
    return graph


def around(graph: "nx.DiGraph[Key]", centres: tuple[Key, ...], depth: int) -> "nx.DiGraph[Key]":
    """The part within `depth` edges of some nodes, whichever way they point."""
    near = nx.multi_source_dijkstra_path_length(graph.to_undirected(as_view=True), set(centres), depth)
    part = graph.copy()
    part.remove_nodes_from([key for key in graph if key not in near])
    return part


def chains(graph: "nx.DiGraph[Key]", start: Key, end: Key) -> tuple[tuple[Link, ...], ...]:
    """The most telling ways from one node to another: none if nothing but a chance neighbour joins them."""

    def cost(_start: Key, _end: Key, edge: dict[str, Any]) -> int:
        return _COSTS.get(edge["relation"], _USUAL_COST)

    usable = graph.to_undirected()
    usable.remove_nodes_from(set(graph) - _stepping_stones(graph, start, end))
    try:
        found = list(islice(nx.all_shortest_paths(usable, start, end, cost), _MOST_CHAINS))
    except nx.NetworkXNoPath:
        return ()
    return tuple(tuple(_link(graph, *step) for step in pairwise(keys)) for keys in found)


def _stepping_stones(graph: "nx.DiGraph[Key]", start: Key, end: Key) -> set[Key]:
    """A chain runs through damage, and through the families and kinds of a type at either end.

    Any other node, such as replacement or "joint", touches nearly everything and so explains nothing.
    """
    families = graph.subgraph(key for key in graph if key.kind == "type")
    stones = {start, end}
    for key in stones.intersection(families):
        stones |= nx.descendants(families, key) | nx.ancestors(families, key)
    # That a technique remedies what a type can suffer from does not make it suit that type.
    if {start.kind, end.kind} not in ({"type"}, {"type", "technique"}):
        stones.update(key for key in graph if key.kind in ("pathology", "failure-mode"))
    return stones


def _link(graph: "nx.DiGraph[Key]", start: Key, end: Key) -> Link:
    forward = graph.has_edge(start, end)
    return Link(start, graph.edges[(start, end) if forward else (end, start)]["relation"], forward, end)


def _attributes(node: Node) -> dict[str, str | int | bool]:
    attributes: dict[str, str | int | bool] = {"kind": node.kind, "source": "; ".join(node.source)}
    for field, value in node:
        if isinstance(value, Text):
            attributes |= {f"{field}_{language}": value.render(language) for language in LANGUAGES}
        elif isinstance(value, (str, bool)) and field not in RELATIONS:
            attributes[field] = value
    attributes |= {f"synonyms_{language}": "; ".join(words) for language, words in node.synonyms}
    return attributes | dict(node.ratings) if isinstance(node, Technique) else attributes
