"""Level 2: Mu and Qsu of each kind of wall section. `span` is the shear span, M/Q."""

from tests.screening.longhand.column import flexural_strength, shear_stress
from tests.screening.longhand.frame import ACROSS
from tests.screening.longhand.panels import between_centres, columns_of
from tests.screening.longhand.thresholds import within


def framed(panels, N, fc, span, H0, thesis):
    """Ec. 3.12, and Ec. 3.13 with paragraph (g)."""
    along, columns = panels[0].direction, columns_of(panels)
    ends, inner = (columns[0], columns[-1]), columns[1:-1]
    lw = sum(between_centres(panel) for panel in panels)
    l = lw + sum(column.size[along] / 2 for column in ends)
    weaker = min(ends, key=lambda column: column.ag * column.fy)
    aw = sum(panel.pv * panel.t * panel.length for panel in panels) + sum(c.ag for c in inner)
    fy_web = min(each.fy for each in (*panels, *inner))
    Mu = max(0, (weaker.ag * weaker.fy + 0.5 * aw * fy_web + 0.5 * N) * lw)

    area = sum(panel.t * panel.length for panel in panels) + sum(c.area for c in columns)
    be = min(area / l, 1.5 * min(panel.t for panel in panels))
    pw, fwy = min(panel.ph * panel.t for panel in panels) / be, min(panel.fy for panel in panels)
    if lw > H0:
        pw += min(panel.beam_steel for panel in panels) / (be * H0) * weaker.fy / fwy
    M_Qd = within(span / l, 1, 3)
    tau = shear_stress(weaker.ag / (be * l), pw, fc, fwy, M_Qd, N / (be * l), thesis)
    return {"kind": "framed", "Mu": Mu, "Qsu": tau * be * 0.8 * l}


def winged(column, panel, N, fc, span, thesis):
    """Ec. 3.11 and 3.14: the panel is in compression."""
    along = panel.direction
    b, D, at = column.size[ACROSS[along]], column.size[along], column.at[along]
    l = D + panel.length
    be, beta, T = (b * D + panel.t * panel.length) / l, panel.length / D, at * column.fy
    Mu = (0.9 + beta) * T * D + 0.5 * D * (N * (1 + 2 * beta) - (N + T) ** 2 / (be * D * fc))

    de = l - column.cover
    je = 7 * de / 8
    pw = column.pw[along] * b / be + panel.ph * panel.t / be * panel.fy / column.fwy
    M_Qd = within(span / de, 1, 2)
    tau = shear_stress(at / (be * de), pw, fc, column.fwy, M_Qd, N / (be * je), thesis)
    return {"kind": "winged", "Mu": max(0, Mu), "Qsu": tau * be * je}


def bare(column, along, N, fc, span, thesis):
    """The column alone: its panel is in tension."""
    b, D, at = column.size[ACROSS[along]], column.size[along], column.at[along]
    Mu = flexural_strength(b, D, at, column.ag, fc, column.fy, N)
    M_Qd = within(span / (D - column.cover), 1, 3)
    tau = shear_stress(at / (b * D), column.pw[along], fc, column.fwy, M_Qd, N / (b * D), thesis)
    return {"kind": "bare", "Mu": Mu, "Qsu": tau * b * 0.8 * D}


def plain(panel, N, span, thesis):
    """Ec. 3.10 and 3.13 on the rectangle."""
    t, l = panel.t, panel.length
    web = panel.pv * t * l
    at, ag = (panel.at, web + 2 * panel.at) if panel.at else (web / 4, web)
    Mu = flexural_strength(t, l, at, ag, panel.fc, panel.fy, N)
    M_Qd = within(span / (l - min(5, l / 4)), 1, 3)
    tau = shear_stress(at / (t * l), panel.ph, panel.fc, panel.fy, M_Qd, N / (t * l), thesis)
    return {"kind": "plain", "Mu": Mu, "Qsu": tau * t * 0.8 * l}
