"""Times ourocode on one bolt and one beam. Runs under its own Python, and prints JSON."""

import json
from importlib.metadata import version
from statistics import median
from time import perf_counter

from ourocode.eurocode.ec5.assemblage import Assemblage, Boulon
from ourocode.eurocode.ec5.element_droit import Barre, Cisaillement, Flexion

DURATION = "Moyen terme", "Fondamentales"


def piece(b, h):
    return Barre(b=b, h=h, section="Rectangulaire", classe="C24", cs=2, Hi=12, Hf=12)


def bolt(thickness):
    joint = Assemblage(beam_1=piece(thickness, 160), beam_2=piece(100, 160), nfile=1, nCis=1)
    fastener = Boulon._from_parent_class(joint, d=12, qualite="8.8", n=1, alpha1=0, alpha2=45)
    fastener.nef(84, 84)
    fastener.Fax_Rk(d_int=14, d_ext=36, filetage_EN1090=True)  # Its utilisation cannot be had without this.
    fastener.FvRk(effet_corde=False)
    return fastener.taux_F_v_Ed(Fv_Ed=4, loadtype=DURATION[0])[1]


def beam(moment):
    section = piece(75, 225)
    bending = Flexion._from_parent_class(section, lo_rel_y=3000, lo_rel_z=3000, pos="Charge sur fibre neutre")
    bending.f_m_d(*DURATION)
    bending.sigma_m_d(moment, 0)
    shear = Cisaillement._from_parent_class(section)
    shear.f_v_d(*DURATION)
    shear.tau_d(6)
    return bending.taux_m_d()[1], shear.taux_tau_d()[1]


def seconds(work, values):
    work(values[0])
    times = []
    for value in values:
        start = perf_counter()
        work(value)
        times.append(perf_counter() - start)
    return median(times)


if __name__ == "__main__":
    found = {"version": version("ourocode"), "bolt": seconds(bolt, range(45, 85)), "beam": seconds(beam, range(1, 21))}
    print(json.dumps(found))
