"""The graph, or a part of it, for other programs."""

import io
import re
from contextlib import closing
from pathlib import Path

import networkx as nx
from sqlite_utils import Database

from asna.documents.output import replacing
from asna.knowledge.base import Knowledge
from asna.knowledge.edges import RELATIONS
from asna.knowledge.nodes import Key
from asna.knowledge.search import TOKENIZER
from asna.text import LANGUAGES, Language, Text

_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")
_MERMAID_SYNTAX = re.compile(r"[^\w ,.-]|_")
_SEARCHED = [f"{field}_{language}" for field in ("name", "synonyms", "description") for language in LANGUAGES]


def as_graphml(graph: "nx.DiGraph[Key]", language: Language = "en") -> str:
    """Each node's `label`, which graph editors show, is its name in `language`."""
    labelled = graph.copy()
    for _, attributes in labelled.nodes(data=True):
        attributes["label"] = attributes[f"name_{language}"]
    stream = io.BytesIO()
    nx.write_graphml_xml(labelled, stream)
    return _NOT_IN_XML.sub("\ufffd", stream.getvalue().decode())


def as_mermaid(graph: "nx.DiGraph[Key]", language: Language = "en") -> str:
    lines = ["flowchart LR"]
    for key, attributes in graph.nodes(data=True):
        label = _MERMAID_SYNTAX.sub(lambda sign: f"#{ord(sign[0])};", attributes[f"name_{language}"])
        lines.append(f'    {_mermaid_id(key)}["{label}"]')
    for start, end, edge in graph.edges(data=True):
        reads = RELATIONS[edge["relation"]].forward.render(language)
        lines.append(f'    {_mermaid_id(start)} -->|"{reads}"| {_mermaid_id(end)}')
    return "\n".join(lines) + "\n"


def write_sqlite(knowledge: Knowledge, graph: "nx.DiGraph[Key]", path: Path) -> None:
    techniques = [(str(key), knowledge.techniques[key.id]) for key in graph if key.kind == "technique"]
    with replacing(path) as draft, closing(Database(draft)) as database:
        nodes = database.table("nodes")
        nodes.insert_all([{"key": str(key), **data} for key, data in graph.nodes(data=True)], pk="key", alter=True)
        nodes.enable_fts(_SEARCHED, tokenize=TOKENIZER)
        database.create_table(
            "edges",
            {"subject": str, "relation": str, "object": str},
            foreign_keys=[("subject", "nodes", "key"), ("object", "nodes", "key")],
        ).insert_all({"subject": str(start), **edge, "object": str(end)} for start, end, edge in graph.edges(data=True))
        tables = {
            "steps": [
                {"technique": key, "position": position, **_columns("step", step)}
                for key, technique in techniques
                for position, step in enumerate(technique.steps, 1)
            ],
            "maintenance": [
                {"technique": key, **_columns("task", upkeep.task), **upkeep.model_dump(exclude={"task"})}
                for key, technique in techniques
                for upkeep in technique.maintenance
            ],
            "sources": [
                {"cite": cite, **_columns("reference", source.reference)} for cite, source in knowledge.sources.items()
            ],
            "layers": [
                {"name": name, "version": version, "hash": hash_} for name, version, hash_, _ in knowledge.layers
            ],
        }
        for name, rows in tables.items():
            database.table(name).insert_all(rows)


def _columns(field: str, text: Text) -> dict[str, str]:
    return {f"{field}_{language}": text.render(language) for language in LANGUAGES}


def _mermaid_id(key: Key) -> str:
    return f"{key.kind}__{key.id}".replace("-", "_")
