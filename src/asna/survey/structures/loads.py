"""How a survey describes what a structure carries."""

from dataclasses import dataclass
from typing import Annotated, Literal, Self

from pydantic import model_validator

from asna.documents.validation import Model
from asna.errors import Refusal
from asna.knowledge.base import Knowledge
from asna.knowledge.loads import load_tables
from asna.names import fold
from asna.survey.fields import Choice, Flag, Label, Measure, Reader, factor, millimetres
from asna.survey.structures.base import ONE_OR_MANY
from asna.survey.units import FORCE, Quantity
from asna.text import Text

_KGF = FORCE.others["kgf"]
PRESSURE = Quantity("kN/m²", {"kg/m²": _KGF, "kgf/m²": _KGF, "kPa": 1, "N/m²": 1e-3, "Pa": 1e-3})
LINE_LOAD = Quantity("kN/m", {"kg/m": _KGF, "kgf/m": _KGF, "N/mm": 1, "N/m": 1e-3})
_WEIGHT = Measure(PRESSURE, 0, 10)

_NO_WIND = Text("the wind needs {key}", "o vento precisa de {key}")
_GIVE_WIND = Text(
    "give speed, terrain and height; or peak_pressure and height; or peak_pressure: 0 where no wind reaches",
    "indique speed, terrain e height; ou peak_pressure e height; ou peak_pressure: 0 onde o vento não chega",
)
_TWO_WINDS = Text(
    "the wind is given both by its speed and by its pressure", "o vento é dado pela velocidade e pela pressão"
)


@dataclass(frozen=True)
class Tabulated(Reader):
    """A row of a table of actions, by its id or by any of its names."""

    table: Literal["weights", "uses", "terrains"]

    def read(self, value: object, knowledge: Knowledge | None) -> str | float:
        if knowledge is None:
            return str(value)
        rows = getattr(load_tables(knowledge), self.table).values()
        by_synonym = {fold(synonym): row.id for row in rows for synonym in row.synonyms}
        return by_synonym.get(fold(str(value))) or Choice({row.id: row.name for row in rows}).read(value, knowledge)


@dataclass(frozen=True)
class _NameOrWeight(Tabulated):
    def read(self, value: object, knowledge: Knowledge | None) -> str | float:
        try:
            return super().read(value, knowledge)
        except Refusal:
            if str(value).strip()[:1].isalpha():
                raise
            return _WEIGHT.read(value, knowledge)


# Layers that add up, each a name from the table or a load in kN/m².
Weights = Annotated[tuple[Annotated[str | float, _NameOrWeight("weights")], ...], ONE_OR_MANY]
USES = Tabulated("uses")


class Snow(Model):
    ground_load: Annotated[
        float, Measure(PRESSURE, 0, 15), Label("Snow load on the ground", "Carga da neve ao nível do solo")
    ]
    altitude: Annotated[float | None, Measure(Quantity("m", {}), 0, 3000), Label("Altitude", "Altitude")] = None
    exposure_factor: Annotated[float | None, factor(0.8, 1.2), Label("C_e", "C_e")] = None
    retained: Annotated[bool | None, Flag(), Label("Snow cannot slide off", "A neve não pode deslizar")] = None


class Wind(Model):
    speed: Annotated[
        float | None,
        Measure(Quantity("m/s", {"km/h": 1 / 3.6}), 10, 60),
        Label("Basic wind velocity", "Velocidade de referência do vento"),
    ] = None
    terrain: Annotated[str | None, Tabulated("terrains"), Label("Terrain category", "Categoria de terreno")] = None
    height: Annotated[
        float | None, millimetres(1000, 200_000), Label("Height above the ground", "Altura acima do solo")
    ] = None
    orography_factor: Annotated[float | None, factor(1, 1.6), Label("c_o", "c_o")] = None
    peak_pressure: Annotated[
        float | None, Measure(PRESSURE, 0, 5), Label("Peak velocity pressure", "Pressão dinâmica de pico")
    ] = None
    internal_coefficient: Annotated[float | None, factor(-0.9, 0.9), Label("c_pi", "c_pi")] = None

    @model_validator(mode="after")
    def _is_complete(self) -> Self:
        if self.peak_pressure is not None and (self.speed or self.terrain or self.orography_factor):
            raise Refusal(_TWO_WINDS, _GIVE_WIND, at=("peak_pressure",))
        needed = ("speed", "terrain", "height") if self.peak_pressure is None else ("height",)
        for key in needed:
            if getattr(self, key) is None and self.peak_pressure != 0:
                raise Refusal(_NO_WIND.fill(key=key), _GIVE_WIND)
        return self
