"""General frames against the closed forms of statics and dynamics."""

from math import pi, sqrt

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from asna import limits
from tests.analysis.builders import UNIT_WEIGHT, E, analysed, bar, beam, elements, frame, most, node, printed, refusal

# The 100 × 200 section of `bar`: its weight in kN/m, and its second moments of area.
OWN = UNIT_WEIGHT * 100 * 200
I_Y, I_Z = 100 * 200**3 / 12, 200 * 100**3 / 12


def line(load, action="permanent", on="beam", **keys):
    return {"action": action, "members": on, "line": load, **keys}


def near(value):
    return approx(value, abs=0.011)


def test_simple_beam():
    member = elements(beam(line(1), line(2, "imposed", use="A")))["beam"]
    w = 1.35 * (1 + OWN) + 1.5 * 2
    (case,) = member.forces
    assert (case.name, case.load_duration) == ("1.35 G + 1.5 Q", "medium")
    assert (case.moment_y, case.shear, case.reaction) == (near(w * 4**2 / 8), near(w * 2), near(w * 2))
    per_unit_load = 5 * 4000**4 / (384 * E * I_Y)
    assert member.serviceability.deflection_permanent == near((1 + OWN) * per_unit_load)
    assert member.serviceability.deflection_variable == near(2 * per_unit_load)
    assert member.serviceability.psi_2 == 0.3


def test_the_permanent_case_stays_where_its_k_mod_makes_it_the_worse():
    member = elements(beam(line(5), line(0.5, "imposed", use="A")))["beam"]
    assert [case.load_duration for case in member.forces] == ["permanent", "medium"]


def test_two_spans_are_loaded_together_and_apart():
    nodes = [node("A", 0, 0, "pinned"), node("B", 4000, 0, "roller"), node("C", 8000, 0, "roller")]
    member = elements(frame(nodes, [bar("beam", "A", "C")], [line(4, "imposed", use="A")]))["beam"]
    w = 1.35 * OWN + 1.5 * 4
    assert most(member, "moment_y") == near(w * 4**2 / 8)
    assert most(member, "reaction") == near(1.25 * w * 4)
    # One span alone deflects 0.00915 wL⁴/EI, against 0.00542 with both loaded.
    assert member.serviceability.deflection_variable == approx(0.00915 * 4 * 4000**4 / (E * I_Y), rel=0.005)
    assert member.geometry.span == 4000


def test_cantilever():
    nodes = [node("A", 0, 0, "fixed"), node("B", 2000, 0)]
    tip = {"action": "imposed", "use": "A", "nodes": "B", "force": 3}
    member = elements(frame(nodes, [bar("beam", "A", "B")], [tip]))["beam"]
    assert most(member, "moment_y") == near(1.5 * 3 * 2 + 1.35 * OWN * 2**2 / 2)
    assert member.serviceability.deflection_variable == near(3000 * 2000**3 / (3 * E * I_Y))
    assert member.serviceability.limit_final == 125


def test_a_cantilever_is_still_one_with_a_post_on_its_tip():
    nodes = [node("A", 0, 0, "fixed"), node("B", 2000, 0, joint="rigid"), node("C", 2000, 1000)]
    top = {"action": "imposed", "use": "A", "nodes": "C", "force": 3}
    member = elements(frame(nodes, [bar("beam", "A", "B"), bar("post", "B", "C")], [top]))["beam"]
    assert member.serviceability.deflection_variable == near(3000 * 2000**3 / (3 * E * I_Y))


def test_a_purlin_turned_with_the_roof_bends_both_ways():
    nodes = [node("A", 0, 0, "pinned"), node("B", 4000, 0, "roller-x")]
    member = elements(frame(nodes, [bar("beam", "A", "B", rotation=30)], [line(1)]))["beam"]
    M = 1.35 * (1 + OWN) * 4**2 / 8
    assert (most(member, "moment_y"), most(member, "moment_z")) == (near(M * sqrt(3) / 2), near(M / 2))


def test_an_arm_in_plan_twists_the_member_that_carries_it():
    nodes = [node("A", 0, 0, "fixed"), node("B", 2000, 0, joint="rigid"), node("C", 2000, 0, y=1000)]
    tip = {"action": "permanent", "nodes": "C", "force": 2}
    analysis = analysed(frame(nodes, [bar("root", "A", "B"), bar("arm", "B", "C")], [tip]))
    assert most(analysis.elements[0], "torsion") == near(1.35 * (2 * 1 + OWN * 1**2 / 2))
    assert "takes B as rigid" in printed(analysis.structures[0])


