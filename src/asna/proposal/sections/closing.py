"""The works cited, the versions used, and the place to sign."""

from collections.abc import Iterable, Iterator

from asna.proposal.document import Block, Items, Paragraph, Signature
from asna.proposal.plan import Plan
from asna.proposal.sections.outline import Section
from asna.text import Text, joined
from asna.version import VERSION

# The basis names these, whatever the elements are.
_ALWAYS_CITED = ("EN 1995-1-1", "EN 338")
_HASH_DIGITS = 12

_VERSIONS = Text(
    "Made with asna {version}. Knowledge, by name, version and hash: {layers}.",
    "Produzido com o asna {version}. Conhecimento, por nome, versão e hash: {layers}.",
)
_STATEMENT = Text(
    "A program prepared this document from the survey. It holds only once the responsible engineer has checked the "
    "survey, the assumptions, the calculations and the open points of section 8, and has signed below.",
    "Este documento foi preparado por um programa a partir do levantamento. Só é válido depois de o engenheiro "
    "responsável conferir o levantamento, os pressupostos, os cálculos e os pontos em aberto da secção 8, e assinar.",
)
_NAME = Text("Name", "Nome")
_BLANKS = (
    Text("Professional registration", "Cédula profissional n.º"),
    Text("Place and date", "Local e data"),
    Text("Signature", "Assinatura"),
)


def references(plan: Plan, clauses: Iterable[str]) -> Iterator[Block]:
    sources = [diagnosis.source for entry in plan.entries for diagnosis in entry.result.diagnoses]
    sources += [step.source for entry in plan.entries for step in entry.steps]
    sources += [source for backing in plan.backings.values() for source in backing.sources]
    citations = {*_ALWAYS_CITED, *clauses, *(part.strip() for source in sources for part in source.split(";"))}
    labels = {source.cite for source in map(plan.knowledge.source_of, citations) if source}
    layers = (f"{each.name} {each.version} ({each.hash[:_HASH_DIGITS]})" for each in plan.assessment.knowledge)
    yield Section.REFERENCES.heading()
    yield Items([source.reference for label, source in plan.knowledge.sources.items() if label in labels])
    # So that the signature never stands on a sheet that says nothing of what was signed.
    yield Paragraph(_VERSIONS.fill(version=VERSION, layers=joined(layers, "; ")), leads=True)


def signature(plan: Plan) -> Iterator[Block]:
    yield Section.SIGNATURE.heading()
    yield Signature(_STATEMENT, [(_NAME, plan.survey.project.engineer or ""), *((label, "") for label in _BLANKS)])
