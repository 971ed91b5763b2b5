"""What the report says, and in what order."""

import re
from io import BytesIO
from itertools import combinations
from zipfile import ZipFile

import numpy as np
import pytest
from matplotlib.figure import Figure
from PIL import Image
from pytest import approx

import xlcalc
from tests.report.reading import headings, opened, sample_report, table_under, text_of
from tests.support import BOX, SAMPLES, changed, run, sample_results
from tests.support.office import convert
from xlcalc.core.figures import Series
from xlcalc.report import render
from xlcalc.report.charts import draw
from xlcalc.report.document import Report
from xlcalc.report.labels import name_points
from xlcalc.screening.figures.axes import axes_of
from xlcalc.screening.figures.drawings import Plan
from xlcalc.studies import STUDIES

SCREENING = [
    "Conclusión",
    "El edificio",
    "Bases de la evaluación",
    "Demanda sísmica",
    "Resultados por entrepiso",
    "Elementos que rigen",
    "Reservas",
    "Recomendaciones",
    "Firmas",
]


def test_the_chapters_in_order_and_the_marks_of_the_run():
    results, document = sample_results("escuela-1974.xlsx"), sample_report("escuela-1974.xlsx")
    assert headings(document) == SCREENING
    footer = document.sections[0].footer.paragraphs[0].text
    assert results.fingerprint in footer and xlcalc.__version__ in footer
    text = text_of(document)
    assert text.index("INCIERTA") < text.index("El edificio")
    assert "el edificio no existe" in text
    assert text.count("tesis") == 1
    assert text.count("Fecha: ____") == text.count("Nombre: ____") == 2
    assert len(document.inline_shapes) == 8  # two charts, the spectrum, three plans and two frames


@pytest.mark.slow
def test_the_thesis_school_has_its_published_indices():
    header, *rows = table_under(sample_report("escuela.xlsx"), "Índice sísmico, nivel 2")
    assert [row[header.index("Is")] for row in rows] == ["0.877", "0.777"] * 2


@pytest.mark.slow
def test_the_governing_wall_is_worked_out_too():
    column, wall, _ = headings(sample_report("muros.xlsx"), 2)[-3:]
    assert column.startswith("Columna ") and wall.startswith("Muro ")


@pytest.mark.slow
def test_the_first_page_of_a_safe_building_tells_of_its_epsc_columns():
    conclusion = text_of(sample_report("escuela.xlsx")).partition("El edificio")[0]
    assert "SEGURA" in conclusion and "(EPSC): 28." in conclusion


@pytest.mark.slow
def test_it_does_not_say_that_what_was_left_empty_was_inspected():
    text = text_of(opened(run(changed(BOX, Time1=[{"leak": "no"}], Time2=None))))
    assert "1 were answered" in text and "The rest were taken as undamaged" in text
    assert "inspected in detail" not in text
    assert "Given by the evaluator, not tested" in text and "Assumed, as none was given" in text
    assert "that of the age, which gives 1.0" in text  # it is five years old


def test_the_hoops_do_not_take_the_steel_of_a_wall():
    wall = {"storey": 1, "id": "W", "from": "A", "to": "B", "thickness": 15, "pv": 0.3, "ph": 0.3}
    materials = table_under(opened(run(changed(BOX, Walls=[wall]))), "Materials and details")
    assert ["Hoops, fwy", "3000\u00a0kgf/cm²", "Given by the evaluator"] in materials


def test_the_names_of_near_points_do_not_cover_one_another():
    axes = Figure((3, 3)).add_subplot(xlim=(0, 30), ylim=(0, 30))
    near = np.array([10, 10.3]), np.array([20, 20.3])
    series = [
        Series("", *near, "axis_name", ["17", "18"]),
        Series("", *near[::-1], "shear", ["C8", "C1049"]),
    ]
    name_points(axes, series, to_scale=True)
    boxes = [each.get_window_extent() for each in axes.texts]
    assert len(boxes) == 4 and not any(a.overlaps(b) for a, b in combinations(boxes, 2))


