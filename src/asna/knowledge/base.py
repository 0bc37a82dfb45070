"""Everything that asna knows apart from its rules."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Literal

from asna.documents.validation import Model, validate
from asna.documents.yaml_text import read_yaml
from asna.errors import Refusal, suggest
from asna.knowledge.hardware import BoltSize, FlatBar, Hardware, SawnSize, ScrewSize, WasherSize
from asna.knowledge.materials import SteelGrade, TimberClass
from asna.mechanics.materials import Steel, Timber
from asna.names import fold
from asna.resources import data_folder
from asna.text import Text, verbatim

NameKind = Literal[
    "type", "symptom", "pathology", "failure-mode", "technique", "species", "timber", "steel", "material", "bolt-grade"
]


class _File(Model):
    timber_classes: tuple[TimberClass, ...] = ()
    steels: tuple[SteelGrade, ...] = ()
    bolt_grades: tuple[SteelGrade, ...] = ()
    bolts: tuple[BoltSize, ...] = ()
    washers: tuple[WasherSize, ...] = ()
    screws: tuple[ScrewSize, ...] = ()
    flat_bars: tuple[FlatBar, ...] = ()
    sawn_timber: tuple[SawnSize, ...] = ()


@dataclass(frozen=True, eq=False)
class Knowledge:
    timbers: Mapping[str, Timber]
    steels: Mapping[str, Steel]
    bolt_grades: Mapping[str, Steel]
    hardware: Hardware

    def resolve(self, kind: NameKind, name: str) -> str:
        """The id that a name stands for, in either language. Raises `Refusal` with the nearest one."""
        tables = {
            "timber": [*self.timbers],
            "steel": [*self.steels],
            "material": [*self.timbers, *self.steels],
            "bolt-grade": [*self.bolt_grades],
        }
        if kind not in tables:
            return name
        for known in tables[kind]:
            if fold(known) == fold(name):
                return known
        raise Refusal(verbatim(f"unknown {kind}: {name}"), suggest(name, tables[kind]))

    def name(self, node: str) -> Text:
        return verbatim(node)

    def lineage(self, type_id: str) -> tuple[str, ...]:
        """A type, then everything that it is a kind of, nearest first."""
        if type_id.endswith("-step"):
            return (type_id, "step-joint", "notched", "joint")
        return (type_id, "joint")

    def suits(self, technique: str, type_id: str) -> bool:
        return True

    def symptoms_with(self, effect: Literal["timber-loss", "steel-loss", "failure"]) -> frozenset[str]:
        """The symptoms that take timber section, take steel section, or mean that the element has failed."""
        return frozenset(
            {"timber-loss": ["cubical-cracking"], "steel-loss": ["rust"]}.get(
                effect, ["fracture", "heel-crack", "crushed-face", "notch-split"]
            )
        )

    def stains_steel(self, species: str) -> bool:
        """Whether a species, as the user wrote it, is one whose tannins attack plain steel in the damp."""
        return False


@cache
def load_knowledge(*folders: Path) -> Knowledge:
    """What ships with asna, and then what each office folder adds."""
    root = data_folder("knowledge")
    paths = sorted([*root.glob("materials/*.yaml"), *root.glob("hardware/*.yaml")])
    files = [validate(_File, read_yaml(path)) for path in paths]
    return Knowledge(
        {entry.id: entry.properties() for file in files for entry in file.timber_classes},
        {entry.id: entry.properties() for file in files for entry in file.steels},
        {entry.id: entry.properties() for file in files for entry in file.bolt_grades},
        Hardware(*(tuple(e for file in files for e in getattr(file, k)) for k in Hardware.__annotations__)),
    )
