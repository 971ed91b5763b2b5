"""Hazard curves: from sources, pasted, and from R-CRISIS."""

import math

import numpy as np
import pytest
from scipy import integrate, stats

from tests.risk.workbooks import HAZARD, K0, K, evaluate, refused
from tests.support import BOX, changed, codes, reference, row, rows, run
from xlcalc.risk.hazard import hazard_of
from xlcalc.risk.seismicity import Attenuation, Source, SubArea, exceedance_rates

G, KM = 980.665, 1e5
LAW = {
    "law": "L",
    "period": 0,
    "alpha1": 2,
    "alpha2": 1.1,
    "alpha3": -1,
    "alpha4": -0.002,
    "sigma": 0.6,
    "unit": "gal",
}
SOURCE = {
    "source": "S",
    "distance": 50,
    "model": "modified",
    "lambda0": 0.8,
    "M0": 4.5,
    "Mu": 8,
    "beta": 2,
    "law": "L",
}
SOURCED = changed(BOX, Sources=[SOURCE], Attenuation=[LAW])


def median(M, R):
    return math.exp(2 + 1.1 * M - math.log(R) - 0.002 * R)


def by_quadrature(density, low, high, Sa, R):
    return integrate.quad(
        lambda M: density(M) * stats.lognorm.sf(Sa, 0.6, scale=median(M, R)), low, high
    )[0]


def rate(source, Sa, **law):
    attenuation = Attenuation((2, 1.1, -1, -0.002), **{"sigma": 0.6} | law)
    return exceedance_rates([SubArea(source, 1, 50 * KM, attenuation)], np.array([Sa])).item()


def modified(M):
    return 0.8 * 2 * math.exp(-2 * M) / (math.exp(-9) - math.exp(-16))


@pytest.mark.parametrize("Sa", [20, 200, 1500])
def test_each_law_of_magnitudes_against_quadrature(Sa):
    assert rate(Source("modified", 0.8, 4.5, 8, 2), Sa) == pytest.approx(
        by_quadrature(modified, 4.5, 8, Sa, 50), rel=1e-3
    )

    heaped = 0.8 * math.exp(-7) * stats.lognorm.sf(Sa, 0.6, scale=median(8, 50))
    spread = by_quadrature(lambda M: 1.6 * math.exp(-2 * (M - 4.5)), 4.5, 8, Sa, 50)
    assert rate(Source("truncated", 0.8, 4.5, 8, 2), Sa) == pytest.approx(spread + heaped, rel=1e-3)

    normal = stats.truncnorm(-0.5 / 0.3, 0.9 / 0.3, 7.5, 0.3)
    assert rate(Source("characteristic", 0.03, 7, 8.4, EM=7.5, sigma_M=0.3), Sa) == pytest.approx(
        0.03 * by_quadrature(normal.pdf, 7, 8.4, Sa, 50), rel=1e-3
    )


def test_cornells_closed_form_far_from_both_ends_of_the_magnitudes():
    exact = 0.8 * (400 / median(2, 50)) ** (-2 / 1.1) * math.exp((2 * 0.6 / 1.1) ** 2 / 2)
    assert rate(Source("truncated", 0.8, 2, 14, 2), 400) == pytest.approx(exact, rel=1e-3)


def test_truncation_cuts_the_upper_tail_and_rescales_the_rest():
    one_size = Source("characteristic", 1, 6.999, 7.001, EM=7, sigma_M=1)
    at = [rate(one_size, median(7, 50) * math.exp(0.6 * z), truncation=2) for z in (-9, 0, 2.01)]
    assert at == pytest.approx([1, (0.5 - 0.02275) / 0.97725, 0], abs=1e-5)


def test_sub_areas_share_their_source_and_sources_add_up():
    sources = [
        SOURCE | {"share": 30},
        SOURCE | {"source": "T", "distance": 200},
        {"source": "s", "distance": 90, "share": 10},
    ]
    curve = run(changed(SOURCED, Sources=sources)).tables["hazard_curves"]
    found = curve["rate"][np.isclose(curve["Sa"], 0.1)].item()
    parts = [by_quadrature(modified, 4.5, 8, 0.1 * G, R) for R in (50, 90, 200)]
    assert found == pytest.approx(np.dot([0.75, 0.25, 1], parts), rel=1e-3)


