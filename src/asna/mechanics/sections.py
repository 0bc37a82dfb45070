"""Stresses on a rectangular timber section."""

from asna.mechanics.basis import K_CR
from asna.mechanics.maths import ratio
from asna.mechanics.working import formula


@formula("sigma_t_0_d", "MPa")
def axial_stress(N_d: float, b: float, h: float) -> float:
    """Axial stress."""
    return ratio(N_d, b * h)


@formula("sigma_m_d", "MPa")
def bending_stress(M_d: float, b: float, h: float) -> float:
    """Bending stress."""
    return ratio(6 * M_d, b * h**2)


@formula("tau_d", "MPa", "EN 1995-1-1 6.1.7")
def shear_stress(V_d: float, b: float, h: float) -> float:
    """Peak shear stress on the cracked width."""
    return ratio(1.5 * V_d, K_CR * b * h)


@formula("M_d", "N·mm")
def moment(F_d: float, e: float) -> float:
    """The moment of a force at a lever arm."""
    return F_d * e


@formula("l_net", "mm")
def net_of_holes(h: float, n: float, d_0: float) -> float:
    """A dimension less the holes across it."""
    return max(h - n * d_0, 0)


@formula("eta", "", "EN 1995-1-1 6.2.3")
def tension_with_bending(sigma_t_0_d: float, f_t_0_d: float, sigma_m_d: float, f_m_d: float) -> float:
    """Tension with bending about one axis."""
    return sigma_t_0_d / f_t_0_d + sigma_m_d / f_m_d
