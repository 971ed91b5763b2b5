"""The messages of risk and life-cycle cost."""

from xlcalc.core.text import Text
from xlcalc.risk.wording import files, sheets, study

WORDING: dict[str, Text] = files.WORDING | sheets.WORDING | study.WORDING


def case_name(building: str, alternative: str, direction: str = "") -> Text:
    """What messages and charts call a candidate. The building as it stands has no name."""
    es, en = (
        " ".join(
            filter(
                None,
                (
                    building and f"{building}:",
                    alternative or unnamed,
                    direction and f"({direction})",
                ),
            )
        )
        for unnamed in ("sin reforzar", "as it stands")
    )
    return Text(es, en)
