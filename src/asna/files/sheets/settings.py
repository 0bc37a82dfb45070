"""The project, the defaults and the structures, as pairs of a setting and its value."""

from collections.abc import Iterator, Mapping
from typing import Any

from asna import limits
from asna.errors import Refusal, suggest
from asna.files.sheets.columns import Column
from asna.survey.model import Survey
from asna.survey.paths import UNKNOWN_PATH, flattened, is_path, leaf_at, leaves, with_value
from asna.text import Text

# Structures have lists of any length and keys of the user's own, so their paths follow the data and not the model.
_STRUCTURES = "structures"
_DEEPEST_PATH = 4

_OUT_OF_ORDER = Text("this setting does not follow from those above it", "esta definição não decorre das anteriores")
_NUMBER_FROM_ZERO = Text(
    "number the items of a list from 0, in order", "numere os itens de uma lista desde 0, por ordem"
)


def setting_column(path: str) -> Column:
    """Raises `Refusal` for an unknown setting."""
    if _of_structures(path):
        return Column(path, None)
    if path.partition(".")[0] == "elements" or not is_path(path, Survey):
        known = (leaf.path for leaf in leaves(root=Survey) if not leaf.path.startswith("elements."))
        raise Refusal(UNKNOWN_PATH.fill(path=path[:80]), suggest(path, known))
    return Column(path, leaf_at(path, root=Survey))


def put_setting(data: dict[str, Any], path: str, value: Any) -> None:
    if not _of_structures(path):
        data.update(with_value(data, path, value, Survey))
        return
    keys = [int(key) if key.isascii() and key.isdigit() and len(key) < 9 else key for key in path.split(".")]
    group: Any = data
    for key, following in zip(keys, [*keys[1:], None], strict=True):
        inner = value if following is None else [] if isinstance(following, int) else {}
        if isinstance(group, list) and key == len(group):
            group.append(inner)
        elif isinstance(group, dict) and isinstance(key, str) and key not in group:
            group[key] = inner
        elif following is None or len(keys) > limits.NESTING or not _has(group, key):
            raise Refusal(_OUT_OF_ORDER, _NUMBER_FROM_ZERO)
        group = group[key]


def settings_of(data: Mapping[str, Any]) -> Iterator[tuple[str, Any]]:
    """Everything in a survey's data but its elements and its version."""
    own = {key: value for key, value in data.items() if key not in ("asna", "elements", _STRUCTURES)}
    yield from flattened(own, Survey).items()
    if structures := data.get(_STRUCTURES):
        yield from _spread(_STRUCTURES, structures)


def _of_structures(path: str) -> bool:
    return path.partition(".")[0] == _STRUCTURES


def _has(group: Any, key: str | int) -> bool:
    return key in range(len(group)) if isinstance(group, list) else isinstance(group, dict) and key in group


def _spread(path: str, value: Any) -> Iterator[tuple[str, Any]]:
    items: dict[Any, Any] = {}
    if isinstance(value, dict) and all(key.isidentifier() for key in value):
        items = value
    elif isinstance(value, list) and all(isinstance(item, (dict, list)) for item in value):
        items = dict(enumerate(value))
    if not items or path.count(".") + 1 >= _DEEPEST_PATH:
        yield path, value
        return
    for key, item in items.items():
        yield from _spread(f"{path}.{key}", item)
