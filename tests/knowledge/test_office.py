"""An office's folder, starting from the example in the manual."""

import re
from pathlib import Path

import pytest

from asna.errors import InputError
from asna.knowledge.base import load_knowledge
from asna.knowledge.layers import read_layer

MANUAL = (Path(__file__).parents[2] / "docs" / "knowledge.md").read_text(encoding="utf-8")
EXAMPLE = re.search(r"```yaml\n(.*?)```", MANUAL, re.DOTALL)[1]
NODE = "name: {en: x, pt: y}, description: {en: x, pt: y}, source: asna judgement"


def office(folder, files):
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(text if isinstance(text, bytes) else text.encode())
    return folder


def problems(folder):
    with pytest.raises(InputError) as error:
        load_knowledge(folder)
    return error.value.problems


def test_the_manuals_example_adds_to_what_ships(tmp_path):
    files = {"knowledge.yaml": "name: Our office\nversion: 1.10", "a/b.yml": EXAMPLE, "rules/r.yaml": "rules: []"}
    known = load_knowledge(office(tmp_path, files), tmp_path / "a" / "..")
    assert known.resolve("technique", "lacos de madeira") == "butterfly-keys"
    assert "butterfly-keys" in known.subjects("remedies", "splitting")
    assert known.suits("banding", "dovetail")
    assert not load_knowledge().suits("banding", "dovetail")
    widths = [bar.width for bar in known.hardware.flat_bars]
    assert widths[widths.index(40) + 1] == 45
    assert [layer[:2] for layer in known.layers[1:]] == [("Our office", "1.10")]


def test_an_office_adds_a_type_and_a_grade_and_confirms_a_clause(tmp_path):
    clause = next(clause.id for clause in load_knowledge().clauses.values() if clause.unconfirmed)
    text = f"""
types: [{{id: our-step, {NODE}, is_a: single-step}}]
bolt_grades: [{{id: 3.6, f_y: 180, f_u: 300, source: old tables}}]
clauses: [{{id: "{clause}", title: {{en: x, pt: y}}, confirmed_by: our copy}}]
"""
    known = load_knowledge(office(tmp_path, {"ours.yaml": text}))
    assert known.suits("heel-screws", "our-step")
    assert known.bolt_grades["3.6"].f_u == 300
    assert known.clauses[clause].unconfirmed is None


@pytest.mark.parametrize(
    ("old", "new", "field", "said"),
    [
        ("[splitting]", "[spliting]", "techniques[0].remedies[0]", "did you mean splitting?"),
        ("[member]", "[Viga]", "techniques[0].suits[0]", "did you mean beam?"),
        ("id: butterfly-keys", "id: wedges", "techniques[0].id", "repairs.yaml, line 2"),
        ("id: butterfly-keys", "id: Butterfly Keys", "techniques[0].id", "did you mean butterfly-keys?"),
        ("pt: laços de madeira", "pt: Cintagem", "techniques[0].name.pt", "is already in"),
        (", pt: laços de madeira}", "}", "techniques[0].name.pt", "this is missing"),
        ("{en: butterfly keys, pt: laços de madeira}", "keys", "techniques[0].name", "both languages"),
        ("source: Office note 7", "source: Office note 8", "techniques[0].source[0]", "no known source"),
        ("stage: repair", "sized_by: heel-strp\n    stage: repair", "techniques[0].sized_by", "mean heel-strap?"),
        ("stage: repair", "structural: true\n    stage: repair", "techniques[0].structural", "specialist: true"),
        ("skill: 4", "skill: 9", "techniques[0].ratings.skill", "at most 5"),
        ("subject: banding", "subject: bandin", "edges[0].subject", "did you mean banding?"),
        ("banding, relation: suits", "tie, relation: is_a", "edges[0].relation", "cannot be added"),
        ("banding, relation: suits, object: lap", "prop, relation: requires, object: replace-member",
         "edges[0].object", "circle"),
        ("width: 45", "width: 40", "flat_bars[0]", '"40 × 6" is already in'),
        ("width: 45", "width: 0.045", "flat_bars[0].width", "at least 1"),
        ("flat_bars:", "flatbars:", "flatbars", "did you mean flat_bars?"),
    ],
)  # fmt: skip
def test_a_mistake_is_placed_and_mended(tmp_path, old, new, field, said):
    (problem,) = problems(office(tmp_path, {"ours.yaml": EXAMPLE.replace(old, new)}))
    line = EXAMPLE[: EXAMPLE.index(old)].count("\n") + 1
    assert (Path(problem.file).name, problem.line, problem.field) == ("ours.yaml", line, field)
    assert said in problem.render()


@pytest.mark.parametrize(
    ("text", "said"),
    [
        (f"types: [{{id: loop, {NODE}, is_a: loop}}]", "circle"),
        (f"types: [{{id: orphan, {NODE}}}]", "add is_a"),
        ("rules: []", 'under "rules/"'),
        ("steels: [{id: c24, f_y: 235, f_u: 360, source: x}]", "is already in"),
        ("steels: [{id: S2, f_y: 235000000, f_u: 360, source: x}]", "at most 2000"),
        ("bolts: [{diameter: 33, stress_area: 694, nut_height: 28, lengths: [300], source: x}]", "no washer"),
        ("clauses: [{id: Barbosa 9, title: {en: x, pt: y}}]", "add confirmed_by or unconfirmed"),
    ],
)
def test_knowledge_that_cannot_be_used_is_refused(tmp_path, text, said):
    (problem,) = problems(office(tmp_path, {"ours.yaml": text}))
    assert said in problem.render()


def test_the_problems_of_every_file_are_listed_together(tmp_path):
    found = problems(office(tmp_path, {"a.yaml": "types: 3", "b.yaml": "types: [", "c.yaml": "", ".d.yaml": "["}))
    assert [Path(problem.file).name for problem in found] == ["a.yaml", "b.yaml", "c.yaml"]


def test_a_missing_or_empty_folder_is_refused(tmp_path):
    assert "not a folder" in problems(tmp_path / "nowhere")[0].render()
    assert "no YAML file" in problems(tmp_path)[0].render()


def test_the_hash_follows_the_content_and_not_how_it_was_saved(tmp_path):
    def hashed(name, **changes):
        return read_layer(office(tmp_path / name, {"a.yaml": EXAMPLE, "rules/r.yaml": "rules: []"} | changes)).hash

    assert hashed("here") == hashed("windows", **{"a.yaml": EXAMPLE.replace("\n", "\r\n").encode("utf-8-sig")})
    assert hashed("here") != hashed("edited", **{"a.yaml": EXAMPLE.replace("45", "46")})
    assert hashed("here") != hashed("ruled", **{"rules/r.yaml": "rules: [1]"})
