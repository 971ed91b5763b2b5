"""From sheets to a Building: joins, defaults, and the checks that span more than one cell.

Every step tolerates the gaps that unreadable cells leave, so that all problems are listed at once.
"""

from collections.abc import Iterable
from dataclasses import replace

import numpy as np

from xlcalc.building import Building, Check
from xlcalc.building.assembly.beams import assemble_beams, has_end_steel
from xlcalc.building.assembly.columns import assemble_columns, check_supports
from xlcalc.building.assembly.materials import Materials
from xlcalc.building.assembly.openings import attach_openings
from xlcalc.building.assembly.project import complete_project
from xlcalc.building.assembly.sections import assemble_sections, is_reinforced, used_sections
from xlcalc.building.assembly.storeys import assemble_storeys, check_loads
from xlcalc.building.assembly.walls import assemble_walls
from xlcalc.core.entries import Entries
from xlcalc.core.messages import Notes
from xlcalc.core.source import Source


@np.errstate(all="ignore")
def assemble(
    typed: dict[str, Entries], checks: Iterable[Check], notes: Notes, source: Source
) -> Building:
    """Complete the sheets and join them. Raises InputError with every problem noted.

    `checks` see to the sheets that are not the building's own.
    """
    sheets = {key: entries.take(slice(None)) for key, entries in typed.items()}
    project = complete_project(sheets["Project"], not len(sheets["Sections"]), notes)
    check_loads(sheets["Loads"], notes)
    storeys = assemble_storeys(sheets["Storeys"], sheets["Loads"], notes)
    sections = used_sections(sheets["Sections"], sheets["Columns"], notes)

    without_drawings = project.value("without_drawings") == "yes"
    located = sheets["Columns"].filled("x", "y").any()
    level = 2 if is_reinforced(sections) or (without_drawings and located) else 1
    if has_end_steel(sheets["Beams"]):
        if level == 1 or without_drawings:
            notes.say("warning", "level_3_needs_drawings")
        else:
            level = 3

    materials = Materials(project, notes, without_drawings)
    assemble_sections(sections, level, materials, notes)
    columns = assemble_columns(sheets["Columns"], sections, storeys, project, level, notes)
    walls = assemble_walls(sheets["Walls"], columns, storeys, level, materials, notes)
    attach_openings(walls, sheets["Openings"], storeys, notes)
    beams = assemble_beams(sheets["Beams"], columns, walls, storeys, level, materials, notes)
    check_supports(storeys, columns, walls, level, notes)
    building = Building(project, storeys, columns, beams, walls, sheets, typed, level, (), source)
    for check in checks:
        check(building, notes)
    notes.stop_on_errors()
    return replace(building, messages=tuple(notes.messages))
