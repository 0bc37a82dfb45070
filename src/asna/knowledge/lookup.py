"""From what a user types to the nodes that it names."""

from asna.errors import InputError, Problem, did_you_mean, suggest
from asna.knowledge.base import TRY_SEARCH, Knowledge
from asna.knowledge.contents import NODE_LISTS
from asna.knowledge.nodes import KIND_NAMES, Key, Kind
from asna.names import fold, nearest
from asna.text import Text

_NOTHING_NAMED = Text(
    'nothing in the knowledge base is called "{name}"', 'nada na base de conhecimento se chama "{name}"'
)
_NOT_A_KIND = Text('"{name}" is not a kind of node', '"{name}" não é um género de nó')


def kind_named(name: str | None) -> Kind | None:
    """Raises `InputError` for a name that is no kind in either language."""
    if name is None:
        return None
    for kind, kind_name in KIND_NAMES.items():
        if fold(name) in (kind, fold(kind_name.pt), fold(NODE_LISTS[kind])):
            return kind
    raise InputError(Problem(_NOT_A_KIND.fill(name=name[:60]), suggest(name, KIND_NAMES)))


def nodes_named(knowledge: Knowledge, name: str, kind: Kind | None = None) -> tuple[Key, ...]:
    """A node of each kind that answers to a name, or to "kind:name". An id hides mere synonyms."""
    prefix, colon, rest = name.partition(":")
    if colon and prefix in knowledge.nodes:
        kinds, name = [each for each in knowledge.nodes if each == prefix], rest
    else:
        kinds = [kind] if kind else list(knowledge.nodes)
    found = [Key(each, node_id) for each in kinds if (node_id := knowledge.find(each, name))]
    return tuple([key for key in found if key.id == name] or found)


def nearest_name(knowledge: Knowledge, name: str) -> str | None:
    nodes = (node for table in knowledge.nodes.values() for node in table.values())
    return nearest(name, (spelling for node in nodes for spelling in reversed(node.spellings)))


def require_nodes(knowledge: Knowledge, name: str, kind: Kind | None = None) -> tuple[Key, ...]:
    """As `nodes_named`, but raises `InputError` where there is none."""
    if keys := nodes_named(knowledge, name, kind):
        return keys
    match = nearest_name(knowledge, name)
    mend = did_you_mean(match) if match and match != name else TRY_SEARCH
    raise InputError(Problem(_NOTHING_NAMED.fill(name=name[:60]), mend))
