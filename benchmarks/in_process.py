"""Parts of a run, timed in this process. No two timed inputs are alike."""

from statistics import median
from time import perf_counter

import asna
from asna.assessment import assess_element, load_base
from asna.checks.situation import situate
from asna.files.convert import convert
from asna.files.store import Store
from asna.inspection import Inspection
from asna.mechanics.expression import steps
from asna.mechanics.plain_text import working_lines
from asna.mechanics.working import RECORDING
from asna.proposal.maths.layout import equation
from asna.proposal.maths.mathml import mathml
from asna.sizing.verify import verify
from benchmarks.commands import saved
from benchmarks.mix import INSPECTED, mixed_survey


def bolt(number):
    layers = [
        {"material": "C24", "thickness": 45 + number / 10, "grain_angle": 0},
        {"material": "C24", "thickness": 100, "grain_angle": 45},
    ]
    fasteners = {"kind": "bolt", "diameter": 12, "grade": "8.8", "rows": 1, "per_row": 1}
    return {"type": "fastened-joint", "layers": layers, "fasteners": fasteners, "forces": {"tension": 4}}


def beam(number):
    geometry = {"width": 75, "depth": 225, "lateral_buckling_length": 2700}
    return {"type": "beam", "timber": "C24", "geometry": geometry, "forces": {"moment_y": 1 + number / 20, "shear": 6}}


def as_mathml(utilisation):
    return [mathml(row, "en") for step in steps(utilisation) for row in equation(step)]


def seconds(work, *arguments):
    start = perf_counter()
    work(*arguments)
    return perf_counter() - start


def one_check(name):
    """The same bolt and beam as in `peer.py`, from the element to its working: as text, and as MathML."""
    knowledge, written = load_base().knowledge, {"bolt": bolt, "beam": beam}[name]
    elements = asna.parse({"asna": 1, "elements": [{"id": n, **INSPECTED, **written(n)} for n in range(400)]}).elements

    def checked(element, write):
        return [write(check.utilisation) for check in verify(situate(element, knowledge, RECORDING)).checks]

    return [median(seconds(checked, element, write) for element in elements) for write in (working_lines, as_mathml)]


def whole_element():
    """The mean over 1,600, after a warm-up on other elements."""
    base = load_base()
    warm_up, timed = (asna.parse(mixed_survey(size, seed)).elements for size, seed in ((64, 2), (1600, 1)))
    for element in warm_up:
        assess_element(element, base)
    return sum(seconds(assess_element, element, base) for element in timed) / len(timed)


def next_question(folder):
    """The median and the slowest, over 40 elements that each get their moisture and have the next question found."""
    base, survey = load_base(), mixed_survey(1000, seed=3)
    for element in survey["elements"]:
        del element["observations"]["moisture"]
    project = folder / "project.asna"
    convert(saved(folder, survey), project, base.knowledge)
    inspection = Inspection(Store(project, base.knowledge), base)
    inspection.answer("e999", "observations.moisture", "14")
    times = [seconds(inspection.answer, f"e{n}", "observations.moisture", "14") for n in range(40)]
    return median(times), max(times)
