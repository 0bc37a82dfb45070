from itertools import combinations

import pytest

from asna.inspection.asking import question_at
from asna.inspection.subject import Subject
from asna.knowledge.base import load_knowledge
from asna.knowledge.describe import describe
from asna.knowledge.nodes import Key
from asna.survey.element import Element
from asna.text import LANGUAGES
from asna.web import sketches
from asna.web.neighbours import neighbourhood

KNOWLEDGE = load_knowledge()
TYPES = [node.id for node in KNOWLEDGE.types.values() if not node.family]


def test_search_is_blind_to_accents_and_to_query_syntax(client):
    assert "/knowledge/pathology/brown-rot" in client.get("/knowledge", params={"q": "PODRIDAO"}).text
    assert "Nothing was found" in client.get("/knowledge", params={"q": '"zzz* ('}).text


@pytest.mark.parametrize("kind", KNOWLEDGE.nodes)
def test_every_node_is_listed_and_has_a_page(client, kind):
    listed = client.get(f"/knowledge?kind={kind}").text
    assert all(f'href="/knowledge/{kind}/{id}"' in listed for id in KNOWLEDGE.nodes[kind])
    assert all(client.get(f"/knowledge/{kind}/{id}").status_code == 200 for id in list(KNOWLEDGE.nodes[kind])[::5])
    assert client.get(f"/knowledge/{kind}/nothing").status_code == 404


def test_the_picture_links_to_the_neighbours(client):
    picture = client.get("/knowledge/pathology/brown-rot").text.partition('class="neighbours"')[2]
    assert 'href="/knowledge/symptom/cubical-cracking"' in picture


@pytest.mark.parametrize("language", LANGUAGES)
def test_no_neighbour_overlaps_another_or_leaves_the_picture(language):
    for key in (Key(kind, id) for kind, table in KNOWLEDGE.nodes.items() for id in table):
        picture = neighbourhood(key, describe(KNOWLEDGE, *key).related, KNOWLEDGE, language)
        boxes = [picture.centre, *picture.boxes]
        assert all(0 <= b.x <= picture.width - b.width and b.y + b.height <= picture.height for b in boxes)
        assert all(a.y + a.height <= b.y or a.x + a.width <= b.x for a, b in combinations(boxes, 2))


def test_every_type_has_a_picture_of_its_own():
    drawn = {sketches.picture(KNOWLEDGE.lineage(type_id)).svg(None, "en") for type_id in TYPES}
    assert len(drawn) == len(TYPES)


@pytest.mark.parametrize("type_id", [each for each in TYPES if KNOWLEDGE.types[each].calculated])
def test_every_dimension_that_a_type_is_asked_is_marked_on_a_sketch(type_id):
    subject = Subject(Element(id="e", type=type_id, layers=[{}, {}]), KNOWLEDGE)
    marks = {question_at(subject, path).sketch for path in subject.applicable()} - {""}
    assert marks
    assert [mark for mark in sorted(marks) if not sketches.showing(KNOWLEDGE.lineage(type_id), mark)] == []


@pytest.mark.parametrize("type_id", ["single-step", "rear-step", "double-step"])
def test_the_heel_is_taped_from_the_end_of_the_tie_to_the_root_of_the_first_notch(type_id):
    marks = sketches.picture(KNOWLEDGE.lineage(type_id)).marks
    (end, root), notch_leader = marks["heel_length"][0].points, marks["notch_depth"][0].points
    assert end == (0, root[1])
    assert root == notch_leader[0]
