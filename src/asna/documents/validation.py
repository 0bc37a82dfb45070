"""Validates a document against a pydantic model, and words what is wrong with it."""

from collections.abc import Iterable, Iterator, Mapping
from functools import cache
from typing import Any, NamedTuple, TypeVar

from pydantic import BaseModel, ConfigDict, ValidationError, model_validator

from asna import limits
from asna.documents.source import EMPTY
from asna.documents.tree import Document, KeyPath, Origin, input_error
from asna.errors import InputError, Refusal, did_you_mean, suggest
from asna.names import fold, nearest
from asna.text import Text, verbatim

_UNKNOWN_KEY = Text("unknown key", "chave desconhecida")
_BELONGS_UNDER = Text('it belongs under "{group}"', 'o seu lugar é dentro de "{group}"')
_ADD_SPACE = Text("put a space after the colon", "ponha um espaço depois dos dois pontos")
_QUOTE_COMMAS = Text(
    "between braces, put text that holds a comma in quotes", "entre chavetas, ponha entre aspas o texto com vírgulas"
)
_REMOVE = Text("remove it", "remova-a")
_MISSING = Text("this is missing", "isto está em falta")
_ADD = Text("add it", "acrescente-o")
_EXPECTED = Text("this should be {expected}, not {found}", "isto deve ser {expected}, e não {found}")
_NOT_A_CHOICE = Text("{found} is not one of the choices", "{found} não é uma das opções")
_USE = Text("use {choices}", "use {choices}")
_INVALID = Text("{found} is not valid here ({cause})", "{found} não é válido aqui")
_NOTHING = Text("empty", "vazio")
_MAPPING = Text("a set of keys and values", "um conjunto de chaves e valores")
_LIST = Text("a list", "uma lista")
_WRITE_MAPPING = Text('write it as "key: value" lines', 'escreva-o em linhas "chave: valor"')
_WRITE_LIST = Text('write [a, b], or start each item with "- "', 'escreva [a, b], ou comece cada item por "- "')
_KINDS: Mapping[str, tuple[Text, Text | None]] = {
    **dict.fromkeys(("model", "dict", "mapping", "dataclass", "arguments", "named"), (_MAPPING, _WRITE_MAPPING)),
    **dict.fromkeys(("list", "tuple", "set", "frozen", "iterable"), (_LIST, _WRITE_LIST)),
    "string": (Text("text", "texto"), Text("put it in quotes", "ponha-o entre aspas")),
    "int": (Text("a whole number", "um número inteiro"), None),
    "float": (Text("a number", "um número"), None),
    "finite": (Text("a finite number", "um número finito"), None),
    "bool": (Text("true or false", "true ou false"), None),
}
_BOUNDS = {
    "greater_than": Text("this should be above {gt}", "isto deve ser superior a {gt}"),
    "greater_than_equal": Text("this should be at least {ge}", "isto deve ser pelo menos {ge}"),
    "less_than": Text("this should be below {lt}", "isto deve ser inferior a {lt}"),
    "less_than_equal": Text("this should be at most {le}", "isto deve ser no máximo {le}"),
    "too_short": Text("this needs at least {min_length} item(s)", "isto precisa de pelo menos {min_length} item(ns)"),
    "too_long": Text("this takes at most {max_length} items", "isto aceita no máximo {max_length} itens"),
    "string_too_short": Text("this text is too short", "este texto é demasiado curto"),
    "string_too_long": Text("this text is too long", "este texto é demasiado longo"),
    "string_pattern_mismatch": Text("this should have the form {pattern}", "isto deve ter a forma {pattern}"),
    "union_tag_not_found": Text("the key {discriminator} is missing", "falta a chave {discriminator}"),
}


class Model(BaseModel):
    """Base of everything read from a file: frozen, and strict about unknown keys."""

    model_config = ConfigDict(frozen=True, extra="forbid", defer_build=True, serialize_by_alias=True)

    @model_validator(mode="before")
    @classmethod
    def _mark_unknown_keys(cls, data: Any) -> Any:
        """pydantic does not say which model refused a key, and the mend needs that model's keys."""
        if type(data) is not dict or data.keys() <= _keys(cls) or cls.model_config["extra"] != "forbid":
            return data
        known = _keys(cls)
        unknown = [key for key in data if key not in known][: limits.PROBLEMS_LISTED + 1]
        return {key: data[key] for key in data if key in known} | {key: _Stray(data[key], cls) for key in unknown}


class _Stray(NamedTuple):
    value: Any
    model: type[BaseModel]


Validated = TypeVar("Validated", bound=BaseModel)


