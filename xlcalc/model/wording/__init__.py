"""The words of every message, by code. Each says what is wrong and what to do."""

from xlcalc.model.wording import assembly, checks, command, reading, retrofit, risk, screening

WORDING = reading.WORDING | assembly.WORDING | screening.WORDING | command.WORDING
WORDING |= checks.WORDING | retrofit.WORDING | risk.WORDING
