"""Strength classes and steel grades as they are written in `knowledge/materials/`."""

from typing import Any

from pydantic import PositiveFloat

from asna.documents.validation import Model
from asna.mechanics.materials import Steel, Timber, Wood


class TimberClass(Model):
    id: str
    wood: Wood
    source: str
    f_m_k: PositiveFloat
    f_t_0_k: PositiveFloat
    f_t_90_k: PositiveFloat
    f_c_0_k: PositiveFloat
    f_c_90_k: PositiveFloat
    f_v_k: PositiveFloat
    E_0_mean: PositiveFloat
    E_0_05: PositiveFloat
    E_90_mean: PositiveFloat
    G_mean: PositiveFloat
    rho_k: PositiveFloat
    rho_mean: PositiveFloat

    def properties(self) -> Timber:
        return Timber(**_values(self))


class SteelGrade(Model):
    id: str
    source: str
    f_y: PositiveFloat
    f_u: PositiveFloat
    stainless: bool = False

    def properties(self) -> Steel:
        return Steel(**_values(self))


def _values(entry: TimberClass | SteelGrade) -> dict[str, Any]:
    return {"name": entry.id, **entry.model_dump(exclude={"id", "source"})}
