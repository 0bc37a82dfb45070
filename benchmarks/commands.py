"""Whole commands, timed from outside."""

import json
import subprocess
import sys
from compileall import compile_dir
from contextlib import suppress
from pathlib import Path
from statistics import median
from time import perf_counter, sleep

import psutil

import asna
from benchmarks.mix import mixed_survey

ASNA = Path(sys.executable).with_name("asna")
QUIET = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}


def saved(folder, survey):
    path = folder / f"survey-{len(survey['elements'])}.json"
    path.write_text(json.dumps(survey))
    return path


def seconds(*command):
    start = perf_counter()
    subprocess.run(command, check=True, **QUIET)
    return perf_counter() - start


def assess_many(folder, size):
    """Seconds, and the peak resident memory in MB of the command with its workers."""
    path = saved(folder, mixed_survey(size))
    start, peak = perf_counter(), 0
    process = psutil.Popen([ASNA, "assess", path, "--format", "json"], **QUIET)
    while process.poll() is None:
        with suppress(psutil.Error):
            peak = max(peak, sum(each.memory_info().rss for each in (process, *process.children(recursive=True))))
        sleep(0.05)
    assert process.returncode == 0
    return perf_counter() - start, peak / 1e6


def cold_start(folder):
    """A failing heel, so that the rules and the search run too. The two commands take turns."""
    compile_dir(Path(asna.__file__).parent, quiet=1)  # As an installed package is.
    survey = mixed_survey(2)
    path = saved(folder, {**survey, "elements": survey["elements"][1:]})
    bare, ours = (sys.executable, "-c", "import pydantic, networkx, typer"), (ASNA, "assess", path)
    pairs = [(seconds(*bare), seconds(*ours)) for _ in range(11)]
    return tuple(map(median, zip(*pairs, strict=True)))


def propose(folder, size):
    path = saved(folder, mixed_survey(size))
    return median(seconds(ASNA, "propose", path, "-o", folder / "proposal.pdf") for _ in range(3))
