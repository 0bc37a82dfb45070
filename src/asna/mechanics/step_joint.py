"""Step joints. β is the rafter's angle and α that of the notch face; every resistance is a rafter force."""

from asna.mechanics.maths import atan, cos, ratio, sin, sqrt, tan
from asna.mechanics.working import formula

# The longest heel that any method counts, in notch depths.
MOST_HEEL = 8


@formula("N_ef_d", "N")
def with_shear(N_d: float, V_d: float, beta: float) -> float:
    """The rafter force that gives the same thrust as N with V at its worse sign."""
    return N_d + V_d * tan(beta)


@formula("H_d", "N", "Barbosa (24)")
def thrust(N_d: float, V_d: float, beta: float) -> float:
    """The force along the tie, with the rafter's shear at its worse sign."""
    if V_d > 0:
        return N_d * cos(beta) + V_d * sin(beta)
    return N_d * cos(beta)


@formula("Z_d", "N", "Barbosa (25)")
def seat_force(N_d: float, V_d: float, beta: float) -> float:
    """The force across the tie, with the rafter's shear at its worse sign."""
    if V_d > 0:
        return N_d * sin(beta) + V_d * cos(beta)
    return N_d * sin(beta)


@formula("theta", "°", "Soares (2.73)")
def grain_angle(alpha: float, beta: float) -> float:
    """The larger of the face's angles to the grain of the tie and of the rafter."""
    return max(alpha, beta - alpha)


@formula("N_Rd", "N", "Soares (2.73)")
def front_face(f_c_theta_d: float, b: float, t_v: float, alpha: float, beta: float) -> float:
    """Crushing of a face at any angle."""
    return f_c_theta_d * b * t_v / (cos(alpha) * cos(beta - alpha))


@formula("N_Rd", "N")
def face_under_thrust(f_c_d: float, b: float, t_v: float, beta: float) -> float:
    """Crushing of a face that takes the thrust on its depth, or that is square to the rafter."""
    return f_c_d * b * t_v / cos(beta)


@formula("N_Rd", "N", "Barbosa (11)")
def bisected_face(f_c_alpha_d: float, b: float, t_v: float, beta: float) -> float:
    """Crushing of a face that bisects the angle."""
    return f_c_alpha_d * b * t_v / cos(beta / 2) ** 2


@formula("N_Rd", "N", "Soares (2.46)")
def spread_face(f_c_alpha_d: float, b: float, t_v: float, beta: float) -> float:
    """Crushing of a bisecting face whose load spreads 30 mm along the grain."""
    return f_c_alpha_d * b * (t_v / cos(beta / 2) + min(30 * sin(beta / 2), t_v / cos(beta / 2))) / cos(beta / 2)


@formula("t_v", "mm", "Barbosa (7)")
def both_teeth(t_v_1: float, t_v_2: float) -> float:
    """The depth of two teeth together."""
    return t_v_1 + t_v_2


@formula("f_c_alpha_d", "MPa", "Barbosa (7)")
def reduced_hankinson(f_c_0_d: float, f_c_90_d: float, alpha: float) -> float:
    """Compressive strength at an angle, with 80 % of that along the grain."""
    return 0.8 * f_c_0_d / (0.8 * f_c_0_d / f_c_90_d * sin(alpha) ** 2 + cos(alpha) ** 2)


@formula("f_c_alpha_d", "MPa", "Barbosa (12)")
def norris(f_c_0_d: float, f_c_90_d: float, f_v_d: float, alpha: float) -> float:
    """Compressive strength at an angle, as in DIN 1052."""
    return f_c_0_d / sqrt(
        (f_c_0_d / (2 * f_v_d) * sin(alpha) * cos(alpha)) ** 2
        + (f_c_0_d / (2 * f_c_90_d) * sin(alpha) ** 2) ** 2
        + cos(alpha) ** 4
    )


@formula("F_1_d", "N", "Barbosa (22)")
def face_force(N_d: float, V_d: float, beta: float) -> float:
    """The force square to a bisecting face, with the rafter's shear at its worse sign."""
    return N_d * cos(beta / 2) + V_d * sin(beta / 2)


@formula("F_1_Rd", "N", "Barbosa (26)")
def face_bearing(f_c_alpha_d: float, b: float, t_v: float, alpha: float) -> float:
    """Bearing square to a face."""
    return f_c_alpha_d * b * t_v / cos(alpha)


@formula("H_1_d", "N", "Soares (2.80)")
def front_share(H_d: float, N_1_Rd: float, N_2_Rd: float) -> float:
    """The thrust on the front tooth, in proportion to its resistance as cut."""
    return H_d * N_1_Rd / (N_1_Rd + N_2_Rd)


@formula("l_v_ef", "mm", "Soares (2.28)")
def effective_heel(l_v: float, t_v: float) -> float:
    """The length of heel that counts."""
    return min(l_v, MOST_HEEL * t_v)


@formula("l_2", "mm", "Soares (2.81)")
def between_teeth(h_r: float, t_v_1: float, t_v_2: float, alpha: float, beta: float) -> float:
    """The distance between the roots of two teeth."""
    return h_r / sin(beta) - t_v_2 / tan(beta) - t_v_1 * tan(alpha)


@formula("l_v_ef", "mm", "Soares (2.81)")
def effective_lower_heel(k_l: float, l_v: float, l_2: float, t_v_2: float) -> float:
    """The length of the lower shear plane that counts."""
    return max(min(k_l * (l_v + l_2), MOST_HEEL * t_v_2), 0)


@formula("H_Rd", "N")
def heel_shear(k_v: float, f_v_d: float, b: float, l_v_ef: float) -> float:
    """Shear resistance of a heel."""
    return k_v * f_v_d * b * l_v_ef


@formula("l_c", "mm")
def footprint(h_r: float, beta: float) -> float:
    """The length of tie that the rafter covers."""
    return h_r / sin(beta)


@formula("l_c", "mm", "Soares (2.77)")
def seat_length(h_r: float, t_v: float, alpha: float, beta: float) -> float:
    """The footprint less the notch face."""
    return max(h_r / sin(beta) - t_v * tan(alpha), 0)


@formula("l_c", "mm", "Soares (2.52)")
def spread_seat(h_r: float, t_v: float, beta: float) -> float:
    """The seat with 30 mm of spread."""
    return max(h_r / sin(beta) - t_v * cos(beta / 2) + min(30, h_r / sin(beta) - t_v * cos(beta / 2)), 0)


@formula("gamma", "°")
def seat_slope(t_v: float, l_c: float) -> float:
    """The slope of the notch's long face."""
    return atan(ratio(t_v, l_c))


@formula("F_2_d", "N", "Barbosa (15)")
def sloping_seat_force(N_d: float, beta: float, gamma: float) -> float:
    """The force square to the notch's long face."""
    return N_d * sin(beta / 2) / cos(beta / 2 - gamma)


@formula("l_c", "mm", "Barbosa (19)")
def pressed_seat(t_v: float, gamma: float) -> float:
    """The part of the long face that bears: a fifth, the lower end of the published range."""
    return t_v / (5 * sin(gamma))


@formula("M_d", "N·mm", "Soares 2.8")
def notch_moment(H_d: float, t_v: float, Z_d: float, e_s: float) -> float:
    """The moment on the tie's net section, from the notch and from a support away from the node."""
    if e_s > 0:
        return H_d * t_v / 2 + Z_d * e_s
    return H_d * t_v / 2
