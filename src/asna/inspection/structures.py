"""The elements that a survey's structures create or load, one structure at a time."""

from collections.abc import Collection, Mapping
from typing import Any, NamedTuple

from asna.analysis import analyse, created_elements
from asna.analysis.idle_struts import is_out_of_action
from asna.checks.situation import situate
from asna.documents.validation import Model
from asna.inspection.subject import CREATED, IMPORTED
from asna.knowledge.base import Knowledge
from asna.survey.defaults import with_defaults
from asna.survey.element import Element
from asna.survey.model import Survey
from asna.survey.structures.base import Template
from asna.survey.structures.imported import Sap2000Forces
from asna.survey.structures.trusses import Truss


class _Additions(NamedTuple):
    """The keys that solving a structure sets in one of its elements, and in that element's geometry."""

    element: dict[str, Any]
    geometry: dict[str, Any]


class Structures:
    """`settings` is the survey without its elements, and `created` the type of each that a structure creates.

    A structure is solved again only when its forces may differ.
    """

    def __init__(self, settings: Survey, knowledge: Knowledge) -> None:
        self.settings = settings
        self.created: dict[str, str | None] = {}
        self._knowledge = knowledge
        self._templates: dict[str, Template] = {}
        self._members: dict[str, tuple[str, ...]] = {}
        self._solved: dict[tuple[str, ...], tuple[object, Mapping[str, _Additions]]] = {}
        self._tables = [each for each in settings.structures if isinstance(each, Sap2000Forces)]
        for template in (each for each in settings.structures if isinstance(each, Template)):
            copies = template.copies if isinstance(template, Truss) else ()
            for id in (template.id, *copies):
                self._add(template.model_copy(update={"id": id, "copies": ()}) if copies else template)

    def supplied(self, id: str) -> frozenset[str]:
        return CREATED if id in self._templates else IMPORTED if self._imports((id,)) else frozenset()

    def unloaded(self, id: str, entries: Mapping[str, Element]) -> Mapping[str, Element]:
        """The element and the others of its structure, with their defaults but not its forces. Raises `InputError`."""
        if id not in self._templates:
            return {id: with_defaults(entries[id], self.settings.defaults, self._knowledge)}
        return {each.id: each for each in created_elements(self._part(id, entries), self._knowledge)}

    def element(self, id: str, entries: Mapping[str, Element]) -> Element:
        """As it is assessed. `entries` are the survey's elements, by id. Raises `InputError`."""
        elements = self.unloaded(id, entries)
        if not self.supplied(id) or elements[id].type is None:
            return elements[id]
        ids, inputs = tuple(elements), self._what_solving_reads(elements.values())
        if ids not in self._solved or self._solved[ids][0] != inputs:
            part = self._part(id, entries)
            part = part.model_copy(update={"structures": (*part.structures, *self._imports(ids))})
            loaded = analyse(part, self._knowledge).elements
            self._solved[ids] = inputs, {each.id: _additions(elements[each.id], each) for each in loaded}
        return _with(elements[id], self._solved[ids][1][id])

    def related(self, id: str) -> tuple[str, ...]:
        """The elements that an answer about this one can alter."""
        return self._members[self._templates[id].id] if id in self._templates else (id,)

    def _add(self, template: Template) -> None:
        alone = self.settings.model_copy(update={"structures": (template,)})
        types = {each.id: each.type for each in created_elements(alone, self._knowledge)}
        self.created |= types
        self._members[template.id] = tuple(types)
        self._templates |= dict.fromkeys(types, template)

    def _part(self, id: str, entries: Mapping[str, Element]) -> Survey:
        structures = (self._templates[id],) if id in self._templates else ()
        elements = tuple(entries[each] for each in self.related(id) if each in entries)
        return self.settings.model_copy(update={"structures": structures, "elements": elements})

    def _imports(self, ids: tuple[str, ...]) -> list[Sap2000Forces]:
        cut = [(table, tuple(each for each in table.elements if each.id in ids)) for table in self._tables]
        return [table.model_copy(update={"elements": mapped}) for table, mapped in cut if mapped]

    def _what_solving_reads(self, elements: Collection[Element]) -> list[object]:
        """Once something is out of action, the members are checked without it, and a check may read anything."""
        out = [bool(each.type) and is_out_of_action(each, self._knowledge) for each in elements]
        return [out, *(self._read_of(each, is_checked=any(out)) for each in elements)]

    def _read_of(self, element: Element, is_checked: bool) -> object:
        geometry = element.geometry
        given = element.type, element.forces, element.serviceability, geometry.angle
        if element.id not in self._templates or "joint" in self._knowledge.lineage(element.type or ""):
            return *given, geometry.notch_depth, geometry.rear_notch_depth, geometry.tie_depth, geometry.support_offset
        strength = element.timber, element.factors, situate(element, self._knowledge).service_class
        return element if is_checked else (*given, *strength, geometry, element.observations.decay_depth)


def _additions(before: Element, after: Element) -> _Additions:
    def changed(before: Model, after: Model) -> dict[str, Any]:
        return {key: value for key, value in after if value != getattr(before, key)}

    return _Additions(changed(before, after), changed(before.geometry, after.geometry))


def _with(element: Element, additions: _Additions) -> Element:
    geometry = element.geometry.model_copy(update=additions.geometry)
    return element.model_copy(update=additions.element | {"geometry": geometry})
