"""Lays the knowledge base out as plain text."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from asna.cli.console import terminal_width
from asna.cli.layout import table, wrapped
from asna.knowledge.base import Knowledge
from asna.knowledge.describe import describe
from asna.knowledge.nodes import KIND_NAMES, RATINGS_NOTE, Key, Kind
from asna.text import Language, Text, joined, number

_TOP_RATING = 5

_ALSO = Text("Also called", "Outros nomes")
_TELL = Text("How to tell", "Como distinguir")
_RATINGS = Text("Ratings", "Classificações")
_STEPS = Text("Steps of work", "Fases do trabalho")
_MAINTENANCE = Text("Maintenance", "Manutenção")
_SOURCES = Text("Sources", "Fontes")
_LAYERS = Text("Knowledge, version and hash", "Conhecimento, versão e hash")
_NODES = Text("Nodes, listed by --kind", "Nós, listados com --kind")
_TIMBERS = Text("Strength classes", "Classes de resistência")
_STEELS = Text("Steels", "Aços")
_BOLT_GRADES = Text("Bolt grades", "Classes de parafuso")


@dataclass(frozen=True)
class KnowledgeText:
    knowledge: Knowledge
    language: Language

    def summary(self) -> str:
        known = self.knowledge
        lines = self._section(_LAYERS, (layer.label for layer in known.layers))
        lines += self._section(_NODES, (f"{len(nodes):>3} {kind}" for kind, nodes in known.nodes.items()))
        for title, grades in ((_TIMBERS, known.timbers), (_STEELS, known.steels), (_BOLT_GRADES, known.bolt_grades)):
            lines += self._section(title, [", ".join(grades)])
        return "\n".join(lines).strip()

    def listing(self, kind: Kind) -> str:
        return self.rows([Key(kind, node_id) for node_id in self.knowledge.nodes[kind]])

    def rows(self, keys: Sequence[Key]) -> str:
        """One node a row, with its name in both languages."""
        cells = [(self._said(KIND_NAMES[key.kind]), key.id, self._both_names(key)) for key in keys]
        return "\n".join("  ".join(row).rstrip() for row in table(cells, terminal_width(), wrapping=[2]))

    def material(self, name: str) -> str | None:
        known = self.knowledge
        grade = known.find("material", name) or known.find("bolt-grade", name)
        if grade is None:
            return None
        material = known.timbers.get(grade) or known.steels.get(grade) or known.bolt_grades[grade]
        values = (
            f"  {symbol:<10} {number(value, self.language):>6} {'kg/m³' if symbol.startswith('rho') else 'MPa'}"
            for symbol in type(material).__annotations__
            if isinstance(value := getattr(material, symbol), float)
        )
        return "\n".join([grade, *values, *self._section(_SOURCES, [known.material_sources[grade]])])

    def page(self, key: Key) -> str:
        page = describe(self.knowledge, *key)
        node = page.node
        lines = [
            self._wrapped(f"{self._both_names(key)} ({key})", ""),
            self._wrapped(joined([KIND_NAMES[key.kind], *page.traits], "; "), ""),
            "",
            self._wrapped(node.description, ""),
        ]
        lines += self._section(_ALSO, ["; ".join((*node.synonyms.en, *node.synonyms.pt))])
        lines += self._section(_TELL, [page.distinguish or ""])
        ratings = [f"{value}/{_TOP_RATING} {self._said(name)}" for name, value in page.ratings]
        lines += self._section(_RATINGS, [*ratings, RATINGS_NOTE] if ratings else [])
        lines += self._section(_STEPS, (f"{index}. {self._said(step)}" for index, step in enumerate(page.steps, 1)))
        lines += self._section(_MAINTENANCE, page.maintenance)
        for reads, keys in page.related:
            lines += self._section(reads, map(self._named, keys))
        lines += self._section(_SOURCES, (joined(citation, ": ") for citation in page.citations))
        return "\n".join(lines)

    def chain(self, start: Key, steps: Iterable[tuple[Text, Key]]) -> str:
        links = (self._wrapped(f"{self._said(reads)} {self._named(key)}", "  ") for reads, key in steps)
        return "\n".join([self._named(start), *links])

    def _section(self, title: Text, items: Iterable[Text | str]) -> list[str]:
        lines = [self._wrapped(item, "  ") for item in items if item]
        return ["", self._said(title)[0].upper() + self._said(title)[1:], *lines] if lines else []

    def _wrapped(self, text: Text | str, indent: str) -> str:
        return "\n".join(wrapped(self._said(text), terminal_width(), indent, indent * 2))

    def _named(self, key: Key) -> str:
        return f"{self._said(self.knowledge.name(key.id, key.kind))} ({key.id})"

    def _both_names(self, key: Key) -> str:
        name = self.knowledge.name(key.id, key.kind)
        return " / ".join(dict.fromkeys((self._said(name), name.en, name.pt)))

    def _said(self, text: Text | str) -> str:
        return text if isinstance(text, str) else text.render(self.language)
