"""Characteristic properties of timber and steel."""

from dataclasses import dataclass
from typing import Literal

Wood = Literal["softwood", "hardwood", "glulam"]


@dataclass(frozen=True, slots=True)
class Timber:
    name: str
    wood: Wood
    f_m_k: float
    f_t_0_k: float
    f_t_90_k: float
    f_c_0_k: float
    f_c_90_k: float
    f_v_k: float
    E_0_mean: float
    E_0_05: float
    E_90_mean: float
    G_mean: float
    rho_k: float
    rho_mean: float

    def __hash__(self) -> int:
        """Quick, since a timber is part of the key of every remembered fastener."""
        return hash(self.rho_k)


@dataclass(frozen=True, slots=True)
class Steel:
    """A plate steel, or the property class of a bolt or rod."""

    name: str
    f_y: float
    f_u: float
    stainless: bool = False