def test_the_users_text_stays_text():
    odd = '<w:b/> & "{name}" $\\frac{$ =1+1 _x'
    keys = ("name", "address", "evaluator", "description", "survey", "licence", "reviewer")
    sample = changed(BOX, Project={key: f"{key} {odd}\x01." for key in keys})
    sample["Columns"] = [each | {"id": each["id"] + odd} for each in sample["Columns"]]
    document = opened(run(sample))
    text = text_of(document)
    for key in keys:
        assert f"{key} {odd} ." in text
    assert re.search(f"Column [A-D]{re.escape(odd)}, storey 1", text)
    fields = set(document.element.xpath("//w:fldSimple/@w:instr | //w:instrText/text()"))
    assert fields == {"SEQ Table \\* ARABIC", "SEQ Figure \\* ARABIC"}
    assert not [link for link in document.part.rels.values() if link.is_external]


def test_a_plan_is_at_the_scale_that_its_caption_gives():
    results = run(BOX)
    report = Report(results)
    plan = Plan(report, results.building)
    picture = draw(report, plan.chart("Plan", [plan.columns("", "flexural", slice(None))]))
    image = Image.open(BytesIO(picture.content)).convert("RGB")
    green = [
        x
        for x in range(image.width)
        for y in range(0, image.height, 3)
        if image.getpixel((x, y)) == (0x2E, 0x7D, 0x32)
    ]
    middle = (min(green) + max(green)) / 2
    left, right = ([x for x in green if (x > middle) == side] for side in (False, True))
    apart = (sum(right) / len(right) - sum(left) / len(left)) / image.width * picture.width
    assert apart * float(picture.caption.rpartition(":")[2]) == approx(600, rel=0.01)


def test_without_a_grid_the_ids_name_the_axes():
    axes = axes_of(sample_results("escuela.xlsx").building)
    assert axes["axis"].tolist() == [*"1234567", *"BA"]
    assert not any(axes_of(run(BOX).building)["axis"])


def test_every_excerpt_names_declared_columns():
    declared = run(BOX).quantities
    for study in STUDIES:
        assert bool(study.module) == bool(study.chapter)
        for excerpt in study.chapter.excerpts if study.chapter else ():
            assert set(excerpt.keys.split()) <= set(declared[excerpt.table]), excerpt.title.en


@pytest.mark.slow
def test_the_page_limits(tmp_path):
    """Fifteen for the screening of up to four storeys, and about three for each study."""
    limits = {"oficinas-1994": 15, "muros": 15, "frame": 15, "escuela-1974": 15}
    limits |= {"escuela-ntc": 18, "frame-retrofit": 18, "frame-risk": 21}
    for name in limits:
        content = render(sample_results(f"{name}.xlsx"), "results.xlsx")
        (tmp_path / f"{name}.docx").write_bytes(content)
    printed = convert([tmp_path / f"{name}.docx" for name in limits], tmp_path, "pdf")
    pages = {each.stem: len(re.findall(rb"/Type\s*/Page\b", each.read_bytes())) for each in printed}
    assert all(5 < pages[name] <= most for name, most in limits.items()), pages
    assert pages["frame-retrofit"] - pages["frame"] <= 4


@pytest.mark.slow
@pytest.mark.parametrize("name", ["escuela-ntc.xlsx", "frame-risk.xlsx"])
def test_each_study_that_ran_has_its_chapter_and_no_warning_is_lost(name):
    results, document = sample_results(name), sample_report(name)
    ran = [
        s.chapter.title(results.language)
        for s in STUDIES
        if s.module and s.is_filled_in(results.building)
    ]
    assert ran and headings(document)[7:-2] == ran
    text, reserved = text_of(document), set(results.tables["reservations"]["code"])
    firsts = {m.code: m for m in results.messages[::-1] if m.severity == "warning"}
    assert not [m for m in firsts.values() if m.code not in reserved and m.text not in text]


@pytest.mark.slow
def test_the_sample_report_is_todays():
    results = sample_results("escuela-1974.xlsx")
    fresh = ZipFile(BytesIO(render(results, "escuela-1974-resultados.xlsx")))
    with ZipFile(SAMPLES / "ejemplo-de-memoria.docx") as kept:
        assert kept.read("word/document.xml") == fresh.read("word/document.xml")
