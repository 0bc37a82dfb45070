"""The properties of a timber as a survey describes it."""

from dataclasses import replace

from asna.knowledge.base import Knowledge
from asna.mechanics.materials import Timber
from asna.survey.materials import Material


def timber_of(material: Material | None, knowledge: Knowledge) -> Timber | None:
    """None where the survey names no strength class: a species alone gives no strength."""
    if material is None or (timber := knowledge.timbers.get(material.grade or "")) is None:
        return None
    own = {key: getattr(material, key) for key in material.model_fields_set if key != "grade"}
    own = {key: value for key, value in own.items() if value is not None}
    return replace(timber, **own) if own else timber