def test_a_law_in_g_gives_the_same_curve():
    in_g = changed(SOURCED, Attenuation={"unit": "g", "alpha1": 2 - math.log(G)})
    assert run(in_g).tables["hazard_curves"].to_numpy() == pytest.approx(
        run(SOURCED).tables["hazard_curves"].to_numpy()
    )


def test_uniform_hazard_spectra_of_power_laws():
    doubled = [point | {"period": 0.2, "Sa": point["Sa"] * 2} for point in HAZARD[:-1]]
    results = run(changed(BOX, Hazard=HAZARD[::-1] + doubled, Risk={"return_period_3": 2475}))
    for years in (125, 250, 2475):
        Sa = (K0 * years) ** (1 / K)
        assert rows(results, "uniform_hazard", return_period=years)["Sa"].tolist() == pytest.approx(
            [2 * Sa, Sa]
        )


def test_a_curve_pasted_in_gal():
    in_gal = [{"period": 1, "Sa [gal]": each["Sa"] * G, "rate": each["rate"]} for each in HAZARD]
    found = run(changed(BOX, Hazard=in_gal)).tables["hazard_curves"]["Sa"]
    assert found.tolist() == pytest.approx([each["Sa"] for each in HAZARD])


def test_a_return_period_beyond_the_curve_is_not_extrapolated():
    results = run(changed(BOX, Hazard=HAZARD[:4]))
    assert np.isnan(row(results, "uniform_hazard", return_period=475)["Sa"])
    assert "return_period_outside" in codes(results)


def test_between_periods_the_intensity_is_a_geometric_mean():
    Sa = np.array([10.0, 100, 1000])
    hazard = hazard_of(np.repeat([1.0, 2], 3), np.append(Sa, 4 * Sa), np.tile([1, 0.01, 1e-4], 2))
    assert hazard.curve_at(1.5).Sa == pytest.approx(2 * Sa)
    with pytest.raises(ValueError, match="no hazard"):
        hazard.curve_at(2.1)


def gra(*sites, measure="EquivalentExceedanceRate", rates=(0.1, 0.01, 0.001)):
    lines = ["R-CRISIS  Version 23", f"Hazard measure: {measure}", " "]
    for index, site in enumerate(sites, 1):
        lines.append(f"Site:   -99.0{index}  19.5  {site}  {site}")
        for number, period in enumerate((0.01, 1), 1):
            lines += [f"Intensity {number}   T={period:.3f}", "    Level     Time Frame 1"]
            lines += [
                f"{index * level:.5E}  {rate}"
                for level, rate in zip((20, 200, 900), rates, strict=True)
            ]
    return {"h.gra": "\r\n".join(lines)}


FILED = changed(BOX, Risk={"hazard_file": "h.gra", "hazard_unit": "gal"})


@pytest.mark.parametrize("site", ["Lago", "LAGO", 2])
def test_a_site_by_its_name_or_its_place(site, tmp_path):
    results = evaluate(tmp_path, changed(FILED, Risk={"hazard_site": site}), gra("loma", "lago"))
    assert (rows(results, "hazard_curves", period=1)["Sa"] * G).tolist() == pytest.approx(
        [40, 400, 1800]
    )
    assert any("lago (-99.02, 19.5)" in message.text for message in results.messages)


@pytest.mark.parametrize(
    ("risk", "files", "code", "cell"),
    [
        ({}, gra("a", "b"), "crisis_needs_site", "A1"),
        ({"hazard_site": "c"}, gra("a"), "crisis_needs_site", "B4"),
        ({"hazard_unit": None}, gra("a"), "crisis_needs_unit", "B3"),
        ({"hazard_unit": "g"}, gra("a"), "crisis_odd_unit", "B3"),
        ({}, gra("a", measure="ExceedanceProbability"), "crisis_not_rates", "B2"),
        ({}, gra("a", rates=("0.1 0.2",) * 3), "crisis_time_frames", "B2"),
        ({}, gra("a", rates=(0.1, "NaN", 0)), "file_bad_line", "B2"),
        ({}, gra("a", rates=(0.1, 0.2, 0.01)), "hazard_rises", "B2"),
        ({}, gra("a", rates=(0, 0, 0)), "crisis_empty_site", "A1"),
        ({}, {"h.gra": "1 2 3"}, "crisis_unknown", "B2"),
        ({}, {}, "attachment_missing", "B2"),
    ],
)
def test_a_bad_hazard_file(risk, files, code, cell, tmp_path):
    assert refused(tmp_path, changed(FILED, Risk=risk), files) == {(code, "Risk", cell)}


