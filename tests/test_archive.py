"""Writing the yearly archive, and verifying it."""

import os
import shutil
import stat
import subprocess
import sys
import unicodedata
import zipfile

import bagit
import pandas as pd
import pytest
from interruptions import TINY, outputs
from tiny_archive import FIRST, RESULTS, refusal
from workspace import ROOT

from reporting import fit_vpa, load_stock, read_results
from reporting.archive import bag, unpacking, writing
from reporting.archive.record import read_record
from reporting.archive.unpacking import opened
from reporting.commands.archiving import archive_year, verify_archive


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


def test_an_archive_of_format_1_opens():
    """Never make it again. It was sealed without its wheel, steps and most of its documents."""
    path = ROOT / "tests/formats/archive-1.zip"
    with opened(path) as payload:
        assert read_record(payload, path).stocks["tiny"].model == "vpa"
        stock, results = load_stock(payload / TINY.folder), read_results(payload / RESULTS)
    fit = fit_vpa(stock.data, stock.settings.assessment)
    assert fit.ssb == pytest.approx(results.series("ssb").to_numpy(), rel=1e-6)


def test_japanese_names_verify_after_macos_has_decomposed_them(unpacked):
    folder = unpacked / "data/stocks/tiny/2007"
    (folder / "がぎ").mkdir()
    (folder / "がぎ/ぱ.csv").write_text("1")
    bag.seal(unpacked, {})
    os.renames(folder / "がぎ/ぱ.csv", folder / unicodedata.normalize("NFD", "がぎ/ぱ.csv"))
    with opened(unpacked) as payload:
        assert (payload / "stocks/tiny/2007/がぎ/ぱ.csv").read_text() == "1"


def test_a_name_that_bagit_cannot_list_is_refused(unpacked):
    (unpacked / "data/a\u2028b.csv").write_text("1")
    assert "plainer name" in refusal(bag.seal, unpacked, {})
