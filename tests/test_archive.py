"""The yearly archive, and builds that are interrupted. One tiny stock serves every test."""

import errno
import json
import os
import random
import resource
import shutil
import stat
import subprocess
import sys
import time
import zipfile
from contextlib import chdir, contextmanager

import bagit
import pandas as pd
import pytest
from interruptions import TINY, kill, outputs, start, wait_for, working_in, write_tiny
from workspace import ROOT, Workspace

from reporting import InputError, fit_vpa, load_stock, read_results
from reporting.archive import bag, environment, rebuilding, tolerances, unpacking, writing
from reporting.archive.comparing import compare
from reporting.archive.record import read_record
from reporting.archive.unpacking import opened
from reporting.commands.archiving import archive_year, reproduce_archive, verify_archive
from reporting.files import TEMPLATES, explained
from reporting.workflow import jobs

FIRST = "archive/2007/shigen-2007-r1.zip"
RESULTS = "results/tiny/2007"
linux = pytest.mark.skipif(sys.platform != "linux", reason="needs /proc")


@pytest.fixture(scope="session")
def tiny(built_once):
    """Built with 8 cores and archived. Do not change it."""

    def build(workspace):
        write_tiny(workspace)
        (workspace.root / "templates/style").mkdir(parents=True)
        (workspace.root / "templates/style/custom.css").write_text("h1 { color: navy; }")
        # Laying out the long report would double these tests' time. The benchmark keeps it.
        (workspace.root / "templates/fra").mkdir()
        short = (TEMPLATES / "fra/summary_sheet.qmd.j2").read_text() + '\n{{ prose("fishery") }}\n'
        (workspace.root / "templates/fra/report.qmd.j2").write_text(short)
        workspace.build("--config", "year=2007")
        # Neither litter nor a broken stock of another year may matter.
        (workspace.root / RESULTS / ".risk.csv.7.partial").write_text("scen")
        (workspace.root / "reports/tiny/2007/report.ja.html").write_text("a dropped language")
        (workspace.root / "reports/tiny/2007/minutes.txt").write_text("Agreed.")
        (workspace.root / "stocks/tiny/2008").mkdir()
        command = [sys.executable, "-m", "snakemake", "archive", "--config", "year=2007"]
        subprocess.run(command, cwd=workspace.root, check=True)

    return built_once("tiny", TINY, build)


@pytest.fixture
def copy(tiny, tmp_path):
    workspace = tiny.copy_to(tmp_path / "work")
    with chdir(workspace.root):
        yield workspace


@pytest.fixture
def unpacked(tiny, tmp_path):
    shutil.unpack_archive(tiny.root / FIRST, tmp_path / "unpacked")
    (top,) = (tmp_path / "unpacked").iterdir()
    return top


@pytest.fixture
def taken_as_fresh(monkeypatch, copy):
    """Spares asking Snakemake, which other tests do."""
    planned = {TINY.figures("en"), *(TINY.results / "steps").iterdir()}
    monkeypatch.setattr(writing, "require_fresh", lambda stocks: planned)


def refusal(action, *arguments):
    with pytest.raises(InputError) as refused:
        action(*arguments)
    return str(refused.value)


def test_the_archive_is_a_bag_of_the_whole_year(tiny, unpacked):
    assert bagit.Bag(str(unpacked)).validate()
    payload = unpacked / "data"
    left_out = {"reports/index.html", "reports/tiny/2007/report.ja.html"}
    assert outputs(payload) == {k: v for k, v in outputs(tiny.root).items() if k not in left_out}
    names = set(bag.files_in(payload))
    assert names >= {
        *("Snakefile", "shigen.yaml", "stocks/tiny/2007/text/en/fishery.md"),
        *("templates/style/custom.css", "environment/templates/style/report.css"),
        "environment/requirements.lock",
    }
    assert not [name for name in names if "partial" in name or "2008" in name]
    record = read_record(payload, unpacked)
    assert (record.stocks["tiny"].seed, record.stocks["tiny"].engine[:7]) == (1, "pandoc ")
    assert record.environment["packages"]["pandas"] == pd.__version__
    for name, file in bag.files_in(payload).items():
        assert not any(os.fsencode(p) in file.read_bytes() for p in (tiny.root, sys.prefix)), name
    for name in ("archive.json", "environment/requirements.lock"):
        assert "://" not in (payload / name).read_text()


def test_the_installed_wheel_packs_itself_again(unpacked, tmp_path):
    (wheel,) = unpacked.glob("data/environment/*.whl")
    shutil.unpack_archive(wheel, tmp_path / "site", "zip")
    script = (
        "from reporting.archive.wheel import *; write_wheel(Path()); print(SHIPPED.relative_to("
        "Path.cwd()))"
    )
    variables = os.environ | {"PYTHONPATH": str(tmp_path / "site")}
    said = subprocess.check_output([sys.executable, "-c", script], cwd=tmp_path, env=variables)
    assert said.strip() == b"site/reporting/_shipped"
    assert (tmp_path / wheel.name).read_bytes() == wheel.read_bytes()


