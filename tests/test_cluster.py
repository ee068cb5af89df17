"""The SLURM profile, without SLURM. benchmarks/cluster.py runs it on a real one."""

import os
import re
import subprocess
import sys

import pytest
import yaml
from workspace import ROOT

from reporting.commands.workspace import make_workspace
from reporting.inputs.settings.stock import STEPS

PROFILE = "profiles/slurm/config.yaml"
SNAKEFILE = (ROOT / "Snakefile").read_text()


@pytest.fixture
def profile():
    return yaml.safe_load((ROOT / PROFILE).read_text())


def submitted_rules():
    rules = dict(re.findall(r"^(?:use rule \w+ as|rule) (\w+).*\n((?: .*\n)+)", SNAKEFILE, re.M))
    local = re.findall(r"\w+", re.search(r"^localrules:\n((?: .*\n)+)", SNAKEFILE, re.M)[1])
    return {name for name, body in rules.items() if "localrule:" not in body} - {"all", *local}


def test_exactly_the_submitted_rules_have_resources(profile):
    assert set(profile["set-resources"]) == submitted_rules() > set(STEPS)
    for rule, resources in profile["set-resources"].items():
        assert resources["runtime"] > 0 and 0 < resources["mem_mb"] <= 1000, rule


def test_short_rules_are_grouped_and_steps_are_not(profile):
    assert set(profile["groups"]) == submitted_rules() - set(STEPS)


def test_the_default_profile_overrides_nothing(profile):
    assert not set(profile) & set(
        yaml.safe_load((ROOT / "profiles/default/config.yaml").read_text())
    )


def test_init_copies_the_profile_and_keeps_an_edited_one(tmp_path):
    make_workspace(tmp_path, examples=False)
    assert (tmp_path / PROFILE).read_text() == (ROOT / PROFILE).read_text()
    (tmp_path / PROFILE).write_text("jobs: 5")
    make_workspace(tmp_path, examples=False)
    assert (tmp_path / PROFILE).read_text() == "jobs: 5"


@pytest.mark.skipif(sys.platform != "linux", reason="recovery is for Linux")
@pytest.mark.parametrize(
    ("squeue", "cleared", "said"),
    [
        ('echo "7 $(pwd -P)"', False, "scancel 7"),
        ('echo "9 $(pwd -P)"', True, ""),  # the job in which Snakemake itself runs
        ('echo "7 /another workspace"', True, ""),
        ("exit 1", False, ""),
    ],
)
def test_a_killed_run_stays_locked_while_it_may_have_jobs(tmp_path, squeue, cleared, said):
    remains = [tmp_path / ".snakemake/locks/0.output.lock", tmp_path / "results/.a.7.partial"]
    for file in remains:
        file.parent.mkdir(parents=True)
        file.touch()
    (tmp_path / "squeue").write_text(f"#!/bin/sh\n{squeue}\n")
    (tmp_path / "squeue").chmod(0o755)
    script = "from reporting.workflow.killed import *; note_cluster(); clear_remains()"
    done = subprocess.run(
        [sys.executable, "-c", script],
        cwd=tmp_path,
        env=os.environ | {"PATH": str(tmp_path), "SLURM_JOB_ID": "9"},
        capture_output=True,
        text=True,
        check=True,
    )
    assert [file.exists() for file in remains] == [not cleared] * 2
    assert said in done.stderr
