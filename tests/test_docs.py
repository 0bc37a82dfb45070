"""The manual's examples run, its links lead somewhere, and its generated pages are up to date."""

import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

import asna
from docs import generate

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", page.read_text(encoding="utf-8"), re.DOTALL | re.MULTILINE)


@pytest.mark.parametrize("name", generate.PAGES)
def test_a_generated_page_is_up_to_date(name):
    assert (ROOT / "docs" / name).read_text(encoding="utf-8") == generate.PAGES[name](), "run make docs"


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_every_link_leads_to_a_file(page):
    prose = re.sub(r"```.*?```|`[^`]*`", "", page.read_text(encoding="utf-8"), flags=re.DOTALL)
    targets = re.findall(r"\]\((?!https?:)([^)#]+)", prose)
    assert [target for target in targets if not (page.parent / target).exists()] == []


def test_the_readme_lists_every_page():
    readme = (ROOT / "README.md").read_text(encoding="utf-8")
    assert [page.name for page in PAGES[1:] if str(page.relative_to(ROOT).as_posix()) not in readme] == []


# The guide to rules needs its office folder, and has a test of its own.
@pytest.mark.parametrize(
    "survey",
    [
        pytest.param(block, id=page.name)
        for page in PAGES
        for block in blocks(page, "yaml")
        if block.startswith("asna: 1") and page.name != "writing-rules.md"
    ],
)
def test_every_whole_survey_is_assessed(survey, tmp_path):
    (path := tmp_path / "survey.yaml").write_text(survey, encoding="utf-8")
    assert any(element.checks for element in asna.assess(asna.load(path)).elements)


def test_the_python_example_runs(tmp_path):
    (script,) = blocks(ROOT / "docs" / "api.md", "python")
    subprocess.run([sys.executable, "-c", script], cwd=tmp_path, check=True, capture_output=True)
    assert "<math" in (tmp_path / "proposal.html").read_text(encoding="utf-8")


@pytest.mark.skipif(os.name == "nt", reason="its commands are for a POSIX shell")
def test_the_tutorial_prints_what_it_says(tmp_path):
    """Each survey is saved as roof.yaml, each command is run, and each line of the output shown must appear."""
    environment = os.environ | {
        "PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}",
        "COLUMNS": "120",
    }
    printed, text = "", (ROOT / "docs" / "tutorial.md").read_text(encoding="utf-8")
    for language, block in re.findall(r"^```(yaml|sh|text)\n(.*?)^```", text, re.DOTALL | re.MULTILINE):
        if language == "yaml":
            (tmp_path / "roof.yaml").write_text(block, encoding="utf-8")
        elif language == "sh":
            done = subprocess.run(["sh", "-ec", block], cwd=tmp_path, env=environment, capture_output=True, check=True)
            printed = " ".join(done.stdout.decode().split())
        else:
            assert [line for line in block.splitlines() if " ".join(line.split()) not in printed] == []
    assert (tmp_path / "proposta.pdf").read_bytes().startswith(b"%PDF")
