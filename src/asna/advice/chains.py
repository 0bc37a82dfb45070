"""The chain behind a conclusion: its rule and source, and under them each condition, down to what was observed."""

from collections.abc import Iterable, Iterator, Sequence

from asna.advice.conclusions import Advice
from asna.advice.outline import Line
from asna.advice.wording import label, quantity, said, term_name, value_name
from asna.knowledge.edges import RELATIONS
from asna.rules.clauses import Atom
from asna.rules.conditions import GRAPH, Condition
from asna.rules.grounding import Instance, atom_of
from asna.rules.model import Rule
from asna.rules.vocabulary import FACTS, FIXED
from asna.text import Text, joined

_RULE = Text("Rule {id} ({source}): {reason}", "Regra {id} ({source}): {reason}")
_MODEL_LABELLED = Text("{source}, with model-labelled values", "{source}, com valores atribuídos por um modelo")
_EDGE = Text("Graph: {subject} → {reads} → {object}", "Grafo: {subject} → {reads} → {object}")
_TYPE = Text("Type: {name}", "Tipo: {name}")
_HOLDS = Text("{label}: {value}", "{label}: {value}")
_COMPARED = Text("{label}: {value} ({comparison})", "{label}: {value} ({comparison})")
_DOES_NOT_HOLD = Text("Not the case. {label}: {value}", "Não se verifica. {label}: {value}")
_UNKNOWN = Text("Not known. {label}: {value}", "Não se sabe. {label}: {value}")
_STATE_IT = Text("{condition}; give {path}", "{condition}; indique {path}")
_SEE_ABOVE = Text("{condition} (see above)", "{condition} (ver acima)")
_COMPARISONS = {
    "above": Text("above {bound}", "acima de {bound}"),
    "at_least": Text("at least {bound}", "pelo menos {bound}"),
    "below": Text("below {bound}", "abaixo de {bound}"),
    "at_most": Text("at most {bound}", "no máximo {bound}"),
}
_READS = {
    **{str(relation): meaning.forward for relation, meaning in RELATIONS.items()},
    **dict.fromkeys(("suggests", "identifies"), RELATIONS["shows"].backward),
}


class Chains:
    """Gives each conclusion's grounds once, and keeps the sources that it has cited."""

    def __init__(self, advice: Advice) -> None:
        self._facts = advice.facts
        self._reading = advice.reading
        self._knowledge = advice.reading.knowledge
        self._explained: set[Atom] = set()
        self.cited: dict[str, None] = {}

    def of(self, verb: str, subject: str) -> tuple[Line, ...]:
        self._explained.add(Atom(verb, subject))
        return self.rules(self._reading.fired(verb, subject))

    def rules(self, instances: Sequence[Instance]) -> tuple[Line, ...]:
        """A line for each rule, over the conditions of all its instances."""
        groups: dict[str, list[Instance]] = {}
        for instance in instances:
            groups.setdefault(instance.rule.id, []).append(instance)
        return tuple(Line(self.heading(group), tuple(self._conditions(group))) for group in groups.values())

    def heading(self, instances: Sequence[Instance]) -> Text:
        rule = instances[0].rule
        return _RULE.fill(id=rule.id, source=self.source(rule), reason=said(rule.reason, instances, self._knowledge))

    def source(self, rule: Rule) -> Text | str:
        self.cited[rule.source] = None
        return _MODEL_LABELLED.fill(source=rule.source) if rule.judgement else rule.source

    def condition(self, atom: Atom) -> Text:
        """How an atom stands, in words."""
        truth, value = self._reading.inference.truth(atom), self._facts.values.get(atom.fact)
        if truth is None:
            unknown = _UNKNOWN.fill(label=label(atom.fact), value=self.wanted(atom))
            path = FACTS[atom.fact].path if atom.fact in FACTS else ""
            return _STATE_IT.fill(condition=unknown, path=path) if path else unknown
        if isinstance(value, (int, float)):
            comparison = self.wanted(atom) if truth else joined([Text("not", "não"), self.wanted(atom)], " ")
            return _COMPARED.fill(label=label(atom.fact), value=quantity(atom.fact, value), comparison=comparison)
        if isinstance(value, str):
            return _HOLDS.fill(label=label(atom.fact), value=value_name(Atom(atom.fact, value), self._knowledge))
        return (_HOLDS if truth else _DOES_NOT_HOLD).fill(label=label(atom.fact), value=self.wanted(atom))

    def wanted(self, atom: Atom) -> Text:
        if atom.fact == "state" and (grounds := self._reading.program.clauses.of("state", atom.value)):
            return said(grounds[0].rule.reason, grounds, self._knowledge)
        if atom.bound is None:
            return value_name(atom, self._knowledge)
        return _COMPARISONS[atom.value].fill(bound=quantity(atom.fact, atom.bound))

    def _conditions(self, instances: Iterable[Instance]) -> Iterator[Line]:
        seen: set[Atom | Text] = set()
        for instance in instances:
            for condition in instance.conditions:
                if condition.fact in FIXED:
                    if (text := self._fixed(condition, instance)) and text not in seen:
                        seen.add(text)
                        yield Line(text)
                elif (atom := atom_of(condition, instance.bindings)) not in seen:
                    seen.add(atom)
                    yield from self._open(atom, condition)

    def _open(self, atom: Atom, condition: Condition) -> Iterator[Line]:
        reading = self._reading
        if atom.fact == "finding" and reading.holds("diagnosis", atom.value):
            atom = Atom("diagnosis", atom.value)
        if atom.fact in FACTS:
            # That no detailing rule is breached goes without saying.
            yield from [Line(self.condition(atom))] if condition.sense == "is" or atom.fact != "breach" else []
        elif atom in self._explained and atom in reading.inference.true:
            yield Line(_SEE_ABOVE.fill(condition=self.condition(atom)))
        elif atom in reading.inference.true:
            grounds = self.of(atom.fact, atom.value)
            # A state's name is only a link between rules.
            yield from grounds if atom.fact == "state" else [Line(self.condition(atom), grounds)]
        elif atom.fact != "state" and (condition.sense != "unless" or atom.fact not in ("explained", "ruled_out")):
            yield Line(self.condition(atom))

    def _fixed(self, condition: Condition, instance: Instance) -> Text | None:
        """The type and the edges. A node's own properties are left to the rule's reason."""
        if condition.sense != "is" or condition.fact == "query":
            return None
        if condition.fact != GRAPH:
            return _TYPE.fill(name=self._knowledge.name(instance.value(condition.terms[0]), "type"))
        subject, relation, object_ = condition.terms
        if relation not in _READS:
            return None
        names = (term_name(term, instance, self._knowledge) for term in (subject, object_))
        return _EDGE.fill(subject=next(names), reads=_READS[relation], object=next(names))
