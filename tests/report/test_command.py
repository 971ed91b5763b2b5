"""Asking for a report, its photos, and what it may replace."""

import json
from io import BytesIO

import docx
import pytest
from PIL import Image

import xlcalc
from tests.report.reading import text_of
from tests.support import BOX, changed, save
from xlcalc import report
from xlcalc.cli import main
from xlcalc.report import load_photos

ORIENTATION, PLACE = 0x0112, 0x010E


def test_the_choice_on_project_and_the_photos(tmp_path, capsys):
    folder = tmp_path / "job"
    (folder / "photos").mkdir(parents=True)
    exif = Image.Exif()
    exif.update({ORIENTATION: 6, PLACE: "somewhere"})  # taken with the telephone upright
    Image.new("RGB", (2000, 1500), "teal").save(folder / "photos" / "front.jpg", exif=exif)
    Image.new("RGB", (9, 9)).save(tmp_path / "outside.png")
    (folder / "notes.jpg").write_text("not a picture")
    (folder / "cut.jpg").write_bytes((folder / "photos" / "front.jpg").read_bytes()[:2000])
    names = ["photos\\front.jpg", "lost.jpg", "notes.jpg", "cut.jpg", "../outside.png"]
    photos = [{"file": name, "caption": f"Caption of {name}"} for name in names]
    path = save(changed(BOX, Project={"report": "yes"}, ReportPhotos=photos), folder / "box.xlsx")

    assert main(["run", str(path), "--json", "-"]) == 0
    out, told = capsys.readouterr()
    messages = json.loads(out)["messages"]
    assert [(m["code"], m["cell"], m["severity"]) for m in messages if "photo" in m["code"]] == [
        ("photo_missing", "A3", "warning"),
        ("photo_unreadable", "A4", "warning"),
        ("photo_unreadable", "A5", "warning"),
        ("photo_outside", "A6", "warning"),
    ]
    assert "lost.jpg" in told and "box-results.docx" in told
    document = docx.Document(folder / "box-results.docx")
    text = text_of(document)
    assert "Photo 1. Caption of photos" in text and "Photo 2" not in text and "lost.jpg" in text
    [photo] = [p.blob for p in document.part.package.image_parts if p.content_type == "image/jpeg"]
    image = Image.open(BytesIO(photo))
    assert image.size == (1050, 1400) and not image.getexif()


@pytest.mark.slow
def test_no_report_unless_asked_for(tmp_path):
    sample = changed(BOX, ReportPhotos=[{"file": "lost.jpg"}])
    assert main(["run", str(save(sample, tmp_path / "box.xlsx"))]) == 0
    assert not list(tmp_path.glob("*.docx"))


@pytest.fixture(scope="module")
def written(tmp_path_factory):
    folder = tmp_path_factory.mktemp("box")
    path = save(BOX, folder / "box.xlsx")
    assert main(["run", str(path), "--report", "-o", str(folder / "v1.2.xlsx")]) == 0
    return (folder / "v1.2.docx").read_bytes()


def test_an_untouched_report_is_replaced(written, tmp_path):
    (path := tmp_path / "r.docx").write_bytes(written)
    assert report.save(path, b"new") == path and path.read_bytes() == b"new"


@pytest.mark.parametrize("how", ["edited", "another document", "not a document", "open"])
def test_anything_else_is_left_alone(how, written, tmp_path):
    (path := tmp_path / "report.docx").write_bytes(written)
    if how == "edited":  # by a program that keeps the dates and the properties
        document = docx.Document(path)
        document.add_paragraph("Our own remarks")
        document.save(path)
    elif how == "another document":
        docx.Document().save(path)
    elif how == "not a document":
        path.write_text("notes")
    else:
        (tmp_path / "~$port.docx").touch()
    before = path.read_bytes()
    assert report.save(path, written) == tmp_path / "report (2).docx"
    assert path.read_bytes() == before


@pytest.mark.parametrize(("typed", "saved"), [("año", "an\u0303o"), ("an\u0303o", "año")])
def test_a_photo_is_found_however_its_accents_are_written(tmp_path, typed, saved):
    (tmp_path / saved).mkdir()
    Image.new("RGB", (9, 9)).save(tmp_path / saved / f"{typed}.png")
    sample = changed(BOX, ReportPhotos=[{"file": f"{typed}/{saved}.png", "caption": "Front"}])
    photos, warnings = load_photos(xlcalc.evaluate(xlcalc.read(save(sample, tmp_path / "a.xlsx"))))
    assert ([each.caption for each in photos], warnings) == (["Front"], ())
