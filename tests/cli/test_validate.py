import json
import re
from pathlib import Path
from xml.etree import ElementTree

import pytest
import typer
from typer.testing import CliRunner

from asna.cli import validate
from asna.errors import InputError
from asna.validation import laboratory

DOCS = Path(__file__).parents[2] / "docs"


def run(*arguments):
    app = typer.Typer()
    validate.register(app)
    return CliRunner().invoke(app, [str(argument) for argument in arguments], env={"COLUMNS": "80"})


@pytest.fixture(scope="module")
def printed(tmp_path_factory):
    plot = tmp_path_factory.mktemp("plot") / "plot.svg"
    result = run("--plot", plot)
    assert result.exit_code == 0
    return result.output, plot.read_text(encoding="utf-8")


def test_the_manual_has_the_figures_that_the_command_prints(printed):
    page = (DOCS / "validation.md").read_text(encoding="utf-8")
    rows = [[cell.strip() for cell in line.strip("|").split("|")] for line in page.splitlines() if line[:1] == "|"]
    figure = re.compile(r"[\d.]+")
    written = [row for row in rows if figure.fullmatch(row[1])]
    lines = [re.split(r"\s{2,}", line) for line in printed[0].splitlines()]
    shown = [line for line in lines if len(line) in (5, 6) and figure.fullmatch(line[1]) and line[0]]
    assert len(written) == 9 + 3 + 4
    assert written == [line if len(line) == 6 else line[:4] for line in shown]


def test_the_manual_has_the_plot_that_the_command_draws(printed):
    assert (DOCS / "images" / "validation.svg").read_text(encoding="utf-8") == printed[1]
    dots = ElementTree.fromstring(printed[1]).findall("{*}circle/{*}title")
    assert sum(dot.text == "1-SA-1" for dot in dots) == 9


def test_json():
    found = json.loads(run("--format", "json").output)
    tests = {test["id"]: test for test in found["tests"]}
    assert len(tests) == 35
    assert tests["1-SA-1"]["results_in"] == "Soares Table 4.2"
    assert tests["1-SA-1"]["predictions"]["ec5-draft"]["ratio"] == pytest.approx(66.03 / 33.2554, abs=1e-3)
    # The Dutch seat of D-S2: 2.5 × 80 × (80 / sin 30°) / sin 30° = 64 kN.
    dutch = found["methods"][1]
    assert (dutch["least"], dutch["overpredicted"]) == (pytest.approx(60.47 / 64, abs=1e-3), ["1-D-S2"])
    backed = {technique: level for technique, level in found["techniques"].items() if level != "untested"}
    row = ", ".join(f"`{technique}`" for technique in sorted(backed))
    assert set(backed.values()) == {"indicative"}
    assert f"| Only indicative | {row} |" in (DOCS / "validation.md").read_text(encoding="utf-8")


def test_every_test_in_portuguese():
    output = run("--all", "--lang", "pt").output
    assert re.search(r"1-SA-1 +66,03 +33,3 +1,99", output)
    assert "Hipóteses" in output
    assert " the " not in output


def test_an_overprediction_by_the_default_fails_the_command(monkeypatch):
    barbosa = laboratory.load_campaigns()[0]
    first = barbosa.series[0]
    weak = first.model_copy(update={"specimens": (first.specimens[0].model_copy(update={"load": 9}),)})
    monkeypatch.setattr(laboratory, "load_campaigns", lambda: (barbosa.model_copy(update={"series": (weak,)}),))
    result = run()
    assert result.exit_code == 1
    assert "ec5-draft (default) overpredicts B1." in result.output


def test_a_plot_that_is_not_svg_is_refused(tmp_path):
    assert isinstance(run("--plot", tmp_path / "plot.png").exception, InputError)
    assert not list(tmp_path.iterdir())
