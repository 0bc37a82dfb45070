"""A general frame of nodes and straight members, with z upwards."""

from dataclasses import dataclass
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from asna import limits
from asna.documents.validation import Model
from asna.errors import Refusal
from asna.knowledge.base import Knowledge
from asna.survey.element import Id
from asna.survey.fields import Choice, Flag, Label, Measure, Name, Words, degrees, factor, millimetres
from asna.survey.serviceability import USES as FRAME_USES
from asna.survey.serviceability import Use
from asna.survey.structures.base import Ids, Sized, Template
from asna.survey.structures.loads import LINE_LOAD, PRESSURE, USES, Snow, Weights, Wind
from asna.survey.units import FORCE
from asna.text import Text, verbatim

Support = Literal["fixed", "pinned", "roller", "roller-x", "roller-y"]
ActionKind = Literal["permanent", "imposed", "snow", "wind", "crowd", "vehicle"]
Direction = Literal["down", "up", "x", "-x", "y", "-y", "normal"]

_SUPPORTS = Choice(
    {
        "fixed": Text("fixed", "encastrado"),
        "pinned": Text("pinned", "fixo"),
        "roller": Text("roller", "móvel"),
        "roller-x": Text("slides along x", "desliza segundo x"),
        "roller-y": Text("slides along y", "desliza segundo y"),
    }
)
_JOINTS = Choice({"pinned": Text("pinned", "articulado"), "rigid": Text("rigid", "rígido")})
ACTIONS = Choice(
    {
        "permanent": Text("permanent", "permanente"),
        "imposed": Text("imposed load", "sobrecarga"),
        "snow": Text("snow", "neve"),
        "wind": Text("wind", "vento"),
        "crowd": Text("crowd", "multidão"),
        "vehicle": Text("vehicle", "veículo"),
    }
)
_DASHES = str.maketrans("−–‐", "---", "+ ")


@dataclass(frozen=True, eq=False)
class _Signed(Choice):
    """Names are matched blind to hyphens, which would turn "-X" into "x"."""

    def read(self, value: object, knowledge: Knowledge | None) -> str:
        signed = str(value).translate(_DASHES).lower()
        return signed if signed in self.names else super().read(value, knowledge)


DIRECTIONS = _Signed(
    {
        "down": Text("downwards", "para baixo"),
        "up": Text("upwards", "para cima"),
        **{axis: verbatim(axis) for axis in ("x", "-x", "y", "-y")},
        "normal": Text("onto the top face", "sobre a face superior"),
    }
)
_COORDINATE = millimetres(-1_000_000, 1_000_000)

_WHERE = Text("a load acts either on members or at nodes", "uma carga atua em barras ou em nós")
_GIVE_WHERE = Text("give one of members and nodes", "indique members ou nodes")
_HOW_MUCH = Text("the size of this load is not clear", "o valor desta carga não é claro")
_GIVE_SIZE = Text(
    "at nodes give force; on members give line, or else width, with area where it is not tabulated",
    "em nós indique force; em barras indique line, ou então width, com area se não for tabelada",
)
_NEEDS = Text("this load needs {key}", "esta carga precisa de {key}")
_ADD = Text("add it", "acrescente-o")
_UNUSED = Text("this has no effect on this load", "isto não tem efeito nesta carga")
_REMOVE = Text("remove it", "remova-o")
# What each action needs for its value to come from the tables or from the site.
_TABULATED_BY = {"permanent": "weights", "wind": "coefficient", "vehicle": "area"}


class FrameNode(Model):
    """With no `joint`, the members meet in a carpentry joint, which is solved both pinned and rigid."""

    id: Id
    x: Annotated[float, _COORDINATE, Label("x", "x")]
    y: Annotated[float, _COORDINATE, Label("y", "y")] = 0.0
    z: Annotated[float, _COORDINATE, Label("z", "z")]
    support: Annotated[Support | None, _SUPPORTS, Label("Support", "Apoio")] = None
    joint: Annotated[Literal["pinned", "rigid"] | None, _JOINTS, Label("Joint", "Ligação")] = None


class FrameMember(Sized):
    """Its depth lies in the vertical plane, or along x in an upright member, until `rotation` turns it."""

    id: Id
    type: Annotated[str, Name("type"), Label("Type", "Tipo")]
    start: Annotated[str, Words(), Label("First node", "Nó inicial")]
    end: Annotated[str, Words(), Label("Last node", "Nó final")]
    rotation: Annotated[float | None, degrees(-180, 180), Label("Rotation of the section", "Rotação da secção")] = None
    pinned: Annotated[bool | None, Flag(), Label("Pinned at both ends", "Articulada nos dois extremos")] = None


