"""The report must be right for stocks that are nothing like seabream."""

import re

import pytest
from simulate import simulated_stock, write_stock
from workspace import Workspace, text_of

from reporting import InputError
from reporting.wording.words import Words
from reporting.workflow.layout import StockYear


def simulated(tmp_path, **shape):
    workspace = Workspace(tmp_path, StockYear("testfish", "2020"))
    write_stock(simulated_stock(**shape).data, workspace.folder)
    return workspace


def report_of(workspace):
    results = workspace.compute()
    workspace.draw()
    text = text_of(workspace.write())
    assert not re.search(r"\b(nan|None|inf)\b(?!\.)|\{\{|\( | \)| ,", text)
    return results, text


def test_a_lightly_fished_stock_with_an_adopted_rule(tmp_path):
    workspace = simulated(tmp_path, level=0.08, noise=0.02, first_age=0)
    workspace.set(harvest_rule={"beta": 0.75, "adopted": True}, status={"trend": "rising"})
    results, text = report_of(workspace)
    assert results.series("b_bmsy")[2019] > 1 > results.series("f_fmsy")[2019]
    assert "SB was above SBmsy" in text
    assert "fishing mortality was below Fmsy" in text
    catch = results.projected("mean_catch", "beta=0.75")[2021]
    abc = f"{float(f'{catch:.3g}'):,.0f} t"
    assert f"(ABC) for 2021 is {abc}." in text
    assert f"ABC for 2021 {abc}" in text
    assert "In the authors’ judgement, the trend in SB over 2015–2019 is rising." in text
    assert "The data are simulated" in text
    for absent in ("proposed", "atchery", "Re-estimated", "Data sets"):
        assert absent not in text


def test_an_untuned_stock_with_late_recruits_and_a_zero_catch(tmp_path):
    workspace = simulated(tmp_path, seed=3, level=0.8, first_age=2, ages=9)
    path = workspace.folder / "data" / "catch_at_age.csv"
    path.write_text(re.sub(r"\n2,[\d.]+", "\n2,0", path.read_text()))
    workspace.set(
        assessment__terminal_f__rule="recent_mean",
        assessment__tuning=None,
        data__indices=None,
        diagnostics={"retrospective_years": 1},
        stock_recruit={"curve": "ricker", "loss": "least_absolute"},
        projection__management_start=2020,
    )
    _, text = report_of(workspace)
    assert "The analysis is not tuned to any index." in text
    assert "The catch at age is zero in one cell (1995)." in text
    assert "was repeated once" in text
    assert "Trends in abundance indices" not in text


def test_a_peel_that_fails_is_reported_and_the_rest_are_kept(tmp_path):
    workspace = simulated(tmp_path)
    path = workspace.folder / "data" / "survey.csv"
    header, *rows = path.read_text().splitlines()
    path.write_text("\n".join([header, *rows[-6:]]))
    results = workspace.compute()
    assert {"code": "peel_failed", "case": "base", "years": [2014, 2015]} in results.warnings
    assert set(results.table("mohn")["peels"]) == {3}


def test_edited_results_are_refused(built):
    path = built.root / built.stock.results / "reference_points.csv"
    path.write_text(path.read_text().replace("6720.0", "7720.0"))
    with pytest.raises(InputError, match="was changed after it was computed"):
        built.results()


@pytest.mark.parametrize(
    ("oldest", "said"), [(1, "one F, and"), (0.5, "one F before the last year")]
)
def test_a_fixed_selectivity_can_part_the_two_oldest_ages(seabream, oldest, said):
    results = seabream.results()
    results.facts["settings"]["assessment"]["terminal_f"]["selectivity"] = [0.2, 1, oldest]
    assert said in Words(results, "en")("vpa.plus_group")
