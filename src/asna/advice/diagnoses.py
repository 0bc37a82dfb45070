"""Diagnoses and candidates, each with its urgency, its likely causes and the tests that would settle it."""

from typing import NamedTuple, cast

from asna.advice.reading import Reading
from asna.advice.wording import reason
from asna.result.advice import Diagnosis, Urgency
from asna.rules.clauses import Atom
from asna.rules.vocabulary import URGENCIES
from asna.text import Text

# For a finding that no rule rates.
_UNRATED = "soon"


class Draft(NamedTuple):
    """A diagnosis whose reason is still in `parts`: sentences, and the atoms whose figures follow them."""

    diagnosis: Diagnosis
    parts: tuple[Text | Atom, ...]


def draft_diagnoses(reading: Reading) -> tuple[Draft, ...]:
    """The most urgent first, and candidates after what is certain."""
    drafts = (_draft(pathology, reading) for pathology in reading.findings)
    return tuple(sorted(drafts, key=lambda draft: URGENCIES.index(draft.diagnosis.urgency)))


def _draft(pathology: str, reading: Reading) -> Draft:
    knowledge = reading.knowledge
    candidate = not reading.holds("diagnosis", pathology)
    grounds = reading.fired("finding" if candidate else "diagnosis", pathology)
    active, dormant = reading.fired("active", pathology), reading.fired("dormant", pathology)
    tests = reading.fired_for("test", pathology)

    parts: list[Text | Atom] = []
    for instance in grounds:
        parts += (reason(instance, knowledge), *instance.clause.needs)
    if candidate and (distinguish := knowledge.pathologies[pathology].distinguish):
        parts.append(distinguish)
    parts += (reason(each, knowledge) for each in (*(active or dormant)[:1], *reading.fired("note", pathology), *tests))

    ratings = [instance.subject for instance in reading.fired_for("urgency", pathology)]
    separating = knowledge.subjects("confirms", pathology) if candidate else ()
    diagnosis = Diagnosis(
        pathology=pathology,
        rule=grounds[0].rule.id,
        reason=grounds[0].rule.reason,
        source=grounds[0].rule.source,
        urgency=cast(Urgency, min(ratings, key=URGENCIES.index, default=_UNRATED)),
        candidate=candidate,
        causes=knowledge.subjects("causes", pathology),
        tests=tuple(dict.fromkeys((*separating, *(instance.subject for instance in tests)))),
        active=bool(active) if active or dormant else None,
    )
    return Draft(diagnosis, tuple(parts))
