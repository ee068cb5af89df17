"""Building an archive again, and judging the differences."""

import json
import shutil

import pandas as pd
import pytest
from interruptions import outputs
from tiny_archive import RESULTS, refusal
from workspace import ROOT

from reporting.archive import bag, environment, rebuilding, tolerances
from reporting.archive.comparing import compare
from reporting.commands.archiving import reproduce_archive


def test_one_core_elsewhere_gives_the_same_bytes_and_runs_no_archived_code(
    tiny, unpacked, tmp_path, capsys
):
    marker = tmp_path / "ran"
    for name in (
        "Snakefile",
        "reporting/__init__.py",
        "snakemake.py",
        "profiles/default/config.yaml",
    ):
        (unpacked / "data" / name).parent.mkdir(exist_ok=True)
        (unpacked / "data" / name).write_text(f"open({str(marker)!r}, 'w')")
    (unpacked / "data/templates/index.html.j2").write_text("{{ 1 / 0 }}")
    bag.seal(unpacked, {})
    assert reproduce_archive(unpacked, tmp_path / "rebuilt", 1, False, False)
    said = capsys.readouterr().out
    assert "byte for byte" in said and "not compared:\n  reports/tiny/2007/minutes.txt" in said
    rebuilt = outputs(tmp_path / "rebuilt")
    assert rebuilt.items() <= outputs(tiny.root).items()
    assert {name.rpartition(".")[2] for name in rebuilt} >= {"csv", "svg", "html", "pdf", "xlsx"}
    assert not marker.exists()
    again = (unpacked, tmp_path / "rebuilt", 1, False, False)
    assert "is not an empty folder" in refusal(reproduce_archive, *again)


def test_styles_and_templates_that_could_run_code(unpacked, monkeypatch):
    payload = unpacked / "data"
    shutil.rmtree(payload / "templates/fra")
    monkeypatch.setattr(rebuilding.quarto, "is_usable", lambda: True)
    assert rebuilding.engine_for(payload, "quarto 1.7", trusted=False) == "quarto"
    style = payload / "templates/style/figures.mplstyle"
    shipped = (ROOT / "templates/style/figures.mplstyle").read_text()
    style.write_text(shipped + "\naxes.prop_cycle: cycler(color=['0072b2', 'k'])")
    rebuilding.require_inert_styles(payload, unpacked)
    assert rebuilding.engine_for(payload, "quarto 1.7", trusted=False) == "pandoc"
    for line in ("text.usetex: True", "axes.prop_cycle: cycler(color=[c for c in 'rg'])"):
        style.write_text(line)
        assert "can run code" in refusal(rebuilding.require_inert_styles, payload, unpacked)


def test_the_archived_environment_warns_before_it_installs(unpacked, capsys):
    path = unpacked / "data/archive.json"
    record = json.loads(path.read_text())
    record["environment"]["packages"] = {"--requirement": "other"}
    path.write_text(json.dumps(record))
    bag.seal(unpacked, {})
    assert "plain list of versions" in refusal(reproduce_archive, unpacked, None, 1, True, False)
    assert "runs the code in" in capsys.readouterr().out


def scale(root, table, column, factor, **where):
    path = root / RESULTS / f"{table}.csv"
    frame = pd.read_csv(path)
    for key, value in where.items():
        frame.loc[frame[key] == value, column] *= factor
    frame.to_csv(path, index=False)


def test_each_file_outside_the_tolerances_is_named(tiny, copy):
    now = environment.current()
    then = now | {"packages": now["packages"] | {"numpy": "1.0"}}
    assert [line[:15] for line in environment.differences(then, now)] == ["numpy: 1.0, now"]
    scale(copy.root, "timeseries", "estimate", 1.0005, quantity="ssb")
    scale(copy.root, "projection", "value", 1.05, quantity="mean_ssb")
    copy.figure("kobe").write_text("<svg/>")
    found = compare(tiny.root, copy.root, exactly=False)
    assert (found.faults, found.within, len(found.unjudged)) == ([], 2, 1)
    assert len(compare(tiny.root, copy.root, exactly=True).faults) == 3

    scale(copy.root, "timeseries", "estimate", 1.002, quantity="ssb")
    scale(copy.root, "projection", "value", 0.5, quantity="p_limit")
    (copy.root / RESULTS / "mohn.csv").write_text("case,quantity,rho,peels\n")
    manifest = copy.root / RESULTS / "results.json"
    manifest.write_text(manifest.read_text().replace('"verdict": "rising"', '"verdict": "flat"'))
    copy.report("pdf").unlink()
    faults = dict(f.split(": ", 1) for f in compare(tiny.root, copy.root, exactly=False).faults)
    assert {name.rpartition("/")[2] for name in faults} == {
        *("timeseries.csv", "projection.csv", "mohn.csv", "results.json", "report.en.pdf")
    }
    assert "p_limit" in faults[f"{RESULTS}/projection.csv"]


def test_another_seed_is_within_monte_carlo_error(tiny, copy):
    copy.set(seed=2)
    copy.compute()
    found = compare(tiny.root, copy.root, exactly=False)
    assert [fault for fault in found.faults if ".csv" in fault] == []
    assert found.within >= 3


@pytest.mark.parametrize(
    ("table", "head", "old", "near", "far"),
    [
        ("reference_points", "case,quantity,estimate", "base,p_red,0", ".003", ".2"),
        ("timeseries", "case,quantity,lower,upper,estimate", "base,ssb,-900,900,1", "00", "000"),
        ("curves", "curve,quantity,value", "production,upper,1", ".1", ".5"),
    ],
)
def test_sampled_values_are_judged_by_their_error(tmp_path, table, head, old, near, far):
    def fault(digits):
        (tmp_path / f"{table}.csv").write_text(f"{head}\n{old}\n")
        (tmp_path / "new.csv").write_text(f"{head}\n{old}{digits}\n")
        settings = {"sampling": {"least_ess": 400}}
        return tolerances.table_fault(tmp_path / f"{table}.csv", tmp_path / "new.csv", settings)

    assert fault(near) is None
    assert "1 values are outside" in fault(far)
