import json
import shlex

import pytest

from asna.errors import InputError
from asna.result.json_form import element_json
from tests.advice.support import assessed, run
from tests.support import HEEL


def ask(words):
    done = run("recommend", *shlex.split(words), "--format", "json")
    if done.exception:
        raise done.exception
    return json.loads(done.output)


def names(answer, key="recommendations"):
    return [each["technique"] for each in answer[key]]


def test_a_query_has_the_keys_of_a_result():
    answer = ask("--type single-step --pathology heel-shear-failure --service-class 3")
    element = element_json(assessed(HEEL, ["heel-crack"], service_class=3))
    for key in ("diagnoses", "recommendations", "excluded"):
        assert answer[key][0].keys() == element[key][0].keys()
    assert names(answer)[:3] == ["prop", "heel-screws", "heel-strap"]
    assert "glued-in-plates" in names(answer, "excluded")
    assert answer["knowledge"][0]["hash"]


def test_names_are_read_in_either_language_and_numbers_with_their_units():
    english = ask("--type beam --symptom exit-holes --fact hole_size=8 --fact hole_shape=oval --fact wood=softwood")
    portuguese = ask(
        "--type VIGA --symptom 'orificios de saida' --fact 'Dimensão dos orifícios=0,8 cm' "
        "--fact hole-shape=oval --fact madeira=resinosa"
    )
    assert english == portuguese
    assert [each["pathology"] for each in english["diagnoses"]] == ["house-longhorn"]


def test_a_failure_mode_gets_what_resists_it():
    assert "bracing" in names(ask("--type column --failure-mode buckling"))
    assert "bracing" not in names(ask("--type column --failure-mode shear"))


def test_reinforcing_against_decay_is_conditional_on_the_checks():
    def side_members(words):
        answer = ask(f"--type beam --pathology brown-rot {words}")
        return [each["provisos"] for each in answer["recommendations"] if each["technique"] == "side-members"]

    assert "fails a check" in side_members("")[0][0]
    assert side_members("--fact fails=true") == [[]]
    assert side_members("--fact fails=no") == []
    assert "fails" in ask("--type beam --pathology brown-rot")["missing"]
    assert "fails" not in ask("--type single-step --pathology joint-gap")["missing"]


def test_heritage_changes_the_rank_and_the_answer_says_what_else_could():
    answer = ask("--type half-lap-scarf --pathology rupture --heritage listed")
    (rods,) = (each for each in answer["recommendations"] if each["technique"] == "glued-in-rods")
    assert "listed structure" in rods["ranking"]
    assert {"moisture", "service_class"} <= set(answer["missing"])
    assert "heritage" not in answer["missing"]


def test_a_type_alone_lists_its_techniques_and_chooses_none():
    answer = ask("--type double-step")
    assert {"heel-screws", "wedges", "termite-control"} <= set(names(answer))
    assert "side-members" not in names(answer)
    assert not any(each["chosen"] for each in answer["recommendations"])


def test_a_family_gets_what_suits_any_of_its_types():
    assert "heel-screws" in names(ask("--type notched --pathology heel-shear-failure"))


def test_a_pathology_that_is_foreign_to_the_type_is_pointed_out():
    assert "not known to affect" in ask("--type beam --pathology heel-shear-failure")["notes"][0]


@pytest.mark.parametrize(
    ("words", "said"),
    [
        ("", "give a type"),
        ("--type bean --pathology brown-rott", r"did you mean beam\?\n.*did you mean brown-rot\?"),
        ("--type beam --moisture 900", "not plausible"),
        ("--type beam --fact moisture", "NAME=VALUE"),
        ("--type beam --fact mosture=3", "did you mean moisture"),
        ("--type beam --moisture 12 --fact moisture=14", "one value"),
        ("--type beam --fact type=column", "one value"),
    ],
)
def test_a_bad_query_says_how_to_mend_it(words, said):
    with pytest.raises(InputError, match=said):
        ask(words)


@pytest.mark.parametrize(
    ("lang", "said"),
    [("en", ["Plan", "1. wedges [wedges]", "same species"]), ("pt", ["Plano", "1. cunhas", "mesma espécie"])],
)
def test_the_text_reads_in_both_languages(lang, said):
    output = " ".join(run("recommend", "--type", "single-step", "--symptom", "open-gap", "--lang", lang).output.split())
    assert [words for words in said if words not in output] == []
