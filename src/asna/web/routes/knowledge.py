"""The knowledge base, searched and browsed."""

from fastapi import APIRouter, Response

from asna.knowledge.describe import describe
from asna.knowledge.nodes import Key, Kind
from asna.names import fold
from asna.text import Text
from asna.web.guards import Denied
from asna.web.neighbours import neighbourhood
from asna.web.site import ForReader

router = APIRouter(prefix="/knowledge")

_NO_NODE = Text("The knowledge base has no such entry.", "A base de conhecimento não tem esta entrada.")


@router.get("")
def search(reader: ForReader, q: str = "", kind: Kind | None = None) -> Response:
    """With no words, every node of the kind."""
    knowledge, language = reader.site.base.knowledge, reader.language
    if q.strip():
        found = [knowledge.nodes[key.kind][key.id] for key in reader.site.index.search(q, kind)]
    else:
        every = knowledge.nodes[kind].values() if kind else ()
        found = sorted(every, key=lambda node: fold(node.name.render(language)))
    return reader.page("knowledge.html", query=q.strip(), kind=kind, found=found)


@router.get("/{kind}/{node_id}")
def show_node(reader: ForReader, kind: Kind, node_id: str) -> Response:
    knowledge = reader.site.base.knowledge
    if node_id not in knowledge.nodes[kind]:
        raise Denied(404, _NO_NODE)
    page = describe(knowledge, kind, node_id)
    around = neighbourhood(Key(kind, node_id), page.related, knowledge, reader.language)
    return reader.page("node.html", page=page, around=around)
