import re
from math import cos, radians
from pathlib import Path

import pytest

from asna.survey.paths import flattened
from asna.web.routes.api import OPERATIONS
from tests.web.builders import SHORT_HEEL


def post(client, name, body, query=""):
    return client.post(f"/api/v1/{name}{query}", json=body)


def test_assess_gives_the_verdict_and_sized_repairs(client):
    (result,) = post(client, "assess", {"asna": 1, "elements": [SHORT_HEEL]}).json()["elements"]
    shear = next(check for check in result["checks"] if check["id"] == "heel-shear")
    assert shear["utilisation"] == pytest.approx(28e3 * cos(radians(30)) / (0.6 * 0.8 * 4 / 1.3 * 120 * 110), 1e-3)
    assert result["status"] == "inadequate"
    assert any(step["design"] for step in result["recommendations"])


def test_recommend_takes_names_in_either_language(client):
    advice = post(client, "recommend", {"type": "single-step", "pathology": "podridão castanha"}).json()
    assert "stop-moisture" in [step["technique"] for step in advice["recommendations"]]


def test_next_question_leads_from_an_id_to_a_verdict(client):
    known = flattened(SHORT_HEEL) | {"forces": {"forces.compression": 28}}
    state = post(client, "next-question", {"element": {"id": "T1"}}).json()
    assert (state["next"]["path"], state["result"]["status"]) == ("type", "undetermined")
    while question := state["next"]:
        path = question["path"]
        answer = {"value": known[path]} if path in known else {"absent" if question["none"] else "unseen": True}
        state = post(client, "next-question", {"element": state["element"], "answer": {"path": path, **answer}}).json()
    assert (state["result"]["status"], state["element"]["geometry"]["heel_length"]) == ("inadequate", 110)


@pytest.mark.parametrize(
    ("name", "body", "field"),
    [
        ("assess", {"asna": 1, "elements": [{**SHORT_HEEL, "timber": "C25"}]}, "elements[0].timber"),
        ("assess", [], None),
        ("recommend", {"pathology": "gremlins"}, "pathology"),
        ("recommend", {"type": {"a": [1]}}, "type"),
        ("next-question", {"element": {"id": "a", "type": "hinge"}}, "element.type"),
        ("next-question", {"element": {"id": "a"}, "answer": {"path": "nothing", "value": 1}}, None),
        ("next-question", {"element": {"id": "a"}, "answer": {"path": "type", "value": 1, "unseen": True}}, "answer"),
        ("next-question", {}, "element"),
    ],
)
def test_bad_input_is_refused_with_its_place(client, name, body, field):
    response = post(client, name, body)
    assert response.status_code == 422
    assert response.json()["problems"][0]["field"] == field


def test_broken_json_is_refused_with_its_line_in_the_language_asked(client):
    (problem,) = client.post("/api/v1/assess?lang=pt", content='{\n"asna": 1 2}').json()["problems"]
    assert (problem["line"], problem["message"][:22]) == (2, "isto não é JSON válido")


def test_a_survey_cannot_make_the_server_read_a_file(client, tmp_path):
    cases, elements = [{"names": ["ULS"], "load_duration": "medium"}], [{"id": "T1", "frames": ["1"]}]
    structure = {
        "id": "S",
        "type": "sap2000",
        "file": str(tmp_path / "forces.csv"),
        "cases": cases,
        "elements": elements,
    }
    (problem,) = post(client, "assess", {"asna": 1, "structures": [structure]}).json()["problems"]
    assert (problem["field"], problem["message"]) == ("structures[0].file", "the API reads no file")


@pytest.mark.parametrize("name", OPERATIONS)
def test_the_documented_example_works(client, name):
    described = client.get("/api/openapi.json").json()["paths"][f"/api/v1/{name}"]["post"]
    assert post(client, name, described["requestBody"]["content"]["application/json"]["example"]).status_code == 200


def test_every_reference_of_the_description_and_of_its_page_leads_somewhere(client):
    description, page = client.get("/api/openapi.json"), client.get("/api/docs").text
    schemas = description.json()["components"]["schemas"].keys()
    assert set(re.findall(r'"\$ref":\s*"(?:#/components/schemas/)?([^"]+)"', description.text)) <= schemas
    assert {"Survey", "AssessmentJson"} <= set(re.findall(r'href="#([^"]+)"', page)) <= schemas
    for address in re.findall(r'<(?:script|link)[^>]*(?:src|href)="([^"]+)"', page):
        assert address.startswith("/static/")
        assert client.get(address).status_code == 200


def test_the_manuals_examples_work(client):
    manual = (Path(__file__).parents[2] / "docs" / "http-api.md").read_text(encoding="utf-8")
    examples = dict(re.findall(r"curl \S+/api/v1/(\S+) --json '([^']+)'", manual))
    statuses = {name: client.post(f"/api/v1/{name}", content=body).status_code for name, body in examples.items()}
    assert statuses == dict.fromkeys(OPERATIONS, 200)
