import json
import os
import subprocess
import sys

import pytest
from pydantic import TypeAdapter
from typer.testing import CliRunner

from asna.cli import app
from asna.knowledge.base import load_knowledge
from asna.result.json_form import AssessmentJson
from tests.support import HEEL, written


def run(*arguments):
    return CliRunner().invoke(app, list(map(str, arguments)), catch_exceptions=False)


def run_process(*arguments, **environment):
    command = [sys.executable, "-c", "from asna.cli import main; main()", *map(str, arguments)]
    return subprocess.run(command, capture_output=True, encoding="utf-8", env=os.environ | environment, check=False)


@pytest.fixture
def save(tmp_path):
    def save(*elements):
        path = tmp_path / "survey.json"
        path.write_text(json.dumps({"asna": 1, "elements": elements}, indent=1))
        return path

    return save


@pytest.fixture
def sample(tmp_path):
    path = tmp_path / "sample.yaml"
    path.write_text(run("example").stdout, encoding="utf-8")
    return path


def test_the_sample_roof_has_sound_failing_and_uninspected_joints(sample):
    result = json.loads(run("assess", sample, "--format", "json").stdout)
    TypeAdapter(AssessmentJson).validate_python(result, strict=True, extra="forbid")
    statuses = [element["status"] for element in result["elements"]]
    assert (len(statuses), statuses.count("undetermined")) == (12, 1)
    assert {"adequate", "inadequate"} < set(statuses)


def test_the_table_gives_each_verdict_and_says_identical_joints_once(sample):
    printed = run("assess", sample).stdout
    assert any(
        line.split()[:5] == ["T2-north", "single", "step", "joint", "inadequate"]
        for line in printed.splitlines()
        if line
    )
    assert "T2-north, T2-south: inadequate" in printed
    assert "1,24" in run("assess", sample, "--lang", "pt").stdout


@pytest.mark.parametrize("name", ["heels", "footbridge"])
def test_it_fits_80_columns(name, tmp_path, monkeypatch):
    monkeypatch.setenv("COLUMNS", "80")
    (path := tmp_path / "survey.yaml").write_text(run("example", name).stdout, encoding="utf-8")
    printed = run("assess", path, "--lang", "pt", "--methods").stdout
    assert [line for line in printed.splitlines() if len(line) > 80] == []


def test_the_text_gives_the_tests_the_plans_warnings_and_the_knowledge(save):
    seen = {"symptoms": ["open-gap", "exit-holes"], "decay_depth": 2}
    printed = " ".join(run("assess", save(written(HEEL, observations=seen))).stdout.split())
    assert "Tests to make: probing" in printed
    assert "1. wedges Warning: Cut the wedges from the same species" in printed
    assert printed.endswith(load_knowledge().layers[0].hash)


def test_methods_side_by_side(save):
    path = save(written(HEEL, type="rear-step"))
    methods = json.loads(run("assess", path, "--methods", "--format", "json").stdout)["elements"][0]["methods"]
    assert {name for name, checks in methods.items() if checks} == {"ec5-draft", "descamps", "italian"}
    assert "does not apply" in run("assess", path, "--methods").stdout


@pytest.mark.parametrize(
    ("elements", "code"),
    [
        ([written(HEEL)], 0),
        ([written(HEEL, forces={"compression": 99})], 1),
        ([written(HEEL, forces=None)], 1),
        ([], 1),
    ],
)
def test_check_passes_only_when_all_is_adequate(save, elements, code):
    assert run("assess", save(*elements), "--check").exit_code == code
    assert run("assess", save(*elements)).exit_code == 0


def test_a_name_cannot_drive_the_terminal(save):
    printed = run("assess", save(written(HEEL, id="[red]a\x1b[2Jb"))).stdout
    assert "[red]a\ufffd[2Jb" in printed


def test_bad_input_exits_2_with_every_problem_and_no_traceback(save):
    done = run_process("assess", save(written(HEEL, geometry={"width": 0.12, "heel_lenght": 250})))
    assert (done.returncode, done.stdout) == (2, "")
    assert "did you mean 0.12 m?" in done.stderr
    assert "did you mean heel_length?" in done.stderr
    assert "survey.json, line " in done.stderr
    assert "Traceback" not in done.stderr


def test_redirected_output_is_utf_8_whatever_the_code_page(sample):
    assert "talão" in run_process("assess", sample, "--lang", "pt", PYTHONIOENCODING="cp1252").stdout


@pytest.mark.parametrize(
    ("name", "key"), [("survey", "elements"), ("result", "elements"), ("rules", "rules"), ("knowledge", "techniques")]
)
def test_each_schema_describes_its_file(name, key):
    assert key in json.loads(run("schema", name).stdout)["properties"]
