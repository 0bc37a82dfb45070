"""Every design model, by technique and type."""

from asna.sizing import fastenings, heel, joints, members
from asna.sizing.model import AnyModel

MODELS: tuple[AnyModel, ...] = (*heel.MODELS, *joints.MODELS, *fastenings.MODELS, *members.MODELS)


def model_for(technique: str, lineage: tuple[str, ...]) -> AnyModel | None:
    """The model for the nearest type or family that has one."""
    models = [model for model in MODELS if model.technique == technique]
    return next((model for kind in lineage for model in models if kind in model.types), None)
