import re
import shlex
from contextlib import closing
from pathlib import Path

import networkx as nx
import pytest
import typer
from sqlite_utils import Database
from typer.testing import CliRunner

from asna.cli import kb
from asna.cli.kb_text import KnowledgeText
from asna.errors import InputError
from asna.knowledge.base import load_knowledge
from asna.knowledge.nodes import Key

K = load_knowledge()
APP = typer.Typer()
kb.register(APP)
MANUAL = (Path(__file__).parents[2] / "docs" / "knowledge.md").read_text(encoding="utf-8")
MARKUP = r"""
species:
  - {id: odd, name: {en: "<b>\"] --> x \e[31m {a}", pt: y}, description: {en: x, pt: y}, source: Soares, wood: softwood}
"""


def run(command, *arguments):
    return CliRunner().invoke(APP, ["kb", *shlex.split(command, comments=True), *map(str, arguments)])


@pytest.mark.parametrize("command", re.findall(r"^asna kb (.*)", MANUAL, re.MULTILINE))
def test_the_manuals_commands_run(command, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    result = run(command)
    assert result.exit_code == 0
    assert result.stdout or list(tmp_path.iterdir())


def test_the_summary_names_the_version_and_hash():
    assert " ".join(K.layers[0][:3]) in run("show").stdout


def test_a_technique_is_shown_with_its_ratings_their_origin_and_its_source():
    shown = run("show heel strap").stdout
    for part in ("4/5 reversibility", "model-labelled", "Steps of work", "(heel-shear-failure)", "Barbosa 5.1"):
        assert part in shown


def test_a_type_is_shown_with_what_its_families_can_take():
    shown = run("show dente duplo --lang pt").stdout
    assert "braçadeira do talão (heel-strap)" in shown.partition("Admite")[2]
    assert "(u-strap)" not in shown


def test_a_shared_id_shows_both_nodes_unless_the_kind_is_given():
    assert len(re.findall(r":face-crushing\)", run("show face-crushing").stdout)) == 2
    assert run("show pathology:face-crushing").stdout == run("show face-crushing --kind patologia").stdout
    assert "failure-mode:" not in run("show pathology:face-crushing").stdout


def test_a_material_is_shown_with_its_values():
    assert re.search(r"f_t_0_k +14,5 MPa", run("show c24 --lang pt").stdout)  # EN 338
    assert run("show c24").stdout.split()[-3:] == ["Sources", "EN", "338"]


@pytest.mark.parametrize("language", ["en", "pt"])
def test_every_node_has_a_page_with_a_source(language):
    for kind, nodes in K.nodes.items():
        for node in nodes.values():
            assert node.source[0] in KnowledgeText(K, language).page(Key(kind, node.id))


def test_a_search_that_finds_nothing_suggests_a_word():
    result = run("search birdsmoth")
    assert (result.exit_code, result.stdout) == (1, "")
    assert "did you mean birdsmouth?" in result.stderr


def test_a_path_follows_the_damage_and_not_the_types_that_everything_shares():
    found = re.findall(r"\((.*)\)", run("path cubical-cracking side-members").stdout)
    assert found == ["cubical-cracking", "brown-rot", "insufficient-section", "side-members"]
    assert run("path oak rust").exit_code == 1


@pytest.mark.parametrize(
    ("ends", "between"),
    [
        ("rust heel-strap", ["corroded-fasteners", "insufficient-joint-capacity", "heel-shear-failure"]),
        ("single-step heel-strap", ["step-joint"]),
        ("notched heel-strap", ["step-joint"]),
        ("mud-tubes wedges", None),  # Replacement remedies what both lead to.
        ("beam u-strap", None),  # It remedies ruptures, and beams have them.
        ("beam single-step", None),
    ],
)
def test_a_path_does_not_pass_through_what_touches_everything(ends, between):
    result = run(f"path {ends}")
    assert re.findall(r"\((.*)\)", result.stdout)[1:-1] == (between or [])
    assert result.exit_code == (0 if between else 1)


@pytest.mark.parametrize("command", ["search talão", "show --kind failure-mode", "show beam-end-prosthesis"])
def test_it_fits_80_columns(command, monkeypatch):
    monkeypatch.setenv("COLUMNS", "80")
    assert 70 < max(map(len, run(f"{command} --lang pt").stdout.splitlines())) <= 80


@pytest.mark.parametrize(
    ("command", "said"),
    [
        ("show heel-strp", "did you mean heel-strap?"),
        ("show --kind tecnique", "did you mean technique?"),
        ("export --format sqlite", "name a file with -o"),
        ("export -o graph.png", "end it in .graphml"),
        ("export -o nowhere/graph.db", "its folder does not exist"),
    ],
)
def test_bad_input_is_refused(command, said, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    error = run(command).exception
    assert isinstance(error, InputError)
    assert said in str(error)
    assert list(tmp_path.iterdir()) == []


def test_graphml_reads_back_whole():
    graph = nx.parse_graphml(run("export").stdout)
    assert (len(graph), graph.size()) == (sum(map(len, K.nodes.values())), len(K.edges))
    assert graph.edges["technique:wedges", "pathology:joint-gap"]["relation"] == "remedies"
    assert graph.nodes["pathology:brown-rot"]["name_pt"] == "podridão parda"


def test_the_database_can_be_queried_and_written_again(tmp_path):
    assert run("export --around oak -o", tmp_path / "g.db").exit_code == 0
    assert run("export -o", tmp_path / "g.db").exit_code == 0
    with closing(Database(tmp_path / "g.db")) as database:
        assert database["edges"].count == len(K.edges)
        assert database.execute("pragma foreign_key_check").fetchall() == []
        assert "brown-rot" in [row["id"] for row in database["nodes"].search("podridao")]
        assert database["steps"].count_where("technique = 'technique:wedges'") == 3


def test_mermaid_draws_a_part_and_warns_of_the_whole():
    part = run("export --around wedges --format mermaid")
    assert 'technique__wedges -->|"remedies"| pathology__joint_gap' in part.stdout
    assert ("brown_rot" in part.stdout, part.stderr) == (False, "")
    assert "--around" in run("export --format mermaid").stderr


def test_an_offices_text_stays_text(tmp_path):
    (tmp_path / "ours.yaml").write_text(MARKUP)
    shown = run("show odd --knowledge", tmp_path).stdout
    assert '<b>"] --> x \ufffd[31m {a}' in shown
    label = run("export --around odd --format mermaid --knowledge", tmp_path).stdout.splitlines()[1]
    assert re.fullmatch(r' *species__odd\["[\w #;-]+"\]', label)
    run("export --around odd --knowledge", tmp_path, "-o", tmp_path / "g.graphml")
    assert nx.read_graphml(tmp_path / "g.graphml").nodes["species:odd"]["label"].startswith('<b>"] --> x')