def validate(model: type[Validated], document: Document, context: Any = None) -> Validated:
    """Raises `InputError` with every problem in the document."""
    try:
        return model.model_validate(document.data, context=context)
    except ValidationError as error:
        found = [Refusal(EMPTY)] if document.data is None else refusals(error, document.data)
        raise placed(found, document.origin) from None


def placed(found: Iterable[Refusal], origin: Origin) -> InputError:
    return input_error(origin.problem(refusal.at, refusal.message, refusal.mend) for refusal in found)


def refusals(error: ValidationError, data: Any) -> Iterator[Refusal]:
    """What pydantic found in `data`, in our own words, each with its key path."""
    details = [(_written_path(detail, data), detail) for detail in error.errors(include_url=False)]
    # Each member of a union reports on its own, and the one that got furthest is the one that was meant.
    entered = {path[:depth] for path, _ in details for depth in range(len(path))}
    worded: set[KeyPath] = set()
    for path, detail in details:
        cause = detail.get("ctx", {}).get("error")
        if isinstance(cause, Refusal):
            yield Refusal(cause.message, cause.mend, path + cause.at)
        elif path not in worded and (cause or path not in entered or detail["type"] == "too_long"):
            yield Refusal(*_wording(detail), at=path)
        worded.add(path)


def _written_path(detail: Mapping[str, Any], data: Any) -> KeyPath:
    """The error's location, without the steps that pydantic adds for the members of a union."""
    path = []
    for step, key in enumerate(detail["loc"], 1):
        if (isinstance(data, dict) and key in data) or (isinstance(data, (list, tuple)) and key in range(len(data))):
            data = data[key]
        elif step < len(detail["loc"]) or not detail["type"].startswith("missing"):
            continue
        path.append(key)
    return tuple(path)


def _wording(detail: Mapping[str, Any]) -> tuple[Text, Text | None]:
    kind, value, context = detail["type"], detail["input"], detail.get("ctx", {})
    if kind in ("extra_forbidden", "unexpected_keyword_argument"):
        return _UNKNOWN_KEY, _mend_key(str(detail["loc"][-1]), value) if isinstance(value, _Stray) else _REMOVE
    if kind.startswith("missing"):
        return _MISSING, _ADD
    if kind in _BOUNDS:
        return _BOUNDS[kind].fill(**{name: str(bound) for name, bound in context.items()}), None
    if kind in ("literal_error", "enum", "union_tag_invalid"):
        value = context.get("tag", value)
        listed = context.get("expected") or context["expected_tags"]
        choices = [choice.strip("'") for choice in listed.replace(" or ", ", ").split(", ")]
        mend = suggest(str(value), choices) or _USE.fill(choices=", ".join(choices))
        return _NOT_A_CHOICE.fill(found=_shown(value)), mend
    if "error" in context:
        return verbatim(str(context["error"])), None
    if known := _KINDS.get(kind.partition("_")[0]):
        return _EXPECTED.fill(expected=known[0], found=_shown(value)), known[1]
    return _INVALID.fill(found=_shown(value), cause=detail["msg"]), None


def _shown(value: object) -> Text:
    if value is None:
        return _NOTHING
    if isinstance(value, (dict, list, tuple)):
        return _MAPPING if isinstance(value, dict) else _LIST
    return verbatim(f'"{str(value)[:40]}"')


def _mend_key(key: str, stray: _Stray) -> Text:
    if stray.value is None and ":" in key:
        return _ADD_SPACE
    names = _names(stray.model)
    if fold(key) in names:
        return did_you_mean(names[fold(key)])
    for group, field in stray.model.model_fields.items():
        for inner in (field.annotation, *getattr(field.annotation, "__args__", ())):
            if isinstance(inner, type) and issubclass(inner, BaseModel) and key in _keys(inner):
                return _BELONGS_UNDER.fill(group=group)
    if stray.value is None and " " in key:
        return _QUOTE_COMMAS
    match = nearest(key, _keys(stray.model)) or names.get(nearest(key, names) or "")
    return did_you_mean(match) if match else suggest(key, sorted(_keys(stray.model))) or _REMOVE


@cache
def _keys(model: type[BaseModel]) -> frozenset[str]:
    keys = {field.alias or name for name, field in model.model_fields.items()}
    by_name = model.model_config.get("populate_by_name") or model.model_config.get("validate_by_name")
    return frozenset(keys | set(model.model_fields) if by_name else keys)


@cache
def _names(model: type[BaseModel]) -> Mapping[str, str]:
    """Each key by its folded spelling and by its labels, so that `largura` leads to `width`."""
    labels = {
        fold(getattr(marker, language)): field.alias or name
        for name, field in model.model_fields.items()
        for marker in field.metadata
        for language in ("en", "pt")
        if hasattr(marker, language)
    }
    return labels | {fold(key): key for key in _keys(model)}