def test_a_correction_is_a_new_revision_and_no_change_is_none(copy, taken_as_fresh, capsys):
    first = (copy.root / FIRST).read_bytes()
    archive_year("2007")
    assert f"Nothing has changed since {FIRST}" in capsys.readouterr().out
    (copy.root / "reports/tiny/2007/minutes.txt").write_text("Agreed, with one change.")
    archive_year("2007")
    assert (copy.root / FIRST).read_bytes() == first
    older, newer = sorted(copy.root.glob("archive/2007/*"))
    assert (older.name, newer.name) == ("shigen-2007-r1.zip", "shigen-2007-r2.zip")
    with opened(newer) as payload:
        assert "one change" in (payload / "reports/tiny/2007/minutes.txt").read_text()


def test_a_revision_that_appears_meanwhile_is_not_overwritten(copy, taken_as_fresh, monkeypatch):
    (copy.root / FIRST).write_text("another run's")
    monkeypatch.setattr(writing, "_revisions", lambda folder: [])
    assert "written by another run" in refusal(archive_year, "2007")
    assert (copy.root / FIRST).read_text() == "another run's"


def test_stale_results_are_refused_and_not_rebuilt(copy):
    before = outputs(copy.root)
    copy.set(harvest_rule__beta=1.0)
    done = copy.snakemake("archive", "--config", "year=2007")
    assert done.returncode and f"{RESULTS}/results.json: is out of date" in done.stdout
    assert outputs(copy.root) == before
    assert len(list(copy.root.glob("archive/2007/*"))) == 1


def test_deleted_prose_is_stale_too(copy):
    (copy.folder / "text/en/fishery.md").unlink()
    assert "is out of date" in refusal(archive_year, "2007")
    shutil.rmtree(copy.root / ".snakemake")
    assert "has no record of how it was made" in refusal(archive_year, "2007")


def test_drafts_edited_tables_and_unknown_years_are_refused(copy):
    assert "Name the fiscal year" in refusal(archive_year, "")
    assert "Choose from: 2007, 2008" in refusal(archive_year, "1999")
    manifest = copy.root / RESULTS / "results.json"
    manifest.write_text(manifest.read_text().replace('"full"', '"quick"'))
    assert "is a draft at quick precision" in refusal(archive_year, "2007")
    (copy.root / RESULTS / "risk.csv").write_text("none")
    assert "risk.csv: was changed" in refusal(archive_year, "2007")
    manifest.unlink()
    assert "has not been built" in refusal(archive_year, "2007")


def test_verify_names_each_altered_missing_and_added_file(unpacked, tmp_path, capsys):
    verify_archive(unpacked)
    assert "is whole" in capsys.readouterr().out
    (unpacked / "data/shigen.yaml").write_text("format: 2")
    (unpacked / "data/Snakefile").unlink()
    (unpacked / "data/.hidden").touch()
    (unpacked / "bag-info.txt").write_text("")
    shutil.make_archive(tmp_path / "again", "zip", unpacked.parent)
    for form in (unpacked, tmp_path / "again.zip"):
        assert refusal(verify_archive, form).split("\n  ")[1:] == [
            "altered: bag-info.txt",
            "added: data/.hidden",
            "missing: data/Snakefile",
            "altered: data/shigen.yaml",
        ]


def test_damage_to_the_zip_itself(copy):
    path = copy.root / FIRST
    content = bytearray(path.read_bytes())
    content[content.index(b"report.en.pdf") + 500] ^= 1
    path.write_bytes(content)
    assert refusal(verify_archive, path).endswith("altered: data/reports/tiny/2007/report.en.pdf")
    path.write_bytes(content[:-200])
    assert "is cut short" in refusal(verify_archive, path)
    assert "is not a Shigen archive" in refusal(verify_archive, ROOT / "tests/formats/1.zip")


@pytest.mark.parametrize(
    ("name", "kind", "message"),
    [
        ("bag/../../escaped", stat.S_IFREG, "leads outside"),
        ("{tmp}/escaped", stat.S_IFREG, "leads outside"),
        ("bag/..\\escaped", stat.S_IFREG, "backslash"),
        ("bag/data/link", stat.S_IFLNK, "is a link"),
        ("other/file", stat.S_IFREG, "outside the bag's folder"),
        ("bag/bagit.txt/file", stat.S_IFREG, "clashes"),
    ],
)
def test_unpacking_stays_in_its_folder(tmp_path, monkeypatch, name, kind, message):
    monkeypatch.setattr("tempfile.tempdir", str(tmp_path))
    member = zipfile.ZipInfo(name.format(tmp=tmp_path))
    member.external_attr = kind << 16
    with zipfile.ZipFile(tmp_path / "a.zip", "w") as archive:
        archive.writestr("bag/bagit.txt", "")
        archive.writestr(member, "x")
    assert message in refusal(verify_archive, tmp_path / "a.zip")
    assert [path.name for path in tmp_path.iterdir()] == ["a.zip"]


