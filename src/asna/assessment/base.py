"""The knowledge and the rules that an assessment is made with."""

from pathlib import Path
from typing import NamedTuple

from asna.knowledge.base import Knowledge, load_knowledge
from asna.result.model import KnowledgeVersion
from asna.rules.book import RuleBook, load_rules


class KnowledgeBase(NamedTuple):
    knowledge: Knowledge
    rules: RuleBook
    folders: tuple[Path, ...]

    @property
    def versions(self) -> tuple[KnowledgeVersion, ...]:
        return tuple(KnowledgeVersion(layer.name, layer.version, layer.hash) for layer in self.knowledge.layers)


def load_base(*folders: Path) -> KnowledgeBase:
    """What ships with asna, and what each office folder adds."""
    knowledge = load_knowledge(*folders)
    return KnowledgeBase(knowledge, load_rules(knowledge), folders)
