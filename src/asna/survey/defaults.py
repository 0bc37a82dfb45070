"""Gives an element the survey's defaults."""

from asna.documents.validation import Model
from asna.knowledge.base import Knowledge
from asna.survey.element import Element, Settings

# These are filled key by key. Any other default is taken whole or not at all, so that the measured
# values of one timber never pass to another class.
_MERGED = ("factors", "sizing")


def with_defaults(element: Element, defaults: Settings, knowledge: Knowledge) -> Element:
    """A default that does not concern the element's type is passed over."""
    if not defaults.model_fields_set:
        return element
    type_id = element.type or defaults.type
    lineage = knowledge.lineage(type_id) if type_id else ()
    taken = {}
    for key in defaults.model_fields_set:
        default, own = getattr(defaults, key), getattr(element, key)
        if default is None or key in element.unseen or key in element.absent or not concerns(key, lineage):
            continue
        if key == "reinforcement" and type_id and not knowledge.suits(default.technique, type_id):
            continue
        if own is None:
            taken[key] = default
        elif key in _MERGED:
            taken[key] = _merged(own, default)
    return element.model_copy(update=taken)


def concerns(key: str, lineage: tuple[str, ...]) -> bool:
    """Whether a key of `Settings` means anything for a type."""
    if key == "method":
        return "step-joint" in lineage
    if key == "layers":
        return "fastened-joint" in lineage
    if key == "fasteners":
        return "joint" in lineage
    return True


def _merged(own: Model, default: Model) -> Model:
    return default.model_copy(update={key: value for key, value in own if value is not None})
