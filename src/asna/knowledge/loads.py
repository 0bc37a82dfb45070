"""Tabulated actions, from `actions.yaml`. An office's file of that name adds rows, or replaces those of the same id."""

from collections.abc import Mapping
from functools import cache
from typing import NamedTuple

from pydantic import NonNegativeFloat, PositiveFloat

from asna.documents.validation import Model, validate
from asna.documents.yaml_text import read_yaml
from asna.knowledge.base import Knowledge
from asna.knowledge.wording import Phrase, Phrases, Wording
from asna.mechanics.basis import Duration

_FILE = "actions.yaml"


class Row(Model):
    id: Phrase
    name: Wording
    synonyms: Phrases = ()
    source: Phrase


class Weight(Row):
    """In kN/m² of its own surface."""

    load: PositiveFloat


class Use(Row):
    """An imposed load: `q_k` in kN/m², or else `Q_k` in kN at one point."""

    q_k: PositiveFloat
    Q_k: NonNegativeFloat
    psi_0: NonNegativeFloat
    psi_2: NonNegativeFloat
    duration: Duration


class Terrain(Row):
    """Roughness length and least height, in m."""

    z_0: PositiveFloat
    z_min: PositiveFloat


class _File(Model):
    weights: tuple[Weight, ...] = ()
    uses: tuple[Use, ...] = ()
    terrains: tuple[Terrain, ...] = ()


class LoadTables(NamedTuple):
    weights: Mapping[str, Weight]
    uses: Mapping[str, Use]
    terrains: Mapping[str, Terrain]


@cache
def load_tables(knowledge: Knowledge) -> LoadTables:
    paths = (layer.folder / _FILE for layer in knowledge.layers)
    files = [validate(_File, read_yaml(path)) for path in paths if path.exists()]
    return LoadTables(*({row.id: row for file in files for row in getattr(file, key)} for key in LoadTables._fields))
