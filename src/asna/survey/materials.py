"""How a survey names a material."""

from typing import Annotated, Any

from pydantic import (
    Field,
    PlainValidator,
    SerializerFunctionWrapHandler,
    ValidationInfo,
    model_serializer,
)

from asna.documents.validation import Model
from asna.survey.fields import BY_OWN_CLASS, Label, Measure, Name, stress
from asna.survey.units import DENSITY


class Material(Model):
    """A strength class or a steel grade. Measured or older values replace those of a timber class."""

    grade: Annotated[str | None, Name("material"), Label("Class", "Classe"), Field(alias="class")] = None
    f_m_k: Annotated[float | None, stress(3, 150), Label("Bending strength", "Resistência à flexão")] = None
    f_t_0_k: Annotated[float | None, stress(2, 120), Label("Tensile strength", "Resistência à tração")] = None
    f_c_0_k: Annotated[
        float | None, stress(3, 100), Label("Compressive strength along the grain", "Resistência à compressão paralela")
    ] = None
    f_c_90_k: Annotated[
        float | None,
        stress(0.5, 25),
        Label("Compressive strength across the grain", "Resistência à compressão perpendicular"),
    ] = None
    f_v_k: Annotated[float | None, stress(0.5, 15), Label("Shear strength", "Resistência ao corte")] = None
    E_0_mean: Annotated[float | None, stress(2000, 35000), Label("Mean modulus", "Módulo de elasticidade médio")] = None
    E_0_05: Annotated[
        float | None, stress(1500, 30000), Label("Characteristic modulus", "Módulo de elasticidade característico")
    ] = None
    rho_k: Annotated[
        float | None, Measure(DENSITY, 200, 1200), Label("Characteristic density", "Massa volúmica característica")
    ] = None
    rho_mean: Annotated[float | None, Measure(DENSITY, 200, 1400), Label("Mean density", "Massa volúmica média")] = None

    @model_serializer(mode="wrap")
    def _as_short_as_possible(self, dump: SerializerFunctionWrapHandler) -> Any:
        dumped = dump(self)
        return self.grade if {key for key, value in dumped.items() if value is not None} == {"class"} else dumped


class TimberMaterial(Material):
    grade: Annotated[
        str | None, Name("timber"), Label("Strength class", "Classe de resistência"), Field(alias="class")
    ] = None


def _class_or_values(model: type[Material]) -> PlainValidator:
    """Reads either a bare class name or the whole mapping."""
    (name,) = (marker for marker in model.model_fields["grade"].metadata if isinstance(marker, Name))

    def read(value: object, info: ValidationInfo) -> Material | None:
        if value is None or isinstance(value, model):
            return value
        if not isinstance(value, dict):
            value = {"class": name.read(value, info.context)}
        return model.model_validate(value, context=info.context)

    return PlainValidator(read, json_schema_input_type=str | model | None)


AnyMaterial = Annotated[Material | None, _class_or_values(Material), BY_OWN_CLASS]
AnyTimber = Annotated[TimberMaterial | None, _class_or_values(TimberMaterial), BY_OWN_CLASS]
