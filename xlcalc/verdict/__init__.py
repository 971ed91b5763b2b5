"""When "safe" may be said: every storey passes, and no reservation stands against it.

All of it is the project's own reading. `study.judge` gives the verdict.
"""

from xlcalc.core.messages import register
from xlcalc.core.text import Text
from xlcalc.study import Section, Study
from xlcalc.verdict import narrative, outputs
from xlcalc.verdict.wording import WORDING

register(WORDING)

STUDY = Study(
    pages=outputs.PAGES,
    words=outputs.WORDS,
    sections=(
        Section(
            Text("Qué rige", "What governs"),
            narrative.what_governs,
            leads=True,
            tells=narrative.GOVERNING,
        ),
        Section(narrative.NEXT_STEPS, narrative.next_steps, leads=True),
        Section(Text("Otras reservas", "Other reservations"), narrative.advice),
    ),
)
