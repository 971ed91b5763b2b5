"""The declarations agree with one another, in both languages."""

from string import Formatter

import pytest

from xlcalc.core.messages import WORDING
from xlcalc.core.text import fold
from xlcalc.studies import SHEETS
from xlcalc.workbook.pages import PAGE_NAMES


def test_both_languages_of_a_message_show_the_same_values():
    for code, text in WORDING.items():
        es, en = ({name for _, name, _, _ in Formatter().parse(words)} - {None} for words in text)
        assert es == en, code


def test_no_two_sheets_share_a_name():
    inputs = [sheet.tab_names for sheet in SHEETS]
    named = [{fold(name) for name in names} for names in (*inputs, *PAGE_NAMES.values())]
    assert sum(map(len, named)) == len(set().union(*named))
    assert max(len(name) for names in (*inputs, *PAGE_NAMES.values()) for name in names) <= 31


@pytest.mark.parametrize("sheet", SHEETS, ids=lambda sheet: sheet.key)
def test_each_name_means_one_field_and_one_choice(sheet):
    for field in sheet.fields:
        assert {sheet.names[fold(name)] for name in (field.key, *field.label)} == {field}
        named = [
            {fold(name) or name for name in (c.key, *c.label, *c.aliases)} for c in field.choices
        ]
        assert sum(map(len, named)) == len(set().union(*named))


def test_no_choice_has_a_comma_which_would_split_it_in_a_drop_down():
    labels = [label for s in SHEETS for f in s.fields for c in f.choices for label in c.label]
    assert [label for label in labels if "," in label] == []
