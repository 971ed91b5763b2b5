"""Spectra that come as tables."""

from xlcalc.core.fields import Field, Sheet
from xlcalc.core.text import Text, symbol

BASES = ("elastic", "design")
DUCTILITIES = {f"mu_{mu:g}": mu for mu in (1.0, 1.5, 2.0, 3.0, 4.0, 6.0)}

_PERIOD = Field(
    "T",
    symbol("T"),
    Text("Periodo, de menor a mayor.", "Period, in rising order."),
    unit="s",
    required=True,
    limits=(0, 100),
    aliases=("periodo", "period"),
)


def _ordinate(key: str, label: Text, help: Text) -> Field:
    return Field(key, label, help, unit="g", limits=(1e-6, 10))


SPECTRUM = Sheet(
    "Spectrum",
    Text("Espectro", "Spectrum"),
    Text(
        "Para el método «espectro»: pegue el elástico, el de diseño o los dos. SASID los da en "
        "cm/s²: cambie [g] por [cm/s2] en el encabezado.",
        "For the method “spectrum”: paste the elastic one, the design one or both. SASID gives "
        "them in cm/s²: change [g] to [cm/s2] in the heading.",
    ),
    (
        _PERIOD,
        _ordinate(
            "elastic",
            Text("Elástico", "Elastic"),
            Text(
                "Ordenada sin reducir, con 5 % de amortiguamiento.",
                "Unreduced ordinate, at 5 % damping.",
            ),
        ),
        _ordinate(
            "design",
            Text("Diseño", "Design"),
            Text(
                "Ordenada reducida por ductilidad y sobrerresistencia.",
                "Ordinate reduced for ductility and overstrength.",
            ),
        ),
    ),
    study="spectrum",
    blank_rows=110,
)

FED = Sheet(
    "FED",
    symbol("FED"),
    Text(
        "Para el método CSCR-2010: el factor espectral dinámico de su zona y sitio. Hacen falta "
        "μ = 1 y la ductilidad asignada; el punto de desempeño usa todas las que dé.",
        "For the method CSCR-2010: the dynamic spectral factor of your zone and site. μ = 1 and "
        "the assigned ductility are needed; the performance point uses all that you give.",
    ),
    (
        _PERIOD,
        *(
            Field(
                key,
                symbol(f"μ = {mu:g}"),
                Text(f"FED con ductilidad {mu:g}.", f"FED at a ductility of {mu:g}."),
                limits=(1e-4, 10),
                usual=(1e-4, 4),
            )
            for key, mu in DUCTILITIES.items()
        ),
    ),
    study="cscr",
)