@pytest.mark.parametrize("limit", ["MOST_FILES", "MOST_BYTES"])
def test_unpacking_has_limits(tiny, monkeypatch, limit):
    monkeypatch.setattr(unpacking, limit, 50)
    assert "the limits of an archive are" in refusal(verify_archive, tiny.root / FIRST)


def test_a_later_format_asks_for_an_upgrade(unpacked):
    bag.seal(unpacked, {bag.FORMAT_LABEL: 2})
    assert "Upgrade Shigen" in refusal(verify_archive, unpacked)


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
    monkeypatch.setattr(shutil, "which", lambda name: name)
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


def test_an_archive_of_format_1_opens():
    """Never make it again. docs/archive.md says how it was trimmed."""
    path = ROOT / "tests/formats/archive-1.zip"
    with opened(path) as payload:
        assert read_record(payload, path).stocks["tiny"].model == "vpa"
        stock, results = load_stock(payload / TINY.folder), read_results(payload / RESULTS)
    fit = fit_vpa(stock.data, stock.settings.assessment)
    assert fit.ssb == pytest.approx(results.series("ssb").to_numpy(), rel=1e-6)


@linux
def test_after_kills_a_plain_rerun_gives_the_same_bytes(tiny, tmp_path):
    workspace = write_tiny(Workspace(tmp_path / "work", TINY))
    expected, target = outputs(tiny.root), f"{RESULTS}/results.json"
    chance = random.Random(1)
    for step, group in (("fit", True), ("reference_points", False)):
        run = start(workspace.root, target)
        wait_for((workspace.root / f"logs/tiny/2007/{step}.all.log").exists)
        time.sleep(chance.uniform(0, 0.5))
        kill(run, workspace.root, group)
        assert outputs(workspace.root).items() <= expected.items()
    assert list(workspace.root.glob(".snakemake/locks/*"))
    (workspace.root / RESULTS / ".risk.csv.7.partial").write_text("scen")
    done = workspace.snakemake(target, env=os.environ | {"SHIGEN_WARM": "0"})
    assert done.returncode == 0, done.stdout
    assert outputs(workspace.root) == {k: v for k, v in expected.items() if k.startswith("results")}
    assert not list(workspace.root.rglob("*.partial"))


@linux
@pytest.mark.parametrize("warm", ["0", "1"])
def test_killing_the_command_alone_stops_its_jobs(tiny, tmp_path, warm):
    """The job waits for ever on a pipe, so it cannot have ended by itself."""
    workspace = write_tiny(Workspace(tmp_path / "work", TINY))
    os.mkfifo(pipe := tmp_path / "pipe")
    (tmp_path / "hooks").mkdir()
    (tmp_path / "hooks/sitecustomize.py").write_text(
        "import sys\n"
        "if 'reporting.workflow' in sys.orig_argv:\n"
        "    from reporting.workflow import jobs\n"
        f"    jobs.compute = lambda *_: open({str(pipe)!r}).read()\n"
    )
    variables = {"SHIGEN_WARM": warm, "PYTHONPATH": f"{tmp_path / 'hooks'}{os.pathsep}{ROOT}"}
    run = start(workspace.root, "build", module="reporting.commands", **variables)
    writers = []

    def job_is_reading():
        try:
            writers.append(os.open(pipe, os.O_WRONLY | os.O_NONBLOCK))
        except OSError:
            return False
        return True

    wait_for(job_is_reading)
    try:
        assert len(working_in(workspace.root)) >= 3
        if warm == "1":  # and while it lives, its locks are not cleared
            assert "LockException" in workspace.snakemake().stdout
        assert kill(run, workspace.root, whole_group=False) < 20
    finally:
        os.close(writers[0])


@contextmanager
def files_limited_to(size):
    limits = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (size, limits[1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)


@pytest.mark.filterwarnings("ignore::pytest.PytestUnraisableExceptionWarning")
@pytest.mark.parametrize(
    ("job", "name"),
    [(jobs.collect, f"{RESULTS}/"), (jobs.workbook, "reports/tiny/2007/tables.xlsx")],
)
def test_a_write_with_no_room_names_its_file_and_spoils_nothing(tiny, copy, job, name):
    with pytest.raises(OSError) as failed, files_limited_to(3000):
        job(TINY)
    message = explained(failed.value, "")
    assert message.startswith(name) and "Free some space" in message
    assert outputs(copy.root) == outputs(tiny.root)
    assert len(list(copy.root.rglob("*.partial"))) == 1  # which the fixture put there


def test_an_archive_with_no_room_leaves_nothing(copy, taken_as_fresh, monkeypatch):
    def no_room(descriptor):
        raise OSError(errno.ENOSPC, "No space left on device")

    first = (copy.root / FIRST).read_bytes()
    (copy.root / FIRST).unlink()
    with monkeypatch.context() as patch, pytest.raises(OSError, match=FIRST):
        patch.setattr(os, "fsync", no_room)
        archive_year("2007")
    assert not list(copy.root.glob("archive/2007/*"))
    archive_year("2007")
    assert (copy.root / FIRST).read_bytes() == first
