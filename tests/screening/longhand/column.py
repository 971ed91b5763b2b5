"""Level 2: the strength and the ductility of one column, in one direction."""

import math

from tests.screening.longhand.thresholds import nine, within

R500, R250, R150, R50, R30 = 1 / 500, 1 / 250, 1 / 150, 1 / 50, 1 / 30


def flexural_strength(b, D, at, ag, fc, fy, N):
    Nmax, balanced = b * D * fc + ag * fy, 0.4 * b * D * fc
    steel = 0.8 * at * fy * D
    if nine(N / balanced) > 1:
        return (steel + 0.12 * b * D**2 * fc) * max(0, Nmax - N) / (Nmax - balanced)
    if N >= 0:
        return steel + 0.5 * N * D * (1 - N / (b * D * fc))
    return max(0, steel + 0.4 * N * D)


def shear_stress(pt, pw, fc, fwy, M_Qd, sigma0, thesis):
    """Qsu/(b j). pt and pw come as fractions; the thesis leaves pt as one."""
    concrete = 0.053 * (pt if thesis else 100 * pt) ** 0.23 * (183.55 + fc) / (M_Qd + 0.12)
    return max(0, concrete + 2.714 * math.sqrt(min(pw, 0.012) * fwy) + 0.1 * min(sigma0, 81.6))


def drift_limit(eta, tau_u_fc, pt, s, db, h0_D, close):
    """cRmax: the least of five limits."""
    eta_L, eta_H = (0.25, 0.5) if close else (0.2, 0.4)
    n_prime = (eta - eta_L) / (eta_H - eta_L)
    return min(
        R250 if nine(eta) > eta_H else min(R30, R30 * (R250 / R30) ** n_prime),
        R250 if nine(tau_u_fc) > 0.2 else R30,
        R250 if nine(100 * pt) > 1.0 else R30,
        R50 if nine(s / db) > 8 else R30,
        R250 if nine(h0_D) <= 2 else R30,
    )


def index_before_yield(R):
    return 1 + 0.27 * (R - R250) / (R150 - R250)


def index_after_yield(R):
    mu = R / R150
    return within(math.sqrt(2 * mu - 1) / (0.75 * (1 + 0.05 * mu)), 1.27, 3.2)


def column_values(
    *, b, D, h0, H0, at, ag, pt, pw, s, db, cover, fc, fy, fwy, N, dN=0, thesis=False, hooks=135
):
    """Everything that level 2 needs of a column. pt and pw are fractions."""
    j, d = 0.8 * D, D - cover
    Mu = flexural_strength(b, D, at, ag, fc, fy, N)
    Qmu = 2 * Mu / h0
    Qsu = shear_stress(pt, pw, fc, fwy, within(h0 / (2 * d), 1, 3), N / (b * D), thesis) * b * j
    Qu = min(Qmu, Qsu)

    close = nine(s) <= 10 and hooks == 135
    cRmax = drift_limit((N + dN) / (b * D * fc), Qu / (b * j * fc), pt, s, db, h0 / D, close)
    cRmy = min(R250 + (within(h0 / D, 2, 3) - 2) * (R150 - R250), cRmax)
    k = min(1, h0 / H0)
    Rmy = max(R250, k * cRmy)

    if Qmu < Qsu:
        mode = "flexural"
        Qmu_b = 2 * flexural_strength(b, D, at, ag, fc, fy, min(N, 0.4 * b * D * fc)) / h0
        margin = Qsu / Qmu_b if Qmu_b else math.inf
        cRmp = max(0, 10 * (margin - (1.0 if close else 1.1))) * cRmy
        Rmu = max(R250, k * min(cRmy + cRmp, cRmax))
        F = index_before_yield(Rmu) if nine(Rmu / R150) < 1 else index_after_yield(Rmu)
    elif nine(h0 / D) <= 2:
        mode, F = "brittle", 0.8
    else:
        mode = "shear"
        F = index_before_yield(max(R250, (Qsu / Qmu - 0.3) / 0.7 * Rmy))

    strengths = {"Mu": Mu, "Qmu": Qmu, "Qsu": Qsu, "Qu": Qu, "mode": mode}
    return strengths | {"cRmax": cRmax, "Rmy": Rmy, "F": nine(F)}
