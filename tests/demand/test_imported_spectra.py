"""Spectra that are pasted, or read from a file beside the workbook."""

import pandas as pd
import pytest

import xlcalc
from tests.support import BOX, changed, codes, reference, refusals, row, run, save
from xlcalc.workbook.template import render_template

G = 980.665
SASID = "Periodo\tEPU\tElástico\tED(Q=1.0)\tED(Q=2)\r\n"
SASID += "0.0\t90\t100\t50\t50\r\n0.5\t200\t400\t280\t150\r\n3.0\t50\t80\t60\t30\r\n"
PRODISIS = "0 0.1\n0.2  0.35\n\n4 0.02\n"


def from_file(folder, content, name="espectro.txt", **demand):
    (folder / name).write_bytes(content if isinstance(content, bytes) else content.encode())
    sample = changed(BOX, Demand=[{"method": "spectrum", "file": name} | demand])
    return xlcalc.evaluate(xlcalc.read(save(sample, folder / "building.xlsx")))


def peaks(results):
    return results.tables["spectral_demand"].set_index("basis")["iso"].to_dict()


@pytest.mark.parametrize("name", ["Copilco.txt", "EspectrosDis145.txt"])
def test_a_sasid_export_is_read_at_every_period(name, tmp_path):
    path = reference(f"spectra/{name}")
    found, file = (
        from_file(tmp_path, path.read_bytes(), Q=3).tables["spectrum"],
        pd.read_csv(path, sep="\t"),
    )
    assert list(found["T"]) == list(file["Periodo"])
    assert list(found["elastic"] * G) == pytest.approx(file["Elástico"])
    assert list(found["design"] * G) == pytest.approx(file["ED(Q=3)"])


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "cp1252", "utf-16"])
def test_sasid_in_any_encoding(encoding, tmp_path):
    results = from_file(tmp_path, SASID.encode(encoding), Q=2, importance="A1")
    assert peaks(results) == pytest.approx({"elastic": 1.5 * 400 / G, "design": 1.5 * 150 / G})


@pytest.mark.parametrize(
    "text",
    [
        PRODISIS,
        "0\t0,1\n0,2\t0,35\n4\t2E-2",
        "0,0.1\n0.2,0.35\n4,0.02",
        "0, 0.1\n0.2, 0.35\n4, 0.02",
        "0 0,1\n0,2 0,35\n4 0,02",
    ],
)
def test_prodisis_is_in_g_and_the_user_says_its_basis(text, tmp_path):
    results = from_file(tmp_path, text, basis="design")
    assert peaks(results) == pytest.approx({"design": 0.35})
    assert row(results, "demand", level=2)["Iso"] == pytest.approx(0.35)


def test_sasids_elastic_column_needs_no_Q(tmp_path):
    assert peaks(from_file(tmp_path, SASID, basis="elastic")) == pytest.approx({"elastic": 400 / G})


@pytest.mark.parametrize(("text", "warned"), [("0 0.1\n0.3 0.2", True), (PRODISIS, False)])
def test_a_table_that_ends_before_its_peak(text, warned, tmp_path):
    assert ("spectrum_ends_rising" in codes(from_file(tmp_path, text, basis="elastic"))) == warned


def test_a_header_that_names_its_unit(tmp_path):
    results = from_file(tmp_path, "T\telastic_g\tdesign_g\n0\t0.1\t0.05\n1\t0.3\t0.1\n")
    assert peaks(results) == pytest.approx({"elastic": 0.3, "design": 0.1})


