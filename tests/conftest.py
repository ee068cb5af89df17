import fcntl
import os
import shutil
from dataclasses import replace
from pathlib import Path

import pytest
from hypothesis import settings
from workspace import FLOUNDER, MACKEREL, POLLOCK, SAURY, SEABREAM, Workspace

pytest_plugins = ["tiny_archive"]
settings.register_profile("quick", derandomize=True, max_examples=40, deadline=None, database=None)
settings.load_profile("quick")


@pytest.fixture(scope="session")
def built_once(tmp_path_factory):
    """Builds a workspace once for all test processes."""
    base = tmp_path_factory.getbasetemp()
    base = base.parent if os.environ.get("PYTEST_XDIST_WORKER") else base

    def get(name, stock, build):
        with (base / f"{name}.lock").open("w") as lock:
            fcntl.flock(lock, fcntl.LOCK_EX)
            workspace = Workspace(base / name, stock)
            if not (base / f"{name}.done").exists():
                shutil.rmtree(workspace.root, ignore_errors=True)
                build(workspace)
                (base / f"{name}.done").touch()
        return workspace

    return get


@pytest.fixture(scope="session")
def seabream(built_once):
    """Seabream after a real `snakemake --cores 8`. Do not change it."""
    return built_once("seabream", SEABREAM, lambda w: w.with_shipped_stock().build())


def _as_far_as_html(built_once, stock, prepare=lambda workspace: None):
    def build(workspace):
        prepare(workspace.with_shipped_stock())
        workspace.build(stock.report("en", "html"), "--config", f"precision={stock.precision}")

    return built_once(stock.stock, stock, build)


@pytest.fixture(scope="session")
def flounder(built_once):
    return _as_far_as_html(built_once, FLOUNDER)


@pytest.fixture(scope="session")
def pollock(built_once):
    return _as_far_as_html(built_once, replace(POLLOCK, precision="quick"))


@pytest.fixture(scope="session")
def saury(built_once):
    """With full chains, but one retrospective run for each case in place of five."""
    return _as_far_as_html(built_once, SAURY, lambda w: w.set(diagnostics__retrospective_years=1))


@pytest.fixture(scope="session")
def mackerel(built_once):
    """In two of its six scenarios."""
    fewer = {f"model_comparison__scenarios__{name}": None for name in "bcde"}
    return _as_far_as_html(
        built_once, replace(MACKEREL, precision="quick"), lambda w: w.set(**fewer)
    )


@pytest.fixture
def mackerel_inputs(tmp_path):
    return Workspace(tmp_path, replace(MACKEREL, precision="quick")).with_shipped_stock()


@pytest.fixture
def built(seabream, tmp_path):
    """A copy of the built workspace, to change."""
    return seabream.copy_to(tmp_path / "work")


@pytest.fixture
def fresh(tmp_path):
    """Seabream's inputs, with nothing built."""
    return Workspace(tmp_path / "work", SEABREAM).with_shipped_stock()


@pytest.fixture(scope="session")
def reference_data():
    folder = os.environ.get("SHIGEN_REFERENCE_DATA")
    if folder and Path(folder).is_dir():
        return Path(folder)
    reason = "set SHIGEN_REFERENCE_DATA to the folder of third-party reference fits"
    return pytest.fail(reason) if os.environ.get("CI") else pytest.skip(reason)


@pytest.fixture(scope="session")
def chromium():
    """The browser on PATH, or the one that SHIGEN_CHROMIUM names."""
    from playwright.sync_api import sync_playwright

    names = (os.environ.get("SHIGEN_CHROMIUM", "chromium"), "chromium-browser", "google-chrome")
    if not (path := next(filter(None, map(shutil.which, names)), None)):
        (pytest.fail if os.environ.get("CI") else pytest.skip)("Chromium is not installed")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path)


@pytest.fixture(scope="session")
def program():
    """Finds a program that only a few tests use: in SHIGEN_TEST_PROGRAMS, or else on PATH."""

    def find(name):
        folder = os.environ.get("SHIGEN_TEST_PROGRAMS")
        if not (path := shutil.which(name, path=folder)):
            (pytest.fail if folder else pytest.skip)(f"{name} is not installed")
        return Path(path)

    return find