def test_an_upright_member_has_its_depth_along_x():
    nodes, post = [node("A", 0, 0, "fixed"), node("B", 0, 3000)], [bar("post", "A", "B")]
    along_x, along_y = (
        elements(frame(nodes, post, [line(1, "wind", "post", direction=axis)]))["post"] for axis in ("-X", "y")
    )
    assert (most(along_x, "moment_y"), most(along_x, "moment_z")) == (near(1.5 * 3**2 / 2), 0)
    assert (most(along_y, "moment_y"), most(along_y, "moment_z")) == (0, near(1.5 * 3**2 / 2))


def test_tripod():
    feet = [node(f"F{n}", x, 0, "pinned", y=y) for n, (x, y) in enumerate([(3000, 0), (-1500, 2598), (-1500, -2598)])]
    legs = [bar(f"leg{n}", f"F{n}", "top", pinned=True) for n in range(3)]
    found = elements(frame([*feet, node("top", 0, 4000)], legs, [{"action": "permanent", "nodes": "top", "force": 60}]))
    # Each 3-4-5 leg takes a third of the load and half its own weight at the top, and the rest along its length.
    expected = 1.35 * ((20 + OWN * 5 / 2) * 5 / 4 + OWN * 5 / 2 * 4 / 5)
    assert [most(leg, "compression") for leg in found.values()] == [near(expected)] * 3


def portal(joint=None, feet="pinned", **keys):
    nodes = [node("A", 0, 0, feet), node("B", 0, 3000, joint=joint), node("C", 6000, 3000, joint=joint)]
    members = [bar("left", "A", "B"), bar("beam", "B", "C"), bar("right", "D", "C")]
    return frame([*nodes, node("D", 6000, 0, feet)], members, [line(2)], **keys)


def test_members_take_the_worse_of_the_pinned_and_the_rigid_model():
    joints = [{"id": "corner", "type": "mortise-tenon", "at": "B", "member": "beam", "into": "left"}]
    found, w = elements(portal(feet="fixed", joints=joints)), 1.35 * (2 + OWN)
    assert most(found["beam"], "moment_y") == near(w * 6**2 / 8)
    # A fixed portal with k = (I_beam / L) / (I_post / h) = 0.5 has corner moments of wL² / (6·(k + 2)).
    assert most(found["left"], "moment_y") == approx(w * 6**2 / 15, rel=0.005)
    assert (most(found["corner"], "shear"), most(found["corner"], "moment_y")) == (near(w * 3), 0)


def test_a_joint_that_the_frame_needs_to_be_rigid_gets_its_moment():
    joints = [{"id": "corner", "type": "fastened-joint", "at": "B", "member": "beam"}]
    # On pinned feet, the corner moments are wL² / (4·(2k + 3)).
    corner = elements(portal("rigid", joints=joints))["corner"]
    assert most(corner, "moment_y") == approx(1.35 * (2 + OWN) * 6**2 / 16, rel=0.005)


def test_a_mechanism_is_refused_by_name():
    message = refusal(portal())
    assert "mechanism once its joints are pinned: B, C can move along x" in message
    assert "joint: rigid" in message


@pytest.mark.parametrize("supports", [("roller", "roller"), ("pinned", None), (None, None)])
def test_a_beam_without_enough_supports_is_a_mechanism_even_if_no_load_moves_it(supports):
    nodes = [node("A", 0, 0, supports[0]), node("B", 4000, 0, supports[1])]
    assert "this is a mechanism:" in refusal(frame(nodes, [bar("beam", "A", "B")]))


def test_a_slender_mast_on_a_stub_is_no_mechanism():
    nodes = [node("A", 0, 0, "fixed"), node("B", 0, 50, joint="rigid"), node("C", 0, 15000)]
    members = [bar("stub", "A", "B", width=600, depth=600), bar("mast", "B", "C", width=40, depth=40)]
    assert most(elements(frame(nodes, members))["mast"], "compression") == near(1.35 * UNIT_WEIGHT * 1600 * 14.95)


def test_frequencies_of_a_simple_beam():
    nodes = [node("A", 0, 0, "pinned"), node("B", 5000, 0, "roller-x")]
    loads = [line(0.5), line(0.1, "wind", direction="y")]
    found = elements(frame(nodes, [bar("beam", "A", "B")], loads, use="footbridge"))["beam"].serviceability
    mass = (0.5 + OWN) / 9810
    assert found.frequency == approx(pi / (2 * 5000**2) * sqrt(E * I_Y / mass), rel=0.003)
    assert found.horizontal_frequency == approx(pi / (2 * 5000**2) * sqrt(E * I_Z / mass), rel=0.003)


def test_a_softer_member_does_not_hide_the_frequency_of_another():
    nodes = [node("A", 0, 0, "pinned"), node("B", 6000, 0, "roller", joint="pinned"), node("C", 11000, 0, "roller")]
    found = elements(frame(nodes, [bar("long", "A", "B"), bar("short", "B", "C")], use="footbridge"))
    for name, span in (("long", 6000), ("short", 5000)):
        expected = pi / (2 * span**2) * sqrt(E * I_Y / (OWN / 9810))
        assert found[name].serviceability.frequency == approx(expected, rel=0.003)


