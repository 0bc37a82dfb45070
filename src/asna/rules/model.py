"""A rule as it is written in YAML."""

from collections.abc import Iterator
from string import Formatter
from typing import Annotated, Any, NamedTuple, Self

from pydantic import Field, PlainValidator, model_validator

from asna.documents.validation import Model
from asna.errors import Refusal, suggest
from asna.knowledge.wording import Identifier, Phrase, Wording
from asna.rules.conditions import Alternatives, Condition, is_variable, read_conditions, word
from asna.rules.vocabulary import VERBS
from asna.text import Text

_ONE_CONCLUSION = Text("a rule has exactly one conclusion", "uma regra tem exatamente uma conclusão")
_NOT_HERE = Text("this does not go with `{verb}`", "isto não se usa com `{verb}`")
_NEEDS = Text("`{verb}` needs `{key}`", "`{verb}` precisa de `{key}`")
_BAD_POINTS = Text("write a whole number from 1 to 1000", "escreva um número inteiro de 1 a 1000")
_TRUE_OR_FALSE = Text("write true or false", "escreva true ou false")
_UNBOUND = Text("nothing gives {name} a value", "nada dá valor a {name}")
_BIND = Text("use it in a condition that is not negated", "use-a numa condição que não esteja negada")
_BAD_PLACEHOLDER = Text(
    "braces can hold only the name of a variable, without its $",
    "as chavetas só podem conter o nome de uma variável, sem o $",
)

Example = dict[str, Any]


class Conclusion(NamedTuple):
    """`purpose` is written `for`, and `points` is written `by`."""

    verb: str
    subject: str
    purpose: str = ""
    points: int = 0
    optional: bool = False


def _read_conclusion(written: object) -> Conclusion:
    verbs = [key for key in written if key in VERBS] if isinstance(written, dict) else []
    if len(verbs) != 1 or not isinstance(written, dict):
        first = next(iter(written), "") if isinstance(written, dict) and not verbs else ""
        raise Refusal(_ONE_CONCLUSION, suggest(str(first), VERBS))
    (verb,) = verbs
    for key in written:
        if key != verb and key not in (*VERBS[verb].requires, *VERBS[verb].allows):
            raise Refusal(_NOT_HERE.fill(verb=verb), at=(key,))
    for key in VERBS[verb].requires:
        if key not in written:
            raise Refusal(_NEEDS.fill(verb=verb, key=key))
    points, optional = written.get("by", 0), written.get("optional", False)
    if "by" in written and not (type(points) is int and 1 <= points <= 1000):
        raise Refusal(_BAD_POINTS, at=("by",))
    if not isinstance(optional, bool):
        raise Refusal(_TRUE_OR_FALSE, at=("optional",))
    return Conclusion(verb, word(written[verb], (verb,)), word(written.get("for", ""), ("for",)), points, optional)


class Examples(Model):
    """Facts on which the rule fires, and facts on which it stays silent."""

    fires: Example | list[Example] = Field(default_factory=list)
    silent: Example | list[Example] = Field(default_factory=list)

    def each(self, kind: str) -> list[Example]:
        written: Example | list[Example] = getattr(self, kind)
        return written if isinstance(written, list) else [written]


class Rule(Model):
    """`proviso` words an exclusion whose conditions are unknown. `judgement` marks what is model-labelled."""

    id: Identifier
    when: Annotated[Alternatives, PlainValidator(read_conditions, json_schema_input_type=Example | list[Example])] = (
        (),
    )
    then: Annotated[Conclusion, PlainValidator(_read_conclusion, json_schema_input_type=Example)]
    reason: Wording
    proviso: Wording | None = None
    source: Phrase
    judgement: bool = False
    examples: Examples = Examples.model_construct()

    @property
    def conditions(self) -> Iterator[Condition]:
        return iter(dict.fromkeys(condition for alternative in self.when for condition in alternative))

    @model_validator(mode="after")
    def _variables_have_values(self) -> Self:
        if (self.then.verb == "exclude") != (self.proviso is not None):
            message = (
                _NOT_HERE.fill(verb=self.then.verb) if self.proviso else _NEEDS.fill(verb="exclude", key="proviso")
            )
            raise Refusal(message, at=("proviso",))
        used = {self.then.subject: "then", self.then.purpose: "then"}
        for key in ("reason", "proviso"):
            used |= dict.fromkeys(_placeholders(getattr(self, key), key), key)
        for alternative in self.when:
            bound = {term for condition in alternative if condition.sense == "is" for term in condition.terms}
            for term, key in (dict.fromkeys((t for c in alternative for t in c.terms), "when") | used).items():
                if is_variable(term) and term not in bound:
                    raise Refusal(_UNBOUND.fill(name=term), _BIND, at=(key,))
        return self


def _placeholders(sentence: Text | None, key: str) -> Iterator[str]:
    """Anything but a bare name is refused, since `str.format` would follow attributes."""
    for language, template in (("en", sentence.en), ("pt", sentence.pt)) if sentence else ():
        try:
            fields = [parsed[1:] for parsed in Formatter().parse(template) if parsed[1] is not None]
        except ValueError:
            raise Refusal(_BAD_PLACEHOLDER, at=(key, language)) from None
        for name, spec, conversion in fields:
            if not name or not name.isidentifier() or spec or conversion:
                raise Refusal(_BAD_PLACEHOLDER, at=(key, language))
            yield f"${name}"


class RuleFile(Model):
    rules: tuple[Rule, ...]
