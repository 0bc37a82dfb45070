from itertools import combinations
from xml.etree import ElementTree

from hypothesis import given
from hypothesis import strategies as st

from asna.proposal.document import TONES, Figure
from asna.proposal.structure_drawing import structure_svg
from asna.result.structure import Bar, Knot, StructureResult
from asna.text import verbatim

LEFT, RIGHT, RIDGE = (0, 0, 0), (8000, 0, 0), (4000, 0, 2000)
TRUSS = StructureResult(
    "T",
    verbatim("truss"),
    (Bar("tie", LEFT, RIGHT), Bar("<rafter>", LEFT, RIDGE), Bar("other", RIDGE, RIGHT)),
    (Knot("heel", LEFT),),
    (LEFT, RIGHT),
)
STATUSES = {"tie": "adequate", "<rafter>": "inadequate", "heel": "adequate"}


def texts(svg):
    return list(ElementTree.fromstring(svg).iter("{http://www.w3.org/2000/svg}text"))


def test_verdicts_colour_a_drawing_that_keeps_its_proportions():
    svg = structure_svg(TRUSS, STATUSES, 100, name_all=False)
    # 142 mm for 8 m, so 35.5 mm for the rise.
    assert f'd="M14.0 43.5L85.0 8.0" stroke="#{TONES["bad"].ink}"' in svg
    assert f'd="M14.0 43.5L156.0 43.5" stroke="#{TONES["good"].ink}"' in svg
    assert {text.text: text.get("fill") for text in texts(svg)} == {
        "<rafter>": f"#{TONES['bad'].ink}",
        "other": f"#{TONES['unknown'].ink}",
    }


POINTS = st.tuples(*[st.sampled_from([0.0, 500.0, 3000.0, 9000.0])] * 3)


@given(st.lists(st.tuples(POINTS, POINTS), min_size=1, max_size=12))
def test_names_stay_on_the_page_and_off_each_other(ends):
    bars = tuple(Bar(f"member-{number:02}", *pair) for number, pair in enumerate(ends))
    svg = structure_svg(StructureResult("F", verbatim("frame"), bars), {}, 60, name_all=True)
    width, height = Figure(svg, "").size
    places = [(float(text.get("x")), float(text.get("y"))) for text in texts(svg)]
    assert height <= 60
    assert places
    assert all(6 < x < width - 6 and 2 < y < height for x, y in places)
    # A name of nine letters is about 13 mm by 2.9 mm.
    assert all(abs(x - u) > 13 or abs(y - v) > 2.9 for (x, y), (u, v) in combinations(places, 2))
