"""Three-valued inference over layers of clauses, with either engine.

Each layer is chained twice. What is true comes from true atoms, with `not` failing on anything possible. What is
possible comes from possible atoms, with `not` failing only on what is true. The difference is unknown.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Generic, TypeVar

from asna.rules.clauses import Atom, Chain, Clause, Denial, Engine

_REMEMBERED = 2048

# Whatever the caller wants back for a clause that fires.
Label = TypeVar("Label")


@dataclass(frozen=True, eq=False)
class Inference(Generic[Label]):
    """`fired` are the clauses whose conditions are true, and `pending` those whose conditions are unknown."""

    true: frozenset[Atom]
    possible: frozenset[Atom]
    fired: tuple[Label, ...]
    pending: tuple[Label, ...]

    def truth(self, atom: Atom) -> bool | None:
        return True if atom in self.true else None if atom in self.possible else False

    def passes(self, denial: Denial) -> bool | None:
        truth = self.truth(denial.atom)
        return None if truth is None and denial.strict else not truth


class _Layer(Generic[Label]):
    """Remembers its results by the few atoms that it reads, so that unlike elements still share most of the work."""

    def __init__(self, labelled: Sequence[tuple[Clause, Label]], engine: Engine) -> None:
        self.clauses = [clause for clause, _ in labelled]
        self.labels = [label for _, label in labelled]
        self.needs = frozenset(atom for clause in self.clauses for atom in clause.needs)
        self.denials = frozenset(denial for clause in self.clauses for denial in clause.denials)
        self._conditional = [place for place, clause in enumerate(self.clauses) if clause.needs or clause.denials]
        self._given = frozenset(range(len(labelled))).difference(self._conditional)
        self._engine = engine
        self._remembered = lru_cache(_REMEMBERED)(self._fire)

    def fire(self, holding: set[Atom], against_not: set[Atom], against_unless: set[Atom]) -> frozenset[int]:
        failed = frozenset(d for d in self.denials if d.atom in (against_not if d.strict else against_unless))
        return self._remembered(self.needs.intersection(holding), failed)

    def heads(self, places: Iterable[int]) -> Iterator[Atom]:
        return (self.clauses[place].head for place in places)

    @cached_property
    def _chain(self) -> Chain:
        return self._engine([self.clauses[place] for place in self._conditional])

    def _fire(self, holding: frozenset[Atom], failed: frozenset[Denial]) -> frozenset[int]:
        if not self._conditional:
            return self._given
        holding = holding.union(self.needs.intersection(self.heads(self._given)))
        return self._given.union(self._conditional[place] for place in self._chain(holding, failed))


class Program(Generic[Label]):
    """A layer may need its own heads and earlier ones, and may deny only what no later or equal layer concludes."""

    def __init__(self, layers: Iterable[Sequence[tuple[Clause, Label]]], engine: Engine) -> None:
        self._layers = [_Layer(layer, engine) for layer in layers]
        self.infer = lru_cache(_REMEMBERED)(self._infer)

    @cached_property
    def labels(self) -> tuple[Label, ...]:
        return tuple(label for layer in self._layers for label in layer.labels)

    @cached_property
    def concluding(self) -> Mapping[Atom, Sequence[Label]]:
        found = defaultdict(list)
        for layer in self._layers:
            for clause, label in zip(layer.clauses, layer.labels, strict=True):
                found[clause.head].append(label)
        return dict(found)

    @cached_property
    def reads(self) -> Mapping[str, frozenset[Atom]]:
        """The atoms that some clause asks about, by their fact."""
        found = defaultdict(set)
        for layer in self._layers:
            for atom in (*layer.needs, *(denial.atom for denial in layer.denials)):
                found[atom.fact].add(atom)
        return {fact: frozenset(atoms) for fact, atoms in found.items()}

    def _infer(self, given: frozenset[Atom], unknown: frozenset[Atom]) -> Inference[Label]:
        true, possible = set(given), set(given | unknown)
        fired: list[Label] = []
        pending: list[Label] = []
        for layer in self._layers:
            surely, maybe = layer.fire(true, possible, true), layer.fire(possible, true, true)
            true.update(layer.heads(surely))
            possible.update(layer.heads(maybe))
            fired += (layer.labels[place] for place in sorted(surely))
            pending += (layer.labels[place] for place in sorted(maybe - surely))
        return Inference(frozenset(true), frozenset(possible), tuple(fired), tuple(pending))