class FrameJoint(Model):
    """It carries the forces of `member` at the node `at`. A step joint is cut `into` another member."""

    id: Id
    type: Annotated[str, Name("type"), Label("Type", "Tipo")]
    at: Annotated[str, Words(), Label("Node", "Nó")]
    member: Annotated[str, Words(), Label("Member", "Barra")]
    into: Annotated[str | None, Words(), Label("Receiving member", "Barra recetora")] = None


class FrameLoad(Model):
    """A characteristic load. Loads of one action with different `case` names never act together."""

    action: Annotated[ActionKind, ACTIONS, Label("Action", "Ação")]
    case: Annotated[str | None, Words(), Label("Case", "Caso")] = None
    members: Annotated[Ids, Label("Members", "Barras")] = ()
    nodes: Annotated[Ids, Label("Nodes", "Nós")] = ()
    direction: Annotated[Direction | None, DIRECTIONS, Label("Direction", "Direção")] = None
    force: Annotated[float | None, Measure(FORCE, -2000, 2000), Label("Force", "Força")] = None
    line: Annotated[float | None, Measure(LINE_LOAD, -200, 200), Label("Line load", "Carga linear")] = None
    area: Annotated[float | None, Measure(PRESSURE, -30, 30), Label("Area load", "Carga por área")] = None
    width: Annotated[float | None, millimetres(30, 20000), Label("Loaded width", "Largura de influência")] = None
    weights: Annotated[Weights, Label("Weights", "Pesos")] = ()
    use: Annotated[str | None, USES, Label("Use", "Utilização")] = None
    coefficient: Annotated[float | None, factor(-4, 4), Label("Net wind coefficient", "Coeficiente do vento")] = None

    @property
    def is_tabulated(self) -> bool:
        return self.width is not None and self.area is None

    @model_validator(mode="after")
    def _says_where_and_how_much(self) -> Self:
        if bool(self.members) == bool(self.nodes):
            raise Refusal(_WHERE, _GIVE_WHERE)
        given = {key for key in ("force", "line", "area", "width") if getattr(self, key) is not None}
        if given not in ([{"force"}] if self.nodes else [{"line"}, {"width"}, {"width", "area"}]):
            raise Refusal(_HOW_MUCH, _GIVE_SIZE)
        needed = {_TABULATED_BY.get(self.action)} if self.is_tabulated else set()
        needed |= {"use"} if self.action == "imposed" else set()
        for key in ("area", "weights", "use", "coefficient"):
            is_given = getattr(self, key) not in (None, ())
            if key in needed and not is_given:
                raise Refusal(_NEEDS.fill(key=key), _ADD)
            if is_given and key not in needed and key != "area":
                raise Refusal(_UNUSED, _REMOVE, at=(key,))
        if self.nodes and self.direction == "normal":
            raise Refusal(_UNUSED, _REMOVE, at=("direction",))
        if self.nodes and self.action == "wind" and not self.direction:
            raise Refusal(_NEEDS.fill(key="direction"), _ADD)
        if self.case and self.action == "permanent":
            raise Refusal(_UNUSED, _REMOVE, at=("case",))
        return self


class Frame(Template):
    use: Annotated[Use, FRAME_USES, Label("Use", "Utilização")]
    nodes: Annotated[tuple[FrameNode, ...], Field(min_length=2, max_length=limits.FRAME_NODES), Label("Nodes", "Nós")]
    members: Annotated[
        tuple[FrameMember, ...], Field(min_length=1, max_length=limits.FRAME_MEMBERS), Label("Members", "Barras")
    ]
    joints: Annotated[tuple[FrameJoint, ...], Label("Joints", "Ligações")] = ()
    loads: Annotated[tuple[FrameLoad, ...], Label("Loads", "Ações")]
    snow: Annotated[Snow | None, Label("Snow", "Neve")] = None
    wind: Annotated[Wind | None, Label("Wind", "Vento")] = None
    loaded_length: Annotated[
        float | None, millimetres(1000, 500_000), Label("Length under the crowd", "Comprimento carregado pela multidão")
    ] = None