def test_the_hazard_of_mexico_city_stations(tmp_path):
    text = reference("hazard/Epoca1_Csi5_Est2017.gra").read_text()
    results = evaluate(tmp_path, changed(FILED, Risk={"hazard_site": "sct1"}), {"h.gra": text})
    block = text.split("sct1  sct1")[1].split("Site:")[0]
    printed = np.array([line.split() for line in block.splitlines() if "E+00" in line], dtype=float)
    curves = results.tables["hazard_curves"]
    assert (curves["period"].nunique(), len(curves)) == (51, 51 * 15)
    assert (curves[["Sa", "rate"]] * [G, 1]).to_numpy() == pytest.approx(printed)
    spectrum = rows(results, "uniform_hazard", return_period=250)
    assert 1.5 <= spectrum["period"][spectrum["Sa"].idxmax()] <= 2.2  # the lake bed's period
    empty = changed(FILED, Risk={"hazard_site": "pa34"})
    assert refused(tmp_path, empty, {}) == {("crisis_empty_site", "Risk", "B4")}


@pytest.mark.parametrize(
    ("sheets", "expected"),
    [
        ({"Hazard": HAZARD}, ("hazard_twice", "Sources", "A2")),
        ({"Sources": {"Mu": 4}}, ("must_exceed", "Sources", "F2")),
        ({"Sources": {"beta": None}}, ("missing_for_method", "Sources", "G2")),
        ({"Sources": {"law": "M"}}, ("unknown_name", "Sources", "H2")),
        (
            {"Sources": {"model": "characteristic", "EM": 9, "sigma_M": 0.3}},
            ("magnitude_outside", "Sources", "I2"),
        ),
        ({"Sources": [SOURCE | {"share": 1}, SOURCE]}, ("missing", "Sources", "I3")),
        (
            {"Sources": [SOURCE | {"share": 1}, SOURCE | {"share": 1, "Mu": 7}]},
            ("source_differs", "Sources", "F3"),
        ),
        ({"Attenuation": [LAW, LAW]}, ("repeated_value", "Attenuation", "B3")),
        ({"Attenuation": {"unit": None}}, ("missing", "Attenuation", "H2")),
        ({"Attenuation": {"alpha1": -30}}, ("law_out_of_range", "Attenuation", "H2")),
        (
            {
                "Sources": [SOURCE, SOURCE | {"source": "T", "law": "M"}],
                "Attenuation": [LAW, LAW | {"period": 1}, LAW | {"law": "M"}],
            },
            ("law_lacks_periods", "Attenuation", "A4"),
        ),
    ],
)
def test_bad_sources(sheets, expected, tmp_path):
    assert refused(tmp_path, changed(SOURCED, **sheets)) == {expected}


@pytest.mark.parametrize(
    ("points", "code", "cell"),
    [
        ([*HAZARD[:3], HAZARD[3] | {"rate": 10}], "hazard_rises", "C5"),
        ([*HAZARD[:3], HAZARD[2]], "hazard_point_twice", "C5"),
        (HAZARD[:2], "hazard_few_points", "C2"),
        ([*HAZARD[:3], HAZARD[3] | {"Sa": 500}], "impossible", "B5"),
    ],
)
def test_a_bad_pasted_curve(points, code, cell, tmp_path):
    assert refused(tmp_path, changed(BOX, Hazard=points)) == {(code, "Hazard", cell)}


def test_a_flat_start_is_not_lost_between_two_periods():
    # Two equal curves, so the one between them is the same: 0.4 a year up to an Sa of 100.
    Sa, rate = np.tile([10.0, 100, 200, 400], 2), np.tile([0.4, 0.4, 0.1, 0.01], 2)
    between = hazard_of(np.repeat([0.5, 1], 4), Sa, rate).curve_at(0.7)
    assert between.rate_at(math.sqrt(100 * 200)) == pytest.approx(math.sqrt(0.4 * 0.1))
