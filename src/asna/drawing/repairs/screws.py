"""Screws at a notch, and through a lap."""

from asna.checks.carpentry.joint import joint_of
from asna.checks.situation import Situation
from asna.drawing.plane import DOWN, LEFT, RIGHT, UP, Point
from asna.drawing.repairs import hardware
from asna.drawing.repairs.beam import beam_of
from asna.drawing.repairs.crossing import Crossing
from asna.drawing.repairs.hardware import chain_across, items, spots, stations
from asna.drawing.repairs.scarf import Scarf, tongue_heights
from asna.drawing.view import ELEVATION, PLAN, Scene, View
from asna.sizing.design import Layout
from asna.survey.reinforcement.fastenings import LapScrews, NotchScrews


def at_notch(situation: Situation, written: NotchScrews, layout: Layout) -> Scene:
    geometry, reach = situation.element.geometry, 2 * layout.positions[0].along
    assert geometry.width and geometry.depth
    if "member" in situation.lineage:
        beam, elevation, plan = beam_of(situation), View(ELEVATION), View(PLAN)
        corner, end = beam.notch, beam.past(beam.notch.real + reach)
        beam.elevation(elevation, end)
        beam.plan(plan, end)
        plan.line((corner.real, complex(corner.real, geometry.width)), beam.is_notch_measured, hidden=True)
        notches = {"member": (corner.real, RIGHT, UP)}
    elif (joint := joint_of(situation)).kind.crossing:
        crossing = Crossing(joint, reach, flat=not joint.kind.sandwich, at_top=True)
        elevation = crossing.edge(ELEVATION) if crossing.flat else crossing.face(ELEVATION)
        plan = crossing.face(PLAN) if crossing.flat else crossing.edge(PLAN)
        corner, end = tongue_heights(joint, at_top=True)[0] * UP, crossing.end
        notches = {"member": (0.0, RIGHT, UP), "member-beyond": (-crossing.behind, LEFT, UP)}
    else:
        scarf = Scarf(joint, Scarf(joint, 0).lap / 2 + reach)
        elevation, plan, end = scarf.elevation(at_top=True), scarf.plan(), scarf.end
        corner = complex(-scarf.lap / 2, tongue_heights(joint, at_top=True)[0])
        notches = {"member": (corner.real, LEFT, UP), "other-half": (scarf.lap / 2, RIGHT, DOWN)}
    everywhere = []
    for member, (x, away, driven) in notches.items():
        if points := [complex(x + p.real * away.real, p.imag) for p in spots(layout, member)]:
            _drive(elevation, plan, layout, points, 0 if driven == UP else geometry.depth, driven)
            plan.chain(DOWN, complex(x, geometry.width / 2), *points)
            everywhere += points
    chain_across(plan, everywhere, (0, geometry.width), end, RIGHT)
    is_level = "member" in situation.lineage or not (joint.kind.splayed or joint.kind.hold == "hook")
    elevation.chain(RIGHT, end, *([corner] if is_level else []), complex(end, geometry.depth))
    return Scene((elevation, plan))


def through_lap(situation: Situation, written: LapScrews, layout: Layout) -> Scene:
    joint = joint_of(situation)
    b, h = joint.cut("width"), joint.cut("depth")
    if joint.kind.crossing:
        crossing = Crossing(joint, 0, flat=True)
        elevation, plan, end = crossing.edge(ELEVATION), crossing.face(PLAN), crossing.end
        tip, root = -crossing.lap, 0.0
    else:
        scarf = Scarf(joint, 0)
        elevation, plan, end = scarf.elevation(), scarf.plan(), scarf.end
        tip, root = scarf.lap / 2, -scarf.lap / 2
    points = [complex(tip + p.real if root > tip else tip - p.real, p.imag) for p in spots(layout)]
    _drive(elevation, plan, layout, points, h, DOWN)
    plan.chain(DOWN, complex(tip, b / 2), *points, complex(root, b / 2))
    chain_across(plan, points, (0, b), end, RIGHT)
    elevation.chain(RIGHT, end, complex(end, h))
    return Scene((elevation, plan))


def _drive(elevation: View, plan: View, layout: Layout, points: list[Point], face: float, way: Point) -> None:
    """The screws at these points of the plan, from the `face` at that height."""
    (item,), xs = items(layout, "screw"), stations(points)
    for x in xs:
        hardware.screw(elevation, item, complex(x, face), way)
    hardware.heads(plan, item, points)
    elevation.label(complex(xs[-1], face) + item.d * way, item.part)
