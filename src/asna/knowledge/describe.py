"""All that is known of one node, worded for a front to lay out."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from asna.knowledge.base import Knowledge
from asna.knowledge.edges import neighbours
from asna.knowledge.nodes import RATING_NAMES, STAGE_NAMES, Key, Kind, Node, Pathology, Technique, Upkeep
from asna.text import Text

# What a field's value says about its node.
_TRAITS: Mapping[tuple[str, object], Text] = {
    ("family", True): Text("a family: a survey names one of its types", "família: o levantamento indica um dos tipos"),
    ("calculated", False): Text("diagnosed, but not calculated", "com diagnóstico, mas sem cálculo"),
    ("effect", "timber-loss"): Text("takes timber: measure decay_depth", "retira madeira: meça decay_depth"),
    ("effect", "steel-loss"): Text("takes steel: measure corrosion_depth", "retira aço: meça corrosion_depth"),
    ("effect", "failure"): Text("means that the element has failed", "significa que o elemento já rompeu"),
    ("group", "biological"): Text("biological", "biológica"),
    ("group", "physical"): Text("physical", "física"),
    ("group", "structural"): Text("structural", "estrutural"),
    ("group", "joint"): Text("of joints", "das ligações"),
    ("woods", ("softwood",)): Text("only in softwoods", "só em resinosas"),
    ("woods", ("hardwood",)): Text("only in hardwoods", "só em folhosas"),
    ("hidden", True): Text("reaches further than it shows", "vai mais longe do que aparenta"),
    ("needs_moisture", True): Text("needs damp timber", "precisa de madeira húmida"),
    **{("stage", stage): name for stage, name in STAGE_NAMES.items()},
    ("structural", True): Text("restores or adds strength", "repõe ou aumenta a resistência"),
    ("bonded", True): Text("bonded", "colada"),
    ("specialist", True): Text("needs a specialist's design", "exige projeto de especialista"),
    ("wood", "softwood"): Text("softwood", "resinosa"),
    ("wood", "hardwood"): Text("hardwood", "folhosa"),
    ("tannins", True): Text("attacks plain steel in the damp", "ataca o aço corrente na presença de humidade"),
}
_SIZED = Text("sized by the model {model}", "dimensionada pelo modelo {model}")
_EVERY = Text("{task} Every {every} months.", "{task} De {every} em {every} meses.")
_MONTHLY = Text("{task} Every month.", "{task} Todos os meses.")
_FIRST = Text("{upkeep} First after {first} months.", "{upkeep} A primeira vez ao fim de {first} meses.")


class Related(NamedTuple):
    """The nodes that one relation leads to."""

    reads: Text
    keys: tuple[Key, ...]


class Citation(NamedTuple):
    place: str
    reference: Text


class Page(NamedTuple):
    node: Node
    traits: tuple[Text, ...]
    distinguish: Text | None
    ratings: tuple[tuple[Text, int], ...]
    steps: tuple[Text, ...]
    maintenance: tuple[Text, ...]
    related: tuple[Related, ...]
    citations: tuple[Citation, ...]


def describe(knowledge: Knowledge, kind: Kind, node_id: str) -> Page:
    node = knowledge.nodes[kind][node_id]
    technique = node if isinstance(node, Technique) else None
    return Page(
        node=node,
        traits=tuple(_traits(node)),
        distinguish=node.distinguish if isinstance(node, Pathology) else None,
        ratings=tuple((RATING_NAMES[name], value) for name, value in technique.ratings) if technique else (),
        steps=technique.steps if technique else (),
        maintenance=tuple(map(upkeep_text, technique.maintenance)) if technique else (),
        related=_related(knowledge, kind, node_id),
        citations=tuple(
            Citation(place, source.reference) for place in node.source if (source := knowledge.source_of(place))
        ),
    )


def upkeep_text(upkeep: Upkeep) -> Text:
    text = (_MONTHLY if upkeep.every_months == 1 else _EVERY).fill(task=upkeep.task, every=upkeep.every_months)
    return _FIRST.fill(upkeep=text, first=upkeep.first_after_months) if upkeep.first_after_months else text


def _traits(node: Node) -> Iterator[Text]:
    for field, value in node:
        if trait := _TRAITS.get((field, value)):
            yield trait
    if isinstance(node, Technique) and node.sized_by:
        yield _SIZED.fill(model=node.sized_by)


def _related(knowledge: Knowledge, kind: Kind, node_id: str) -> tuple[Related, ...]:
    """A type also has what its families fail by, suffer from and can take."""
    found = list(neighbours(knowledge.edges, kind, node_id))
    for family in knowledge.lineage(node_id)[1:] if kind == "type" else ():
        found += (neighbour for neighbour in neighbours(knowledge.edges, kind, family) if neighbour.relation != "is_a")
    groups: dict[Text, dict[Key, None]] = {}
    for neighbour in found:
        groups.setdefault(neighbour.reads, {})[Key(neighbour.kind, neighbour.id)] = None
    return tuple(Related(reads, tuple(keys)) for reads, keys in groups.items())
