"""Fasteners, and the layers that they pass through."""

from typing import Annotated, Literal, Self

from pydantic import model_validator

from asna.documents.validation import Model
from asna.errors import Refusal
from asna.mechanics.fasteners.shank import Profile
from asna.survey.fields import MEASURE_AGAIN, Choice, Flag, Label, Measure, Name, degrees, millimetres, stress, whole
from asna.survey.materials import AnyMaterial
from asna.survey.units import DENSITY, FORCE, MOMENT
from asna.text import Text

FastenerKind = Literal["bolt", "dowel", "screw", "nail", "peg", "split-ring", "toothed-plate", "nail-plate", "none"]

KINDS = Choice(
    {
        "bolt": Text("bolt", "parafuso de porca"),
        "dowel": Text("steel dowel", "cavilha de aço"),
        "screw": Text("screw", "parafuso de enroscar"),
        "nail": Text("nail", "prego"),
        "peg": Text("wooden peg", "cavilha de madeira"),
        "split-ring": Text("split ring", "anel"),
        "toothed-plate": Text("toothed plate", "placa denteada"),
        "nail-plate": Text("nail plate", "chapa de pregos"),
        "none": Text("none", "nenhum"),
    }
)
_SHANKS = Choice(
    {"smooth": Text("smooth", "liso"), "square": Text("square", "quadrado"), "ringed": Text("ringed", "anelado")}
)
_MISMATCH = Text("{size} mm does not suit a diameter of {d} mm", "{size} mm não condiz com um diâmetro de {d} mm")

EndDistance = Annotated[float | None, millimetres(5, 50000), Label("End distance", "Distância ao topo")]
EdgeDistance = Annotated[float | None, millimetres(3, 3000), Label("Edge distance", "Distância ao bordo")]
Spacing = Annotated[float | None, millimetres(5, 3000), Label("Spacing along a row", "Espaçamento na fiada")]
RowSpacing = Annotated[float | None, millimetres(5, 3000), Label("Spacing between rows", "Espaçamento entre fiadas")]
Rows = Annotated[int | None, whole(1, 30), Label("Rows", "Fiadas")]
PerRow = Annotated[int | None, whole(1, 100), Label("Fasteners in a row", "Ligadores por fiada")]
Diameter = Annotated[float | None, millimetres(1.8, 60), Label("Diameter", "Diâmetro")]
FastenerLength = Annotated[float | None, millimetres(15, 3000), Label("Length", "Comprimento")]
BoltGrade = Annotated[str | None, Name("bolt-grade"), Label("Grade", "Classe do aço")]


class Declared(Model):
    """A screw's or a nail's own characteristic values, from its declaration of performance."""

    core_diameter: Annotated[float | None, millimetres(1, 30), Label("Core diameter", "Diâmetro do núcleo")] = None
    head_diameter: Annotated[float | None, millimetres(2, 80), Label("Head diameter", "Diâmetro da cabeça")] = None
    f_u: Annotated[
        float | None, stress(200, 1500), Label("Tensile strength of the steel", "Tensão de rotura do aço")
    ] = None
    f_ax_k: Annotated[float | None, stress(1, 40), Label("Withdrawal parameter", "Parâmetro de arranque")] = None
    f_head_k: Annotated[float | None, stress(2, 60), Label("Pull-through parameter", "Parâmetro de punçoamento")] = None
    rho_a: Annotated[
        float | None, Measure(DENSITY, 250, 900), Label("Associated density", "Massa volúmica associada")
    ] = None
    f_tens_k: Annotated[float | None, Measure(FORCE, 0.5, 300), Label("Tensile capacity", "Capacidade à tração")] = None
    M_y_k: Annotated[float | None, Measure(MOMENT, 0.0003, 0.9), Label("Yield moment", "Momento de cedência")] = None


class Washer(Model):
    diameter: Annotated[float | None, millimetres(8, 250), Label("Washer diameter", "Diâmetro da anilha")] = None
    thickness: Annotated[float | None, millimetres(0.5, 30), Label("Washer thickness", "Espessura da anilha")] = None


class Fasteners(Declared):
    """A rectangular group. `rows` run along the grain."""

    kind: Annotated[FastenerKind | None, KINDS, Label("Kind of fastener", "Tipo de ligador")] = None
    diameter: Diameter = None
    grade: BoltGrade = None
    length: FastenerLength = None
    thread_length: Annotated[float | None, millimetres(10, 3000), Label("Thread length", "Comprimento da rosca")] = None
    shank: Annotated[Profile | None, _SHANKS, Label("Nail shank", "Espiga do prego")] = None
    predrilled: Annotated[bool | None, Flag(), Label("Pre-drilled", "Com pré-furação")] = None
    rows: Rows = None
    per_row: PerRow = None
    spacing: Spacing = None
    row_spacing: RowSpacing = None
    end_distance: EndDistance = None
    edge_distance: EdgeDistance = None
    hole: Annotated[float | None, millimetres(2, 70), Label("Hole in the steel", "Furo no aço")] = None
    tight: Annotated[bool | None, Flag(), Label("Tight", "Apertado")] = None
    washer: Annotated[Washer | None, Label("Washer", "Anilha")] = None

    @model_validator(mode="after")
    def _sizes_suit_the_diameter(self) -> Self:
        if d := self.diameter:
            for key in ("hole", "spacing", "row_spacing", "head_diameter"):
                if (size := getattr(self, key)) and size < d:
                    raise Refusal(_MISMATCH.fill(size=size, d=d), MEASURE_AGAIN, at=(key,))
            if self.core_diameter and self.core_diameter > d:
                raise Refusal(_MISMATCH.fill(size=self.core_diameter, d=d), MEASURE_AGAIN, at=("core_diameter",))
        return self


class Layer(Model):
    """One member or plate, in order from the fastener's head. Its own distances replace the group's."""

    material: Annotated[AnyMaterial, Label("Material", "Material")] = None
    thickness: Annotated[float | None, millimetres(1, 1500), Label("Thickness", "Espessura")] = None
    grain_angle: Annotated[
        float | None, degrees(0, 180), Label("Angle from the force to the grain", "Ângulo entre a força e o fio")
    ] = None
    depth: Annotated[
        float | None, millimetres(15, 3000), Label("Depth across the rows", "Altura transversal às fiadas")
    ] = None
    end_distance: EndDistance = None
    edge_distance: EdgeDistance = None


FastenerGroup = Annotated[Fasteners | None, Label("Fasteners", "Ligadores")]
