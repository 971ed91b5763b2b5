"""Result tables of the pushover and the performance point."""

from xlcalc.checks.outputs import common
from xlcalc.core.quantities import Page, View, computed, label
from xlcalc.core.text import Text

GLOSSARY = common.GLOSSARY | {
    "pushover_storeys.K": computed(
        "K",
        "tonf/cm",
        2,
        "Secante de la curva del piso hasta una distorsión de 1/500",
        "Secant of the storey's curve to a drift of 1/500",
    ),
    "Qu": computed("Qu", "tonf", 2, "Máximo de la curva del piso", "Peak of the storey's curve"),
    "drift": computed("Ψ", "", 4, "Distorsión del piso", "Drift of the storey"),
    "drift_ultimate": computed(
        "Ψu", "", 4, "Distorsión en la Fu del nivel 2", "Drift at level 2's Fu"
    ),
    "drift_reached": computed(
        "Ψp",
        "",
        4,
        "Distorsión en el punto de desempeño, si la curva llega a él",
        "Drift at the performance point, if the curve reaches it",
    ),
    "shape": computed(
        "φ", "", 4, "Primer modo, con 1 en la azotea", "First mode, with 1 at the roof"
    ),
    "W_phi": computed("W φ", "tonf", 2, "Patrón de fuerzas", "Pattern of the forces", "2.28"),
    "W_phi2": computed("W φ²", "tonf", 2, "Peso modal", "Modal weight"),
    "V_share": computed(
        "V/V0", "", 3, "Cortante del piso entre el basal", "Storey shear over base shear"
    ),
    "Gamma": computed("Γ", "", 3, "Factor de participación", "Participation factor", "2.31"),
    "W_star": computed("W*", "tonf", 2, "Peso modal efectivo", "Effective modal weight", "2.32"),
    "critical": label("Piso crítico", "Critical storey", decimals=0),
    "SR": computed(
        "SR", "", 2, "1.2 en CSCR (7.7.2 d); si no, 1", "1.2 in CSCR (7.7.2 d); otherwise 1"
    ),
    "Vy": computed(
        "Vy",
        "tonf",
        2,
        "Fluencia de la bilineal de igual área",
        "Yield of the two lines of equal area",
    ),
    "Dy": computed(
        "Dy", "cm", 3, "Desplazamiento de azotea en la fluencia", "Roof displacement at yield"
    ),
    "Du": computed(
        "Du", "cm", 3, "Cuando el piso crítico llega a Ψu", "When the critical storey reaches Ψu"
    ),
    "mu_capacity": computed("μu", "", 2, "Ductilidad disponible", "Ductility that it has", "2.30"),
    "Say": computed("Say", "", 4, "Resistencia, en g", "Strength, in g", "2.33"),
    "Sdy": computed(
        "Sdy",
        "cm",
        3,
        "Desplazamiento espectral de fluencia",
        "Spectral displacement at yield",
        "2.34",
    ),
    "Sdu": computed("Sdu", "cm", 3, "El último", "The ultimate one", "2.34"),
    "performance.T": computed(
        "T*", "s", 3, "Periodo de la bilineal", "Period of the two lines", "2.35"
    ),
    "performance.mu": computed(
        "μ",
        "",
        2,
        "Ductilidad del espectro que pasa por Say en T*; menor que 1 si no fluye",
        "Ductility of the spectrum that passes through Say at T*; below 1 if it does not yield",
    ),
    "mu": computed("μ", "", 2, "Ductilidad del espectro", "Ductility of the spectrum"),
    "Sa": computed("Sa", "", 4, "Seudoaceleración, en g", "Pseudo-acceleration, in g"),
    "Sd": computed("Sd", "cm", 3, "Desplazamiento espectral", "Spectral displacement"),
    "demand_curves.Sd": computed(
        "Sd", "cm", 3, "Desplazamiento espectral", "Spectral displacement", "7-10"
    ),
    "D": computed("D", "cm", 3, "Desplazamiento de azotea", "Roof displacement"),
    "pushover.V": computed("V0", "tonf", 2, "Cortante basal", "Base shear"),
}

PAGES = (
    Page(
        Text("Desempeño", "Performance"),
        (
            View(
                "pushover_storeys",
                Text("Empujón: los pisos", "Pushover: the storeys"),
                "direction storey W height K Qu shape W_phi W_phi2 V_share drift_ultimate "
                "drift_reached",
                GLOSSARY,
                note=Text(
                    "Con los elementos del nivel 2, una dirección a la vez, sin torsión ni "
                    "efectos P-Δ.",
                    "From the level 2 members, one direction at a time, with no torsion and no "
                    "P-Δ effects.",
                ),
            ),
            View(
                "performance",
                Text("Espectro de capacidad bilineal", "Two-line capacity spectrum"),
                "direction critical W_phi W_phi2 Gamma W_star SR Vy Dy Du Say Sdy Sdu T",
                GLOSSARY,
            ),
            View(
                "performance",
                Text("Punto de desempeño", "Performance point"),
                "direction T mu mu_capacity Sa Sd D",
                GLOSSARY,
            ),
        ),
    ),
    Page(
        Text("Empujón", "Pushover"),
        (
            View(
                "pushover",
                Text("Curva y espectro de capacidad", "Capacity curve and spectrum"),
                "direction D V Sd Sa",
                GLOSSARY,
            ),
            View(
                "storey_curves",
                Text("Curvas de los pisos", "Curves of the storeys"),
                "direction storey drift V",
                GLOSSARY,
            ),
            View(
                "demand_curves",
                Text("Espectros de ductilidad constante", "Spectra of constant ductility"),
                "direction mu T Sa Sd",
                GLOSSARY,
            ),
        ),
    ),
)
