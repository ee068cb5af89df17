"""What a change reruns, and what it leaves alone."""

import os
import re
import shutil

import pytest
from snakemake.utils import available_cpu_count
from workspace import ROOT, text_of

from reporting.documents import quarto

DOCUMENT = {"compose", "html", "pdf", "workbook", "index"}
PRESENTATION = {"figures", *DOCUMENT}
FITTING = {"fit", "diagnose", "reference_points"}


def test_a_second_run_does_nothing(built):
    assert "Nothing to be done" in built.build()


def test_prose_refits_nothing(built):
    built.say("comments", "A new comment on {{ value.msy }}.")
    assert built.pending() == DOCUMENT
    built.build(built.stock.report("en", "html"))
    assert "A new comment on 6,720 t." in text_of(built.report("html").read_text())


def test_a_change_of_precision_recomputes(built):
    assert built.pending("--config", "precision=quick") >= {
        "reference_points",
        "project",
        *PRESENTATION,
    }
    done = built.snakemake("--config", "precision=quik")
    assert done.returncode == 1
    assert "Did you mean 'quick'?" in done.stdout


def test_deleted_prose_leaves_the_report(built):
    (built.folder / "text/en/comments.md").unlink()
    assert built.pending() == DOCUMENT


def test_the_title_recomputes_nothing(built):
    built.set(report__species="red seabream")
    assert built.pending() == DOCUMENT


def test_renaming_an_index_refits_nothing(built):
    built.set(data__indices__set_net__name="set-net index")
    assert built.pending() == {"collect", *PRESENTATION}


@pytest.mark.parametrize("history_lost", [False, True])
def test_beta_reprojects_and_refits_nothing(built, history_lost):
    built.set(harvest_rule__beta=0.75)
    if history_lost:
        shutil.rmtree(built.root / ".snakemake")
    assert built.pending() == {"project", "collect", *PRESENTATION}


@pytest.mark.parametrize("history_lost", [False, True])
def test_data_restored_with_an_old_date_still_refit(built, history_lost):
    if history_lost:
        shutil.rmtree(built.root / ".snakemake")
    built.edit("data/catch_at_age.csv", ",3852\n", ",3900\n")
    os.utime(built.folder / "data/catch_at_age.csv", (0, 0))
    assert built.pending() >= FITTING


def test_a_copy_without_its_history_keeps_its_fits_and_writes_its_reports_again(built):
    shutil.rmtree(built.root / ".snakemake")
    assert built.pending() == PRESENTATION


def test_model_code_refits_and_figure_code_does_not(built):
    # A package in the working directory takes the place of the installed one.
    for name in ("reporting", "templates"):
        shutil.copytree(ROOT / name, built.root / name)
    assert built.pending() == set()
    with (built.root / "reporting/plots/kobe.py").open("a") as source:
        source.write("# changed\n")
    assert built.pending() == PRESENTATION
    with (built.root / "reporting/models/vpa/cohorts.py").open("a") as source:
        source.write("# changed\n")
    assert built.pending() >= FITTING


def test_one_catch_value_moves_sentence_tables_and_figures_together(built, seabream):
    built.edit("data/catch_at_age.csv", ",1769\n", ",2400\n")
    built.build(built.stock.report("en", "html"))
    ratio = built.results().series("f_fmsy")[2021]
    assert abs(ratio - seabream.results().series("f_fmsy")[2021]) > 0.02
    text = text_of(built.report("html").read_text())
    assert set(re.findall(r"F/Fmsy = (\d\.\d\d)", text)) == {f"{ratio:.2f}"}
    assert re.search(rf"2021 [\d,]+ [\d,]+ 5,217 {ratio:.2f} ", text)
    assert "2021 3,422 3,852 2,400 434" in text
    assert "differs from the total catch by more than 5% in 2021" in text
    for name in ("summary", "kobe", "catch_at_age", "projection_base"):
        assert built.figure(name).read_bytes() != seabream.figure(name).read_bytes()


def test_results_do_not_depend_on_where_or_how_they_were_run(fresh, seabream):
    fresh.compute()
    fresh.draw()
    fresh.write("quarto" if quarto.is_usable() else "pandoc")
    tables = sorted((fresh.root / fresh.stock.results).glob("*.*"))
    assert len(tables) > 10
    for path in (*tables, *fresh.figure("kobe").parent.glob("*.svg"), fresh.report("html")):
        assert path.read_bytes() == (seabream.root / path.relative_to(fresh.root)).read_bytes()


@pytest.mark.parametrize(
    ("file", "old", "new", "message"),
    [
        ("data/catch_at_age.csv", ",4290,", ",-4290,", "must be zero or more"),
        ("stock.yaml", "harvest_rule:", "harvest_rules:", "Did you mean 'harvest_rule'?"),
    ],
)
def test_bad_input_stops_the_run_with_one_message(fresh, file, old, new, message):
    fresh.edit(file, old, new)
    done = fresh.snakemake()
    assert done.returncode == 1
    assert done.stdout.count(message) == 1
    assert "Traceback" not in done.stdout
    assert not list(fresh.root.glob("results/**/*.json"))


def test_a_failed_fit_gives_no_advice(fresh):
    rows = "".join(f"{2007 + i},1,1,1,{3.0**i}\n" for i in range(15))
    (fresh.folder / "data/cpue.csv").write_text(
        f"year,effort_days,catch_kg,nominal,standardized\n{rows}"
    )
    done = fresh.snakemake()
    assert done.returncode == 1
    assert "do not determine F in 2021" in done.stdout
    assert "Traceback" not in done.stdout
    assert not list(fresh.root.glob("results/*/*/*.csv"))
    assert not list(fresh.root.glob("reports/*/*/report*"))


def test_a_faulty_stock_does_not_hold_up_the_others(built):
    other = built.root / "stocks/other/2022"
    other.mkdir(parents=True)
    (other / "stock.yaml").write_text("format: 1\n")
    built.say("comments", "Changed.")
    assert built.pending() == {"check", "compose", "html", "pdf", "workbook", "index"}


def test_the_scheduler_wakes_only_when_a_job_ends_and_keeps_to_the_processors(fresh):
    fresh.set(projection__runs=100, reference_points__runs=100)
    log = fresh.build("--until", "collect", "--verbose")
    assert 0 < log.count("Resources before job selection") <= log.count("Finished jobid") + 1
    assert f"'computing': {available_cpu_count()}," in log
