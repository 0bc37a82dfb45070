"""The values of a survey in words, under the labels and in the units of its own fields."""

from collections.abc import Container, Iterator
from typing import Any

from asna.knowledge.base import Knowledge
from asna.proposal.phrases import measure, small
from asna.survey.element import Element
from asna.survey.fields import Choice, Measure, Name
from asna.survey.forces import FORCE_NAMES
from asna.survey.model import as_data
from asna.survey.paths import Leaf, flattened, leaf_at
from asna.text import Text, joined, verbatim

_YES, _NO = Text("yes", "sim"), Text("no", "não")
_CASE = Text("case {number}", "caso {number}")
_GROUP_NAMES = {
    "forces": Text("Forces", "Esforços"),
    "layers": Text("Layers", "Camadas"),
    "fasteners": Text("Fasteners", "Ligadores"),
}


class Values:
    """What is written for one element, by path, apart from its forces."""

    def __init__(self, element: Element, knowledge: Knowledge) -> None:
        self._knowledge = knowledge
        self._technique = element.reinforcement.technique if element.reinforcement else None
        self._values = flattened(as_data(element.model_copy(update={"forces": ()})))

    def under(self, group: str, left_out: Container[str] = ()) -> Text | None:
        """ "width 120 mm; depth 200 mm"."""
        said = list(self._said(group, left_out))
        return joined(said, "; ") if said else None

    def _said(self, group: str, left_out: Container[str]) -> Iterator[Text]:
        for path, value in self._values.items():
            within = path.startswith(f"{group}.") and path.rpartition(".")[2] not in left_out
            if within and (leaf := leaf_at(path, self._technique)):
                # The faces of `decay_depth` say in their own labels what they are.
                yield labelled(leaf, value, self._knowledge, () if group == "observations" else leaf.groups[1:])


def load_case(element: Element, number: int, knowledge: Knowledge) -> Text:
    """ "tension 3 kN; load duration: short-term"."""
    load = element.forces[number]
    data = {key: value for key, value in as_data(load).items() if key in FORCE_NAMES and value}
    if duration := load.load_duration or element.load_duration:
        data["load_duration"] = duration
    said = (labelled(leaf, value, knowledge) for key, value in data.items() if (leaf := leaf_at(f"forces.{key}")))
    return joined(said, "; ")


def case_name(element: Element, number: int) -> Text:
    name = element.forces[number].name
    return verbatim(name) if name else _CASE.fill(number=number + 1)


def labelled(leaf: Leaf, value: Any, knowledge: Knowledge, groups: tuple[Text, ...] = ()) -> Text:
    label = joined(map(small, (*groups, leaf.label)), ", ")
    words = joined(_value(leaf, item, knowledge) for item in (value if leaf.many else [value]))
    return joined((label, words), " " if isinstance(leaf.reader, Measure) else ": ")


def field_name(path: str, technique: str | None = None, alone: bool = False) -> Text:
    """What people call an input: with what it lies in, where its own label would not tell, unless `alone`."""
    if leaf := leaf_at(path, technique):
        groups = () if alone or path.startswith(("geometry", "observations")) else leaf.groups
        return joined(map(small, (*groups, leaf.label)), ": ")
    return small(_GROUP_NAMES.get(path, verbatim(path)))


def _value(leaf: Leaf, value: Any, knowledge: Knowledge) -> Text:
    match leaf.reader:
        case Measure(quantity):
            return measure(value, quantity.unit)
        case Choice(names):
            return names[value]
        case Name(kind) if kind in knowledge.nodes:
            return knowledge.name(value, kind)  # type: ignore[arg-type]
    return (_YES if value else _NO) if isinstance(value, bool) else verbatim(str(value))
