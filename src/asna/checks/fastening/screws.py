"""Screws loaded along their axis."""

from typing import NamedTuple

from asna.checks.fastening.group import screw_shank, worn_diameter
from asna.checks.ledger import Ledger
from asna.checks.situation import Case, Situation
from asna.mechanics import basis
from asna.mechanics.fasteners import axial
from asna.mechanics.fasteners.shank import Shank
from asna.mechanics.materials import Timber
from asna.survey.fasteners import Declared

# EN 1995-1-1 8.7.2(4): its withdrawal strength holds for these diameters, and for cores of 0.6 to 0.75 of them.
_COVERED_DIAMETERS = (6, 12)
_COVERED_CORES = (0.6 - 1e-9, 0.75 + 1e-9)


class Screw(NamedTuple):
    """`declared` holds the product's own values, if any."""

    d: float
    core: float
    f_u: float
    declared: Declared

    def shank(self, situation: Situation) -> Shank:
        return screw_shank(situation, self.d, self.core, self.f_u, self.declared)

    def lacks_for_withdrawal(self) -> tuple[str, ...]:
        """The declared values that are still needed."""
        if self.declared.f_ax_k:
            return () if self.declared.rho_a else ("rho_a",)
        covered = _COVERED_DIAMETERS[0] <= self.d <= _COVERED_DIAMETERS[1]
        return () if covered and _COVERED_CORES[0] <= self.core / self.d <= _COVERED_CORES[1] else ("f_ax_k", "rho_a")


def withdrawal(situation: Situation, screw: Screw, timber: Timber, l_ef: float, angle: float) -> float:
    """F_ax,Rk of one screw with `l_ef` of thread in a timber, at `angle` to its grain."""
    calc, declared = situation.calc, screw.declared
    d = worn_diameter(situation, screw.d)
    if l_ef <= 0 or d <= 0:
        return calc.named("F_ax_Rk", 0.0)
    if declared.f_ax_k and declared.rho_a:
        return calc(axial.declared_withdrawal, declared.f_ax_k, d, l_ef, angle, timber.rho_k, declared.rho_a)
    f_ax_k = calc(axial.screw_f_ax_k, d, l_ef, timber.rho_k)
    return calc(axial.screw_withdrawal, f_ax_k, d, l_ef, calc(axial.k_d, d), angle)


def tensile_capacity(situation: Situation, screw: Screw) -> float:
    """f_tens,k. A declared one is that of a new screw, so rust sets it aside."""
    calc, declared = situation.calc, (screw.declared.f_tens_k or 0.0) * 1e3
    if declared and not situation.wear.corrosion:
        return calc.named("f_tens_k", declared)
    of_core = calc(axial.core_strength, screw.f_u, worn_diameter(situation, screw.core, "d_1"))
    return min(of_core, declared) if declared else of_core


def check_screws_in_tension(
    situation: Situation, ledger: Ledger, screw: Screw, count: int, F_ax_Rk: float, case: Case, force: float
) -> float:
    """Withdrawal and rupture of `count` screws under a force along them. Returns the worse utilisation."""
    calc = situation.calc
    n_ef = calc(axial.n_ef_axial, count)
    of_group = calc.named("F_Rk", calc(basis.times, n_ef, F_ax_Rk))
    pulled = calc(basis.utilisation, force, situation.resistance("F_ax_Rd", of_group, case))
    snapped = calc(basis.utilisation, force, calc(axial.screw_tension, n_ef, tensile_capacity(situation, screw)))
    ledger.check("screw-withdrawal", pulled, axial.SCREWS, case)
    ledger.check("screw-tension", snapped, axial.SCREWS, case)
    return max(pulled, snapped)
