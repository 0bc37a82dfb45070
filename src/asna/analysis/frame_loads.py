"""The load cases and the actions of a general frame."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from math import asin, degrees

from asna import limits
from asna.analysis.actions import KN_M2, ROOF_USE, Basis
from asna.analysis.combinations import PERMANENT, Arrangement
from asna.analysis.layout import DOWN, LineLoad, Load, Member, Node, PointLoad, direction, scaled
from asna.analysis.wording import FEWER_CASES, counted
from asna.errors import Refusal
from asna.mechanics.actions import crowd_load
from asna.mechanics.maths import cos
from asna.result.structure import Point
from asna.survey.structures.frame import ACTIONS, DIRECTIONS, Frame, FrameLoad
from asna.text import Text, joined

_VECTORS: Mapping[str, Point] = {
    "down": DOWN,
    "up": (0, 0, 1),
    "x": (1, 0, 0),
    "-x": (-1, 0, 0),
    "y": (0, 1, 0),
    "-y": (0, -1, 0),
}
# People stand where they please. Each pattern says whether bay n, of so many in a member, is loaded.
_PATTERNS: Mapping[str, Callable[[int, int], bool]] = {
    "1,3…": lambda n, count: n % 2 == 0,
    "2,4…": lambda n, count: n % 2 == 1,
    "1,2,4…": lambda n, count: n % 3 != 2,
    "2,3,5…": lambda n, count: n % 3 != 0,
    "1,3,4…": lambda n, count: n % 3 != 1,
    "1…n/2": lambda n, count: n < count / 2,
    "n/2…n": lambda n, count: n >= count / 2,
}
_FREE_ACTIONS = ("imposed", "roof", "crowd")
_ON_PLAN = ("imposed", "snow", "crowd", "vehicle")

_LISTED = Text("{action}{case}: {size}, {direction}, on {places}.", "{action}{case}: {size}, {direction}, em {places}.")
_OVER_WIDTH = Text("{q} kN/m² over a width of {width} m", "{q} kN/m² numa largura de {width} m")
_SIZED = Text("{value} {unit}", "{value} {unit}")
_ON_MEMBERS = Text("on the members listed next", "nas barras indicadas a seguir")
_IMPOSED = Text("{symbol}, imposed load: {uses}.", "{symbol}, sobrecarga: {uses}.")
_CROWD = Text("C, crowd.", "C, multidão.")
_VEHICLE = Text("V, service vehicle.", "V, veículo de serviço.")
_PATTERNED = Text(
    "People load all the bays between the nodes of a member, or only those in brackets: alternate ones, two in every "
    "three, or either half.",
    "As pessoas carregam todos os troços entre os nós de uma barra, ou só os indicados entre parênteses: alternados, "
    "dois em cada três, ou uma das metades.",
)
_NO_SITE = Text("this load takes its value from the frame's {key}", "esta carga toma o valor de {key}, na estrutura")
_ADD_SITE = Text("add {key} to the frame, or give area", "acrescente {key} à estrutura ou indique area")
_ONLY_FOOTBRIDGES = Text("this action is for footbridges", "esta ação é para pontes pedonais")
_USE_IMPOSED = Text("write use: footbridge, or action: imposed", "escreva use: footbridge, ou action: imposed")
_TOO_MANY = Text("the frame has more than {most} load cases", "a estrutura tem mais de {most} casos de carga").fill(
    most=limits.FRAME_LOAD_CASES
)


def frame_cases(
    frame: Frame, nodes: Mapping[str, Node], members: Mapping[str, Member], basis: Basis
) -> dict[str, tuple[Load, ...]]:
    """Adds the variable actions to `basis`."""
    if refusals := list(_unusable(frame)):
        raise ExceptionGroup("loads", refusals)
    pitches = {name: _pitch(member, nodes) for name, member in members.items()}
    grouped: dict[str, list[tuple[FrameLoad, list[Load]]]] = defaultdict(list)
    for load in frame.loads:
        grouped["roof" if load.use == ROOF_USE else load.action].append((load, _loads(frame, load, pitches, basis)))

    cases = {PERMANENT: tuple(part for _, parts in grouped.pop("permanent", ()) for part in parts)}
    for kind, loads in grouped.items():
        ways = dict(_arrangements(loads, members, is_free=kind in _FREE_ACTIONS))
        cases |= {f"{kind}{label}": parts for label, parts in ways.items()}
        arrangements = [Arrangement(label, {f"{kind}{label}": 1.0}) for label in ways]
        _add_action(frame, kind, [load for load, _ in loads], arrangements, basis)
    if any(isinstance(load, LineLoad) and load.bays for loads in cases.values() for load in loads):
        basis.assume(_PATTERNED)
    if len(cases) > limits.FRAME_LOAD_CASES:
        raise Refusal(_TOO_MANY, FEWER_CASES, at=("loads",))
    return cases


def _unusable(frame: Frame) -> Iterator[Refusal]:
    for index, load in enumerate(frame.loads):
        if load.is_tabulated and load.action in ("snow", "wind") and getattr(frame, load.action) is None:
            yield Refusal(_NO_SITE.fill(key=load.action), _ADD_SITE.fill(key=load.action), at=("loads", index))
        if load.action in ("crowd", "vehicle") and frame.use != "footbridge":
            yield Refusal(_ONLY_FOOTBRIDGES, _USE_IMPOSED, at=("loads", index, "action"))


def _pitch(member: Member, nodes: Mapping[str, Node]) -> float:
    axis = direction(nodes[member.nodes[0]].at, nodes[member.nodes[-1]].at)
    return degrees(asin(min(abs(axis[2]), 1)))


def _loads(frame: Frame, load: FrameLoad, pitches: Mapping[str, float], basis: Basis) -> list[Load]:
    """What one entry puts on the frame. It is printed as it is found."""
    towards = load.direction or ("normal" if load.action == "wind" else "down")
    if load.force is not None:
        _print(load, _SIZED.fill(value=load.force, unit="kN"), towards, load.nodes, basis)
        return [PointLoad(node, scaled(_VECTORS[towards], load.force * 1e3)) for node in load.nodes]
    if load.line is not None:
        _print(load, _SIZED.fill(value=load.line, unit="kN/m"), towards, load.members, basis)
        lines = dict.fromkeys(load.members, load.line)
    else:
        assert load.width
        pressures = _pressures(frame, load, pitches, basis)
        for q in dict.fromkeys(pressures.values()):
            under = [name for name in pressures if pressures[name] == q]
            _print(load, _OVER_WIDTH.fill(q=q, width=load.width / 1e3), towards, under, basis)
        on_plan = load.action in _ON_PLAN and towards == "down"
        lines = {name: q * KN_M2 * load.width * (cos(pitches[name]) if on_plan else 1) for name, q in pressures.items()}
    if towards == "normal":
        return [LineLoad(name, onto=line) for name, line in lines.items()]
    return [LineLoad(name, scaled(_VECTORS[towards], line)) for name, line in lines.items()]


def _pressures(frame: Frame, load: FrameLoad, pitches: Mapping[str, float], basis: Basis) -> dict[str, float]:
    if load.area is not None:
        q = load.area
    elif load.action == "snow" and frame.snow:
        return {name: round(basis.snow_on(frame.snow, pitches[name]), 6) for name in load.members}
    elif load.coefficient is not None and frame.wind:
        q = load.coefficient * basis.peak_pressure(frame.wind)
    elif load.use:
        q = basis.tables.uses[load.use].q_k
    elif load.action == "crowd":
        basis.clauses.append("EN 1991-2 5.3.2.1")
        q = crowd_load((frame.loaded_length or 0) / 1e3)
    else:
        q = basis.weight(_ON_MEMBERS, load.weights)
    return dict.fromkeys(load.members, q)


def _print(load: FrameLoad, size: Text, towards: str, places: Sequence[str], basis: Basis) -> None:
    name = ACTIONS.names[load.action]
    action, case = Text(name.en.capitalize(), name.pt.capitalize()), f" ({load.case})" if load.case else ""
    basis.assume(
        _LISTED.fill(action=action, case=case, size=size, direction=DIRECTIONS.names[towards], places=counted(places))
    )


def _arrangements(
    loads: Sequence[tuple[FrameLoad, list[Load]]], members: Mapping[str, Member], is_free: bool
) -> Iterator[tuple[str, tuple[Load, ...]]]:
    """A load that names no case belongs to every case of its action."""
    for case in dict.fromkeys(load.case for load, _ in loads if load.case) or [None]:
        whole = tuple(part for load, parts in loads if load.case in (None, case) for part in parts)
        label = f"({case})" if case else ""
        yield label, whole
        seen = {whole}
        for name, pattern in _PATTERNS.items() if is_free else ():
            patterned = tuple(_patterned(part, members, pattern) for part in whole)
            if patterned not in seen:
                seen.add(patterned)
                yield f"{label}({name})", patterned


def _patterned(load: Load, members: Mapping[str, Member], pattern: Callable[[int, int], bool]) -> Load:
    if isinstance(load, PointLoad):
        return load
    count = len(members[load.member].nodes) - 1
    bays = tuple(bay for bay in range(count) if pattern(bay, count))
    return load if len(bays) in (0, count) else load._replace(bays=bays)


def _add_action(
    frame: Frame, kind: str, loads: Sequence[FrameLoad], arrangements: Sequence[Arrangement], basis: Basis
) -> None:
    if kind == "snow":
        basis.add_snow(frame.snow, arrangements)
    elif kind == "wind":
        basis.add_wind(frame.wind, arrangements)
    elif kind in ("crowd", "vehicle"):
        basis.add_traffic(_CROWD if kind == "crowd" else _VEHICLE, arrangements, is_crowd=kind == "crowd")
    else:
        uses = [basis.tables.uses[use] for use in dict.fromkeys(load.use for load in loads) if use]
        what = _IMPOSED.fill(symbol="H" if kind == "roof" else "Q", uses=joined(map(basis.use, uses), "; "))
        basis.add_imposed(what, uses, arrangements)
