"""The unknown inputs that could still change the advice for an element."""

from collections.abc import Iterable, Iterator, Sequence

from asna.advice.reading import Reading
from asna.result.advice import Recommendation
from asna.result.model import Gap, Stake
from asna.rules.clauses import Atom
from asna.rules.grounding import Instance
from asna.rules.vocabulary import DESIGN_TRAITS, FACTS

_SYMPTOMS = frozenset({"symptom"})
# These mean nothing until the symptoms are known.
_DETAILS_OF_SYMPTOMS = frozenset(
    {"decay_depth", "corrosion_depth", "fasteners_missing", "hole_size", "hole_shape", "frass", "split_through"}
)


def gaps_of(reading: Reading, offered: Sequence[Recommendation]) -> tuple[Gap, ...]:
    repairs = [each.technique for each in offered if each.stage == "repair" and not each.optional]
    tracer = Tracer(reading)
    at_stake = len(repairs) > 1 or any(each.provisos for each in offered if each.stage == "repair")
    stakes: dict[str, Stake] = {}
    for instance, stake in _undecided(reading, {each.technique for each in offered}, repairs):
        for name in tracer.behind(instance):
            if stakes.get(name) != "repair":
                stakes[name] = stake
    return tuple(
        Gap(fact.path, stakes[name])
        for name, fact in FACTS.items()
        if name in stakes and fact.path and (at_stake or not fact.setting)
    )


def _undecided(reading: Reading, offered: set[str], repairs: Sequence[str]) -> Iterator[tuple[Instance, Stake]]:
    """The instances that would add to the advice, and those in it, which may stand on an `unless`."""
    fired, pending = reading.inference.fired, reading.inference.pending

    def concluding(verb: str, subjects: Iterable[str]) -> Iterator[Instance]:
        return (instance for subject in subjects for instance in fired.of(verb, subject) or pending.of(verb, subject))

    wanted = [name for name in pending.about("recommend") if name not in offered and not reading.holds("exclude", name)]
    # The findings under an offer are traced below, so here only its own `unless` counts.
    hedged = (
        each._replace(clause=each.clause._replace(needs=()))
        for each in concluding("recommend", offered)
        if each.clause.denials
    )
    traits = DESIGN_TRAITS if any(reading.knowledge.techniques[name].sized_by for name in repairs) else ()
    ranked = (*repairs, *traits) if len(repairs) > 1 else ()
    demotions = (instance for name in ranked for instance in pending.of("demote", name))
    for instance in (*concluding("recommend", wanted), *hedged, *concluding("exclude", offered), *demotions):
        yield instance, "repair"

    found = reading.findings
    ratings = (each for group in pending.about("urgency").values() for each in group if each.purpose in found)
    for verb in ("diagnosis", "finding", "active", "dormant"):
        subjects = (*found, *pending.about(verb)) if verb in ("diagnosis", "finding") else found
        yield from ((instance, "diagnosis") for instance in concluding(verb, subjects))
    yield from ((instance, "diagnosis") for instance in ratings)


class Tracer:
    """Follows a condition that is unknown, or that holds only for want of knowledge, back to the unknown facts."""

    def __init__(self, reading: Reading) -> None:
        self._reading = reading
        self._unknown = reading.inference.possible - reading.inference.true
        self._inspected = _has_symptom(reading.inference.true) or not _has_symptom(self._unknown)
        self._traced: dict[Atom, frozenset[str]] = {}

    def behind(self, instance: Instance) -> frozenset[str]:
        atoms = (*instance.clause.needs, *(denial.atom for denial in instance.clause.denials))
        traced = [self._facts_behind(atom) for atom in atoms if atom in self._reading.inference.possible]
        if _SYMPTOMS in traced:
            return _SYMPTOMS
        return frozenset().union(*traced)

    def _facts_behind(self, atom: Atom) -> frozenset[str]:
        if atom.fact in FACTS:
            if atom not in self._unknown:
                return frozenset()
            return _SYMPTOMS if not self._inspected and atom.fact in _DETAILS_OF_SYMPTOMS else frozenset([atom.fact])
        if atom not in self._traced:
            self._traced[atom] = frozenset()  # Rules may go round in a circle.
            grounds = self._reading.pending if atom in self._unknown else self._reading.fired
            traced = [self.behind(instance) for instance in grounds(atom.fact, atom.value)]
            if atom in self._unknown or all(traced):
                self._traced[atom] = frozenset().union(*traced)
        return self._traced[atom]


def _has_symptom(atoms: frozenset[Atom]) -> bool:
    return any(atom.fact == "symptom" for atom in atoms)
