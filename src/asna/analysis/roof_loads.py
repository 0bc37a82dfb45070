"""The actions on one truss of a duopitch roof."""

from collections.abc import Callable, Iterator
from itertools import combinations, product
from typing import Literal

from asna.analysis.actions import KN_M2, ROOF_USE, Basis
from asna.analysis.combinations import PERMANENT, Arrangement
from asna.analysis.layout import DOWN, LineLoad, Load, scaled
from asna.mechanics.actions import C_PI, c_pe
from asna.mechanics.maths import cos, sin
from asna.result.structure import Point
from asna.survey.structures.trusses import Truss
from asna.text import Text

Side = Literal["left", "right"]
SIDES: tuple[Side, Side] = ("left", "right")
# Turns a load on each mm of one slope into loads on the truss.
Spread = Callable[[Side, Point], tuple[Load, ...]]

_COVERING = Text("on the slopes", "nas vertentes")
_CEILING = Text("on the tie", "na linha")
_MAINTENANCE = Text(
    "H, on the plan of either slope or of both, never with snow or wind: {use}.",
    "H, na planta de uma vertente ou de ambas, nunca com neve ou vento: {use}.",
)
_ATTIC = Text(
    "Q, on the whole tie, or only on the bays in brackets, counted from the left: {use}.",
    "Q, em toda a linha ou só nos troços entre parênteses, contados da esquerda: {use}.",
)
_DRIFT = Text(
    "The snow weighs {s} kN/m² on plan. S(1/0.5) is all of it on the left slope and half on the right.",
    "A neve pesa {s} kN/m² em planta. S(1/0,5) é a totalidade na vertente esquerda e metade na direita.",
)
_NO_SNOW = Text("No snow lies on this roof, by the survey.", "Não há neve nesta cobertura, segundo o levantamento.")
_NO_WIND = Text("No wind acts on this roof, by the survey.", "Não há vento nesta cobertura, segundo o levantamento.")
_COEFFICIENTS = Text(
    "W(a/b) gives the net pressure coefficients on the left and the right slope, positive inwards: the mean c_pe,10 of "
    "the zones that the truss carries, with the wind across or along the ridge, less c_pi = {c_pi}. "
    "The truss stands {distance} m from the gable.",
    "W(a/b) dá os coeficientes de pressão resultantes nas vertentes esquerda e direita, positivos para dentro: a média "
    "de c_pe,10 nas zonas que a asna suporta, com vento transversal ou paralelo à cumeeira, menos c_pi = {c_pi}. "
    "A asna está a {distance} m da empena.",
)
_EITHER = Text("+{one} or −{other}", "+{one} ou −{other}").fill(one=C_PI[0], other=-C_PI[1])


def roof_cases(truss: Truss, spread: Spread, tie_bays: int, basis: Basis) -> dict[str, tuple[Load, ...]]:
    """The variable cases are for 1 kN/m², and the actions that join `basis` scale them."""
    loads, unit, pitch = truss.loads, KN_M2 * truss.spacing, truss.slope
    covering, ceiling = basis.weight(_COVERING, loads.covering), basis.weight(_CEILING, loads.ceiling)
    on_slopes = (load for side in SIDES for load in spread(side, scaled(DOWN, covering * unit)))
    cases = {PERMANENT: (*on_slopes, LineLoad("tie", scaled(DOWN, ceiling * unit)))}
    for side, inwards in zip(SIDES, (1, -1), strict=True):
        cases[f"plan {side}"] = spread(side, scaled(DOWN, unit * cos(pitch)))
        cases[f"normal {side}"] = spread(side, scaled((inwards * sin(pitch), 0, -cos(pitch)), unit))

    roof = basis.tables.uses[ROOF_USE]
    basis.add_imposed(_MAINTENANCE.fill(use=basis.use(roof)), [roof], _on_plan(roof.q_k, lesser=0))
    if loads.attic:
        use = basis.tables.uses[loads.attic]
        cases |= {f"attic {bay}": (LineLoad("tie", scaled(DOWN, unit), bays=(bay,)),) for bay in range(tie_bays)}
        basis.add_imposed(_ATTIC.fill(use=basis.use(use)), [use], _in_the_attic(use.q_k, tie_bays))
    _add_snow(truss, basis)
    _add_wind(truss, basis)
    return cases


