"""An inspector who answers from a full survey, and the count of what the interview saves.

`python -m tests.inspection.inspector [ELEMENTS_OF_EACH_TYPE]` prints the figures of docs/inspection.md.
"""

import gc
import sys
from collections import defaultdict
from statistics import mean, median, quantiles
from time import process_time
from typing import NamedTuple
from unittest.mock import patch

from asna.assessment import assess_element, load_base
from asna.documents.validation import Model
from asna.inspection import NONE, UNSEEN, State, state_of, with_answer
from asna.inspection.asking import MORE_CASES, question_at
from asna.inspection.subject import Subject, case_of
from asna.survey.element import Element
from asna.survey.paths import flattened, path_of, value_at
from tests.inspection.sites import TYPES, element_of, full_survey

BASE = load_base()
_TIMES = "Next question, ms: median {:.1f}, mean {:.1f}, 95 % within {:.0f}, 99 % within {:.0f}"
_ROW = "{:15}{:5}: {:.1f} questions, {:.1f} inputs of {:.1f}, {:.0%} (of those ever recorded {:.0%}); failing {:.0%}"


class Interviewed(NamedTuple):
    """`inputs` counts each answer, and in a group each value besides the choice of which to give."""

    state: State
    questions: list
    inputs: int
    seconds: list


def answer_from(site, question):
    """What the site does not have is answered "there is none", or else "cannot see it"."""
    path = question.path
    if question.fields:
        given = {f.path: value_at(site, f.path) for f in question.fields if f.path != MORE_CASES}
        given = {path: value for path, value in given.items() if value is not None and not isinstance(value, dict)}
        more = (case := case_of(path)) is not None and value_at(site, f"forces.{case + 1}")
        return given | ({MORE_CASES: True} if more else {}) or UNSEEN
    if path == "layers":
        return len(site["layers"])
    value = value_at(site, "reinforcement.technique" if path == "reinforcement" else path)
    return value if value is not None else NONE if question.none else UNSEEN


def interview(site, hidden=()):
    element, questions, inputs, seconds = Element(id="e"), [], 0, []
    while True:
        started = process_time()
        state = state_of(element, BASE)
        seconds.append(process_time() - started)
        if state.done:
            return Interviewed(state, questions, inputs, seconds)
        assert state.next.path not in [question.path for question in questions], "asked twice"
        questions.append(state.next)
        value = UNSEEN if state.next.path in hidden else answer_from(site, state.next)
        inputs += 1 + (len(value.keys() - {MORE_CASES}) if isinstance(value, dict) else 0)
        element = with_answer(element, state.next.path, value, BASE)


def conclusion(result):
    """The verdict, and the first-ranked repair: the reinforcement of the plan, or else its first light repair."""
    repairs = [step.technique for step in result.recommendations if step.chosen and step.stage == "repair"]
    structural = [technique for technique in repairs if BASE.knowledge.techniques[technique].structural]
    return result.status, next(iter(structural or repairs), None)


def inputs_read(site):
    """The inputs that the checks, sizing or rules look at in a full survey, given or not, found by watching them."""
    element, places, read = element_of(site), {}, set()

    def place(value, keys):
        places[id(value)] = keys
        for key, inner in value if isinstance(value, Model) else enumerate(value):
            if isinstance(inner, (Model, tuple)):
                place(inner, (*keys, key))

    def watched(model, name):
        if id(model) in places:
            read.add(path_of((*places[id(model)], name)))
        return object.__getattribute__(model, name)

    place(element, ())
    with patch.object(Model, "__getattribute__", watched):
        assess_element(element, BASE)
    return read


def inputs_offered(site):
    """Those that the interview has a question for on this element: no factor, method or other choice of the desk."""
    subject = Subject(element_of(site), BASE.knowledge)
    questions = [question_at(subject, path) for path in subject.applicable()]
    paths = {field.path for question in questions for field in question.fields or [question]} - {MORE_CASES}
    return {path for path in paths if (case_of(path) or 0) < len(subject.element.forces)}


def applying(sites):
    """For each site, the inputs that apply to its type, and those of them that some survey of the type has.

    Those of a reinforcement, a further load case or a third layer apply only to an element that has one.
    """
    own, shared, recorded = [], defaultdict(set), defaultdict(set)
    for site in sites:
        inputs = inputs_read(site) & inputs_offered(site)
        own.append({path for path in inputs if path.startswith(("reinforcement.", "forces.1.", "layers.2."))})
        shared[site["type"]] |= inputs - own[-1]
        recorded[site["type"]] |= {*flattened(site), "layers", "reinforcement"}
    inputs = [shared[site["type"]] | extra for site, extra in zip(sites, own, strict=True)]
    return [(paths, paths & recorded[site["type"]]) for site, paths in zip(sites, inputs, strict=True)]


def main(count):
    sites = [full_survey(type_id, seed) for type_id in TYPES for seed in range(count)]
    by_family, times, missed = defaultdict(list), [], 0
    for number, (site, (inputs, recorded)) in enumerate(zip(sites, applying(sites), strict=True)):
        done, full = interview(site), conclusion(assess_element(element_of(site), BASE))
        times += [1000 * seconds for seconds in done.seconds]
        if (reached := conclusion(done.state.result)) != full:
            missed += 1
            print(f"{site['type']} {number % count}: reached {reached}, and the full survey gives {full}")
        row = len(done.questions), done.inputs, len(inputs), done.inputs / len(inputs), done.inputs / len(recorded)
        for family in (_family(site["type"]), "all"):
            by_family[family].append((*row, full[0] == "inadequate"))
    for family, rows in sorted(by_family.items()):
        figures = [mean(column) for column in zip(*rows, strict=True)]
        print(_ROW.format(family, len(rows), *figures))
    centiles = quantiles(times, n=100)
    print(f"{missed} of {len(sites)} differ from the full survey.")
    print(_TIMES.format(median(times), mean(times), centiles[94], centiles[98]))


def _family(type_id):
    lineage = BASE.knowledge.lineage(type_id)
    if not BASE.knowledge.types[type_id].calculated:
        return "no model"
    return next((each for each in ("step-joint", "fastened-joint", "member") if each in lineage), "carpentry")


if __name__ == "__main__":
    gc.set_threshold(100_000)  # As the commands set it.
    gc.freeze()
    main(int(sys.argv[1]) if len(sys.argv) > 1 else 30)