@pytest.mark.parametrize(
    ("text", "demand", "code"),
    [
        (PRODISIS, {}, "spectrum_needs_basis"),
        (SASID, {}, "spectrum_needs_Q"),
        (SASID, {"Q": 3}, "spectrum_needs_Q"),
        ("", {}, "spectrum_rows"),
        ("0 100\n1 300", {"basis": "elastic"}, "spectrum_unit"),
        ("T Sa\n0 1\n1 3", {"basis": "elastic"}, "spectrum_header"),
        ("0 0.1 0.05\n1 0.3 0.1", {"basis": "elastic"}, "spectrum_line"),
        ("0 0.1\n1 nan", {"basis": "elastic"}, "spectrum_line"),
        ("0 0.1\n1 0.3\n1 0.2", {"basis": "elastic"}, "spectrum_order"),
        ("0 0.1\n1 -0.3", {"basis": "elastic"}, "spectrum_order"),
        ("T\tdesign_g\n0\t0.3\n1\t0.1", {"basis": "elastic"}, "basis_absent"),
    ],
)
def test_a_doubtful_file_is_refused(text, demand, code, tmp_path):
    with pytest.raises(xlcalc.InputError) as caught:
        from_file(tmp_path, text, **demand)
    [message] = caught.value.messages
    assert (message.code, message.sheet) == (code, "Demand")
    assert message.cell and message.text


def test_a_file_may_not_leave_the_folder(tmp_path):
    (tmp_path / "inner").mkdir()
    with pytest.raises(xlcalc.InputError) as caught:
        from_file(tmp_path / "inner", PRODISIS, "../outside.txt", basis="elastic")
    assert [message.code for message in caught.value.messages] == ["attachment_outside"]


@pytest.mark.parametrize("template", [False, True])
@pytest.mark.parametrize(
    ("text", "demand"), [(SASID, {"Q": 2, "importance": 1.3}), (PRODISIS, {"basis": "design"})]
)
def test_the_spectrum_travels_in_the_result(text, demand, template, tmp_path):
    first = from_file(tmp_path, text, **demand)
    if template:  # which has an empty Spectrum sheet of its own
        sample = changed(
            BOX,
            Demand=[{"method": "spectrum", "file": "espectro.txt"} | demand],
            Project={"evaluation_date": None},
        )
        (tmp_path / "filled.xlsx").write_bytes(render_template("es", ["spectrum"], sample))
        first = xlcalc.evaluate(xlcalc.read(tmp_path / "filled.xlsx"))
    (tmp_path / "elsewhere").mkdir()
    again = xlcalc.evaluate(
        xlcalc.read(xlcalc.write(first, tmp_path / "elsewhere" / "result.xlsx"))
    )
    for name in ("spectrum", "storeys"):
        pd.testing.assert_frame_equal(again.tables[name], first.tables[name], rtol=1e-11)
    assert codes(again) == codes(first)


def pasted(table, **demand):
    return changed(BOX, Demand=[{"method": "spectrum"} | demand], Spectrum=table)


def test_a_pasted_table_takes_its_unit_and_its_one_basis():
    results = run(
        pasted([{"T": T, "elastic [cm/s2]": a} for T, a in ((0, 100), (1, 300))]), rules="thesis"
    )
    assert row(results, "demand", level=2)["Iso"] == pytest.approx(300 / G)
    assert "one_basis" in codes(results)


def test_holes_in_a_pasted_table_are_refused():
    table = [
        {"T": 0, "elastic": 0.1, "design": 0.05},
        {"T": 1, "elastic": 0.3},
        {"T": 0.5, "elastic": 300, "design": 0.1},
    ]
    assert refusals(pasted(table)) == {
        ("missing", "Spectrum", "C3"),
        ("period_order", "Spectrum", "A4"),
        ("impossible", "Spectrum", "B4"),
    }
    assert refusals(pasted(None)) == {("needs_table_or_file", "Demand", "B2")}
    assert refusals(pasted([{"T": 0, "elastic": None}, {"T": 1}])) == {
        ("missing", "Spectrum", "B2")
    }


def test_odd_pasted_tables_get_a_warning():
    table = [{"T": 0.5, "elastic": 0.1, "design": 0.2}, {"T": 1, "elastic": 0.3, "design": 0.1}]
    assert {"spectrum_starts_late", "design_above_elastic"} <= codes(run(pasted(table)))