def _on_plan(pressure: float, lesser: float) -> Iterator[Arrangement]:
    for left, right in ((1, 1), (1, lesser), (lesser, 1)):
        label = "" if left == right else f"({left:g}/{right:g})"
        yield Arrangement(label, {"plan left": left * pressure, "plan right": right * pressure})


def _in_the_attic(pressure: float, bays: int) -> Iterator[Arrangement]:
    """A load on one side sways a queen-post truss, and loads the struts of a king post."""
    for count in range(bays, 0, -1):
        for loaded in combinations(range(bays), count):
            label = "" if count == bays else f"({'+'.join(str(bay + 1) for bay in loaded)})"
            yield Arrangement(label, {f"attic {bay}": pressure for bay in loaded})


def _add_snow(truss: Truss, basis: Basis) -> None:
    snow = truss.loads.snow
    if not snow.ground_load:
        basis.assume(_NO_SNOW)
        return
    on_plan = basis.snow_on(snow, truss.slope)
    basis.add_snow(snow, _on_plan(on_plan, lesser=0.5))
    basis.assume(_DRIFT.fill(s=on_plan))


def _add_wind(truss: Truss, basis: Basis) -> None:
    wind = truss.loads.wind
    q_p = basis.peak_pressure(wind)
    if not q_p or not wind.height:
        basis.assume(_NO_WIND)
        return
    internal = C_PI if wind.internal_coefficient is None else (wind.internal_coefficient,)
    distance = truss.gable_distance or truss.spacing
    along = _along_the_ridge(truss, wind.height, distance)
    external = [(along, along), *_across_the_ridge(truss, wind.height)]
    net = dict.fromkeys((round(left - c, 2), round(right - c, 2)) for left, right in external for c in internal)
    basis.add_wind(
        wind,
        (Arrangement(f"({a:+.2f}/{b:+.2f})", {"normal left": a * q_p, "normal right": b * q_p}) for a, b in net),
    )
    c_pi = _EITHER if len(internal) > 1 else internal[0]
    basis.assume(_COEFFICIENTS.fill(c_pi=c_pi, distance=distance / 1e3), "EN 1991-1-4 7.2.5", "EN 1991-1-4 7.2.9")


def _across_the_ridge(truss: Truss, height: float) -> Iterator[tuple[float, float]]:
    """The strips at the eaves and behind the ridge are e/10 wide. e is at most twice the height, and is taken so."""
    strip, pitch = min(2 * height / 10 / (truss.span / 2), 1), truss.slope
    for front, back in product(("suction", "pressure"), repeat=2):
        windward = strip * c_pe(f"eaves {front}", pitch) + (1 - strip) * c_pe(f"windward {front}", pitch)
        leeward = strip * c_pe(f"ridge {back}", pitch) + (1 - strip) * c_pe(f"leeward {back}", pitch)
        yield windward, leeward
        yield leeward, windward


def _along_the_ridge(truss: Truss, height: float, distance: float) -> float:
    """The mean over the length of roof that the truss carries."""
    e = min(truss.span, 2 * height)
    near, far = max(distance - truss.spacing / 2, 0), distance + truss.spacing / 2
    zones = {"verge": (0, e / 10), "near the gable": (e / 10, e / 2), "far from the gable": (e / 2, far)}
    lengths = {zone: max(min(end, far) - max(start, near), 0) for zone, (start, end) in zones.items()}
    return sum(c_pe(zone, truss.slope) * length for zone, length in lengths.items()) / (far - near)
