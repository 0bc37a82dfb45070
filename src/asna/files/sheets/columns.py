"""Which field a column's header stands for: a path, a key or a label in either language, perhaps with a unit."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping
from functools import cache
from typing import NamedTuple

from asna.errors import Refusal, did_you_mean
from asna.names import fold, nearest
from asna.survey import units
from asna.survey.fields import Measure
from asna.survey.paths import Leaf, is_path, leaf_at, leaves, path_of
from asna.text import LANGUAGES, Text, joined

SETTING, VALUE = "setting", "value"
PASSED_OVER = "#"

# What people write at the top of a column, apart from the labels.
_USUAL_NAMES = {
    "id": ("element", "elemento", "identificador", "ref", "ref.", "referência"),
    "timber": ("class", "classe", "strength class", "classe de resistência", "timber class", "classe da madeira"),
    "geometry.angle": ("ângulo",),
    "observations.moisture": ("humidade", "teor de humidade", "teor em água"),
    "observations.symptoms": ("anomalias",),
    "forces.shear": ("corte",),
    "load_duration": ("duração", "duração da carga"),
    "heritage": ("património",),
    "reinforcement.technique": ("reforço",),
    "notes": ("observações", "obs", "obs.", "comments", "remarks"),
    SETTING: (SETTING, "definição"),
    VALUE: (VALUE, "valor"),
}
# A bare "width" is the element's own, not its reinforcement's.
_SECONDARY = ("reinforcement.", "sizing.", "photos.")
_LOAD_CASES_BY_LABEL = 9
_PARTICLES = frozenset(("de", "da", "do", "das", "dos", "of", "the"))
_WITH_UNIT = re.compile(r"(.+?)(?:\s*[(\[]([^()\[\]]*)[)\]]|[\s_,/]+(?:em |in )?([^\s_,]+))", re.DOTALL)

_UNKNOWN = Text('the column "{header}" is unknown', 'a coluna "{header}" é desconhecida')
PASS_OVER = Text('start its header with "#" to have it passed over', 'comece o cabeçalho por "#" para a ignorar')
_AMBIGUOUS = Text('the column "{header}" could be several fields', 'a coluna "{header}" pode ser vários campos')
_NAME_ONE = Text("name it {paths}", "chame-lhe {paths}")
_OR = Text("{first} or {last}", "{first} ou {last}")


class Column(NamedTuple):
    """`leaf` is None for a group, such as "layers", whose cells hold YAML. `unit` is that of the bare numbers."""

    path: str
    leaf: Leaf | None
    unit: str = ""

    def in_unit(self, unit: str) -> "Column":
        """Raises `Refusal` for a unit of another quantity."""
        unit = unit.strip("()[]-– ")
        if self.leaf and isinstance(self.leaf.reader, Measure):
            units.unit_size(unit, self.leaf.reader.quantity)
            return self._replace(unit=unit)
        return self


def header_of(path: str) -> str:
    leaf = leaf_at(path)
    return f"{path} ({leaf.reader.unit})" if leaf and isinstance(leaf.reader, Measure) and leaf.reader.unit else path


def is_header(text: str) -> bool:
    return bool(_candidates(text)[0])


def column_for(header: str) -> Column:
    """Raises `Refusal` for a header that is unknown, that is ambiguous, or whose unit is wrong."""
    paths, unit = _candidates(header)
    if len(paths) == 1:
        return Column(paths[0], leaf_at(paths[0])).in_unit(unit)
    if paths:
        either = _OR.fill(first=joined(paths[:-1]), last=paths[-1])
        raise Refusal(_AMBIGUOUS.fill(header=header[:60]), _NAME_ONE.fill(paths=either))
    match = nearest(_key(re.sub(r"\(.*", "", header[:100])), _index())
    mend = joined((did_you_mean(_index()[match][0]), PASS_OVER), " — ") if match else PASS_OVER
    raise Refusal(_UNKNOWN.fill(header=header[:60]), mend)


def _candidates(header: str) -> tuple[tuple[str, ...], str]:
    if len(header) > 150:
        return (), ""
    header = header.strip(" *:")
    if paths := _named(header):
        return paths, ""
    if (split := _WITH_UNIT.fullmatch(header)) and (split[2] is not None or _is_unit(split[3])):
        return _named(split[1]), split[2] or split[3] or ""
    return (), ""


def _is_unit(word: str) -> bool:
    return fold(word) in {
        fold(unit)
        for leaf in leaves()
        if isinstance(leaf.reader, Measure)
        for unit in (leaf.reader.unit, *leaf.reader.quantity.others)
    }


def _named(name: str) -> tuple[str, ...]:
    path = re.sub(r"\[([0-9]+)\]", r".\1", name)
    for spelling in (path, path.lower()):
        if is_path(spelling):
            return (path_of(tuple(spelling.split("."))),)
    return _index().get(_key(path), ())


def _key(name: str) -> str:
    return "-".join(word for word in fold(re.sub(r"[:/>]", " ", name)).split("-") if word not in _PARTICLES)


@cache
def _index() -> Mapping[str, tuple[str, ...]]:
    """The fields that each name can mean. Where one lies nearer the top of the element, it alone is meant."""
    later_cases = (
        leaf_at(leaf.path.replace("forces.", f"forces.{case}."))
        for case in range(_LOAD_CASES_BY_LABEL)
        for leaf in leaves()
        if leaf.path.startswith("forces.")
    )
    ranked: dict[str, dict[tuple[bool, int], dict[str, None]]] = defaultdict(lambda: defaultdict(dict))
    for leaf in filter(None, (*leaves(), *later_cases)):
        for name in _names(leaf):
            ranked[_key(name)][leaf.path.startswith(_SECONDARY), leaf.path.count(".")][path_of((leaf.path,))] = None
    usual = {_key(name): (path,) for path, names in _USUAL_NAMES.items() for name in names}
    return {name: tuple(by_rank[min(by_rank)]) for name, by_rank in ranked.items()} | usual


def _names(leaf: Leaf) -> Iterator[str]:
    keys = leaf.path.split(".")
    for start in range(len(keys)):
        yield ".".join(keys[start:])
    # Paths count from 0 and labels from 1, so "layers 1 thickness" is left to the labels.
    if not any(key.isdigit() for key in keys):
        yield " ".join(keys)
    labels = (*leaf.groups, leaf.label)
    for language in LANGUAGES:
        for start in range(len(labels)):
            yield " ".join(label.render(language) for label in labels[start:])
