"""Follows docs/writing-rules.md as an office would."""

import re
import shlex
from pathlib import Path

from asna.rules.vocabulary import VERBS
from tests.advice.support import run

GUIDE = (Path(__file__).parents[2] / "docs" / "writing-rules.md").read_text(encoding="utf-8")
STEP = re.compile(r"^`(office/\S+)`.*?```yaml\n(.*?)```|^\$ asna (.*?)\n(.*?)$", re.DOTALL | re.MULTILINE)


def test_the_guide_prints_what_it_shows(tmp_path):
    folder, commands = tmp_path / "office", 0
    for file, text, command, shown in STEP.findall(GUIDE):
        if file:
            # Loading is remembered for each folder, so each stage of the guide gets a new one.
            folder = folder.rename(f"{folder}+") if folder.exists() else folder
            path = folder / file.removeprefix("office/")
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_text(text, encoding="utf-8")
        else:
            done = run(*(folder if word == "office" else word for word in shlex.split(command)))
            assert done.exit_code == 0, done.output
            assert shown in " ".join(done.output.split())
            commands += 1
    assert commands == GUIDE.count("\n$ asna") > 0


def test_the_guide_lists_every_conclusion():
    assert [verb for verb in VERBS if f"`{verb}: " not in GUIDE] == []


def test_the_queries_in_the_guide_run():
    queries = re.findall(r"^asna (recommend .*)$", GUIDE, re.MULTILINE)
    assert queries
    assert [query for query in queries if run(*shlex.split(query, comments=True)).exit_code] == []