def test_braces_that_cross_without_a_node_vibrate_apart():
    corners = [
        node(name, x, z, "pinned") for name, x, z in (("A", 0, 0), ("B", 4000, 0), ("C", 0, 3000), ("D", 4000, 3000))
    ]
    found = elements(frame(corners, [bar("one", "A", "D"), bar("other", "B", "C", depth=100)], use="footbridge"))
    expected = pi / (2 * 5000**2) * sqrt(E * I_Y / (OWN / 9810))
    assert found["one"].serviceability.frequency == approx(expected, rel=0.003)


def test_footbridge_crowd_and_wind():
    """Silvestre 5.4: 2 + 120 / (17.5 + 30) kN/m², with γ = 1.35, and wind beside it at 1.5 × 0.3."""
    loads = [{"action": "crowd", "members": "beam", "width": 1000}, line(1, "wind")]
    member = elements(beam(*loads, use="footbridge", loaded_length=17500))["beam"]
    (case,) = member.forces
    assert (case.name, case.load_duration) == ("1.35 G + 1.35 C + 0.45 W", "short")
    assert case.moment_y == near((1.35 * (OWN + 2 + 120 / 47.5) + 0.45) * 2)


def test_cases_of_one_action_never_add_up():
    member = elements(beam(line(1, "wind", case="east"), line(2, "wind", case="west")))["beam"]
    assert most(member, "moment_y") == near((1.35 * OWN + 1.5 * 2) * 2)


def test_snow_lies_on_the_plan():
    nodes = [node("A", 0, 0, "pinned"), node("B", 4000, 3000, "roller")]
    snow = {"action": "snow", "members": "beam", "width": 2000}
    member = elements(frame(nodes, [bar("beam", "A", "B")], [snow], snow={"ground_load": 1}))["beam"]
    mu_1 = 0.8 * (60 - 36.87) / 30
    assert most(member, "moment_y") == near((1.35 * OWN * 5 / 4 + 1.5 * mu_1 * 2) * 4**2 / 8)


@settings(max_examples=15)
@given(st.floats(0.05, 0.95), st.floats(1, 30))
def test_a_point_load_anywhere(share, force):
    nodes = [node("A", 0, 0, "pinned"), node("P", 4000 * share, 0), node("B", 4000, 0, "roller")]
    load = {"action": "permanent", "nodes": "P", "force": force}
    member = elements(frame(nodes, [bar("beam", "A", "B")], [load]))["beam"]
    a = 4 * share
    moments = (
        OWN * x * (4 - x) / 2 + force * min(x * (4 - a), a * (4 - x)) / 4 for x in (a, *(n / 50 for n in range(200)))
    )
    assert most(member, "moment_y") == near(1.35 * max(moments))


@pytest.mark.parametrize(
    ("change", "said"),
    [
        ({"members": [bar("beam", "A", "C")]}, 'members[0].end: there is no node "C"'),
        ({"members": [bar("beam", "A", "B"), bar("twin", "B", "A")]}, 'the member "twin" lies along "beam"'),
        ({"members": [bar("beam", "A", "A")]}, "starts and ends at the same node"),
        ({"members": [bar("beam", "A", "B"), bar("beam", "B", "A")]}, 'the id "beam" is used twice'),
        ({"members": [bar("beam", "A", "B", type="single-step")]}, "not a type of member"),
        ({"members": [bar("beam", "A", "B", depth=None)]}, "the section is not complete"),
        ({"nodes": [node("A", 0, 0, "pinned"), node("B", 4, 0, "roller")]}, "a bare coordinate is in mm"),
        ({"nodes": [*beam()["nodes"], node("C", 2000, 500)]}, 'no member reaches the node "C"'),
        ({"nodes": [node(str(n), n * 100, 0) for n in range(limits.FRAME_NODES + 1)]}, "at most 500"),
        ({"loads": [line(1, on="baem")]}, "did you mean beam?"),
        ({"loads": [line(1, "imposed")]}, "this load needs use"),
        ({"loads": [line(1, "crowd")]}, "this action is for footbridges"),
        ({"loads": [line(1, width=500)]}, "the size of this load is not clear"),
        ({"loads": [{"action": "snow", "members": "beam", "width": 500}]}, "add snow to the frame"),
        ({"loads": [line(n, "wind", case=n + 1) for n in range(limits.FRAME_LOAD_CASES)]}, "more than 60 load cases"),
        (
            {
                "loads": [line(1, kind, case=n + 1) for n in range(29) for kind in ("wind", "snow")]
                + [line(1, "imposed", use="A")]
            },
            "more than 5000 combinations",
        ),
    ],
)
def test_bad_frames(change, said):
    assert said in refusal({**beam(), **change})
