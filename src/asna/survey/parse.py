"""From parsed data to a survey that is consistent with itself and with the knowledge base."""

from collections.abc import Iterator

from asna.documents.tree import Document
from asna.documents.validation import validate
from asna.errors import InputError, Refusal, suggest
from asna.knowledge.base import Knowledge
from asna.survey.defaults import concerns, with_defaults
from asna.survey.element import Element, Settings
from asna.survey.geometry import dimensions_of
from asna.survey.model import Survey
from asna.text import Text

_REPEATED_ID = Text('the id "{id}" is used twice', 'a identificação "{id}" está repetida')
_RENAME = Text("give each element its own", "dê a cada elemento a sua")
_NOT_FOR_TYPE = Text("this does not apply to a {type}", "isto não se aplica a {type}")
_REMOVE = Text("remove it, or change the type", "remova-o ou mude o tipo")
_BAD_LAYERS = Text("these layers do not make a joint that EC5 covers", "estas camadas não formam uma ligação do EC5")
_GOOD_LAYERS = Text(
    "give two layers with at least one of timber, or three with both outer ones of timber or both of steel",
    "indique duas camadas, pelo menos uma de madeira, ou três, com as exteriores ambas de madeira ou ambas de aço",
)


def parse_survey(document: Document, knowledge: Knowledge) -> Survey:
    """Raises `InputError` with every problem found."""
    survey = validate(Survey, document, knowledge)
    problems = []
    seen: set[str] = set()
    for index, element in enumerate(survey.elements):
        refusals = list(inconsistencies(element, survey.defaults, knowledge))
        if element.id in seen:
            refusals.append(Refusal(_REPEATED_ID.fill(id=element.id), _RENAME, at=("id",)))
        seen.add(element.id)
        problems += [document.origin.problem(("elements", index, *r.at), r.message, r.mend) for r in refusals]
    if problems:
        raise InputError(*problems)
    return survey.read_from(document.origin)


def inconsistencies(element: Element, defaults: Settings, knowledge: Knowledge) -> Iterator[Refusal]:
    """Keys that are valid alone but that the element's type cannot use."""
    type_id = element.type or defaults.type
    if not type_id:
        return
    lineage = knowledge.lineage(type_id)
    not_for_type = _NOT_FOR_TYPE.fill(type=type_id)
    dimensions = dimensions_of(lineage)
    for key in sorted(element.geometry.model_fields_set):
        if key not in dimensions and getattr(element.geometry, key) is not None:
            yield Refusal(not_for_type, suggest(key, dimensions) or _REMOVE, at=("geometry", key))
    for key in ("method", "layers", "fasteners"):
        if getattr(element, key) is not None and not concerns(key, lineage):
            yield Refusal(not_for_type, _REMOVE, at=(key,))
    if "fastened-joint" in lineage:
        layers = with_defaults(element, defaults, knowledge).layers or ()
        steel = [layer.material.grade in knowledge.steels for layer in layers if layer.material]
        if len(steel) == len(layers) > 1 and (all(steel) or (len(steel) == 3 and steel[0] != steel[2])):
            yield Refusal(_BAD_LAYERS, _GOOD_LAYERS, at=("layers",))
