"""What the inspector saw and measured."""

from typing import Annotated, Literal

from pydantic import BeforeValidator, PlainValidator, ValidationInfo

from asna.documents.validation import Model
from asna.survey.fields import BY_OWN_CLASS, Choice, Flag, Label, Measure, Name, Words, millimetres, whole
from asna.survey.units import PERCENT
from asna.text import Text

_DECAY = millimetres(0, 2000)
HOLE_SHAPES = Choice({"round": Text("round", "circular"), "oval": Text("oval", "oval")})
FRASS = Choice({"flour": Text("fine as flour", "fino como farinha"), "gritty": Text("gritty", "granuloso")})
_TEETH = Choice({"front": Text("front", "anterior"), "rear": Text("rear", "posterior"), "both": Text("both", "ambos")})


class DecayByFace(Model):
    """A face that is left out is sound."""

    top: Annotated[float | None, _DECAY, Label("Decay of the top face", "Degradação da face superior")] = None
    bottom: Annotated[float | None, _DECAY, Label("Decay of the bottom face", "Degradação da face inferior")] = None
    left: Annotated[float | None, _DECAY, Label("Decay of the left face", "Degradação da face esquerda")] = None
    right: Annotated[float | None, _DECAY, Label("Decay of the right face", "Degradação da face direita")] = None
    end: Annotated[float | None, _DECAY, Label("Decay of the end", "Degradação do topo")] = None


def _one_depth_or_each_face(value: object, info: ValidationInfo) -> float | DecayByFace | None:
    if isinstance(value, (dict, DecayByFace)):
        faces = DecayByFace.model_validate(value)
        return faces if faces != DecayByFace() else None
    return None if value is None else _DECAY.read(value, info.context)


def _listed(value: object) -> object:
    return [value] if isinstance(value, str) else value


class Observations(Model):
    """`symptoms: []` means inspected and clean. With no `symptoms`, the element was not inspected."""

    symptoms: Annotated[
        tuple[Annotated[str, Name("symptom")], ...] | None, BeforeValidator(_listed), Label("Symptoms", "Sintomas")
    ] = None
    moisture: Annotated[float | None, Measure(PERCENT, 2, 200), Label("Moisture content", "Teor de água")] = None
    decay_depth: Annotated[
        float | DecayByFace | None,
        PlainValidator(_one_depth_or_each_face, json_schema_input_type=float | str | DecayByFace | None),
        BY_OWN_CLASS,
        Label("Depth of decay", "Profundidade da degradação"),
    ] = None
    corrosion_depth: Annotated[
        float | None,
        millimetres(0, 20),
        Label("Depth of corrosion on each face", "Profundidade da corrosão em cada face"),
    ] = None
    hole_size: Annotated[
        float | None, millimetres(0.3, 40), Label("Size of the exit holes", "Dimensão dos orifícios")
    ] = None
    hole_shape: Annotated[
        Literal["round", "oval"] | None, HOLE_SHAPES, Label("Shape of the exit holes", "Forma dos orifícios")
    ] = None
    frass: Annotated[Literal["flour", "gritty"] | None, FRASS, Label("Texture of the frass", "Textura do serrim")] = (
        None
    )
    split_through: Annotated[
        bool | None,
        Flag(),
        Label("The split passes through or is growing", "A fenda atravessa a peça ou está a crescer"),
    ] = None
    open_tooth: Annotated[
        Literal["front", "rear", "both"] | None, _TEETH, Label("Tooth with a gap", "Dente com folga")
    ] = None
    fasteners_missing: Annotated[
        int | None, whole(0, 500), Label("Number of fasteners missing", "Número de ligadores em falta")
    ] = None


class Photo(Model):
    """`file` is a path from the survey's folder, or the name of a photo inside an `.asna` file."""

    file: Annotated[str, Words(), Label("Photo", "Fotografia")]
    caption: Annotated[str | None, Words(), Label("Caption", "Legenda")] = None
    symptom: Annotated[str | None, Name("symptom"), Label("Symptom shown", "Sintoma ilustrado")] = None
