import re
from pathlib import Path

import pytest

import asna
from asna.assessment import load_base
from asna.errors import InputError
from asna.inspection import state_of, with_answer
from asna.inspection.guides import guides_for
from asna.inspection.subject import asked_as
from asna.knowledge.base import load_knowledge
from asna.survey.element import Element
from asna.survey.geometry import Geometry
from asna.survey.paths import is_path, leaves
from tests.inspection.sites import KNOWLEDGE, TYPES

_NAMED = re.compile(r"""lacks\("([\w.]+)"\)|\.need\(\s*"([\w.]+)", [\w.]+, ((?:"\w+",? ?)+)""")
# What a designer sets, and nobody finds on site.
_OF_THE_DESK = ("technique", "existing", "with_heel", "carries_all", "M_y_k")


def _is_worded(path):
    return any(guides_for(KNOWLEDGE, type_id)[path].how for type_id in TYPES)


def test_every_path_that_the_source_names_as_lacking_is_worded():
    source = "".join(file.read_text("utf-8") for file in Path(asna.__file__).parent.rglob("*.py"))
    paths = set()
    for whole, group, keys in _NAMED.findall(source):
        paths |= {whole} if whole else {f"{group}.{key}" for key in re.findall(r"\w+", keys)}
    assert len(paths) > 40 and all(map(is_path, paths))
    assert [path for path in paths if not _is_worded(path)] == []


def test_every_field_that_can_be_found_on_site_is_worded():
    groups = ("geometry.", "observations.", "fasteners.", "layers.", "forces.", "reinforcement.")
    paths = [leaf.path for leaf in leaves() if leaf.path.startswith(groups) and not leaf.path.endswith(_OF_THE_DESK)]
    paths = [path for path in paths if not re.search(r"\.(material|timber)\.|\.name$", path)]
    assert len(paths) > len(Geometry.model_fields)
    assert [path for path in paths if not _is_worded(path)] == []


def test_an_optional_number_has_values_to_try():
    numbers = {leaf.path for leaf in leaves() if hasattr(leaf.reader, "low")}
    for guides in (guides_for(KNOWLEDGE, type_id) for type_id in TYPES):
        optional = [path for path in guides.patterns if guides[path].optional and asked_as(path) in numbers]
        assert [path for path in optional if not guides[path].tries] == []


def test_an_office_rewords_a_question_and_keeps_the_rest(tmp_path):
    (tmp_path / "questions.yaml").write_text(
        "questions:\n"
        "  - {path: geometry.heel_length, for: step-joint, how: {en: Use the office's probe., pt: Use a sonda.}}\n"
    )
    base = load_base(tmp_path)
    state = state_of(with_answer(Element(id="e"), "type", "single-step", base), base)
    (heel,) = (question for question in state.remaining if question.path == "geometry.heel_length")
    assert (heel.how.pt, heel.ask.en, heel.sketch) == ("Use a sonda.", "How long is the heel?", "heel_length")


@pytest.mark.parametrize(
    ("entry", "mend"),
    [("{path: geometry.heel_lenght}", "geometry.heel_length"), ("{path: timber, for: step-jont}", "step-joint")],
)
def test_a_slip_in_an_office_file_is_placed(tmp_path, entry, mend):
    (tmp_path / "questions.yaml").write_text(f"questions:\n  - {entry}\n")
    with pytest.raises(InputError, match=f"questions.yaml, line 2.*{mend}"):
        guides_for(load_knowledge(tmp_path), None)
