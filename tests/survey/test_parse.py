import pytest

from asna.documents.yaml_text import parse_yaml
from asna.errors import InputError
from asna.knowledge.base import load_knowledge
from asna.survey.parse import parse_survey

FAULTY = """asna: 1
defaults: {type: single-step, heritage: listd}
elements:
  - id: A
    geometry:
      largura: 120
      tie_depth: 100
      notch_depth: 150
  - id: A
    geometry: {span: 4000, width: 12}
  - id: B
    type: bean
    geometry: {span: 5}
  - {type: beam, unseen: [geometry.widht]}
  - {id: C, unseen: [geometry.widht]}
"""


def parsed(text):
    return parse_survey(parse_yaml(text, "s.yaml"), load_knowledge())


def problems(text):
    with pytest.raises(InputError) as refusal:
        parsed(text)
    return refusal.value.problems


def test_every_problem_is_listed_at_once_with_its_line_field_and_mend():
    expected = [
        (2, "defaults.heritage", "did you mean listed?"),
        (6, "elements[0].geometry.largura", "did you mean width?"),
        (8, "elements[0].geometry.notch_depth", "cuts through"),
        (9, "elements[1].id", "used twice"),
        (10, "elements[1].geometry.width", "did you mean 12 cm?"),
        (10, "elements[1].geometry.span", "does not apply"),
        (12, "elements[2].type", "did you mean beam?"),
        (13, "elements[2].geometry.span", "did you mean 5 m?"),
        (14, "elements[3].id", "missing"),
        (15, "elements[4].unseen[0]", "did you mean geometry.width?"),
    ]
    found = problems(FAULTY)
    assert [(problem.line, problem.field) for problem in found] == [each[:2] for each in expected]
    for problem, (_, _, words) in zip(found, expected, strict=True):
        assert words in problem.render("en")
        assert problem.message.render("pt") != problem.message.render("en")


def test_ids_stay_as_written_and_empty_keys_say_nothing():
    survey = parsed("asna: 1\nproject:\nelements:\n- {id: 1.10, notes: ''}\n- {id: 1.1}\n- id: 007\n  geometry:\n")
    assert [(element.id, element.notes) for element in survey.elements] == [
        ("1.10", None),
        ("1.1", None),
        ("007", None),
    ]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("asna: 2\nelements: [{new: 1}]", "from a newer asna"),
        ("id,type\nA,beam", "this is not a survey"),
        ("name: something else", "this is not a survey"),
        ("elements: []", "asna: this is missing"),
        ("# to do", "the file is empty"),
    ],
)
def test_what_is_not_a_survey_of_this_version_gets_one_message(text, message):
    (problem,) = problems(text)
    assert message in problem.render()
